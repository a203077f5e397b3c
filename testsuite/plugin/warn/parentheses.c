/* Parentheses change the range that GCC gives an expression. They must not hide a warning. */
#include "support/laws.h"
#include <string.h>

#define WRAP(x) (x)
#define SAME(s, t) (strcmp(s, t))
#define renamed join

int built_in(const char *p) { return (strcmp(p, p)); } /* { dg-warning "'p' twice" } */
int doubled(int a) { return ((join(a, a))); } /* { dg-warning "'a' twice" } */
int wrapped(int a) { int b = a; return WRAP(join(a, b)); } /* { dg-warning "as 'a' and as 'b'" } */
int in_a_body(const char *p) { return SAME(p, p); } /* { dg-warning "'p' twice" } */
int by_another_name(int a) { return (renamed(a, a)); } /* { dg-warning "'a' twice" } */
int one_argument(const char *p) { return strcmp((p), p); } /* { dg-warning "twice" } */
int compared(int a, int b) { return WRAP((blend(a, b)) == (blend(b, a))); } /* { dg-warning "tautology" } */
int tested(int a, int b) { return (alike(a, b)) || WRAP(1) * (alike(a, 2)) || (alike(b, a)); } /* { dg-warning "repeats" } */
int impure(int a, int b) { return (logged_blend(a, b)) + (logged_blend(b, a)); } /* { dg-warning "impure" } */

int near_miss(const char *p, const char *q) { return (strcmp(p, q)) + WRAP(strcmp(q, p + 1)); }
