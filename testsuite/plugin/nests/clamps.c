/* A costly call whose argument is at a cutoff is made once for each run of the nest. */
/* { dg-do run } */
/* { dg-additional-options "-fplugin-arg-ccperm-scratch" } */
/* { dg-additional-sources "support/nests.c" } */
#include "support/nests.h"

#include <errno.h>
#include <math.h>

#define SUM(...) word sum = 0; EACH(i) EACH(j) { __VA_ARGS__ } out[0] = sum;
#define ADD(value) sum = sum * 3 + (value);
/* 30 of the 36 values of this are 6 or more, and so are some in each row. */
#define FAR (j * n + i + zero)
#define LEAST(a, b) ((a) < (b) ? (a) : (b))

REDUCES(constant_cutoff, 7, LOOSE, SUM(ADD(chain(2 * LEAST(FAR, 6) + 1, 1))))
REDUCES(variable_cutoff, 7, LOOSE, const word other = in[0]; SUM(ADD(chain(LEAST(FAR, (word)n), other))))
REDUCES(real_cutoff, 7, LOOSE, SUM(ADD(chain(fmin(FAR, 6), 1))))
/* The nest gives up after a row with no value at the cutoff. */
KEEPS(late_cutoff, LOOSE, SUM(ADD(chain(LEAST(i * n + j + zero, 6), 1))))
KEEPS(other_argument_varies, LOOSE, SUM(ADD(chain(LEAST(FAR, 6), j))))
KEEPS(other_argument_varies_by_row, LOOSE, SUM(ADD(chain(LEAST(FAR, 6), i))))
KEEPS(other_argument_is_loaded, LOOSE, SUM(ADD(chain(LEAST(FAR, 6), in[0])) bump(in);))
KEEPS(cutoff_varies, LOOSE, SUM(ADD(chain(LEAST(FAR, (word)j), 1))))
KEEPS(two_clamps, LOOSE, SUM(ADD(chain(LEAST(FAR, 6), LEAST(j + zero, 3)))))
KEEPS(callee_reads_memory, LOOSE, watch(in); SUM(ADD(spying(LEAST(FAR, 6), 1)) in[0]++;))
/* A choice by any other test is no cutoff. */
KEEPS(no_cutoff, LOOSE, SUM(word x = 5; if (in[j] & 1) x = chain(i, j); ADD(chain(x, 1))))
/* These calls are cheap, so the nest is changed only after its first rows. The bits are compared, so -0 is not at a cutoff of 0. */
NEST(zeros, 0, 0, LOOSE, n *= 9; const double least = zero; SUM(const double x = j == 50 ? -0.0 : j - 99.0; ADD(atan2(x < least ? least : x, -1.0) > 0)))
NEST(errors, 0, 0, LOOSE, n *= 9; const double most = 999 + zero; SUM(errno = 0; const double y = exp(fmin(FAR * 99.0, most)); ADD(errno + (y > 9))))
NEST(errno_is_kept, 0, 0, LOOSE, n *= 9; const double most = 6 + zero; errno = 77; SUM(ADD(exp(fmin(FAR, most)))))
