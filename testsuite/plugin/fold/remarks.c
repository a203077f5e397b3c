/* Folds show under -fopt-info and in the pass's dumps. */
/* { dg-additional-options "-fopt-info-optimized -fdump-tree-all" } */
__attribute__((const, commutative)) int blend(int, int);
void use(int);

int both(int a, int b) {
  use(blend(a, b));
  return blend(b, a); /* { dg-message "optimized: ccperm: folded a call to blend" } */
}

int one_arm(int a, int b, int c) {
  if (c)
    use(blend(a, b));
  return blend(b, a); /* { dg-message "on the paths that have its value" } */
}
/* { dg-final { scan-tree-dump-times "= blend \\(" 3 "ccperm1" } } */
/* { dg-final { scan-tree-dump "folded a call to blend on the paths" "ccperm3" } } */
