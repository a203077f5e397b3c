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
/* { dg-final { scan-tree-dump-times "Available in _1: .* = blend \\(b" 1 "ccperm1" } } */
/* { dg-final { scan-tree-dump "Available on the edges into block" "ccperm4" } } */
/* { dg-final { scan-tree-dump-not "Supplied" "ccperm5" } } */
