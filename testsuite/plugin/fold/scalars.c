/* Each law on scalars, and the nearest thing that it does not say. */
/* { dg-do run } */
/* { dg-additional-sources "support/trials.c" } */
#include "support/trials.h"

FOLDS(commutative, 1, return PAIR(blend(a, b), blend(b, a));)
KEEPS(lawless, return apart(chain(a, b), chain(b, a));)
FOLDS(congruence, 3, return PAIR(blend(chain(blend(a, b), c), d), blend(d, chain(blend(b, a), c)));)
KEEPS(association, return apart(blend(a, blend(b, c)), blend(blend(a, b), c));)
FOLDS(cyclic, 1, return PAIR(rotor(a, b, c), rotor(c, a, b));)
KEEPS(reflected, return apart(rotor(a, b, c), rotor(c, b, a));)
FOLDS(generated, 1, return PAIR(quartet(a, b, c, d), quartet(d, c, a, b));)
KEEPS(across_pairs, return apart(quartet(a, b, c, d), quartet(a, c, b, d));)
FOLDS(idempotent, 1, return meet(blend(a, b), blend(b, a));)
KEEPS(not_idempotent, return apart(blend(a, a), a);)
FOLDS(nilpotent, 0, return parity(rotor(a, b, c), rotor(b, c, a));)
FOLDS(nilpotent_in_context, 0, return agree(a, b, b);)
KEEPS(nilpotent_elsewhere, return apart(agree(a, a, b), 1);)
FOLDS(unit, 0, return PAIR(meet(a, ~0u), parity(0, b));)
KEEPS(other_constant, return apart(meet(a, 1), a);)
FOLDS(one_sided_units, 0, return PAIR(raised(1, a), lowered(b, 0));)
KEEPS(left_unit_on_the_right, return apart(raised(a, 1), a);)
KEEPS(right_unit_on_the_left, return apart(lowered(0, a), a);)
FOLDS(absorbing, 0, return meet(0, scramble(a));)
FOLDS(projection, 1, return low_nibble(low_nibble(a + 9));)
KEEPS(projection_once, return apart(low_nibble(a + 9), a + 9);)
FOLDS(involution, 0, return mirror(mirror(a));)
KEEPS(involution_thrice, return apart(mirror(mirror(mirror(a))), a);)
FOLDS(narrow_parameters, 0, return PAIR(either(a * 99, a * 99), either(0, b));)
KEEPS(narrowed_argument, return apart(either(a * 99, 0), a * 99);)

FOLDS(operators, 1, return PAIR(blend(a * b, (c | d) + 1), blend(2 + (d | c) - 1, b * a));)
KEEPS(subtraction, return apart(blend(a - b, c), blend(c, b - a));)
FOLDS(signed_sum_widens, 1, int i = a; return PAIR(blend_long(i + 1, b), blend_long(b, i + 1LL));)
KEEPS(unsigned_sum_wraps, return apart(blend_long(a + ~0u, b), blend_long(b, a + 0xffffffffLL));)
KEEPS(sign_extension, return apart(blend_long((int)~a, b), blend_long(b, ~a));)
KEEPS(truncation, return apart(blend((signed char)(a * 20), b), blend(b, a * 20));)

FOLDS(comparison, 0, return blend(a, b) > blend(b, a) ? scramble(c) : d;)
KEEPS(open_comparison, return apart(rotor(a, b, c) > rotor(b, a, c), 0);)
FOLDS(reals, 1, double x = a + .5; return PAIR(blend_real(x, b), blend_real(b, x));)
KEEPS(nan_comparison, double x = a / (double)b; return apart(blend_real(x, 1) == blend_real(1, x), 1);)
KEEPS(approximate, return apart(total(1e9, -1e9, a), total(a, 1e9, -1e9));)
FOLDS(complex_numbers, 1, _Complex double x = a + 1i * b, y = c;
      return PAIR(__real blend_complex(x, y), __imag blend_complex(y, x));)
FOLDS(vectors, 1, lanes x = {a, b}, y = {c, d}, z = {a, b};
      return PAIR(blend_lanes(x, y)[0], blend_lanes(y, z)[1]);)
KEEPS(shuffled_vector, lanes x = {a, b}, y = {c, d}, z = {b, a};
      return apart(blend_lanes(x, y)[0], blend_lanes(y, z)[0]);)
/* { dg-additional-options "-fplugin-arg-ccperm-warn=none" } */
