/* Operations on groups that the project uses but that are not in the public interface. */
#ifndef CCPERM_GROUP_TOOLS_H
#define CCPERM_GROUP_TOOLS_H

#include "ccperm/group.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The identity permutation on CCPERM_MAX_DEGREE positions. */
ccperm_permutation ccperm_no_movement(void);

/* Like ccperm_group_canonical, but adds the cost of any search to *WORK. One unit takes about as
   long as one signature without a group. */
bool ccperm_group_canonical_counted(const ccperm_group *group, const uint32_t *tuple,
                                    uint32_t *image, ccperm_permutation *used, uint64_t *work);

ccperm_group *ccperm_group_copy(const ccperm_group *group);
/* Returns a new group: the pointwise stabiliser of the positions whose bits are set in FIXED. */
ccperm_group *ccperm_subgroup_fixing(const ccperm_group *group, uint64_t fixed);

/* A null GROUP is the trivial one. */
static inline size_t ccperm_generators_in(const ccperm_group *group) {
  return group ? ccperm_group_generator_count(group) : 0;
}

#ifdef __cplusplus
}
#endif
#endif
