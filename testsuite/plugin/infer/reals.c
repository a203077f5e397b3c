/* Floating point with signed zeros, NaNs and fused products. A function with no warning is a near miss. */
/* { dg-do compile { target { ! { x86 && ilp32 } } } } */
/* { dg-additional-options "-fplugin-arg-ccperm-warn=none,suggest-law" } */

typedef struct { double x, y; } point;
typedef float lanes __attribute__((vector_size(16)));
__attribute__((const)) double any(double);

double sum(double a, double b) { return a + b; }
/* { dg-warning {\(\(const, commutative, unit\(-0.0\)\)\)} "" { target *-*-* } .-1 } */
double sum_of_three(double a, double b, double c) { return a + b + c; }
/* { dg-warning {\(\(const, commutative\(1, 2\)\)\)} "" { target *-*-* } .-1 } */
double difference(double a, double b) { return a - b; }
/* { dg-warning {\(\(const, right_unit\(0.0\)\)\)} "" { target *-*-* } .-1 } */
double product(double a, double b) { return a * b; }
/* { dg-warning {\(\(const, commutative, unit\(1.0\)\)\)} "" { target *-*-* } .-1 } */
double product_of_three(double a, double b, double c) { return any(a * b * c); }
/* { dg-warning {\(\(const, commutative\(1, 2\)\)\)} "" { target *-*-* } .-1 } */
double mean(double a, double b) { return (a + b) * 0.5; }
/* { dg-warning {\(\(const, commutative\)\)} "" { target *-*-* } .-1 } */
double gap(double a, double b) { return __builtin_fabs(a - b); }
/* { dg-warning {\(\(const, commutative\)\)} "" { target *-*-* } .-1 } */
double gap_by_branch(double a, double b) { return a > b ? a - b : b - a; }
double square_of_gap(double a, double b) { return (a - b) * (a - b); }
/* { dg-warning {\(\(const, commutative\)\)} "" { target *-*-* } .-1 } */
double weighted_square(double a, double b, float w) { return w * (a - b) * (a - b); }
/* { dg-warning {\(\(const, commutative\(1, 2\)\)\)} "" { target *-*-* } .-1 } */
double cube(double a, double b) { return (a - b) * (a - b) * (a - b); }
double product_of_gaps(point p, point q) { return (p.x - q.x) * (p.y - q.y); }
double distance(const point *p, const point *q) { double x = p->x - q->x, y = p->y - q->y; return x * x + y * y; }
/* { dg-warning {\(\(pure, commutative\)\)} "" { target *-*-* } .-1 } */
double dot(point p, point q) { return p.x * q.x + p.y * q.y; }
/* { dg-warning {\(\(const, commutative\)\)} "" { target *-*-* } .-1 } */
double norm(double a, double b) { return a * a + b * b; }
double of_each(double a, double b) { return any(a) + any(b); }
/* { dg-warning {\(\(const, commutative\)\)} "" { target *-*-* } .-1 } */
double larger(double a, double b) { return a > b ? a : b; }
/* { dg-warning {\(\(const, idempotent, idempotent\(1\), idempotent\(2\)\)\)} "" { target *-*-* } .-1 } */
int close(float a, float b) { return __builtin_fabs(a - b) < 1e-6; }
/* { dg-warning {\(\(const, commutative\)\)} "" { target *-*-* } .-1 } */
int equal(double a, double b) { return a == b; } /* { dg-warning {\(\(const, commutative\)\)} } */
int less(double a, double b) { return a < b; } /* { dg-warning {\(\(const, nilpotent\(0\)\)\)} } */
int apart(double a, double b) { return a < b - 1 || b < a - 1; }
/* { dg-warning {\(\(const, commutative\)\)} "" { target *-*-* } .-1 } */
double integer_distance(int a, int b) { double d = a - b; return d * d; }
/* { dg-warning {\(\(const, commutative\)\)} "" { target *-*-* } .-1 } */
double negative(double a) { return -a; } /* { dg-warning {\(\(const, involution\)\)} } */
double clamped(double a) { return a < 0 ? 0 : a > 1 ? 1 : a; }
/* { dg-warning {\(\(const, idempotent\)\)} "" { target *-*-* } .-1 } */
lanes lane_norm(lanes a, lanes b) { return a * a + b * b; }
_Complex double complex_product(_Complex double a, _Complex double b) { return a * b; }
