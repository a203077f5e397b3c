/* A table of Wigner's 6j symbols for whole spins up to 14. The pack `gsl` has their laws. */
#include "common.h"

#include <gsl/gsl_sf_coupling.h>

enum { SPINS = 15 };

#define AT(a, b, c, d, e, f) table[(((((a)*n + (b)) * n + (c)) * n + (d)) * n + (e)) * n + (f)]
#define FROM(first, spin) for (int(spin) = (first); (spin) < n; (spin)++)
#define SYMBOL gsl_sf_coupling_6j(2 * a, 2 * b, 2 * c, 2 * d, 2 * e, 2 * f)

#ifdef BY_HAND
/* The columns in any order, and any two of them upside down. */
#define ORDERS(a, b, c, d, e, f)                                                                   \
  AT(a, b, c, d, e, f) = AT(b, c, a, e, f, d) = AT(c, a, b, f, d, e) = AT(b, a, c, e, d, f) =      \
      AT(a, c, b, d, f, e) = AT(c, b, a, f, e, d)

/* The least spin can be brought to a, and the least of those in the other columns to b. */
static void fill_table(double *table, int n) {
  FROM(0, a) FROM(a, b) FROM(b, c) FROM(a, d) FROM(b, e) FROM(b, f) {
    ORDERS(a, b, c, d, e, f) = ORDERS(d, e, c, a, b, f) = ORDERS(d, b, f, a, e, c) =
        ORDERS(a, e, f, d, b, c) = SYMBOL;
  }
}
#else
static void fill_table(double *table, int n) {
  FROM(0, a) FROM(0, b) FROM(0, c) FROM(0, d) FROM(0, e) FROM(0, f) {
    AT(a, b, c, d, e, f) = SYMBOL;
  }
}
#endif

int main(void) {
  const size_t count = (size_t)SPINS * SPINS * SPINS * SPINS * SPINS * SPINS;
  double *table = allocate(count, sizeof *table);
  fill_table(table, SPINS);
  print_digest(table, count);
  free(table);
  return 0;
}
