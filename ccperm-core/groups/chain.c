#include "chain.h"

#include <libiberty.h>
#include <stdlib.h>
#include <string.h>

static ccperm_points moved_points(unsigned degree, const uint8_t *image) {
  ccperm_points moved = 0;
  for (unsigned i = 0; i < degree; i++)
    moved |= (ccperm_points)(image[i] != i) << i;
  return moved;
}

/* The order of the symmetric group on COUNT points if ODD, and otherwise of the alternating
   group. */
static double giant_order(unsigned count, bool odd) {
  double order = odd && count > 1 ? 2 : 1;
  for (unsigned factor = 3; factor <= count; factor++)
    order *= factor;
  return order;
}

static bool level_contains(const ccperm_level *level, unsigned degree, const uint8_t *image) {
  uint8_t rest[CCPERM_MAX_DEGREE];
  memcpy(rest, image, degree);
  for (; level; level = level->next) {
    if (level->is_giant)
      return !(moved_points(degree, rest) & ~level->moved) &&
             (level->has_odd || !is_odd(degree, rest));
    unsigned point = rest[level->base];
    if (!(level->in_orbit & point_bit(point)))
      return false;
    if (point != level->base)
      compose(degree, rest, level->cosets[point].back, rest);
  }
  return !moved_points(degree, rest);
}

static void add_coset(ccperm_level *level, unsigned degree, const uint8_t *element) {
  unsigned point = element[level->base];
  level->in_orbit |= point_bit(point);
  level->orbit[level->orbit_size++] = point;
  memcpy(level->cosets[point].to, element, degree);
  for (unsigned i = 0; i < degree; i++)
    level->cosets[point].back[element[i]] = i;
}

static ccperm_level *new_level(unsigned degree, unsigned base) {
  ccperm_level *level = xmalloc(sizeof *level + degree * sizeof *level->cosets);
  memset(level, 0, sizeof *level);
  level->base = base;
  uint8_t identity[CCPERM_MAX_DEGREE];
  set_identity(CCPERM_MAX_DEGREE, identity);
  add_coset(level, degree, identity);
  return level;
}

/* All generators but the newest have already been applied to the first OLD_SIZE points of the
   orbit. */
static unsigned first_new_generator(const ccperm_level *level, unsigned index, unsigned old_size) {
  return index < old_size ? level->generator_count - 1 : 0;
}

static void extend_orbit(ccperm_level *level, unsigned degree, unsigned old_size) {
  for (unsigned i = 0; i < level->orbit_size; i++)
    for (unsigned g = first_new_generator(level, i, old_size); g < level->generator_count; g++) {
      const uint8_t *generator = level->generators[g].image;
      if (level->in_orbit & point_bit(generator[level->orbit[i]]))
        continue;
      uint8_t element[CCPERM_MAX_DEGREE];
      compose(degree, element, generator, level->cosets[level->orbit[i]].to);
      add_coset(level, degree, element);
    }
}

static bool add_generator(ccperm_level **place, unsigned degree, const uint8_t *generator);

/* Adds each new Schreier generator to the next level. It stops once that level has the largest
   possible order, which saves nearly all the work for symmetric and alternating groups. */
static void extend_stabiliser(ccperm_level *level, unsigned degree, unsigned old_size) {
  double limit = giant_order(point_count(level->moved) - 1, level->has_odd);
  for (unsigned i = 0; i < level->orbit_size; i++)
    for (unsigned g = first_new_generator(level, i, old_size); g < level->generator_count; g++) {
      if (is_whole_group(level_order(level->next), limit))
        return;
      const uint8_t *generator = level->generators[g].image;
      unsigned point = level->orbit[i];
      uint8_t element[CCPERM_MAX_DEGREE];
      compose(degree, element, generator, level->cosets[point].to);
      if (memcmp(element, level->cosets[generator[point]].to, degree) == 0)
        continue;
      compose(degree, element, level->cosets[generator[point]].back, element);
      add_generator(&level->next, degree, element);
    }
}

static bool add_generator(ccperm_level **place, unsigned degree, const uint8_t *generator) {
  if (level_contains(*place, degree, generator))
    return false;
  ccperm_points moved = moved_points(degree, generator);
  if (!*place)
    *place = new_level(degree, first_point(moved));
  ccperm_level *level = *place;
  level->generators = XRESIZEVEC(ccperm_permutation, level->generators, level->generator_count + 1);
  uint8_t *stored = level->generators[level->generator_count++].image;
  set_identity(CCPERM_MAX_DEGREE, stored);
  memcpy(stored, generator, degree);
  level->moved |= moved;
  level->has_odd |= is_odd(degree, generator);

  unsigned old_size = level->orbit_size;
  extend_orbit(level, degree, old_size);
  extend_stabiliser(level, degree, old_size);
  level->order = level->orbit_size * level_order(level->next);
  level->is_giant =
      is_whole_group(level->order, giant_order(point_count(level->moved), level->has_odd));
  return true;
}

bool ccperm_chain_add(ccperm_chain *chain, const uint8_t *generator) {
  return add_generator(&chain->top, chain->degree, generator);
}

void ccperm_chain_release(ccperm_chain *chain) {
  while (chain->top) {
    ccperm_level *level = chain->top;
    chain->top = level->next;
    free(level->generators);
    free(level);
  }
}

ccperm_points ccperm_level_orbit(const ccperm_level *level, unsigned point) {
  ccperm_points orbit = point_bit(point);
  for (ccperm_points fresh = level ? orbit : 0; fresh;) {
    ccperm_points reached = 0;
    for (unsigned g = 0; g < level->generator_count; g++)
      reached |= image_of_points(level->generators[g].image, fresh);
    fresh = reached & ~orbit;
    orbit |= fresh;
  }
  return orbit;
}
