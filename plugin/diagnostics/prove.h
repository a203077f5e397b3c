/* CCPERM_PROVE. The header makes `CCPERM_PROVE(claim)` into

       if (__ccperm_claims(0)) claim ? __ccperm_holds() : __ccperm_fails("claim");

   where the last two never return, so the claim's code is a dead end beside the function's own. */
#ifndef CCPERM_PROVE_H
#define CCPERM_PROVE_H

#include "plugin/numbering/numbering.h"

/* Gives an error for each claim of FUN that does not follow, and removes them all. */
void prove_claims(function *fun);

/* apart.cc: notes on why CONDITION is open in the closure's present scope, where it ought to be
   WANTED. */
void explain_open_condition(numbering &n, gcond *condition, bool wanted, location_t location);

#endif
