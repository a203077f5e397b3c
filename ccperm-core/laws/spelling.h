/* Laws as the text of attributes, for suggestions, reports and messages at run time. Each result
   is the caller's to free. */
#ifndef CCPERM_LAW_SPELLING_H
#define CCPERM_LAW_SPELLING_H

#include "theory.h"

#ifdef __cplusplus
extern "C" {
#endif

/* All of them, to paste into __attribute__((...)): `commutative, unit(0)`. */
char *ccperm_spell_theory(const ccperm_theory *theory);

/* `commutative(1, 2)` or `permutation("(1 2 3)")`. Empty for a null or trivial GROUP. */
char *ccperm_spell_group(const ccperm_group *group);

/* LAW with the constants of THEORY, as `unit(1)` if that has its mirror image too and as
   `left_unit(1)` if not. */
char *ccperm_spell_law(const ccperm_theory *theory, const ccperm_law *law);

/* `permutation("(1 2)(3 4)")` */
char *ccperm_spell_permutation(const ccperm_permutation *permutation, unsigned degree);

#ifdef __cplusplus
}
#endif
#endif
