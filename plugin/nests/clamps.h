/* Remembers the value of a costly call at a cutoff. In all-pairs loops a distance is often clamped,
   and most pairs then lie past the cutoff:

     r = d < cutoff ? d : cutoff;          r = d < cutoff ? d : cutoff;
     y = f (2 * r);                  =>    if (r != cutoff) y = f (2 * r);
                                           else if (is_known) y = kept;
                                           else y = kept = f (2 * r), is_known = true;

   The one slot needs no allocation, so this pays for calls that are too cheap for unit.h. It runs
   after GCC has hoisted, folded and vectorised what it can. */
#ifndef CCPERM_NEST_CLAMPS_H
#define CCPERM_NEST_CLAMPS_H

#include "plugin/support/gcc-compat.h"

/* For the current function. */
void reuse_clamped_calls();

#endif
