/* Normalises floating-point operators. Unless the store's rules allow more, it uses only identities
   that are exact in IEEE 754, apart from the sign and payload of a NaN. It never rounds, so it
   folds few constants. */
#include "store.h"

#include <string.h>

#define SIGN_BIT (UINT64_C(1) << 63)

_Static_assert(sizeof(double) == sizeof(uint64_t), "a real constant is held as a double's bits");

double ccperm_real_value(ccperm_formula constant) {
  double value = 0;
  memcpy(&value, &constant->detail, sizeof value);
  return value;
}

ccperm_formula ccperm_formula_real(ccperm_formulas *store, ccperm_sort sort, double value) {
  uint64_t bits = 0;
  memcpy(&bits, &value, sizeof bits);
  return ccperm_formula_constant(store, sort, bits);
}

static ccperm_formula negated_if(ccperm_formulas *store, bool negative, ccperm_formula x) {
  return negative ? ccperm_formula_unary(store, CCPERM_OP_REAL_NEGATE, 0, x) : x;
}

/* Removes a negation from *X, and returns whether there was one. */
static bool take_sign(ccperm_formulas *store, ccperm_formula *x) {
  bool negative =
      (*x)->op == CCPERM_OP_REAL_NEGATE || (ccperm_is_constant(*x) && ((*x)->detail & SIGN_BIT));
  *x = negated_if(store, negative, *x);
  return negative;
}

/* Makes the leading operand of the sum SHAPE positive, and returns whether that negated the sum.
   The values a - b and -(b - a) differ only in the sign of a zero. */
static bool orient_sum(ccperm_formulas *store, ccperm_shape *shape) {
  ccperm_formula leader = shape->operands[0];
  for (size_t i = 0; i < shape->count; i++) {
    ccperm_formula magnitude = ccperm_magnitude(store, shape->operands[i]);
    if (shape->op == CCPERM_OP_REAL_SUM && magnitude->id < leader->magnitude->id)
      leader = shape->operands[i];
  }
  for (ccperm_formula *x = shape->operands; x < shape->operands + shape->count; x++)
    *x = negated_if(store, (*x)->flipped != leader->flipped, (*x)->magnitude);
  if (shape->op == CCPERM_OP_REAL_SUM)
    ccperm_sort_operands(shape);
  return leader->flipped;
}

/* Replaces the first COUNT operands by their magnitudes, and returns whether that negated their
   product. */
static bool orient_factors(ccperm_formulas *store, ccperm_shape *shape, size_t count) {
  bool flipped = false;
  for (size_t i = 0; i < count; i++) {
    ccperm_formula x = shape->operands[i];
    shape->operands[i] = ccperm_magnitude(store, x);
    flipped ^= x->flipped;
  }
  return flipped;
}

static ccperm_formula find_magnitude(ccperm_formulas *store, ccperm_formula x, bool *flipped) {
  ccperm_formula operands[CCPERM_MAX_OPERANDS];
  memcpy(operands, x->operands, x->count * sizeof(ccperm_formula));
  ccperm_shape shape = {x->op, x->sort, x->detail, operands, x->count};
  if (take_sign(store, &x)) {
    ccperm_formula magnitude = ccperm_magnitude(store, x);
    *flipped = !x->flipped;
    return magnitude;
  }
  /* Rounding up or down treats a number and its negative differently. */
  if (!store->rules.default_environment || x->count == 0)
    return x;
  switch (x->op) {
  case CCPERM_OP_REAL_SUM:
  case CCPERM_OP_REAL_FUSED_SUM:
    *flipped = orient_sum(store, &shape);
    break;
  case CCPERM_OP_REAL_PRODUCT:
    *flipped = orient_factors(store, &shape, shape.count);
    ccperm_sort_operands(&shape);
    break;
  case CCPERM_OP_REAL_QUOTIENT:
    /* The divisor must keep its sign, since 1 / 0.0 and 1 / -0.0 are different infinities. */
    *flipped = orient_factors(store, &shape, 1);
    break;
  case CCPERM_OP_REAL_CONVERT:
    if (operands[0]->sort.kind == CCPERM_SORT_REAL) {
      *flipped = orient_factors(store, &shape, 1);
    } else {
      operands[0] = ccperm_canonical_sign(store, operands[0]);
      *flipped = operands[0] != x->operands[0];
    }
    break;
  default:
    return x;
  }
  return ccperm_intern(store, &shape);
}

ccperm_formula ccperm_magnitude(ccperm_formulas *store, ccperm_formula x) {
  if (!x->magnitude) {
    bool flipped = false;
    x->magnitude = find_magnitude(store, x, &flipped);
    x->flipped = flipped;
  }
  return x->magnitude;
}

static ccperm_formula normal_negation(ccperm_formulas *store, ccperm_shape *shape) {
  ccperm_formula x = shape->operands[0];
  if (ccperm_is_constant(x))
    return ccperm_formula_constant(store, x->sort, x->detail ^ SIGN_BIT);
  return x->op == CCPERM_OP_REAL_NEGATE ? x->operands[0] : ccperm_intern(store, shape);
}

static ccperm_formula normal_abs(ccperm_formulas *store, ccperm_shape *shape) {
  ccperm_formula x = shape->operands[0] = ccperm_magnitude(store, shape->operands[0]);
  return ccperm_is_constant(x) || x->op == CCPERM_OP_REAL_ABS ? x : ccperm_intern(store, shape);
}

/* Interns SHAPE, negated if NEGATIVE. If zeros have no sign, every formula can be written as its
   magnitude or the negative of that. */
static ccperm_formula finish(ccperm_formulas *store, const ccperm_shape *shape, bool negative) {
  ccperm_formula x = ccperm_intern(store, shape);
  if (!store->rules.unsigned_zeros)
    return negated_if(store, negative, x);
  ccperm_formula magnitude = ccperm_magnitude(store, x);
  return negated_if(store, negative != x->flipped, magnitude);
}

static bool flatten_sum(ccperm_formulas *store, ccperm_shape *shape) {
  for (size_t i = shape->count; i-- > 0;) {
    ccperm_formula inner = shape->operands[i];
    bool negative = take_sign(store, &inner);
    if (inner->op != CCPERM_OP_REAL_SUM)
      continue;
    ccperm_drop_operand(shape, i);
    if (shape->count + inner->count > CCPERM_MAX_OPERANDS)
      return false;
    for (size_t j = 0; j < inner->count; j++)
      shape->operands[shape->count++] = negated_if(store, negative, inner->operands[j]);
  }
  return true;
}

static void drop_each(ccperm_shape *shape, ccperm_formula neutral) {
  for (size_t i = shape->count; i-- > 0 && shape->count > 1;)
    if (shape->operands[i] == neutral)
      ccperm_drop_operand(shape, i);
}

static ccperm_formula normal_sum(ccperm_formulas *store, ccperm_shape *shape) {
  if (store->rules.associative && !flatten_sum(store, shape))
    return ccperm_give_up(store);
  ccperm_formula *operands = shape->operands;
  if (store->rules.default_environment) {
    drop_each(shape, ccperm_formula_constant(store, shape->sort, SIGN_BIT));
    if (shape->count == 1)
      return operands[0];
    if (store->rules.finite && shape->count == 2 && !operands[0]->has_unknown &&
        operands[0] == negated_if(store, true, operands[1]))
      return ccperm_formula_constant(store, shape->sort, 0);
  }
  ccperm_sort_operands(shape);
  return finish(store, shape, false);
}

static bool take_signs(ccperm_formulas *store, ccperm_shape *shape) {
  bool negative = false;
  for (size_t i = 0; i < shape->count; i++)
    negative ^= take_sign(store, &shape->operands[i]);
  return negative;
}

static ccperm_formula normal_product(ccperm_formulas *store, ccperm_shape *shape) {
  ccperm_formula *operands = shape->operands;
  if (!store->rules.default_environment) {
    ccperm_sort_operands(shape);
    return ccperm_intern(store, shape);
  }
  bool negative = take_signs(store, shape);
  if (store->rules.associative && !ccperm_flatten(shape))
    return ccperm_give_up(store);
  drop_each(shape, ccperm_formula_real(store, shape->sort, 1));
  if (shape->count == 1)
    return negated_if(store, negative, operands[0]);
  for (size_t i = 0; i < shape->count; i++)
    if (store->rules.finite && store->rules.unsigned_zeros && ccperm_has_bits(operands[i], 0))
      return operands[i];
  if (shape->count == 2 && operands[0] == operands[1])
    operands[0] = operands[1] = ccperm_magnitude(store, operands[0]);
  ccperm_sort_operands(shape);
  return finish(store, shape, negative);
}

static ccperm_formula normal_quotient(ccperm_formulas *store, ccperm_shape *shape) {
  if (!store->rules.default_environment)
    return ccperm_intern(store, shape);
  bool negative = take_signs(store, shape);
  if (shape->operands[1] == ccperm_formula_real(store, shape->sort, 1))
    return negated_if(store, negative, shape->operands[0]);
  return finish(store, shape, negative);
}

static ccperm_formula normal_conversion(ccperm_formulas *store, ccperm_shape *shape) {
  ccperm_formula x = shape->operands[0];
  if (ccperm_same_sort(x->sort, shape->sort))
    return x;
  if (ccperm_has_bits(x, 0))
    return ccperm_formula_constant(store, shape->sort, 0);
  return finish(store, shape, false);
}

ccperm_formula ccperm_normal_real(ccperm_formulas *store, ccperm_shape *shape) {
  switch (shape->op) {
  case CCPERM_OP_REAL_SUM:
    return normal_sum(store, shape);
  case CCPERM_OP_REAL_PRODUCT:
    return normal_product(store, shape);
  case CCPERM_OP_REAL_QUOTIENT:
    return normal_quotient(store, shape);
  case CCPERM_OP_REAL_NEGATE:
    return normal_negation(store, shape);
  case CCPERM_OP_REAL_ABS:
    return normal_abs(store, shape);
  case CCPERM_OP_REAL_CONVERT:
    return normal_conversion(store, shape);
  default:
    return finish(store, shape, false);
  }
}
