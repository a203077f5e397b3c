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
  /* For each parameter, the set of those with a matching type, which includes itself. */
  uint64_t same_type[CCPERM_MAX_DEGREE];
  uint64_t has_result_type; /* the parameters whose type matches the result's */
  ccperm_formula result;
} ccperm_body;

bool ccperm_prove_permutation(const ccperm_body *body, const ccperm_permutation *permutation);
/* CONSTANT is the value of LAW's constant. A law with two constants is never proved. */
bool ccperm_prove_law(const ccperm_body *body, ccperm_law law, ccperm_formula constant);

typedef struct {
  ccperm_permutation generators[CCPERM_MAX_DEGREE];
  size_t generator_count;
  /* One law from each orbit under the group. Absorbing laws come in left and right pairs. */
  ccperm_law laws[CCPERM_MAX_FOUND_LAWS];
  size_t law_count;
  ccperm_formula constants[CCPERM_MAX_FOUND_LAWS]; /* all different */
  size_t constant_count;
} ccperm_findings;

/* Finds the group and the other laws of BODY. It skips the parameters that the result does not
   depend on, whose laws would be trivial. */
void ccperm_find_laws(const ccperm_body *body, ccperm_findings *findings);

#ifdef __cplusplus
}
#endif
#endif
