/* Proofs that two terms of a closure are equal. */
#ifndef CCPERM_PROOF_H
#define CCPERM_PROOF_H

#include "closure.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
  CCPERM_STEP_ASSUMPTION,
  CCPERM_STEP_CONGRUENCE,  /* one symbol, equal arguments */
  CCPERM_STEP_PERMUTATION, /* argument i of RIGHT equals argument permutation.image[i] of LEFT */
  CCPERM_STEP_LAW          /* LEFT is an application that LAW rewrites to RIGHT */
} ccperm_step_kind;

/* States that LEFT = RIGHT. Any equalities of arguments that it needs follow from earlier steps by
   transitivity. */
typedef struct {
  ccperm_step_kind kind;
  ccperm_term left, right;
  uint32_t label;                 /* of an assumption */
  ccperm_law law;                 /* at the positions where it matched */
  ccperm_permutation permutation; /* an element of the symbol's group */
} ccperm_step;

typedef struct {
  ccperm_step *steps;
  size_t count;
} ccperm_proof;

/* Returns distinct steps from which A = B follows by transitivity, or no steps if A and B are the
   same term. The terms must be equal, and the closure must have been created with proofs. The cost
   depends on the length of the proof. */
ccperm_proof ccperm_explain(ccperm_closure *closure, ccperm_term a, ccperm_term b);
void ccperm_proof_free(ccperm_proof *proof);

#ifdef __cplusplus
}
#endif
#endif
