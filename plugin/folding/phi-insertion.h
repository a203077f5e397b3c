/* Turns the source of a value into one operand, by inserting PHIs and copies. */
#ifndef CCPERM_PHI_INSERTION_H
#define CCPERM_PHI_INSERTION_H

#include "redundancy.h"

struct replacement {
  tree value; /* a register, a constant, or a private variable */
  tree guard; /* a boolean that is true on the paths where VALUE is valid; null if it always is */
};

/* Fills REPLACEMENTS with one for each redundancy of PLAN. */
void insert_replacements(const fold_plan &plan, vec<replacement> &replacements);

#endif
