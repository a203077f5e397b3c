/* Suggestions that the first release did not make are not errors under -Werror. */
/* { dg-do compile } */
/* { dg-additional-options "-Werror -fplugin-arg-ccperm-warn=none,suggest-law" } */
/* { dg-prune-output "treated as errors" } */

typedef unsigned u;
u sum(u a, u b) { return a + b; } /* { dg-error "commutative" } */
u dot(const u *a, const u *b) { u s = 0; for (int i = 0; i < 99; i++) s += a[i] * b[i]; return s; } /* { dg-warning {\(\(pure, commutative\)\)} } */

/* A function that may not return must not be declared const. */
u steps(u a, u b) { u n = 0; for (u x = a ^ b; x > 1; n++) x = x & 1 ? 3 * x + 1 : x / 2; return n; }
