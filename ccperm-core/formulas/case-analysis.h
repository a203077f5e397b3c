/* Proves formulas equal by going through the outcomes of their comparisons. */
#ifndef CCPERM_CASE_ANALYSIS_H
#define CCPERM_CASE_ANALYSIS_H

#include "formula.h"

/* Whether A and B are interchangeable whatever their variables hold. False means unproved. */
bool ccperm_prove_equal(ccperm_formulas *store, ccperm_formula a, ccperm_formula b);

/* The constant that FORMULA always equals, or null if none is proved. */
ccperm_formula ccperm_prove_constant(ccperm_formulas *store, ccperm_formula formula);

#endif
