/* A false law of each kind stops the program, whichever kind of fold rests on it. */
/* { dg-do run } */
/* { dg-additional-options "-fplugin-arg-ccperm-check -fplugin-arg-ccperm-warn=none" } */
#include "support/endings.h"

typedef struct { int id; short part[3]; } record;
typedef int lanes __attribute__((vector_size(8)));

#line 100
CLAIMS(commutative) int minus(int a, int b) { return a - b; }
CLAIMS(permutation(2, 3, 1)) int digits(int a, int b, int c) { return a * 100 + b * 10 + c; }
CLAIMS(idempotent) int plus(int a, int b) { return a + b; }
CLAIMS(nilpotent(7)) int times(int a, int b) { return a * b; }
CLAIMS(unit(1)) int sum(int a, int b) { return a + b; }
CLAIMS(left_unit(0)) int less(int a, int b) { return a - b; }
CLAIMS(right_unit(0)) int from(int a, int b) { return b - a; }
CLAIMS(absorbing(0)) int or_else(int a, int b) { return a | b; }
CLAIMS(idempotent) int twice(int a) { return 2 * a; }
CLAIMS(involution) int half(int a) { return a / 2; }
CLAIMS(commutative) double first(double a, double b) { return a; }
CLAIMS(commutative) _Complex double point(int a, int b) { return __builtin_complex(1., 1. * a); }
CLAIMS(commutative) lanes spread(int a, int b) { return (lanes){0, a}; }
CLAIMS(commutative) record pack(int a, int b) { return (record){a + b, {0, 0, a}}; }
CLAIMS(commutative) const char *pick(const char *a, const char *b) { return a; }

#line 200
BODY(commutative) { sink = minus(a, c);
                    sink = minus(c, a); }
BODY(permutation) { sink = digits(a, b, c); sink = digits(b, c, a); }
BODY(idempotent) { sink = plus(c, c); }
BODY(nilpotent) { sink = times(c, c); }
BODY(unit) { sink = sum(c, 1); }
BODY(left_unit) { sink = less(0, c); }
BODY(right_unit) { sink = from(c, 0); }
BODY(absorbing) { sink = or_else(c, 0); }
BODY(projection) { sink = twice(twice(c)); }
BODY(involution) { sink = half(half(c)); }

BODY(comparison) { if (half(b) == half(c)) sink = b == c ? sink + 1 : 9; }
BODY(under_a_branch) { if (a + 2 == c) sink = plus(a + 2, c); }
BODY(every_arm) { if (a) sink = minus(a, b); else sink += minus(a, b); sink = minus(b, a); }
BODY(one_arm) { if (a) sink = minus(a, b); sink = minus(b, a); }
BODY(arm_not_taken) { if (!a) sink = minus(a, b); sink = minus(b, a); }
BODY(twins) { int x = a, y = a; while (c--) x = minus(x, b), y = minus(b, y); sink = x + y; }
BODY(stencil) { for (int i = 0; i < c; i++) sink = minus(i, i - 1) * 5 + minus(i, i + 1); }

BODY(signed_zero) { double z = a - 1; sink = 1 / first(z, -z) > 1 / first(-z, z) + sink; }
BODY(not_a_number) { double n = (a - 1.) / (a - 1.); sink = first(n, b) > first(b, n) + sink; }
BODY(complex_part) { sink = __imag point(a, b) + __imag point(b, a); }
BODY(lane) { sink = spread(a, b)[0] + spread(b, a)[1]; }
BODY(field) { sink = pack(a, b).id + pack(b, a).id; }
BODY(pointer) { const char *p = "abc" + a, *q = p + 1; sink = *pick(p, q) + *pick(q, p); }

/* A function with a check inside is still found const, so the calls of it are checked too. */
__attribute__((commutative, noinline)) static int outer(int a, int b) { return plus(b / 9, b / 9) + a; }
BODY(discovered) { sink = outer(a, b); sink = outer(b, a); }

int main(void) {
  STOPS(commutative, "'commutative' of 'minus'", "false-laws.c:201:", "'minus' gave 2",
        "false-laws.c:200:", "-2");
  STOPS(permutation, "permutation(", "'digits'", "231", "123");
  STOPS(idempotent, "'idempotent' of 'plus'", "gave 6", "false-laws.c:102:", "3");
  STOPS(nilpotent, "'nilpotent(7)' of 'times'", "gave 9", "7");
  STOPS(unit, "'unit(1)' of 'sum'", "gave 4", "3");
  STOPS(left_unit, "'left_unit(0)'", "gave -3");
  STOPS(right_unit, "'right_unit(0)'", "gave -3");
  STOPS(absorbing, "'absorbing(0)'", "gave 3");
  STOPS(projection, "'idempotent' of 'twice'", "gave 12", "6");
  STOPS(involution, "'involution' of 'half'", "gave 0", "3");

  STOPS(comparison, "'involution' of 'half'");
  STOPS(under_a_branch, "'idempotent'");
  STOPS(every_arm, "'commutative'");
  STOPS(one_arm, "'commutative'");
  RETURNS(arm_not_taken);
  STOPS(twins, "'commutative'");
  STOPS(stencil, "'commutative'");

  STOPS(signed_zero, "'first' gave -0", "0");
  STOPS(not_a_number, "'first' gave 2", "nan");
  STOPS(complex_part, "'point().imag' gave 2", "1");
  STOPS(lane, "'spread()[]' gave 2", "1");
  STOPS(field, "'pack().part[]' gave 2", "1");
  STOPS(pointer, "'pick' gave 0x");
  STOPS(discovered, "'outer' gave 2", "1");
  return faults;
}
