/* The nests of the sweep. SHAPE picks one. Each of X and Y has N + LENGTH elements or more. */
#include "callees.h"

#define PARAMETERS float *restrict out, const float *x, const float *y, int n, int length
#define ALL_PAIRS                                                                                  \
  for (int i = 0; i < n; i++)                                                                      \
    for (int j = 0; j < n; j++)

/* Only the first is a table that can be copied from. The others need scratch memory. */
enum shape { TABLE, SUM, TWO_SETS, TRIANGLE };
#ifndef SHAPE
#define SHAPE TABLE
#endif

__attribute__((noipa)) static void nest(PARAMETERS) {
  const enum shape shape = SHAPE;
  float sum = 0;
  /* Neither of the last two ever repeats a value, and the compiler cannot know it. */
  if (shape == TABLE)
    ALL_PAIRS out[i * n + j] = measure(x + i, x + j, length);
  else if (shape == SUM)
    ALL_PAIRS sum += measure(x + i, x + j, length);
  else if (shape == TWO_SETS)
    ALL_PAIRS sum += measure(x + i, y + j, length);
  else
    for (int i = 0; i < n; i++)
      for (int j = 0, end = x != y ? i + 1 : n; j < end; j++)
        sum += measure(x + i, x + j, length);
  if (shape != TABLE)
    *out = sum;
}

__attribute__((visibility("default"))) void run(PARAMETERS, long times) {
  while (times-- > 0)
    nest(out, x, y, n, length);
}
