/* The ways to write the loops and the element, each beside one that is not symmetric. */
/* { dg-do run } */
/* { dg-additional-sources "support/nests.c" } */
#include "support/nests.h"

#define PAIRS(type, test) for (type i = 0; i test n; i++) for (type j = 0; j test n; j++)
#define VALUE blend(in[i], in[j])

REDUCES(with_int, 21, APART, PAIRS(int, <) out[i * n + j] = VALUE;)
REDUCES(with_unsigned, 21, (word *restrict out, const word *in, unsigned n),
        PAIRS(unsigned, <) out[i * n + j] = VALUE;)
REDUCES(with_size, 21, (word *restrict out, const word *in, size_t n),
        PAIRS(size_t, !=) out[i * n + j] = VALUE;)
REDUCES(with_short, 21, APART, PAIRS(short, <) out[i * n + j] = VALUE;)
REDUCES(with_byte, 21, APART, PAIRS(unsigned char, <) out[i * n + j] = VALUE;)
REDUCES(int_against_size, 21, (word *restrict out, const word *in, size_t n),
        PAIRS(int, <) out[i * n + j] = VALUE;)
REDUCES(inclusive, 28, APART, PAIRS(int, <=) out[i * (n + 1) + j] = VALUE;)
REDUCES(two_tests, 21, APART, EACH(i) for (int j = 0; j != n; j++) out[i * n + j] = VALUE;)
REDUCES(from_one, 21, APART,
        for (int i = 1; i <= n; i++) for (int j = 1; j <= n; j++) out[(i - 1) * n + j - 1] = VALUE;)
REDUCES(by_twos, 6, APART,
        for (int i = 0; i < n; i += 2) for (int j = 0; j < n; j += 2) out[i * n + j] = VALUE;)
REDUCES(downwards, 21, APART,
        for (int i = n - 1; i >= 0; i--) for (int j = n - 1; j >= 0; j--) out[i * n + j] = VALUE;)
REDUCES(down_to_zero, 21, APART,
        for (size_t i = n; i-- > 0;) for (size_t j = n; j-- > 0;) out[i * n + j] = VALUE;)
REDUCES(with_pointers, 21, APART,
        for (const word *p = in; p != in + n; p++) for (const word *q = in; q != in + n; q++)
          *out++ = blend(*p, *q);)
REDUCES(constant_bound, 21, APART,
        for (int i = 0; i < 6; i++) for (int j = 0; j < 6; j++) out[6 * i + j] = VALUE;)
KEEPS(rectangle, APART, EACH(i) for (int j = 0; j < n - 1; j++) out[i * n + j] = VALUE;)
KEEPS(one_more, APART, EACH(i) for (int j = 0; j <= n; j++) out[i * 8 + j] = VALUE;)
KEEPS(later_start, APART, EACH(i) for (int j = 1; j < n; j++) out[i * n + j] = VALUE;)
KEEPS(other_step, APART, EACH(i) for (int j = 0; j < n; j += 2) out[i * n + j] = VALUE;)
KEEPS(triangle, APART, EACH(i) for (int j = 0; j < i; j++) out[i * n + j] = VALUE;)
KEEPS(row_ends_early, APART, EACH(i) EACH(j) { if (i == 1 && j == 3) break; out[i * n + j] = VALUE; })
KEEPS(counter_skips, APART, EACH(i) EACH(j) { out[i * n + j] = VALUE; j += i == 1; })
REDUCES(nest_ends_early, 17, APART,
        EACH(i) EACH(j) { if (i == 3 && j == 5) return; out[i * n + j] = VALUE; })
#define BOUND(limit, otherwise) ({ if (n > limit) otherwise; n; })
#define BELOW(i, bound) for (int i = 0; i < bound; i++)
REDUCES(bound_assumed, 21, APART,
        BELOW(i, BOUND(99, __builtin_unreachable())) BELOW(j, BOUND(99, __builtin_unreachable())) out[i * n + j] = VALUE;)
REDUCES(bound_asserted, 21, APART, BELOW(i, BOUND(99, __builtin_abort())) EACH(j) out[i * n + j] = VALUE;)
KEEPS(asserted_and_oblong, APART, BELOW(i, BOUND(99, __builtin_abort()) - 1) EACH(j) out[i * n + j] = VALUE;)

REDUCES(by_columns, 21, APART, EACH(i) EACH(j) out[j * n + i] = VALUE;)
REDUCES(leading_dimension, 21, APART, const int width = n + 3 + zero; EACH(i) EACH(j) out[i * width + j] = VALUE;)
REDUCES(rows_reversed, 21, APART, EACH(i) EACH(j) out[(n - 1 - i) * n + j] = VALUE;)
REDUCES(shifted_rows, 21, APART, EACH(i) EACH(j) out[(i << 3) + j] = VALUE;)
REDUCES(running_index, 21, APART, unsigned k = 5; EACH(i) EACH(j) out[k++] = VALUE;)
REDUCES(running_row, 21, APART, for (int i = 0; i < n; i++, out += n) EACH(j) out[j] = VALUE;)
REDUCES(hoisted_row, 21, APART,
        EACH(i) { word a = in[i], *row = out + i * n; EACH(j) row[j] = blend(a, in[j]); })
REDUCES(fixed_rows, 21, (word (*out)[8], const word *restrict in, int n), EACH(i) EACH(j) out[i][j] = VALUE;)
REDUCES(variable_rows, 21, APART, word (*rows)[n + 1] = (void *)out; EACH(i) EACH(j) rows[i][j] = VALUE;)
REDUCES(local_rows, 21, APART,
        word rows[n + 1][n + 1]; EACH(i) EACH(j) rows[i][j] = overlap(in + i, in + j, 3);
        EACH(i) EACH(j) out[i * n + j] = rows[i][j];)
struct row { char tag; word cell[7]; } __attribute__((packed));
REDUCES(struct_rows, 21, (struct row *restrict out, const word *in, int n), EACH(i) EACH(j) out[i].cell[j] = VALUE;)
REDUCES(one_member, 21, (span *restrict out, const word *in, int n), EACH(i) EACH(j) out[i * n + j].high = VALUE;)
KEEPS(rows_overlap, APART, const int width = 4 + zero; EACH(i) EACH(j) out[i * width + j] = VALUE;)
KEEPS(rows_overlap_by_one, APART, EACH(i) EACH(j) out[i * (n - 1) + j] = VALUE;)
KEEPS(one_row, APART, EACH(i) EACH(j) out[j] = VALUE;)
KEEPS(diagonals, APART, EACH(i) EACH(j) out[i + j] = VALUE;)
KEEPS(index_wraps, APART, const int width = 64 + zero; EACH(i) EACH(j) out[(unsigned char)(i * width + j)] = VALUE;)
REDUCES(index_could_wrap, 21, APART, const int width = 50 + zero;
        EACH(i) EACH(j) out[(unsigned char)(i * width + j)] = VALUE;)
KEEPS(index_just_wraps, APART, const int width = 50 + zero;
      EACH(i) EACH(j) out[(unsigned char)(i * width + j + 1)] = VALUE;)
KEEPS(unsigned_index_wraps, APART, const unsigned width = 0x80000000u + zero;
      PAIRS(unsigned, <) out[i * width * 2 + j] = VALUE;)
KEEPS(scattered, APART, EACH(i) EACH(j) out[in[i] % 3 * n + j] = VALUE;)
KEEPS(shared_rows, APART, word *rows[6]; EACH(i) rows[i] = out + i % 2 * n; EACH(i) EACH(j) rows[i][j] = VALUE;)
struct bits { word low : 9, high : 23; };
KEEPS(bit_field, (struct bits *restrict out, const word *in, int n), EACH(i) EACH(j) out[i * n + j].high = VALUE;)
KEEPS(volatile_table, (volatile word *restrict out, const word *in, int n), EACH(i) EACH(j) out[i * n + j] = VALUE;)
