/* Arithmetic makes a signalling NaN quiet, so it has no unit. */
/* { dg-do compile { target { ! { x86 && ilp32 } } } } */
/* { dg-additional-options "-fsignaling-nans -fplugin-arg-ccperm-infer -fplugin-arg-ccperm-report" } */

double sum(double a, double b) { return a + b; } /* { dg-message {sum': commutative\n} } */
double product(double a, double b) { return a * b; } /* { dg-message {product': commutative\n} } */
double quotient(double a, double b) { return a / b; } /* { dg-bogus "proved" } */
double narrowed(double a) { return (float)a; } /* { dg-bogus "involution" } */
