/* Laws as the text of attributes, for suggestions, reports and messages at run time. Each result
   is the caller's to free. */
#ifndef CCPERM_LAW_SPELLING_H
#define CCPERM_LAW_SPELLING_H

#include "function-laws.h"

/* All of them, to paste into __attribute__((...)): `commutative, unit(0)`. */
char *spell_laws(const function_laws *laws);

/* The group alone: `commutative(1, 2)` or `permutation("(1 2 3)")`. Empty if it is trivial. */
char *spell_group(const function_laws *laws);

/* LAW with the constants of LAWS, as `unit(1)` if they have its mirror image too and as
   `left_unit(1)` if not. */
char *spell_law(const function_laws *laws, const ccperm_law &law);

/* One permutation: `permutation("(1 2)(3 4)")`. */
char *spell_permutation(const ccperm_permutation &permutation, unsigned arity);

#endif
