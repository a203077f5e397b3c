/* The test that a nest makes at run time, for what cannot be proved. It is built of expressions,
   which fold to nothing where the numbers are known. */
#include "emitter.h"
#include "nest.h"

/* Below these, no sum of products here can overflow. */
const HOST_WIDE_INT MAX_COUNT = HOST_WIDE_INT_1 << 24;
const HOST_WIDE_INT MAX_STEP = HOST_WIDE_INT_1 << 35;

namespace {
/* The values of a form over all tuples are LOW to LOW + LENGTH. */
struct extent {
  tree low, length;
};
} // namespace

tree wide_type() {
  return long_long_unsigned_type_node;
}

tree wide_constant(HOST_WIDE_INT value) {
  return build_int_cst(wide_type(), value);
}

tree wide_operation(tree_code code, tree a, tree b) {
  return fold_build2(code, wide_type(), a, b);
}

static void add_condition(table &t, tree condition) {
  if (integer_onep(condition))
    return;
  for (tree known : t.conditions)
    if (operand_equal_p(known, condition, 0))
      return;
  t.conditions.safe_push(condition);
}

void require(table &t, tree_code comparison, tree a, tree b) {
  add_condition(t, compare(comparison, a, b));
}

bool can_pass_test(const table &t) {
  for (unsigned i = 0; i < t.conditions.length(); i++)
    if (integer_zerop(t.conditions[i]))
      return false;
  return true;
}

static tree as_signed(tree value) {
  return fold_convert(long_long_integer_type_node, value);
}

static tree magnitude(tree step) {
  return fold_build1(ABSU_EXPR, wide_type(), as_signed(step));
}

/* How far the loop at LEVEL moves FORM. */
static tree reach_of(table &t, const affine &form, unsigned level) {
  tree step = magnitude(form.steps[level]);
  require(t, LT_EXPR, step, wide_constant(MAX_STEP));
  require(t, LT_EXPR, t.last[level], wide_constant(MAX_COUNT));
  return wide_operation(MULT_EXPR, step, t.last[level]);
}

static extent extent_of(table &t, const affine &form, tree start) {
  extent range = {start, wide_constant(0)};
  for (unsigned level = 0; level < t.loops.levels.length(); level++) {
    tree downwards = fold_build2(MIN_EXPR, long_long_integer_type_node,
                                 as_signed(form.steps[level]), as_signed(wide_constant(0)));
    range.low = wide_operation(
        PLUS_EXPR, range.low,
        wide_operation(MULT_EXPR, fold_convert(wide_type(), downwards), t.last[level]));
    range.length = wide_operation(PLUS_EXPR, range.length, reach_of(t, form, level));
  }
  return range;
}

void require_in_range(table &t, const affine &form, tree type) {
  const unsigned precision = TYPE_PRECISION(type);
  tree least = wide_constant(TYPE_UNSIGNED(type) ? 0 : -(HOST_WIDE_INT_1 << (precision - 1)));
  tree values = wide_constant(HOST_WIDE_INT_1U << precision);
  const extent range = extent_of(t, form, wide_operation(MINUS_EXPR, form.start, least));
  require(t, LT_EXPR, range.low, values);
  require(t, LT_EXPR, wide_operation(PLUS_EXPR, range.low, range.length), values);
}

/* Each loop must step over all that the loops with smaller steps cover. Which those are may be
   known only at run time. */
void require_distinct(table &t, const affine &address, HOST_WIDE_INT size) {
  const unsigned depth = t.loops.levels.length();
  for (unsigned level = 0; level < depth; level++) {
    tree step = magnitude(address.steps[level]), covered = wide_constant(size);
    for (unsigned other = 0; other < depth; other++) {
      if (other == level)
        continue;
      tree is_finer = compare(LE_EXPR, magnitude(address.steps[other]), step);
      covered = wide_operation(PLUS_EXPR, covered,
                               wide_operation(MULT_EXPR, fold_convert(wide_type(), is_finer),
                                              reach_of(t, address, other)));
    }
    add_condition(t, fold_build2(BIT_IOR_EXPR, boolean_type_node, compare(GE_EXPR, step, covered),
                                 compare(EQ_EXPR, t.last[level], wide_constant(0))));
  }
}

tree constant_distance(const table &t, const affine &a, const affine &b) {
  for (unsigned level = 0; level < t.loops.levels.length(); level++)
    if (!operand_equal_p(a.steps[level], b.steps[level], 0))
      return NULL_TREE;
  tree distance = as_signed(wide_operation(MINUS_EXPR, b.start, a.start));
  return operand_equal_p(a.base, b.base, 0) && tree_fits_shwi_p(distance) &&
                 absu_hwi(tree_to_shwi(distance)) < MAX_STEP
             ? distance
             : NULL_TREE;
}

void require_apart(table &t, const affine &a, HOST_WIDE_INT a_size, const affine &b,
                   HOST_WIDE_INT b_size) {
  if (tree distance = constant_distance(t, a, b)) {
    /* Two members of one element, or one and the same. */
    const HOST_WIDE_INT gap = tree_to_shwi(distance);
    if (gap < a_size && -gap < b_size) {
      add_condition(t, boolean_false_node);
      return;
    }
    const HOST_WIDE_INT span = MAX(a_size, gap + b_size) - MIN(0, gap);
    tree finest = magnitude(a.steps[t.loops.levels.length() - 1]);
    if (integer_onep(compare(GE_EXPR, finest, wide_constant(span)))) {
      require_distinct(t, a, span);
      return;
    }
  }
  const bool same_base = operand_equal_p(a.base, b.base, 0);
  const extent of_a = extent_of(t, a, same_base ? a.start : absolute_start(a));
  const extent of_b = extent_of(t, b, same_base ? b.start : absolute_start(b));
  require(t, GE_EXPR, wide_operation(MINUS_EXPR, of_b.low, of_a.low),
          wide_operation(PLUS_EXPR, of_a.length, wide_constant(a_size)));
  require(t, GE_EXPR, wide_operation(MINUS_EXPR, of_a.low, of_b.low),
          wide_operation(PLUS_EXPR, of_b.length, wide_constant(b_size)));
}
