/* The table and the inputs must stay as they are: proved, tested at run time, or not at all. */
/* { dg-do run } */
/* { dg-additional-sources "support/nests.c" } */
#include "support/nests.h"

#include <stdlib.h>
#include <string.h>

#define CELL EACH(i) EACH(j) out[i * n + j]
#define VALUE blend(in[i], in[j])
#define READER overlap(in + i, in + j, 3)

VERSIONS(may_overlap, 21, LOOSE, CELL = VALUE;)
VERSIONS(hoisted_row, 21, LOOSE, EACH(i) { word a = in[i]; EACH(j) out[i * n + j] = blend(a, in[j]); })
VERSIONS(read_backwards, 21, LOOSE, CELL = blend(in[9 - 2 * i], in[9 - 2 * j]);)
VERSIONS(written_backwards, 21, LOOSE, EACH(i) EACH(j) out[40 - i * n - j] = VALUE;)
VERSIONS(one_more_input, 21, LOOSE, CELL = VALUE + in[12];)
VERSIONS(input_in_a_test, 15, LOOSE, in[0] = 0; EACH(i) EACH(j) if ((i ^ j) != in[0]) out[i * n + j] = blend(i, j);)
VERSIONS(bytes_as_input, 21, (word * out, unsigned char *in, int n), CELL = VALUE;)
VERSIONS(second_store, 21, LOOSE, EACH(i) EACH(j) { out[i * n + j] = blend(i, j); in[j] = i; })
VERSIONS(second_store_of_other_type, 21, (word * out, float *in, int n),
         EACH(i) EACH(j) { out[i * n + j] = blend(i, j); memcpy(&in[j], &(float){i}, sizeof(float)); })
REDUCES(other_part_of_one_array, 21, LOOSE, CELL = blend(out[36 + i], out[36 + j]);)
KEEPS(same_part_of_one_array, LOOSE, CELL = blend(out[35 + i], out[35 + j]);)
KEEPS(input_changes, LOOSE, EACH(i) { EACH(j) out[i * n + j] = VALUE; in[0]++; })
KEEPS(call_changes_input, (word *restrict out, word *in, int n), EACH(i) { EACH(j) out[i * n + j] = VALUE; bump(in); })
KEEPS(call_changes_table, APART, EACH(i) { EACH(j) out[i * n + j] = VALUE; bump(out + i * n + 5); })
KEEPS(element_changes, APART, EACH(i) EACH(j) { out[i * n + j] = VALUE; if (i == 1) out[i * n + j]++; })
KEEPS(row_is_normalised, APART, EACH(i) { EACH(j) out[i * n + j] = VALUE; EACH(j) out[i * n + j] /= i + 1; })
KEEPS(previous_element_changes, APART, EACH(i) EACH(j) { out[1 + i * n + j] = VALUE; out[i * n + j] ^= 1; })
VERSIONS(row_sums, 21, LOOSE, EACH(i) { word sum = 0; EACH(j) sum += out[i * n + j] = blend(i, j); in[i] = sum; })
VERSIONS(diagonal_raised, 21, LOOSE, EACH(i) { EACH(j) out[i * n + j] = VALUE; out[i * (n + 1)] += 5; })
REDUCES(diagonal_raised_inside, 21, APART, EACH(i) EACH(j) { out[i * n + j] = VALUE; if (j == i) out[i * n + j]++; })
KEEPS(beside_the_diagonal, APART, EACH(i) { EACH(j) out[i * n + j] = VALUE; out[i * (n + 2)] += 5; })
KEEPS(off_the_diagonal, APART, EACH(i) EACH(j) { out[i * n + j] = VALUE; if (j != i) out[i * n + j]++; })
KEEPS(past_the_last_column, APART, EACH(i) { int j = 0; for (; j < n; j++) out[i * n + j] = VALUE; out[i * n + j - 1] = 0; })
REDUCES(harmless_call, 21, APART, EACH(i) { tick(); EACH(j) out[i * n + j] = VALUE; })

struct matrix { word *cells; word size; };
__attribute__((noipa)) static void fill_matrix(struct matrix *m, const word *in) {
  for (word i = 0; i < m->size; i++)
    for (word j = 0; j < m->size; j++)
      m->cells[i * m->size + j] = VALUE;
}
__attribute__((noipa, no_ccperm)) static void fill_exempt(struct matrix *m, const word *in) {
  for (word i = 0; i < m->size; i++)
    for (word j = 0; j < m->size; j++)
      m->cells[i * m->size + j] = VALUE;
}
#define FILL(m) (strstr(__func__, "exempt") ? fill_exempt : fill_matrix)(m, in)
VERSIONS(bounds_in_memory, 21, LOOSE, struct matrix m = {out, n}; FILL(&m);)
VERSIONS(bound_is_an_element, 21, LOOSE, in[0] = n;
         for (word i = 0; i < in[0]; i++) for (word j = 0; j < in[0]; j++) out[i * 8 + j] = blend(i, j) % 4 + 4;)

REDUCES(callee_and_restrict, 21, (word *restrict out, const word *in, int n), CELL = READER;)
REDUCES(callee_and_new_memory, 21, LOOSE, word *made = malloc(200); memset(made, 0, 200);
        EACH(i) EACH(j) made[i * n + j] = READER; bump(made); memcpy(out, made, 200); free(made);)
REDUCES(callee_and_local_array, 21, LOOSE, word made[6][6] = {{0}};
        EACH(i) EACH(j) made[i][j] = READER; bump(made[0]); memcpy(out, made, sizeof made);)
KEEPS(callee_may_read_table, LOOSE, CELL = READER;)
KEEPS(callee_is_given_table, APART, CELL = overlap(out + i, out + j, 3);)
KEEPS(restrict_pointer_escapes, APART, watch(out + 3); CELL = spying(i, j);)
KEEPS(new_memory_escapes, LOOSE, word *made = calloc(200, 1); watch(made + 3);
      EACH(i) EACH(j) made[i * n + j] = spying(i, j); memcpy(out, made, 200); free(made);)
KEEPS(local_array_escapes, LOOSE, word made[6][6] = {{0}}; watch(&made[0][3]);
      EACH(i) EACH(j) made[i][j] = spying(i, j); memcpy(out, made, sizeof made);)
KEEPS(escapes_as_a_number, APART, watch((word *)((size_t)(out + 3) ^ zero)); CELL = spying(i, j);)
KEEPS(escapes_for_the_next_round, APART, for (int t = 0; t < 2; t++) { CELL = spying(i, j) + t; watch(out + 3); })
