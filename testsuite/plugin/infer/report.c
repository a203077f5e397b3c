/* Each declared law on a visible body is listed as proved, refuted or taken on trust. */
/* { dg-do compile { target { ! { x86 && ilp32 } } } } */
/* { dg-additional-options "-fplugin-arg-ccperm-report -fplugin-arg-ccperm-warn=no-false-law" } */

typedef unsigned u;
#define LAWS(...) __attribute__((const, __VA_ARGS__))

LAWS(commutative) u elsewhere(u, u);
u lawless(u a, u b) { return a + b; }

LAWS(commutative, unit(0), absorbing(7)) u larger(u a, u b) { return a > b ? a : b; }
/* { dg-note {law 'commutative' of 'larger' is proved from its body} "" { target *-*-* } .-1 } */
/* { dg-note {law 'unit\(0\)' of 'larger' is proved from its body} "" { target *-*-* } .-2 } */
/* { dg-note {law 'absorbing\(7\)' of 'larger' is refuted by its body} "" { target *-*-* } .-3 } */

LAWS(unit(0)) u one_sided(u a, u b) { return a - b; } /* { dg-note {'unit\(0\)' of 'one_sided' is refuted} } */

LAWS(permutation("(1 2)", "(3 4)")) u half(u a, u b, u c, u d) { return a * b + c - d; }
/* { dg-note {'permutation\("\(1 2\)"\)' of 'half' is proved} "" { target *-*-* } .-1 } */
/* { dg-note {'permutation\("\(3 4\)"\)' of 'half' is refuted} "" { target *-*-* } .-2 } */

LAWS(commutative) u gcd(u a, u b) { while (b) { u t = a % b; a = b; b = t; } return a; } /* { dg-note "on trust: no proof" } */
LAWS(commutative, weak) u weak(u a, u b) { return a + b; } /* { dg-note "on trust: another body may take the place" } */
LAWS(commutative) u circular(u a, u b) { return circular(a / 2, b / 2) / 3; } /* { dg-note "on trust: no proof" } */
LAWS(commutative, approximate) double sum(double a, double b, double c) { return a + b + c; } /* { dg-note "proved from its body, up to rounding" } */
LAWS(commutative) double exact_sum(double a, double b, double c) { return a + b + c; }
/* { dg-note {'permutation\("\(1 2\)"\)' of 'exact_sum' is proved} "" { target *-*-* } .-1 } */
/* { dg-note "of 'exact_sum' is refuted" "" { target *-*-* } .-2 } */
LAWS(commutative) double mean(double a, double b) { return __builtin_sqrt(a * b); } /* { dg-note "is proved" } */
