/* Handles functions that GCC derives from others. They keep the original's attributes, although the
   positions in those may have moved or lost their meaning. */
#ifndef CCPERM_DERIVED_FUNCTIONS_H
#define CCPERM_DERIVED_FUNCTIONS_H

#include "plugin/support/gcc-compat.h"

/* Whether DECL is a clone, a split part, an outlined region, a local alias or a thunk. */
bool is_derived_function(tree decl);

/* The original's laws that still hold of DECL, as attributes in DECL's own positions, or null. */
tree attributes_of_derived_function(tree decl);

#endif
