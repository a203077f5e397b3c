/* Laws are inferred only of a body that every call is sure to run, and that has no effects. */
/* { dg-do compile } */
/* { dg-additional-options "-fPIC -fplugin-arg-ccperm-infer -fplugin-arg-ccperm-report" } */

typedef unsigned u;
__attribute__((const)) u any(u);
#define HIDDEN __attribute__((visibility("hidden")))
#define CONST __attribute__((const))

HIDDEN u hidden(u a, u b) { return any(a + b); } /* { dg-message "hidden': commutative" } */
CONST u interposable(u a, u b) { return any(a + b); } /* { dg-bogus "proved" } */
HIDDEN CONST __attribute__((weak)) u weak(u a, u b) { return any(a + b); } /* { dg-bogus "proved" } */
HIDDEN CONST __attribute__((noipa)) u apart(u a, u b) { return any(a + b); } /* { dg-bogus "proved" } */
HIDDEN __attribute__((no_ccperm)) u exempt(u a, u b) { return any(a + b); } /* { dg-bogus "proved" } */

/* The external definition may differ. */
CONST inline u stand_in(u a, u b) { return any(a + b); } /* { dg-bogus "proved" } */
HIDDEN u calls_it(u a) { return stand_in(a, 1) + 1; }

u count;
HIDDEN u counts(u a, u b) { count++; return a + b; } /* { dg-bogus "proved" } */
HIDDEN CONST u stores_anyway(u a, u b) { count = a; return count + b; } /* { dg-bogus "proved" } */
HIDDEN CONST u in_assembly(u a, u b) { __asm__("" : "+r"(a)); return a + b; } /* { dg-bogus "proved" } */
HIDDEN u asks(u a, u b) { return any(__builtin_constant_p(a) + __builtin_constant_p(b)); } /* { dg-bogus "proved" } */
HIDDEN CONST u variadic(u a, u b, ...) { return any(a + b); } /* { dg-bogus "proved" } */
HIDDEN CONST u recurses(u a, u b) { return a ? any(recurses(a - 1, b)) : b; } /* { dg-bogus "commutative" } */

/* A call that stops is not traded for one that returns. */
HIDDEN CONST u insists_on_both(u a, u b) { if (!a || !b) __builtin_abort(); return any(a + b); } /* { dg-message "commutative" } */
HIDDEN CONST u insists_on_one(u a, u b) { if (!a) __builtin_abort(); return any(a + b); } /* { dg-bogus "proved" } */
