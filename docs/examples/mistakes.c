/* One mistake for each warning about repeated values. Compile with -DFIXED for the corrected code. */
#include <ccperm.h>
#include <string.h>

struct port { const char *name; int x, y; double load; };
CCPERM_CONST CCPERM_COMMUTATIVE int distance(int, int);
CCPERM_PURE CCPERM_COMMUTATIVE int linked(const struct port *, const struct port *);
#ifdef FIXED
CCPERM_CONST
#endif
CCPERM_COMMUTATIVE int cost(int, int);

int by_name(const struct port *p, const struct port *q) {
#ifndef FIXED
  return strcmp(p->name, p->name);
#else
  return strcmp(p->name, q->name);
#endif
}

int is_wider(const struct port *p, const struct port *q) {
#ifndef FIXED
  return distance(p->x, q->x) > distance(q->x, p->x);
#else
  return distance(p->x, q->x) > distance(q->y, p->y);
#endif
}

int touches(const struct port *p, const struct port *q, const struct port *r) {
#ifndef FIXED
  return linked(p, q) || linked(q, p);
#else
  return linked(p, q) || linked(r, p);
#endif
}

int gap(int a, int b) {
#ifndef FIXED
  return a < b ? distance(a, b) : distance(b, a);
#else
  return distance(a, b);
#endif
}

int round_trip(int a, int b) {
  return cost(a, b) + cost(b, a);
}

double imbalance(const struct port *p, const struct port *q) {
#ifndef FIXED
  return p->load - p->load;
#else
  return p->load - q->load;
#endif
}
