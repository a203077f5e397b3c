/* { dg-do compile { target { x86 && lp64 } } } */
/* { dg-additional-options "-mfma -ffp-contract=off -fplugin-arg-ccperm-infer -fplugin-arg-ccperm-report" } */

double norm(double a, double b) { return a * a + b * b; } /* { dg-message "norm': commutative" } */
