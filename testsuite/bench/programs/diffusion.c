/* Nonlinear diffusion along a rod. The conductivity at a face is the harmonic mean of those at the
   temperatures on its two sides. */
#include "common.h"

#include <math.h>

enum { CELLS = 2000, STEPS = 5000 };

CCPERM_CONST CCPERM_COMMUTATIVE static double face_conductivity(double left, double right) {
  const double a = pow(left, 2.5), b = pow(right, 2.5);
  return 2 * (a * b) / (a + b);
}

static void advance(double *restrict next, const double *restrict u, int n, double rate) {
#ifdef BY_HAND
  double east = face_conductivity(u[0], u[1]);
#endif
  for (int i = 1; i < n - 1; i++) {
#ifdef BY_HAND
    const double west = east;
    east = face_conductivity(u[i], u[i + 1]);
#else
    const double west = face_conductivity(u[i], u[i - 1]);
    const double east = face_conductivity(u[i], u[i + 1]);
#endif
    next[i] = u[i] + rate * (east * (u[i + 1] - u[i]) + west * (u[i - 1] - u[i]));
  }
}

int main(void) {
  static double u[2][CELLS];
  for (int i = 0; i < CELLS; i++)
    u[0][i] = u[1][i] = 0.1 + next_random();
  for (int step = 0; step < STEPS; step++)
    advance(u[1 - step % 2], u[step % 2], CELLS, 0.1);
  print_digest(u[STEPS % 2], CELLS);
  return 0;
}
