// Scratch memory with containers, virtual calls and std::function.
// { dg-do run }
// { dg-additional-options "-g -fplugin-arg-ccperm-scratch -fplugin-arg-ccperm-infer" }
// { dg-additional-sources "support/nests.c" }
#include "support/nests.h"

#include <cstring>
#include <functional>
#include <vector>

typedef std::vector<word> words;
#define SUM(value) word sum = 0; EACH(i) EACH(j) sum = sum * 3 + (value); out[0] = sum;

REDUCES(appended, 21, LOOSE, const words v(in, in + n); words all;
        for (word a : v) for (word b : v) all.push_back(blend(a, b));
        for (word value : all) *out++ = value;)
REDUCES(vector_of_vectors, 21, LOOSE, std::vector<words> rows(n, words(n));
        EACH(i) EACH(j) rows[i][j] = blend(in[i], in[j]);
        EACH(i) EACH(j) *out++ = rows[i][j];)

struct scanner {
  words keys;
  __attribute__((noinline)) words near(word key) const {
    words found;
    for (word other : keys)
      if (blend(key, other) % 2)
        found.push_back(other);
    return found;
  }
};
REDUCES(row_method, 21, LOOSE, const scanner s{words(in, in + n)}; for (word key : s.keys) *out++ = s.near(key).size();)

struct space { virtual word gap(word, word) const = 0; };
struct flat : space { PURE_LAW(commutative(2, 3)) word gap(word a, word b) const override { return blend(a, b); } };
struct uphill : space { word gap(word a, word b) const override { return chain(a, b); } };
__attribute__((noipa)) static const space &choose(bool is_flat) {
  static flat first;
  static uphill second;
  return is_flat ? static_cast<space &>(first) : second;
}
REDUCES(virtual_call, 21, LOOSE, const space &s = choose(true); SUM(s.gap(in[i], in[j])))
KEEPS(virtual_call_without_law, LOOSE, const space &s = choose(false); SUM(s.gap(in[i], in[j])))

typedef std::function<word(word, word)> measure;
__attribute__((noipa)) static measure make(bool is_symmetric) {
  if (is_symmetric)
    return [](word a, word b) { return blend(a, b); };
  return [step = 0u](word a, word b) mutable { return blend(a, b) + step++; };
}
REDUCES(function_object, 21, LOOSE, const measure f = make(true); SUM(f(in[i], in[j])))
KEEPS(function_object_with_state, LOOSE, const measure f = make(false); SUM(f(in[i], in[j])))

// The parameter and the result are local variables, but the nest stores only to their elements.
typedef std::vector<words> matrix;
PURE_LAW(commutative, stable) __attribute__((noipa)) static word related(const words &a, const words &b) { return blend(a[0], b[0]); }
#define RELATE(name, attributes)                                                                   \
  __attribute__((attributes)) static matrix name(matrix rows, int n) {                             \
    matrix table(n, words(n));                                                                     \
    EACH(i) EACH(j) table[i][j] = related(rows[i], rows[j]);                                       \
    return table;                                                                                  \
  }
RELATE(relate, noinline)
RELATE(relate_plainly, no_ccperm)
REDUCES(passed_and_returned_by_value, 21, LOOSE, matrix rows; EACH(i) rows.push_back({in[i]});
        const matrix table = (strstr(__func__, "exempt") ? relate_plainly : relate)(rows, n);
        EACH(i) EACH(j) *out++ = table[i][j];)
