/* An approximate law may be off by rounding, and by no more. */
/* { dg-do run } */
/* { dg-additional-options "-fplugin-arg-ccperm-check -funsafe-math-optimizations" } */
#include "support/endings.h"

CLAIMS(commutative, approximate) double close_to(double a, double b) { return a * b + a * 1e-12; }
CLAIMS(commutative, approximate) double far_from(double a, double b) { return a * b + a * 1e-6; }
CLAIMS(commutative, approximate) double near_zero(double a, double b) { return (a - b) * 1e-17; }

BODY(rounding) { sink = close_to(a, b); sink = close_to(b, a); }
BODY(cancellation) { sink = near_zero(a, b); sink = near_zero(b, a); }
BODY(error) { sink = far_from(a, b); sink = far_from(b, a); }

int main(void) {
  RETURNS(rounding);
  RETURNS(cancellation);
  STOPS(error, "'far_from' gave 2.00000");
  return faults;
}
