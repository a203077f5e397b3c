/* With FMA, a dot product is commutative unless the vectoriser may peel it for alignment. */
/* { dg-do compile { target { x86 && lp64 } } } */
/* { dg-additional-options "-O3 -mfma -mtune=generic -ffp-contract=fast -fplugin-arg-ccperm-infer -fplugin-arg-ccperm-report" } */

#define EACH(i, n) for (int i = 0; i < (n); i++)
#define PEELS __attribute__((target("tune=silvermont")))

double dot(const double *a, const double *b, int n) { double s = 0; EACH(i, n) s += a[i] * b[i]; return s; } /* { dg-message {dot': commutative\(1, 2\)\n} } */
PEELS double peeled(const double *a, const double *b, int n) { double s = 0; EACH(i, n) s += a[i] * b[i]; return s; } /* { dg-bogus "proved" } */
PEELS double no_product(const double *a, const double *b, int n) { double s = 0; EACH(i, n) s += __builtin_fabs(a[i] - b[i]); return s; } /* { dg-message {product': commutative\(1, 2\)\n} } */

/* Products that a loop carries to a sum. */
double two_products(const double *a, const double *b, int n) { double p = 1, q = 1; EACH(i, n) p *= a[i], q *= b[i]; return p + q; } /* { dg-bogus "proved" } */
double two_sums(const double *a, const double *b, int n) { double p = 1, q = 1; EACH(i, n) p += a[i], q += b[i]; return p + q; } /* { dg-message {sums': commutative\(1, 2\)\n} } */
