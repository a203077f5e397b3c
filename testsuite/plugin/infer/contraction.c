/* A sum of products is symmetric only where no copy of it can become a fused multiply-add. */
/* { dg-do compile { target { x86 && lp64 } } } */
/* { dg-additional-options "-mno-fma -mno-avx512f -fplugin-arg-ccperm-infer -fplugin-arg-ccperm-report" } */

double norm(double a, double b) { return a * a + b * b; } /* { dg-message "norm': commutative" } */
double cross(const double *p, const double *q) { return __builtin_fabs(p[0] * q[1] - p[1] * q[0]); } /* { dg-message "cross': commutative" } */
