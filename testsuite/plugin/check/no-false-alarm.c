/* NaNs, padding and the unused bytes of a union are not differences. */
/* { dg-do run } */
/* { dg-additional-options "-fplugin-arg-ccperm-check -fopt-info-optimized" } */
#include "support/endings.h"

typedef struct { char tag; long long value; unsigned : 3, flag : 1; union { char c; int i; } u; } padded;

CLAIMS(commutative) double sum(double a, double b) { return a + b; }
CLAIMS(commutative) long double long_sum(long double a, long double b) { return a + b; }
CLAIMS(commutative) padded pack(int a, int b) {
  padded result;
  memset(&result, a, sizeof result);
  result.tag = result.value = result.flag = result.u.c = 0;
  return result;
}

BODY(nans) {
  double x = __builtin_nan("1") * a, y = -__builtin_nan("2") * b;
  sink = sum(x, y) > 0;
  sink = sum(y, x) > 1; /* { dg-message "checked a call to sum" } */
}
BODY(long_doubles) {
  sink = long_sum(a, b);
  sink = long_sum(b, a); /* { dg-message "checked a call to long_sum" } */
}
BODY(padding) {
  sink = pack(a, b).tag;
  sink = pack(b, a).tag; /* { dg-message "checked a call to pack" } */
}

int main(void) {
  RETURNS(nans);
  RETURNS(long_doubles);
  RETURNS(padding);
  return faults;
}
/* { dg-prune-output "optimized: " } */
