/* Canonical images under any group, by a pruned search down its stabiliser chain. */
#ifndef CCPERM_GROUP_SEARCH_H
#define CCPERM_GROUP_SEARCH_H

#include "budgets.h"
#include "shape.h"

/* Sets of equal size that a level's group permutes among themselves. */
typedef struct {
  unsigned set_count, set_size;
  uint8_t *points;
} ccperm_family;

/* Invariants of a tuple under one level's group: which values lie in each orbit, and which values
   share a set in each family. */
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

/* Takes ownership of CHAIN's levels. */
ccperm_search_plan *ccperm_search_plan_new(ccperm_chain *chain);
void ccperm_search_plan_free(ccperm_search_plan *plan);

/* Has the same contract as ccperm_arrange. */
void ccperm_search(const ccperm_search_plan *plan, const uint32_t *values, uint8_t *from,
                   ccperm_effort *effort);

#endif
