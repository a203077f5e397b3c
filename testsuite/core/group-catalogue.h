/* Well-known permutation groups, for the tests and the benchmark of canonical images. */
#ifndef GROUP_CATALOGUE_H
#define GROUP_CATALOGUE_H

#include "ccperm/group.h"

typedef struct {
  unsigned degree, count;
  ccperm_permutation generators[CCPERM_MAX_DEGREE];
} presentation;

typedef struct {
  const char *name;
  const char *method; /* How the core should come to treat it. */
  double order;
  presentation group;
} catalogued_group;

/* The entry after the last has no name. */
const catalogued_group *group_catalogue(void);

/* A number below LIMIT, from the generator whose state is *SEED. */
unsigned draw_below(uint64_t *seed, unsigned limit);
ccperm_permutation draw_permutation(uint64_t *seed, unsigned degree);
ccperm_permutation draw_element(uint64_t *seed, const presentation *group);
/* Values of KINDS kinds from all over the range, or distinct ones if KINDS is 0. */
void draw_tuple(uint64_t *seed, unsigned degree, unsigned kinds, uint32_t *tuple);

/* The same group with its positions in a random order. */
presentation relabelled(uint64_t *seed, const presentation *group);
presentation direct_product(presentation left, presentation right);
presentation wreath_product(presentation within, presentation among);
/* GROUP moves COPIES lists in step. */
presentation diagonal_action(presentation group, unsigned copies);

#endif
