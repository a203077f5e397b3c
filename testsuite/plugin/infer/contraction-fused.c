/* { dg-do compile { target { x86 && lp64 } } } */
/* { dg-additional-options "-mfma -ffp-contract=fast -fplugin-arg-ccperm-infer -fplugin-arg-ccperm-report" } */

__attribute__((const)) double outside(double);
__attribute__((const)) double square(double a);

double norm(double a, double b) { return a * a + b * b; } /* { dg-bogus "proved" } */
double cross(const double *p, const double *q) { return __builtin_fabs(p[0] * q[1] - p[1] * q[0]); } /* { dg-bogus "proved" } */
double dot(const double *p, const double *q) { return p[0] * q[0] + p[1] * q[1]; } /* { dg-message "dot': commutative" } */
double no_products(double a, double b) { return outside(a) + outside(b); } /* { dg-message "commutative" } */

/* Too large for the early inliner, but the later one may bare its product. */
double square(double a) { return outside(outside(outside(outside(a)))) * outside(outside(outside(a + 1))); }
double hidden_products(double a, double b) { return square(a) + square(b); } /* { dg-bogus "proved" } */
