/* The flags allow more laws. */
/* { dg-do compile { target { ! { x86 && ilp32 } } } } */
/* { dg-additional-options "-ffast-math -fplugin-arg-ccperm-infer -fplugin-arg-ccperm-report" } */

__attribute__((const, commutative, approximate)) double blend(double, double);

double sum(double a, double b, double c) { return a + b + c; } /* { dg-message {sum': commutative\n} } */
double larger(double a, double b) { return a > b ? a : b; } /* { dg-message {larger': commutative, idempotent} } */
double gap(double a, double b) { return a > b ? a - b : b - a; } /* { dg-message {gap': commutative, nilpotent\(0.0\)} } */
double blended(double a, double b) { return blend(a, b) * 2; } /* { dg-message {blended': commutative} } */
double lopsided(double a, double b) { return a * a + b * 3; } /* { dg-bogus "proved" } */
