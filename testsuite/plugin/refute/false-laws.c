/* Each kind of law, false and then true.
   { dg-additional-options "-fplugin-arg-ccperm-warn=none,false-law" } */
#include <stddef.h>

#define LAW(...) __attribute__((pure, __VA_ARGS__))
struct pair { int x, y; };

LAW(commutative) int difference(int a, int b) { return a - b; } /* { dg-warning "'difference' does not obey its law 'commutative'" } */
/* { dg-message "for a = 0 and b = 1, 'difference\\(a, b\\)' is -1 but 'difference\\(b, a\\)' is 1" "" { target *-*-* } .-1 } */
LAW(commutative) int gap(int a, int b) { return a < b ? b - a : a - b; }
LAW(permutation(2, 3, 1)) int lopsided(int a, int b, int c) { return a * b + c; } /* { dg-warning "false-law" } */
LAW(permutation(2, 3, 1)) int cyclic(int a, int b, int c) { return (a - b) * (b - c) * (c - a); }
LAW(idempotent) int twice(int a, int b) { return a + b; } /* { dg-warning "'idempotent'" } */
/* { dg-message "for a = 1, 'twice\\(a, a\\)' is 2, not 1" "" { target *-*-* } .-1 } */
LAW(idempotent) int either(int a, int b) { return a | b; }
LAW(nilpotent(0)) int same(int a, int b) { return a == b; } /* { dg-warning "'nilpotent" } */
LAW(nilpotent(1)) int equal(int a, int b) { return a == b; }
LAW(unit(0)) int minus(int a, int b) { return a - b; } /* { dg-warning "'unit\\(0\\)'" } */
LAW(right_unit(0)) int less(int a, int b) { return a - b; }
LAW(absorbing(0)) int plus(int a, int b) { return a + b; } /* { dg-warning "'absorbing\\(0\\)'" } */
LAW(absorbing(0), unit(1)) double times(double a, double b) { return a * b; }
LAW(involution) int next(int a) { return a + 1; } /* { dg-warning "'involution'" } */
LAW(involution) unsigned swapped(unsigned a) { return __builtin_bswap32(a); }
LAW(idempotent) int halved(int a) { return a / 2; } /* { dg-warning "'idempotent'" } */
LAW(idempotent) int even(int a) { return a & ~1; }

/* Aggregates and pointers. */
LAW(commutative) struct pair subtract(struct pair a, struct pair b) { /* { dg-warning "false-law" } */
  return (struct pair){a.x + b.x, a.y - b.y};
}
LAW(commutative) struct pair add(struct pair a, struct pair b) { return (struct pair){a.x + b.x, a.y + b.y}; }
LAW(involution) struct pair turn(struct pair a) { return (struct pair){-a.y, a.x}; } /* { dg-warning "false-law" } */
LAW(involution) struct pair mirror(struct pair a) { return (struct pair){a.y, a.x}; }
LAW(commutative) const int *larger(const int *p, const int *q) { return *p < *q ? q : p; } /* { dg-warning "false-law" } */
LAW(idempotent, unit(NULL)) const int *first(const int *p, const int *q) { return p ? p : q; }

/* Rounding refutes an exact law, and not an approximate one. */
LAW(commutative) double exact_sum(double a, double b, double c) { return a + b + c; } /* { dg-warning "false-law" } */
LAW(commutative, approximate) double sum(double a, double b, double c) { return a + b + c; }
LAW(commutative, approximate) double ratio(double a, double b) { return a / b; } /* { dg-warning "false-law" } */

/* A key of each argument may be anything, but the law may rest on what other unknowns are. */
__attribute__((const)) int key(int), other_key(int);
extern int weight;
LAW(commutative) int key_order(int a, int b) { return key(a) < key(b); } /* { dg-warning "false-law" } */
LAW(commutative) int two_keys(int a, int b) { return key(a) + other_key(b); }
LAW(involution) int unknown(int a) { return key(a); }
LAW(commutative) int weighted(int a, int b) { return a * weight + b; }
__attribute__((weak)) LAW(commutative) int replaceable(int a, int b) { return a - b; }
