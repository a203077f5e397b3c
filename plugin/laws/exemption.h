/* Decides which code the no_ccperm attribute covers. */
#ifndef CCPERM_EXEMPTION_H
#define CCPERM_EXEMPTION_H

#include "plugin/support/gcc-compat.h"

/* Whether STATEMENT of FUN was written in a no_ccperm function, inlined or not. With no STATEMENT,
   whether FUN is one. */
bool is_exempt(function *fun, const gimple *statement = nullptr);

/* Gives DECL no_ccperm if the function that encloses it has that attribute. */
void inherit_exemption(tree decl);

/* Must be called before the early inliner runs. */
void prevent_inlining_if_exempt(tree decl);

#endif
