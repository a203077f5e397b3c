/* Functions that GCC makes from others. They keep their attributes, though the positions in them
   have moved or mean nothing. */
#ifndef CCPERM_DERIVED_FUNCTIONS_H
#define CCPERM_DERIVED_FUNCTIONS_H

#include "plugin/support/gcc-compat.h"

/* A clone, a split part, an outlined region, a local alias or a thunk. */
bool is_derived_function(tree decl);

/* The laws that DECL still has, as attributes in its own positions, or null. */
tree attributes_of_derived_function(tree decl);

#endif
