/* Finds the positions that a group can move a law to. */
#ifndef CCPERM_LAW_ORBITS_H
#define CCPERM_LAW_ORBITS_H

#include "kinds.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
  uint8_t left, right; /* equal for a law about one position */
} ccperm_position_pair;

typedef struct {
  /* The law's own positions come first. For a law about g(x, x), each pair appears in one order
     only. */
  ccperm_position_pair pairs[CCPERM_MAX_ARITY_WITH_LAWS * CCPERM_MAX_ARITY_WITH_LAWS];
  unsigned count;
} ccperm_law_orbit;

/* GROUP may be null. */
void ccperm_find_law_orbit(const ccperm_law *law, const ccperm_group *group,
                           ccperm_law_orbit *orbit);

static inline ccperm_law ccperm_law_at(ccperm_law law, ccperm_position_pair place) {
  law.left = place.left;
  law.right = place.right;
  return law;
}

/* Finds where LAW still holds in a clone that has lost the positions in LOST. Of its places under
   the group WHOLE that avoid LOST, this keeps one from each orbit of the subgroup SURVIVING. */
void ccperm_find_surviving_places(const ccperm_law *law, const ccperm_group *whole,
                                  const ccperm_group *surviving, uint64_t lost,
                                  ccperm_law_orbit *places);

#ifdef __cplusplus
}
#endif
#endif
