/* Prints every law that each subject has, a line each, by calling it on all its inputs. */
#include "true-laws.h"

#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

enum law { IDEMPOTENT, NILPOTENT, UNIT, ABSORBING, PROJECTION, INVOLUTION };

static const struct subject *f;
static uint64_t values[256];

/* Steps through every tuple of indices, leaving position FIXED alone. False after the last. */
static bool next(unsigned *indices, unsigned fixed) {
  for (unsigned i = 0; i < f->arity; i++) {
    if (i != fixed && ++indices[i] < f->value_count)
      return true;
    indices[i] = 0;
  }
  return false;
}

static void fill(uint64_t *arguments, const unsigned *indices) {
  for (unsigned i = 0; i < f->arity; i++)
    arguments[i] = values[indices[i]];
}

/* AT is the position that LAW puts something in. OTHER is its other position, if it has one. */
static bool holds(enum law law, unsigned at, unsigned other, uint64_t constant) {
  bool is_unary = law == PROJECTION || law == INVOLUTION;
  unsigned indices[MAX_ARITY] = {0};
  do {
    uint64_t arguments[MAX_ARITY] = {0};
    fill(arguments, indices);
    uint64_t x = arguments[other];
    arguments[at] = is_unary ? f->call(arguments) : law == UNIT || law == ABSORBING ? constant : x;
    uint64_t expected = law == PROJECTION                      ? arguments[at]
                        : law == NILPOTENT || law == ABSORBING ? constant
                                                               : x;
    if (f->call(arguments) != expected)
      return false;
  } while (next(indices, is_unary ? MAX_ARITY : at));
  return true;
}

static void print_laws_at(unsigned at) {
  if (holds(PROJECTION, at, at, 0))
    printf("%s projection %u\n", f->name, at);
  if (holds(INVOLUTION, at, at, 0))
    printf("%s involution %u\n", f->name, at);
  uint64_t zeros[MAX_ARITY] = {0};
  uint64_t on_zeros = f->call(zeros);
  for (unsigned other = 0; other < at; other++) {
    if (holds(IDEMPOTENT, at, other, 0))
      printf("%s idempotent %u %u\n", f->name, other, at);
    if (holds(NILPOTENT, at, other, on_zeros))
      printf("%s nilpotent %u %u %" PRIu64 "\n", f->name, other, at, on_zeros);
  }
  for (const uint64_t *c = values; c < values + f->value_count; c++) {
    if (holds(ABSORBING, at, at, *c))
      printf("%s absorbing %u %" PRIu64 "\n", f->name, at, *c);
    for (unsigned kept = 0; kept < f->arity; kept++)
      if (kept != at && holds(UNIT, at, kept, *c))
        printf("%s unit %u %u %" PRIu64 "\n", f->name, kept, at, *c);
  }
}

/* Whether the result stays the same when each position I is given the argument at SOURCES[I], or
   the first value if that is past the last position. */
static bool survives(const uint64_t *results, const unsigned *sources) {
  unsigned indices[MAX_ARITY + 1] = {0};
  size_t row = 0;
  do {
    size_t moved = 0;
    for (unsigned i = f->arity; i-- > 0;)
      moved = moved * f->value_count + indices[sources[i]];
    if (results[row++] != results[moved])
      return false;
  } while (next(indices, MAX_ARITY));
  return true;
}

static void print_permutations(const uint64_t *results, unsigned *image, unsigned length,
                               unsigned taken) {
  for (unsigned i = 0; i < f->arity; i++)
    if (!(taken >> i & 1)) {
      image[length] = i;
      print_permutations(results, image, length + 1, taken | 1U << i);
    }
  if (length < f->arity || !survives(results, image))
    return;
  printf("%s permutation", f->name);
  for (unsigned i = 0; i < f->arity; i++)
    printf(" %u", image[i]);
  printf("\n");
}

static void print_laws(void) {
  size_t rows = 1;
  for (unsigned i = 0; i < f->arity; i++)
    rows *= f->value_count;
  for (unsigned i = 0; i < f->value_count; i++)
    values[i] = f->value(i);
  uint64_t *results = calloc(rows + 1, sizeof *results);
  if (!results)
    abort();
  unsigned indices[MAX_ARITY] = {0};
  for (size_t row = 0; row < rows; row++, next(indices, MAX_ARITY)) {
    uint64_t arguments[MAX_ARITY] = {0};
    fill(arguments, indices);
    results[row] = f->call(arguments);
  }
  unsigned image[MAX_ARITY] = {0};
  print_permutations(results, image, 0, 0);
  for (unsigned at = 0; at < f->arity; at++) {
    unsigned without[MAX_ARITY] = {0, 1, 2, 3};
    without[at] = MAX_ARITY;
    if (survives(results, without))
      printf("%s ignores %u\n", f->name, at);
    print_laws_at(at);
  }
  free(results);
}

int main(void) {
  for (f = subjects; f->name; f++)
    print_laws();
  return 0;
}
