/* Makes the value of a supply available as one operand, with phis and copies. */
#ifndef CCPERM_DELIVERY_H
#define CCPERM_DELIVERY_H

#include "redundancy.h"

struct delivery {
  tree value;   /* a register, a constant, or a private variable */
  tree present; /* a boolean: whether VALUE means anything on this path; null if always */
};

/* Fills DELIVERIES with one for each redundancy of PLAN. */
void deliver_supplies(const fold_plan &plan, vec<delivery> &deliveries);

#endif
