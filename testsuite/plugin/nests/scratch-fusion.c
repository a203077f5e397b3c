/* A product that GCC would fuse with a sum must not be stored in a slot. */
/* { dg-do compile { target x86_64-*-* aarch64*-*-* } } */
/* { dg-additional-options "-mfma" { target x86_64-*-* } } */
/* { dg-additional-options "-msse2 -mfpmath=sse" { target ia32 } } */
/* { dg-additional-options "-fplugin-arg-ccperm-scratch -fopt-info-loop-optimized-missed -fno-tree-loop-optimize -fno-early-inlining" } */
/* { dg-prune-output "missed: (statement clobbers memory|not vectorized)" } */
#define PAIRS for (int i = 0; i < n; i++) for (int j = 0; j < n; j++)
#define CHAIN(name, result)                                                                        \
  __attribute__((const, commutative, noclone)) static double name(double a, double b) {            \
    double sum = a + b;                                                                            \
    for (int k = 0; k < 500; k++) { sum = 1 / (sum + 1); if (sum < 0) __builtin_abort(); }         \
    return result;                                                                                 \
  }
CHAIN(scaled, sum * 0.1)
CHAIN(plain, sum)

void product_is_added(double *restrict out, double *x, int n) { PAIRS out[j] += scaled(x[i], x[j]); } /* { dg-missed "-ffp-contract=off" } */
void product_is_passed(double *restrict out, double *x, int n) { PAIRS out[j] += plain(3 * x[i], 3 * x[j]); } /* { dg-missed "-ffp-contract=off" } */
void product_is_multiplied(double *restrict out, double *x, int n) { PAIRS out[j] *= scaled(x[i], x[j]); } /* { dg-optimized "with scratch memory" } */
void no_product(double *restrict out, double *x, int n) { PAIRS out[j] += plain(x[i], x[j]); } /* { dg-optimized "with scratch memory" } */
