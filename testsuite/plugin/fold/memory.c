/* Loads, stores and pure calls. */
/* { dg-do run } */
/* { dg-additional-sources "support/trials.c" } */
#include "support/trials.h"

/* Inlined before any pass of GCC has numbered memory, so only the plugin's own numbering helps. */
CONST_LAW(commutative) static inline word small(word a, word b) { return scramble((a + 2) * b + 2 * a); }

union overlay {
  word whole;
  unsigned char part[4];
};
struct bits {
  word low : 3, high : 3;
};

FOLDS(fields, 1, span *p = SPAN(a); return PAIR(small(p->low, p->high), small(p->high, p->low));)
KEEPS(other_field, span *p = SPAN(a); return apart(small(p->low, p->high), small(p->high, p->tag));)
FOLDS(elements, 1, word *v = CELLS(1); int i = a;
      return PAIR(small(v[i + 1], v[i]), small(*(v + i), (v + 2)[i - 1]));)
FOLDS(forwarded, 1, span *p = SPAN(a); p->low = b; return PAIR(small(p->low, c), small(c, b));)
KEEPS(forwarded_elsewhere, span *p = SPAN(a), *q = SPAN(d); p->low = b; q->low = d;
      return apart(blend(p->low, c), blend(c, b));)
FOLDS(past_another_type, 1, span *p = SPAN(a); static float f; float *q = opaque(&f);
      word x = small(p->low, b); *q = x; return PAIR(x, small(b, p->low));)
KEEPS(past_a_char, span *p = SPAN(a); char *q = opaque(p); word x = blend(p->low, b); ++*q;
      return apart(x, blend(b, p->low));)
KEEPS(through_a_union, union overlay u = {a}; word x = blend(u.whole, b); u.part[1] = c;
      return apart(x, blend(b, u.whole));)
FOLDS(bit_fields, 1, struct bits *p = opaque(cells);
      return PAIR(small(p->low, p->high), small(p->high, p->low));)
KEEPS(neighbouring_bits, struct bits *p = opaque(cells); return apart(blend(p->low, a), blend(a, p->high));)
KEEPS(truncating_store, struct bits *p = opaque(cells); p->low = a; return apart(blend(p->low, b), blend(b, a));)
KEEPS(volatile_read, volatile word v = a; word x = blend(v, b); v = c; return apart(x, blend(b, v));)
KEEPS(atomic_update, word x = blend(cells[1], b); __atomic_fetch_add(&cells[1], 1, __ATOMIC_RELAXED);
      return apart(x, blend(b, cells[1]));)
KEEPS(assembler, word v = a, x = blend(v, b); __asm__("" : "=r"(v) : "0"(c)); return apart(x, blend(b, v));)

FOLDS(pure, 1, span *p = SPAN(a), *q = SPAN(b); return PAIR(overlap(p, q), overlap(q, p));)
KEEPS(pure_past_a_store, span *p = SPAN(a), *q = SPAN(b); word x = overlap(p, q); p->tag++;
      return apart(x, overlap(q, p));)
FOLDS(pure_past_a_loop, 1, span *p = SPAN(a), *q = SPAN(b); word own[13] = {overlap(p, q)};
      for (word i = 0; i < c; i++) own[i + 1] = own[i] * 3; return own[d] + overlap(q, p);)
KEEPS(pure_past_an_arm, span *p = SPAN(a), *q = SPAN(b); word x = overlap(p, q);
      if (c) bump(&q->high); return apart(x, overlap(q, p));)
FOLDS(before_the_escape, 1, span *p = SPAN(a), *q = SPAN(b); word later = overlap(p, q);
      word y = overlap(q, p); bump(&later); return PAIR(later, y);)
KEEPS(after_the_escape, span own = {a, b, 0}, *p = opaque(&own), *q = SPAN(b);
      word x = overlap(p, q); own.low++; return apart(x, overlap(q, p));)
KEEPS(escaped_last_time, span own = {a, b, 0}, *p = SPAN(a), *q = SPAN(b); word sum = 0;
      for (word i = 0; i < c; i++) {
        word x = overlap(p, q); own.low++; sum += apart(x, overlap(q, p)); p = opaque(&own);
      } return sum;)

/* More stores than one walk may look past. */
#define TEN(x) x x x x x x x x x x
FOLDS(long_run_of_stores, 1, span *p = SPAN(a), *q = SPAN(b); word own[13] = {0}, i = 0;
      TEN(TEN(own[c] += overlap(p, q); own[d] *= overlap(q, p) + i++;)) return own[1] + own[3];)
