/* A nest that GCC may run on several threads is left to it. */
/* { dg-additional-options "-ftree-parallelize-loops=4" } */
__attribute__((const, commutative)) double mean(double, double);
double table[1000][1000], x[1000];

void fill(void) {
  for (int i = 0; i < 1000; i++)
    for (int j = 0; j < 1000; j++)
      table[i][j] = mean(x[i], x[j]);
}
/* { dg-final { scan-assembler "GOMP_parallel" } } */
