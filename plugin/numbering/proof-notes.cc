#include "proof-notes.h"
#include "plugin/support/budgets.h"

#include "plugin/laws/theory.h"
#include "plugin/support/call-locations.h"
#include "plugin/support/warnings.h"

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
  /* The test of a claim is located in ccperm.h. */
  const location_t location = gimple_location(statement);
  return in_system_header_at(location) ? expansion_point_location(location) : location;
}

/* Orients a permutation from the later call to the earlier, which is easier to read. */
static ccperm_step reversed_step(const ccperm_step &step, unsigned arity) {
  ccperm_step reversed = step;
  if (step.kind != CCPERM_STEP_PERMUTATION || step.left > step.right)
    return reversed;
  std::swap(reversed.left, reversed.right);
  for (unsigned i = 0; i < arity; i++)
    reversed.permutation.image[step.permutation.image[i]] = i;
  return reversed;
}

/* Spells the law of STEP, as in "'commutative' of 'mix'". If the group has several generators,
   spells only the permutation that STEP used. */
static owned_text name_of_law(numbering &n, const ccperm_step &step) {
  const symbol_info symbol = symbol_of(n, step.left);
  const function_laws *laws = symbol.laws;
  char *law = spell_step(n, step);
  /* A single `commutative` describes every permutation in its group. */
  if (step.kind == CCPERM_STEP_PERMUTATION && (strstr(law, "permutation") || strstr(law, "), ")) &&
      ccperm_group_generator_count(laws->group) > 1) {
    free(law);
    const ccperm_step reversed = reversed_step(step, laws->arity);
    law = ccperm_spell_permutation(&reversed.permutation, laws->arity);
  }
  return owned_text(reconcat(law, open_quote, law, close_quote, " of ", open_quote,
                             name_of_function(symbol.detail).get(), close_quote, nullptr));
}

/* NOTE is inform for a report, and add_note for a warning. */
static void note_law(numbering &n, const ccperm_step &step, location_t fallback,
                     void (*note)(location_t, const char *, ...)) {
  const function_laws *laws = symbol_of(n, step.left).laws;
  const ccperm_step reversed = reversed_step(step, laws->arity);
  note(location_of_laws(laws, fallback), "%qs equals %qs by %s",
       name_of_term(n, reversed.left).get(), name_of_term(n, reversed.right).get(),
       name_of_law(n, step).get());
}

void note_laws(numbering &n, const vec<ccperm_step> &steps, unsigned limit, location_t fallback) {
  for (unsigned i = 0; i < steps.length() && limit > 0; i++)
    if (applies_function_law(n, steps[i])) {
      note_law(n, steps[i], fallback, add_note);
      limit--;
    }
}

static bool is_worth_a_note(numbering &n, const ccperm_step &step) {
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

/* Collects the steps that get a note. A store of an aggregate has a step for each scalar, but
   gets one note. */
static void collect_noted_steps(numbering &n, const value_source *source, vec<ccperm_step> &noted) {
  auto_vec<ccperm_step, 8> steps;
  collect_proof(n, source->wanted, source->leader.term, steps);
  hash_set<gimple *> stores;
  for (const ccperm_step &step : steps)
    if (is_worth_a_note(n, step) &&
        (step.kind != CCPERM_STEP_ASSUMPTION || assumption_of(n, step).kind != ASSUMED_BY_STORE ||
         !stores.add(assumption_of(n, step).statement)))
      noted.safe_push(step);
}

static void note_steps(numbering &n, const vec<ccperm_step> &noted, location_t location) {
  for (unsigned i = 0; i < MIN(noted.length(), MAX_REPORTED_STEPS); i++)
    if (noted[i].kind == CCPERM_STEP_ASSUMPTION)
      note_assumption(n, noted[i], location);
    else
      note_law(n, noted[i], location, inform);
  if (noted.length() > MAX_REPORTED_STEPS)
    inform(location, "steps of the proof that are not shown: %u",
           noted.length() - MAX_REPORTED_STEPS);
}

static owned_text name_of_leader(const available_value &leader) {
  gimple *holder = leader.statement;
  if (holder && !leader.is_argument && !is_a<gphi *>(holder) && !CONSTANT_CLASS_P(leader.value))
    return name_of_computation(holder);
  return name_of_operand(leader.value, holder);
}

static bool is_single_law(const vec<ccperm_step> &noted, const value_source *source) {
  if (noted.length() != 1 || noted[0].kind == CCPERM_STEP_ASSUMPTION)
    return false;
  return noted[0].left == source->wanted || noted[0].right == source->wanted;
}

static void report_direct(numbering &n, gimple *statement, const value_source *source,
                          location_t location) {
  auto_vec<ccperm_step, 8> noted;
  collect_noted_steps(n, source, noted);
  const owned_text wanted = name_of_computation(statement);
  const owned_text found = name_of_leader(source->leader);
  if (!is_gimple_call(statement))
    inform(location, "%qs is always %s [ccperm-report]", wanted.get(),
           integer_zerop(source->leader.value) ? "false" : "true");
  else if (is_single_law(noted, source))
    return inform(location, "%qs equals %qs by %s [ccperm-report]", wanted.get(), found.get(),
                  name_of_law(n, noted[0]).get());
  else if (strcmp(wanted.get(), found.get()) == 0)
    inform(location, "%qs has been computed before [ccperm-report]", wanted.get());
  else
    inform(location, "%qs equals %qs%s [ccperm-report]", wanted.get(), found.get(),
           noted.is_empty() ? ", as it has the same arguments" : "");
  note_steps(n, noted, location);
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
  auto_vec<ccperm_step, 8> noted;
  collect_noted_steps(n, source, noted);
  note_steps(n, noted, location);
}

/* If nothing is folded, each later instance of the pass finds the equality again. Templates,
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
