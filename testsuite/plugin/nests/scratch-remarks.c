/* Each nest that looks symmetric and is left alone gets one remark, with all that it needs. */
/* { dg-additional-options "-fopt-info-loop-missed -fno-tree-loop-optimize" } */
/* { dg-prune-output "missed: statement clobbers memory" } */
#include "support/nests.h"
#include <math.h>
#include <stdio.h>

#define PAIRS EACH(i) EACH(j)
double undeclared(const double *, const double *);
double sum;

void needs_scratch LOOSE { PAIRS out[i] += blend(in[i], in[j]); } /* { dg-missed "call to blend in a symmetric loop nest: to reuse its values, compile with '-fplugin-arg-ccperm-scratch'" } */
void needs_stable LOOSE { PAIRS printf("%u", overlap(in + i, in + j, 2)); } /* { dg-missed "add 'overlap: stable' to a law file, if that is true, and compile with" } */
void needs_all(double **v, int n) { PAIRS printf("%g", undeclared(v[i], v[j])); } /* { dg-missed "may be symmetric: \[^\n\]*add 'undeclared: pure, commutative, stable' to a law file" } */
void needs_flag LOOSE { PAIRS sum += blend_roughly(i, j); } /* { dg-missed "-funsafe-math-optimizations\[^\n\]*-scratch" } */
void too_cheap(double *x, int n) { PAIRS sum += sqrt((x[i] - x[j]) * (x[i] - x[j])) / 3; } /* { dg-missed "call to sqrt in a symmetric loop nest: it is too cheap to gain" } */
void needs_restrict(double *out, const double *x, int n, int d) {
  PAIRS {
    double dot = 0;
    for (int k = 0; k < d; k++) /* { dg-missed "run of an inner loop \[^\n\]*declare 'restrict' the parameters" } */
      dot += x[i * d + k] * x[j * d + k];
    out[i * n + j] = dot;
  }
}
void unknown_target(long (*measure)(int, int), int n) { PAIRS sum += measure(i, j); } /* { dg-missed "indirect call \[^\n\]* it is called through a pointer" } */

void triangle LOOSE { EACH(i) for (int j = i; j < n; j++) out[i] += blend(in[i], in[j]); }
void tested_half LOOSE { PAIRS if (i < j) out[i] += blend(in[i], in[j]); }
void elementwise(double *out, double *x, int n) { PAIRS out[i * n + j] = exp(x[i * n + j]); }
void lopsided(double *x, int n) { PAIRS sum += exp(x[i] - 2 * x[j]); }
void product(double *restrict c, double *a, double *b, int n) { PAIRS { double s = 0; EACH(k) s += a[i * n + k] * b[k * n + j]; c[i * n + j] = s; } }
