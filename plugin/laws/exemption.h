/* The reach of no_ccperm. */
#ifndef CCPERM_EXEMPTION_H
#define CCPERM_EXEMPTION_H

#include "plugin/support/gcc-compat.h"

/* Whether STATEMENT of FUN was written in a no_ccperm function, inlined or not. With no STATEMENT,
   whether FUN is one. */
bool is_exempt(function *fun, const gimple *statement = nullptr);

/* Passes no_ccperm on to DECL from the function that it is defined in. */
void inherit_exemption(tree decl);

/* Must come before the first inliner. */
void keep_exempt_function_apart(tree decl);

#endif
