#include "orbit-numbers.h"

#include "tools.h"

static unsigned arrangement_of(const uint8_t *tuple, unsigned degree) {
  unsigned number = 0;
  for (unsigned a = 0; a < degree; a++) {
    number *= degree - a;
    for (unsigned b = a + 1; b < degree; b++)
      number += tuple[b] < tuple[a];
  }
  return number;
}

/* Gives the number COSET to all the arrangements that ELEMENTS can take FIRST to. */
static void mark_coset(const ccperm_permutation *first, const ccperm_permutation *elements,
                       size_t count, unsigned degree, unsigned coset, bool *seen, uint8_t *cosets) {
  uint8_t pending[CCPERM_MAX_ARRANGEMENTS][CCPERM_MAX_COUNTERS];
  size_t length = 1;
  for (unsigned i = 0; i < degree; i++)
    pending[0][i] = first->image[i];
  seen[arrangement_of(pending[0], degree)] = true;
  for (size_t next = 0; next < length; next++) {
    cosets[arrangement_of(pending[next], degree)] = (uint8_t)coset;
    for (size_t e = 0; e < count && length < CCPERM_MAX_ARRANGEMENTS; e++) {
      for (unsigned i = 0; i < degree; i++)
        pending[length][i] = pending[next][elements[e].image[i]];
      bool *is_seen = &seen[arrangement_of(pending[length], degree)];
      length += !*is_seen;
      *is_seen = true;
    }
  }
}

unsigned ccperm_number_cosets(const ccperm_permutation *elements, size_t count, unsigned degree,
                              uint8_t *cosets) {
  bool seen[CCPERM_MAX_ARRANGEMENTS] = {false};
  unsigned found = 0;
  ccperm_permutation tuple = ccperm_no_movement();
  do {
    if (!seen[arrangement_of(tuple.image, degree)])
      mark_coset(&tuple, elements, count, degree, found++, seen, cosets);
  } while (ccperm_next_permutation(&tuple, degree));
  return found <= UINT8_MAX + 1 ? found : 0;
}
