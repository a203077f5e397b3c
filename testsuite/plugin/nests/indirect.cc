// Indirect calls whose targets may set errno, and laws on the pointer itself.
// { dg-do run }
// { dg-additional-options "-fplugin-arg-ccperm-scratch -fplugin-arg-ccperm-infer -fplugin-arg-ccperm-laws=$srcdir/plugin/nests/support/pointers.laws" }
// No floating-point law is inferred on the x87.
// { dg-additional-options "-msse2 -mfpmath=sse" { target ia32 } }
// { dg-additional-sources "support/nests.c" }
#include "support/nests.h"

#include <cerrno>
#include <cmath>

#define PAIRS EACH(i) EACH(j)
#define SUM(value) word sum = 0; PAIRS sum = sum * 3 + (value); out[0] = sum;

CONST_LAW(commutative, nothrow) double blend_real(word, word);
struct space {
  virtual double gap(word, word) const = 0;
};
struct rooted : space {
  double gap(word a, word b) const override { return std::sqrt(std::fabs(blend_real(a, b))); }
};
struct may_fail : space {
  double gap(word a, word b) const override { return std::sqrt(blend_real(a, b)); }
};
struct lopsided : space {
  double gap(word a, word b) const override { return std::sqrt(chain(a, b)); }
};
rooted first;
may_fail second;
lopsided third;
const space *volatile spaces[] = {&first, &second, &third};
#define IN(k) const space &s = *spaces[k];

REDUCES(sets_no_errno, 21, LOOSE, IN(0) errno = 77; SUM(s.gap(in[i], in[j])))
NEST(sets_errno, 0, 0, LOOSE, IN(1) PAIRS { errno = 0; const double v = s.gap(in[i], in[j]); out[i * n + j] = errno + (v > 9); })
KEEPS(has_no_law, LOOSE, IN(2) SUM(s.gap(in[i], in[j])))
REDUCES(there_and_back, 1, LOOSE, IN(0) const double there = s.gap(n, 1); out[0] = there + 2 * s.gap(1, n);)
NEST(errno_cleared_between, 0, 0, LOOSE, IN(1) const double there = s.gap(n, 1); errno = 0; out[0] = there < s.gap(1, n);)

// The file's own declarations give this function no law.
__attribute__((noipa)) static word hidden(word a, word b) { return blend(a, b); }
word (*metric)(word, word) = hidden;
word (*unmarked)(word, word) = hidden;
struct settings {
  word (*measure)(word, word), (*other)(word, word);
} chosen = {hidden, hidden};

REDUCES(variable, 21, LOOSE, SUM(metric(in[i], in[j])))
REDUCES(field, 21, LOOSE, SUM(chosen.measure(in[i], in[j])))
REDUCES(field_there_and_back, 1, LOOSE, const word there = chosen.measure(n, 1); out[0] = there + 2 * chosen.measure(1, n);)
KEEPS(other_variable, LOOSE, SUM(unmarked(in[i], in[j])))
KEEPS(other_field, LOOSE, SUM(chosen.other(in[i], in[j])))
