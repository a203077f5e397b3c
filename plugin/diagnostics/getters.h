/* Whether evaluating a front-end tree twice gives the same value twice.

   numbering/body-purity.h proves purity in GIMPLE. It cannot serve here, because a function that
   is never used, or never inlined at -O0, gets no GIMPLE. This scan also presumes what it cannot
   prove, so its answers are for warnings only. */
#ifndef CCPERM_GETTERS_H
#define CCPERM_GETTERS_H

#include "plugin/support/gcc-compat.h"

/* Whether NODE has no side effect of its own. Adds the functions that it calls to CALLEES. */
bool collect_callees(tree node, vec<tree> &callees);

/* From the least certain to the most. */
enum getter_kind {
  NOT_A_GETTER,
  PRESUMED_GETTER, /* such as a const member function that is defined elsewhere */
  KNOWN_GETTER
};

/* Call this when the file is parsed, so that templates are instantiated and all bodies exist. */
getter_kind getter_kind_of(tree callee);

#endif
