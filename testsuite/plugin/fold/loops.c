/* Induction, reuse from the last iteration, and unrolling. */
/* { dg-do run } */
/* { dg-additional-sources "support/trials.c" } */
/* As is the default from GCC 12 on. Else PRE carries a stencil's loads round the loop itself. */
/* { dg-additional-options "-ftree-vectorize" { target { ! gcc_12 } } } */
#include "support/trials.h"

#define UNROLLED(i, n) _Pragma("GCC unroll 3") for (word i = 0; i < n; i++)

FOLDS(twins, 12, word x = a, y = a;
      for (word i = 0; i < c; i++) x = blend(x, i), y = blend(i, y); return PAIR(x, y);)
KEEPS(twins_that_start_apart, word x = a, y = b;
      for (word i = 0; i < c; i++) x = blend(x, i), y = blend(i, y); return apart(x, y);)
KEEPS(twins_that_part, word x = a, y = a;
      for (word i = 0; i < c; i++) x = blend(x, i), y = blend(i, y) + (i == 2); return apart(x, y);)
FOLDS(twins_in_a_nest, 144, word x = a, y = a;
      for (word i = 0; i < c; i++) for (word j = 0; j < d; j++) x = blend(x, j), y = blend(j, y);
      return PAIR(x, y);)
FOLDS(twins_that_cross, 12, word x = a, y = a;
      for (word i = 0; i < c; i++) { word t = blend(x, i); x = blend(i, y); y = t; } return PAIR(x, y);)
FOLDS(fixed_point, 0, word x = a; for (word i = 0; i < c; i++) x = meet(x, a); return x;)
KEEPS(delayed_change, word x = a, y = a, z = a;
      for (word i = 0; i < c; i++) x = meet(x, y), y = z, z = b; return apart(x, a);)
KEEPS(equal_next_time, word x = a, y = a, sum = 0;
      for (word i = 0; i < c; i++) {
        word u = scramble(i) % 2, v = scramble(i + b) % 2;
        if (u == v) sum += apart(blend(x, d), blend(d, y));
        x = u, y = v;
      } return sum;)
KEEPS(two_entries, word x = a, y = a, i = 0; if (d) { y = b; goto inside; }
      while (i < c) { x = blend(x, i); y = blend(i, y); inside: i++; } return apart(x, y);)

FOLDS(stencil, 13, const word *v = CELLS(0); word sum = 0;
      for (int i = 1; i <= (int)c; i++) sum = sum * 7 + blend(v[i], v[i - 1]) - blend(v[i], v[i + 1]);
      return sum;)
FOLDS(stencil_by_pointer, 13, word sum = 0;
      for (const word *p = CELLS(20), *end = p - c; p != end; p--)
        sum = sum * 7 + blend(p[0], p[1]) - blend(p[0], p[-1]);
      return sum;)
FOLDS(stencil_with_output, 13, static word out[16];
      for (word i = 1; i <= c; i++) out[i] = blend(cells[i], cells[i - 1]) - blend(cells[i], cells[i + 1]);
      return out[c];)
#define ALONG_A_ROW(ahead, both)                                                                   \
  const word *v = CELLS(0); const int row = a % 3, width = b % 20; word sum = 0, last = 0;         \
  for (int j = 1; j <= (int)c; j++) {                                                              \
    word left = blend(v[row * width + j], v[row * width + j - 1]);                                 \
    sum += j > 1 ? both(left, last) : left;                                                        \
    last = blend(v[row * width + j], v[row * width + j + ahead]);                                  \
  } return sum + last;
#if __GNUC__ >= 12 /* Missed on 11. */
FOLDS(stencil_in_a_flat_array, 13, ALONG_A_ROW(1, PAIR))
#endif
KEEPS(wider_stencil_in_a_flat_array, ALONG_A_ROW(2, apart))
KEEPS(stencil_with_a_stride, word sum = 0, last = 0;
      for (word i = 1; i <= c; i += 2) {
        word left = blend(cells[i], cells[i - 1]);
        sum += i > 1 ? apart(left, last) : left;
        last = blend(cells[i], cells[i + 1]);
      } return sum + last;)
/* Within one iteration p[1] is neither p[0] nor p[-1]; across two it is. */
KEEPS(store_ahead_of_the_pointer, word sum = 0, last = 0;
      for (word *p = CELLS(1), *end = p + c; p != end; p++) {
        word left = blend(p[0], p[-1]);
        sum += last ? apart(left, last) : left;
        last = blend(p[0], p[1]);
        p[1] = sum;
      } return sum + last;)
KEEPS(store_behind_the_pointer, word sum = 0, last = 0;
      for (word *p = CELLS(20), *end = p - c; p != end; p--) {
        word right = blend(p[0], p[1]);
        sum += last ? apart(right, last) : right;
        last = blend(p[0], p[-1]);
        p[-1] = sum;
      } return sum + last;)
struct window { word here, next; };
KEEPS(stored_in_the_last_iteration, word *v = CELLS(0), before = blend(v[2], b), later = 0;
      for (__SIZE_TYPE__ i = 0; i < 4 * c; i += 4) {
        struct window *p = (struct window *)((char *)v + i);
        if (i == 8) later = blend(b, p->here);
        p->next = i;
      } return apart(before, later);)

FOLDS(unrolled, 11, word sum = 0;
      UNROLLED(i, 3) UNROLLED(j, 3) UNROLLED(k, 3) sum = sum * 7 + rotor(cells[i], cells[j], cells[k]);
      return sum;)
