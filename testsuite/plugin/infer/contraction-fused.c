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

/* Inlining may also bring the caller's products to the callee's sum. */
typedef struct { double x, y; } pair;
double add(double a, double b) { return outside(outside(outside(outside(outside(outside(a + b)))))); } /* { dg-message "add': commutative" } */
__attribute__((const)) double add_fields(pair p) { return outside(outside(outside(outside(outside(outside(p.x + p.y)))))); }
double passes_products(double a, double b) { return add(a * a, b * b); } /* { dg-bogus "proved" } */
double passes_in_fields(double a, double b) { return add_fields((pair){a * a, 1}) * add_fields((pair){b * b, 1}); } /* { dg-bogus "proved" } */
double passes_no_product(double a, double b) { return add(a + 1, b + 1); } /* { dg-message "product': commutative" } */
double passes_one_product(double a, double b) { return add(a * b, 3); } /* { dg-message "product': commutative" } */
