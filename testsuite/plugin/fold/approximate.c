/* With the flag an approximate law folds; scalars.c shows that it does not without. */
/* { dg-additional-options "-funsafe-math-optimizations -fdump-tree-optimized" } */
__attribute__((const, commutative, approximate)) double total(double, double, double);
double both(double a, double b, double c) { return total(a, b, c) * 3 + total(c, a, b); }
/* { dg-final { scan-tree-dump-times "= total \\(" 1 "optimized" } } */
