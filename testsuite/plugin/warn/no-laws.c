/* Repeated values in C, where no function has a law. */
#include <assert.h>
#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

struct box { int w, h, id; double mass; float at[3]; const char *name; char key[8]; struct box *next; volatile int port; };
int box_cmp(const struct box *, const struct box *);
int boxesEqual(void *context, const struct box *, const struct box *);
int emit_cmp(int, int), overlap(const struct box *, const struct box *), draw(void), valid(int);
void use(int);
static int area(const struct box *b) { return b->w * b->h; }
static double density(const struct box *b) { return b->mass / area(b); }
static int take(struct box *b) { return b->id++; }
static int stub(const struct box *b) { (void)0; return 1; }
enum { SOFT = 4, HARD = 4 };
#define TRACE(x)
#define IS_EMPTY(b) ((b)->w == 0 || (b)->h == 0)
#define IS_THIN(b) ((b)->w == 0 || (b)->h < 2)
#define RANK_BY(a, b) do { __typeof__(a) x_ = (a), y_ = (b); if (x_ < y_) return -1; if (x_ > y_) return 1; } while (0)
#define check_cmpint(a, op, b) do { long x_ = (a), y_ = (b); if (x_ op y_) ; else abort(); } while (0)
#define CHECK_LT(a, b) ((a) < (b) ? (void)0 : abort())
#define FIT(w, h) ({ int w_ = (w), h_ = (h); w_ < h_ ? w_ : h_; })
#define COPY(to, from) do { struct box *t_ = (to), *f_ = (from); if (t_ != f_) *t_ = *f_; } while (0)

/* tautology */
int getter(struct box *a) { return area(a) == area(a); } /* { dg-warning {44: comparison of 'area\(a\)' with itself is always true .ccperm-tautology.} } */
int negated(struct box *a) { return !(area(a) < area(a)); } /* { dg-warning "always false" } */
int real_less(struct box *a) { return density(a) < density(a); } /* { dg-warning "always false" } */
int lone_member(struct box *a, struct box *b) { return a->at[0] == b->at[0] && a->at[1] == a->at[1]; } /* { dg-warning {'a->at\[1\]' is compared with itself} } */
int by_macro(struct box *a) { RANK_BY(a->w, a->w); return 0; } /* { dg-warning "'RANK_BY' compares 'a->w' with itself" } */
void asserted(struct box *a) { CHECK_LT(area(a), area(a)); } /* { dg-warning "'CHECK_LT' compares" } */
void with_operator(struct box *a) { check_cmpint(a->w, ==, a->w); } /* { dg-warning "'check_cmpint' compares" } */
int copies(const void *left, const void *right) {
  const struct box *a = (const struct box *)left, *b = (const struct box *)left;
  if (a->w < b->w) /* { dg-warning "'a->w' and 'b->w' are the same value" } */
    return -1;
  return a->h - b->h; /* { dg-warning "the operands of '-', 'a->h' and 'b->h', are the same value" } */
}
int one_copy(struct box *a) { int w = a->w; return w > a->w; } /* { dg-warning "always false" } */

int nan_member(struct box *a) { return a->mass != a->mass; }
int nan_aware(struct box *a, struct box *b) { return a->w == b->w && (a->mass == b->mass || a->mass != a->mass); }
int nan_beside_others(struct box *a, struct box *b, struct box *c) { return b->w == c->w && a->mass == a->mass; }
int two_takes(struct box *a) { return take(a) == take(a); }
int two_draws(void) { return draw() < draw(); }
int two_ports(struct box *a) { return a->port == a->port; }
int two_stubs(struct box *a) { return stub(a) == stub(a); }
int two_indices(double *v) { return v[SOFT] < v[HARD]; }
int square(int side) { return FIT(side, side); }
void in_place(struct box *a) { COPY(a->next, a->next); }
int best(const int *v) { int most = v[0]; if (v[0] > most) most = v[0]; return most; }
int narrowed(unsigned long length) { size_t n = length; return n != length; }
void unchanged(struct box *a) { int w = a->w; assert(w == a->w); }

/* same-operand */
double spread(struct box *a) { return a->mass - a->mass; } /* { dg-warning "both operands of '-' are 'a->mass' .ccperm-same-operand." } */
double ratio(struct box *a) { return 1 + a->mass / a->mass; } /* { dg-warning "same-operand" } */
int areas(struct box *a) { return area(a) - area(a); } /* { dg-warning "same-operand" } */
double slope(double x1, double y1, double y2) { return (y2 - y1) / (x1 - x1); } /* { dg-warning "'x1'" } */
int close_by(double t) { return fabs(t - t) < 1e-9; } /* { dg-warning "same-operand" } */

int bounded(struct box *a) { return a->mass - a->mass == 0; }
double invalid(double x) { return (x - x) / (x - x); }
double raises(double x) { return x / x; }
double squared(struct box *a) { return a->mass * a->mass + (a->mass + a->mass); }

/* same-argument */
int compared(struct box *v, int i) { return box_cmp(v + i, v + i); } /* { dg-warning {'box_cmp' is given 'v \+ i' twice} } */
int after_a_context(struct box *a) { return boxesEqual(0, a->next, a->next); } /* { dg-warning "same-argument" } */
void copied(struct box *a) { strcpy(a->key, a->key); } /* { dg-warning "'strcpy' is given 'a->key' twice" } */
void bytes(struct box *a) { memcpy(&a->w, &a->w, sizeof a->w); } /* { dg-warning "'memcpy'" } */
int through_copies(struct box *v) { struct box *a = v->next, *b = v->next; return box_cmp(a, b); } /* { dg-warning "as 'a' and as 'b'" } */

int no_comparison(struct box *a) { return overlap(a, a) + emit_cmp(a->w, a->w); }
void reflexive(struct box *a) { assert(box_cmp(a, a) == 0); }
void test_order(struct box *a) { use(box_cmp(a->next, a->next)); }

/* duplicate-condition */
int chain(struct box *a) { return a->w == 1 || a->h == 7 || a->w == 1; } /* { dg-warning {61: 'a->w == 1' repeats an earlier condition} } */
int mirrored(int a, int b, int c) { return a < b && c && b > a; } /* { dg-warning "'b > a' repeats" } */
int groups(int a, int b, int c) { return (a && b) || c > 4 || (a && b); } /* { dg-warning "repeats" } */
int macros(struct box *a, struct box *b) { return IS_EMPTY(a) || b->id || IS_EMPTY(a); } /* { dg-warning {'IS_EMPTY\(a\)' repeats} } */
int past_a_call(int a) { return a == 1 || valid(a) || a == 1; } /* { dg-warning "repeats" } */
int error(void) { return errno == EINTR || errno == EIO + 70 || errno == EINTR; } /* { dg-warning "repeats" } */
int neighbours(struct box *a) { return a != NULL && a != NULL && valid(0); } /* { dg-warning "53: 'a != NULL' repeats" } */
int range(int c) { return c == 1 || c == 2 || c == 1; } /* { dg-warning "47: 'c == 1' repeats" } */
int after_a_range(int c, int d) { return c == 1 || c == 2 || d || c == 1; } /* { dg-warning "repeats" } */
void else_if(struct box *a) {
  if (a->w > 9 || a->h > 9)
    use(1);
  else if (a->id)
    use(2);
  else if (a->h > 9) /* { dg-warning "repeats" } */
    use(3);
  else if (a->next && a->id) /* { dg-warning "'a->id' repeats" } */
    use(4);
}
void both_tested(struct box *a) {
  if (a->w) use(1);
  else if (a->id) use(2);
  else if (a->id && a->w) use(3); /* { dg-warning "12: 'a->id' repeats" } */
} /* { dg-bogus "21: 'a->w' repeats" "" { target *-*-* } .-1 } */
void special_case(struct box *a, int n) {
  if (n == 3 || (n == 2 && a->next)) use(1);
  else if (n == 4 || (n == 3 && a->next)) use(2); /* { dg-warning "23: 'n == 3' repeats" } */
}
int returns(struct box *a, struct box *b) {
  if (a->w != b->w) return a->w < b->w;
  if (a->id != b->id) { use(0); return 2; }
  if (a->w != b->w) return a->h < b->h; /* { dg-warning "repeats" } */
  return 0;
}
int read_twice(struct box *a) { int w = a->w, h = a->w; return w > 0 && h > 0; } /* { dg-warning "'h > 0' repeats" } */

int changed(struct box *a) { return a->w == 1 || valid(0) || a->w == 1; }
int assigned(int a) { return a == 1 || (a = draw()) < 0 || a == 1; }
int two_names(int a, int b) { return a == SOFT || b || a == HARD; }
int merged_names(int a) { return a == SOFT || a == HARD; }
int range_and_calls(int c) { return draw() || c == 1 || c == 2 || draw(); }
int shared_part(struct box *a) { return IS_EMPTY(a) || a->id || IS_THIN(a); }
int sides(int side) { int w = side, h = side; return w > 0 && h > 0; }
void falls_through(struct box *a) { if (a->w) use(1); if (a->w) use(2); }
void defensive(int a) { if (a) { use(1); if (a) use(2); } }
int rechecked(struct box *a, int n) { if (!a->w || n < 0) return 1; if (!a->h || !a->w) return 2; return 0; }
void still_taken(struct box *a, int n) { if (!a || n) use(1); else if (a->w || n) use(2); }
void general_case(struct box *a, int n) { if (n == 3 && a->next) use(1); else if (n == 4 || (n == 3 && a->w)) use(2); }
#define ONE_IN(n) ((n) <= 0 || valid(n))
void two_chances(int n) { if (ONE_IN(n)) use(1); else if (ONE_IN(n)) use(2); }
int either_chance(int n) { return ONE_IN(n) || ONE_IN(n); }
int three_ways(int a, int b) { if (a == b) return 7; else { if (a == b) return 0; return a < b; } }
int hidden_step(struct box *a) { if (a->w) return 1; TRACE(a); if (a->w) return 2; return 0; }
int configured(int a, int b) {
  return a == 1 || b ||
#ifndef NARROW
         a == 1;
#endif
}

/* duplicate-branches */
void arms(int c, int a) {
  if (c) use(a); else use(a);
} /* { dg-warning {3: both branches are 'use\(a\)' .ccperm-duplicate-branches.} "" { target *-*-* } .-1 } */
void blocks(struct box *a) {
  if (a->id) { int t = a->w; use(t); } else { int t = a->w; use(t); }
} /* { dg-warning "duplicate-branches" "" { target *-*-* } .-1 } */
int choice(int c, int a) { return c ? valid(a) : valid(a); } /* { dg-warning "duplicate-branches" } */

void two_constants(int c) { if (c) use(SOFT); else use(HARD); }
void table(int c) { if (c == 1) use(1); else if (c == 2) use(2); else use(2); }
void empty(int c) { if (c) { TRACE(1); } else { TRACE(1); } }
void explained(int c) {
  if (c)
    use(1); /* the old format */
  else
    use(1); /* the new one is the same so far */
}
