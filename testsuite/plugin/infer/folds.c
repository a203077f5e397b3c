/* Inferred laws fold calls, and the near misses keep both. */
/* { dg-do run } */
/* { dg-additional-options "-fplugin-arg-ccperm-infer -fplugin-arg-ccperm-warn=none" } */

typedef unsigned u;
typedef struct { u x, y; } point;

/* The compiler takes `counted` for const, and cannot see that it counts. */
static volatile u calls;
__attribute__((used)) u count_and_scramble(u a) { calls++; return (a ^ a >> 3) * 2654435761u; }
static u (*volatile hidden)(u) = count_and_scramble;
__attribute__((const, noipa)) static u counted(u a) { return hidden(a); }
__attribute__((noipa)) static void expect_calls(u wanted, u result) { if (calls != wanted) __builtin_abort(); calls = 0; }

#define APART __attribute__((noinline)) static
APART u distance(const point *p, const point *q) { u x = p->x - q->x, y = p->y - q->y; return counted(x * x + y * y); }
APART u tilted(const point *p, const point *q) { u x = p->x - q->x, y = p->y - q->y; return counted(x * x + y); }
APART u turning(u a, u b, u c) { return counted(a * b * b + b * c * c + c * a * a); }
APART u merged(u a, u b) { return a == b ? a : counted(a) + counted(b); }
APART u mismatches(const u *p, const u *q, int n, u most) { u m = 0; for (int i = 0; i < n; i++) if (p[i] != q[i] && ++m >= most) break; return counted(m); }
APART u excesses(const u *p, const u *q, int n, u most) { u m = 0; for (int i = 0; i < n; i++) if (p[i] > q[i] && ++m >= most) break; return counted(m); }

__attribute__((noipa)) static u both_ways(point *p, point *q) { return distance(p, q) * 3 + distance(q, p); }
__attribute__((noipa)) static u across_a_store(point *p, point *q) { u d = distance(p, q); p->x++; return d * 3 + distance(q, p); }
__attribute__((noipa)) static u both_tilts(point *p, point *q) { return tilted(p, q) * 3 + tilted(q, p); }
__attribute__((noipa)) static u rotated(u a, u b, u c) { return turning(a, b, c) * 3 + turning(c, a, b); }
__attribute__((noipa)) static u reflected(u a, u b, u c) { return turning(a, b, c) * 3 + turning(c, b, a); }
__attribute__((noipa)) static u swapped(u a, u b) { return merged(a, b) * 3 + merged(b, a); }
__attribute__((noipa)) static u both_loops(u *p, u *q, int n) { return mismatches(p, q, n, n) * 3 + mismatches(q, p, n, n); }
__attribute__((noipa)) static u lopsided_loops(u *p, u *q, int n) { return excesses(p, q, n, n) * 3 + excesses(q, p, n, n); }

int main(void) {
  u first[] = {1, 2, 3}, second[] = {1, 5, 7};
  point p = {1, 9}, q = {4, 2};
  expect_calls(1, both_ways(&p, &q));
  expect_calls(2, across_a_store(&p, &q));
  expect_calls(2, both_tilts(&p, &q));
  expect_calls(1, rotated(2, 3, 5));
  expect_calls(2, reflected(2, 3, 5));
  expect_calls(2, swapped(2, 3));
  expect_calls(1, both_loops(first, second, 3));
  expect_calls(2, lopsided_loops(first, second, 3));
  return 0;
}
