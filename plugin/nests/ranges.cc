/* Judges from the ranges of a nest's loops whether a unit repeats, and whether reusing it pays. */
#include "cost.h"
#include "emitter.h"
#include "layout.h"
#include "plugin/support/options.h"
#include "unit.h"
#include "vectorisation.h"

#include "ccperm-core/groups/tools.h"

/* A smaller nest does not repay the allocation, unless its unit costs this many times the least. */
const unsigned LEAST_TRIP_COUNT = 8;

/* The position among the unit's levels of the index that VALUE is, give or take a constant; or -1.
 */
static int level_of(unit &u, tree value) {
  HOST_WIDE_INT addend = 0;
  value = strip_addend(value, &addend);
  int number = u.analysis.index_number(value);
  if (tree source = number < 0 ? u.analysis.source_of(value) : NULL_TREE)
    number = u.analysis.index_number(strip_addend(source, &addend));
  for (unsigned level = 0; number >= 0 && level < u.levels.length(); level++)
    if (u.levels[level].loop == u.analysis.indices[number].loop &&
        u.levels[level].variable == u.analysis.indices[number].variable)
      return level;
  return -1;
}

static bool are_exchanged(const unit &u, int a, int b) {
  for (unsigned i = 0; a >= 0 && b >= 0 && a != b && i < u.elements.length(); i++)
    if (u.elements[i].image[a] == b)
      return true;
  return false;
}

/* Looks for tests such as `j < i` on the way to the unit. They include those of the loops. */
static bool is_under_order_test(unit &u) {
  basic_block start = block_of_unit(u.seed, u.inner);
  for (basic_block block = start; block->index != ENTRY_BLOCK;
       block = get_immediate_dominator(CDI_DOMINATORS, block)) {
    const gcond *test = safe_dyn_cast<gcond *>(final_statement(block));
    if (!test || block == start ||
        !are_exchanged(u, level_of(u, gimple_cond_lhs(test)), level_of(u, gimple_cond_rhs(test))))
      continue;
    bool is_one_sided = false;
    for (edge e : successors(block))
      is_one_sided |= single_pred_p(e->dest) && dominated_by_p(CDI_DOMINATORS, start, e->dest);
    const bool is_equality = gimple_cond_code(test) == EQ_EXPR || gimple_cond_code(test) == NE_EXPR;
    if (is_one_sided && !is_equality)
      return true;
    u.skips_diagonal |= is_one_sided;
  }
  return false;
}

bool visits_both_orders(unit &u) {
  if (is_under_order_test(u))
    return false;
  term_table table;
  index_reader reader(table, u.analysis, ccperm_no_movement(), false);
  for (unsigned a = 0; a < u.levels.length(); a++)
    for (unsigned b = a + 1; b < u.levels.length(); b++) {
      counted_loop outer, inner;
      if (!are_exchanged(u, a, b) || !find_counted_loop(u.levels[b].loop, &inner))
        continue;
      if (level_of(u, inner.bound) == (int)a)
        return false;
      if (u.levels[a].is_shared || u.levels[b].is_shared ||
          !find_counted_loop(u.levels[a].loop, &outer))
        continue;
      if (reader.term_of(outer.start) != reader.term_of(inner.start) ||
          reader.term_of(outer.bound) != reader.term_of(inner.bound))
        u.guesses |= GUESSES_SAME_RANGE;
    }
  return true;
}

static tree trip_count_of(const class loop *loop, gimple *anchor) {
  const call_context context = {nullptr, nullptr, nullptr, anchor, false};
  counted_loop counted;
  return find_counted_loop(loop, &counted) ? trip_count_at_anchor(context, counted) : NULL_TREE;
}

/* Whether a loop of COUNT iterations, which may be null, makes the nest repay an allocation. */
static tree is_long_enough(const unit &u, tree count, tree is_very_costly) {
  const unsigned least = u.levels.length() == 2 ? LEAST_TRIP_COUNT : LEAST_TRIP_COUNT / 2;
  return count ? either(is_very_costly, compare(GE_EXPR, count, size_int(least)))
               : boolean_true_node;
}

tree has_enough_rows(const unit &u) {
  const class loop *loop = u.levels[0].loop;
  return is_long_enough(
      u, trip_count_of(loop, statement_before(loop)),
      constant_boolean_node(u.is_very_costly || options.check, boolean_type_node));
}

/* Whether the nest is large enough, and has enough rows for the columns that it would remember. */
static tree has_useful_shape(const unit &u, gimple *anchor, tree is_very_costly) {
  tree rows = trip_count_of(u.levels[0].loop, anchor);
  tree columns = u.levels.length() == 2 ? trip_count_of(u.levels[1].loop, anchor) : NULL_TREE;
  tree is_useful =
      both(is_long_enough(u, rows, is_very_costly), is_long_enough(u, columns, is_very_costly));
  if (!rows || !columns || operand_equal_p(rows, columns, 0))
    return is_useful;
  tree half = fold_build2(RSHIFT_EXPR, TREE_TYPE(columns), columns, integer_one_node);
  return both(is_useful, compare(GE_EXPR, rows, half));
}

static void weigh_at(unit &u, gimple *anchor, work &found) {
  found.presumes_law = u.obstacles & NEEDS_PURITY;
  weigh_statements(u.members, block_of_unit(u.seed, u.inner), anchor, found);
  u.awaits_link |= found.awaits_link;
  if (found.has_unknown_loop)
    u.obstacles |= UNKNOWN_LENGTH;
  if (found.has_unknown_callee)
    u.obstacles |= UNKNOWN_CALLEE;
}

/* Keeps the targets that can be worth it, each with its own condition. LEAST gets the cost that all
   of those have, however short their loops. */
static void weigh_targets(unit &u, work &least) {
  unsigned cheapest = OPAQUE_CALL_COST;
  for (unsigned i = 0; i < u.targets.length(); i++) {
    work found;
    found.target = u.targets[i];
    weigh_at(u, u.seed, found);
    tree pays = costs_at_least(found, u.least_cost);
    if (integer_zerop(pays)) {
      u.targets.ordered_remove(i--);
      continue;
    }
    u.target_pays.safe_push(pays);
    cheapest = MIN(cheapest, found.cost[0]);
  }
  for (unsigned &cost : least.cost)
    cost = cheapest;
  u.pays_now = constant_boolean_node(!u.targets.is_empty(), boolean_type_node);
}

static void weigh_members(unit &u, gimple *entry, work &early) {
  weigh_at(u, entry, early);
  u.pays_at_entry = costs_at_least(early, u.least_cost);
  if (!early.has_unknown_loop)
    return;
  /* A length that can be read before each call is better than a guess. */
  work late;
  late.is_at_loop = u.inner && single_succ_p(block_of_unit(u.seed, u.inner));
  u.obstacles &= ~UNKNOWN_LENGTH;
  weigh_at(u, u.inner ? statement_before(u.inner) : u.seed, late);
  u.pays_at_entry = boolean_true_node;
  u.pays_now = costs_at_least(late, u.least_cost);
}

void weigh_unit(unit &u) {
  if (options.check)
    return;
  u.least_cost = scratch_cost(tile_layout(u).bytes_per_slot());
  gimple *entry = u.scope == ONE_LOOP ? statement_before(u.levels[0].loop) : nullptr;
  work early;
  if (u.targets.is_empty())
    weigh_members(u, entry, early);
  else
    weigh_targets(u, early);
  u.is_very_costly = early.cost[0] >= LEAST_TRIP_COUNT * u.least_cost;
  if (u.scope == ONE_LOOP)
    u.pays_at_entry =
        both(u.pays_at_entry,
             has_useful_shape(u, entry, costs_at_least(early, LEAST_TRIP_COUNT * u.least_cost)));
  if (!u.inner && !is_usually_needed(u.seed))
    u.refusal = SELDOM_NEEDED;
  /* A function without a loop has no cheap version to fall back on. */
  const bool has_loop = loop_outer(block_of_unit(u.seed, u.inner)->loop_father);
  if (integer_zerop(both(u.pays_at_entry, u.pays_now)) ||
      (!has_loop && !integer_onep(both(u.pays_at_entry, u.pays_now))))
    u.obstacles |= TOO_CHEAP;
  else
    u.obstacles &= ~(UNKNOWN_LENGTH | UNKNOWN_CALLEE);
  if (!u.refusal && !(u.obstacles & TOO_CHEAP) &&
      may_vectorise_around(block_of_unit(u.seed, u.inner)->loop_father))
    u.refusal = PREVENTS_VECTORISATION;
}
