/* { dg-additional-options "-fplugin-arg-ccperm-no-fold -fopt-info-optimized -fdump-tree-optimized" } */
__attribute__((const, commutative)) int blend(int, int);
int both(int a, int b) { return blend(a, b) * 3 + blend(b, a); } /* { dg-message "could fold a call" } */
/* { dg-final { scan-tree-dump-times "= blend \\(" 2 "optimized" } } */
