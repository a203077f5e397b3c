/* Under `check` a nest makes every call, and stops at the first that differs from its mirror. */
/* { dg-do run } */
/* { dg-additional-options "-fplugin-arg-ccperm-check -fplugin-arg-ccperm-warn=none" } */
#include "../check/support/endings.h"

#define EACH(i) for (int i = 0; i < c; i++)
typedef struct { int id, part; } record;
int square[3][3], cube[3][3][3];
record records[3][3];

#line 100
CLAIMS(commutative) int plus(int a, int b) { return a + b; }
CLAIMS(commutative) int minus(int a, int b) { return a - b; }
CLAIMS(commutative) int last_differs(int a, int b, int c) { return a + b + 2 * c; }
CLAIMS(commutative) record pack(int a, int b) { return (record){a + b, a}; }

#line 200
BODY(true_law) { EACH(i) EACH(j) square[i][j] = plus(i, j); }
BODY(false_law) { EACH(i) EACH(j) square[i][j] = minus(i, j); }
BODY(scaled) { EACH(i) EACH(j) square[i][j] = 7 * minus(i, j); }
BODY(second_mirror) { EACH(i) EACH(j) EACH(k) cube[i][j][k] = last_differs(i, j, k); }
BODY(member) { EACH(i) EACH(j) records[i][j] = pack(i, j); }
BODY(nothing_would_go) { EACH(i) EACH(j) square[i][j] = minus(i, j) * i; }

int main(void) {
  RETURNS(true_law);
  STOPS(false_law, "'commutative' of 'minus' does not hold", ":201:", "'minus' gave 1", ":201:", "was -1");
  STOPS(scaled, "'commutative' of 'minus'", "gave 7", "was -7");
  STOPS(second_mirror, "'last_differs' gave 1", "was 2");
  STOPS(member, "'pack().part' gave 1", "was 0");
  RETURNS(nothing_would_go);
  return faults;
}
