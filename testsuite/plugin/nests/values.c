/* What may stand between the call and the store, and what may decide whether they run. */
/* { dg-do run } */
/* { dg-additional-sources "support/nests.c" } */
#include "support/nests.h"

#include <errno.h>
#include <math.h>

#define CELL EACH(i) EACH(j) out[i * n + j]
#define VALUE blend(in[i], in[j])
#define REAL blend_real(in[i], in[j])
#define REALS (double *restrict out, const word *in, int n)

REDUCES(scaled, 21, APART, CELL = VALUE * in[9] + 1;)
REDUCES(weighted_alike, 21, APART, CELL = VALUE * (in[i] + in[j]);)
REDUCES(divides, 21, APART, CELL = 1000000000u / (VALUE | 1) + 77 / (VALUE % 9 + 1);)
REDUCES(passed_on, 42, APART, CELL = chain(VALUE, 3);)
REDUCES(also_summed, 21, APART, word sum = 0; EACH(i) EACH(j) sum = sum * 3 + (out[i * n + j] = VALUE); out[99] = sum;)
REDUCES(thresholded, 21, APART, EACH(i) EACH(j) { word v = VALUE; out[i * n + j] = v & 64 ? v / 3 : 7; })
REDUCES(narrowed, 21, (unsigned char *restrict out, const word *in, int n), CELL = VALUE;)
REDUCES(aggregates, 21, (span *restrict out, const span *restrict in, int n), CELL = hull(in[i], in[j]);)
REDUCES(aggregate_copies, 21, (span *restrict out, const span *restrict in, int n),
        EACH(i) { span a = in[i]; EACH(j) { span b = in[j]; out[i * n + j] = hull(a, b); } })
REDUCES(two_tables, 42, LOOSE,
        EACH(i) EACH(j) { out[i * n + j] = VALUE; out[100 + i * n + j] = blend_with(i, j, 1); })
REDUCES(two_members, 42, (span *restrict out, const word *restrict in, int n),
        EACH(i) EACH(j) { out[i * n + j].low = VALUE; out[i * n + j].high = blend_with(i, j, 1); })
KEEPS(no_law, APART, CELL = chain(in[i], in[j]);)
KEEPS(two_inputs, APART, CELL = blend(in[i], in[j + 1]);)
KEEPS(row_weight, APART, CELL = VALUE * i;)
KEEPS(accumulates, APART, CELL += VALUE;)
KEEPS(running_term, APART, word k = 0; CELL = VALUE + k++;)
KEEPS(chosen_by_row, APART, EACH(i) EACH(j) { word v = VALUE; out[i * n + j] = i & 1 ? v / 3 : v + 7; })
KEEPS(call_needed_anyway, APART,
      word sum = 0; EACH(i) EACH(j) { word v = VALUE; out[i * n + j] = v & 1; sum += v; } out[99] = sum;)
KEEPS(choice_needed_anyway, APART, word odd = 0;
      EACH(i) EACH(j) { word v = VALUE, w = 5; if (v & 64) w = v / 3, odd++; out[i * n + j] = w; } out[99] = odd;)
KEEPS(approximate_law, REALS, CELL = blend_roughly(in[i], in[j]);)

REDUCES(zero_diagonal, 15, APART, CELL = i == j ? 0 : VALUE;)
REDUCES(diagonal_skipped, 15, APART, EACH(i) EACH(j) { if (i == j) continue; out[i * n + j] = VALUE; })
REDUCES(diagonal_stored_apart, 15, APART,
        EACH(i) EACH(j) if (i == j) out[i * n + j] = 0; else out[i * n + j] = VALUE;)
REDUCES(default_first, 15, APART, EACH(i) EACH(j) { out[i * n + j] = 9; if (i != j) out[i * n + j] = VALUE; })
REDUCES(both_live, 10, APART, EACH(i) { if (i % 3 == 1) continue; EACH(j) { if (j % 3 == 1) continue; out[i * n + j] = VALUE; } })
REDUCES(symmetric_test, 12, APART, EACH(i) EACH(j) if (are_compatible(i, j, 0)) out[i * n + j] = VALUE;)
KEEPS(row_skipped, APART, EACH(i) { if (i == 1) continue; EACH(j) out[i * n + j] = VALUE; })
KEEPS(lower_half, APART, EACH(i) EACH(j) if (j < i) out[i * n + j] = VALUE;)
KEEPS(opposite_tests, APART, EACH(i) if (i & 1) EACH(j) if (!(j & 1)) out[i * n + j] = VALUE;)
KEEPS(stored_if_large, APART, EACH(i) EACH(j) { word v = VALUE; if (v & 64) out[i * n + j] = v; })
KEEPS(switched, APART, EACH(i) EACH(j) switch (i) { case 1: case 4: break; case 2: bump(out + 99); default: out[i * n + j] = VALUE; })

REDUCES(sets_erange, 21, REALS, CELL = exp(REAL);)
REDUCES(sets_edom, 21, REALS, CELL = fmax(sqrt(REAL), 1);)
KEEPS(sets_either, REALS, CELL = fmax(log(floor(REAL / 500)), 1);)
KEEPS(counts_errors, REALS, int errors = 0;
      EACH(i) EACH(j) { errno = 0; out[i * n + j] = exp(REAL); errors += errno != 0; } out[99] = errors;)
