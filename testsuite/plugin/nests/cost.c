/* The cost of this callee is known only at run time. Its law is false, to show which calls run. */
/* { dg-do run } */
#include "support/nests.h"

PURE_LAW(commutative(1, 2)) static inline word lopsided(const word *a, const word *b, int length) {
  word sum = 0;
  for (int k = 0; k < length; k++)
    sum += a[k] * 3 + b[k];
  return sum;
}

__attribute__((noipa)) static void fill(word *restrict out, const word *in, int n, int length) {
  EACH(i) EACH(j) out[i * n + j] = lopsided(in + i, in + j, length);
}

static int is_copied(int length) {
  static const word in[200] = {1};
  word out[4];
  fill(out, in, 2, length);
  return out[1] == out[2];
}

int main(void) { return is_copied(3) || !is_copied(100); }
