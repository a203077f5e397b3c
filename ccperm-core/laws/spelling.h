/* Prints laws in the syntax of attributes, for suggestions, reports and run-time messages. The
   caller frees each result. */
#ifndef CCPERM_LAW_SPELLING_H
#define CCPERM_LAW_SPELLING_H

#include "theory.h"

#ifdef __cplusplus
extern "C" {
#endif

/* All the laws, ready to paste into __attribute__((...)): `commutative, unit(0)`. */
char *ccperm_spell_theory(const ccperm_theory *theory);

/* `commutative(1, 2)` or `permutation("(1 2 3)")`. Empty for a null or trivial GROUP. */
char *ccperm_spell_group(const ccperm_group *group);

/* One law, with the constants of THEORY. A left unit is `unit(1)` if THEORY also has its mirror
   image, and `left_unit(1)` otherwise. */
char *ccperm_spell_law(const ccperm_theory *theory, const ccperm_law *law);

/* `permutation("(1 2)(3 4)")` */
char *ccperm_spell_permutation(const ccperm_permutation *permutation, unsigned degree);

#ifdef __cplusplus
}
#endif
#endif
