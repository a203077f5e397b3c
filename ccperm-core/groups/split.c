/* Finds the direct factors of a group, and the blocks of a wreath product. */
#include "budgets.h"
#include "shape.h"

#include <libiberty.h>
#include <string.h>

/* A partition of the points. Each cell is represented by its least member. */
typedef struct {
  uint8_t leader[CCPERM_MAX_DEGREE];
} partition;

static bool join_cells(partition *cells, unsigned degree, unsigned a, unsigned b) {
  uint8_t first = cells->leader[a], second = cells->leader[b];
  if (first == second)
    return false;
  uint8_t kept = first < second ? first : second, gone = first ^ second ^ kept;
  for (unsigned i = 0; i < degree; i++)
    if (cells->leader[i] == gone)
      cells->leader[i] = kept;
  return true;
}

static unsigned list_cell(const partition *cells, unsigned degree, unsigned leader,
                          uint8_t *points) {
  unsigned size = 0;
  for (unsigned i = leader; i < degree; i++)
    if (cells->leader[i] == leader)
      points[size++] = i;
  return size;
}

/* ELEMENT maps the set FROM to the set TO. Adds the permutation of indices that it induces to
   CHAIN. */
static void add_restriction(ccperm_chain *chain, const uint8_t *element, const uint8_t *from,
                            const uint8_t *to) {
  uint8_t index[CCPERM_MAX_DEGREE], restriction[CCPERM_MAX_DEGREE];
  for (unsigned i = 0; i < chain->degree; i++)
    index[to[i]] = i;
  for (unsigned i = 0; i < chain->degree; i++)
    restriction[i] = index[element[from[i]]];
  ccperm_chain_add(chain, restriction);
}

/* Sifting a coset representative of LEVEL through the later levels, where possible, leaves an
   element of a single direct factor. Such elements generate the group, so their supports give the
   finest decomposition (after Chang and Jefferson, 2022). */
static void join_supports(const ccperm_level *level, unsigned degree, partition *factors) {
  for (unsigned k = 1; k < level->orbit_size; k++) {
    uint8_t rest[CCPERM_MAX_DEGREE];
    memcpy(rest, level->cosets[level->orbit[k]].back, degree);
    for (const ccperm_level *later = level->next; later; later = later->next) {
      unsigned point = rest[later->base];
      if (point != later->base && later->in_orbit & point_bit(point))
        compose(degree, rest, later->cosets[point].back, rest);
    }
    for (unsigned i = 0; i < degree; i++)
      if (rest[i] != i)
        join_cells(factors, degree, level->base, i);
  }
}

bool ccperm_split_product(const ccperm_chain *chain, ccperm_shape *shape) {
  const ccperm_level *top = chain->top;
  unsigned degree = chain->degree;
  if (top->orbit_size == degree)
    return false;
  partition factors;
  set_identity(CCPERM_MAX_DEGREE, factors.leader);
  for (const ccperm_level *level = top; level; level = level->next)
    join_supports(level, degree, &factors);
  uint8_t points[CCPERM_MAX_DEGREE];
  if (list_cell(&factors, degree, 0, points) == degree)
    return false;

  shape->parts = XCNEWVEC(ccperm_part, degree / 2);
  FOR_EACH_POINT (rest, top->moved) {
    unsigned leader = first_point(rest);
    if (factors.leader[leader] != leader)
      continue;
    ccperm_part *part = &shape->parts[shape->part_count++];
    ccperm_chain factor = {list_cell(&factors, degree, leader, part->points), NULL};
    for (unsigned g = 0; g < top->generator_count; g++)
      add_restriction(&factor, top->generators[g].image, part->points, part->points);
    part->shape = ccperm_shape_new(&factor);
    part->owns_shape = true;
  }
  return true;
}

/* Joins the cells of A and B, and then further cells until the partition is a block system. */
static void join_blocks(const ccperm_chain *chain, partition *blocks, unsigned a, unsigned b) {
  if (!join_cells(blocks, chain->degree, a, b))
    return;
  for (unsigned g = 0; g < chain->top->generator_count; g++) {
    const uint8_t *generator = chain->top->generators[g].image;
    join_blocks(chain, blocks, generator[a], generator[b]);
  }
}

/* The smallest wreath product on a block system that contains a given group: its "hull". */
typedef struct {
  unsigned block_count;
  uint8_t block_of[CCPERM_MAX_DEGREE];
  ccperm_part blocks[CCPERM_MAX_DEGREE];
  uint8_t model[CCPERM_MAX_DEGREE];       /* The first block of each block's orbit. */
  ccperm_chain within[CCPERM_MAX_DEGREE]; /* For a model, its stabiliser's action on it. */
  ccperm_chain among;
} wreath;

/* Numbers the blocks in the orbit of LEADER's block. Each block's points are listed as the image of
   the first block's under some element. Any other element that reaches the block then gives a
   Schreier generator. */
static void add_block_orbit(wreath *hull, const ccperm_chain *chain, const partition *cells,
                            unsigned leader, ccperm_points *placed) {
  unsigned model = hull->block_count++;
  ccperm_chain *within = &hull->within[model];
  within->degree = list_cell(cells, chain->degree, leader, hull->blocks[model].points);
  *placed |= point_bit(leader);
  hull->block_of[leader] = model;
  for (unsigned b = model; b < hull->block_count; b++) {
    const uint8_t *points = hull->blocks[b].points;
    hull->model[b] = model;
    for (unsigned g = 0; g < chain->top->generator_count; g++) {
      const uint8_t *generator = chain->top->generators[g].image;
      unsigned target = cells->leader[generator[points[0]]];
      if (*placed & point_bit(target)) {
        add_restriction(within, generator, points, hull->blocks[hull->block_of[target]].points);
        continue;
      }
      *placed |= point_bit(target);
      hull->block_of[target] = hull->block_count;
      compose(within->degree, hull->blocks[hull->block_count++].points, generator, points);
    }
  }
}

/* Returns the hull's order. */
static double build_hull(wreath *hull, const ccperm_chain *chain, const partition *cells) {
  ccperm_points placed = 0;
  for (unsigned i = 0; i < chain->degree; i++)
    if (!(placed & point_bit(cells->leader[i])))
      add_block_orbit(hull, chain, cells, i, &placed);

  hull->among.degree = hull->block_count;
  for (unsigned g = 0; g < chain->top->generator_count; g++) {
    const uint8_t *generator = chain->top->generators[g].image;
    uint8_t action[CCPERM_MAX_DEGREE];
    for (unsigned b = 0; b < hull->block_count; b++)
      action[b] = hull->block_of[cells->leader[generator[hull->blocks[b].points[0]]]];
    ccperm_chain_add(&hull->among, action);
  }
  double order = level_order(hull->among.top);
  for (unsigned b = 0; b < hull->block_count; b++)
    order *= level_order(hull->within[hull->model[b]].top);
  return order;
}

static bool try_blocks(const ccperm_chain *chain, const partition *cells, ccperm_shape *shape) {
  wreath hull = {0};
  bool fits = is_whole_group(chain->top->order, build_hull(&hull, chain, cells));
  if (fits) {
    shape->part_count = hull.block_count;
    shape->parts = XDUPVEC(ccperm_part, hull.blocks, hull.block_count);
    shape->top = ccperm_shape_new(&hull.among);
    for (unsigned b = 0; b < hull.block_count; b++) {
      ccperm_part *part = &shape->parts[b];
      part->owns_shape = hull.model[b] == b;
      part->shape =
          part->owns_shape ? ccperm_shape_new(&hull.within[b]) : shape->parts[hull.model[b]].shape;
    }
  }
  ccperm_chain_release(&hull.among);
  for (unsigned b = 0; b < hull.block_count; b++)
    ccperm_chain_release(&hull.within[b]);
  return fits;
}

static bool is_listed(const partition *list, unsigned count, const partition *cells) {
  for (unsigned i = 0; i < count; i++)
    if (memcmp(&list[i], cells, sizeof *cells) == 0)
      return true;
  return false;
}

/* Tries block systems from fine to coarse. A block may span several orbits. A group that permutes
   several lists in the same way is then also a wreath product, with a trivial action inside each
   block. */
bool ccperm_split_wreath(const ccperm_chain *chain, ccperm_shape *shape) {
  const ccperm_level *top = chain->top;
  ccperm_points partners = 0, seen = point_bit(top->base);
  for (unsigned i = 0; i < chain->degree; i++)
    if (!(seen & point_bit(i))) {
      partners |= point_bit(i);
      seen |= ccperm_level_orbit(top->next, i);
    }

  partition systems[CCPERM_MAX_BLOCK_SYSTEMS];
  set_identity(CCPERM_MAX_DEGREE, systems[0].leader);
  for (unsigned next = 0, count = 1; next < count; next++)
    FOR_EACH_POINT (rest, partners) {
      partition cells = systems[next];
      join_blocks(chain, &cells, top->base, first_point(rest));
      uint8_t points[CCPERM_MAX_DEGREE];
      if (list_cell(&cells, chain->degree, 0, points) == chain->degree ||
          is_listed(systems, count, &cells))
        continue;
      if (try_blocks(chain, &cells, shape))
        return true;
      if (count == CCPERM_MAX_BLOCK_SYSTEMS)
        return false;
      systems[count++] = cells;
    }
  return false;
}
