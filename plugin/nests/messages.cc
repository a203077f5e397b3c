#include "messages.h"

#include "plugin/support/warnings.h"

#include "intl.h"

namespace {
/* What is known of one call, or of another costly computation, in the source. It outlives the body
   of its function. */
struct finding {
  location_t location;
  location_t loop;    /* of the innermost loop of the nest */
  char *work, *works; /* "call to f", "calls to f" */
  bool is_reduced;

  /* Of copying within a table. */
  nest_verdict verdict;
  const char *obstacle;
  const char *spent_budget; /* that may have hidden a table */
  bool ended_search;        /* that budget stopped the search of the rest of the function */

  /* Of scratch memory. */
  char *unit_obstacles;
  unsigned rank;   /* only the highest in a nest is spoken of */
  bool is_certain; /* that the nest is symmetric */

  /* For the warning. */
  unsigned order;
  char *subject, *laws, *bounds; /* the last two only if the numbering found the symmetry */
  tree function;
};
} // namespace

static vec<finding> findings;

static const char *callee_of(const gcall *call) {
  /* Fortran's intrinsic functions are built-ins. */
  const char *name = lang_hooks.decl_printable_name(gimple_call_fndecl(call), 1);
  const char prefix[] = "__builtin_";
  return strncmp(name, prefix, strlen(prefix)) == 0 ? name + strlen(prefix) : name;
}

static char *describe_work(const gimple *seed, const char *plural) {
  const gcall *call = dyn_cast<const gcall *>(seed);
  if (call && gimple_call_fndecl(call))
    return concat("call", plural, " to '", callee_of(call), "'", nullptr);
  if (is_a<const gcond *>(seed))
    return concat("run", plural, " of an inner loop", nullptr);
  if (is_difference(seed))
    return concat("evaluation", plural, " of a formula", nullptr);
  return concat(call ? "indirect call" : "division", plural, nullptr);
}

/* A call inside std::exp, say, is spoken of where the program calls that. */
static location_t location_in_program(const gimple *statement) {
  location_t location = gimple_location(statement);
  for (tree scope = gimple_block(statement);
       scope && TREE_CODE(scope) == BLOCK && in_system_header_at(location);
       scope = BLOCK_SUPERCONTEXT(scope))
    if (inlined_function_outer_scope_p(scope))
      location = BLOCK_SOURCE_LOCATION(scope);
  return get_pure_location(location);
}

/* The earliest location of a test that leaves LOOP, which stays the same from pass to pass. */
static location_t location_of_loop(function *fun, const class loop *loop) {
  location_t least = UNKNOWN_LOCATION;
  basic_block block;
  FOR_EACH_BB_FN (block, fun) {
    const gcond *test =
        block->loop_father == loop ? safe_dyn_cast<gcond *>(final_statement(block)) : nullptr;
    const location_t next = test ? get_pure_location(gimple_location(test)) : UNKNOWN_LOCATION;
    for (edge e : successors(block))
      if (next != UNKNOWN_LOCATION && loop_exit_edge_p(loop, e) &&
          (least == UNKNOWN_LOCATION || next < least))
        least = next;
  }
  return least;
}

/* LOOP, which is in FUN, is the innermost of the nest if SEED is not directly in that. */
static finding &finding_for(const gimple *seed, const class loop *loop = nullptr,
                            function *fun = cfun) {
  static auto *const indices = new hash_map<id_hash, unsigned>;
  const location_t location = location_in_program(seed);
  bool is_known = false;
  unsigned &index = indices->get_or_insert(location, &is_known);
  if (!is_known) {
    index = findings.length();
    finding fresh = {};
    fresh.location = location;
    fresh.loop = location_of_loop(fun, loop ? loop : gimple_bb(seed)->loop_father);
    fresh.work = describe_work(seed, "");
    fresh.works = describe_work(seed, "s");
    findings.safe_push(fresh);
  }
  return findings[index];
}

static void hold_warning(finding &held, unsigned order, const gimple *seed) {
  const gcall *call = dyn_cast<const gcall *>(seed);
  held.order = order;
  held.subject = call && gimple_call_fndecl(call)
                     ? concat(open_quote, callee_of(call), close_quote, nullptr)
                     : xstrdup(call                        ? "an indirect call"
                               : is_a<const gcond *>(seed) ? "an inner loop"
                               : is_difference(seed)       ? "a formula"
                                                           : "a quotient");
  held.function = current_function_decl;
  keep_for_warning(held.function);
}

static void print_counter(pretty_printer *text, const nest &loops, unsigned level) {
  tree counter = loops.levels[level].counter;
  while (TREE_CODE(counter) == SSA_NAME && !is_a<gphi *>(SSA_NAME_DEF_STMT(counter)) &&
         is_gimple_assign(SSA_NAME_DEF_STMT(counter)))
    counter = gimple_assign_rhs1(SSA_NAME_DEF_STMT(counter));
  tree variable = TREE_CODE(counter) == SSA_NAME ? SSA_NAME_VAR(counter) : NULL_TREE;
  if (variable && DECL_NAME(variable) && !DECL_ARTIFICIAL(variable))
    pp_string(text, IDENTIFIER_POINTER(DECL_NAME(variable)));
  else
    pp_printf(text, "index%u", level + 1);
}

static void print_side(pretty_printer *text, const nest &loops, const ccperm_permutation &mirror,
                       bool is_image) {
  uint8_t positions[CCPERM_MAX_COUNTERS];
  const unsigned count = ccperm_deciding_positions(&mirror, loops.levels.length(), positions);
  for (unsigned i = 0; i < count; i++) {
    pp_string(text, i ? ", " : count > 1 ? "(" : "");
    print_counter(text, loops, is_image ? mirror.image[positions[i]] : positions[i]);
  }
  pp_string(text, count > 1 ? ")" : "");
}

/* The tuples that are first in their orbits: "j >= i && l >= k && (k, l) >= (i, j)". */
static char *describe_bounds(const nest &loops, const symmetry &group) {
  pretty_printer text;
  for (unsigned i = 0; i < group.mirrors.length(); i++) {
    const ccperm_permutation &mirror = group.mirrors[i];
    unsigned moved = 0;
    while (mirror.image[moved] == moved)
      moved++;
    const tree_code code = loops.levels[moved].code;
    pp_string(&text, i ? " && " : "");
    print_side(&text, loops, mirror, true);
    pp_string(&text, code == GT_EXPR || code == GE_EXPR ? " <= " : " >= ");
    print_side(&text, loops, mirror, false);
  }
  return xstrdup(pp_formatted_text(&text));
}

void hold_advice(nest &loops, const symmetry &group) {
  finding &held = finding_for(loops.call);
  if (held.laws)
    return;
  hold_warning(held, group.order, loops.call);
  held.laws = describe_symmetry(loops, group, IN_DIAGNOSTIC);
  held.bounds = describe_bounds(loops, group);
}

void hold_obstacle(gcall *call, nest_verdict verdict, const char *obstacle) {
  finding &held = finding_for(call);
  held.verdict = verdict;
  held.obstacle = obstacle;
}

void hold_spent_budget(gcall *call, const char *budget, bool ends_search) {
  finding &held = finding_for(call);
  held.spent_budget = budget;
  held.ended_search |= ends_search;
}

/* One in ORDER of the computations is still made. */
static void remark_on_success(const finding &held, unsigned order, const char *proviso) {
  char share[32] = "half";
  if (order > 2)
    snprintf(share, sizeof share, "1/%u", order);
  if (dump_enabled_p())
    dump_printf_loc(MSG_OPTIMIZED_LOCATIONS, dump_user_location_t::from_location_t(held.location),
                    "ccperm: loop nest %s about %s of its %s%s\n",
                    options.no_fold ? "could make"
                    : options.check ? "is checked, and would otherwise make"
                                    : "now makes",
                    share, held.works, proviso);
}

void announce_table(table &t) {
  gcall *call = t.loops.call;
  const bool is_news = !finding_for(call).is_reduced;
  for (gimple *statement : t.skipped)
    if (is_gimple_call(statement))
      finding_for(statement).is_reduced = true;
  if (options.no_fold && !is_news)
    return;
  const char *proviso =
      t.conditions.is_empty() && integer_onep(t.pays) ? "" : ", after a test at run time";
  remark_on_success(finding_for(call), t.group.order, proviso);
  if (!options.report || !is_news)
    return;
  char *bounds = describe_bounds(t.loops, t.group),
       *laws = describe_symmetry(t.loops, t.group, IN_DIAGNOSTIC);
  auto_diagnostic_group notes;
  inform(gimple_location(call),
         "this loop nest stores each value up to %u times, by %s [ccperm-report]", t.group.order,
         laws);
  inform(gimple_location(t.store), "%qs is needed only where %qs; the other elements are copies",
         callee_of(call), bounds);
  free(bounds);
  free(laws);
}

static finding &finding_for_unit(const unit &u) {
  const class loop *loop = block_of_unit(u.seed, u.inner)->loop_father;
  if (loop_outer(loop))
    return finding_for(u.seed, loop);
  return finding_for(u.seed, gimple_bb(u.link.call)->loop_father,
                     DECL_STRUCT_FUNCTION(u.link.caller->decl));
}

void hold_unit(const unit &u) {
  if (location_in_program(u.seed) == UNKNOWN_LOCATION ||
      in_system_header_at(location_in_program(u.seed)))
    return;
  finding &held = finding_for_unit(u);
  free(held.unit_obstacles);
  held.unit_obstacles = xstrdup(describe_obstacles(u).get());
  held.rank = (u.is_sketch ? 2 : u.obstacles & TOO_CHEAP ? 1 : 3) + 3 * (u.laws && u.laws->group);
  held.is_certain = !u.guesses && !u.is_sketch && !(u.obstacles & (NEEDS_LAW | NEEDS_PURITY));
  if (held.is_certain && !held.order && options.warn[WARN_SYMMETRIC_LOOP] && wants_warnings(cfun))
    hold_warning(held, u.elements.length() + 1, u.seed);
}

void announce_unit(const unit &u) {
  finding &held = finding_for_unit(u);
  const bool is_news = !held.is_reduced;
  held.is_reduced = true;
  if (is_news || !options.no_fold)
    remark_on_success(held, u.elements.length() + 1,
                      u.guesses || !u.targets.is_empty()
                          ? ", with scratch memory, if it proves symmetric at run time"
                          : ", with scratch memory");
  if (options.report && is_news)
    inform(held.location,
           "this loop nest repeats each %s up to %u times, and can reuse its value [ccperm-report]",
           held.work, u.elements.length() + 1);
}

/* What only the search for units found gives way to anything else that is known of the same nest.
 */
static bool is_overshadowed(const finding &held) {
  if (held.obstacle || held.laws || held.loop == UNKNOWN_LOCATION)
    return false;
  for (const finding &other : findings)
    if (other.loop == held.loop && &other != &held &&
        (other.is_reduced || other.obstacle || other.laws || other.rank > held.rank ||
         (other.rank == held.rank && &other < &held)))
      return true;
  return false;
}

static void remark(const finding &held) {
  const bool has_both = held.obstacle && held.unit_obstacles && held.verdict == TABLE_BARRED;
  const bool has_budget = held.spent_budget && !held.obstacle;
  dump_printf_loc(MSG_MISSED_OPTIMIZATION, dump_user_location_t::from_location_t(held.location),
                  "ccperm: kept every %s in a %s: %s%s%s%s%s\n", held.work,
                  held.obstacle || held.is_certain ? "symmetric loop nest"
                                                   : "loop nest that may be symmetric",
                  held.obstacle ? held.obstacle : held.unit_obstacles,
                  has_both ? "; without the table, " : "", has_both ? held.unit_obstacles : "",
                  has_budget ? "; the search for a table was past the budget for " : "",
                  has_budget ? held.spent_budget : "");
}

static void warn(const finding &held) {
  /* The first release warned only where the numbering found a symmetry that it could not use. */
  const werror_policy werror =
      held.laws && held.verdict != TABLE_PASSED ? FOLLOWS_WERROR : IGNORES_WERROR;
  if (!warn_at({WARN_SYMMETRIC_LOOP, held.location, werror, held.function},
               "this loop nest computes each value of %s up to %u times%s%s", held.subject,
               held.order, held.laws ? ", by " : "", held.laws ? held.laws : ""))
    return;
  if (held.bounds)
    add_note(held.location, "loops bounded by %qs would compute each once", held.bounds);
  if (held.obstacle)
    add_note(held.location, "the values are not copied within the table: %s", held.obstacle);
  if (held.unit_obstacles && held.verdict != TABLE_PASSED)
    add_note(held.location, "%s", held.unit_obstacles);
}

void settle_nests() {
  /* The link-time compiler may yet get past an obstacle. */
  const bool is_final = !flag_generate_lto || flag_fat_lto_objects;
  for (const finding &held : findings) {
    if (held.is_reduced || is_overshadowed(held))
      continue;
    if ((held.obstacle || held.unit_obstacles) && dump_enabled_p())
      remark(held);
    else if (held.ended_search && dump_enabled_p())
      dump_printf_loc(MSG_MISSED_OPTIMIZATION, dump_user_location_t::from_location_t(held.location),
                      "ccperm: may have missed a symmetric loop nest: past the budget for %s\n",
                      held.spent_budget);
    if (held.order && (held.verdict == NO_TABLE || (held.obstacle && is_final)))
      warn(held);
  }
}
