#include "messages.h"

#include "plugin/support/warnings.h"

namespace {
/* What is known of one call in the source. It outlives the body of its function. */
struct finding {
  location_t location;
  char *callee;
  nest_verdict verdict;
  const char *obstacle;
  unsigned order; /* 0 without advice */
  char *laws, *bounds;
  bool is_reduced, is_advised;
  tree function; /* set with ORDER */
};
} // namespace

static vec<finding> findings;

static const char *callee_of(const gcall *call) {
  return lang_hooks.decl_printable_name(gimple_call_fndecl(call), 1);
}

static finding &finding_for(const gcall *call) {
  static auto *const indices = new hash_map<id_hash, unsigned>;
  const location_t location = get_pure_location(gimple_location(call));
  bool is_known = false;
  unsigned &index = indices->get_or_insert(location, &is_known);
  if (!is_known) {
    index = findings.length();
    findings.safe_push({location, xstrdup(callee_of(call)), NO_TABLE, nullptr, 0, nullptr, nullptr,
                        false, false, NULL_TREE});
  }
  return findings[index];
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
  if (held.order)
    return;
  held.order = group.order;
  held.function = current_function_decl;
  keep_for_warning(held.function);
  held.laws = describe_symmetry(loops, group, IN_DIAGNOSTIC);
  held.bounds = describe_bounds(loops, group);
}

void hold_obstacle(gcall *call, nest_verdict verdict, const char *obstacle) {
  finding &held = finding_for(call);
  held.verdict = verdict;
  held.obstacle = obstacle;
}

void announce_table(table &t) {
  gcall *call = t.loops.call;
  const bool is_news = !finding_for(call).is_reduced;
  for (gimple *statement : t.skipped)
    if (is_gimple_call(statement) && laws_of_call(as_a<gcall *>(statement)))
      finding_for(as_a<gcall *>(statement)).is_reduced = true;
  if (options.no_fold && !is_news)
    return;
  const char *proviso =
      t.conditions.is_empty() && integer_onep(t.pays) ? "" : ", after a test at run time";
  if (dump_enabled_p())
    dump_printf_loc(MSG_OPTIMIZED_LOCATIONS, call,
                    "ccperm: %s a loop nest to 1 call to %s in %u%s\n",
                    options.no_fold ? "could reduce"
                    : options.check ? "checked the reduction of"
                                    : "reduced",
                    callee_of(call), t.group.order, proviso);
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

static void advise(finding &held) {
  if (!held.order || held.is_reduced || held.is_advised)
    return;
  held.is_advised = true;
  if (!warn_at({WARN_SYMMETRIC_LOOP, held.location, FOLLOWS_WERROR, held.function},
               "this loop nest computes each value of %qs up to %u times, by %s", held.callee,
               held.order, held.laws))
    return;
  add_note(held.location, "loops bounded by %qs would compute each once", held.bounds);
  if (held.obstacle)
    add_note(held.location, "ccperm cannot reduce it: %s", held.obstacle);
}

void advise_without_table() {
  static unsigned next = 0;
  for (; next < findings.length(); next++)
    if (findings[next].verdict == NO_TABLE)
      advise(findings[next]);
}

void settle_nests() {
  /* The link-time compiler may yet get past an obstacle. */
  const bool is_final = !flag_generate_lto || flag_fat_lto_objects;
  for (finding &held : findings) {
    if (held.obstacle && !held.is_reduced && dump_enabled_p())
      dump_printf_loc(MSG_MISSED_OPTIMIZATION, dump_user_location_t::from_location_t(held.location),
                      "ccperm: kept every call to %s in a symmetric loop nest: %s\n", held.callee,
                      held.obstacle);
    if (held.verdict == NO_TABLE || (held.verdict == TABLE_BARRED && is_final))
      advise(held);
  }
}
