/* What -fopt-info and `report` say of a nest, and which calls are worth a load. */
/* { dg-additional-options "-fopt-info-loop-optimized-missed -fplugin-arg-ccperm-report" } */
/* { dg-prune-output "missed: statement clobbers memory" } */
/* { dg-additional-options "-fno-tree-loop-optimize" } */
/* { dg-prune-output "note: (this loop nest stores|'\[a-z_\]+' is needed only)" } */
#include "support/nests.h"
#include <math.h>

#define CELL EACH(i) EACH(j) out[i * n + j]

word square[8][8];
void proved(void) {
  for (int i = 0; i < 8; i++)
    for (int j = 0; j < 8; j++)
      square[i][j] = blend(i, j); /* { dg-message "optimized: ccperm: loop nest now makes about half of its calls to 'blend'\n" } */
  /* { dg-message "stores each value up to 2 times, by 'commutative' of 'blend' .ccperm-report." "" { target *-*-* } .-1 } */
  /* { dg-message "'blend' is needed only where 'j >= i'" "" { target *-*-* } .-2 } */
}

void tested LOOSE { CELL = blend(in[i], in[j]); } /* { dg-message "about half of its calls to 'blend', after a test at run time" } */
void unbounded LOOSE { CELL = overlap(in + i, in + j, 2); } /* { dg-message "missed: ccperm: kept every call to 'overlap' in a symmetric loop nest: it may read the table; to rule that out, declare it 'stable', or fill the table through a 'restrict' parameter" } */
void gathered(word *out, const word *in, const long *at, int n) { CELL = blend(in[at[i]], in[at[j]]); } /* { dg-message "'restrict'" } */
void two_errors(double *out, int n) { CELL = log(blend_real(i, j)); } /* { dg-message "-fno-math-errno" } */
void rows(word **out, int n) { EACH(i) EACH(j) out[i][j] = blend(i, j); } /* { dg-message "no linear function" } */
void rough(double *out, int n) { CELL = blend_roughly(i, j); } /* { dg-message "-funsafe-math-optimizations" } */
__attribute__((cold)) void small APART { CELL = blend(in[i], in[j]); } /* { dg-message "optimised for size" } */
void independent APART {
#pragma GCC ivdep
  EACH(i) EACH(j) out[i * n + j] = blend(i, j); /* { dg-message "a pragma lets its iterations" } */
}

CONST_LAW(commutative) static word gap(word a, word b) { return a > b ? a - b : b - a; }
void cheap APART { CELL = gap(in[i], in[j]); } /* { dg-message "cheaper than a load" } */

PURE_LAW(commutative(1, 2)) static inline word dot(const word *a, const word *b, int length) {
  word sum = 0;
  for (int k = 0; k < length; k++)
    sum += a[k] * b[k];
  return sum;
}
void short_loop APART { CELL = dot(in + 3 * i, in + 3 * j, 3); } /* { dg-message "cheaper than a load" } */
void long_loop APART { CELL = dot(in + 99 * i, in + 99 * j, 99); } /* { dg-message "optimized: ccperm: loop nest now makes" } */
void unknown_loop APART { CELL = dot(in + n * i, in + n * j, n); } /* { dg-message "optimized: ccperm: loop nest now makes" } */

void without_the_law APART { CELL = blend(in[i] + in[j], 1); } /* { dg-message "-fplugin-arg-ccperm-scratch" } */
