/* The reach of no_ccperm. is_exempt is declared with the laws. */
#ifndef CCPERM_EXEMPTION_H
#define CCPERM_EXEMPTION_H

#include "plugin/gcc-compat.h"

/* Passes no_ccperm on to DECL from the function that it is defined in. */
void inherit_exemption(tree decl);

/* Must come before the first inliner. */
void keep_exempt_function_apart(tree decl);

#endif
