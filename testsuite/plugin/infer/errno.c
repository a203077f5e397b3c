/* A body whose only effect is on errno gets the permutations that keep that effect too. */
/* { dg-do compile { target { ! { x86 && ilp32 } } } } */
/* { dg-additional-options "-fmath-errno -fplugin-arg-ccperm-infer -fplugin-arg-ccperm-report -fdump-tree-all" } */

#include <errno.h>
#include <math.h>
#define EACH(i, n) for (int i = 0; i < (n); i++)
#define APART __attribute__((noinline))

APART double arc(double p, double q) { return acos(cos(p) * cos(q)); } /* { dg-message {arc': commutative\n} } */
double euclid(const double *a, const double *b, int n) { double s = 0; EACH(i, n) s += (a[i] - b[i]) * (a[i] - b[i]); return sqrt(s); } /* { dg-message {euclid': commutative\(1, 2\)\n} } */
double by_pow(const float *a, const float *b, int n) { double s = 0; EACH(i, n) s += pow(a[i] - b[i], 2); return sqrt(s); } /* { dg-message {pow': commutative\(1, 2\)\n} } */
double cubes(const float *a, const float *b, int n) { double s = 0; EACH(i, n) s += pow(a[i] - b[i], 3); return sqrt(s); } /* { dg-bogus "proved" } */
double overlap(const int *a, const int *b, int n) { double s = 0; EACH(i, n) s += sqrt(a[i] * b[i]); return s; } /* { dg-message {overlap': commutative\(1, 2\)\n} } */
double triangle(double p, double q, double r) { return arc(p, q) * arc(q, r); } /* { dg-message {triangle': commutative\(1, 3\)\n} } */

/* The values are symmetric, and the effects are not. */
double one_root(double a, double b) { sqrt(a); return a + b; } /* { dg-bogus "proved" } */
double one_square(double a, double b) { pow(a, 2); return a + b; } /* { dg-bogus "proved" } */
double one_arc(double a, double b) { arc(a, 1); return a + b; } /* { dg-bogus "proved" } */
double roots_in_a_loop(const double *a, const double *b, int n) { double s = 0; EACH(i, n) sqrt(a[i]), s += a[i] * b[i]; return s; } /* { dg-bogus "proved" } */
double two_roots(double a, double b) { return sqrt(a) + sqrt(b); } /* { dg-message {roots': commutative\n} } */
/* log (0) sets ERANGE and log (-1) EDOM, and the later one stays. */
double two_logs(double a, double b) { return log(a) + log(b); } /* { dg-bogus "proved" } */

/* Reading errno, by name or through a parameter, and other effects. */
double reads(double a, double b) { return sqrt(a + b) + errno; } /* { dg-bogus "proved" } */
int either_may_be_errno(const int *a, const int *b, double x) { int first = *a; sqrt(x); return first + *b; } /* { dg-bogus "proved" } */
APART static int failed(void) { return errno != 0; }
__attribute__((pure)) int failed_elsewhere(void);
double asks(double a, double b) { double x = sqrt(a + b); return x + failed(); } /* { dg-bogus "proved" } */
double asks_between(double a, double b) { double x = sqrt(a); int e = failed_elsewhere(); return (x + sqrt(b)) * e; } /* { dg-bogus "proved" } */
double asks_before(double a, double b) { int e = failed_elsewhere(); return (sqrt(a) + sqrt(b)) * e; } /* { dg-message {before': commutative\n} } */
double sets_signgam(double a, double b) { return lgamma(a + b); } /* { dg-bogus "proved" } */

__attribute__((commutative)) double declared(double a, double b) { sqrt(a); return a * b; } /* { dg-note "is proved from its body" } */
/* { dg-final { scan-tree-dump-times {the declared group may change the effect on errno} 1 "ccperm_infer1" } } */
/* { dg-final { scan-tree-dump {ccperm errno[^\n]*\ndouble arc } "ccperm_infer1" } } */
/* { dg-final { scan-tree-dump-not {ccperm errno[^\n]*\ndouble (declared|reads|asks|sets_signgam) } "ccperm_infer1" } } */

/* The law alone removes no call, since errno may have been cleared in between. */
double clears(double p, double q) { double first = arc(p, q); errno = 0; return first + arc(q, p); }
/* { dg-final { scan-tree-dump-times {= arc \([pq]_[0-9]+\(D\), [pq]_} 3 "optimized" } } */
