/* Where signed overflow is defined, no proof may assume it away. */
/* { dg-do compile } */
/* { dg-additional-options "-fwrapv -fplugin-arg-ccperm-infer -fplugin-arg-ccperm-report" } */

__attribute__((const)) int any(int);

int by_sign(int a, int b) { return any(a - b < 0 ? a : b); } /* { dg-bogus "proved" } */
int by_order(int a, int b) { return any(a < b ? a : b); } /* { dg-message "commutative" } */
int widened(int a, int b) { return any(((long long)(a + 1) + b) >> 32); } /* { dg-bogus "proved" } */
