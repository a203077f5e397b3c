/* What the project needs of groups, and the library does not offer. */
#ifndef CCPERM_GROUP_TOOLS_H
#define CCPERM_GROUP_TOOLS_H

#include "ccperm/group.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Fixes every position up to CCPERM_MAX_DEGREE. */
ccperm_permutation ccperm_no_movement(void);

/* As ccperm_group_canonical. Adds to *WORK the length of the search, if there is one, in units
   that each take about as long as one plain signature. */
bool ccperm_group_canonical_counted(const ccperm_group *group, const uint32_t *tuple,
                                    uint32_t *image, ccperm_permutation *used, uint64_t *work);

ccperm_group *ccperm_group_copy(const ccperm_group *group);
/* A new group of the elements of GROUP that move no position whose bit is set in FIXED. */
ccperm_group *ccperm_subgroup_fixing(const ccperm_group *group, uint64_t fixed);

/* A null GROUP is the trivial one. */
static inline size_t ccperm_generators_in(const ccperm_group *group) {
  return group ? ccperm_group_generator_count(group) : 0;
}

#ifdef __cplusplus
}
#endif
#endif
