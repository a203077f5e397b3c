/* For each of 2,000 points in 400 dimensions, the sum of its distances to all the others. No table
   is filled, so this needs scratch memory. With -fopenmp two threads share the rows. */
#include "common.h"

#include <math.h>

enum { POINTS = 2000, DIMENSIONS = 400 };

CCPERM_PURE CCPERM_COMMUTATIVE CCPERM_STABLE static double distance(const double *a,
                                                                    const double *b) {
  double sum = 0;
  for (int k = 0; k < DIMENSIONS; k++)
    sum += (a[k] - b[k]) * (a[k] - b[k]);
  return sqrt(sum);
}

static double x[POINTS][DIMENSIONS], sums[POINTS];

int main(void) {
  for (int i = 0; i < POINTS; i++)
    for (int k = 0; k < DIMENSIONS; k++)
      x[i][k] = next_random();
#ifdef BY_HAND
#pragma omp parallel for num_threads(2) schedule(dynamic) reduction(+ : sums)
  for (int i = 0; i < POINTS; i++)
    for (int j = 0; j < i; j++) {
      const double value = distance(x[i], x[j]);
      sums[i] += value;
      sums[j] += value;
    }
#else
#pragma omp parallel for num_threads(2)
  for (int i = 0; i < POINTS; i++)
    for (int j = 0; j < POINTS; j++)
      sums[i] += distance(x[i], x[j]);
#endif
  print_digest(sums, POINTS);
  return 0;
}
