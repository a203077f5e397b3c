/* Reads and writes permutations in cycle notation, such as "(1 2)(3 4 5)". Positions count from
   1. */
#ifndef CCPERM_CYCLE_NOTATION_H
#define CCPERM_CYCLE_NOTATION_H

#include "ccperm/group.h"
#include "error.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Whether NUMBER names one of DEGREE parameters. */
bool ccperm_check_position(long long number, unsigned degree, ccperm_error *error);

/* Reads disjoint cycles on DEGREE positions from the LENGTH bytes of TEXT. */
bool ccperm_read_cycles(const char *text, size_t length, unsigned degree,
                        ccperm_permutation *permutation, ccperm_error *error);

/* Each position takes two digits, and every two take at most three other characters. */
#define CCPERM_CYCLES_SIZE (4 * CCPERM_MAX_DEGREE)
/* The identity is "()". */
void ccperm_spell_cycles(const ccperm_permutation *permutation, unsigned degree,
                         char text[CCPERM_CYCLES_SIZE]);

#ifdef __cplusplus
}
#endif
#endif
