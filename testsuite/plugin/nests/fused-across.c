/* A product before a call that is reused is still fused with its sum after the call. */
/* { dg-do compile { target x86_64-*-* aarch64*-*-* } } */
/* { dg-additional-options "-mfma" { target x86_64-*-* } } */
/* { dg-additional-options "-msse2 -mfpmath=sse" { target ia32 } } */
/* { dg-additional-options "-g -fplugin-arg-ccperm-scratch -fdump-tree-optimized" } */
__attribute__((const, commutative)) double gap(double, double);
__attribute__((const)) double decay(int);
double (*volatile pointer)(double, double) = gap;
#define PAIRS for (int i = 0; i < n; i++) for (int j = 0; j < n; j++)

void unit(double *restrict out, double *x, int n) { PAIRS out[j] = x[i] * x[j + 1] + gap(x[i], x[j]); }
void clamp(double *restrict out, double *x, int n) { PAIRS out[j] = x[i] * x[j + 1] + decay(i * j < 9 ? i * j : 9); }
double pair(double a, double b) {
  double (*measure)(double, double) = pointer;
  const double product = a * b, there = measure(a, b);
  return product + there / measure(b, a);
}
/* { dg-final { scan-tree-dump "calloc" "optimized" } } */
/* { dg-final { scan-tree-dump "is_known" "optimized" } } */
/* { dg-final { scan-tree-dump " == gap| != gap" "optimized" } } */
/* { dg-final { scan-assembler-not "vmulsd|fmul" } } */
