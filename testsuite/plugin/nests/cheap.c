/* Callees that only look costly leave the nest as it is. */
/* { dg-additional-options "-O3 -fdump-tree-all" } */
#include <math.h>
#define LAWS __attribute__((pure, commutative(1, 2))) static
#define FILL(name, value)                                                                          \
  void name(float *restrict out, const float *x, int n) {                                          \
    for (int i = 0; i < n; i++)                                                                    \
      for (int j = 0; j < n; j++)                                                                  \
        out[i * n + j] = value;                                                                    \
  }

LAWS float rounded(float a, float b) { return rintf(a * b); }
LAWS float seldom(float a, float b) { return __builtin_expect(a + b > 360, 0) ? fmodf(a + b, 360) : a + b; }
LAWS float either_way(float a, float b) { return a + b > 360 ? fmodf(a + b, 360) : a + b; }
LAWS __attribute__((noinline)) float kept_apart(float a, float b) { return a * b; }
LAWS float stops_early(const float *a, const float *b) {
  int k = 0;
  while (k < 9999 && a[k] == b[k])
    k++;
  return k;
}

LAWS float cut_off(float a, float b) { if (a + b > 8) return 0; return expf(-a - b); }
LAWS float turned(float a, float b, float angle) { return a * b * cosf(angle); }
LAWS float to_the_power(float a, float b, float p) { return powf(fabsf(a - b), p); }
LAWS float gives_up(const float *a, const float *b) {
  float sum = 0;
  for (int k = 0; k < 9999; k++) {
    if (a[k] != b[k])
      sum += a[k] * b[k];
    if (sum > 9)
      return 0;
  }
  return sum;
}

FILL(usually_cut_off, cut_off(x[i], x[j]))
FILL(invariant_call, turned(x[i], x[j], n))
FILL(constant_exponent, to_the_power(x[i], x[j], 2))
FILL(late_exit, gives_up(x + i, x + j))
FILL(one_instruction, fmaf(x[i], x[j], 1))
FILL(built_in, rounded(x[i], x[j]))
FILL(cold_path, seldom(x[i], x[j]))
FILL(even_path, either_way(x[i], x[j]))
FILL(not_inlined, kept_apart(x[i], x[j]))
FILL(early_exit, stops_early(x + i, x + j))
/* { dg-final { scan-tree-dump-not "loop nest now makes" "ccperm_nests1" } } */
/* { dg-final { scan-tree-dump-not "Versioning" "ccperm_nests3" } } */
