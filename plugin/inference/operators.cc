/* Translates GIMPLE's operators and comparisons to formulas. */
#include "body.h"

static const unsigned MAX_GIMPLE_OPERANDS = 3;

static uint64_t sign_of(tree type) {
  return TYPE_UNSIGNED(type) || POINTER_TYPE_P(type) ? 0 : CCPERM_SIGNED;
}

static ccperm_formula resized(body_reader &r, ccperm_formula value, ccperm_sort sort,
                              uint64_t sign) {
  return ccperm_formula_make(r.store, CCPERM_OP_RESIZE, sort, sign, &value, 1);
}

/* Returns the assignment that computes OPERAND if overflow in it is undefined, or null. */
static gassign *definition_without_overflow(tree operand) {
  bool cannot_overflow = TREE_CODE(operand) == SSA_NAME && INTEGRAL_TYPE_P(TREE_TYPE(operand)) &&
                         TYPE_OVERFLOW_UNDEFINED(TREE_TYPE(operand));
  return cannot_overflow ? dyn_cast<gassign *>(SSA_NAME_DEF_STMT(operand)) : nullptr;
}

/* Converts OPERAND to SORT. Signed sums cannot overflow, so they are recomputed in the wider sort,
   which shows that (long)(a - b) is the negative of (long)(b - a). */
static ccperm_formula widened(body_reader &r, tree operand, ccperm_sort sort,
                              unsigned levels = MAX_WIDENED_LEVELS) {
  gassign *sum = levels && sort.width > TYPE_PRECISION(TREE_TYPE(operand))
                     ? definition_without_overflow(operand)
                     : nullptr;
  tree_code code = sum ? gimple_assign_rhs_code(sum) : ERROR_MARK;
  if (code != PLUS_EXPR && code != MINUS_EXPR)
    return resized(r, value_of(r, operand), sort, sign_of(TREE_TYPE(operand)));
  ccperm_formula a = widened(r, gimple_assign_rhs1(sum), sort, levels - 1);
  ccperm_formula b = widened(r, gimple_assign_rhs2(sum), sort, levels - 1);
  return code == PLUS_EXPR ? ccperm_formula_binary(r.store, CCPERM_OP_SUM, 0, a, b)
                           : ccperm_formula_difference(r.store, a, b);
}

/* Treats CODE as an uninterpreted function, which commutes if CODE does. */
static ccperm_formula opaque_operation(body_reader &r, tree_code code, tree type,
                                       const tree *operands) {
  ccperm_formula values[MAX_GIMPLE_OPERANDS];
  unsigned count = 0;
  uint64_t number = TYPE_UNSIGNED(type);
  bool commutes = commutative_tree_code(code);
  for (; count < MAX_GIMPLE_OPERANDS && operands[count]; count++) {
    tree operand_type = TREE_TYPE(operands[count]);
    values[count] = value_of(r, operands[count]);
    number = number * 2 + TYPE_UNSIGNED(operand_type);
    commutes &= types_compatible_p(operand_type, TREE_TYPE(operands[0])) &&
                (ANY_INTEGRAL_TYPE_P(operand_type) || TREE_CODE_CLASS(code) == tcc_comparison);
  }
  return opaque(r, OPAQUE_CODE, number * MAX_TREE_CODES + code, type, values, count,
                commutes ? CCPERM_OP_SYMMETRIC : CCPERM_OP_OPAQUE);
}

static unsigned relations_of(tree_code code) {
  const struct {
    tree_code ordered, unordered;
    unsigned relations;
  } comparisons[] = {
      {LT_EXPR, UNLT_EXPR, CCPERM_LESS},    {LE_EXPR, UNLE_EXPR, CCPERM_LESS | CCPERM_EQUAL},
      {GT_EXPR, UNGT_EXPR, CCPERM_GREATER}, {GE_EXPR, UNGE_EXPR, CCPERM_GREATER | CCPERM_EQUAL},
      {EQ_EXPR, UNEQ_EXPR, CCPERM_EQUAL},   {LTGT_EXPR, NE_EXPR, CCPERM_LESS | CCPERM_GREATER},
      {ERROR_MARK, UNORDERED_EXPR, 0}};
  for (const auto &comparison : comparisons)
    if (code == comparison.ordered || code == comparison.unordered)
      return comparison.relations | (code == comparison.unordered ? CCPERM_UNORDERED : 0);
  gcc_assert(code == ORDERED_EXPR);
  return CCPERM_ORDERED;
}

/* If LOW < HIGH is a test for a carry, a + b < a or ~b < a, returns it in the symmetric form a + b
   < max (a, b). Otherwise returns null. */
static ccperm_formula truth_of_carry(body_reader &r, tree low, tree high) {
  gassign *definition = TREE_CODE(low) == SSA_NAME && TYPE_UNSIGNED(TREE_TYPE(low))
                            ? dyn_cast<gassign *>(SSA_NAME_DEF_STMT(low))
                            : nullptr;
  tree_code code = definition ? gimple_assign_rhs_code(definition) : ERROR_MARK;
  if (code != BIT_NOT_EXPR && code != PLUS_EXPR)
    return nullptr;
  tree other = gimple_assign_rhs1(definition);
  if (code == PLUS_EXPR && other == high)
    other = gimple_assign_rhs2(definition);
  else if (code == PLUS_EXPR && gimple_assign_rhs2(definition) != high)
    return nullptr;
  ccperm_formula a = value_of(r, high);
  ccperm_formula b = value_of(r, other);
  ccperm_formula sum = ccperm_formula_binary(r.store, CCPERM_OP_SUM, 0, a, b);
  return ccperm_formula_compare(r.store, CCPERM_LESS, sum,
                                ccperm_formula_binary(r.store, CCPERM_OP_MAX, 0, a, b));
}

static ccperm_formula is_true(body_reader &r, ccperm_formula truth, bool wanted) {
  return ccperm_formula_compare(r.store, CCPERM_EQUAL, truth,
                                ccperm_formula_constant(r.store, ccperm_integer_sort(1), wanted));
}

/* Recognises tests for a carry, a - b < 0 and strcmp (a, b) == 0. Otherwise returns null. */
static ccperm_formula truth_of_idiom(body_reader &r, tree_code code, tree left, tree right) {
  if (code == GT_EXPR || code == LE_EXPR)
    return truth_of_idiom(r, swap_tree_comparison(code), right, left);
  bool is_order = code == LT_EXPR || code == GE_EXPR;
  if (ccperm_formula carry = is_order ? truth_of_carry(r, left, right) : nullptr)
    return is_true(r, carry, code == LT_EXPR);
  if (integer_zerop(left)) {
    std::swap(left, right);
    code = swap_tree_comparison(code);
  }
  if (TREE_CODE(left) != SSA_NAME || !integer_zerop(right))
    return nullptr;
  gassign *difference = definition_without_overflow(left);
  if (difference && gimple_assign_rhs_code(difference) == MINUS_EXPR)
    return truth_of_comparison(r, code, gimple_assign_rhs1(difference),
                               gimple_assign_rhs2(difference));
  gcall *call = dyn_cast<gcall *>(SSA_NAME_DEF_STMT(left));
  ccperm_formula differs = call && !is_order ? truth_of_bytes_differ(r, call) : nullptr;
  return differs ? is_true(r, differs, code == NE_EXPR) : nullptr;
}

static ccperm_formula number_of_base(body_reader &r, ccperm_formula pointer) {
  return opaque(r, OPAQUE_CODE, POINTER_DIFF_EXPR, sizetype, &pointer, 1);
}

static ccperm_formula number_of_pointer(body_reader &r, tree pointer) {
  return number_of_base(r, plain_address(r, value_of(r, pointer)));
}

static ccperm_formula number_of_address(body_reader &r, ccperm_formula address) {
  if (address->op != CCPERM_OP_OFFSET)
    return number_of_base(r, address);
  return ccperm_formula_binary(r.store, CCPERM_OP_SUM, 0, number_of_base(r, address->operands[0]),
                               address->operands[1]);
}

/* LEFT - RIGHT in bytes, if a loop has moved one of the pointers. In this form `p != start + n`
   does not depend on start, and `p != v.end ()` depends only on the size of v. Unless ANY_BASES,
   the two must be offsets from one pointer. Returns null otherwise. */
static ccperm_formula distance_in_loop(body_reader &r, tree left, tree right, bool any_bases) {
  ccperm_formula a = plain_address(r, value_of(r, left));
  ccperm_formula b = plain_address(r, value_of(r, right));
  if (a == b || !(a->loops || a->free_loops || b->loops || b->free_loops))
    return nullptr;
  ccperm_formula bytes = pointer_difference(r, a, b);
  if (bytes || !any_bases || (a->op != CCPERM_OP_OFFSET && b->op != CCPERM_OP_OFFSET) ||
      b->op == CCPERM_OP_CONSTANT)
    return bytes;
  return ccperm_formula_difference(r.store, number_of_address(r, a), number_of_address(r, b));
}

ccperm_formula truth_of_comparison(body_reader &r, tree_code code, tree left, tree right) {
  tree type = TREE_TYPE(left);
  ccperm_sort sort = sort_of_type(r, type);
  if (has_excess_precision(type) || !ccperm_same_sort(sort, sort_of_type(r, TREE_TYPE(right))))
    return r.unknown;
  if (sort.kind == CCPERM_SORT_OTHER) {
    const tree operands[] = {left, right, NULL_TREE};
    return resized(r, opaque_operation(r, code, boolean_type_node, operands),
                   ccperm_integer_sort(1), 0);
  }
  if (sort.kind == CCPERM_SORT_INTEGER)
    if (ccperm_formula truth = truth_of_idiom(r, code, left, right))
      return truth;
  const bool is_equation = code == EQ_EXPR || code == NE_EXPR;
  if (sort.kind == CCPERM_SORT_POINTER && (is_equation || TYPE_OVERFLOW_UNDEFINED(type)))
    if (ccperm_formula bytes = distance_in_loop(r, left, right, is_equation))
      return ccperm_formula_compare(r.store, relations_of(code) | CCPERM_SIGNED, bytes,
                                    ccperm_formula_constant(r.store, bytes->sort, 0));
  ccperm_formula first = plain_address(r, value_of(r, left));
  return ccperm_formula_compare(r.store, relations_of(code) | sign_of(type), first,
                                plain_address(r, value_of(r, right)));
}

static ccperm_formula truth_of(body_reader &r, tree condition) {
  if (COMPARISON_CLASS_P(condition))
    return truth_of_comparison(r, TREE_CODE(condition), TREE_OPERAND(condition, 0),
                               TREE_OPERAND(condition, 1));
  return truth_of_comparison(r, NE_EXPR, condition, build_zero_cst(TREE_TYPE(condition)));
}

/* Returns null if the formulas have no operator for CODE. */
static ccperm_formula integer_operation(body_reader &r, tree_code code, tree type,
                                        const tree *operands) {
  const struct {
    tree_code code;
    ccperm_operator op;
    bool has_sign;
  } binary[] = {{PLUS_EXPR, CCPERM_OP_SUM, false},
                {MULT_EXPR, CCPERM_OP_PRODUCT, false},
                {BIT_AND_EXPR, CCPERM_OP_AND, false},
                {BIT_IOR_EXPR, CCPERM_OP_OR, false},
                {BIT_XOR_EXPR, CCPERM_OP_XOR, false},
                {LSHIFT_EXPR, CCPERM_OP_SHIFT_LEFT, false},
                {RSHIFT_EXPR, CCPERM_OP_SHIFT_RIGHT, true},
                {MIN_EXPR, CCPERM_OP_MIN, true},
                {MAX_EXPR, CCPERM_OP_MAX, true},
                {TRUNC_DIV_EXPR, CCPERM_OP_QUOTIENT, true},
                {EXACT_DIV_EXPR, CCPERM_OP_QUOTIENT, true},
                {TRUNC_MOD_EXPR, CCPERM_OP_REMAINDER, true}};
  ccperm_formula a = value_of(r, operands[0]);
  for (const auto &entry : binary)
    if (entry.code == code)
      return ccperm_formula_binary(r.store, entry.op, entry.has_sign ? sign_of(type) : 0, a,
                                   value_of(r, operands[1]));
  switch (code) {
  CASE_CONVERT:
    return widened(r, operands[0], sort_of_type(r, type));
  case MINUS_EXPR:
    return ccperm_formula_difference(r.store, a, value_of(r, operands[1]));
  case NEGATE_EXPR:
    return ccperm_formula_unary(r.store, CCPERM_OP_SCALE, UINT64_MAX, a);
  case BIT_NOT_EXPR:
    return ccperm_formula_binary(r.store, CCPERM_OP_XOR, 0, a,
                                 ccperm_formula_constant(r.store, a->sort, UINT64_MAX));
  case ABS_EXPR:
  case ABSU_EXPR:
    return sign_of(TREE_TYPE(operands[0])) ? ccperm_formula_unary(r.store, CCPERM_OP_ABS, 0, a) : a;
  default:
    return nullptr;
  }
}

static ccperm_formula pointer_operation(body_reader &r, tree_code code, tree type,
                                        const tree *operands) {
  ccperm_sort sort = sort_of_type(r, type);
  ccperm_formula a = value_of(r, operands[0]);
  bool is_as_wide = sort.kind != CCPERM_SORT_OTHER && sort.width == a->sort.width;
  switch (is_as_wide ? code : ERROR_MARK) {
  CASE_CONVERT:
    return sort.kind == CCPERM_SORT_POINTER ? a : number_of_pointer(r, operands[0]);
  case POINTER_PLUS_EXPR:
    return ccperm_formula_binary(r.store, CCPERM_OP_OFFSET, 0, a, value_of(r, operands[1]));
  case POINTER_DIFF_EXPR:
    if (ccperm_formula bytes = distance_in_loop(r, operands[0], operands[1], false))
      return bytes;
    a = number_of_pointer(r, operands[0]);
    return ccperm_formula_difference(r.store, a, number_of_pointer(r, operands[1]));
  case MIN_EXPR:
  case MAX_EXPR: {
    ccperm_formula b = value_of(r, operands[1]);
    unsigned wins = code == MIN_EXPR ? CCPERM_LESS : CCPERM_GREATER;
    return ccperm_formula_select(r.store, ccperm_formula_compare(r.store, wins, a, b), a, b);
  }
  default:
    return opaque_operation(r, code, type, operands);
  }
}

static ccperm_formula floating_operation(body_reader &r, tree_code code, tree type,
                                         const tree *operands) {
  const unsigned widest_exact_source = 32;
  tree source = TREE_TYPE(operands[0]);
  if (has_excess_precision(type) || has_excess_precision(source))
    return r.unknown;
  ccperm_formula values[] = {value_of(r, operands[0]),
                             operands[1] ? value_of(r, operands[1]) : nullptr};
  bool is_modelled = sort_of_type(r, type).kind == CCPERM_SORT_REAL;
  if (is_modelled && code == FLOAT_EXPR && TYPE_PRECISION(source) <= widest_exact_source)
    values[0] = widened(r, operands[0], ccperm_integer_sort(CCPERM_MAX_WIDTH));
  else
    is_modelled &= sort_of_type(r, source).kind == CCPERM_SORT_REAL;
  if (ccperm_formula value = is_modelled ? value_of_real_operation(r, code, type, values) : nullptr)
    return value;
  /* On complex and vector values, GCC may contract these or swap their operands in one statement
     and not in an identical one. Each statement therefore gets its own function. */
  bool varies = code == PLUS_EXPR || code == MINUS_EXPR || code == MULT_EXPR || code == RDIV_EXPR ||
                code == MIN_EXPR || code == MAX_EXPR;
  if (!varies)
    return opaque_operation(r, code, type, operands);
  return opaque(r, OPAQUE_CODE, ++r.fused_sums * MAX_TREE_CODES + ERROR_MARK, type, values, 2);
}

static bool are_integers(body_reader &r, tree type, const tree *operands) {
  for (unsigned i = 0; i < MAX_GIMPLE_OPERANDS && operands[i]; i++)
    if (sort_of_type(r, TREE_TYPE(operands[i])).kind != CCPERM_SORT_INTEGER)
      return false;
  return sort_of_type(r, type).kind == CCPERM_SORT_INTEGER;
}

ccperm_formula value_of_operation(body_reader &r, tree_code code, tree type, const tree *operands) {
  ccperm_sort sort = sort_of_type(r, type);
  if (code == COND_EXPR) {
    ccperm_formula condition = truth_of(r, operands[0]);
    ccperm_formula then = value_of(r, operands[1]);
    return ccperm_formula_select(r.store, condition, then, value_of(r, operands[2]));
  }
  if (TREE_CODE_CLASS(code) == tcc_comparison && sort.kind == CCPERM_SORT_INTEGER)
    return resized(r, truth_of_comparison(r, code, operands[0], operands[1]), sort, 0);
  if (FLOAT_TYPE_P(type) || FLOAT_TYPE_P(TREE_TYPE(operands[0])))
    return floating_operation(r, code, type, operands);
  if (sort_of_type(r, TREE_TYPE(operands[0])).kind == CCPERM_SORT_POINTER)
    return pointer_operation(r, code, type, operands);
  /* Equal integers may have been made from pointers to different objects. */
  if (POINTER_TYPE_P(type))
    return r.unknown;
  ccperm_formula value =
      are_integers(r, type, operands) ? integer_operation(r, code, type, operands) : nullptr;
  return value ? value : opaque_operation(r, code, type, operands);
}
