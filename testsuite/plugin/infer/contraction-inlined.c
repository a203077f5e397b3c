/* The function's own target cannot fuse, but that of a caller can. */
/* { dg-do compile { target { x86 && lp64 } } } */
/* { dg-additional-options "-mno-fma -ffp-contract=fast -fplugin-arg-ccperm-infer -fplugin-arg-ccperm-report" } */

double norm(double a, double b) { return a * a + b * b; } /* { dg-bogus "proved" } */
double sum(double a, double b) { return a + b; } /* { dg-message "sum': commutative" } */
__attribute__((target("fma"))) void caller(double *p) { p[0] = norm(p[1], p[2]); }
