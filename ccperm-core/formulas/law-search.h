/* Proves and finds the laws of a function, given its result as a formula. */
#ifndef CCPERM_LAW_SEARCH_H
#define CCPERM_LAW_SEARCH_H

#include "formula.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
  ccperm_formulas *store;
  unsigned arity;
  ccperm_formula parameters[CCPERM_MAX_DEGREE]; /* the variables with these numbers */
  /* For each position, the set of those that a law may relate to it, itself among them. */
  uint64_t alike[CCPERM_MAX_DEGREE];
  uint64_t like_result; /* the positions that a law may say that the result equals */
  ccperm_formula result;
} ccperm_body;

bool ccperm_prove_permutation(const ccperm_body *body, const ccperm_permutation *permutation);
/* CONSTANT is the value of LAW's constant. A law with two constants is never proved. */
bool ccperm_prove_law(const ccperm_body *body, ccperm_law law, ccperm_formula constant);

#define CCPERM_MAX_FOUND_LAWS 32

typedef struct {
  ccperm_permutation generators[CCPERM_MAX_DEGREE];
  size_t generator_count;
  /* One of each set that the group moves into each other. Absorbing laws come in pairs. */
  ccperm_law laws[CCPERM_MAX_FOUND_LAWS];
  size_t law_count;
  ccperm_formula constants[CCPERM_MAX_FOUND_LAWS]; /* all different */
  size_t constant_count;
} ccperm_findings;

/* Leaves out the parameters that the result does not mention, of which any law is idle. */
void ccperm_find_laws(const ccperm_body *body, ccperm_findings *findings);

#ifdef __cplusplus
}
#endif
#endif
