/* Each nest that looks symmetric and is left alone gets one remark, with all that it needs. */
/* { dg-additional-options "-fopt-info-loop-missed -fno-tree-loop-optimize" } */
/* { dg-prune-output "missed: statement clobbers memory" } */
#include "support/nests.h"
#include <math.h>
#include <stdio.h>

#define PAIRS EACH(i) EACH(j)
double undeclared(const double *, const double *);
double sum;

void needs_scratch LOOSE { PAIRS out[i] += blend(in[i], in[j]); } /* { dg-missed "call to 'blend' in a symmetric loop nest: to reuse its values, compile with '-fplugin-arg-ccperm-scratch'" } */
void needs_stable LOOSE { PAIRS printf("%u", overlap(in + i, in + j, 2)); } /* { dg-missed "add 'overlap: stable' to a law file, if that is true, and compile with" } */
void needs_all(double **v, int n) { PAIRS printf("%g", undeclared(v[i], v[j])); } /* { dg-missed "may be symmetric: \[^\n\]*add 'undeclared: pure, commutative, stable' to a law file" } */
void needs_flag LOOSE { PAIRS sum += blend_roughly(i, j); } /* { dg-missed "-funsafe-math-optimizations\[^\n\]*-scratch" } */
void too_cheap(double *x, int n) { PAIRS sum += sqrt((x[i] - x[j]) * (x[i] - x[j])) / 3; } /* { dg-missed "call to 'sqrt' in a symmetric loop nest: it is too cheap to gain" } */
void needs_stable_holder(double *out, const double *x, int n, int d) {
  PAIRS {
    double dot = 0;
    for (int k = 0; k < d; k++) /* { dg-missed "run of an inner loop \[^\n\]*add 'needs_stable_holder: stable' to a law file" } */
      dot += x[i * d + k] * x[j * d + k];
    out[i * n + j] = dot;
  }
}
void pointer_needs_law(long (*measure)(int, int), int n) { PAIRS sum += measure(i, j); } /* { dg-missed "indirect call \[^\n\]*add 'pointer_needs_law::measure: pure, commutative, stable' to a law file" } */
long (*choose(void))(int, int);
void unnamed_pointer(int n) { long (*measure)(int, int) = choose(); PAIRS sum += measure(i, j); } /* { dg-missed "indirect call \[^\n\]* it is called through a pointer" } */
long (*metric)(int, int);
__attribute__((noinline)) static long wrapper(int i, int j) { return metric(i, j) + 1; } /* { dg-missed "add 'metric: pure, commutative, stable'" } */
void wrapped_pointer(int n) { PAIRS sum += wrapper(i, j); }
__attribute__((noinline)) static long hashed(int i, int j) { return metric(i * j + i, 0) + 1; }
void hidden_work(int n) { PAIRS sum += hashed(i, j); } /* { dg-missed "call to 'hashed' \[^\n\]*behind a call through a pointer" } */
double attraction(const double *, const double *, int);
void third_loop(double **v, int n, int m) { PAIRS for (int k = 0; k < m; k++) sum += attraction(v[i], v[j], k); } /* { dg-missed "add 'attraction: pure, commutative.1, 2., stable'" } */
void temporary_array(double *restrict out, const double *x, const double *y, double *restrict gap, int n, int d) {
  PAIRS {
    double square = 0;
    for (int k = 0; k < d; k++) gap[k] = x[i * d + k] - y[j * d + k];
    for (int k = 0; k < d; k++) square += gap[k] * gap[k];
    out[i * n + j] = exp(-square); /* { dg-missed "call to 'exp' \[^\n\]*stores to a temporary array" } */
  }
}
__attribute__((noinline)) static void row(double **v, int i, int n) { EACH(j) sum += undeclared(v[i], v[j]); } /* { dg-missed "add 'undeclared: pure, commutative, stable'" } */
void rows(double **v, int n) { EACH(i) row(v, i, n); }
#define INNER(step) PAIRS { double s = 0; for (int k = 0; k < d; k++) step; out[i][j] += s; }
double square(double), signed_square(double) __attribute__((const));
void stores_inside(double **out, double **x, int n, int d) { INNER(out[i][j] += x[i][k] * x[j][k]) } /* { dg-missed "inner loop stores to memory" } */
void calls_inside(double **out, double **x, int n, int d) { INNER(s += square(x[i][k] - x[j][k])) } /* { dg-missed "not known to be 'const' or 'pure'" } */
void unproved(double **out, double **x, int n, int d) { INNER(s += signed_square(x[i][k] - x[j][k])) } /* { dg-missed "not known to be symmetric" } */
void length_in_memory(double **out, double **x, int n, const int *d) { PAIRS { double s = 0; for (int k = 0; k < *d; k++) s += x[i][k] * x[j][k]; out[i][j] = s; } } /* { dg-missed "add 'length_in_memory: stable'" } */

double four(int, int, int, int);
void two_swaps(int n) { PAIRS sum += four(i, j, i, j); } /* { dg-missed "add 'four: pure, permutation...1 2..3 4..., stable'" } */

void no_swap_will_do(int n) { PAIRS sum += four(i, n, i, j); }
void two_matrices(double **out, double **x, double **y, int n, int d) { INNER(out[i][j] += x[i][k] * y[j][k]) }
void one_row_each(double **out, double **x, int n, int d) { INNER(s += signed_square(x[j][k])) }
void triangle LOOSE { EACH(i) for (int j = i; j < n; j++) out[i] += blend(in[i], in[j]); }
void tested_half LOOSE { PAIRS if (i < j) out[i] += blend(in[i], in[j]); }
void elementwise(double *out, double *x, int n) { PAIRS out[i * n + j] = exp(x[i * n + j]); }
void lopsided(double *x, int n) { PAIRS sum += exp(x[i] - 2 * x[j]); }
void product(double *restrict c, double *a, double *b, int n) { PAIRS { double s = 0; EACH(k) s += a[i * n + k] * b[k * n + j]; c[i * n + j] = s; } }
void lattice(double (*cell)[3], double *restrict shift, int n) {
  PAIRS EACH(k) {
    double square = 0;
    for (int axis = 0; axis < 3; axis++) shift[axis] = i * cell[0][axis] + j * cell[1][axis] + k * cell[2][axis];
    for (int axis = 0; axis < 3; axis++) square += shift[axis] * shift[axis];
    sum += sqrt(square);
  }
}
void triangle_in_memory LOOSE {
  int at[2];
  for (at[0] = 0; at[0] < n; at[0]++)
    for (at[1] = at[0] + 1; at[1] < n; at[1]++)
      sum += chain(1 << at[0] | 1 << at[1], 1), out[0] += at[zero];
}
