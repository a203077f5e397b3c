/* Canonical images under any group, by a pruned search down its stabiliser chain. */
#ifndef CCPERM_GROUP_SEARCH_H
#define CCPERM_GROUP_SEARCH_H

#include "shape.h"

/* For one canonical image, in ccperm_effort's steps. */
#define CCPERM_SEARCH_BUDGET (UINT64_C(1) << 25)

/* Sets of equal size that a level's group permutes among themselves. */
typedef struct {
  unsigned set_count, set_size;
  uint8_t *points;
} ccperm_family;

enum { CCPERM_MAX_FAMILIES = 4 };

/* What a level's group cannot change about a tuple: which values lie in each of its orbits, and
   which lie together in the sets of each family. */
typedef struct {
  const ccperm_level *level; /* Null for the last stage. */
  uint8_t orbit_leader[CCPERM_MAX_DEGREE];
  ccperm_family families[CCPERM_MAX_FAMILIES];
  unsigned family_count;
  unsigned cost; /* Of one fingerprint, in steps. */
} ccperm_stage;

struct ccperm_search_plan {
  ccperm_chain chain;
  ccperm_stage stages[];
};

/* Takes over CHAIN's levels. */
ccperm_search_plan *ccperm_search_plan_new(ccperm_chain *chain);
void ccperm_search_plan_free(ccperm_search_plan *plan);

/* As ccperm_arrange. */
void ccperm_search(const ccperm_search_plan *plan, const uint32_t *values, uint8_t *from,
                   ccperm_effort *effort);

#endif
