/* Tests that tell whether a tuple of loop counters is the first of its orbit.

   The image of a tuple t under a permutation p is (t[p.image[0]], t[p.image[1]], ...). A loop nest
   visits tuples in lexicographic order, so t is first unless some image is less than t. */
#ifndef CCPERM_MIRRORS_H
#define CCPERM_MIRRORS_H

#include "ccperm/group.h"

#ifdef __cplusplus
extern "C" {
#endif

/* ccperm_choose_mirrors tries every ordering of the counters, which limits their number. */
#define CCPERM_MAX_COUNTERS 6

/* Steps PERMUTATION to the next in lexicographic order. Returns false after the last. */
bool ccperm_next_permutation(ccperm_permutation *permutation, unsigned degree);

/* Writes, in ascending order, the positions at which a tuple and its image can first differ, and
   returns how many there are. */
unsigned ccperm_deciding_positions(const ccperm_permutation *permutation, unsigned degree,
                                   uint8_t *positions);

/* Moves a minimal subset of ELEMENTS, the "mirrors", to the front, and returns its size. Whenever
   some element maps a tuple to a smaller one, some mirror does too. The mirrors that are cheapest
   to test come first. */
size_t ccperm_choose_mirrors(ccperm_permutation *elements, size_t count, unsigned degree);

#ifdef __cplusplus
}
#endif
#endif
