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

/* Makes the leading operand of the sum EXPR positive, and returns whether that negated the sum.
   The values a - b and -(b - a) differ only in the sign of a zero. */
static bool orient_sum(ccperm_formulas *store, ccperm_expression *expr) {
  ccperm_formula leader = expr->operands[0];
  for (size_t i = 0; i < expr->count; i++) {
    ccperm_formula magnitude = ccperm_magnitude(store, expr->operands[i]);
    if (expr->op == CCPERM_OP_REAL_SUM && magnitude->id < leader->magnitude->id)
      leader = expr->operands[i];
  }
  for (ccperm_formula *x = expr->operands; x < expr->operands + expr->count; x++)
    *x = negated_if(store, (*x)->flipped != leader->flipped, (*x)->magnitude);
  if (expr->op == CCPERM_OP_REAL_SUM)
    ccperm_sort_operands(expr);
  return leader->flipped;
}

/* Replaces the first COUNT operands by their magnitudes, and returns whether that negated their
   product. */
static bool orient_factors(ccperm_formulas *store, ccperm_expression *expr, size_t count) {
  bool flipped = false;
  for (size_t i = 0; i < count; i++) {
    ccperm_formula x = expr->operands[i];
    expr->operands[i] = ccperm_magnitude(store, x);
    flipped ^= x->flipped;
  }
  return flipped;
}

static ccperm_formula find_magnitude(ccperm_formulas *store, ccperm_formula x, bool *flipped) {
  ccperm_formula operands[CCPERM_MAX_OPERANDS];
  memcpy(operands, x->operands, x->count * sizeof(ccperm_formula));
  ccperm_expression expr = {x->op, x->sort, x->detail, operands, x->count};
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
    *flipped = orient_sum(store, &expr);
    break;
  case CCPERM_OP_REAL_PRODUCT:
    *flipped = orient_factors(store, &expr, expr.count);
    ccperm_sort_operands(&expr);
    break;
  case CCPERM_OP_REAL_QUOTIENT:
    /* The divisor must keep its sign, since 1 / 0.0 and 1 / -0.0 are different infinities. */
    *flipped = orient_factors(store, &expr, 1);
    break;
  case CCPERM_OP_REAL_CONVERT:
    if (operands[0]->sort.kind == CCPERM_SORT_REAL) {
      *flipped = orient_factors(store, &expr, 1);
    } else {
      operands[0] = ccperm_canonical_sign(store, operands[0]);
      *flipped = operands[0] != x->operands[0];
    }
    break;
  default:
    return x;
  }
  return ccperm_intern(store, &expr);
}

ccperm_formula ccperm_magnitude(ccperm_formulas *store, ccperm_formula x) {
  if (!x->magnitude) {
    bool flipped = false;
    x->magnitude = find_magnitude(store, x, &flipped);
    x->flipped = flipped;
  }
  return x->magnitude;
}

static ccperm_formula normal_negation(ccperm_formulas *store, ccperm_expression *expr) {
  ccperm_formula x = expr->operands[0];
  if (ccperm_is_constant(x))
    return ccperm_formula_constant(store, x->sort, x->detail ^ SIGN_BIT);
  return x->op == CCPERM_OP_REAL_NEGATE ? x->operands[0] : ccperm_intern(store, expr);
}

static ccperm_formula normal_abs(ccperm_formulas *store, ccperm_expression *expr) {
  ccperm_formula x = expr->operands[0] = ccperm_magnitude(store, expr->operands[0]);
  return ccperm_is_constant(x) || x->op == CCPERM_OP_REAL_ABS ? x : ccperm_intern(store, expr);
}

/* Interns EXPR, negated if NEGATIVE. If zeros have no sign, every formula can be written as its
   magnitude or the negative of that. */
static ccperm_formula finish(ccperm_formulas *store, const ccperm_expression *expr, bool negative) {
  ccperm_formula x = ccperm_intern(store, expr);
  if (!store->rules.unsigned_zeros)
    return negated_if(store, negative, x);
  ccperm_formula magnitude = ccperm_magnitude(store, x);
  return negated_if(store, negative != x->flipped, magnitude);
}

static bool flatten_sum(ccperm_formulas *store, ccperm_expression *expr) {
  for (size_t i = expr->count; i-- > 0;) {
    ccperm_formula inner = expr->operands[i];
    bool negative = take_sign(store, &inner);
    if (inner->op != CCPERM_OP_REAL_SUM)
      continue;
    ccperm_drop_operand(expr, i);
    if (expr->count + inner->count > CCPERM_MAX_OPERANDS)
      return false;
    for (size_t j = 0; j < inner->count; j++)
      expr->operands[expr->count++] = negated_if(store, negative, inner->operands[j]);
  }
  return true;
}

static void drop_each(ccperm_expression *expr, ccperm_formula neutral) {
  for (size_t i = expr->count; i-- > 0 && expr->count > 1;)
    if (expr->operands[i] == neutral)
      ccperm_drop_operand(expr, i);
}

static ccperm_formula normal_sum(ccperm_formulas *store, ccperm_expression *expr) {
  if (store->rules.associative && !flatten_sum(store, expr))
    return ccperm_give_up(store);
  ccperm_formula *operands = expr->operands;
  if (store->rules.default_environment) {
    drop_each(expr, ccperm_formula_constant(store, expr->sort, SIGN_BIT));
    if (expr->count == 1)
      return operands[0];
    if (store->rules.finite && expr->count == 2 && !operands[0]->has_unknown &&
        operands[0] == negated_if(store, true, operands[1]))
      return ccperm_formula_constant(store, expr->sort, 0);
  }
  ccperm_sort_operands(expr);
  return finish(store, expr, false);
}

static bool take_signs(ccperm_formulas *store, ccperm_expression *expr) {
  bool negative = false;
  for (size_t i = 0; i < expr->count; i++)
    negative ^= take_sign(store, &expr->operands[i]);
  return negative;
}

/* X with its factor FROM replaced by TO, or null if X is not FROM or a product of it. */
static ccperm_formula replace_factor(ccperm_formulas *store, ccperm_formula x, ccperm_formula from,
                                     ccperm_formula to) {
  if (x == from)
    return to;
  if (x->op != CCPERM_OP_REAL_PRODUCT || x->count != 2)
    return NULL;
  for (size_t i = 0; i < 2; i++)
    if (x->operands[i] == from)
      return ccperm_formula_binary(store, CCPERM_OP_REAL_PRODUCT, 0, x->operands[1 - i], to);
  return NULL;
}

/* Neither d * d nor w * d * d depends on the sign of d, so d can be replaced by its magnitude. */
static void drop_sign_of_square(ccperm_formulas *store, ccperm_formula *factors) {
  for (size_t i = 0; i < 2; i++) {
    ccperm_formula d = factors[i];
    ccperm_formula other = factors[1 - i];
    if (d->has_unknown || (other != d && other->op != CCPERM_OP_REAL_PRODUCT))
      continue;
    ccperm_formula magnitude = ccperm_magnitude(store, d);
    ccperm_formula rest = magnitude == d ? NULL : replace_factor(store, other, d, magnitude);
    if (rest) {
      factors[i] = magnitude;
      factors[1 - i] = rest;
      return;
    }
  }
}

static ccperm_formula normal_product(ccperm_formulas *store, ccperm_expression *expr) {
  ccperm_formula *operands = expr->operands;
  if (!store->rules.default_environment) {
    ccperm_sort_operands(expr);
    return ccperm_intern(store, expr);
  }
  bool negative = take_signs(store, expr);
  if (store->rules.associative && !ccperm_flatten(expr))
    return ccperm_give_up(store);
  drop_each(expr, ccperm_formula_real(store, expr->sort, 1));
  if (expr->count == 1)
    return negated_if(store, negative, operands[0]);
  for (size_t i = 0; i < expr->count; i++)
    if (store->rules.finite && store->rules.unsigned_zeros && ccperm_has_bits(operands[i], 0))
      return operands[i];
  if (expr->count == 2)
    drop_sign_of_square(store, operands);
  ccperm_sort_operands(expr);
  return finish(store, expr, negative);
}

static ccperm_formula normal_quotient(ccperm_formulas *store, ccperm_expression *expr) {
  if (!store->rules.default_environment)
    return ccperm_intern(store, expr);
  bool negative = take_signs(store, expr);
  if (expr->operands[1] == ccperm_formula_real(store, expr->sort, 1))
    return negated_if(store, negative, expr->operands[0]);
  return finish(store, expr, negative);
}

static ccperm_formula normal_conversion(ccperm_formulas *store, ccperm_expression *expr) {
  ccperm_formula x = expr->operands[0];
  if (ccperm_same_sort(x->sort, expr->sort))
    return x;
  if (ccperm_has_bits(x, 0))
    return ccperm_formula_constant(store, expr->sort, 0);
  return finish(store, expr, false);
}

ccperm_formula ccperm_normal_real(ccperm_formulas *store, ccperm_expression *expr) {
  switch (expr->op) {
  case CCPERM_OP_REAL_SUM:
    return normal_sum(store, expr);
  case CCPERM_OP_REAL_PRODUCT:
    return normal_product(store, expr);
  case CCPERM_OP_REAL_QUOTIENT:
    return normal_quotient(store, expr);
  case CCPERM_OP_REAL_NEGATE:
    return normal_negation(store, expr);
  case CCPERM_OP_REAL_ABS:
    return normal_abs(store, expr);
  case CCPERM_OP_REAL_CONVERT:
    return normal_conversion(store, expr);
  default:
    return finish(store, expr, false);
  }
}
