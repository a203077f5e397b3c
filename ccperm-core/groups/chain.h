/* Stabiliser chains, by the Schreier-Sims algorithm. */
#ifndef CCPERM_GROUP_CHAIN_H
#define CCPERM_GROUP_CHAIN_H

#include "ccperm/group.h"

/* A set of positions: bit P is set if position P is a member. */
typedef uint64_t ccperm_points;

static inline ccperm_points point_bit(unsigned point) {
  return (ccperm_points)1 << point;
}
static inline unsigned first_point(ccperm_points points) {
  return __builtin_ctzll(points);
}
static inline unsigned point_count(ccperm_points points) {
  return __builtin_popcountll(points);
}
static inline ccperm_points all_points(unsigned degree) {
  return degree ? ~(ccperm_points)0 >> (CCPERM_MAX_DEGREE - degree) : 0;
}

/* Iterates over POINTS. In the body, first_point(REST) is the current point. */
#define FOR_EACH_POINT(rest, points)                                                               \
  for (ccperm_points(rest) = (points); (rest); (rest) &= (rest)-1)

/* Sets PRODUCT[i] to OUTER[INNER[i]]. PRODUCT may be INNER. */
static inline void compose(unsigned degree, uint8_t *product, const uint8_t *outer,
                           const uint8_t *inner) {
  for (unsigned i = 0; i < degree; i++)
    product[i] = outer[inner[i]];
}

static inline void set_identity(unsigned degree, uint8_t *image) {
  for (unsigned i = 0; i < degree; i++)
    image[i] = i;
}

static inline ccperm_points image_of_points(const uint8_t *image, ccperm_points points) {
  ccperm_points result = 0;
  FOR_EACH_POINT (rest, points)
    result |= point_bit(image[first_point(rest)]);
  return result;
}

static inline bool is_odd(unsigned degree, const uint8_t *image) {
  ccperm_points seen = 0, inversions = 0;
  for (unsigned i = 0; i < degree; i++) {
    /* NOLINTNEXTLINE(clang-analyzer-core.UndefinedBinaryOperatorResult): a sort sets all. */
    inversions ^= seen >> image[i];
    seen |= point_bit(image[i]);
  }
  return __builtin_parityll(inversions);
}

/* One level of a chain: the subgroup that fixes the base points of all earlier levels. */
typedef struct ccperm_level {
  struct ccperm_level *next; /* Null where the stabiliser of BASE is trivial. */
  double order;
  ccperm_permutation *generators;
  unsigned generator_count;
  bool has_odd;
  bool is_giant; /* Contains the alternating group on the points that it moves. */
  ccperm_points moved;
  uint8_t base;
  uint8_t orbit_size;
  ccperm_points in_orbit;
  uint8_t orbit[CCPERM_MAX_DEGREE];
  /* For each point of the orbit, an element that takes BASE to it, and that element's inverse. */
  struct {
    uint8_t to[CCPERM_MAX_DEGREE], back[CCPERM_MAX_DEGREE];
  } cosets[];
} ccperm_level;

typedef struct {
  unsigned degree;
  ccperm_level *top; /* Null for the trivial group. */
} ccperm_chain;

/* Returns false, and changes nothing, if GENERATOR is already in the group. */
bool ccperm_chain_add(ccperm_chain *chain, const uint8_t *generator);
void ccperm_chain_release(ccperm_chain *chain);

/* These two functions treat a null LEVEL as the trivial group. */
static inline double level_order(const ccperm_level *level) {
  return level ? level->order : 1;
}
ccperm_points ccperm_level_orbit(const ccperm_level *level, unsigned point);

/* Whether a subgroup of order PART is the whole of a group of order WHOLE. A proper subgroup has at
   most half the order, so rounding errors cannot change the answer. */
static inline bool is_whole_group(double part, double whole) {
  return part > 0.75 * whole;
}

#endif
