/* The Gram matrix of a Gaussian kernel on 2,000 points in 256 dimensions. */
#include "common.h"

#include <math.h>

enum { POINTS = 2000, DIMENSIONS = 256 };

CCPERM_PURE CCPERM_COMMUTATIVE_IN(1, 2) static double squared_distance(const double *a,
                                                                       const double *b, size_t d) {
  double sum = 0;
  for (size_t k = 0; k < d; k++)
    sum += (a[k] - b[k]) * (a[k] - b[k]);
  return sum;
}

static void gram_matrix(double *restrict gram, const double *x, size_t n, size_t d, double gamma) {
  for (size_t i = 0; i < n; i++)
#ifdef BY_HAND
    for (size_t j = i; j < n; j++)
      gram[i * n + j] = gram[j * n + i] = exp(-gamma * squared_distance(&x[i * d], &x[j * d], d));
#else
    for (size_t j = 0; j < n; j++)
      gram[i * n + j] = exp(-gamma * squared_distance(&x[i * d], &x[j * d], d));
#endif
}

int main(void) {
  double *x = allocate(POINTS * DIMENSIONS, sizeof *x);
  double *gram = allocate(POINTS * POINTS, sizeof *gram);
  for (int i = 0; i < POINTS * DIMENSIONS; i++)
    x[i] = next_random();
  gram_matrix(gram, x, POINTS, DIMENSIONS, 1.0 / DIMENSIONS);
  print_digest(gram, POINTS * POINTS);
  free(gram);
  free(x);
  return 0;
}
