/* Canonical images for the shapes that need no search. The order of arguments is unpredictable, so
   these loops count and select in order to avoid branches. */
#include "search.h"
#include "shape.h"

#include <string.h>

/* The analyser cannot tell that a sort fills all of FROM, or that no part is empty.
   NOLINTBEGIN(clang-analyzer-core.uninitialized.ArraySubscript) */

enum { LANES = 4 };
typedef int32_t lanes __attribute__((vector_size(LANES * sizeof(int32_t))));

/* Maps unsigned order to signed order, since every vector unit has a signed comparison. */
static inline int32_t as_signed(uint32_t value) {
  return (int32_t)(value ^ 0x80000000U);
}

static inline lanes load_lanes(const uint32_t *values, unsigned first, unsigned count) {
  unsigned last = count - 1;
  if (first + LANES <= count) {
    lanes whole;
    memcpy(&whole, values + first, sizeof whole);
    return whole ^ INT32_MIN;
  }
  return (lanes){as_signed(values[first < last ? first : last]),
                 as_signed(values[first + 1 < last ? first + 1 : last]), as_signed(values[last])};
}

/* Sets BELOW[i] to the number of values less than VALUES[i]. */
static inline void count_lesser(unsigned count, const uint32_t *values, int32_t *below) {
  for (unsigned i = 0; i < count; i += 2 * LANES) {
    lanes low = load_lanes(values, i, count), high = load_lanes(values, i + LANES, count);
    lanes low_sum = {0}, high_sum = {0};
    for (unsigned j = 0; j < count; j++) {
      low_sum -= low > as_signed(values[j]);
      high_sum -= high > as_signed(values[j]);
    }
    memcpy(below + i, &low_sum, sizeof low_sum);
    memcpy(below + i + LANES, &high_sum, sizeof high_sum);
  }
}

/* Both sorts are stable. This one is for a constant COUNT, where its loops unroll. */
static inline __attribute__((always_inline)) void sort_few(unsigned count, const uint32_t *values,
                                                           uint8_t *from) {
  unsigned place[LANES] = {0};
#pragma GCC unroll 4
  for (unsigned i = 0; i < count; i++)
#pragma GCC unroll 4
    for (unsigned j = 0; j < i; j++) {
      bool inverted = values[i] < values[j];
      place[j] += inverted;
      place[i] += !inverted;
    }
#pragma GCC unroll 4
  for (unsigned i = 0; i < count; i++)
    from[place[i]] = i;
}

static void sort_many(unsigned count, const uint32_t *values, uint8_t *from) {
  int32_t below[CCPERM_MAX_DEGREE];
  uint8_t ties[CCPERM_MAX_DEGREE] = {0};
  count_lesser(count, values, below);
  for (unsigned i = 0; i < count; i++)
    from[below[i] + ties[below[i]]++] = i;
}

static inline void arrange_symmetric(unsigned count, const uint32_t *values, uint8_t *from) {
  if (count == 2)
    sort_few(2, values, from);
  else if (count == 3)
    sort_few(3, values, from);
  else if (count == 4)
    sort_few(4, values, from);
  else
    sort_many(count, values, from);
}

/* If the sorting permutation is odd, swaps two equal values, or the last two if all are
   distinct. */
static void arrange_alternating(unsigned count, const uint32_t *values, uint8_t *from) {
  arrange_symmetric(count, values, from);
  if (!is_odd(count, from))
    return;
  unsigned i = 1;
  while (i < count - 1 && values[from[i - 1]] != values[from[i]])
    i++;
  uint8_t other = from[i - 1];
  from[i - 1] = from[i];
  from[i] = other;
}

static bool image_precedes(unsigned degree, const uint32_t *values, const uint8_t *a,
                           const uint8_t *b) {
  for (unsigned i = 0; i < degree; i++)
    if (values[a[i]] != values[b[i]])
      return values[a[i]] < values[b[i]];
  return false;
}

/* Finds the least image among those that have the least value at the base point. */
static void arrange_by_table(const ccperm_shape *shape, const uint32_t *values, uint8_t *from) {
  unsigned degree = shape->degree;
  uint32_t least = UINT32_MAX;
  for (unsigned k = 0; k < shape->orbit_size; k++)
    least = values[shape->orbit[k]] < least ? values[shape->orbit[k]] : least;
  ccperm_points cosets = 0;
  for (unsigned k = 0; k < shape->orbit_size; k++)
    cosets |= (ccperm_points)(values[shape->orbit[k]] == least) << k;

  unsigned coset_bytes = shape->coset_size * degree;
  const uint8_t *best = shape->rows + first_point(cosets) * coset_bytes;
  const uint8_t *first = best;
  FOR_EACH_POINT (rest, cosets) {
    const uint8_t *row = shape->rows + first_point(rest) * coset_bytes;
    for (const uint8_t *end = row + coset_bytes; row < end; row += degree)
      if (row != first)
        best = image_precedes(degree, values, row, best) ? row : best;
  }
  memcpy(from, best, degree);
}

/* Sets the entries of FROM at PART's points only. */
static inline void arrange_part(const ccperm_part *part, const uint32_t *values, uint8_t *from,
                                ccperm_effort *effort) {
  const uint8_t *points = part->points;
  unsigned size = part->shape->degree;
  if (size == 2 && part->shape->kind == SHAPE_SYMMETRIC) {
    bool swap = values[points[1]] < values[points[0]];
    from[points[0]] = points[swap];
    from[points[1]] = points[!swap];
    return;
  }
  uint32_t own[CCPERM_MAX_DEGREE];
  uint8_t order[CCPERM_MAX_DEGREE];
  unsigned i = 0;
  do
    own[i] = values[points[i]];
  while (++i < size);
  ccperm_arrange(part->shape, own, order, effort);
  for (i = 0; i < size; i++)
    from[points[i]] = points[order[i]];
}

static void arrange_product(const ccperm_shape *shape, const uint32_t *values, uint8_t *from,
                            ccperm_effort *effort) {
  set_identity(shape->degree, from);
  for (unsigned i = 0; i < shape->part_count; i++)
    arrange_part(&shape->parts[i], values, from, effort);
}

static int compare_blocks(const ccperm_part *a, const ccperm_part *b, const uint32_t *values,
                          const uint8_t *from) {
  unsigned size = a->shape->degree;
  if (size != b->shape->degree)
    return size < b->shape->degree ? -1 : 1;
  for (unsigned i = 0; i < size; i++) {
    uint32_t left = values[from[a->points[i]]], right = values[from[b->points[i]]];
    if (left != right)
      return left < right ? -1 : 1;
  }
  return 0;
}

/* Sets RANKS[b] to the number of blocks whose contents, as arranged by FROM, precede those of block
   B. Blocks are compared in full only if their first values are equal. */
static void rank_blocks(const ccperm_shape *shape, const uint32_t *values, const uint8_t *from,
                        uint32_t *ranks) {
  unsigned count = shape->part_count;
  int32_t below[CCPERM_MAX_DEGREE];
  for (unsigned b = 0; b < count; b++)
    ranks[b] = values[from[shape->parts[b].points[0]]];
  count_lesser(count, ranks, below);
  ccperm_points tied[CCPERM_MAX_DEGREE];
  memset(tied, 0, count * sizeof *tied);
  for (unsigned b = 0; b < count; b++) {
    ranks[b] = below[b];
    FOR_EACH_POINT (rest, tied[below[b]]) {
      unsigned other = first_point(rest);
      int order = compare_blocks(&shape->parts[b], &shape->parts[other], values, from);
      ranks[b] += order > 0;
      ranks[other] += order < 0;
    }
    tied[below[b]] |= point_bit(b);
  }
}

/* Arranges each block, and then the blocks as if each were one value. */
static void arrange_wreath(const ccperm_shape *shape, const uint32_t *values, uint8_t *from,
                           ccperm_effort *effort) {
  uint8_t within[CCPERM_MAX_DEGREE], among[CCPERM_MAX_DEGREE];
  uint32_t ranks[CCPERM_MAX_DEGREE];
  arrange_product(shape, values, within, effort);
  rank_blocks(shape, values, within, ranks);
  ccperm_arrange(shape->top, ranks, among, effort);
  for (unsigned b = 0; b < shape->part_count; b++) {
    const ccperm_part *block = &shape->parts[b], *source = &shape->parts[among[b]];
    for (unsigned i = 0, size = block->shape->degree; i < size; i++)
      from[block->points[i]] = within[source->points[i]];
  }
}

void ccperm_arrange(const ccperm_shape *shape, const uint32_t *values, uint8_t *from,
                    ccperm_effort *effort) {
  switch (shape->kind) {
  case SHAPE_TRIVIAL:
    set_identity(shape->degree, from);
    break;
  case SHAPE_SYMMETRIC:
    arrange_symmetric(shape->degree, values, from);
    break;
  case SHAPE_ALTERNATING:
    arrange_alternating(shape->degree, values, from);
    break;
  case SHAPE_TABLE:
    arrange_by_table(shape, values, from);
    break;
  case SHAPE_PRODUCT:
    arrange_product(shape, values, from, effort);
    break;
  case SHAPE_WREATH:
    arrange_wreath(shape, values, from, effort);
    break;
  case SHAPE_SEARCH:
    ccperm_search(shape->plan, values, from, effort);
    break;
  }
}

/* NOLINTEND(clang-analyzer-core.uninitialized.ArraySubscript) */
