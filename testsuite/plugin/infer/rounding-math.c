/* Rounded upwards, a - b is not the negative of b - a. */
/* { dg-do compile { target { ! { x86 && ilp32 } } } } */
/* { dg-additional-options "-frounding-math -fplugin-arg-ccperm-infer -fplugin-arg-ccperm-report" } */

double gap(double a, double b) { return __builtin_fabs(a - b); } /* { dg-bogus "proved" } */
double square(double a, double b) { return (a - b) * (a - b); } /* { dg-bogus "proved" } */
double sum(double a, double b) { return a + b; } /* { dg-message {sum': commutative\n} } */
