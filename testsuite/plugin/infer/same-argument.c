/* With `infer`, a function that gives one integer for all equal arguments counts as a comparison. */
/* { dg-additional-options "-fplugin-arg-ccperm-infer" } */
__attribute__((noinline)) static int rank(int a, int b) { return (a > b) - (a < b); }
__attribute__((noinline)) static int larger(int a, int b) { return a > b ? a : b; }

int twice(const int *v) { return rank(v[1], v[1]); } /* { dg-warning {'rank' is given 'v\[1\]' twice} } */
int near_miss(const int *v) { return rank(v[0], v[1]) + larger(v[2], v[2]); }
