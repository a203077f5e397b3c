/* Values that reach a call over a join. */
/* { dg-do run } */
/* { dg-additional-sources "support/trials.c" } */
#include "support/trials.h"

FOLDS(congruent_phis, 1, word x = a, y = a; if (c) { bump(cells); x = y = b + cells[0]; }
      word u = c ? a : d, v = c ? a : d; return PAIR(blend(x, u), blend(v, y));)
KEEPS(phis_of_two_joins, word x = a, y = a; if (c) bump(cells), x = b; if (d) bump(cells), y = b;
      return apart(blend(x, 1), blend(1, y));)
FOLDS(every_arm, 1, switch (c) {
  case 0: cells[0] = rotor(a, b, d); break;
  case 1: cells[1] = rotor(b, d, a); break;
  default: cells[2] = rotor(d, a, b);
} return rotor(b, d, a);)
KEEPS(one_arm_differs, word x; if (c) x = cells[0] = rotor(a, b, d); else x = cells[1] = rotor(b, a, d);
      return apart(x, rotor(b, d, a));)
FOLDS(nested_arms, 1, if (c) { if (d) cells[0] = blend(a, b); bump(cells); } return blend(b, a);)
FOLDS(earlier_join, 1, if (c) cells[0] = blend(a, b); bump(cells); if (d) bump(cells); return blend(b, a);)
FOLDS(two_earlier_arms, 1, if (c) cells[0] = blend(a, b); bump(cells);
      if (d) cells[1] = blend(b, a); bump(cells); return blend(a, b) + cells[1];)
FOLDS(permuted_by_the_join, 1, word x = a, y = b, z = d; cells[0] = rotor(a, b, d);
      if (c) bump(cells), x = b, y = d, z = a; return rotor(x, y, z);)
KEEPS(reflected_by_the_join, word x = a, y = b, first = rotor(a, b, d);
      if (c) bump(cells), x = b, y = a; return apart(first, rotor(x, y, d));)
FOLDS(a_law_on_each_edge, 0, word x = a; if (c) bump(cells), x = 0; return parity(x, a);)
FOLDS(memory_changed_in_one_arm, 1, span *p = SPAN(a), *q = SPAN(b); word x = 0;
      if (c) x = overlap(p, q); else bump(&p->low); return PAIR(x, overlap(q, p));)
KEEPS(memory_changed_after_the_call, span *p = SPAN(a), *q = SPAN(b); word x = 0;
      if (c) x = overlap(p, q), bump(&p->low); return apart(c ? overlap(q, p) : 0, x);)
KEEPS(never_placed_early, word x = 0; if (a & b & 1) x = blend_odd(a, b); bump(cells);
      if (!(a & 1) || !(b & 1)) return apart(a, b); return x + blend_odd(b, a);)

FOLDS(two_ifs_on_one_condition, 1, word x = c ? a : b; bump(cells); word y = c ? b : a;
      return PAIR(blend(x, y), blend(a, b));)
KEEPS(two_conditions, word x = c ? a : b, y = d ? b : a; return apart(blend(x, y), blend(a, b));)
FOLDS(sorted_pair, 1, return PAIR(blend(a < b ? a : b, b > a ? b : a), blend(b, a));)
KEEPS(sorted_pair_in_a_cycle, return apart(rotor(a < b ? a : b, b > a ? b : a, c), rotor(a, b, c));)
FOLDS(condition_known_later, 0, word x = c ? 0 : b; bump(cells); return c ? parity(a, x) : 0;)
KEEPS(condition_failed_later, word x = c ? 0 : b; bump(cells); return c ? 0 : apart(parity(a, x), a);)
KEEPS(arm_with_two_ways_in, word x = a, y = c ? a : b; if (c || d) bump(cells); else x = b;
      return apart(blend(x, 1), blend(1, y));)
