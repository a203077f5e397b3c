/* A proof may use the laws of callees, declared or inferred, but only exact ones. */
/* { dg-do compile } */
/* { dg-additional-options "-fplugin-arg-ccperm-infer -fplugin-arg-ccperm-report" } */

typedef unsigned u;
__attribute__((const)) u any(u);
__attribute__((const, permutation(2, 3, 1))) u turn(u, u, u);
__attribute__((const, commutative, idempotent, unit(0))) u join(u, u);
__attribute__((const, commutative, unit(1))) unsigned char times(unsigned char, unsigned char);
__attribute__((const, involution)) u flip(u);
__attribute__((const, commutative, approximate)) double blend(double, double);
__attribute__((commutative)) u impure(u, u);

u turned(u a, u b, u c) { return turn(c + 1, b + 1, a + 1); } /* { dg-message {turned': permutation\("\(1 2 3\)"\)\n} } */
u joined(u a, u b) { return join(join(a, b), 0); } /* { dg-message {joined': commutative, idempotent, unit\(0\)\n} } */
u joined_twice(u a, u b, u c) { return any(join(join(a, b), c)); } /* { dg-message {twice': commutative\(1, 2\)\n} } */
unsigned char promoted(unsigned char a, unsigned char b) { return times(b, a); } /* { dg-message {commutative, unit\(1\)\n} } */
u conjugate(u a) { return ~flip(~a); } /* { dg-message {conjugate': involution\n} } */
u not_conjugate(u a) { return ~flip(a); } /* { dg-bogus "proved" } */
double blended(double a, double b) { return blend(a, b) * 2; } /* { dg-bogus "proved" } */
u drawn(u a, u b) { return impure(a, b); } /* { dg-bogus "proved" } */

static __attribute__((noinline)) u gap(u a, u b) { return any(a > b ? a - b : b - a); } /* { dg-message {gap': commutative\n} } */
u perimeter(u a, u b, u c) { return gap(a, b) + gap(b, c) + gap(c, a); } /* { dg-message {perimeter': commutative\n} } */
