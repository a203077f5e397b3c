#include "support/laws.h"
#include <assert.h>
#include <math.h>

enum { SLACK = 0, LOW = 2, HIGH = 2 };

int equal(int a, int b) { return blend(a, b) == blend(b, a); } /* { dg-warning {46: comparison is always true, as 'blend\(a, b\)' and 'blend\(b, a\)' are the same value .ccperm-tautology.} } */
int negated(int a, int b) { return !(blend(a, b) == blend(b, a)); } /* { dg-warning "always true" } */
void branch(int a, int b, int c) { if (c && turn(a, b, c) > turn(c, a, b)) use(1); } /* { dg-warning "always false" } */
int nested(int a, int b) { return scramble(blend(a, b)) + 1 != scramble(blend(b, a)) + 1; } /* { dg-warning "always false" } */
int involution(int a) { return mirror(mirror(a)) == a; } /* { dg-warning "always true" } */
int member(point p, point q) { return hull(p, q).x == hull(q, p).x; } /* { dg-warning "always true" } */
int less_is_false_of_nan_too(double x, double y) { return average(x, y) < average(y, x); } /* { dg-warning "always false" } */
int standard(double x, double y) { return hypot(x, y) > hypot(y, x); } /* { dg-warning "always false" } */
void asserted(int a, int b) { assert(blend(a, b) == blend(b, a)); } /* { dg-warning "always true" } */
void variables(const point *p, const point *q, int n) {
  int there = distance(p, q);
  int back = distance(q, p);
  if (n > 0 && there < back) /* { dg-warning "'there' and 'back'" } */
    use(n);
}
int in_a_loop(const int *v, int n) {
  for (int i = 0; i < n; i++)
    while (blend(v[i], n) != blend(n, v[i])) /* { dg-warning "always false" } */
      use(i);
  return n;
}
int just_the_cause(int a) { return alike(a, a) == 1 && alike(a, 2); } /* { dg-warning "same-argument" } */

/* Near misses. */
#define SYMMETRIC(x, y) (blend(x, y) == blend(y, x))
int other_orbit(int a, int b, int c) { return turn(a, b, c) == turn(b, a, c); }
int test_for_nan(double x, double y) { return average(x, y) == average(y, x); }
int rounding(double x, double y, double z) { return rough_sum(x, y, z) < rough_sum(z, y, x); }
int changed(point *p, point *q) { int before = distance(p, q); move(p); return before == distance(q, p); }
int under_a_branch(int a, int b, int c) { return b == c && blend(a, b) == blend(c, a); }
int left_to_gcc(int a, int b) { int c = a; return blend(a, b) + blend(b, a) + (c == a); }
int slack(int a, int b) { return blend(a, b) > blend(b, a) + SLACK; }
int bounds(int a, int b) { return blend(a, b) + LOW == blend(b, a) + HIGH; }
int in_a_body(int a, int b) { return SYMMETRIC(a, b); }
CCPERM_NO_CCPERM int exempt(int a, int b) { return blend(a, b) == blend(b, a); }
