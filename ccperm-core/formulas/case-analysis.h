/* Proves formulas equal by case analysis on the comparisons that they contain. */
#ifndef CCPERM_CASE_ANALYSIS_H
#define CCPERM_CASE_ANALYSIS_H

#include "formula.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Whether A and B are interchangeable for all values of their variables. False means only that no
   proof was found. */
bool ccperm_prove_equal(ccperm_formulas *store, ccperm_formula a, ccperm_formula b);

/* Returns the constant that FORMULA always equals, or null if none is proved. */
ccperm_formula ccperm_prove_constant(ccperm_formulas *store, ccperm_formula formula);

/* After ccperm_prove_equal has failed: what its left (0) or right (1) SIDE had become in the case
   that failed. Returns the unknown formula if the proof ran into a limit. */
ccperm_formula ccperm_unproved_side(const ccperm_formulas *store, unsigned side);

#ifdef __cplusplus
}
#endif
#endif
