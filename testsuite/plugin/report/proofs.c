/* { dg-additional-options "-fplugin-arg-ccperm-report -fplugin-arg-ccperm-warn=none" } */
#include <ccperm.h>
#define LAWS(...) __attribute__((const, __VA_ARGS__))
typedef struct { int x, y; } point;
struct port { struct port *peer; int width, lanes[4]; };
enum side { LEFT, RIGHT };

LAWS(commutative) int blend(int, int);
LAWS(commutative) int inner(int, int); /* { dg-note {'inner\(b, a\)' equals 'inner\(a, b\)' by 'commutative' of 'inner'} } */
LAWS(commutative) int outer(int, int); /* { dg-note "by 'commutative' of 'outer'" } */
LAWS(commutative) int guarded(int, int); /* { dg-note "by 'commutative' of 'guarded'" } */
LAWS(commutative) int joined(int, int); /* { dg-note "by 'commutative' of 'joined'" } */
LAWS(commutative) int compared(int, int); /* { dg-note "by 'commutative' of 'compared'" } */
LAWS(commutative) int sides(enum side, enum side);
LAWS(commutative) double average(double, double);
LAWS(unit(0)) int join(int, int);
void use(int);

int fields(const struct port *p, int i) {
  return blend(p->peer->width, p->lanes[i - 1]) +
         blend(p->lanes[i - 1], p->peer->width); /* { dg-note {'blend\(p->lanes\[i - 1\], p->peer->width\)' equals 'blend\(p->peer->width, p->lanes\[i - 1\]\)' by 'commutative' of 'blend' .ccperm-report.} } */
}
int elements(const point *v, const int *w, int i) {
  return blend(v[i + 1].x, w[2]) +
         blend(w[2], v[i + 1].x); /* { dg-note {'blend\(w\[2\], v\[i \+ 1\].x\)' equals} } */
}
int operators(int a, int b, const int *p) {
  return blend((a + b) * *p, ~a) +
         blend(~a, (a + b) * *p); /* { dg-note {'blend\(~a, \(a \+ b\) \* \*p\)' equals} } */
}
double constants(double x) {
  return average(x, 0.5) +
         average(0.5, x); /* { dg-note {'average\(0.5, x\)' equals} } */
}
int unit(int a) { return join(a, 0); } /* { dg-note {'join\(a, 0\)' equals 'a' by 'unit\(0\)' of 'join'} } */
int nested(int a, int b, int c) {
  use(outer(inner(a, b), c));
  return outer(c, /* { dg-note {'outer\(c, inner\(b, a\)\)' equals 'outer\(inner\(a, b\), c\)' .ccperm-report.} } */
               inner(b, a)); /* { dg-note {'inner\(b, a\)' equals 'inner\(a, b\)' by} } */
}
int branch(int a, int b, int c) {
  use(guarded(a, b));
  if (c == a) /* { dg-note "'(c' equals 'a|a' equals 'c)' after this test" } */
    return guarded(b, c); /* { dg-note {'guarded\(b, c\)' equals 'guarded\(a, b\)'} } */
  return 0;
}
int paths(int a, int b, int c) {
  if (c)
    use(joined(a, b)); /* { dg-note {on one path it is 'joined\(a, b\)'} } */
  else
    use(-joined(b, a)); /* { dg-note {on one path it is 'joined\(b, a\)'} } */
  return joined(a, b); /* { dg-note {'joined\(a, b\)' has been computed on every path to here} } */
}
int comparison(int a, int b) {
  int first = compared(a, b);
  int second = compared(b, a); /* { dg-note "equals" } */
  return first == second; /* { dg-note "'first == second' is always true" } */
}

LAWS(commutative) int claimed(int, int); /* { dg-note "by 'commutative' of 'claimed'" } */
void claim(int a, int b) {
  CCPERM_PROVE(claimed(a, b) == claimed(b, a)); /* { dg-note {'claimed\(a, b\) == claimed\(b, a\)' is always true} } */
}

int nothing_to_say(int a, int b, int c) { return blend(a, b) + blend(a, c); }
