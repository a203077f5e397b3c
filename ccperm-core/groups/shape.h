/* Decomposes a group into pieces that each have a fast method for canonical images. */
#ifndef CCPERM_GROUP_SHAPE_H
#define CCPERM_GROUP_SHAPE_H

#include "chain.h"

typedef enum {
  SHAPE_TRIVIAL,
  SHAPE_SYMMETRIC,
  SHAPE_ALTERNATING,
  SHAPE_TABLE,
  SHAPE_PRODUCT,
  SHAPE_WREATH,
  SHAPE_SEARCH
} ccperm_shape_kind;

typedef struct ccperm_shape ccperm_shape;
typedef struct ccperm_search_plan ccperm_search_plan;

/* A subset of the positions, and the group that acts on them while fixing the others. */
typedef struct {
  ccperm_shape *shape;
  bool owns_shape; /* Blocks in the same orbit share one shape. */
  uint8_t points[CCPERM_MAX_DEGREE];
} ccperm_part;

struct ccperm_shape {
  ccperm_shape_kind kind;
  unsigned degree;

  /* For a product, the factors. For a wreath product, the blocks, which TOP permutes as wholes. */
  ccperm_part *parts;
  unsigned part_count;
  ccperm_shape *top;

  /* Table: every element, DEGREE bytes each. Those that take the base to ORBIT[k] form the kth
     run of COSET_SIZE rows. */
  uint8_t *rows;
  unsigned coset_size, orbit_size;
  uint8_t orbit[CCPERM_MAX_DEGREE];

  ccperm_search_plan *plan;
};

/* The cost of one canonical image, counted in arguments examined by the search. */
typedef struct {
  uint64_t steps;
  bool exhausted;
} ccperm_effort;

/* Takes ownership of CHAIN's levels. */
ccperm_shape *ccperm_shape_new(ccperm_chain *chain);
void ccperm_shape_free(ccperm_shape *shape);

/* Each returns whether the group decomposes in that way, and if so fills in SHAPE's parts. */
bool ccperm_split_product(const ccperm_chain *chain, ccperm_shape *shape);
bool ccperm_split_wreath(const ccperm_chain *chain, ccperm_shape *shape);

/* Sets FROM to an element such that VALUES[FROM[i]] is the canonical image. */
void ccperm_arrange(const ccperm_shape *shape, const uint32_t *values, uint8_t *from,
                    ccperm_effort *effort);

#endif
