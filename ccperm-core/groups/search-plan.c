/* Chooses, once for each group, the invariants that the search uses to distinguish its branches. */
#include "search.h"

#include <libiberty.h>
#include <stdlib.h>

/* Adds the images of SET under the stage's group as a family, if they are few and small enough. The
   stabiliser of the base point must map SET to itself, so that one element of each coset is enough
   to find all the images. */
static void add_family(ccperm_stage *stage, unsigned degree, ccperm_points set) {
  const ccperm_level *level = stage->level;
  ccperm_points images[CCPERM_MAX_DEGREE];
  unsigned count = 0, size = point_count(set);
  for (unsigned k = 0; k < level->orbit_size; k++) {
    images[count] = image_of_points(level->cosets[level->orbit[k]].to, set);
    unsigned same = 0;
    while (images[same] != images[count])
      same++;
    count += same == count;
  }
  if (count < 2 || size < 2 || stage->family_count == CCPERM_MAX_FAMILIES ||
      stage->cost + count * size > CCPERM_FINGERPRINT_COST_PER_POINT * degree)
    return;
  uint8_t *points = XNEWVEC(uint8_t, count * size);
  stage->families[stage->family_count++] = (ccperm_family){count, size, points};
  stage->cost += count * size;
  for (unsigned i = 0; i < count; i++)
    FOR_EACH_POINT (rest, images[i])
      *points++ = first_point(rest);
}

/* Each candidate set holds the base point and either the points that its stabiliser also fixes, or
   a small orbit of that stabiliser. In familiar groups these are blocks, lines and rows. */
static void choose_families(ccperm_stage *stage, unsigned degree) {
  const ccperm_level *level = stage->level;
  if (!level->next)
    return;
  add_family(stage, degree, level->moved & ~level->next->moved);
  for (ccperm_points rest = level->next->moved; rest;) {
    ccperm_points piece = ccperm_level_orbit(level->next, first_point(rest));
    if (2 * point_count(piece) <= point_count(ccperm_level_orbit(level, first_point(rest))))
      add_family(stage, degree, piece | point_bit(level->base));
    rest &= ~piece;
  }
}

static void plan_stage(ccperm_stage *stage, const ccperm_level *level, unsigned degree) {
  stage->level = level;
  stage->cost = degree;
  for (ccperm_points unseen = all_points(degree); unseen;) {
    ccperm_points orbit = ccperm_level_orbit(level, first_point(unseen));
    FOR_EACH_POINT (rest, orbit)
      stage->orbit_leader[first_point(rest)] = first_point(orbit);
    unseen &= ~orbit;
  }
  if (level)
    choose_families(stage, degree);
}

ccperm_search_plan *ccperm_search_plan_new(ccperm_chain *chain) {
  unsigned count = 1;
  for (const ccperm_level *level = chain->top; level; level = level->next)
    count++;
  ccperm_search_plan *plan = xcalloc(1, sizeof *plan + count * sizeof *plan->stages);
  plan->chain = *chain;
  chain->top = NULL;
  ccperm_stage *stage = plan->stages;
  for (const ccperm_level *level = plan->chain.top; level; level = level->next)
    plan_stage(stage++, level, chain->degree);
  plan_stage(stage, NULL, chain->degree);
  return plan;
}

void ccperm_search_plan_free(ccperm_search_plan *plan) {
  if (!plan)
    return;
  for (ccperm_stage *stage = plan->stages; stage->level; stage++)
    for (unsigned i = 0; i < stage->family_count; i++)
      free(stage->families[i].points);
  ccperm_chain_release(&plan->chain);
  free(plan);
}
