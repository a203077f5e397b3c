/* Normalises the integer operators that are not polynomial: changes of width, division, shifts and
   absolute values. */
#include "order.h"

static ccperm_formula resize(ccperm_formulas *store, ccperm_formula x, ccperm_sort sort,
                             uint64_t sign) {
  return ccperm_formula_make(store, CCPERM_OP_RESIZE, sort, sign, &x, 1);
}

/* Pushes a truncation into sums, products and bitwise operations, whose low bits depend only on the
   low bits of their operands. */
static ccperm_formula normal_truncation(ccperm_formulas *store, ccperm_shape *shape) {
  ccperm_formula x = shape->operands[0];
  if (x->op == CCPERM_OP_RESIZE)
    return resize(store, x->operands[0], shape->sort, x->detail);
  if (x->op == CCPERM_OP_SUM || x->op == CCPERM_OP_SCALE || x->op == CCPERM_OP_PRODUCT ||
      ccperm_is_bitwise(x)) {
    for (size_t i = 0; i < x->count; i++)
      shape->operands[i] = resize(store, x->operands[i], shape->sort, 0);
    return ccperm_formula_make(store, x->op, shape->sort, x->detail, shape->operands, x->count);
  }
  shape->detail = 0;
  return ccperm_intern(store, shape);
}

static ccperm_formula normal_resize(ccperm_formulas *store, ccperm_shape *shape) {
  ccperm_formula x = shape->operands[0];
  if (x->sort.width == shape->sort.width)
    return x;
  if (ccperm_is_constant(x))
    return ccperm_formula_constant(store, shape->sort, ccperm_extended(x, shape->detail));
  if (x->sort.width > shape->sort.width)
    return normal_truncation(store, shape);
  if (ccperm_is_extension(x) && (shape->detail || !x->detail))
    return resize(store, x->operands[0], shape->sort, x->detail);
  return ccperm_intern(store, shape);
}

static ccperm_formula normal_abs(ccperm_formulas *store, ccperm_shape *shape) {
  ccperm_formula x = shape->operands[0];
  ccperm_formula zero = ccperm_formula_constant(store, x->sort, 0);
  unsigned relations = ccperm_relations(store, x, zero, true);
  if (!(relations & CCPERM_LESS))
    return x;
  if (!(relations & CCPERM_GREATER))
    return ccperm_formula_difference(store, zero, x);
  x = shape->operands[0] = ccperm_canonical_sign(store, x);
  if (x->op == CCPERM_OP_ABS || (ccperm_is_extension(x) && !x->detail))
    return x;
  return ccperm_intern(store, shape);
}

static uint64_t negated_if(bool negative, uint64_t value) {
  return negative ? -value : value;
}

/* Division by zero is undefined in the program, so 0 / 0 is free to be 0 here. */
static ccperm_formula normal_division(ccperm_formulas *store, ccperm_shape *shape) {
  ccperm_formula a = shape->operands[0];
  ccperm_formula b = shape->operands[1];
  bool is_quotient = shape->op == CCPERM_OP_QUOTIENT;
  if (ccperm_has_bits(a, 0))
    return a;
  if (ccperm_is_constant(b) && ccperm_extended(b, shape->detail) == 1)
    return is_quotient ? a : ccperm_formula_constant(store, shape->sort, 0);
  if (ccperm_is_constant(a) && ccperm_is_constant(b) && b->detail) {
    uint64_t sign = shape->detail ? ccperm_sign_bit(shape->sort) : 0;
    bool a_negative = a->detail & sign;
    bool b_negative = b->detail & sign;
    uint64_t x = negated_if(a_negative, ccperm_extended(a, sign));
    uint64_t y = negated_if(b_negative, ccperm_extended(b, sign));
    return ccperm_formula_constant(store, shape->sort,
                                   is_quotient ? negated_if(a_negative != b_negative, x / y)
                                               : negated_if(a_negative, x % y));
  }
  if (!is_quotient && a == b)
    return ccperm_formula_constant(store, shape->sort, 0);
  if (!is_quotient && a->op == shape->op && a->detail == shape->detail && a->operands[1] == b)
    return a;
  return ccperm_intern(store, shape);
}

static ccperm_formula normal_shift(ccperm_formulas *store, ccperm_shape *shape) {
  ccperm_formula x = shape->operands[0];
  ccperm_formula count = shape->operands[1];
  if (ccperm_has_bits(x, 0) || ccperm_has_bits(count, 0))
    return x;
  if (!ccperm_is_constant(count) || count->detail >= x->sort.width)
    return ccperm_intern(store, shape);
  if (shape->op == CCPERM_OP_SHIFT_LEFT)
    return ccperm_formula_unary(store, CCPERM_OP_SCALE, UINT64_C(1) << count->detail, x);
  if (!ccperm_is_constant(x))
    return ccperm_intern(store, shape);
  uint64_t fill = shape->detail && (x->detail & ccperm_sign_bit(x->sort)) ? UINT64_MAX : 0;
  return ccperm_formula_constant(store, x->sort,
                                 ((ccperm_extended(x, fill) ^ fill) >> count->detail) ^ fill);
}

ccperm_formula ccperm_normal_integer(ccperm_formulas *store, ccperm_shape *shape) {
  switch (shape->op) {
  case CCPERM_OP_RESIZE:
    return normal_resize(store, shape);
  case CCPERM_OP_ABS:
    return normal_abs(store, shape);
  case CCPERM_OP_QUOTIENT:
  case CCPERM_OP_REMAINDER:
    return normal_division(store, shape);
  default:
    return normal_shift(store, shape);
  }
}
