#include <ccperm.h>

CCPERM_CONST int scramble(int);
CCPERM_CONST int ordered(int, int); /* { dg-note "'ordered' has no permutation law" } */
CCPERM_CONST CCPERM_COMMUTATIVE int blend(int, int);
CCPERM_CONST CCPERM_PERMUTATION(2, 3, 1) int turn(int, int, int); /* { dg-note {'turn' has only 'permutation\("\(1 2 3\)"\)'} } */
CCPERM_CONST CCPERM_COMMUTATIVE double average(double, double);
CCPERM_CONST CCPERM_COMMUTATIVE CCPERM_APPROXIMATE int rough(double, double); /* { dg-note "laws of 'rough' are approximate" } */
CCPERM_COMMUTATIVE int logged(int, int); /* { dg-note "'logged' is neither 'const' nor 'pure'" } */
CCPERM_PURE int weight(const int *);
struct link { int value; struct link *next; };

void deep(int a, int b, const struct link *p) {
  CCPERM_PROVE(scramble(blend(a, p->next->value)) == scramble(blend(b, a))); /* { dg-error {3: cannot prove 'scramble\(blend\(a, p->next->value\)\) == scramble\(blend\(b, a\)\)'} } */
  /* { dg-note "'p->next->value' and 'b' are not known to be equal" "" { target *-*-* } .-1 } */
}
void orders(int a, int b, int c, double x, double y) {
  CCPERM_PROVE(turn(a, b, c) == turn(b, a, c)); /* { dg-error "cannot prove" } */
  /* { dg-note {'turn\(a, b, c\)' and 'turn\(b, a, c\)' have the same arguments} "" { target *-*-* } .-1 } */
  CCPERM_PROVE(blend(a, b) == blend(b, a) && ordered(a, b) == ordered(b, a)); /* { dg-error "cannot prove" } */
  /* { dg-note {'ordered\(a, b\)' and 'ordered\(b, a\)'} "" { target *-*-* } .-1 } */
  CCPERM_PROVE(rough(x, y) == rough(y, x)); /* { dg-error "cannot prove" } */
  /* { dg-note "same arguments" "" { target *-*-* } .-1 } */
}
void cheap_conjunction(int a, int b, int e) {
  int c = a;
  CCPERM_PROVE(c == a && e == b); /* { dg-error "cannot prove" } */
  /* { dg-note "'(e' and 'b|b' and 'e)' are not known" "" { target *-*-* } .-1 } */
}
void outside_the_branch(int a, int b) {
  if (a == b)
    CCPERM_PROVE(scramble(a) == scramble(b));
  CCPERM_PROVE(scramble(a) == scramble(b)); /* { dg-error "cannot prove" } */
  /* { dg-note "'a' and 'b' are not known" "" { target *-*-* } .-1 } */
}
void stored(int *p, int *q) {
  int before = weight(p);
  *q = 1; /* { dg-note {memory that 'weight\(p\)' reads may change here} } */
  CCPERM_PROVE(before == weight(p)); /* { dg-error "cannot prove" } */
}
void impure(int a, int b) {
  CCPERM_PROVE(logged(a, b) == logged(b, a)); /* { dg-error "cannot prove" } */
  /* { dg-note {'logged\(a, b\)' and 'logged\(b, a\)' are not known} "" { target *-*-* } .-1 } */
}
void not_a_number(double x, double y) {
  CCPERM_PROVE(average(x, y) == average(y, x)); /* { dg-error "cannot prove" } */
  /* { dg-note "a NaN is not equal to itself" "" { target *-*-* } .-1 } */
}
void no_equality(int a, int b) {
  CCPERM_PROVE(a < b); /* { dg-error "cannot prove 'a < b'" } */
  /* { dg-note "rule out that 'a < b' is false" "" { target *-*-* } .-1 } */
}
void plainly_false(int a, int b) {
  CCPERM_PROVE(blend(a, b) != blend(b, a)); /* { dg-error "is false here" } */
  CCPERM_PROVE(1 == 2); /* { dg-error "'1 == 2' is false here" } */
}

void result_in_memory(int a, int b, int c, int *p) {
  *p = blend(a, c);
  CCPERM_PROVE(*p == blend(a, b)); /* { dg-error "cannot prove" } */
  /* { dg-note "'c' and 'b' are not known" "" { target *-*-* } .-1 } */
}
