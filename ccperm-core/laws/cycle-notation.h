/* Permutations as people write them: "(1 2)(3 4 5)", with positions from 1. */
#ifndef CCPERM_CYCLE_NOTATION_H
#define CCPERM_CYCLE_NOTATION_H

#include "ccperm/group.h"
#include "fault.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Whether NUMBER names one of DEGREE parameters. */
bool ccperm_check_position(long long number, unsigned degree, ccperm_fault *fault);

/* Reads disjoint cycles on DEGREE positions from the LENGTH bytes of TEXT. */
bool ccperm_read_cycles(const char *text, size_t length, unsigned degree,
                        ccperm_permutation *permutation, ccperm_fault *fault);

/* Two digits a position, and at most three marks for every two. */
#define CCPERM_CYCLES_SIZE (4 * CCPERM_MAX_DEGREE)
/* The identity is "()". */
void ccperm_spell_cycles(const ccperm_permutation *permutation, unsigned degree,
                         char text[CCPERM_CYCLES_SIZE]);

#ifdef __cplusplus
}
#endif
#endif
