/* Distances between 2,000 points in a plane. The call is inlined and vectorised, and then costs
   less than to reach across the table, so the plugin should leave the nest alone. */
#include "common.h"

enum { POINTS = 2000, FRAMES = 100 };

CCPERM_CONST CCPERM_PERMUTATION("(1 3)(2 4)") static double squared_distance(double x1, double y1,
                                                                             double x2, double y2) {
  return (x1 - x2) * (x1 - x2) + (y1 - y2) * (y1 - y2);
}

static void fill_distances(double *restrict distance, const double *x, const double *y, int n) {
  for (int i = 0; i < n; i++)
#ifdef BY_HAND
    for (int j = i; j < n; j++)
      distance[i * n + j] = distance[j * n + i] = squared_distance(x[i], y[i], x[j], y[j]);
#else
    for (int j = 0; j < n; j++)
      distance[i * n + j] = squared_distance(x[i], y[i], x[j], y[j]);
#endif
}

int main(void) {
  static double x[POINTS], y[POINTS];
  double *distance = allocate(POINTS * POINTS, sizeof *distance);
  for (int frame = 0; frame < FRAMES; frame++) {
    for (int i = 0; i < POINTS; i++) {
      x[i] += next_random();
      y[i] += next_random();
    }
    fill_distances(distance, x, y, POINTS);
    print_digest(distance + frame * POINTS, POINTS);
  }
  free(distance);
  return 0;
}
