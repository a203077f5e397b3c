/* GCC finds `plus` const, although its value depends on the rounding mode. */
/* { dg-additional-options "-frounding-math -fdump-tree-optimized" } */
#include <fenv.h>
__attribute__((noinline, commutative)) static double plus(double a, double b) { return a + b; }
__attribute__((const, commutative)) double declared(double, double);

#define UP_AND_DOWN(callee)                                                                        \
  double width_of_##callee(double a, double b) {                                                   \
    fesetround(FE_UPWARD);                                                                         \
    double high = callee(a, b);                                                                    \
    fesetround(FE_DOWNWARD);                                                                       \
    return high - callee(b, a);                                                                    \
  }
UP_AND_DOWN(plus)
UP_AND_DOWN(declared)
/* { dg-final { scan-tree-dump-times {= plus \(} 2 "optimized" } } */
/* { dg-final { scan-tree-dump-times {= declared \(} 1 "optimized" } } */
