#include "shape.h"

#include "search.h"

#include <libiberty.h>
#include <stdlib.h>

/* Writes the product of PREFIX and each element of LEVEL, starting at ROW, and returns the end. */
static uint8_t *list_elements(const ccperm_level *level, unsigned degree, const uint8_t *prefix,
                              uint8_t *row) {
  for (unsigned i = 0; i < level->orbit_size; i++) {
    uint8_t element[CCPERM_MAX_DEGREE];
    compose(degree, level->next ? element : row, prefix, level->cosets[level->orbit[i]].to);
    row = level->next ? list_elements(level->next, degree, element, row) : row + degree;
  }
  return row;
}

static bool make_table(const ccperm_chain *chain, ccperm_shape *shape) {
  const ccperm_level *top = chain->top;
  if (top->order > CCPERM_MAX_TABLE_ORDER || level_order(top->next) > CCPERM_MAX_TABLE_COSET)
    return false;
  shape->orbit_size = top->orbit_size;
  shape->coset_size = (unsigned)level_order(top->next);
  for (unsigned i = 0; i < top->orbit_size; i++)
    shape->orbit[i] = top->orbit[i];
  shape->rows = XNEWVEC(uint8_t, (size_t)top->order * chain->degree);
  list_elements(top, chain->degree, top->cosets[top->base].to, shape->rows);
  return true;
}

static ccperm_shape_kind classify(ccperm_chain *chain, ccperm_shape *shape) {
  const ccperm_level *top = chain->top;
  if (!top)
    return SHAPE_TRIVIAL;
  if (top->moved == all_points(chain->degree) && top->is_giant)
    return top->has_odd ? SHAPE_SYMMETRIC : SHAPE_ALTERNATING;
  if (ccperm_split_product(chain, shape))
    return SHAPE_PRODUCT;
  if (make_table(chain, shape))
    return SHAPE_TABLE;
  if (ccperm_split_wreath(chain, shape))
    return SHAPE_WREATH;
  shape->plan = ccperm_search_plan_new(chain);
  return SHAPE_SEARCH;
}

ccperm_shape *ccperm_shape_new(ccperm_chain *chain) {
  ccperm_shape *shape = XCNEW(ccperm_shape);
  shape->degree = chain->degree;
  shape->kind = classify(chain, shape);
  ccperm_chain_release(chain);
  return shape;
}

void ccperm_shape_free(ccperm_shape *shape) {
  if (!shape)
    return;
  for (unsigned i = 0; i < shape->part_count; i++)
    if (shape->parts[i].owns_shape)
      ccperm_shape_free(shape->parts[i].shape);
  free(shape->parts);
  ccperm_shape_free(shape->top);
  free(shape->rows);
  ccperm_search_plan_free(shape->plan);
  free(shape);
}
