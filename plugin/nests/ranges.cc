/* Judges from the ranges of a nest's loops whether a unit repeats, and whether reusing it pays. */
#include "cost.h"
#include "emitter.h"
#include "layout.h"
#include "plugin/support/budgets.h"
#include "plugin/support/options.h"
#include "plugin/support/queries.h"
#include "unit.h"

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

/* Whether the nest is large enough, and has enough rows for the columns that it would remember. */
static tree has_useful_shape(const unit &u, gimple *anchor, tree is_very_costly) {
  tree rows = trip_count_of(u.levels[0].loop, anchor);
  tree columns = u.levels.length() == 2 ? trip_count_of(u.levels[1].loop, anchor) : NULL_TREE;
  tree is_useful = boolean_true_node;
  for (tree count : {rows, columns})
    if (count && u.levels.length() == 2)
      is_useful = both(is_useful,
                       either(is_very_costly, compare(GE_EXPR, count, size_int(LEAST_TRIP_COUNT))));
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

/* Keeps the targets that can be worth it, each with its own condition. */
static void weigh_targets(unit &u) {
  for (unsigned i = 0; i < u.targets.length(); i++) {
    work found;
    found.target = u.targets[i];
    weigh_at(u, u.seed, found);
    tree pays = costs_at_least(found, u.least_cost);
    if (integer_zerop(pays))
      u.targets.ordered_remove(i--);
    else
      u.target_pays.safe_push(pays);
  }
  u.pays_now = constant_boolean_node(!u.targets.is_empty(), boolean_type_node);
}

/* Whether SCALE times VALUE includes the counter of LOOP times STEP as a term. */
static bool advances_by(tree value, HOST_WIDE_INT scale, const class loop *loop, HOST_WIDE_INT step,
                        unsigned depth) {
  if (!value || depth == 0 || scale > step)
    return false;
  gimple *definition = TREE_CODE(value) == SSA_NAME ? SSA_NAME_DEF_STMT(value) : nullptr;
  if (definition && !is_gimple_assign(definition))
    return is_a<gphi *>(definition) && gimple_bb(definition) == loop->header && scale == step;
  if (!definition && !UNARY_CLASS_P(value) && !BINARY_CLASS_P(value))
    return false;
  const tree_code code = definition ? gimple_assign_rhs_code(definition) : TREE_CODE(value);
  tree a = definition ? gimple_assign_rhs1(definition) : TREE_OPERAND(value, 0);
  if (CONVERT_EXPR_CODE_P(code) || code == SSA_NAME)
    return advances_by(a, scale, loop, step, depth - 1);
  if (code != MULT_EXPR && code != PLUS_EXPR && code != POINTER_PLUS_EXPR)
    return false;
  tree b = definition ? gimple_assign_rhs2(definition) : TREE_OPERAND(value, 1);
  if (code != MULT_EXPR)
    return advances_by(a, scale, loop, step, depth - 1) ||
           advances_by(b, scale, loop, step, depth - 1);
  return tree_fits_uhwi_p(b) && tree_to_uhwi(b) <= absu_hwi(step) &&
         advances_by(a, scale * tree_to_shwi(b), loop, step, depth - 1);
}

/* In `s += x[k][i] * x[k][j]`, neighbouring iterations of the loop over j read neighbouring
   elements. GCC vectorises or interchanges that loop, and a lookup inside it would prevent both. */
static bool reads_along_outer_loop(const unit &u) {
  for (unsigned i = 0; u.inner && i < u.members.length(); i++) {
    if (!gimple_assign_load_p(u.members[i]) ||
        !flow_bb_inside_loop_p(u.inner, gimple_bb(u.members[i])))
      continue;
    tree reference = gimple_assign_rhs1(u.members[i]);
    const reference_parts parts = split_reference(reference);
    tree pointer = TREE_CODE(parts.base) == MEM_REF ? TREE_OPERAND(parts.base, 0) : NULL_TREE;
    for (tree part : {pointer, parts.offset})
      if (advances_by(part, 1, loop_outer(u.inner), int_size_in_bytes(TREE_TYPE(reference)),
                      MAX_STRIDE_DEPTH))
        return true;
  }
  return false;
}

void weigh_unit(unit &u) {
  if (flag_tree_loop_vectorize && flag_vect_cost_model != VECT_COST_MODEL_VERY_CHEAP &&
      !options.check && !u.refusal && reads_along_outer_loop(u))
    u.refusal = "that would keep GCC from vectorising the loop around it";
  if (options.check)
    return;
  u.least_cost = scratch_cost(tile_layout(u).bytes_per_slot());
  gimple *entry = u.scope == ONE_LOOP ? statement_before(u.levels[0].loop) : nullptr;
  work early, late;
  if (!u.targets.is_empty()) {
    weigh_targets(u);
  } else {
    weigh_at(u, entry, early);
    u.pays_at_entry = costs_at_least(early, u.least_cost);
    if (early.has_unknown_loop && early.cost[0] < u.least_cost) {
      u.obstacles &= ~UNKNOWN_LENGTH;
      weigh_at(u, u.inner ? statement_before(u.inner) : u.seed, late);
      u.pays_at_entry = boolean_true_node;
      u.pays_now = costs_at_least(late, u.least_cost);
    }
    if (u.scope == ONE_LOOP)
      u.pays_at_entry =
          both(u.pays_at_entry,
               has_useful_shape(u, entry, costs_at_least(early, LEAST_TRIP_COUNT * u.least_cost)));
  }
  if (!u.inner && !is_usually_needed(u.seed))
    u.refusal = SELDOM_NEEDED;
  /* A function without a loop has no cheap version to fall back on. */
  const bool has_loop = loop_outer(block_of_unit(u.seed, u.inner)->loop_father);
  if (integer_zerop(both(u.pays_at_entry, u.pays_now)) ||
      (!has_loop && !integer_onep(both(u.pays_at_entry, u.pays_now))))
    u.obstacles |= TOO_CHEAP;
  else
    u.obstacles &= ~(UNKNOWN_LENGTH | UNKNOWN_CALLEE);
}
