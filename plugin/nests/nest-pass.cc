/* The pass over symmetric loop nests, and its places in GCC's pipeline. */
#include "nest-messages.h"
#include "plugin/diagnostics/warnings.h"
#include "plugin/options.h"
#include "plugin/passes.h"

/* Each nest numbers its whole function. This many statements may be looked at in any function, and
   this many times its own. */
const uint64_t WORK_ALLOWANCE = 200000;
const uint64_t WORK_PER_STATEMENT = 8;
/* Stores in one loop that are tried as the table. */
const unsigned MAX_STORES = 16;

namespace {
enum nest_stage { AS_WRITTEN, AFTER_EARLY_INLINING, AFTER_LATE_INLINING };

struct search {
  function *fun;
  numbering_policy policy;
  bool (*wants)(const gcall *call);
  /* Returns whether the nest's call needs no further look. */
  bool (*attempt)(nest &loops, bool *changed);
  uint64_t work, budget;
};
} // namespace

/* By nest_stage: the pass that each goes next to, which GCC runs only once. */
static const struct {
  const char *neighbour;
  pass_positioning_ops side;
} placements[] = {
    /* Early inlining erases calls to small functions, which a loop can make costly. */
    {"einline", PASS_POS_INSERT_BEFORE},
    /* Accessors and iterators have become addresses, while large callees are still calls and
       `restrict` still stands on parameters. */
    {"profile_estimate", PASS_POS_INSERT_BEFORE},
    /* Inlining has shown where pointers come from, and no loop is rotated yet. */
    {"retslot", PASS_POS_INSERT_AFTER},
};

static bool is_symmetric_table(table &t) {
  numbering &n = t.loops.n;
  tree element = gimple_get_lhs(t.store);
  if (!element || TREE_CODE(element) == SSA_NAME || gimple_clobber_p(t.store) ||
      writes_temporary(n.fun, t.store) || !is_in_body(t.loops, gimple_bb(t.store)))
    return false;
  const ccperm_term address = address_of(n, element);
  return address != CCPERM_NO_TERM && !is_invariant_in(t.loops, innermost(t.loops), address) &&
         find_skipped(t) && find_gates(t.loops, t.store, t.gates) &&
         find_symmetry(t.loops, term_of_statement(n, t.store), t.gates, t.group);
}

/* `omp simd` and `ivdep` promise that no iteration reads what another writes. */
static bool is_declared_independent(const nest &loops) {
  for (unsigned i = 0; i + 1 < loops.levels.length(); i++)
    if (loops.levels[i].loop->safelen || loops.levels[i].loop->can_be_parallel)
      return true;
  return false;
}

static bool is_plain_store(const table &t) {
  tree type = TREE_TYPE(gimple_get_lhs(t.store));
  return !gimple_has_volatile_ops(t.store) && !TREE_ADDRESSABLE(type) &&
         !(stmt_ends_bb_p(t.store) && branches_within(t.loops, gimple_bb(t.store))) &&
         !is_exempt(t.loops.n.fun, t.store);
}

static bool describe_element(table &t, affine *address) {
  tree element = gimple_get_lhs(t.store);
  auto_vec<tree *> names;
  list_names(&element, names);
  t.operands.safe_grow(names.length(), true);
  for (unsigned i = 0; i < names.length(); i++)
    if (!affine_of(t, *names[i], &t.operands[i]))
      return false;
  if (!affine_address(t, element, address))
    return false;
  require_distinct(t, *address, int_size_in_bytes(TREE_TYPE(element)));
  return true;
}

/* Null if T can be filled from itself; otherwise why not. */
static const char *find_obstacle(table &t) {
  if (t.loops.n.policy.approximate_laws && !laws_in_force().approximate_laws)
    return "its law is approximate; -funsafe-math-optimizations would do it";
  if (is_declared_independent(t.loops))
    return "a pragma lets its iterations run in any order";
  if (!is_plain_store(t))
    return "the element cannot simply be copied";
  if (!count_iterations(t))
    return "the loops cannot be counted";
  affine address;
  if (!describe_element(t, &address))
    return "the element's address is no linear function of the indices";
  for (unsigned i = 0; i < t.loops.levels.length(); i++)
    if (integer_zerop(address.steps[i]))
      return "the elements are not distinct";
  if (!can_pass_test(t))
    return "the elements are not distinct";
  if (const char *obstacle = protect_table(t, address))
    return obstacle;
  return can_pass_test(t) ? nullptr : "the nest overwrites its inputs or its table";
}

/* Null if to transform T pays; otherwise why not. */
static const char *find_drawback(table &t) {
  function *fun = t.loops.n.fun;
  if (optimize_size || optimize_function_for_size_p(fun) ||
      lookup_attribute("cold", DECL_ATTRIBUTES(fun->decl)))
    return "the function is optimised for size";
  return is_worth_loading(t) ? nullptr : "the call is cheaper than a load from across the table";
}

/* Returns whether the nest needs no further look. */
static bool try_table(table &t, bool *changed) {
  const char *drawback = find_drawback(t);
  if (drawback || !(should_fold() || options.no_fold)) {
    hold_obstacle(t.loops.call, TABLE_PASSED, drawback);
    return true;
  }
  if (const char *obstacle = find_obstacle(t)) {
    hold_obstacle(t.loops.call, TABLE_BARRED, obstacle);
    return false;
  }
  announce_table(t);
  *changed = should_fold();
  if (*changed)
    rewrite_nest(t);
  return true;
}

static bool try_tables(nest &loops, bool *changed) {
  unsigned tried = 0;
  for (basic_block block : loops.blocks)
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at)) {
      if (!gimple_store_p(gsi_stmt(at)) || writes_temporary(loops.n.fun, gsi_stmt(at)) ||
          !is_in_body(loops, block))
        continue;
      if (++tried > MAX_STORES) {
        note_budget_spent(loops.n, "stores in one loop");
        return false;
      }
      table t(loops, gsi_stmt(at));
      if (is_symmetric_table(t) && try_table(t, changed))
        return true;
    }
  return false;
}

/* The advice may take a store or a call to be harmless unless it names an input. */
static bool try_advice(nest &loops, bool *) {
  auto_vec<gate> gates;
  symmetry group;
  if (!find_gates(loops, loops.call, gates) ||
      !find_symmetry(loops, term_of_statement(loops.n, loops.call), gates, group))
    return false;
  auto_vec<gimple *> sources;
  sources.safe_push(loops.call);
  add_control(loops, gates, sources);
  close_over_sources(loops, sources);
  if (visibly_changes(loops, sources))
    return false;
  hold_advice(loops, group);
  return true;
}

static void remark_budget(gcall *call, const char *budget) {
  if (dump_enabled_p())
    dump_printf_loc(MSG_MISSED_OPTIMIZATION, call,
                    "ccperm: may have missed a symmetric loop nest: past the budget for %s\n",
                    budget);
}

static bool spend(search &s, gcall *call, uint64_t statements) {
  const bool had_some = s.work <= s.budget;
  s.work += statements;
  if (had_some && s.work > s.budget)
    remark_budget(call, "loop nests in one function");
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
static gcall *try_root(search &s, class loop *root, vec<gcall *> &calls) {
  s.policy.steady_loop = root;
  numbering n(s.fun, s.policy);
  s.budget = WORK_ALLOWANCE + WORK_PER_STATEMENT * n.statements.elements();
  spend(s, calls[0], n.statements.elements());
  for (unsigned i = 0; i < calls.length(); i++) {
    nest loops(n, calls[i]);
    const bool is_nest = find_levels(loops, root);
    if (!spend(s, calls[i], size_of(loops)) || (is_nest && !has_twin_of_outermost(loops)))
      break;
    bool changed = false;
    if (is_nest && s.attempt(loops, &changed))
      calls.ordered_remove(i--);
    if (changed)
      return loops.call;
  }
  if (n.budget_spent && !calls.is_empty())
    remark_budget(calls[0], n.budget_spent);
  return nullptr;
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
  const function_laws *laws = laws_of_call(call);
  return !laws->warnings_only && (!laws->approximate || laws_in_force().approximate_laws);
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
static bool search_function(function *fun, nest_stage stage) {
  search tables = {fun, laws_in_force(), has_laws_in_force, try_tables, 0, 0};
  search dormant = {fun, laws_in_force(), has_dormant_laws, try_tables, 0, 0};
  dormant.policy.approximate_laws = true;
  search advice = {fun, dormant.policy, wants_advice, try_advice, 0, 0};
  advice.policy.warning_laws = true;
  hash_set<gimple *> seen;
  bool changed = false;
  while (tables.work <= tables.budget) {
    auto_vec<gcall *> calls;
    list_next_calls(fun, seen, calls);
    if (calls.is_empty())
      break;
    if (stage != AFTER_LATE_INLINING) {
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

static void reduce_nests(function *fun, nest_stage stage) {
  if (number_of_loops(fun) < 3 || fun->calls_setjmp || fun->has_nonlocal_label)
    return;
  if (search_function(fun, stage) && stage == AS_WRITTEN) {
    cgraph_edge::rebuild_edges();
    compute_fn_summary(cgraph_node::get(fun->decl), true);
  }
}

static opt_pass *last_instance; /* that has run */

namespace {
const pass_data nest_pass_data = {
    GIMPLE_PASS, "ccperm_nests", OPTGROUP_LOOP, TV_PLUGIN_RUN, PROP_cfg | PROP_ssa, 0, 0, 0, 0};

class nest_pass : public gimple_opt_pass {
public:
  explicit nest_pass(nest_stage stage) : gimple_opt_pass(nest_pass_data, g), stage(stage) {}

  opt_pass *clone() final { return new nest_pass(stage); }
  bool gate(function *) final {
    return !seen_error() &&
           (should_fold() || options.warn[WARN_SYMMETRIC_LOOP] || (options.no_fold && optimize));
  }
  unsigned execute(function *fun) final {
    last_instance = this;
    reduce_nests(fun, stage);
    /* The second instance follows the first at once, but only when optimising. */
    if (stage == AFTER_EARLY_INLINING || !optimize)
      advise_without_table();
    return 0;
  }

  nest_stage stage;
};
} // namespace

/* Remarks are shown only while the dumps of a pass are open. */
static void finish_unit(void *, void *) {
  if (!last_instance)
    return;
  const int number = last_instance->static_pass_number;
  g->get_dumps()->dump_start(number, nullptr);
  settle_nests();
  g->get_dumps()->dump_finish(number);
}

void register_nest_reduction(const char *plugin_name) {
  static nest_pass *const model = new nest_pass(AS_WRITTEN);
  for (unsigned stage = 0; stage < ARRAY_SIZE(placements); stage++) {
    model->stage = (nest_stage)stage;
    register_pass_info place = {model, placements[stage].neighbour, 0, placements[stage].side};
    register_callback(plugin_name, PLUGIN_PASS_MANAGER_SETUP, nullptr, &place);
  }
  register_callback(plugin_name, PLUGIN_FINISH_UNIT, finish_unit, nullptr);
}
