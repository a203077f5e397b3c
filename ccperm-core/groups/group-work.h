/* The cost of a canonical image, for callers that keep a budget of their own. */
#ifndef CCPERM_GROUP_WORK_H
#define CCPERM_GROUP_WORK_H

#include "ccperm/group.h"

/* As ccperm_group_canonical. Adds to *WORK the length of the search, if there is one, in units
   that each take about as long as one plain signature. */
bool ccperm_group_canonical_counted(const ccperm_group *group, const uint32_t *tuple,
                                    uint32_t *image, ccperm_permutation *used, uint64_t *work);

#endif
