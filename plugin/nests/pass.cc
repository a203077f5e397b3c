/* The passes that reduce symmetric loop nests.

     for (i ...) for (j ...)             for (i ...) for (j ...)
       t[i][j] = f (x[i], x[j]);    =>     t[i][j] = j < i ? t[j][i] : f (x[i], x[j]);

   A nest that fills such a table copies from it, which needs no memory; see nest.h. Any other may
   keep its values in scratch memory; see unit.h. Both are weighed by cost.h, and keep their
   original loops through versions.h. */
#include "clamps.h"
#include "cost.h"
#include "indirect-pairs.h"
#include "messages.h"
#include "plugin/support/budgets.h"
#include "plugin/support/options.h"
#include "plugin/support/passes.h"
#include "plugin/support/warnings.h"
#include "scratch-search.h"
#include "versions.h"

namespace {
struct search {
  function *fun;
  const numbering_assumptions *speculation; /* null for the search that may rewrite */
  bool (*wants)(const gcall *call);
  /* Returns whether the nest's call needs no further look. */
  bool (*attempt)(nest &loops, bool *changed);
  uint64_t work, budget;
};
} // namespace

/* The advice may take a store or a call to be harmless unless it names an input. */
static bool try_advice(nest &loops, bool *) {
  auto_vec<control_dependence> controls;
  symmetry group;
  if (!find_control_dependences(loops, loops.call, controls) ||
      !find_symmetry(loops, term_of_statement(loops.n, loops.call), controls, group))
    return false;
  auto_vec<gimple *> sources;
  sources.safe_push(loops.call);
  add_control(loops, controls, sources);
  close_over_sources(loops, sources);
  if (visibly_changes(loops.n, outermost(loops).loop, sources))
    return false;
  hold_advice(loops, group);
  return true;
}

static bool spend(search &s, gcall *call, uint64_t statements) {
  const bool had_some = s.work <= s.budget;
  s.work += statements;
  if (had_some && s.work > s.budget)
    hold_spent_budget(call, "loop nests in one function", true);
  return s.work <= s.budget;
}

static uint64_t size_of(const nest &loops) {
  uint64_t size = 0;
  for (basic_block block : loops.blocks)
    for (gimple_stmt_iterator at = gsi_start_nondebug_bb(block); !gsi_end_p(at);
         gsi_next_nondebug(&at))
      size++;
  return size;
}

/* Drops from CALLS those that need no further look. Returns the one whose nest changed, if any. */
template <typename numbering_type>
static gcall *try_calls(search &s, const numbering_type &n, class loop *root, vec<gcall *> &calls) {
  s.budget = NEST_WORK_ALLOWANCE + NEST_WORK_PER_STATEMENT * statement_count(n);
  spend(s, calls[0], statement_count(n));
  for (unsigned i = 0; i < calls.length(); i++) {
    nest loops(n, calls[i]);
    const bool is_nest = find_levels(loops, root);
    if (!spend(s, calls[i], size_of(loops)) || (is_nest && !has_range_of_outermost_twice(loops)))
      break;
    bool changed = false;
    if (is_nest && s.attempt(loops, &changed))
      calls.ordered_remove(i--);
    if (changed)
      return loops.call;
  }
  for (gcall *call : calls)
    if (spent_budget(n) && dump_enabled_p())
      hold_spent_budget(call, spent_budget(n), false);
  return nullptr;
}

static gcall *try_root(search &s, class loop *root, vec<gcall *> &calls) {
  if (!s.speculation)
    return try_calls(s, loop_numbering(s.fun, root), root, calls);
  numbering_assumptions assumed = *s.speculation;
  assumed.invariant_loop = root;
  return try_calls(s, speculative_numbering(s.fun, assumed), root, calls);
}

/* Tries the nests around those of the calls in one loop that S wants, the largest first. */
static gcall *try_nests(search &s, const vec<gcall *> &in_loop) {
  auto_vec<gcall *> calls;
  for (unsigned i = 0; i < in_loop.length(); i++)
    if (s.wants(in_loop[i]))
      calls.safe_push(in_loop[i]);
  class loop *inner = gimple_bb(in_loop[0])->loop_father;
  const unsigned depth = loop_depth(inner);
  for (unsigned size = MIN(depth, CCPERM_MAX_COUNTERS);
       size >= 2 && !calls.is_empty() && s.work <= s.budget; size--)
    if (gcall *reduced = try_root(s, superloop_at_depth(inner, depth - size + 1), calls))
      return reduced;
  return nullptr;
}

static bool wants_advice(const gcall *call) {
  for (tree scope = gimple_block(call); scope && TREE_CODE(scope) == BLOCK;
       scope = BLOCK_SUPERCONTEXT(scope))
    if (inlined_function_outer_scope_p(scope))
      return false;
  return options.warn[WARN_SYMMETRIC_LOOP] && gimple_has_location(call) && wants_warnings(cfun);
}

static bool has_laws_in_force(const gcall *call) {
  return are_in_force(laws_of_call(call));
}

/* Such a call is looked at only to say which flag it lacks. */
static bool has_dormant_laws(const gcall *call) {
  return !has_laws_in_force(call) && !laws_of_call(call)->warnings_only &&
         (dump_enabled_p() || options.warn[WARN_SYMMETRIC_LOOP]);
}

/* Lists the calls with a group, but for those SEEN, in the first nested loop that has any. */
static void list_next_calls(function *fun, hash_set<gimple *> &seen, vec<gcall *> &calls) {
  basic_block block;
  FOR_EACH_BB_FN (block, fun) {
    if (loop_depth(block->loop_father) < 2 ||
        (!calls.is_empty() && block->loop_father != gimple_bb(calls[0])->loop_father))
      continue;
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at)) {
      gcall *call = dyn_cast<gcall *>(gsi_stmt(at));
      const function_laws *laws = call ? laws_of_call(call) : nullptr;
      if (laws && laws->group && gimple_call_lhs(call) && !seen.contains(call) &&
          !is_exempt(fun, call))
        calls.safe_push(call);
    }
  }
}

/* Each search has a budget of its own, so that asking for messages changes no code. */
static bool search_function(function *fun, pipeline_stage stage) {
  numbering_assumptions approximate = {}, any_law = {};
  approximate.approximate_laws = any_law.approximate_laws = any_law.warning_laws = true;
  search tables = {fun, nullptr, has_laws_in_force, try_tables, 0, 0};
  search dormant = {fun, &approximate, has_dormant_laws, try_tables, 0, 0};
  search advice = {fun, &any_law, wants_advice, try_advice, 0, 0};
  hash_set<gimple *> seen;
  bool changed = false;
  while (tables.work <= tables.budget) {
    auto_vec<gcall *> calls;
    list_next_calls(fun, seen, calls);
    if (calls.is_empty())
      break;
    if (stage != AFTER_INLINING) {
      try_nests(advice, calls);
      try_nests(dormant, calls);
    }
    gcall *reduced = try_nests(tables, calls);
    changed |= reduced != nullptr;
    for (gcall *call : calls)
      if (!reduced || call == reduced)
        seen.add(call);
  }
  return changed;
}

static opt_pass *last_instance; /* that has run */

/* Whether a nest might be weighed with a call to FUN after its body is gone. Under -flto the laws
   may be declared in another file only, and GCC has yet to find FUN pure. */
static bool may_be_weighed_later(function *fun) {
  const function_laws *laws = laws_of_function(fun->decl);
  return (laws && laws->group) || options.scratch ||
         (flag_generate_lto && list_length(DECL_ARGUMENTS(fun->decl)) >= 2 &&
          !VOID_TYPE_P(TREE_TYPE(TREE_TYPE(fun->decl))));
}

static bool wants_changes() {
  return should_fold() || (options.no_fold && optimize);
}

static void reduce_nests(function *fun, pipeline_stage stage) {
  last_instance = current_pass;
  if (number_of_loops(fun) >= 3 && !can_be_reentered(fun) && search_function(fun, stage))
    update_call_graph(fun, stage);
  if (stage != BETWEEN_INLINERS && wants_scratch_search())
    search_function_for_units(stage);
  /* The link may see targets that the file did not. */
  if (stage == AFTER_INLINING && in_lto_p && wants_changes() && may_hold_units(fun))
    reuse_indirect_calls();
  if (stage == AFTER_INLINING)
    version_marked_loops();
}

static bool is_wanted(pipeline_stage) {
  return !seen_error() && (wants_changes() || options.warn[WARN_SYMMETRIC_LOOP]);
}

static void record_cost(function *fun, pipeline_stage) {
  if (may_be_weighed_later(fun))
    record_function_cost();
  const function_laws *laws = laws_of_function(fun->decl);
  if (options.scratch && laws && laws->group)
    record_loaded_parameters();
}

/* Only the callee's purity takes part, which `check` does not test. */
static bool wants_clamps(pipeline_stage) {
  return options.scratch && !options.check && !seen_error() && wants_changes();
}

static void reuse_at_clamps(function *fun, pipeline_stage) {
  if (may_hold_units(fun) && number_of_loops(fun) >= 3)
    reuse_clamped_calls();
}

/* Remarks are shown only while the dumps of a pass are open. */
static void finish_unit(void *, void *) {
  if (!last_instance)
    return;
  const int number = last_instance->static_pass_number;
  g->get_dumps()->dump_start(number, nullptr);
  settle_nests();
  g->get_dumps()->dump_finish(number);
}

/* This runs before GCC guesses the targets of indirect calls, and inlines them. */
static void search_file_for_indirect_pairs() {
  cgraph_node *node = nullptr;
  FOR_EACH_FUNCTION_WITH_GIMPLE_BODY(node) {
    function *fun = DECL_STRUCT_FUNCTION(node->decl);
    if (!node->indirect_calls || !node->indirect_calls->next_callee || !may_hold_units(fun))
      continue;
    push_cfun(fun);
    if (wants_changes() && reuse_indirect_calls())
      cgraph_edge::rebuild_edges();
    pop_cfun();
  }
}

namespace {
class scratch_pass : public simple_ipa_opt_pass {
public:
  scratch_pass()
      : simple_ipa_opt_pass(
            {SIMPLE_IPA_PASS, "ccperm_scratch", OPTGROUP_LOOP, TV_PLUGIN_RUN, 0, 0, 0, 0, 0}, g) {}

  bool gate(function *) final { return !seen_error(); }
  unsigned execute(function *) final {
    if (wants_scratch_search())
      search_file_for_units();
    search_file_for_indirect_pairs();
    return 0;
  }
};
} // namespace

void register_nest_reduction(const char *plugin_name) {
  add_pass(plugin_name, {"ccperm_nests", OPTGROUP_LOOP, is_wanted, reduce_nests},
           {BEFORE_INLINING, BETWEEN_INLINERS, AFTER_INLINING});
  add_pass(plugin_name, {"*ccperm_costs", OPTGROUP_NONE, is_wanted, record_cost},
           {AFTER_EARLY_PASSES});
  add_pass(plugin_name, {"ccperm_clamps", OPTGROUP_LOOP, wants_clamps, reuse_at_clamps},
           {AFTER_UNROLLING});
  register_pass_info place = {new scratch_pass(), "remove_symbols", 1, PASS_POS_INSERT_AFTER};
  register_callback(plugin_name, PLUGIN_PASS_MANAGER_SETUP, nullptr, &place);
  register_callback(plugin_name, PLUGIN_FINISH_UNIT, finish_unit, nullptr);
}
