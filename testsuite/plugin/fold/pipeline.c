/* Laws through inlining, cloning and recursion. */
/* { dg-do run } */
/* { dg-additional-sources "support/trials.c" } */
#include "support/trials.h"

static word one_way(word a, word b) { return blend(a, b); }
static word other_way(word a, word b) { return blend(b, a); }
FOLDS(exposed_by_inlining, 1, return PAIR(blend(a, b), other_way(a, b));)

__attribute__((commutative)) static word discovered(word a, word b) { return scramble(a * b + a + b); }
FOLDS(purity_discovered, 1, return PAIR(discovered(a + 1, b), discovered(b, a + 1)) + 0 * one_way(a, b);)

__attribute__((commutative, noinline)) static word counting(word a, word b) { return a + b + cells[0]++; }
KEEPS(impure, word x = counting(a, b); return apart(x, counting(b, a));)

/* The clone for a constant first argument keeps the attribute, with two parameters left. */
CONST_LAW(noinline, commutative(1, 2)) static word specialised(word a, word b, word c) {
  return chain(a ^ b, c);
}
KEEPS(clone, return apart(specialised(5, a, b), specialised(5, b, a));)

CONST_LAW(noinline, commutative) static word sorting(word a, word b) {
  return a > b ? sorting(b, a) ^ scramble(b) ^ scramble(b) : chain(a, b);
}
FOLDS(recursion, 1, return PAIR(sorting(a, b), sorting(b, a));)
/* { dg-additional-options "-fplugin-arg-ccperm-warn=none" } */
