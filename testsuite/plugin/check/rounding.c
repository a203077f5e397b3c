/* Where GCC may round two copies differently, `check` allows for that, and for no more. */
/* { dg-do run { target x86 } } */
/* { dg-additional-options "-fplugin-arg-ccperm-check -fplugin-arg-ccperm-warn=no-false-law" } */
#include "support/endings.h"

#define PAIRS for (int i = 0; i < 7 * c; i++) for (int j = 0; j < 7 * c; j++)
#define FUSING __attribute__((target("fma")))
#define WIDE __attribute__((target("fpmath=387")))
double x[21], table[21][21];
float small[21][21];

CLAIMS(commutative) double rate(int from, int to) { return to * 1e-5 + 0 * from; }
CLAIMS(commutative(1, 2)) double larger(int i, int j, double scale) { return (i > j ? i : j) * scale; }
CLAIMS(commutative) FUSING double norm(double a, double b) { return a * a + b * b; }
__attribute__((const, commutative)) WIDE static inline double third(double a, double b) { return (a + b) / 3; }

FUSING BODY(small_values) { PAIRS small[i][j] = rate(i, j); }
FUSING BODY(fused_argument) { PAIRS table[i][j] = larger(i, j, x[i] * x[i] + x[j] * x[j]); }
FUSING BODY(fused_callee) { PAIRS table[i][j] = norm(x[i], x[j]); }
WIDE BODY(wide_callee) { PAIRS table[i][j] = third(x[i], x[j]); }
WIDE BODY(wide_small_values) { PAIRS small[i][j] = rate(i, j); }

int main(void) {
  for (int i = 0; i < 21; i++)
    x[i] = i * 0.1;
  RETURNS(wide_callee);
  STOPS(wide_small_values, "'commutative' of 'rate'");
  if (!__builtin_cpu_supports("fma"))
    return faults;
  STOPS(small_values, "'commutative' of 'rate'");
  RETURNS(fused_argument);
  RETURNS(fused_callee);
  return faults;
}
