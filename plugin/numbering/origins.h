/* Finds the object or the pointer that an address is based on. GCC computes points-to sets only
   after early inlining. */
#ifndef CCPERM_ORIGINS_H
#define CCPERM_ORIGINS_H

#include "plugin/support/gcc-compat.h"

/* The variable that an address is based on, or else the first pointer in its chain of copies and
   sums. Null if there are several. */
tree origin_of(tree reference);
tree origin_of_pointer(tree pointer);

/* If VALUE is the default definition of a declaration of that KIND, the declaration. Otherwise
   null. */
tree incoming_value_of(tree value, tree_code kind);
/* Whether ORIGIN is a parameter that the user declared `restrict`, in the function as written. */
bool is_restrict_parameter(tree origin);
/* Whether `restrict` on a parameter forbids the two references to overlap. */
bool are_apart_by_restrict(tree read, tree written);
/* Whether the function never stores, passes or converts POINTER, or a pointer derived from it. */
bool is_only_dereferenced(tree pointer);

#endif
