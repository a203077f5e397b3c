// The smaller and the larger of two values are those two, in some order.
// { dg-do run }
// { dg-additional-sources "support/trials.c" }
#include "support/trials.h"
#include <algorithm>

FOLDS(of_variables, 1, return PAIR(blend(std::min(a, b), std::max(a, b)), blend(a, b));)
FOLDS(either_way, 1, word x = blend(a, b); return PAIR(x, blend(std::max(b, a), std::min(a, b)));)
FOLDS(of_elements, 1, word *v = CELLS(0); word i = a % 8, j = b % 8;
      return PAIR(blend(std::min(v[i], v[j]), std::max(v[i], v[j])), blend(v[i], v[j]));)
KEEPS(minimum_twice, return apart(blend(std::min(a, b), std::min(b, a)), blend(a, b));)
KEEPS(of_other_pairs, return apart(blend(std::min(a, b), std::max(a, c)), blend(a, b));)
KEEPS(changed_after_selection, word *v = CELLS(0); word i = a % 8, j = b % 8, x = blend(v[i], v[j]);
      const word &low = std::min(v[i], v[j]), &high = std::max(v[i], v[j]);
      v[i]++;
      return apart(x, blend(low, high));)
KEEPS(two_zeros, double x = a * 0.0, y = -x;
      return apart(blend_real(std::min(x, y), std::max(x, y)), blend_real(x, y));)
