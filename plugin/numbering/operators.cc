/* GIMPLE's operators as symbols with laws, so that the closure simplifies them when their operands
   are found equal later. */
#include "state.h"

namespace {
enum law_constant { NO_CONSTANT, ZERO, ONE, MINUS_ONE };

struct operator_law {
  tree_code code;
  ccperm_law_kind kind;
  law_constant constant;
};
} // namespace

/* For a commutative operator, the closure applies each law on both sides. */
static const operator_law integer_laws[] = {
    {PLUS_EXPR, CCPERM_LAW_RIGHT_UNIT, ZERO},
    {MINUS_EXPR, CCPERM_LAW_RIGHT_UNIT, ZERO},
    {MINUS_EXPR, CCPERM_LAW_NILPOTENT, ZERO},
    {MULT_EXPR, CCPERM_LAW_RIGHT_UNIT, ONE},
    {MULT_EXPR, CCPERM_LAW_RIGHT_ABSORBING, ZERO},
    {BIT_AND_EXPR, CCPERM_LAW_IDEMPOTENT, NO_CONSTANT},
    {BIT_AND_EXPR, CCPERM_LAW_RIGHT_UNIT, MINUS_ONE},
    {BIT_AND_EXPR, CCPERM_LAW_RIGHT_ABSORBING, ZERO},
    {BIT_IOR_EXPR, CCPERM_LAW_IDEMPOTENT, NO_CONSTANT},
    {BIT_IOR_EXPR, CCPERM_LAW_RIGHT_UNIT, ZERO},
    {BIT_IOR_EXPR, CCPERM_LAW_RIGHT_ABSORBING, MINUS_ONE},
    {BIT_XOR_EXPR, CCPERM_LAW_NILPOTENT, ZERO},
    {BIT_XOR_EXPR, CCPERM_LAW_RIGHT_UNIT, ZERO},
    {MIN_EXPR, CCPERM_LAW_IDEMPOTENT, NO_CONSTANT},
    {MAX_EXPR, CCPERM_LAW_IDEMPOTENT, NO_CONSTANT},
    {NEGATE_EXPR, CCPERM_LAW_INVOLUTION, NO_CONSTANT},
    {BIT_NOT_EXPR, CCPERM_LAW_INVOLUTION, NO_CONSTANT},
    {ABS_EXPR, CCPERM_LAW_PROJECTION, NO_CONSTANT},
};

static ccperm_term term_of_law_constant(numbering &n, law_constant constant, tree type) {
  if (constant == NO_CONSTANT)
    return CCPERM_NO_TERM;
  return constant_term(n, build_int_cst(type, constant == ZERO ? 0 : constant == ONE ? 1 : -1));
}

/* What CODE gives on two equal operands, or null where a NaN would give something else. */
static tree comparison_with_itself(tree_code code, tree type, tree operand_type) {
  bool holds = code == EQ_EXPR || code == LE_EXPR;
  bool known = code == LT_EXPR || ((holds || code == NE_EXPR) && !HONOR_NANS(operand_type));
  return known && INTEGRAL_TYPE_P(type) ? constant_boolean_node(holds, type) : NULL_TREE;
}

static void collect_operator_laws(numbering &n, const symbol_info &key, vec<ccperm_law> &laws) {
  tree_code code = (tree_code)key.number;
  if (TREE_CODE_CLASS(code) == tcc_comparison) {
    if (tree result = comparison_with_itself(code, key.type, key.detail))
      laws.safe_push({CCPERM_LAW_NILPOTENT, 0, 1, constant_term(n, result)});
  } else if (code == POINTER_PLUS_EXPR) {
    laws.safe_push({CCPERM_LAW_RIGHT_UNIT, 0, 1, constant_term(n, size_zero_node)});
  } else if (code == COND_EXPR) {
    laws.safe_push({CCPERM_LAW_IDEMPOTENT, 1, 2, CCPERM_NO_TERM});
    if (key.detail && TREE_CODE(key.detail) == BOOLEAN_TYPE) {
      laws.safe_push({CCPERM_LAW_LEFT_UNIT, 0, 1, term_of_law_constant(n, ONE, key.detail)});
      laws.safe_push({CCPERM_LAW_LEFT_UNIT, 0, 2, term_of_law_constant(n, ZERO, key.detail)});
    }
  } else if (INTEGRAL_TYPE_P(key.type)) {
    for (const operator_law &law : integer_laws)
      if (law.code == code)
        laws.safe_push({law.kind, 0, 1, term_of_law_constant(n, law.constant, key.type)});
  }
}

static const ccperm_group *operator_group(tree_code code, tree type) {
  /* On NaNs and on two zeros, the result of MIN_EXPR and MAX_EXPR depends on the order. */
  if ((code == MIN_EXPR || code == MAX_EXPR) && (HONOR_NANS(type) || HONOR_SIGNED_ZEROS(type)))
    return nullptr;
  return commutative_tree_code(code) ? swap_group() : nullptr;
}

ccperm_term plain_operation(numbering &n, tree_code code, tree type, const ccperm_term *operands,
                            unsigned count) {
  tree operand_type = count ? n.terms[operands[0]].type : NULL_TREE;
  if (flag_rounding_math && FLOAT_TYPE_P(type))
    return new_leaf(n, type, NULL_TREE, n.current_block);
  const symbol_info key = {SYMBOL_OPERATOR, count, representative_type(n, type),
                           operand_type,    code,  nullptr};
  ccperm_symbol symbol = find_symbol(n, key);
  if (symbol == CCPERM_NO_SYMBOL) {
    auto_vec<ccperm_law, 4> laws;
    collect_operator_laws(n, key, laws);
    symbol = declare_symbol(n, key, operator_group(code, type), laws);
  }
  return apply_symbol(n, symbol, operands);
}

tree evaluate_operation(numbering &n, tree_code code, tree type, const ccperm_term *operands,
                        unsigned count) {
  tree_code_class kind = TREE_CODE_CLASS(code);
  if (kind != tcc_unary && kind != tcc_binary && kind != tcc_comparison)
    return NULL_TREE;
  tree first = constant_of(n, operands[0]);
  tree last = first ? constant_of(n, operands[count - 1]) : NULL_TREE;
  if (!last)
    return NULL_TREE;
  tree value = count == 1 ? const_unop(code, type, first) : const_binop(code, type, first, last);
  return value && CONSTANT_CLASS_P(value) && !TREE_OVERFLOW(value) ? value : NULL_TREE;
}

bool is_operation(const numbering &n, ccperm_term term, tree_code code) {
  const symbol_info symbol = symbol_of(n, term);
  return symbol.kind == SYMBOL_OPERATOR && symbol.number == code;
}
