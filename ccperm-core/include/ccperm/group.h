/* Permutation groups on argument positions, and canonical images of argument tuples. */
#ifndef CCPERM_GROUP_H
#define CCPERM_GROUP_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define CCPERM_MAX_DEGREE 64

/* Represents the law f(x[0], x[1], ...) = f(x[image[0]], x[image[1]], ...). Positions count from 0.
   Entries beyond a group's degree are not read. */
typedef struct {
  uint8_t image[CCPERM_MAX_DEGREE];
} ccperm_permutation;

typedef struct ccperm_group ccperm_group;

/* The group that GENERATORS generate on DEGREE positions. */
ccperm_group *ccperm_group_new(unsigned degree, const ccperm_permutation *generators, size_t count);
void ccperm_group_free(ccperm_group *group);

unsigned ccperm_group_degree(const ccperm_group *group);
/* The result is exact up to 2^53. */
double ccperm_group_order(const ccperm_group *group);
bool ccperm_group_contains(const ccperm_group *group, const ccperm_permutation *permutation);

/* The generators that were given, without any that the earlier ones already generate. */
size_t ccperm_group_generator_count(const ccperm_group *group);
const ccperm_permutation *ccperm_group_generator(const ccperm_group *group, size_t index);

/* Writes the canonical representative of TUPLE's orbit to IMAGE. Unless USED is null, it receives a
   group element with IMAGE[i] = TUPLE[USED->image[i]]. IMAGE and TUPLE must not overlap.

   Returns false if the search exceeded its budget. IMAGE is then still in the orbit, and is the
   same each time for the same TUPLE, but another member of the orbit may give a different image. */
bool ccperm_group_canonical(const ccperm_group *group, const uint32_t *tuple, uint32_t *image,
                            ccperm_permutation *used);

#ifdef __cplusplus
}
#endif
#endif
