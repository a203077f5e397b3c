/* What is known of the order of values, always or in one case of a proof. */
#ifndef CCPERM_FORMULA_ORDER_H
#define CCPERM_FORMULA_ORDER_H

#include "formula-store.h"

#define CCPERM_MAX_FACTS 32

typedef struct {
  ccperm_formula left, right;
  unsigned relations; /* they stand in one of these */
  bool is_signed;
} ccperm_fact;

/* A value as a signed or an unsigned number. The sets hold indices of points. */
typedef struct {
  ccperm_formula value;
  bool is_signed;
  uint64_t at_most, below; /* the points that this one is at most, and is less than */
} ccperm_point;

struct ccperm_facts {
  unsigned count, point_count;
  ccperm_fact list[CCPERM_MAX_FACTS];
  ccperm_point points[2 * CCPERM_MAX_FACTS];
};

/* Adds FACT, for which there must be room, and what follows by transitivity. */
void ccperm_assume(ccperm_facts *facts, ccperm_fact fact);

/* The relations in which A may stand to B, under the store's facts. */
unsigned ccperm_relations(ccperm_formulas *store, ccperm_formula a, ccperm_formula b,
                          bool is_signed);

/* The one value that the store's facts leave to the integer X, or null. */
ccperm_formula ccperm_only_value(ccperm_formulas *store, ccperm_formula x, bool is_signed);

static inline bool ccperm_is_extension(ccperm_formula x) {
  return x->op == CCPERM_OP_RESIZE && x->operands[0]->sort.width < x->sort.width;
}

#endif
