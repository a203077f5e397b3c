#include "support/laws.h"
#include <assert.h>
#include <math.h>
#include <string.h>

struct node { char key[8]; const char *name; struct node *peer; point at[4]; };
CCPERM_PURE const char *name_of(const struct node *);
static const char *peer_name(const struct node *n) { return n->peer->name; }
enum { ROW = 1, COLUMN = 1, MARGIN = 0, VERBOSE = 0 };
extern int limit;

int variable(int a) { return join(a, a); } /* { dg-warning "30: 'join' is given 'a' twice .ccperm-same-argument." } */
int global(void) { return join(limit, limit); } /* { dg-warning "'limit' twice" } */
int element(const point *v, int i) { return alike(v[i + 1].x, v[i + 1].x); } /* { dg-warning {'v\[i \+ 1\].x' twice} } */
int named_index(const int *v) { return join(v[ROW], v[ROW]); } /* { dg-warning "twice" } */
int spelled_otherwise(const point *v, int i) { return join(v[i].x, (*(v + i)).x); } /* { dg-warning "same value twice" } */
int by_a_law(int a, int b) { return join(blend(a, b), blend(b, a)); } /* { dg-warning {as 'blend\(a, b\)' and as 'blend\(b, a\)'} } */
int law_and_constant(int a) { return join(blend(a, ROW), blend(ROW, a)); } /* { dg-warning "same value twice" } */
int moved_by_the_group(int a, int b) { return median(a, b, a); } /* { dg-warning "'a' twice" } */
int impure_callee(int a) { return logged_join(a, a); } /* { dg-warning "same-argument" } */
point aggregate(const point *p) { return hull(*p, *p); } /* { dg-warning {'\*p' twice} } */
point aggregate_copy(point p) { point q = p; return hull(p, q); } /* { dg-warning "as 'p' and as 'q'" } */
int getter(const struct node *n) { return strcmp(name_of(n), name_of(n)); } /* { dg-warning "twice" } */
int visible_getter(const struct node *n) { return strcmp(peer_name(n), peer_name(n)); } /* { dg-warning "twice" } */
double errno_is_no_matter(double a, double b) { return fmax(hypot(a, b), hypot(b, a)); } /* { dg-warning "twice" } */
int only_the_inner(int a) {
  return join(a,
              join(a, a)); /* { dg-warning "twice" } */
}
void as_an_argument(int a, int b) { use(ordered(join(a, b), scramble(join(b, b)))); } /* { dg-warning {70: '[a-z]*' is given 'b' twice} } */
int as_an_aggregate_argument(point p, point q) { return hull(q, hull(p, p)).x; } /* { dg-warning {65: '[a-z]*' is given 'p' twice} } */
int copies(const struct node *n) {
  const char *mine = n->peer->name;
  use(0);
  const char *theirs = mine;
  return strcmp(mine, theirs); /* { dg-warning "as 'mine' and as 'theirs'" } */
}
int copies_of_named_elements(const int *v) {
  int first = v[ROW], second;
  second = v[ROW];
  return join(first, second); /* { dg-warning "twice" } */
}
int copies_in_fields(int a) {
  point p;
  p.x = a;
  p.y = a;
  return join(p.x, p.y); /* { dg-warning "twice" } */
}
int on_two_lines(const struct node *n) {
  return strncmp(n->name, /* { dg-warning "'n->name' twice" } */
                 n->name, 3);
}
int ring(const int *v, int n) {
  int total = 0;
  for (int i = 0; i < n; i++)
    total += join(v[i % n], v[i % n]); /* { dg-warning "twice" } */
  return total;
}
static inline int used_twice(int a) { return join(a, a); } /* { dg-warning "twice" } */
int users(int a) { return used_twice(a) + used_twice(a + 1); }

#define SAME_TEXT(s, t) (strcmp((s), (t)) == 0)
#define renamed_join join
#define KEY(n) ((n)->key)
void asserted(const struct node *n) { assert(!strcmp(n->name, n->name)); } /* { dg-warning "'n->name' twice" } */
int passed_on(const struct node *n) { return SAME_TEXT(n->name, n->name); } /* { dg-warning "'n->name' twice" } */
void passed_on_in_assert(const char *s) { assert(SAME_TEXT(s, s)); } /* { dg-warning "'s' twice" } */
int renamed(int a) { return renamed_join(a, a); } /* { dg-warning "'a' twice" } */
int macro_arguments(const struct node *n) { return strcmp(KEY(n), KEY(n)); } /* { dg-warning {'KEY\(n\)' twice} } */

/* Near misses. */
int two_fields(point p) { return join(p.x, p.y); }
int no_such_law(int a) { return blend(a, a); }
int two_draws(void) { return join(next(), next()); }
int two_reads(volatile int *port) { return join(*port, *port); }
int changed(point *p) { int before = p->x; move(p); return join(before, p->x); }
int known_by_a_branch(int a, int b) { return a == b ? join(a, b) : 0; }
int twin_counters(int n) { int s = 0; for (int i = 0, j = 0; i < n; i++, j++) s += join(i, j); return s; }
static inline int forwarded(int a, int b) { return join(a, b); }
int after_inlining(int a) { return forwarded(a, a); }
CCPERM_NO_CCPERM int exempt(int a, const char *s) { return join(a, a) + strcmp(s, s); }

/* The sameness comes from constants. */
int two_constants(void) { return join(ROW, COLUMN) + join(3, 3) + strcmp("a", "a"); }
int two_named_indices(const int *v) { return join(v[ROW], v[COLUMN]); }
int transposed(int m[2][2]) { return join(m[ROW][COLUMN], m[COLUMN][ROW]); }
int zero_margin(int a) { return join(a, a + MARGIN) + join(a - MARGIN, a + MARGIN); }
int two_sizes(int n) { return join(n * sizeof(int), n * sizeof(float)); }
int chosen(int a, int b) { return join(a, VERBOSE ? b : a); }
int constant_variables(const int *v) { int i = 0, j = 0; return join(v[i], v[j]) + join(v[i], v[0]); }
int constants_in_memory(const int *v) { int i = 0, j = 0; int r = join(v[i], v[j]); add_into(&i, 0, 0); add_into(&j, 0, 0); return r; }
int through_variables(const int *v) { int row = v[ROW], column = v[COLUMN]; return join(row, column); }
int through_fields(const int *v) { point p; p.x = v[ROW]; p.y = v[COLUMN]; return join(p.x, p.y); }
int through_an_initialiser(const int *v) { point p = {v[ROW], v[COLUMN]}; return join(p.x, p.y); }
int stepped_by_nothing(int a) { int b = a; b += MARGIN; return join(a, b); }
int by_the_unit(int a) { return alike(join(a, 0), a); }
point two_origins(void) { point a = {0, 0}, b = {0, 0}; return hull(a, b); }
int in_a_union(union { int i, j; } *u) { return join(u->i, u->j); } /* { dg-prune-output "declared inside parameter list" } */
static int stub(void) { return 4; }
int two_stubs(int a) { return join(a + stub(), a + stub()); }

/* Code that would tell the two apart is configured away. */
#define ADJUST(x)
static inline void refresh(point *p) { (void)p; }
int constant_test(int a) { int b = a; if (VERBOSE) b = next(); return join(a, b); }
int empty_macro(int a) { int b = a; ADJUST(b); return join(a, b); }
int empty_function(point *p) { int before = p->x; refresh(p); return join(before, p->x); }
int conditional_code(int a) {
  int b = a;
#ifdef WIDER
  b *= 2;
#endif
  return join(a, b);
}

/* The sameness comes from a macro's own body. */
#define NORMAL(x) join(x, x)
#define JOIN3(x, y, z) join(x, join(y, z))
#define PAIR(x, y) join(x, y)
#define SQUARE(x) PAIR(x, x)
#define WIDENED(x, y) join((x) + MARGIN, (y) - MARGIN)
#define BOTH(x) x, x
#define CHECKED(x) ({ int first_ = (x), second_ = (x); join(first_, second_); })
#define FIRST(p) (p)->x
#define LEFT(p) (p)->x
int in_bodies(int a, int b) { return NORMAL(a) + JOIN3(b, a, a) + SQUARE(a) + WIDENED(a, a) + join(BOTH(a)) + CHECKED(a); }
int two_macros(const point *p) { return join(FIRST(p), LEFT(p)); }
void in_a_body_as_an_argument(int a) { use(ordered(NORMAL(a), WIDENED(a, a))); }
void in_a_body_in_assert(int a) { assert(NORMAL(a)); }
