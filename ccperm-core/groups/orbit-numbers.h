/* Numbers the orbits of tuples of loop counters densely, without knowing how far the counters go.

   A tuple is a sorted tuple in some arrangement. Sorted tuples are numbered by the combinatorial
   number system, and the arrangements fall into cosets of the group. The two numbers together,
   taken of the first tuple of an orbit, tell that orbit from all others.

   The arrangement of a tuple t of length k is the number whose digit at position a, in base k - a,
   counts the positions b > a with t[b] < t[a]. Position 0 has the most significant digit. */
#ifndef CCPERM_ORBIT_NUMBERS_H
#define CCPERM_ORBIT_NUMBERS_H

#include "mirrors.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The factorial of CCPERM_MAX_COUNTERS. */
#define CCPERM_MAX_ARRANGEMENTS 720

/* Writes to COSETS the coset of each arrangement, under the group that ELEMENTS generate. Returns
   the number of cosets, or 0 if that is more than a byte can tell apart. */
unsigned ccperm_number_cosets(const ccperm_permutation *elements, size_t count, unsigned degree,
                              uint8_t *cosets);

#ifdef __cplusplus
}
#endif
#endif
