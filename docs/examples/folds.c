/* One function for each source of equalities. -fopt-info-optimized names the calls that go. */
#include <ccperm.h>

struct point { int x, y; };
CCPERM_CONST CCPERM_COMMUTATIVE int f(int, int);
CCPERM_CONST CCPERM_COMMUTATIVE int apart(struct point, struct point);
CCPERM_PURE CCPERM_COMMUTATIVE int distance(const char *, const char *);
CCPERM_CONST int g(int);
static inline int min(int a, int b) { return a < b ? a : b; }
static inline int max(int a, int b) { return a < b ? b : a; }

int laws(int a, int b, int c, int d) {
  int first = f(a * b, g(f(c, d)) + 1);
  return first * f(1 + g(f(d, c)), b * a); /* goes */
}

int condition(int a, int b, int c) {
  int first = f(a, b);
  if (a == c)
    return first * f(b, c); /* goes */
  return first;
}

int memory(const struct point *p, const int *v, int i) {
  int first = f(p->x, v[i + 1]);
  return first * f(v[1 + i], p->x); /* goes */
}

void restricted(int *restrict out, const char *p, const char *q) {
  out[0] = distance(p, q); out[1] = distance(q, p); /* the second goes */
}

int structs(struct point p, struct point q) {
  struct point copy_of_p = p;
  int first = apart(p, q);
  return first * apart(q, copy_of_p); /* goes */
}

int every_arm(int a, int b, int c) {
  int x = 0, y = 0;
  if (c) x = f(a, b); else y = f(b, a);
  return (x - y) * f(a, b); /* goes */
}

int some_arms(int a, int b, int c) {
  int x = 0;
  if (c) x = f(a, b);
  return x + f(b, a); /* where c holds, goes */
}

int permuted_by_branch(int a, int b) {
  int first = f(min(a, b), max(a, b));
  return first * f(a, b); /* goes */
}

int induction(const int *v, int n, int x) {
  int y = x;
  for (int i = 0; i < n; i++) {
    x = f(x, v[i]); y = f(v[i], y); /* the second goes */
  }
  return x * y;
}

int previous_iteration(const int *v, int n) {
  int sum = 0;
  for (int i = 1; i < n; i++) {
    sum += f(v[i], v[i - 1]); /* after the first iteration, goes */
    sum *= f(v[i], v[i + 1]);
  }
  return sum;
}

int unrolled(const int *v) {
  int sum = 0;
  for (int i = 0; i < 4; i++)
    for (int j = 0; j < 4; j++)
      sum += f(v[i], v[j]);
  return sum;
}
