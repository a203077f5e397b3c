/* What holds by leave of the flags is suggested as approximate, and never weakens an exact law. */
/* { dg-do compile { target { ! { x86 && ilp32 } } } } */
/* { dg-additional-options "-ffast-math -fplugin-arg-ccperm-warn=suggest-law" } */

double sum(double a, double b, double c) { return a + b + c; } /* { dg-warning {\(const, commutative, approximate\)} } */
__attribute__((commutative(1, 2))) double in_part(double a, double b, double c) { return a + b + c; }
int whole(int a, int b, int c) { return a + b + c; } /* { dg-warning {\(const, commutative\)} } */
