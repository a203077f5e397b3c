/* The least long long has no literal, so a suggestion spells it as a difference. */
/* { dg-additional-options "-fplugin-arg-ccperm-warn=suggest-law" } */
/* { dg-require-effective-target lp64 } */
long long larger(long long a, long long b) { /* { dg-warning "unit\\(-9223372036854775807 - 1\\)" } */
  return a > b ? a : b;
}
