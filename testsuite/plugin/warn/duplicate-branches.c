#include "support/laws.h"

enum { GAIN = 2, LOSS = 2, DEBUG = 0 };
#define TRACE(text)

int choice(int a, int b, int c) { return c ? blend(a, b) : blend(b, a); } /* { dg-warning {both branches do the same: 'blend\(a, b\)' and 'blend\(b, a\)' .ccperm-duplicate-branches.} } */
int sorted(int a, int b) { return 1 + (a < b ? GAIN * blend(a, b) : GAIN * blend(b, a)); } /* { dg-warning "both branches" } */
point aggregate(point p, point q, int c) { return c ? hull(p, q) : hull(q, p); } /* { dg-warning "both branches" } */
int variables(int a, int b, int c) { int x = blend(a, b), y = blend(b, a); return c ? x : y; } /* { dg-warning "'x' and 'y'" } */
int impure(int a, int b, int c) { return c ? logged_blend(a, b) : logged_blend(b, a); } /* { dg-warning "both branches" } */
int returns(int a, int b) {
  if (a > b) /* { dg-warning "both branches" } */
    return blend(b, a);
  return blend(a, b);
}
int assigns(int a, int b, int c) {
  int r;
  if (c > 0) /* { dg-warning "both branches" } */
    r = turn(a, b, c);
  else
    r = turn(b, c, a);
  return r;
}
void effects(int a, int b, point *p) {
  if (a && b) { /* { dg-warning "both branches" } */
    p->x = blend(a, b);
    use(a);
  } else {
    p->x = blend(b, a);
    use(a);
  }
}
void writes(int *out, int a, int b) { if (a < b) add_into(out, a, b); else add_into(out, b, a); } /* { dg-warning "both branches" } */

/* Near misses. */
#define SORTED(x, y) ((x) < (y) ? blend(x, y) : blend(y, x))
int other_orbit(int a, int b, int c) { return c ? turn(a, b, c) : turn(b, a, c); }
int two_constants(int a, int b, int c) { return c ? GAIN * blend(a, b) : LOSS * blend(b, a); }
void two_targets(int a, int b, point *p) { if (a) p->x = blend(a, b); else p->y = blend(b, a); }
int two_variables(int a, int b) { int x = 0, y = 0; if (a) x = blend(a, b); else y = blend(b, a); return x - y; }
int one_effect(int a, int b) { if (a) { use(1); return blend(a, b); } return blend(b, a); }
void other_effect(int a, int b) { if (a) { use(blend(a, b)); use(1); } else { use(blend(b, a)); use(2); } }
int only_a_trace(int a, int b) { if (a) { TRACE("swapped"); return blend(a, b); } else { return blend(b, a); } }
int only_in_debug(int a, int b) { if (a) { if (DEBUG) use(1); return blend(a, b); } else { return blend(b, a); } }
int left_to_gcc(int a, int b, int c) { use(blend(a, b) + blend(b, a)); int d = a; return c ? scramble(a) : scramble(d); }
int in_a_body(int a, int b) { return SORTED(a, b); }
