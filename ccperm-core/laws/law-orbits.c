#include "law-orbits.h"

#include "cycle-notation.h"

#include <libiberty.h>
#include <stdlib.h>

void ccperm_find_law_orbit(const ccperm_law *law, const ccperm_permutation *generators,
                           size_t count, ccperm_law_orbit *orbit) {
  uint64_t seen[CCPERM_MAX_DEGREE] = {0};
  ccperm_position_pair start = {law->left, ccperm_law_is_unary(law->kind) ? law->left : law->right};
  seen[start.left] = UINT64_C(1) << start.right;
  orbit->pairs[0] = start;
  orbit->count = 1;
  for (unsigned i = 0; i < orbit->count; i++)
    for (size_t g = 0; g < count; g++) {
      const uint8_t *image = generators[g].image;
      ccperm_position_pair moved = {image[orbit->pairs[i].left], image[orbit->pairs[i].right]};
      if (!(seen[moved.left] >> moved.right & 1))
        orbit->pairs[orbit->count++] = moved;
      seen[moved.left] |= UINT64_C(1) << moved.right;
    }
}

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

static ccperm_group *copy_of(const ccperm_group *group) {
  size_t count = ccperm_group_generator_count(group);
  ccperm_permutation *generators = XNEWVEC(ccperm_permutation, count + 1);
  for (size_t g = 0; g < count; g++)
    generators[g] = *ccperm_group_generator(group, g);
  ccperm_group *copy = ccperm_group_new(ccperm_group_degree(group), generators, count);
  free(generators);
  return copy;
}

ccperm_group *ccperm_subgroup_fixing(const ccperm_group *group, uint64_t fixed) {
  ccperm_group *subgroup = copy_of(group);
  for (unsigned point = 0; point < ccperm_group_degree(group); point++) {
    if (!(fixed >> point & 1))
      continue;
    ccperm_group *smaller = point_stabiliser(subgroup, (uint8_t)point);
    ccperm_group_free(subgroup);
    subgroup = smaller;
  }
  return subgroup;
}
