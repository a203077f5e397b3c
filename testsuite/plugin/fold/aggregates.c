/* Structs as arguments and as results. */
/* { dg-do run } */
/* { dg-additional-sources "support/trials.c" } */
#include "support/trials.h"

#define DIGEST(s) PAIR(PAIR((s).low, (s).high), (s).tag)
#define BULK(i) (*(bulk *)opaque(&cells[i]))

FOLDS(by_value, 1, span p = spans[a], q = spans[b], x = hull(p, q), y = hull(q, p);
      return PAIR(DIGEST(x), DIGEST(y));)
FOLDS(built_by_fields, 1, span p = {a, b, 1}, q = spans[c], r; r.high = b; r.tag = 1; r.low = a;
      return PAIR(hull(p, q).low, hull(q, r).high);)
KEEPS(one_field_differs, span p = {a, b, 1}, q = spans[c], r = p; r.tag = 64;
      return apart(hull(p, q).tag, hull(q, r).tag);)
FOLDS(result_as_argument, 2, span p = spans[a], q = spans[b], r = spans[c];
      return PAIR(hull(hull(p, q), r).low, hull(r, hull(q, p)).high);)
FOLDS(result_overwritten, 1, span p = spans[a], q = spans[b], x = hull(p, q); bump(&x.low);
      return PAIR(x.low, hull(q, p).low);)
KEEPS(result_replaces_argument, span p = spans[a], q = {b, 9, 32}, r = p; p = hull(p, q);
      return apart(keyed_overlap(p, q), keyed_overlap(q, r));)
FOLDS(idempotent, 0, span *p = SPAN(a), copy = *p; spans[b] = hull(*p, copy); return DIGEST(spans[b]);)
FOLDS(involution, 0, span p = spans[a], x = reversed(p); p.low++; x = reversed(x); return DIGEST(x);)
FOLDS(field_of_a_result, 1, span p = spans[a], q = spans[b]; return parity(hull(p, q).low, hull(q, p).low) + hull(q, p).high;)
FOLDS(zeroed, 0, span p = {0}, q = {0, 0, 0}; return hull(p, q).low + a;)
FOLDS(pure_by_value, 1, span *p = SPAN(a), *q = SPAN(b), r = *p; word x = keyed_overlap(r, *q);
      span s = *q, t = *p; return PAIR(x, keyed_overlap(s, t));)
KEEPS(pure_by_value_past_a_store, span p = spans[a], q = spans[b]; word x = keyed_overlap(p, q);
      cells[0]++; return apart(x, keyed_overlap(q, p));)

FOLDS(large, 1, bulk *p = &BULK(a), q = BULK(b), r = *p;
      return PAIR(overlay(*p, q).item[c], overlay(q, r).item[d]);)
KEEPS(large_and_changed, bulk p = BULK(a), q = BULK(b), r = p; r.item[c] = ~0u;
      return apart(overlay(p, q).item[d], overlay(q, r).item[d]);)

FOLDS(in_both_arms, 1, span p = spans[a], q = spans[b], x;
      if (c) { x = hull(p, q); bump(&x.low); } else x = hull(q, p); return PAIR(x.low, hull(p, q).low);)
FOLDS(in_one_arm, 1, span p = spans[a], q = spans[b], x = spans[0];
      if (c) { x = hull(p, q); bump(cells); } return PAIR(x.low, hull(q, p).high);)
FOLDS(in_one_arm_of_a_copy, 1, span p = spans[a], q = spans[b], x = p;
      if (c) { x = hull(p, q); bump(cells); } return PAIR(x.low, hull(q, p).high);)
FOLDS(copied_below_the_join, 1, span p = spans[a], q = spans[b], x = spans[0];
      if (c) { x = hull(p, q); bump(cells); }
      span r = {p.low, p.high, p.tag}; return PAIR(x.low, hull(q, r).high);)
KEEPS(changed_below_the_join, span p = spans[a], q = spans[b], x = spans[0];
      if (c) { x = hull(p, q); bump(cells); }
      span r = {p.low, p.high + 99 + d, p.tag}; return c ? apart(x.high, hull(q, r).high) : 0;)
KEEPS(copied_below_the_join_a_turn_later, span p = spans[a], q = spans[b], x = spans[0]; word sum = 0;
      for (word i = 0; i < 2 + c; i++) {
        if (i == 0) { x = hull(p, q); bump(cells); }
        span r = {p.low, p.high, p.tag};
        word high = hull(q, r).high;
        sum += i ? apart(x.high, high) : high;
        p.high += 99;
      } return sum;)
FOLDS(from_the_last_iteration, 13, word sum = 0;
      for (word i = 1; i <= c; i++)
        sum = sum * 5 + hull(spans[i], spans[i - 1]).low - hull(spans[i], spans[i + 1]).high;
      return sum;)

/* Inlined before GCC looks through any copy. */
CONST_LAW(commutative) static inline word small(word a, word b) { return scramble((a + 2) * b + 2 * a); }
FOLDS(copied_by_memcpy, 1, span p = spans[a], q = spans[b], r; __builtin_memcpy(&r, &p, sizeof r);
      return PAIR(hull(p, q).low, hull(q, r).high);)
KEEPS(copied_in_part, span p = spans[a], q = spans[b], r = q; __builtin_memcpy(&r, &p, 4);
      return apart(keyed_overlap(p, q), keyed_overlap(q, r));)
FOLDS(field_of_a_large_copy, 1, bulk *p = &BULK(a), q = *p, r = q;
      return PAIR(small(p->item[7], b), small(b, r.item[7]));)
KEEPS(original_changed, bulk *p = &BULK(a), q = *p; p->item[7]++;
      return apart(small(p->item[7], b), small(b, q.item[7]));)
KEEPS(past_the_copy, bulk *p = &BULK(0), *q = &BULK(40); __builtin_memcpy(q, p, 12);
      return apart(blend(p->item[3], b), blend(b, q->item[3]));)
/* { dg-additional-options "-fplugin-arg-ccperm-warn=none" } */
