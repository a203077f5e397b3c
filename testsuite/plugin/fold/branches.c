/* What conditions and switch labels add, and where it ends. */
/* { dg-do run } */
/* { dg-additional-sources "support/trials.c" } */
#include "support/trials.h"

FOLDS(equal_operands, 1, return b == d ? PAIR(blend(a, b), blend(d, a)) : 0;)
KEEPS(other_arm, return b != d ? apart(blend(a, b), blend(d, a)) : 0;)
KEEPS(after_the_join, word x = blend(a, b); if (b == d) bump(cells); return apart(x, blend(d, a));)
FOLDS(conjunction, 1, return (a == c) & (b == d) ? PAIR(blend(a, b), blend(d, c)) : 0;)
KEEPS(disjunction, return (a == c) | (b == d) ? apart(blend(a, b), blend(d, c)) : 0;)
FOLDS(failed_disjunction, 1, return (a != c) | (b != d) ? 0 : PAIR(blend(a, b), blend(d, c));)
KEEPS(failed_conjunction, return (a != c) & (b != d) ? 0 : apart(blend(a, b), blend(d, c));)
FOLDS(expected, 0, return __builtin_expect(a == b, 0) ? meet(a, b) : 2;)
FOLDS(zero_difference, 0, return ((a ^ b) | (c - d)) ? 2 : PAIR(parity(a, b), meet(c, d));)
KEEPS(masked_difference, return (a ^ b) & 1 ? 2 : apart(parity(a, b), 0);)
FOLDS(constant_arithmetic, 0, return b == 3 ? PAIR(parity(a, b - 3), raised(b / 2, c)) : 2;)
FOLDS(widened, 0, unsigned char x = a, y = b; return x + 0LL == y + 0LL ? either(x, y) : 2;)
KEEPS(narrowed, word x = a << 8 | b; return (unsigned char)x == b ? apart(meet(x, b), x) : 2;)
FOLDS(injective, 2, return mirror(a) == mirror(b) ? meet(a, b) : 2;)
KEEPS(not_injective,
      return low_nibble(a * 16) == low_nibble(b * 16) ? apart(parity(a * 16, b * 16), 0) : 2;)

FOLDS(label, 0, switch (c) { case 0: return parity(a, c); case 1: return raised(c, b); case 3: return d; } return 7;)
KEEPS(label_range, switch (c) { case 0 ... 1: return apart(parity(a, c), a); case 3: return d; case 12: return b; } return 7;)
KEEPS(fall_through, switch (c) { case 3: bump(cells); case 0: return apart(parity(a, c), a); case 1: return d; } return 7;)
KEEPS(label_with_default, switch (c) { case 3: return d; case 1: return b; case 0: default: return apart(parity(a, c), a); })

FOLDS(real_constant, 1, double x = a; return x == 3 ? PAIR(blend_real(x, b), blend_real(b, 3)) : 0;)
KEEPS(real_zero, double x = -(double)a; return x == 0 ? apart(blend_real(x, b), blend_real(b, 0)) : 0;)
