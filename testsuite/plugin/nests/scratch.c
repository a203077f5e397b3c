/* Values that are reused through scratch memory, whatever becomes of them, and near misses. */
/* { dg-do run } */
/* { dg-additional-options "-fplugin-arg-ccperm-scratch" } */
/* { dg-additional-sources "support/nests.c" } */
#include "support/nests.h"

#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define SUM(loops, value) word sum = 0; loops sum = sum * 3 + (value); out[0] = sum;
#define PAIRS EACH(i) EACH(j)
#define VALUE blend(in[i], in[j])

REDUCES(summed, 21, LOOSE, SUM(PAIRS, VALUE))
REDUCES(counted, 15, LOOSE, PAIRS if (i != j && VALUE % 3) out[i]++;)
REDUCES(printed, 21, LOOSE, char *text = (char *)out; PAIRS text += sprintf(text, "%u", VALUE);)
REDUCES(stored_twice, 21, LOOSE, PAIRS { out[i * n + j] = VALUE; if (in[j] & 1) out[i * n + j] /= 2; })
REDUCES(rows_behind_pointers, 21, LOOSE, word *row[6]; EACH(i) row[i] = out + 9 * (5 - i); PAIRS row[i][j] = VALUE;)
REDUCES(lopsided_use, 21, LOOSE, SUM(PAIRS, VALUE * i))
REDUCES(downwards, 21, LOOSE, SUM(for (int i = n - 1; i >= 0; i--) for (int j = n - 1; j >= 0; j--), VALUE))
REDUCES(pointers, 21, LOOSE, SUM(for (word *p = in; p < in + n; p++) for (word *q = in; q < in + n; q++), blend(*p, *q)))
REDUCES(each_round, 42, LOOSE, SUM(for (int t = 0; t < 2; t++) PAIRS, blend_with(in[i], in[j], t)))
REDUCES(aggregates, 21, (word * out, span *in, int n), SUM(PAIRS, hull(in[i], in[j]).high))
REDUCES(two_units, 42, LOOSE, PAIRS { out[i] += VALUE; out[9 + j] ^= blend_with(i, j, 1); })
REDUCES(passed_on, 42, LOOSE, SUM(PAIRS, chain(VALUE, 3)))
REDUCES(passed_on_lopsidedly, 57, LOOSE, SUM(PAIRS, chain(VALUE, i)))
VERSIONS(output_over_input, 21, LOOSE, PAIRS out[j] += VALUE;)
KEEPS(no_law, LOOSE, SUM(PAIRS, chain(in[i], in[j])))
KEEPS(triangle, LOOSE, SUM(EACH(i) for (int j = 0; j <= i; j++), VALUE))
KEEPS(input_changes, LOOSE, SUM(PAIRS, (in[j]++, VALUE)))
KEEPS(approximate_law, LOOSE, SUM(PAIRS, blend_roughly(i, j) > 1))
KEEPS(seldom_needed, LOOSE, PAIRS { word v = VALUE; if (in[i] == 7 * in[j]) out[i] = v; })

REDUCES(symmetric_three, 56, LOOSE, SUM(PAIRS EACH(k), blend_three(i, j, k)))
REDUCES(cyclic, 76, LOOSE, SUM(PAIRS EACH(k), rotor(in[i], in[j], in[k])))
REDUCES(inner_index_fixed, 126, LOOSE, SUM(PAIRS EACH(k), blend_with(i, j, k)))
REDUCES(quartets, 231, LOOSE, SUM(PAIRS EACH(k) EACH(l), quartet(i, j, k, l)))

/* Square only at run time. */
REDUCES(two_bounds, 21, LOOSE, SUM(EACH(i) for (int j = 0; j < n + (int)zero; j++), VALUE))
REDUCES(two_arrays, 21, LOOSE, word *other = in + zero; SUM(PAIRS, blend(in[i], other[j])))
KEEPS(two_other_arrays, LOOSE, word *other = in + 9 + zero; SUM(PAIRS, blend(in[i], other[j])))

/* A table that is not even square is not taken to be symmetric. */
KEEPS(oblong_table, LOOSE, word *row[6]; EACH(i) row[i] = in + zero; SUM(EACH(i) for (int j = 0; j < n + (int)zero; j++), chain(row[i][j] & zero, 1)))

/* Symmetric arithmetic. */
#define SQUARE(x) ((x) * (x))
REDUCES(costly_function, 21, LOOSE, SUM(PAIRS, chain(SQUARE(in[i] - in[j]), 1)))
KEEPS(odd_function, LOOSE, SUM(PAIRS, chain(in[i] - in[j], 1)))
#define LOOP(first, second, term)                                                                  \
  word sum = 0;                                                                                    \
  PAIRS {                                                                                          \
    word part = 0;                                                                                 \
    for (int k = 0; k < 3; k++) { word a = first[3 * i + k], b = second[3 * j + k]; part = part * 5 + (term); } \
    sum = sum * 3 + part;                                                                          \
  }                                                                                                \
  out[0] = sum;
REDUCES(inner_loop, 63, LOOSE, LOOP(in, in, chain(SQUARE(a - b), k)))
REDUCES(inner_loop_two_arrays, 63, LOOSE, word *other = in + zero; LOOP(in, other, blend(a, b)))
KEEPS(inner_loop_lopsided, LOOSE, LOOP(in, in, chain(a, b)))
NEST(inner_loop_lopsided_branch, 0, 0, LOOSE, LOOP(in, in, a & 1 ? chain(a ^ b, 1) : chain(a ^ b, 2)))
KEEPS(inner_loop_other_array, LOOSE, word *other = in + 20 + zero; LOOP(in, other, blend(a, b)))

/* A value whose computation sets errno is computed each time. */
NEST(errors, 0, 0, LOOSE, PAIRS { errno = 0; double v = log(exp(blend_real(i, j))); out[i * n + j] = errno + (v > 0); })
NEST(errno_is_kept, 0, 0, LOOSE, errno = 77; SUM(PAIRS, exp(blend_real(i, j) / 1000)))

NEST(errno_is_read, 0, 0, LOOSE, errno = 77; word sum = 0; PAIRS { const double v = exp(in[i] % 3 * (in[j] % 3)); sum += chain(v, errno); } out[0] = sum;)

/* A formula whose first call is not symmetric by itself. */
#define ANGLE(i) (in[i] % 99 / 9.0)
#define FORMULA(value) word sum = 0; double at[6]; EACH(i) at[i] = ANGLE(i); PAIRS { const double s = sin(at[i] - at[j]); sum = sum * 3 + blend_real(value, 1); } out[0] = sum;
REDUCES(even_formula, 21, LOOSE, FORMULA(99 * s * s))
KEEPS(odd_formula, LOOSE, FORMULA(99 * (s + 1)))

/* What a pure callee reads must not change. */
#define READER overlap(in + i, in + j, 3)
PURE_LAW(commutative, stable) __attribute__((noipa)) static word steady(const word *a, const word *b) { return overlap(a, b, 3); }
REDUCES(nothing_written, 21, LOOSE, SUM(PAIRS, READER))
REDUCES(written_through_restrict, 21, (word *restrict out, word *in, int n), PAIRS out[i] += READER;)
REDUCES(rows_allocated_on_the_way, 21, LOOSE, word **row = malloc(99);
        EACH(i) { word *made = row[i] = calloc(9, 4); EACH(j) made[j] = READER; }
        EACH(i) { EACH(j) out[i * n + j] = row[i][j]; free(row[i]); } free(row);)
REDUCES(stable_among_calls, 21, LOOSE, SUM(PAIRS, (tick(), steady(in + i, in + j))))
REDUCES(stable_table, 21, LOOSE, PAIRS out[i * n + j] = steady(in + i, in + j);)
KEEPS(call_may_write, LOOSE, SUM(PAIRS, (bump(in + 2), READER)))
KEEPS(store_may_write, LOOSE, PAIRS out[j] += READER;)
KEEPS(stable_reads_a_local, LOOSE, word own[9] = {1}; SUM(PAIRS, (own[j]++, steady(own + i, own + j))))
KEEPS(stable_local_changed_by_a_call, LOOSE, word own[9] = {1}; SUM(PAIRS, (bump(own + 2), steady(own + i, own + j))))

/* The word `stable` on the function that holds the nest speaks for the loads of an inner loop. */
#define DOT(from, after)                                                                           \
  PAIRS {                                                                                          \
    word part = 0;                                                                                 \
    for (int k = 0; k < 3; k++) part = chain(part, from[3 * i + k] ^ from[3 * j + k]);             \
    out[i * n + j] = part, after;                                                                  \
  }
#define HOLDER(name, attributes, ...) __attribute__((attributes)) static void name LOOSE { __VA_ARGS__ }
#define HOLDS(name, calls, attributes, ...)                                                        \
  HOLDER(name##_holder, attributes, __VA_ARGS__)                                                   \
  HOLDER(name##_plain, no_ccperm, __VA_ARGS__)                                                     \
  NEST(name, calls, 0, LOOSE, (sizeof __func__ == sizeof #name ? name##_holder : name##_plain)(out, in, n);)
HOLDS(stable_holder, 63, stable, DOT(in, tick()))
HOLDS(unmarked_holder, -1, noinline, DOT(in, 0))
HOLDS(stable_holder_plainly_stores, -1, stable, DOT(in, in[j]++))
HOLDS(stable_holder_local, -1, stable, word own[20] = {1}; DOT(own, bump(own + 2)))
HOLDS(stable_holder_local_by_pointer, -1, stable, word own[20] = {1}, *from = zero ? in : own; DOT(from, own[j]++))

HOLDS(stable_holder_static_local, -1, stable, static word own[20]; EACH(i) own[i] = i; DOT(own, bump(own + 2)))
__attribute__((noipa)) static void point_at(const word **pointer, const word *to) { *pointer = to; }
HOLDS(stable_holder_local_through_call, -1, stable, word own[20] = {1}; const word *kept; point_at(&kept, own); const word *from = kept; DOT(from, bump(own + 2)))
#define VARIABLE_ARRAY word own[n + 3]; for (int i = 0; i < n + 3; i++) own[i] = i;
KEEPS(stable_reads_variable_array, LOOSE, VARIABLE_ARRAY SUM(PAIRS, (bump(own + 2), steady(own + i, own + j))))
__attribute__((noinline)) static word steady_row(const word *in, int i, int n) { word sum = 0; EACH(j) sum += steady(in + i, in + j); return sum; }
REDUCES(stable_row, 21, LOOSE, SUM(EACH(i), (tick(), steady_row(in, i, n))))
KEEPS(caller_changes_variable_array, LOOSE, VARIABLE_ARRAY SUM(EACH(i), (bump(own + 2), steady_row(own, i, n))))

PURE_LAW(commutative, stable) __attribute__((noipa)) static word watching(word a, word b) { return spying(a, b); }
REDUCES(local_that_only_collects, 21, LOOSE, word own = 0; SUM(PAIRS, (bump(&own), steady(in + i, in + j))))
KEEPS(local_that_a_call_keeps, LOOSE, word own[9] = {1}; watch(own); SUM(PAIRS, (bump(own), watching(i, j))))
__attribute__((noinline)) static word changing_row(word *const *pointer, int i, int n) { word sum = 0; (*pointer)[2] += i; EACH(j) sum += steady(*pointer + i, *pointer + j); return sum; }
KEEPS(row_changes_local_of_caller, LOOSE, word own[9] = {1}; const word *kept; point_at(&kept, own); SUM(EACH(i), changing_row((word **)&kept, i, n)))

/* Two calls through a pointer need no loop. */
word (*volatile measures[])(word, word) = {blend, chain};
#define BOTH_WAYS(first, between, second) word x = first; between; word y = second; out[0] = x * 3 + y;
#define MEASURE(k) word (*measure)(word, word) = measures[k];
REDUCES(there_and_back, 1, LOOSE, MEASURE(0) BOTH_WAYS(measure(in[0], in[1]), , measure(in[1], in[0])))
REDUCES(there_and_back_twice, 1, LOOSE, MEASURE(0) BOTH_WAYS(measure(n, 2), out[1] = measure(2, n), measure(n, 2)))
KEEPS(other_target, LOOSE, MEASURE(1) BOTH_WAYS(measure(in[0], in[1]), , measure(in[1], in[0])))
KEEPS(argument_changes, LOOSE, MEASURE(0) BOTH_WAYS(measure(in[0], in[1]), in[1]++, measure(in[1], in[0])))
word (*current)(word, word);
KEEPS(target_changes, LOOSE, current = measures[0]; BOTH_WAYS(current(n, 2), current = measures[1], current(2, n)))
word (*volatile readers[])(const word *, const word *, int) = {overlap};
#define READ_BOTH_WAYS(between) __auto_type read = readers[0]; BOTH_WAYS(read(in, in + 3, 3), between, read(in + 3, in, 3))
REDUCES(reads_both_ways, 1, LOOSE, READ_BOTH_WAYS())
KEEPS(memory_changes, LOOSE, READ_BOTH_WAYS(in[1]++))

/* A cell holds a lone field XOR these bits, so a field that equals them looks empty. */
#define PACKING_BITS 0xffb79b97u
NEST(tag_looks_empty, 0, 0, LOOSE, in[1] = PACKING_BITS; SUM(PAIRS, (i == 2 && j == 0 ? in[1]++ : 0, VALUE)))
REDUCES(input_chosen_by_both, 21, LOOSE, SUM(PAIRS, blend_with(in[i], in[j], (in[i] ^ in[j]) & 4 ? in[7] : zero)))

/* Temporaries passed by reference. */
PURE_LAW(commutative) __attribute__((noinline)) static word by_reference(const span *a, const span *b) { return blend(a->low + a->high, b->low + b->high); }
PURE_LAW(commutative) __attribute__((noinline)) static word by_address(const span *a, const span *b) { return a < b ? chain(a->low, b->low) : chain(b->low, a->low); }
REDUCES(temporaries, 21, LOOSE, SUM(PAIRS, by_reference(&(span){in[i], 1}, &(span){in[j], 1})))
PURE_LAW(commutative(1, 2)) __attribute__((noinline)) static word with_third(const word *a, const word *b, const word *c) { return blend_with(*a, *b, *c); }
PURE_LAW(stable) __attribute__((noinline)) static word times(word value, const word *by) { return value * *by; }
KEEPS(temporary_passed_twice, LOOSE, word t, u; SUM(PAIRS, (t = in[i], u = in[j], with_third(&t, &u, &t))))
NEST(temporary_read_later, 0, 0, LOOSE, word t, u, v; SUM(PAIRS, (t = in[i], u = in[j], v = 1, times(with_third(&t, &u, &v), &t))))
KEEPS(temporaries_by_address, LOOSE, SUM(PAIRS, by_address(&(span){in[i], 1}, &(span){in[j], 1})))

/* The rest of the nest is in a callee. */
__attribute__((noinline)) static void fill_row(word *out, const word *in, word key, int n) { EACH(j) out[j] = blend(key, in[j]); }
__attribute__((noinline)) static void read_row(word *out, const word *in, int i, int n) { EACH(j) out[j] = READER; }
__attribute__((noinline)) static void both_parts(word a, word b, word *even, word *odd) { *even = blend(a, b), *odd = a - b; }
REDUCES(row_function, 21, LOOSE, EACH(i) fill_row(out + i * n, in, in[i], n);)
REDUCES(result_through_pointer, 21, LOOSE, PAIRS both_parts(in[i], in[j], &out[i * n + j], &out[50 + i * n + j]);)
KEEPS(caller_changes_input, LOOSE, EACH(i) { read_row(out + i * n, in, i, n); in[2]++; })

/* Indirect calls. */
word (*volatile chosen[])(word, word) = {blend, chain};
REDUCES(through_pointer, 21, LOOSE, word (*measure)(word, word) = chosen[0]; SUM(PAIRS, measure(in[i], in[j])))
KEEPS(through_other_pointer, LOOSE, word (*measure)(word, word) = chosen[1]; SUM(PAIRS, measure(in[i], in[j])))
KEEPS(pointer_changes, LOOSE, SUM(PAIRS, chosen[i > 0](in[i], in[j])))
