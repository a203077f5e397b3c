/* Whether a store in a nest fills a table that can, and should, be filled from itself. */
#include "cost.h"
#include "messages.h"
#include "plugin/support/budgets.h"
#include "plugin/support/options.h"
#include "plugin/support/passes.h"
#include "vectorisation.h"

static bool is_symmetric_table(table &t) {
  numbering &n = t.loops.n;
  tree element = gimple_get_lhs(t.store);
  if (!element || TREE_CODE(element) == SSA_NAME || gimple_clobber_p(t.store) ||
      writes_temporary(function_of(n), t.store) || !is_in_body(t.loops, gimple_bb(t.store)))
    return false;
  const ccperm_term address = address_of(n, element);
  return address != CCPERM_NO_TERM && !is_invariant_in(t.loops, innermost(t.loops), address) &&
         find_skipped(t) && find_control_dependences(t.loops, t.store, t.controls) &&
         find_symmetry(t.loops, term_of_statement(n, t.store), t.controls, t.group);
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
         !is_exempt(function_of(t.loops.n), t.store);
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

/* The elements of a column compete for a few cache lines if its rows are a multiple of this apart.
   Each load then takes longer than a call to sin or exp. */
const HOST_WIDE_INT CONFLICTING_STRIDE = 4096;

static bool avoids_cache_conflicts(table &t, const affine &address) {
  for (unsigned i = 0; i < t.loops.levels.length() && t.barely_pays; i++)
    require(t, NE_EXPR,
            wide_operation(BIT_AND_EXPR, address.steps[i], wide_constant(CONFLICTING_STRIDE - 1)),
            wide_constant(0));
  return can_pass_test(t);
}

/* Null if T can be filled from itself; otherwise why not. */
static const char *find_obstacle(table &t) {
  if (assumptions_of(t.loops.n).approximate_laws && !flag_unsafe_math_optimizations)
    return "its law is approximate; compile with -funsafe-math-optimizations";
  if (is_declared_independent(t.loops))
    return "a pragma lets its iterations run in any order";
  if (!is_plain_store(t))
    return "the element cannot simply be copied";
  if (!count_iterations(t))
    return "the loops cannot be counted";
  affine address;
  if (!describe_element(t, &address))
    return "the element's address is no linear function of the indices, as it is in one flat array";
  for (unsigned i = 0; i < t.loops.levels.length(); i++)
    if (integer_zerop(address.steps[i]))
      return "the elements are not distinct";
  if (!can_pass_test(t))
    return "the elements are not distinct";
  if (!avoids_cache_conflicts(t, address))
    return "it is too cheap to gain on a table whose rows are a multiple of 4096 bytes apart";
  if (const char *obstacle = protect_table(t, address))
    return obstacle;
  return can_pass_test(t) ? nullptr : "the nest overwrites its inputs or its table";
}

/* A condition that can be tested before the nest is better than one that is tested at each call. */
static bool is_worth_loading(table &t) {
  for (gimple *anchor : {statement_before(outermost(t.loops).loop), (gimple *)t.loops.call}) {
    work found;
    weigh_statements(t.skipped, gimple_bb(t.lookup), anchor, found);
    t.pays = costs_at_least(found, TABLE_LOAD_COST);
    t.is_cost_sampled = anchor == t.loops.call && TREE_CODE(t.pays) != INTEGER_CST;
    t.awaits_link = found.awaits_link;
    t.barely_pays = found.cost[TRIAL_COUNT - 1] < 2 * TABLE_LOAD_COST;
    if (!found.has_unknown_loop)
      break;
  }
  return !integer_zerop(t.pays);
}

/* Null if to transform T pays; otherwise why not. */
static const char *find_drawback(table &t) {
  function *fun = function_of(t.loops.n);
  if (optimize_size || optimize_function_for_size_p(fun) ||
      lookup_attribute("cold", DECL_ATTRIBUTES(fun->decl)))
    return "the function is optimised for size";
  /* A check is not made for speed. */
  if (options.check)
    return nullptr;
  if (flag_tree_parallelize_loops > 1)
    return "GCC may run it on several threads, under -ftree-parallelize-loops";
  if (!is_usually_needed(t.loops.call))
    return SELDOM_NEEDED;
  if (!is_worth_loading(t))
    return "it is too cheap to gain: the call is cheaper than a load from across the table";
  return may_vectorise_around(innermost(t.loops).loop) ? PREVENTS_VECTORISATION : nullptr;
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
  if (should_fold() && t.loops.for_rewriting && !may_make_change(t.loops.call))
    return true;
  announce_table(t);
  *changed = should_fold() && t.loops.for_rewriting;
  if (*changed)
    rewrite_nest(*t.loops.for_rewriting, t);
  return true;
}

bool try_tables(nest &loops, bool *changed) {
  unsigned tried = 0;
  for (basic_block block : loops.blocks)
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at)) {
      if (!gimple_store_p(gsi_stmt(at)) || writes_temporary(function_of(loops.n), gsi_stmt(at)) ||
          !is_in_body(loops, block))
        continue;
      if (++tried > MAX_TABLE_STORES) {
        note_budget_spent(loops.n, "stores in one loop");
        return false;
      }
      table t(loops, gsi_stmt(at));
      if (is_symmetric_table(t) && try_table(t, changed))
        return true;
    }
  return false;
}
