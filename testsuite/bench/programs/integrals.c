/* The table of electron repulsion integrals (ij|kl) for 24 hydrogen atoms, each with one s orbital
   that is a sum of three Gaussians. */
#include "common.h"

#include <math.h>

enum { ATOMS = 24, PRIMITIVES = 3 };

typedef struct {
  double centre[3], exponent[PRIMITIVES], weight[PRIMITIVES];
} orbital;

/* The product of two Gaussians is a third. */
typedef struct {
  double centre[3], exponent, weight;
} gaussian;

static double squared_distance(const double *a, const double *b) {
  double sum = 0;
  for (int axis = 0; axis < 3; axis++)
    sum += (a[axis] - b[axis]) * (a[axis] - b[axis]);
  return sum;
}

static void multiply(gaussian *products, const orbital *a, const orbital *b) {
  const double apart = squared_distance(a->centre, b->centre);
  for (int p = 0; p < PRIMITIVES; p++)
    for (int q = 0; q < PRIMITIVES; q++, products++) {
      const double x = a->exponent[p], y = b->exponent[q];
      products->exponent = x + y;
      products->weight = a->weight[p] * b->weight[q] * exp(-x * y / (x + y) * apart);
      for (int axis = 0; axis < 3; axis++)
        products->centre[axis] = (x * a->centre[axis] + y * b->centre[axis]) / (x + y);
    }
}

static double boys(double t) {
  return t < 1e-12 ? 1 : sqrt(M_PI / (4 * t)) * erf(sqrt(t));
}

CCPERM_PURE CCPERM_PERMUTATION("(1 2)", "(1 3)(2 4)") CCPERM_APPROXIMATE
    static double repulsion(const orbital *a, const orbital *b, const orbital *c,
                            const orbital *d) {
  gaussian bra[PRIMITIVES * PRIMITIVES], ket[PRIMITIVES * PRIMITIVES];
  multiply(bra, a, b);
  multiply(ket, c, d);
  double sum = 0;
  for (const gaussian *p = bra; p < bra + PRIMITIVES * PRIMITIVES; p++)
    for (const gaussian *q = ket; q < ket + PRIMITIVES * PRIMITIVES; q++) {
      const double both = p->exponent + q->exponent, product = p->exponent * q->exponent;
      sum += p->weight * q->weight / (product * sqrt(both)) *
             boys(product / both * squared_distance(p->centre, q->centre));
    }
  return 2 * pow(M_PI, 2.5) * sum;
}

#define AT(i, j, k, l) table[(((i)*n + (j)) * n + (k)) * n + (l)]

static void fill_table(double *restrict table, const orbital *basis, int n) {
#ifdef BY_HAND
  for (int i = 0; i < n; i++)
    for (int j = 0; j <= i; j++)
      for (int k = 0; k <= i; k++)
        for (int l = 0; l <= (k == i ? j : k); l++)
          AT(i, j, k, l) = AT(j, i, k, l) = AT(i, j, l, k) = AT(j, i, l, k) = AT(k, l, i, j) =
              AT(l, k, i, j) = AT(k, l, j, i) = AT(l, k, j, i) =
                  repulsion(&basis[i], &basis[j], &basis[k], &basis[l]);
#else
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++)
      for (int k = 0; k < n; k++)
        for (int l = 0; l < n; l++)
          AT(i, j, k, l) = repulsion(&basis[i], &basis[j], &basis[k], &basis[l]);
#endif
}

int main(void) {
  const size_t count = (size_t)ATOMS * ATOMS * ATOMS * ATOMS;
  double *table = allocate(count, sizeof *table);
  orbital basis[ATOMS];
  for (int geometry = 0; geometry < 3; geometry++) {
    for (int i = 0; i < ATOMS; i++)
      basis[i] = (orbital){{6 * next_random(), 6 * next_random(), 6 * next_random()},
                           {3.425, 0.624, 0.169},
                           {0.277, 0.268, 0.083}};
    fill_table(table, basis, ATOMS);
    print_digest(table, count);
  }
  free(table);
  return 0;
}
