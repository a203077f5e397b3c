/* The advice comes at -O0 too, but not for a nest that optimising would reduce. */
/* { dg-additional-options "-O0 -fplugin-arg-ccperm-warn=symmetric-loop" } */
#include "support/nests.h"

word sums(const word *v, int n) {
  word sum = 0;
  EACH(i) EACH(j) sum += blend(v[i], v[j]); /* { dg-warning "up to 2 times" } */
  return sum;
}

void table(word *out, const word *v, int n) { EACH(i) EACH(j) out[i * n + j] = blend(v[i], v[j]); }
