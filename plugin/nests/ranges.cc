/* Judges from the ranges of a nest's loops whether a unit repeats, and whether reusing it pays. */
#include "cost.h"
#include "emitter.h"
#include "layout.h"
#include "plugin/support/options.h"
#include "unit.h"
#include "vectorisation.h"

#include "ccperm-core/groups/tools.h"

/* If no hit ever comes, a nest has paid for an allocation and for a few rows of lookups. That is
   little if it has LARGE_NEST rows, or SMALL_NEST rows and a unit that costs COSTLY_FACTOR times
   the least, or a unit that costs that many times more again. */
const unsigned LARGE_NEST = 32, SMALL_NEST = 8, COSTLY_FACTOR = 8;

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

namespace {
/* The sizes of a nest that are known before it starts. Either may be null. */
struct nest_shape {
  tree rows, columns;
};
} // namespace

static tree has_at_least(const unit &u, nest_shape shape, unsigned count) {
  tree least = size_int(u.levels.length() == 2 ? count : count / 4), is_enough = boolean_true_node;
  for (tree side : {shape.rows, shape.columns})
    is_enough = side ? both(is_enough, compare(GE_EXPR, side, least)) : is_enough;
  return is_enough;
}

/* Whether the nest has enough rows for the columns that it would remember. */
static tree is_square_enough(nest_shape shape) {
  if (!shape.rows || !shape.columns || operand_equal_p(shape.rows, shape.columns, 0))
    return boolean_true_node;
  tree half = fold_build2(RSHIFT_EXPR, TREE_TYPE(shape.columns), shape.columns, integer_one_node);
  return compare(GE_EXPR, shape.rows, half);
}

tree has_enough_rows(const unit &u) {
  const class loop *loop = u.levels[0].loop;
  return has_at_least(u, {trip_count_of(loop, statement_before(loop)), NULL_TREE}, u.least_rows);
}

static payoff payoff_of(const unit &u, const work &found) {
  return {costs_at_least(found, u.least_cost), costs_at_least(found, COSTLY_FACTOR * u.least_cost)};
}

/* For a unit that costs at least LEAST, and at most MOST if its loops are long. */
static unsigned least_rows_for(const unit &u, unsigned least, unsigned most) {
  return least >= COSTLY_FACTOR * COSTLY_FACTOR * u.least_cost ? 0
         : most >= COSTLY_FACTOR * u.least_cost                ? SMALL_NEST
                                                               : LARGE_NEST;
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

/* Keeps the targets that can be worth it, each with its own condition. */
static void weigh_targets(unit &u) {
  unsigned least = OPAQUE_CALL_COST, most = 0;
  for (unsigned i = 0; i < u.targets.length(); i++) {
    work found;
    found.target = u.targets[i];
    weigh_at(u, u.seed, found);
    const payoff pays = payoff_of(u, found);
    if (integer_zerop(pays.if_large)) {
      u.targets.ordered_remove(i--);
      continue;
    }
    u.target_pays.safe_push(pays);
    least = MIN(least, found.cost[0]);
    most = MAX(most, found.cost[TRIAL_COUNT - 1]);
  }
  u.pays_now.if_large = constant_boolean_node(!u.targets.is_empty(), boolean_type_node);
  u.least_rows = least_rows_for(u, least, most);
}

static void weigh_members(unit &u, gimple *entry, nest_shape shape) {
  work early, late;
  weigh_at(u, entry, early);
  if (!early.has_unknown_loop) {
    const payoff pays = payoff_of(u, early);
    u.pays_at_entry = either(both(pays.if_large, u.is_large),
                             both(pays.if_small, has_at_least(u, shape, SMALL_NEST)));
    u.pays_at_entry = either(u.pays_at_entry,
                             costs_at_least(early, COSTLY_FACTOR * COSTLY_FACTOR * u.least_cost));
    u.least_rows = least_rows_for(u, early.cost[0], early.cost[TRIAL_COUNT - 1]);
    return;
  }
  /* A length that can be read before each call is better than a guess. */
  late.is_at_loop = u.inner && single_succ_p(block_of_unit(u.seed, u.inner));
  u.obstacles &= ~UNKNOWN_LENGTH;
  weigh_at(u, u.inner ? statement_before(u.inner) : u.seed, late);
  u.pays_now = payoff_of(u, late);
  u.least_rows = least_rows_for(u, late.cost[0], late.cost[TRIAL_COUNT - 1]);
  u.pays_at_entry = has_at_least(u, shape, u.least_rows);
}

void weigh_unit(unit &u) {
  if (options.check)
    return;
  u.least_cost = scratch_cost(tile_layout(u).bytes_per_slot());
  gimple *entry = u.scope == ONE_LOOP ? statement_before(u.levels[0].loop) : nullptr;
  nest_shape shape = {};
  if (u.scope == ONE_LOOP)
    shape = {trip_count_of(u.levels[0].loop, entry),
             u.levels.length() == 2 ? trip_count_of(u.levels[1].loop, entry) : NULL_TREE};
  else if (!u.link.is_parallel && !u.levels.last().is_in_caller)
    shape.columns = trip_count_of(u.levels.last().loop, nullptr);
  u.is_large = has_at_least(u, shape, LARGE_NEST);
  if (u.targets.is_empty()) {
    weigh_members(u, entry, shape);
  } else {
    weigh_targets(u);
    u.pays_at_entry = has_at_least(u, shape, u.least_rows);
  }
  u.pays_at_entry = both(u.pays_at_entry, is_square_enough(shape));
  if (!u.inner && !is_usually_needed(u.seed))
    u.refusal = SELDOM_NEEDED;
  /* A function without a loop has no cheap version to fall back on. */
  const bool has_loop = loop_outer(block_of_unit(u.seed, u.inner)->loop_father);
  if (integer_zerop(both(u.pays_at_entry, u.pays_now.if_large)) ||
      (!has_loop && !integer_onep(both(u.pays_at_entry, u.pays_now.if_large))))
    u.obstacles |= TOO_CHEAP;
  else
    u.obstacles &= ~(UNKNOWN_LENGTH | UNKNOWN_CALLEE);
  if (!u.refusal && !(u.obstacles & TOO_CHEAP) &&
      may_vectorise_around(block_of_unit(u.seed, u.inner)->loop_father))
    u.refusal = PREVENTS_VECTORISATION;
}
