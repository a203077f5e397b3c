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

/* Stands for f(x[0], x[1], ...) = f(x[image[0]], x[image[1]], ...). Positions count from 0.
   Entries past a group's degree are not read. */
typedef struct {
  uint8_t image[CCPERM_MAX_DEGREE];
} ccperm_permutation;

typedef struct ccperm_group ccperm_group;

/* The group that GENERATORS generate on DEGREE positions. */
ccperm_group *ccperm_group_new(unsigned degree, const ccperm_permutation *generators, size_t count);
void ccperm_group_free(ccperm_group *group);

unsigned ccperm_group_degree(const ccperm_group *group);
/* Exact up to 2^53. */
double ccperm_group_order(const ccperm_group *group);
bool ccperm_group_contains(const ccperm_group *group, const ccperm_permutation *permutation);

/* The generators given, less those that the ones before them already generate. */
size_t ccperm_group_generator_count(const ccperm_group *group);
const ccperm_permutation *ccperm_group_generator(const ccperm_group *group, size_t index);

/* Writes to IMAGE the one member of TUPLE's orbit that stands for all of it. USED, unless null,
   gets an element with IMAGE[i] = TUPLE[USED->image[i]]. IMAGE and TUPLE must not overlap.

   Returns false when the search ran past its budget. IMAGE is then still in the orbit, and the
   same for the same TUPLE, but another member of the orbit may give another image. */
bool ccperm_group_canonical(const ccperm_group *group, const uint32_t *tuple, uint32_t *image,
                            ccperm_permutation *used);

#ifdef __cplusplus
}
#endif
#endif
