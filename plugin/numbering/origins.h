/* Where an address comes from. GCC knows nothing of that before early inlining. */
#ifndef CCPERM_ORIGINS_H
#define CCPERM_ORIGINS_H

#include "plugin/support/gcc-compat.h"

/* The variable, or the pointer that is no sum or copy of another, which an address is derived
   from. Null if there are several. */
tree origin_of(tree reference);
tree origin_of_pointer(tree pointer);

/* The declaration of that KIND whose value on entry to the function VALUE is, or null. */
tree incoming_value_of(tree value, tree_code kind);
/* Whether ORIGIN is a parameter that the user declared `restrict`, in the function as written. */
bool is_restrict_parameter(tree origin);
/* Whether `restrict` on a parameter forbids the two references to overlap. */
bool are_apart_by_restrict(tree read, tree written);

#endif
