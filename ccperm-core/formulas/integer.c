/* Normalises the integer operators that are not polynomial: changes of width, division, shifts and
   absolute values. */
#include "order.h"

static ccperm_formula resize(ccperm_formulas *store, ccperm_formula x, ccperm_sort sort,
                             uint64_t sign) {
  return ccperm_formula_make(store, CCPERM_OP_RESIZE, sort, sign, &x, 1);
}

/* Pushes a truncation into sums, products and bitwise operations, whose low bits depend only on the
   low bits of their operands. */
static ccperm_formula normal_truncation(ccperm_formulas *store, ccperm_expression *expr) {
  ccperm_formula x = expr->operands[0];
  if (x->op == CCPERM_OP_RESIZE)
    return resize(store, x->operands[0], expr->sort, x->detail);
  if (x->op == CCPERM_OP_SUM || x->op == CCPERM_OP_SCALE || x->op == CCPERM_OP_PRODUCT ||
      ccperm_is_bitwise(x)) {
    for (size_t i = 0; i < x->count; i++)
      expr->operands[i] = resize(store, x->operands[i], expr->sort, 0);
    return ccperm_formula_make(store, x->op, expr->sort, x->detail, expr->operands, x->count);
  }
  expr->detail = 0;
  return ccperm_intern(store, expr);
}

static ccperm_formula normal_resize(ccperm_formulas *store, ccperm_expression *expr) {
  ccperm_formula x = expr->operands[0];
  if (x->sort.width == expr->sort.width)
    return x;
  if (ccperm_is_constant(x))
    return ccperm_formula_constant(store, expr->sort, ccperm_extended(x, expr->detail));
  if (x->sort.width > expr->sort.width)
    return normal_truncation(store, expr);
  if (ccperm_is_extension(x) && (expr->detail || !x->detail))
    return resize(store, x->operands[0], expr->sort, x->detail);
  return ccperm_intern(store, expr);
}

static ccperm_formula normal_abs(ccperm_formulas *store, ccperm_expression *expr) {
  ccperm_formula x = expr->operands[0];
  ccperm_formula zero = ccperm_formula_constant(store, x->sort, 0);
  unsigned relations = ccperm_relations(store, x, zero, true);
  if (!(relations & CCPERM_LESS))
    return x;
  if (!(relations & CCPERM_GREATER))
    return ccperm_formula_difference(store, zero, x);
  x = expr->operands[0] = ccperm_canonical_sign(store, x);
  if (x->op == CCPERM_OP_ABS || (ccperm_is_extension(x) && !x->detail))
    return x;
  return ccperm_intern(store, expr);
}

static uint64_t negated_if(bool negative, uint64_t value) {
  return negative ? -value : value;
}

/* Division by zero is undefined in the program, so 0 / 0 is free to be 0 here. */
static ccperm_formula normal_division(ccperm_formulas *store, ccperm_expression *expr) {
  ccperm_formula a = expr->operands[0];
  ccperm_formula b = expr->operands[1];
  bool is_quotient = expr->op == CCPERM_OP_QUOTIENT;
  if (ccperm_has_bits(a, 0))
    return a;
  if (ccperm_is_constant(b) && ccperm_extended(b, expr->detail) == 1)
    return is_quotient ? a : ccperm_formula_constant(store, expr->sort, 0);
  if (ccperm_is_constant(a) && ccperm_is_constant(b) && b->detail) {
    uint64_t sign = expr->detail ? ccperm_sign_bit(expr->sort) : 0;
    bool a_negative = a->detail & sign;
    bool b_negative = b->detail & sign;
    uint64_t x = negated_if(a_negative, ccperm_extended(a, sign));
    uint64_t y = negated_if(b_negative, ccperm_extended(b, sign));
    return ccperm_formula_constant(store, expr->sort,
                                   is_quotient ? negated_if(a_negative != b_negative, x / y)
                                               : negated_if(a_negative, x % y));
  }
  if (!is_quotient && a == b)
    return ccperm_formula_constant(store, expr->sort, 0);
  if (!is_quotient && a->op == expr->op && a->detail == expr->detail && a->operands[1] == b)
    return a;
  return ccperm_intern(store, expr);
}

static ccperm_formula normal_shift(ccperm_formulas *store, ccperm_expression *expr) {
  ccperm_formula x = expr->operands[0];
  ccperm_formula count = expr->operands[1];
  if (ccperm_has_bits(x, 0) || ccperm_has_bits(count, 0))
    return x;
  if (!ccperm_is_constant(count) || count->detail >= x->sort.width)
    return ccperm_intern(store, expr);
  if (expr->op == CCPERM_OP_SHIFT_LEFT)
    return ccperm_formula_unary(store, CCPERM_OP_SCALE, UINT64_C(1) << count->detail, x);
  if (!ccperm_is_constant(x))
    return ccperm_intern(store, expr);
  uint64_t fill = expr->detail && (x->detail & ccperm_sign_bit(x->sort)) ? UINT64_MAX : 0;
  return ccperm_formula_constant(store, x->sort,
                                 ((ccperm_extended(x, fill) ^ fill) >> count->detail) ^ fill);
}

ccperm_formula ccperm_normal_integer(ccperm_formulas *store, ccperm_expression *expr) {
  switch (expr->op) {
  case CCPERM_OP_RESIZE:
    return normal_resize(store, expr);
  case CCPERM_OP_ABS:
    return normal_abs(store, expr);
  case CCPERM_OP_QUOTIENT:
  case CCPERM_OP_REMAINDER:
    return normal_division(store, expr);
  default:
    return normal_shift(store, expr);
  }
}
