/* Each equality is told once, though nothing is folded and every instance of the pass finds it. */
/* { dg-additional-options "-O2 -fplugin-arg-ccperm-report -fplugin-arg-ccperm-no-fold" } */
__attribute__((const, commutative)) int blend(int, int);

static inline int backwards(int a, int b) {
  return blend(b, a); /* { dg-note {'blend\(b, a\)' equals 'blend\(a, b\)'} } */
}
int after_inlining(int a, int b) { return blend(a, b) + backwards(a, b); }

int before_inlining(int a, int b) {
  return blend(a, b) *
         blend(b, a); /* { dg-note "equals" } */
}
