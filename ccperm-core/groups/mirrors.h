/* Tests that tell whether a tuple of loop counters is the first of its orbit.

   The image of a tuple t under a permutation p is (t[p.image[0]], t[p.image[1]], ...). A loop nest
   visits tuples in lexicographic order, so t is first unless some image is less than t. */
#ifndef CCPERM_MIRRORS_H
#define CCPERM_MIRRORS_H

#include "ccperm/group.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The choice below tries every order that so many counters can be in. */
#define CCPERM_MAX_COUNTERS 6

/* Steps PERMUTATION to the next in lexicographic order. Returns false after the last. */
bool ccperm_next_permutation(ccperm_permutation *permutation, unsigned degree);

/* Writes, in ascending order, the positions at which a tuple and its image can first differ, and
   returns how many there are. */
unsigned ccperm_deciding_positions(const ccperm_permutation *permutation, unsigned degree,
                                   uint8_t *positions);

/* Moves to the front of ELEMENTS a few, the mirrors, such that where any element takes a tuple to
   a lesser one, a mirror does too. Returns how many. None is needless, and the cheapest to test
   come first. */
size_t ccperm_choose_mirrors(ccperm_permutation *elements, size_t count, unsigned degree);

#ifdef __cplusplus
}
#endif
#endif
