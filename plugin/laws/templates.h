/* What the laws need to know about C++ templates. */
#ifndef CCPERM_LAW_TEMPLATES_H
#define CCPERM_LAW_TEMPLATES_H

/* Not gcc-compat.h: cp-tree.h refuses to be included after the diagnostic headers. */
#include "gcc-plugin.h"

/* An explicit specialisation of a member template, as in

     template <> template <class T> T C<9>::f(T a, T b) { return a - b; }

   has a body of its own, but GCC gives it and its instances the attributes of the general template.
   Returns the FUNCTION_DECL of such a specialisation if DECL is one or is an instance of one, and
   otherwise null. */
tree specialised_member_template(tree decl);

#endif
