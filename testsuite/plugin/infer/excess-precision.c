/* The x87 rounds a result only when it happens to leave a register. */
/* { dg-do compile { target x86 } } */
/* { dg-additional-options "-mfpmath=387 -fplugin-arg-ccperm-infer -fplugin-arg-ccperm-report" } */

double norm(double a, double b) { return a * a + b * b; } /* { dg-bogus "proved" } */
long double widest(long double a, long double b) { return a * a + b * b; } /* { dg-message "commutative" } */
