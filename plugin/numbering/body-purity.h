/* Whether a function's body has effects. GCC finds that out only when it optimises, and diagnostics
   should not depend on the level. */
#ifndef CCPERM_BODY_PURITY_H
#define CCPERM_BODY_PURITY_H

#include "plugin/support/gcc-compat.h"

/* ECF_CONST or ECF_PURE where the body of CALLEE that the program will run is in sight and shows
   it, and 0 otherwise. The function may still fail to return. */
int purity_of_body(tree callee);

/* Whether optimising the body of CALLEE may yet show it to be pure. */
bool may_prove_pure(tree callee);

#endif
