/* The assumptions that one case of a proof makes about the order of values. */
#ifndef CCPERM_FORMULA_ORDER_H
#define CCPERM_FORMULA_ORDER_H

#include "store.h"

typedef struct {
  ccperm_formula left, right;
  unsigned relations; /* one of these holds between LEFT and RIGHT */
  bool is_signed;
} ccperm_fact;

/* A vertex in the transitively closed graph of the order: a value, read as signed or unsigned. The
   two sets have a bit for each vertex. */
typedef struct {
  ccperm_formula value;
  bool is_signed;
  uint64_t at_most, below; /* the vertices V with this <= V, and those with this < V */
} ccperm_vertex;

_Static_assert(2 * CCPERM_MAX_FACTS <= 64, "a set of vertices is one word");

struct ccperm_facts {
  unsigned count, vertex_count;
  ccperm_fact list[CCPERM_MAX_FACTS];
  ccperm_vertex vertices[2 * CCPERM_MAX_FACTS];
};

/* Adds FACT and its consequences by transitivity. There must be room for it. */
void ccperm_assume(ccperm_facts *facts, ccperm_fact fact);

/* Returns the set of relations that may hold between A and B, given the store's facts. */
unsigned ccperm_relations(ccperm_formulas *store, ccperm_formula a, ccperm_formula b,
                          bool is_signed);

/* Returns the constant that the integer X must equal, given the store's facts, or null. */
ccperm_formula ccperm_only_value(ccperm_formulas *store, ccperm_formula x, bool is_signed);

static inline bool ccperm_is_extension(ccperm_formula x) {
  return x->op == CCPERM_OP_RESIZE && x->operands[0]->sort.width < x->sort.width;
}

#endif
