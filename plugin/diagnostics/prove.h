/* CCPERM_PROVE. ccperm.h expands `CCPERM_PROVE(claim)` to

       if (__ccperm_claims(0)) claim ? __ccperm_holds() : __ccperm_fails("claim");

   The last two functions never return, so the claim's code does not rejoin the function's own. */
#ifndef CCPERM_PROVE_H
#define CCPERM_PROVE_H

#include "plugin/numbering/numbering.h"

/* Gives an error for each claim in FUN that cannot be proved, and then removes every claim. */
void prove_claims(function *fun);

/* explain-claim.cc: adds notes on why CONDITION is not known to have the value WANTED, in the
   current scope of the numbering. */
void explain_undecided_condition(numbering &n, gcond *condition, bool wanted, location_t location);

#endif
