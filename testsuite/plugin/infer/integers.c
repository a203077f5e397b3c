/* Identities of integer arithmetic. A function with no warning is a near miss. */
/* { dg-do compile { target lp64 } } */
/* { dg-additional-options "-fplugin-arg-ccperm-warn=none,suggest-law" } */

typedef unsigned u;
__attribute__((const)) u any(u);
__attribute__((const)) u any2(u, u);

u sum(u a, u b, u c) { return any((a + b) + c); } /* { dg-warning {\(\(const, commutative\)\)} } */
u difference(u a, u b) { return a - b; }
/* { dg-warning {\(\(const, nilpotent\(0\), right_unit\(0\), involution\(2\)\)\)} "" { target *-*-* } .-1 } */
u weighted(u a, u b) { return any(2 * a + 3 * b); }
u product(u a, u b) { return a * b; }
/* { dg-warning {\(\(const, commutative, absorbing\(0\), unit\(1\)\)\)} "" { target *-*-* } .-1 } */
u factored(u a, u b, u c) { return any(a * (b + c) + b * c); }
/* { dg-warning {\(\(const, commutative\)\)} "" { target *-*-* } .-1 } */
u square_of_gap(u a, u b) { return (a - b) * (a - b); }
/* { dg-warning {\(\(const, commutative, nilpotent\(0\)\)\)} "" { target *-*-* } .-1 } */
u cube_of_gap(u a, u b) { return any((a - b) * (a - b) * (a - b)); }
u gap(u a, u b) { return a > b ? a - b : b - a; }
/* { dg-warning {\(\(const, commutative, nilpotent\(0\), unit\(0\)\)\)} "" { target *-*-* } .-1 } */
int signed_gap(int a, int b) { return __builtin_abs(a - b); }
/* { dg-warning {\(\(const, commutative, nilpotent\(0\)\)\)} "" { target *-*-* } .-1 } */
int gap_by_sign(int a, int b) { int d = a - b; return d < 0 ? b - a : d; }
/* { dg-warning {\(\(const, commutative, nilpotent\(0\)\)\)} "" { target *-*-* } .-1 } */
unsigned char narrow_gap(unsigned char a, unsigned char b) { return __builtin_abs(a - b); }
/* { dg-warning {\(\(const, commutative, nilpotent\(0\), unit\(0\)\)\)} "" { target *-*-* } .-1 } */
long wide_square(int a, int b) { long d = a - b; return d * d; }
/* { dg-warning {\(\(const, commutative, nilpotent\(0\)\)\)} "" { target *-*-* } .-1 } */
unsigned long wrapped_square(u a, u b) { unsigned long d = a - b; return d * d + any(a + b); }
u biased_gap(u a, u b) { u x = a >> 31 ? -a : a | 1u << 31, y = b >> 31 ? -b : b | 1u << 31; return x >= y ? x - y : y - x; }
/* { dg-warning {\(\(const, commutative, nilpotent\(0\)\)\)} "" { target *-*-* } .-1 } */
u monus(u a, u b) { return a > b ? a - b : 0; }
/* { dg-warning {\(\(const, nilpotent\(0\), right_unit\(0\)\)\)} "" { target *-*-* } .-1 } */
u saturating_sum(u a, u b) { u s; return __builtin_add_overflow(a, b, &s) ? -1u : s; }
/* { dg-warning {\(\(const, commutative\)\)} "" { target *-*-* } .-1 } */
u carried_sum(u a, u b) { u s = a + b; return s < a ? -1u : s; }
/* { dg-warning {\(\(const, commutative, absorbing\(4294967295\), unit\(0\)\)\)} "" { target *-*-* } .-1 } */
u checked_sum(u a, u b) { return a > -1u - b ? 0 : a + b; }
/* { dg-warning {\(\(const, commutative, unit\(0\)\)\)} "" { target *-*-* } .-1 } */
u not_a_carry(u a, u b) { u s = a + b; return any(s <= a); }
u mean(u a, u b) { return (a & b) + ((a ^ b) >> 1); }
/* { dg-warning {\(\(const, commutative, idempotent\)\)} "" { target *-*-* } .-1 } */
u midpoint(u a, u b) { return any(a + (b - a) / 2); }
u quotient(u a, u b) { return a / b; } /* { dg-warning {\(\(const, right_unit\(1\)\)\)} } */
u modulo(u a, u b) { return a % b; } /* { dg-warning {\(\(const, nilpotent\(0\), idempotent\(1\)\)\)} } */
unsigned long shifted(unsigned long a, int n) { return a << n; }
/* { dg-warning {\(\(const, right_unit\(0\)\)\)} "" { target *-*-* } .-1 } */
u majority(u a, u b, u c) { return (a & b) | (c & (a | b)); }
/* { dg-warning {\(\(const, commutative, idempotent\(1, 2\), idempotent\(1\)\)\)} "" { target *-*-* } .-1 } */
u choose(u a, u b, u c) { return any((a & b) | (~a & c)); }
u toggle(u a, u b) { return a ^ b; }
/* { dg-warning {\(\(const, commutative, nilpotent\(0\), unit\(0\), involution\(1\)\)\)} "" { target *-*-* } .-1 } */
u negative(u a) { return -a; } /* { dg-warning {\(\(const, involution\)\)} } */
u successor(u a) { return a + 1; }
u aligned(u a) { return a & ~7u; } /* { dg-warning {\(\(const, idempotent\)\)} } */
int clamped(int a) { return a < 0 ? 0 : a > 255 ? 255 : a; }
/* { dg-warning {\(\(const, idempotent\)\)} "" { target *-*-* } .-1 } */
int nearly_clamped(int a) { return a < 0 ? 256 : a > 255 ? 255 : a; }
int sign_of_order(int a, int b) { return (a > b) - (a < b); }
/* { dg-warning {\(\(const, nilpotent\(0\)\)\)} "" { target *-*-* } .-1 } */
u one_exception(u a, u b) { return a == 35 ? any(b) : any(a + b); }
u both_exceptions(u a, u b) { return a == 35 ? any(b) : b == 35 ? any(a) : any(a + b); }
/* { dg-warning {\(\(const, commutative\)\)} "" { target *-*-* } .-1 } */
u mixed_orders(u a, u b) { return any((int)a < (int)b ? (a < b ? a : b) : a); }
u by_cases(u a, u b, int how) { /* { dg-warning {\(\(const, commutative\(1, 2\)\)\)} } */
  switch (how) { case 0: return any(a + b); case 1: return any(a * b); case 4 ... 9: return any(a | b); default: return any2(a ^ b, 1); }
}
u by_cases_but_one(u a, u b, int how) {
  switch (how) { case 0: return any(a + b); case 1: return any(a * b); case 4 ... 9: return any(a - b); default: return any2(a ^ b, 1); }
}
u unused_parameters(u a, u b, u c) { return any(c); }
u mixed_types(u a, int b) { return any(a + b); }
