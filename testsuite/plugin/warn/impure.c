#include "support/laws.h"
#include <math.h>

extern int calls;
CCPERM_COMMUTATIVE int measure(const point *, const point *);
CCPERM_INVOLUTION int logged_mirror(int);
CCPERM_COMMUTATIVE int counted(int a, int b) { calls++; return a * b; }

int swapped(int a, int b) { return logged_blend(a, b) + logged_blend(b, a); } /* { dg-warning {'logged_blend\(b, a\)' would need no call if 'logged_blend' were pure .ccperm-impure.} } */
int through_memory(point *p, point *q) { int d = measure(p, q); return d * measure(q, p); } /* { dg-warning "ccperm-impure" } */
int undone(int a) { return logged_mirror(logged_mirror(a)); } /* { dg-warning "ccperm-impure" } */
int visible_effect(int a, int b) { return counted(a, b) + counted(b, a); } /* { dg-warning "ccperm-impure" } */

/* Near misses. */
enum { ONE = 1, FIRST = 1 };
#define LARGER(x, y) ((x) > (y) ? (x) : (y))
static void order(int *a, int *b) { if (*a > *b) { int t = *a; *a = *b; *b = t; } }
CCPERM_COMMUTATIVE static int product(int a, int b) { return a * b; }
CCPERM_COMMUTATIVE static int spread(int a, int b) { order(&a, &b); return b - a; }
int other_arguments(int a, int b, int c) { return logged_blend(a, b) + logged_blend(c, a); }
int store_between(point *p, point *q) { int d = measure(p, q); p->x = 0; return d * measure(q, p); }
int call_between(point *p, point *q) { int d = measure(p, q); move(p); return d * measure(q, p); }
void results_unused(int a, int b) { logged_blend(a, b); logged_blend(b, a); }
int found_pure(int a, int b) { return product(a, b) + product(b, a) + spread(a, b) + spread(b, a); }
double not_the_users(double x, double y) { return hypot(x, y) + hypot(y, x); }
int two_constants(int a) { return logged_blend(a, ONE) + logged_blend(FIRST, a); }
int doubled_by_a_macro(int a, int b) { return LARGER(logged_blend(a, b), 3); }
