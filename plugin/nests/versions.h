/* Keeps the original code of a reduced nest as one of two versions.

   A nest is reduced before inlining, while its calls are still calls. Copying it then would give a
   callee two callers, and GCC would no longer inline it as it does without the plugin. So the
   reduction only adds branches on a marked condition,

     enabled = MARK (condition);
     for (...) { if (enabled) look for the value; ... }

   and after inlining the loop is unswitched on it:

     if (condition) for (...) { look for the value; ... }
     else for (...) { ... }

   The mark is an empty asm that returns its operand, so the program is right even if the plugin
   takes no part in the link. */
#ifndef CCPERM_NEST_VERSIONS_H
#define CCPERM_NEST_VERSIONS_H

#include "plugin/support/gcc-compat.h"

/* Adds the mark of CONDITION to CODE, and returns its result, to be compared with zero. If
   LEAST_COST is not 0, the loop is weighed again after inlining, and stays reduced only if an
   iteration costs that much. */
tree mark_version_condition(gimple_seq *code, tree condition, unsigned least_cost);

/* Whether LOOP holds a branch on a marked condition, so that it has been reduced already. */
bool has_version_branch(const class loop *loop);

/* Unswitches the loops of the current function on their marked conditions, and drops the marks. */
void version_marked_loops();

#endif
