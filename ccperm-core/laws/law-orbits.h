/* Where a group moves a law, and what is left of the group when positions must stay. */
#ifndef CCPERM_LAW_ORBITS_H
#define CCPERM_LAW_ORBITS_H

#include "law-words.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
  uint8_t left, right; /* the same for a law of one position */
} ccperm_position_pair;

typedef struct {
  ccperm_position_pair pairs[CCPERM_MAX_DEGREE * CCPERM_MAX_DEGREE]; /* the law's own first */
  unsigned count;
} ccperm_law_orbit;

void ccperm_find_law_orbit(const ccperm_law *law, const ccperm_permutation *generators,
                           size_t count, ccperm_law_orbit *orbit);

/* A new group of the elements of GROUP that move no position whose bit is set in FIXED. */
ccperm_group *ccperm_subgroup_fixing(const ccperm_group *group, uint64_t fixed);

#ifdef __cplusplus
}
#endif
#endif
