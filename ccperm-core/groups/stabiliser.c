/* What is left of a group when some positions must stay. */
#include "tools.h"

#include <libiberty.h>
#include <stdlib.h>

/* FIRST, and then SECOND. */
static ccperm_permutation product(const ccperm_permutation *first, const ccperm_permutation *second,
                                  unsigned degree) {
  ccperm_permutation result = ccperm_no_movement();
  for (unsigned i = 0; i < degree; i++)
    result.image[i] = second->image[first->image[i]];
  return result;
}

static ccperm_permutation inverse(const ccperm_permutation *permutation, unsigned degree) {
  ccperm_permutation result = ccperm_no_movement();
  for (unsigned i = 0; i < degree; i++)
    result.image[permutation->image[i]] = (uint8_t)i;
  return result;
}

/* By Schreier's lemma: each second way to take POINT somewhere, undone by the first. */
static ccperm_group *point_stabiliser(const ccperm_group *group, uint8_t point) {
  unsigned degree = ccperm_group_degree(group);
  size_t generator_count = ccperm_group_generator_count(group);
  ccperm_permutation *found = XNEWVEC(ccperm_permutation, degree * generator_count + 1);
  size_t found_count = 0;
  ccperm_permutation way_to[CCPERM_MAX_DEGREE];
  uint8_t orbit[CCPERM_MAX_DEGREE] = {point};
  uint64_t reached = UINT64_C(1) << point;
  way_to[point] = ccperm_no_movement();
  for (unsigned i = 0, size = 1; i < size; i++)
    for (size_t g = 0; g < generator_count; g++) {
      ccperm_permutation way = product(&way_to[orbit[i]], ccperm_group_generator(group, g), degree);
      uint8_t target = way.image[point];
      if (reached >> target & 1) {
        ccperm_permutation back = inverse(&way_to[target], degree);
        found[found_count++] = product(&way, &back, degree);
      } else {
        reached |= UINT64_C(1) << target;
        way_to[target] = way;
        orbit[size++] = target;
      }
    }
  ccperm_group *stabiliser = ccperm_group_new(degree, found, found_count);
  free(found);
  return stabiliser;
}

ccperm_group *ccperm_subgroup_fixing(const ccperm_group *group, uint64_t fixed) {
  ccperm_group *subgroup = ccperm_group_copy(group);
  for (unsigned point = 0; point < ccperm_group_degree(group); point++) {
    if (!(fixed >> point & 1))
      continue;
    ccperm_group *smaller = point_stabiliser(subgroup, (uint8_t)point);
    ccperm_group_free(subgroup);
    subgroup = smaller;
  }
  return subgroup;
}
