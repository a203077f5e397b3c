/* Under `check` each reuse of a value in scratch memory is compared with the computation. */
/* { dg-do run } */
/* { dg-additional-options "-fplugin-arg-ccperm-check -fplugin-arg-ccperm-scratch -fplugin-arg-ccperm-warn=none" } */
#include "../check/support/endings.h"

#define PAIRS for (int i = 0; i < c; i++) for (int j = 0; j < c; j++)
typedef struct { int id, part; } record;
int cells[3];

CLAIMS(commutative) int plus(int a, int b) { return a + b; }
CLAIMS(commutative) int minus(int a, int b) { return a - b; }
CLAIMS(commutative) record pack(int a, int b) { return (record){a + b, a}; }
__attribute__((pure, noipa, commutative, stable)) static int reads(int a, int b) { return cells[a] + cells[b]; }
__attribute__((noipa)) static void change(void) { cells[1]++; }

BODY(true_law) { PAIRS sink = plus(i, j); }
BODY(false_law) { PAIRS sink = minus(i, j); }
BODY(member) { PAIRS sink = pack(i, j).part; }
BODY(not_stable) { PAIRS sink = reads(i, j), change(); }

int main(void) {
  RETURNS(true_law);
  STOPS(false_law, "'commutative' of 'minus' does not hold", "'minus' gave 1", "was -1");
  STOPS(member, "'pack().part' gave 1", "was 0");
  STOPS(not_stable, "'commutative' or 'stable' of 'reads'");
  return faults;
}
