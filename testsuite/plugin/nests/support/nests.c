#include "nests.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

enum { LARGEST = 6, MARGIN = 256, TABLE = 50000, WORDS = TABLE + 2 * MARGIN };

word zero;
static long calls;
static int faults, nests;
static const word *watched = &zero;
static word arena[WORDS] __attribute__((aligned(16)));

static word hash(word x) { return (x = (x + 1) * 0x9e3779b1u, x ^ x >> 15) * 0x85ebca6bu; }
static word ordered(word a, word b) { return hash(hash(a) + b); }
static word unordered(word a, word b) { return hash(hash(a) + hash(b)); }
static word triad(word a, word b, word c) { return hash(hash(a) + hash(b) + hash(c)); }

word chain(word a, word b) { return calls++, ordered(a, b); }
word blend(word a, word b) { return calls++, unordered(a, b); }
word blend_three(word a, word b, word c) { return calls++, triad(a, b, c); }
word blend_with(word a, word b, word c) { return calls++, ordered(unordered(a, b), c); }
word rotor(word a, word b, word c) { return calls++, ordered(a, b) + ordered(b, c) + ordered(c, a); }
word quartet(word a, word b, word c, word d) {
  return calls++, unordered(unordered(a, b), unordered(c, d));
}
word tetrahedron(word a, word b, word c, word d, word e, word f) {
  return calls++, triad(a, b, c) + triad(a, e, f) + triad(d, b, f) + triad(d, e, c);
}
double blend_real(word a, word b) { return calls++, unordered(a, b) % 2001 - 1000.0; }
double blend_roughly(word a, word b) { return calls++, 1 + (a < b) * 0x1p-50; }
span hull(span a, span b) {
  const span both = {unordered(a.low, b.low), unordered(a.high, b.high)};
  return calls++, both;
}
word overlap(const word *a, const word *b, int length) {
  word sum = 0;
  for (int k = 0; k < length; k++)
    sum = sum * 31 + unordered(a[k], b[k]);
  return calls++, sum;
}
word spying(word a, word b) { return calls++, unordered(a, b) + *watched; }
int are_compatible(word a, word b, word c) { return (a + b + c) % 2 == 0; }
void watch(const word *place) { watched = place; }
void bump(word *place) { ++*place; }
void tick(void) {}

typedef struct {
  word digest;
  int error;
  long calls;
} outcome;

/* The input starts OFFSET words from the table. */
static outcome run(nest *fill, int offset, int size, int words) {
  for (int i = 0; i < words; i++)
    arena[i] = hash(i);
  watched = &zero;
  calls = errno = 0;
  fill(arena + MARGIN, arena + MARGIN + offset, size);
  outcome result = {0, errno, calls};
  for (int i = 0; i < words; i++)
    result.digest = hash(result.digest + arena[i]);
  return result;
}

static void compare(const char *name, int wanted_calls, outcome got, outcome expected, int offset,
                    int size) {
  if (got.digest != expected.digest || got.error != expected.error)
    faults++, printf("%s: wrong result for size %d, offset %d\n", name, size, offset);
  else if (wanted_calls && got.calls != (wanted_calls < 0 ? expected.calls : wanted_calls))
    faults++, printf("%s: %ld calls of %ld\n", name, got.calls, expected.calls);
}

void add_nest(const char *name, int wanted_calls, int slides, nest *subject, nest *reference) {
  nests++;
#ifdef RESULTS_ONLY
  wanted_calls = 0;
#endif
  for (int size = 0; size <= LARGEST; size++)
    compare(name, size == LARGEST ? wanted_calls : 0, run(subject, -MARGIN, size, WORDS),
            run(reference, -MARGIN, size, WORDS), -MARGIN, size);
  for (int offset = -20; slides && offset <= 80; offset++)
    compare(name, 0, run(subject, offset, LARGEST, 3 * MARGIN),
            run(reference, offset, LARGEST, 3 * MARGIN), offset, LARGEST);
}

int main(void) { return faults || !nests; }
