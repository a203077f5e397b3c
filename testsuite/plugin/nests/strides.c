/* One call to sin pays for a load from across a table, unless the rows compete for cache lines. */
/* { dg-additional-options "-fopt-info-loop-optimized-missed -fno-tree-loop-optimize" } */
/* { dg-prune-output "missed: (statement clobbers memory|not vectorized)" } */
__attribute__((const, commutative, noinline)) static float wave(float a, float b) { return __builtin_atanf(a + b); }
__attribute__((const, commutative)) float costly(float, float);
float x[1000], loose[1000][1000], aligned[1000][1024];
#define PAIRS for (int i = 0; i < 1000; i++) for (int j = 0; j < 1000; j++)

void fill_loose(void) { PAIRS loose[i][j] = wave(x[i], x[j]); } /* { dg-optimized "about half" } */
void fill_aligned(void) { PAIRS aligned[i][j] = wave(x[i], x[j]); } /* { dg-missed "multiple of 4096 bytes" } */
void fill_costly(void) { PAIRS aligned[i][j] = costly(x[i], x[j]); } /* { dg-optimized "about half" } */
