/* Reuses the value of an indirect call for the next one, with no loop around them. If the function
   `gap` is pure and commutative:

     x = p (a, b);              x = p (a, b);
     y = q (d, c);      =>      y = p == gap && q == p && c == a && d == b ? x : q (d, c);

   This is the method of unit.h with a single slot, which is kept in registers. The tests at run
   time prove the hit, so the two calls have only to look alike. The numbering cannot help, since it
   must assume that the first call changes all memory, and with it the operands of the second. */
#ifndef CCPERM_NEST_INDIRECT_PAIRS_H
#define CCPERM_NEST_INDIRECT_PAIRS_H

#include "plugin/support/gcc-compat.h"

/* For the current function. Returns whether it changed. */
bool reuse_indirect_calls();

#endif
