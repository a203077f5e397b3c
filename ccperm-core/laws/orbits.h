/* Where a group moves a law. */
#ifndef CCPERM_LAW_ORBITS_H
#define CCPERM_LAW_ORBITS_H

#include "kinds.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
  uint8_t left, right; /* the same for a law of one position */
} ccperm_position_pair;

typedef struct {
  /* The law's own first. A law about g(x, x) has two positions in one order only. */
  ccperm_position_pair pairs[CCPERM_MAX_LAWFUL_ARITY * CCPERM_MAX_LAWFUL_ARITY];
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

/* LAW holds wherever WHOLE moves it. Of those places that avoid the positions in LOST, this keeps
   one for all that the subgroup SURVIVING reaches from it. */
void ccperm_find_surviving_places(const ccperm_law *law, const ccperm_group *whole,
                                  const ccperm_group *surviving, uint64_t lost,
                                  ccperm_law_orbit *places);

#ifdef __cplusplus
}
#endif
#endif
