#include "ccperm/group.h"

#include "shape.h"
#include "tools.h"

#include <assert.h>
#include <libiberty.h>
#include <stdlib.h>
#include <string.h>

enum { STEPS_PER_UNIT_OF_WORK = 32 };

struct ccperm_group {
  ccperm_shape *shape;
  double order;
  ccperm_permutation *generators;
  size_t generator_count;
};

ccperm_permutation ccperm_no_movement(void) {
  ccperm_permutation identity;
  set_identity(CCPERM_MAX_DEGREE, identity.image);
  return identity;
}

static bool is_permutation(unsigned degree, const ccperm_permutation *permutation) {
  ccperm_points seen = 0;
  for (unsigned i = 0; i < degree; i++)
    if (permutation->image[i] < degree)
      seen |= point_bit(permutation->image[i]);
  return seen == all_points(degree);
}

ccperm_group *ccperm_group_new(unsigned degree, const ccperm_permutation *generators,
                               size_t count) {
  assert(degree <= CCPERM_MAX_DEGREE);
  ccperm_chain chain = {degree, NULL};
  for (size_t i = 0; i < count; i++) {
    assert(is_permutation(degree, &generators[i]));
    ccperm_chain_add(&chain, generators[i].image);
  }
  ccperm_group *group = XCNEW(ccperm_group);
  group->order = level_order(chain.top);
  if (chain.top) {
    group->generator_count = chain.top->generator_count;
    group->generators = XDUPVEC(ccperm_permutation, chain.top->generators, group->generator_count);
  }
  group->shape = ccperm_shape_new(&chain);
  return group;
}

ccperm_group *ccperm_group_copy(const ccperm_group *group) {
  return ccperm_group_new(group->shape->degree, group->generators, group->generator_count);
}

void ccperm_group_free(ccperm_group *group) {
  if (!group)
    return;
  ccperm_shape_free(group->shape);
  free(group->generators);
  free(group);
}

unsigned ccperm_group_degree(const ccperm_group *group) {
  return group->shape->degree;
}

double ccperm_group_order(const ccperm_group *group) {
  return group->order;
}

size_t ccperm_group_generator_count(const ccperm_group *group) {
  return group->generator_count;
}

const ccperm_permutation *ccperm_group_generator(const ccperm_group *group, size_t index) {
  assert(index < group->generator_count);
  return &group->generators[index];
}

/* A permutation is a member if, read as a tuple, it is in the identity's orbit. Its values are
   distinct, so no search is needed. */
bool ccperm_group_contains(const ccperm_group *group, const ccperm_permutation *permutation) {
  unsigned degree = group->shape->degree;
  uint32_t tuples[2][CCPERM_MAX_DEGREE] = {{0}}, images[2][CCPERM_MAX_DEGREE];
  if (!is_permutation(degree, permutation))
    return false;
  for (unsigned i = 0; i < degree; i++) {
    tuples[0][i] = i;
    tuples[1][i] = permutation->image[i];
  }
  ccperm_group_canonical(group, tuples[0], images[0], NULL);
  ccperm_group_canonical(group, tuples[1], images[1], NULL);
  return memcmp(images[0], images[1], degree * sizeof **images) == 0;
}

bool ccperm_group_canonical_counted(const ccperm_group *group, const uint32_t *tuple,
                                    uint32_t *image, ccperm_permutation *used, uint64_t *work) {
  const ccperm_shape *shape = group->shape;
  unsigned degree = shape->degree;
  uint8_t scratch[CCPERM_MAX_DEGREE], *from = used ? used->image : scratch;
  /* A commutative function of two arguments is by far the most common. */
  if (degree == 2) {
    bool swap = (shape->kind == SHAPE_SYMMETRIC) & (tuple[1] < tuple[0]);
    image[0] = tuple[swap];
    image[1] = tuple[!swap];
    from[0] = swap;
    from[1] = !swap;
    return true;
  }
  ccperm_effort effort = {0, false};
  ccperm_arrange(shape, tuple, from, &effort);
  for (unsigned i = 0; i < degree; i++)
    image[i] = tuple[from[i]];
  *work += effort.steps / STEPS_PER_UNIT_OF_WORK;
  return !effort.exhausted;
}

bool ccperm_group_canonical(const ccperm_group *group, const uint32_t *tuple, uint32_t *image,
                            ccperm_permutation *used) {
  uint64_t work = 0;
  return ccperm_group_canonical_counted(group, tuple, image, used, &work);
}
