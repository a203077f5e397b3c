/* How often each loop of a nest runs. */
#include "nest.h"

namespace {
/* A loop's variable, and the values that reach its test unchanged by any conversion. */
struct counter {
  tree name;
  widest_int least, greatest;
};
} // namespace

static counter find_counter(tree tested) {
  counter found = {tested, 0, 0};
  for (bool first = true;; first = false) {
    tree type = TREE_TYPE(found.name);
    const signop sign = TYPE_SIGN(type);
    const widest_int least = widest_int::from(wi::min_value(TYPE_PRECISION(type), sign), sign);
    const widest_int greatest = widest_int::from(wi::max_value(TYPE_PRECISION(type), sign), sign);
    found.least = first ? least : wi::smax(found.least, least);
    found.greatest = first ? greatest : wi::smin(found.greatest, greatest);
    gimple *definition = SSA_NAME_DEF_STMT(found.name);
    if (!is_gimple_assign(definition) || !(gimple_assign_ssa_name_copy_p(definition) ||
                                           CONVERT_EXPR_CODE_P(gimple_assign_rhs_code(definition))))
      return found;
    tree operand = gimple_assign_rhs1(definition);
    if (TREE_CODE(operand) != SSA_NAME ||
        !(POINTER_TYPE_P(type) ? POINTER_TYPE_P(TREE_TYPE(operand))
                               : INTEGRAL_TYPE_P(TREE_TYPE(operand))))
      return found;
    found.name = operand;
  }
}

/* The value of FORM at the first tuple, in a type that can be compared. */
static tree first_value(const affine &form, tree type) {
  return fold_convert(POINTER_TYPE_P(type) ? pointer_sized_int_node : type, absolute_start(form));
}

static bool varies_only_with(const affine &form, unsigned level) {
  for (unsigned i = 0; i < CCPERM_MAX_COUNTERS; i++)
    if (i != level && !integer_zerop(form.steps[i]))
      return false;
  return true;
}

static void require_between(table &t, tree value, const widest_int &least,
                            const widest_int &greatest) {
  require(t, GE_EXPR, value, wide_int_to_tree(TREE_TYPE(value), least));
  require(t, LE_EXPR, value, wide_int_to_tree(TREE_TYPE(value), greatest));
}

/* The count means nothing for a loop that never runs, and then nothing reads it. */
static bool count_level(table &t, unsigned index) {
  const nest_level &level = t.loops.levels[index];
  affine from, to;
  if (TREE_CODE(level.counter) != SSA_NAME || !affine_of(t, level.bound, &to) ||
      !varies_only_with(to, CCPERM_MAX_COUNTERS))
    return false;
  const counter variable = find_counter(level.counter);
  if (!affine_of(t, variable.name, &from) || !varies_only_with(from, index) ||
      TREE_CODE(from.steps[index]) != INTEGER_CST)
    return false;
  const HOST_WIDE_INT step =
      sext_hwi(TREE_INT_CST_LOW(from.steps[index]), TYPE_PRECISION(TREE_TYPE(variable.name)));
  const bool upwards = step > 0, inclusive = level.code == (upwards ? LE_EXPR : GE_EXPR);
  if (step == 0 || wi::ltu_p(variable.greatest, absu_hwi(step)) ||
      !(inclusive || level.code == NE_EXPR || level.code == (upwards ? LT_EXPR : GT_EXPR)))
    return false;

  /* The variable must not wrap on its way to the first value that fails the test. */
  tree start = first_value(from, TREE_TYPE(variable.name));
  tree bound = first_value(to, TREE_TYPE(level.bound));
  const widest_int overshoot = widest_int(absu_hwi(step)) - (inclusive ? 0 : 1);
  require_between(t, start, variable.least, variable.greatest);
  require_between(t, bound, upwards ? variable.least : variable.least + overshoot,
                  upwards ? variable.greatest - overshoot : variable.greatest);

  tree distance = wide_operation(MINUS_EXPR, fold_convert(wide_type(), upwards ? bound : start),
                                 fold_convert(wide_type(), upwards ? start : bound));
  tree stride = wide_constant(absu_hwi(step));
  if (level.code == NE_EXPR)
    require(t, EQ_EXPR, wide_operation(TRUNC_MOD_EXPR, distance, stride), wide_constant(0));
  t.last[index] = wide_operation(
      TRUNC_DIV_EXPR, wide_operation(MINUS_EXPR, distance, wide_constant(!inclusive)), stride);
  return true;
}

bool count_iterations(table &t) {
  for (unsigned index = t.loops.levels.length(); index-- > 0;)
    if (!count_level(t, index))
      return false;
  return true;
}
