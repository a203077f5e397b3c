/* The private state of a store of formulas, and the helpers that its normalisers share. */
#ifndef CCPERM_FORMULA_STORE_H
#define CCPERM_FORMULA_STORE_H

#include "formula.h"
#include "laws/kinds.h"
#include "vector.h"

#include <hashtab.h>
#include <libiberty.h>

typedef struct ccperm_facts ccperm_facts;

typedef struct {
  ccperm_law law;
  ccperm_formula constants[CCPERM_MAX_LAW_CONSTANTS];
} ccperm_callee_law;

typedef struct {
  const ccperm_group *group;
  VECTOR(ccperm_callee_law) laws; /* with their images under the group */
} ccperm_callee;

struct ccperm_formulas {
  ccperm_real_rules rules;
  htab_t nodes;
  ccperm_formula unknown;
  VECTOR(ccperm_callee) callees;
  const ccperm_facts *facts;  /* the assumptions of the current case of a proof, or null */
  uint32_t traversals;        /* counts the memoised traversals, which cannot be nested */
  ccperm_formula unproved[2]; /* the goal at which the last proof failed */
  uint64_t new_variables;     /* counts those that induction has made */
  uint64_t steps, budget;
  bool gave_up;
};

/* A formula that is yet to be normalised and interned. A normaliser may change the operands, which
   have room for CCPERM_MAX_OPERANDS. Only the arms of a select may contain an unknown. */
typedef struct {
  ccperm_operator op;
  ccperm_sort sort;
  uint64_t detail;
  ccperm_formula *operands;
  size_t count;
} ccperm_expression;

/* Returns the unique node for EXPR, without normalising it. */
ccperm_formula ccperm_intern(ccperm_formulas *store, const ccperm_expression *expr);
/* Records that a limit was reached, and returns the unknown formula. */
ccperm_formula ccperm_give_up(ccperm_formulas *store);

void ccperm_sort_operands(ccperm_expression *expr);
/* Rewrites (a + b) + c as a + b + c, for EXPR's operator. Returns false if there is no room. */
bool ccperm_flatten(ccperm_expression *expr);
void ccperm_drop_operand(ccperm_expression *expr, size_t index);

ccperm_formula ccperm_normal_polynomial(ccperm_formulas *store, ccperm_expression *expr);
ccperm_formula ccperm_normal_integer(ccperm_formulas *store, ccperm_expression *expr);
ccperm_formula ccperm_normal_bits(ccperm_formulas *store, ccperm_expression *expr);
ccperm_formula ccperm_normal_comparison(ccperm_formulas *store, ccperm_expression *expr);
ccperm_formula ccperm_normal_min_max(ccperm_formulas *store, ccperm_expression *expr);
ccperm_formula ccperm_normal_real(ccperm_formulas *store, ccperm_expression *expr);
ccperm_formula ccperm_normal_call(ccperm_formulas *store, ccperm_expression *expr);

/* Returns either the integer X or -X, and the same one when it is given -X. */
ccperm_formula ccperm_canonical_sign(ccperm_formulas *store, ccperm_formula x);
/* Computes and returns the magnitude of the real X, and sets X->flipped. */
ccperm_formula ccperm_magnitude(ccperm_formulas *store, ccperm_formula x);
double ccperm_real_value(ccperm_formula constant);

/* Replaces each FROM[i] in FORMULA by TO[i] simultaneously, and normalises the result under the
   store's facts. */
ccperm_formula ccperm_substitute(ccperm_formulas *store, ccperm_formula formula,
                                 const ccperm_formula *from, const ccperm_formula *to,
                                 size_t count);
/* Puts each bitwise expression with few inputs in a canonical form, by its truth table. */
ccperm_formula ccperm_apply_truth_tables(ccperm_formulas *store, ccperm_formula formula);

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
