/* The nests of the sweep. SHAPE picks one. Each of X and Y has N + LENGTH elements or more. */
#include "callees.h"

#define PARAMETERS float *restrict out, const float *x, const float *y, int n, int length
#define ALL_PAIRS                                                                                  \
  for (int i = 0; i < n; i++)                                                                      \
    for (int j = 0; j < n; j++)

__attribute__((noipa)) static void nest(PARAMETERS) {
  (void)y;
  ALL_PAIRS out[i * n + j] = measure(x + i, x + j, length);
}

__attribute__((visibility("default"))) void run(PARAMETERS, long times) {
  while (times-- > 0)
    nest(out, x, y, n, length);
}
