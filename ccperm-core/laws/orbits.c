#include "orbits.h"

typedef bool pair_set[CCPERM_MAX_ARITY_WITH_LAWS][CCPERM_MAX_ARITY_WITH_LAWS];

static void add_pair(pair_set set, ccperm_law_kind kind, ccperm_position_pair pair) {
  set[pair.left][pair.right] = true;
  set[pair.right][pair.left] |= ccperm_law_repeats_argument(kind);
}

static uint8_t moved(const ccperm_permutation *by, unsigned degree, uint8_t position) {
  return position < degree ? by->image[position] : position;
}

void ccperm_find_law_orbit(const ccperm_law *law, const ccperm_group *group,
                           ccperm_law_orbit *orbit) {
  orbit->pairs[0] =
      (ccperm_position_pair){law->left, ccperm_law_is_unary(law->kind) ? law->left : law->right};
  orbit->count = 1;
  if (!group)
    return;
  const unsigned degree = ccperm_group_degree(group);
  pair_set seen = {{false}};
  add_pair(seen, law->kind, orbit->pairs[0]);
  for (unsigned i = 0; i < orbit->count; i++)
    for (size_t g = 0; g < ccperm_group_generator_count(group); g++) {
      const ccperm_permutation *by = ccperm_group_generator(group, g);
      const ccperm_position_pair next = {moved(by, degree, orbit->pairs[i].left),
                                         moved(by, degree, orbit->pairs[i].right)};
      if (!seen[next.left][next.right])
        orbit->pairs[orbit->count++] = next;
      add_pair(seen, law->kind, next);
    }
}

static bool is_among(uint64_t positions, uint8_t position) {
  return position < CCPERM_MAX_DEGREE && (positions >> position & 1);
}

void ccperm_find_surviving_places(const ccperm_law *law, const ccperm_group *whole,
                                  const ccperm_group *surviving, uint64_t lost,
                                  ccperm_law_orbit *places) {
  ccperm_find_law_orbit(law, whole, places);
  pair_set covered = {{false}};
  unsigned kept = 0;
  for (unsigned i = 0; i < places->count; i++) {
    const ccperm_position_pair place = places->pairs[i];
    if (is_among(lost, place.left) || is_among(lost, place.right) ||
        covered[place.left][place.right])
      continue;
    const ccperm_law there = ccperm_law_at(*law, place);
    ccperm_law_orbit reached;
    ccperm_find_law_orbit(&there, surviving, &reached);
    for (unsigned j = 0; j < reached.count; j++)
      add_pair(covered, law->kind, reached.pairs[j]);
    places->pairs[kept++] = place;
  }
  places->count = kept;
}
