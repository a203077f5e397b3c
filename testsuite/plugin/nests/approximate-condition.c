/* An approximate law makes a value symmetric, but not a condition. */
/* { dg-do run } */
/* { dg-additional-options "-funsafe-math-optimizations" } */
/* { dg-additional-sources "support/nests.c" } */
#include "support/nests.h"

REDUCES(value, 21, (float *restrict out, const word *in, int n), EACH(i) EACH(j) out[i * n + j] = blend_roughly(i, j);)
KEEPS(condition, APART, EACH(i) EACH(j) if (blend_roughly(i, j) <= 1) out[i * n + j] = blend(i, j);)
KEEPS(reassociated, APART, EACH(i) EACH(j) if (in[i] * 0.1 + in[j] * 0.1 < 4e8) out[i * n + j] = blend(i, j);)
