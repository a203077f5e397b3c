#include "mirrors.h"

#include <assert.h>
#include <libiberty.h>
#include <stdlib.h>
#include <string.h>

/* The ways to rank CCPERM_MAX_COUNTERS values, ties allowed. */
#define MAX_RANKINGS 4683

typedef struct {
  uint8_t rank[CCPERM_MAX_COUNTERS];
  unsigned mirrors; /* how many of the chosen mirrors map it to a smaller tuple */
} ranking;

typedef struct {
  unsigned degree, count;
  ranking all[MAX_RANKINGS];
} rankings;

static void swap_bytes(uint8_t *a, uint8_t *b) {
  const uint8_t first = *a;
  *a = *b;
  *b = first;
}

bool ccperm_next_permutation(ccperm_permutation *permutation, unsigned degree) {
  uint8_t *image = permutation->image;
  unsigned tail = degree ? degree - 1 : 0;
  while (tail > 0 && image[tail - 1] > image[tail])
    tail--;
  if (tail == 0)
    return false;
  unsigned larger = degree - 1;
  while (image[larger] < image[tail - 1])
    larger--;
  swap_bytes(&image[tail - 1], &image[larger]);
  for (unsigned last = degree - 1; tail < last; tail++, last--)
    swap_bytes(&image[tail], &image[last]);
  return true;
}

/* The last position of a cycle never decides: if a tuple equals its image at the cycle's other
   positions, it does there too. */
unsigned ccperm_deciding_positions(const ccperm_permutation *permutation, unsigned degree,
                                   uint8_t *positions) {
  unsigned count = 0;
  for (unsigned position = 0; position < degree; position++) {
    unsigned other = permutation->image[position];
    while (other < position)
      other = permutation->image[other];
    if (other > position)
      positions[count++] = position;
  }
  return count;
}

static void list_rankings(rankings *list, ranking start, unsigned filled, unsigned ranks_used) {
  if (filled == list->degree) {
    if ((ranks_used & (ranks_used + 1)) == 0)
      list->all[list->count++] = start;
    return;
  }
  for (unsigned rank = 0; rank < list->degree; rank++) {
    start.rank[filled] = rank;
    list_rankings(list, start, filled + 1, ranks_used | 1U << rank);
  }
}

static bool makes_smaller(const ccperm_permutation *element, const ranking *tuple,
                          unsigned degree) {
  for (unsigned i = 0; i < degree; i++)
    if (tuple->rank[element->image[i]] != tuple->rank[i])
      return tuple->rank[element->image[i]] < tuple->rank[i];
  return false;
}

/* Whether ELEMENT makes some ranking smaller that exactly MIRRORS of the chosen elements make
   smaller. */
static bool makes_one_smaller_with(const rankings *list, const ccperm_permutation *element,
                                   unsigned mirrors) {
  for (unsigned i = 0; i < list->count; i++)
    if (list->all[i].mirrors == mirrors && makes_smaller(element, &list->all[i], list->degree))
      return true;
  return false;
}

static void count_mirror(rankings *list, const ccperm_permutation *element, int change) {
  for (unsigned i = 0; i < list->count; i++)
    if (makes_smaller(element, &list->all[i], list->degree))
      list->all[i].mirrors += change;
}

/* Prefers fewer comparisons, and then comparisons of outer counters, which can be hoisted out of
   the inner loops. */
static unsigned cost_of(const ccperm_permutation *element, unsigned degree) {
  uint8_t positions[CCPERM_MAX_COUNTERS];
  unsigned moved = 0;
  for (unsigned i = 0; i < degree; i++)
    moved |= (unsigned)(element->image[i] != i) << i;
  return ccperm_deciding_positions(element, degree, positions) << CCPERM_MAX_COUNTERS | moved;
}

/* Moves ELEMENTS[FROM] down to TO, and keeps the others in order. */
static void move_down(ccperm_permutation *elements, size_t from, size_t to) {
  const ccperm_permutation moved = elements[from];
  memmove(&elements[to + 1], &elements[to], (from - to) * sizeof moved);
  elements[to] = moved;
}

static void sort_by_cost(ccperm_permutation *elements, size_t count, unsigned degree) {
  for (size_t i = 1; i < count; i++) {
    const unsigned cost = cost_of(&elements[i], degree);
    size_t place = i;
    while (place > 0 && cost_of(&elements[place - 1], degree) > cost)
      place--;
    move_down(elements, i, place);
  }
}

size_t ccperm_choose_mirrors(ccperm_permutation *elements, size_t count, unsigned degree) {
  assert(degree <= CCPERM_MAX_COUNTERS);
  rankings *list = XCNEW(rankings);
  list->degree = degree;
  list_rankings(list, (ranking){{0}, 0}, 0, 0);
  sort_by_cost(elements, count, degree);

  size_t chosen = 0, kept = 0;
  for (size_t i = 0; i < count; i++)
    if (makes_one_smaller_with(list, &elements[i], 0)) {
      count_mirror(list, &elements[i], 1);
      move_down(elements, i, chosen++);
    }
  for (size_t i = 0; i < chosen; i++)
    if (makes_one_smaller_with(list, &elements[i], 1))
      move_down(elements, i, kept++);
    else
      count_mirror(list, &elements[i], -1);
  free(list);
  return kept;
}
