/* What the files that normalise formulas share. */
#ifndef CCPERM_FORMULA_STORE_H
#define CCPERM_FORMULA_STORE_H

#include "formula.h"
#include "vector.h"

#include <hashtab.h>
#include <libiberty.h>

typedef struct ccperm_facts ccperm_facts;

typedef struct {
  ccperm_law law;
  ccperm_formula constant;
} ccperm_callee_law;

typedef struct {
  const ccperm_group *group;
  VECTOR(ccperm_callee_law) laws; /* wherever the group moves them */
} ccperm_callee;

struct ccperm_formulas {
  ccperm_real_rules rules;
  htab_t nodes;
  ccperm_formula unknown;
  VECTOR(ccperm_callee) callees;
  const ccperm_facts *facts; /* what the case in hand assumes, or null */
  uint32_t rewritings;
  uint64_t steps, budget;
  bool gave_up;
};

/* A request for a formula. The operands are the normaliser's to change, and have room for
   CCPERM_MAX_OPERANDS. None of them has an unknown in it. */
typedef struct {
  ccperm_operator op;
  ccperm_sort sort;
  uint64_t detail;
  ccperm_formula *operands;
  size_t count;
} ccperm_shape;

/* The formula of just this SHAPE. */
ccperm_formula ccperm_intern(ccperm_formulas *store, const ccperm_shape *shape);
/* The unknown formula, for one that has outgrown a limit. */
ccperm_formula ccperm_give_up(ccperm_formulas *store);

void ccperm_sort_operands(ccperm_shape *shape);
/* Replaces each operand that has SHAPE's own operator and detail by its operands. False if they do
   not fit. */
bool ccperm_flatten(ccperm_shape *shape);
void ccperm_drop_operand(ccperm_shape *shape, size_t index);

ccperm_formula ccperm_normal_polynomial(ccperm_formulas *store, ccperm_shape *shape);
ccperm_formula ccperm_normal_integer(ccperm_formulas *store, ccperm_shape *shape);
ccperm_formula ccperm_normal_bits(ccperm_formulas *store, ccperm_shape *shape);
ccperm_formula ccperm_normal_comparison(ccperm_formulas *store, ccperm_shape *shape);
ccperm_formula ccperm_normal_extreme(ccperm_formulas *store, ccperm_shape *shape);
ccperm_formula ccperm_normal_real(ccperm_formulas *store, ccperm_shape *shape);
ccperm_formula ccperm_normal_call(ccperm_formulas *store, ccperm_shape *shape);

/* The one of the integers X and -X that stands for both. */
ccperm_formula ccperm_either_sign(ccperm_formulas *store, ccperm_formula x);
/* Fills in the magnitude of the real X, and returns it. */
ccperm_formula ccperm_magnitude(ccperm_formulas *store, ccperm_formula x);
double ccperm_real_value(ccperm_formula constant);

/* FORMULA with each of FROM replaced by its TO, all at once, and normalised under the facts. */
ccperm_formula ccperm_substitute(ccperm_formulas *store, ccperm_formula formula,
                                 const ccperm_formula *from, const ccperm_formula *to,
                                 size_t count);
/* FORMULA with each small nest of bitwise operators in a form that its truth table decides. */
ccperm_formula ccperm_tabulate_bits(ccperm_formulas *store, ccperm_formula formula);

static inline uint64_t ccperm_all_ones(ccperm_sort sort) {
  return UINT64_MAX >> (CCPERM_MAX_WIDTH - sort.width);
}

static inline uint64_t ccperm_sign_bit(ccperm_sort sort) {
  return UINT64_C(1) << (sort.width - 1);
}

/* The bits of an integer CONSTANT, extended to 64. */
static inline uint64_t ccperm_extended(ccperm_formula constant, bool is_signed) {
  uint64_t sign = is_signed ? ccperm_sign_bit(constant->sort) : 0;
  return (constant->detail ^ sign) - sign;
}

static inline bool ccperm_is_constant(ccperm_formula x) {
  return x->op == CCPERM_OP_CONSTANT;
}

static inline bool ccperm_has_bits(ccperm_formula x, uint64_t bits) {
  return ccperm_is_constant(x) && x->detail == bits;
}

static inline bool ccperm_is_truth_value(ccperm_formula x) {
  return ccperm_same_sort(x->sort, ccperm_integer_sort(1));
}

static inline bool ccperm_is_bitwise(ccperm_formula x) {
  return x->op == CCPERM_OP_AND || x->op == CCPERM_OP_OR || x->op == CCPERM_OP_XOR;
}

#endif
