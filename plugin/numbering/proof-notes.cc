#include "proof-notes.h"
#include "plugin/support/budgets.h"

#include "plugin/laws/theory.h"
#include "plugin/support/call-locations.h"

#include "intl.h"

location_t location_of_laws(const function_laws *laws, location_t fallback) {
  return laws->location >= RESERVED_LOCATION_COUNT && laws->origin != LAWS_FROM_STANDARD_PACK
             ? laws->location
             : fallback;
}

static location_t location_or(gimple *statement, location_t fallback) {
  gcall *call = dyn_cast<gcall *>(statement);
  if (location_t own = call ? own_location(call) : UNKNOWN_LOCATION)
    return own;
  if (!gimple_has_location(statement))
    return fallback;
  /* A claim's test lies in ccperm.h. */
  const location_t location = gimple_location(statement);
  return in_system_header_at(location) ? expansion_point_location(location) : location;
}

/* A permutation reads best from the later call to the earlier. */
static ccperm_step turned_backwards(const ccperm_step &step, unsigned arity) {
  ccperm_step turned = step;
  if (step.kind != CCPERM_STEP_PERMUTATION || step.left > step.right)
    return turned;
  std::swap(turned.left, turned.right);
  for (unsigned i = 0; i < arity; i++)
    turned.permutation.image[step.permutation.image[i]] = i;
  return turned;
}

/* "'commutative' of 'mix'". Of a group with several generators, just the element that was used. */
static owned_text name_of_law(numbering &n, const ccperm_step &step) {
  const symbol_info symbol = symbol_of(n, step.left);
  const function_laws *laws = symbol.laws;
  char *law = spell_step(n, step);
  /* A lone `commutative` covers whichever element it was. */
  if (step.kind == CCPERM_STEP_PERMUTATION && (strstr(law, "permutation") || strstr(law, "), ")) &&
      ccperm_group_generator_count(laws->group) > 1) {
    free(law);
    const ccperm_step turned = turned_backwards(step, laws->arity);
    law = ccperm_spell_permutation(&turned.permutation, laws->arity);
  }
  return owned_text(reconcat(law, open_quote, law, close_quote, " of ", open_quote,
                             name_of_function(symbol.detail).get(), close_quote, nullptr));
}

static void note_law(numbering &n, const ccperm_step &step, location_t fallback) {
  const function_laws *laws = symbol_of(n, step.left).laws;
  const ccperm_step turned = turned_backwards(step, laws->arity);
  inform(location_of_laws(laws, fallback), "%qs equals %qs by %s",
         name_of_term(n, turned.left).get(), name_of_term(n, turned.right).get(),
         name_of_law(n, step).get());
}

void note_laws(numbering &n, const vec<ccperm_step> &steps, unsigned limit, location_t fallback) {
  for (unsigned i = 0; i < steps.length() && limit > 0; i++)
    if (applies_function_law(n, steps[i])) {
      note_law(n, steps[i], fallback);
      limit--;
    }
}

static bool is_worth_telling(numbering &n, const ccperm_step &step) {
  if (step.kind != CCPERM_STEP_ASSUMPTION)
    return applies_function_law(n, step);
  const assumption reason = assumption_of(n, step);
  if (reason.kind != ASSUMED_BY_STORE)
    return reason.kind != ASSUMED_BY_LAYOUT && reason.kind != ASSUMED_BY_ARITHMETIC;
  tree object = get_base_address(gimple_get_lhs(reason.statement));
  return !DECL_P(object) || named_variable(object);
}

static void note_assumption(numbering &n, const ccperm_step &step, location_t fallback) {
  const assumption reason = assumption_of(n, step);
  const location_t location = location_or(reason.statement, fallback);
  if (reason.kind == ASSUMED_BY_STORE) {
    inform(location, "%qs holds %qs since this store",
           name_of_operand(gimple_get_lhs(reason.statement), reason.statement).get(),
           name_of_computation(reason.statement).get());
    return;
  }
  inform(location, "%qs equals %qs %s", name_of_term(n, step.left).get(),
         name_of_term(n, step.right).get(),
         reason.kind == ASSUMED_BY_BRANCH ? "after this test"
         : reason.kind == ASSUMED_BY_JOIN ? "on every path"
                                          : "in every iteration");
}

/* The steps worth telling. A store of an aggregate gives one for each scalar, and is told once. */
static void collect_story(numbering &n, const value_source *source, vec<ccperm_step> &story) {
  auto_vec<ccperm_step, 8> steps;
  collect_proof(n, source->wanted, source->leader.term, steps);
  hash_set<gimple *> stores;
  for (const ccperm_step &step : steps)
    if (is_worth_telling(n, step) &&
        (step.kind != CCPERM_STEP_ASSUMPTION || assumption_of(n, step).kind != ASSUMED_BY_STORE ||
         !stores.add(assumption_of(n, step).statement)))
      story.safe_push(step);
}

static void tell_story(numbering &n, const vec<ccperm_step> &story, location_t location) {
  for (unsigned i = 0; i < MIN(story.length(), MAX_REPORTED_STEPS); i++)
    if (story[i].kind == CCPERM_STEP_ASSUMPTION)
      note_assumption(n, story[i], location);
    else
      note_law(n, story[i], location);
  if (story.length() > MAX_REPORTED_STEPS)
    inform(location, "the proof goes on; steps left out: %u", story.length() - MAX_REPORTED_STEPS);
}

static owned_text name_of_leader(const available_value &leader) {
  gimple *holder = leader.statement;
  if (holder && !leader.is_argument && !is_a<gphi *>(holder) && !CONSTANT_CLASS_P(leader.value))
    return name_of_computation(holder);
  return name_of_operand(leader.value, holder);
}

static bool is_single_law(const vec<ccperm_step> &story, const value_source *source) {
  if (story.length() != 1 || story[0].kind == CCPERM_STEP_ASSUMPTION)
    return false;
  return story[0].left == source->wanted || story[0].right == source->wanted;
}

static void report_direct(numbering &n, gimple *statement, const value_source *source,
                          location_t location) {
  auto_vec<ccperm_step, 8> story;
  collect_story(n, source, story);
  const owned_text wanted = name_of_computation(statement);
  const owned_text found = name_of_leader(source->leader);
  if (!is_gimple_call(statement))
    inform(location, "%qs is always %s [ccperm-report]", wanted.get(),
           integer_zerop(source->leader.value) ? "false" : "true");
  else if (is_single_law(story, source))
    return inform(location, "%qs equals %qs by %s [ccperm-report]", wanted.get(), found.get(),
                  name_of_law(n, story[0]).get());
  else if (strcmp(wanted.get(), found.get()) == 0)
    inform(location, "%qs has been computed before [ccperm-report]", wanted.get());
  else
    inform(location, "%qs equals %qs%s [ccperm-report]", wanted.get(), found.get(),
           story.is_empty() ? ", as it has the same arguments" : "");
  tell_story(n, story, location);
}

static void report_paths(numbering &n, const value_source *source, location_t location,
                         unsigned *left) {
  if (!source || *left == 0)
    return;
  if (source->join) {
    for (unsigned i = 0; i < source->incoming.length(); i++)
      report_paths(n, source->incoming[i], location, left);
    return;
  }
  --*left;
  if (source->leader.statement)
    location = location_or(source->leader.statement, location);
  inform(location, "on one path it is %qs", name_of_leader(source->leader).get());
  auto_vec<ccperm_step, 8> story;
  collect_story(n, source, story);
  tell_story(n, story, location);
}

/* Where nothing is folded, each later instance of the pass finds the equality again. Templates,
   inlining and unrolling repeat it too. */
static bool was_reported(gimple *statement, location_t location) {
  static auto *reported = new hash_set<id_hash>;
  tree callee = is_gimple_call(statement) ? gimple_call_fndecl(statement) : NULL_TREE;
  const hashval_t name = callee ? htab_hash_string(name_of_function(callee).get()) : 0;
  return reported->add(key_of_location(get_pure_location(location), name % 65521));
}

void report_equality(numbering &n, gimple *statement, const value_source *source) {
  const location_t location = location_or(statement, DECL_SOURCE_LOCATION(function_of(n)->decl));
  if (gimple_has_location(statement) && was_reported(statement, location))
    return;
  auto_diagnostic_group group;
  if (!source->join)
    return report_direct(n, statement, source, location);
  inform(location, "%qs has been computed on %s to here [ccperm-report]",
         name_of_computation(statement).get(), source->partial ? "some paths" : "every path");
  unsigned left = MAX_REPORTED_PATHS;
  report_paths(n, source, location, &left);
}
