#include "../warn/support/laws.h"
#include <string.h>

static int left_of(const point *p) { return p->x; }

void laws(int a, int b, int c) {
  CCPERM_PROVE(blend(a, b) == blend(b, a));
  CCPERM_PROVE(turn(a, b, c) == turn(c, a, b));
  CCPERM_PROVE(join(a, a) == a && join(0, b) == b && alike(c, c));
  CCPERM_PROVE(!(scramble(blend(a, b)) != scramble(blend(b, a))));
  CCPERM_PROVE(mirror(mirror(a)) <= a);
  CCPERM_PROVE(a == a);
}
void text(const char *s) { CCPERM_PROVE(strcmp(s, s) == 0 && memcmp(s, s, 2) == 0); }
void implication(int a, int b) { CCPERM_PROVE(a != b || join(a, b) == a); }
void cheap_conjunction(int a, int b) { int c = a, d = b; CCPERM_PROVE(c == a && d == b); }
int branches(int a, int b, int c) {
  if (a == b)
    CCPERM_PROVE(ordered(a, c) == ordered(b, c));
  switch (c) {
  case 0:
    CCPERM_PROVE(join(a, c) == a);
    return 1;
  }
  if (blend(a, c) != b)
    return 2;
  CCPERM_PROVE(blend(c, a) == b);
  return 3;
}
int memory(point *p, const point *q, int a) {
  p->x = a;
  CCPERM_PROVE(p->x == a && distance(p, q) == distance(q, p));
  CCPERM_PROVE(left_of(p) == left_of(p));
  CCPERM_PROVE(hull(*p, *q).y == hull(*q, *p).y);
  return p->y;
}
int loop(const int *v, int n) {
  int s = 1, t = 1;
  for (int i = 0; i < n; i++) {
    s = blend(s, v[i]);
    t = blend(v[i], t);
    CCPERM_PROVE(s == t);
  }
  CCPERM_PROVE(s == t);
  return n;
}
int in_an_expression(int a, int b) { return CCPERM_PROVE(blend(a, b) == blend(b, a)), a + b; }
void never_reached(int a, int b) { if (a == 1 && a == 2) CCPERM_PROVE(a == b); }
CCPERM_NO_CCPERM void exempt(int a, int b) { CCPERM_PROVE(blend(a, b) == blend(b, a)); }

/* { dg-final { scan-assembler-not "ccperm" } } */
/* { dg-final { scan-assembler-not "scramble" } } */
