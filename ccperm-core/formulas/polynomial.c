/* Normalises integer sums and products as polynomials modulo a power of two. The operands of a sum
   are sorted monomials, each under a SCALE unless its coefficient is 1. The operands of a product
   are its sorted factors. */
#include "store.h"

typedef struct {
  ccperm_formula monomial;
  uint64_t coefficient;
} term;

typedef struct {
  ccperm_sort sort;
  uint64_t constant;
  size_t count;
  bool failed;
  term terms[CCPERM_MAX_OPERANDS];
} polynomial;

static void start(polynomial *p, ccperm_sort sort) {
  p->sort = sort;
  p->constant = 0;
  p->count = 0;
  p->failed = false;
}

static void add_term(polynomial *p, ccperm_formula monomial, uint64_t coefficient) {
  size_t at = p->count;
  while (at > 0 && p->terms[at - 1].monomial->id > monomial->id)
    at--;
  if (at > 0 && p->terms[at - 1].monomial == monomial) {
    p->terms[at - 1].coefficient += coefficient;
  } else if (p->count == CCPERM_MAX_OPERANDS) {
    p->failed = true;
  } else {
    for (size_t i = p->count++; i > at; i--)
      p->terms[i] = p->terms[i - 1];
    p->terms[at] = (term){monomial, coefficient};
  }
}

/* Returns Y if X is ~Y, and otherwise null. */
static ccperm_formula complemented(ccperm_formula x) {
  if (x->op == CCPERM_OP_XOR && x->count == 2)
    for (size_t i = 0; i < 2; i++)
      if (ccperm_has_bits(x->operands[i], ccperm_all_ones(x->sort)))
        return x->operands[1 - i];
  return NULL;
}

static void add(polynomial *p, ccperm_formula x, uint64_t factor) {
  if (x->has_unknown) {
    p->failed = true;
  } else if (ccperm_is_constant(x) || x->op == CCPERM_OP_SUM) {
    p->constant += x->detail * factor;
    for (size_t i = 0; i < x->count; i++)
      add(p, x->operands[i], factor);
  } else if (x->op == CCPERM_OP_SCALE) {
    add(p, x->operands[0], x->detail * factor);
  } else if (complemented(x)) {
    p->constant -= factor;
    add(p, complemented(x), -factor);
  } else {
    add_term(p, x, factor);
  }
}

static ccperm_formula finish(ccperm_formulas *store, const polynomial *p) {
  if (p->failed)
    return ccperm_give_up(store);
  uint64_t ones = ccperm_all_ones(p->sort);
  ccperm_formula operands[CCPERM_MAX_OPERANDS];
  ccperm_expression sum = {CCPERM_OP_SUM, p->sort, p->constant & ones, operands, 0};
  for (size_t i = 0; i < p->count; i++) {
    ccperm_formula monomial = p->terms[i].monomial;
    ccperm_expression scale = {CCPERM_OP_SCALE, p->sort, p->terms[i].coefficient & ones, &monomial,
                               1};
    if (scale.detail)
      operands[sum.count++] = scale.detail == 1 ? monomial : ccperm_intern(store, &scale);
  }
  if (sum.count == 0)
    return ccperm_formula_constant(store, p->sort, sum.detail);
  if (sum.count == 1 && sum.detail == 0)
    return operands[0];
  if (sum.count == 1 && sum.detail == ones && operands[0]->op == CCPERM_OP_SCALE &&
      operands[0]->detail == ones)
    return ccperm_formula_binary(store, CCPERM_OP_XOR, 0, operands[0]->operands[0],
                                 ccperm_formula_constant(store, p->sort, ones));
  return ccperm_intern(store, &sum);
}

static size_t degree(ccperm_formula monomial) {
  return monomial->op == CCPERM_OP_PRODUCT ? monomial->count : 1;
}

static ccperm_formula multiply_monomials(ccperm_formulas *store, ccperm_formula a,
                                         ccperm_formula b) {
  ccperm_formula factors[CCPERM_MAX_OPERANDS] = {a, b};
  ccperm_expression product = {CCPERM_OP_PRODUCT, a->sort, 0, factors, 2};
  if (!ccperm_formulas_step(store))
    return store->unknown;
  if (degree(a) + degree(b) <= CCPERM_MAX_MONOMIAL_DEGREE)
    ccperm_flatten(&product);
  ccperm_sort_operands(&product);
  return ccperm_intern(store, &product);
}

ccperm_formula ccperm_canonical_sign(ccperm_formulas *store, ccperm_formula x) {
  ccperm_formula negative = ccperm_formula_unary(store, CCPERM_OP_SCALE, UINT64_MAX, x);
  return negative->id < x->id ? negative : x;
}

static ccperm_formula multiply(ccperm_formulas *store, ccperm_formula a, ccperm_formula b) {
  if (a->has_unknown || b->has_unknown)
    return store->unknown;
  polynomial left;
  polynomial right;
  polynomial product;
  start(&left, a->sort);
  start(&right, a->sort);
  start(&product, a->sort);
  add(&left, a, 1);
  add(&right, b, 1);
  if (left.failed || right.failed)
    return ccperm_give_up(store);
  if (left.count * right.count > CCPERM_MAX_EXPANDED_TERMS) {
    ccperm_formula x = ccperm_canonical_sign(store, a);
    ccperm_formula y = ccperm_canonical_sign(store, b);
    add(&product, multiply_monomials(store, x, y), (x == a) == (y == b) ? 1 : UINT64_MAX);
    return finish(store, &product);
  }
  add(&product, b, left.constant);
  for (size_t i = 0; i < left.count; i++) {
    term x = left.terms[i];
    add_term(&product, x.monomial, x.coefficient * right.constant);
    for (size_t j = 0; j < right.count; j++)
      add(&product, multiply_monomials(store, x.monomial, right.terms[j].monomial),
          x.coefficient * right.terms[j].coefficient);
  }
  return finish(store, &product);
}

ccperm_formula ccperm_normal_polynomial(ccperm_formulas *store, ccperm_expression *expr) {
  if (expr->op == CCPERM_OP_PRODUCT) {
    ccperm_formula product = expr->operands[0];
    for (size_t i = 1; i < expr->count; i++)
      product = multiply(store, product, expr->operands[i]);
    return product;
  }
  polynomial sum;
  start(&sum, expr->sort);
  if (expr->op == CCPERM_OP_SUM)
    sum.constant = expr->detail;
  for (size_t i = 0; i < expr->count; i++)
    add(&sum, expr->operands[i], expr->op == CCPERM_OP_SCALE ? expr->detail : 1);
  return finish(store, &sum);
}
