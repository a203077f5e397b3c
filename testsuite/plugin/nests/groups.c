/* Groups on more than two loops, and loops that take no part. */
/* { dg-do run } */
/* { dg-additional-sources "support/nests.c" } */
#include "support/nests.h"

#define TRIPLES EACH(i) EACH(j) EACH(k) out[(i * n + j) * n + k]
#define QUADRUPLES EACH(i) EACH(j) EACH(k) EACH(l) out[((i * n + j) * n + k) * n + l]

REDUCES(all_orders, 56, APART, TRIPLES = blend_three(in[i], in[j], in[k]);)
REDUCES(rotations, 76, APART, TRIPLES = rotor(i, j, k);)
REDUCES(inner_takes_no_part, 126, APART, TRIPLES = blend_with(i, j, k);)
REDUCES(middle_takes_no_part, 126, APART, TRIPLES = blend_with(i, k, j);)
REDUCES(outer_takes_no_part, 126, APART, TRIPLES = blend_with(j, k, i);)
REDUCES(one_range_differs, 63, APART,
        EACH(i) EACH(j) for (int k = 0; k < 3; k++) out[(i * n + j) * 3 + k] = blend_three(i, j, k);)
REDUCES(eightfold, 231, APART, QUADRUPLES = quartet(i, j, k, l);)
REDUCES(pairs_interleaved, 231, APART, QUADRUPLES = quartet(i, k, j, l);)
REDUCES(two_calls_make_the_group, 666, APART, QUADRUPLES = blend(in[i] - in[j], in[k] - in[l]);)
REDUCES(weight_leaves_a_subgroup, 756, APART, QUADRUPLES = quartet(i, j, k, l) * in[i];)
REDUCES(six_indices, 66, APART, n /= 2;
        EACH(a) EACH(b) EACH(c) EACH(d) EACH(e) EACH(f) *out++ = tetrahedron(a, b, c, d, e, f);)
REDUCES(repeated_in_time, 63, LOOSE,
        for (int t = 0; t < 3; t++) { EACH(i) EACH(j) out[i * n + j] = blend(in[i], in[j]); bump(in + t); })
REDUCES(growing_in_time, 56, APART,
        for (int m = 0; m <= n; m++) for (int i = 0; i < m; i++) for (int j = 0; j < m; j++)
          out[i * n + j] = blend_with(i, j, m);)
KEEPS(inner_range_depends_on_one, APART,
      EACH(i) EACH(j) for (int k = 0; k <= i; k++) out[(i * n + j) * n + k] = blend_with(i, j, k);)
KEEPS(rotation_is_no_swap, APART, EACH(i) EACH(j) out[i * n + j] = rotor(i, j, 7);)
