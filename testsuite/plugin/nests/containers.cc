// Accessors, iterators and exceptions.
// { dg-do run }
// { dg-additional-sources "support/nests.c" }
#include "support/nests.h"

#include <algorithm>
#include <array>
#include <stdexcept>
#include <vector>

typedef std::vector<word> words;

#define VECTORS(...)                                                                               \
  const words v(in, in + n);                                                                       \
  words table(n * n);                                                                              \
  __VA_ARGS__;                                                                                     \
  std::copy(table.begin(), table.end(), out);
#define INDICES for (size_t i = 0; i < v.size(); ++i) for (size_t j = 0; j < v.size(); ++j)

class matrix {
public:
  matrix(word *cells, size_t columns) : cells(cells), columns(columns) {}
  word &operator()(size_t i, size_t j) { return cells[i * columns + j]; }

private:
  word *cells;
  size_t columns;
};

REDUCES(subscripts, 21, LOOSE, VECTORS(INDICES table[i * v.size() + j] = blend(v[i], v[j])))
REDUCES(checked, 21, LOOSE, VECTORS(INDICES table.at(i * v.size() + j) = blend(v.at(i), v.at(j))))
REDUCES(ranges, 21, LOOSE, VECTORS(auto to = table.begin(); for (word a : v) for (word b : v) *to++ = blend(a, b)))
REDUCES(own_class, 21, LOOSE, VECTORS(matrix m(table.data(), n); INDICES m(i, j) = blend(v[i], v[j])))
REDUCES(arrays, 21, (std::array<word, 6> * out, word *in, int n), EACH(i) EACH(j) out[i][j] = blend(in[i], in[j]);)
REDUCES(aggregates, 21, (span * out, span *in, int n), EACH(i) EACH(j) out[i * n + j] = hull(in[i], in[j]);)
KEEPS(buffer_escapes, LOOSE, VECTORS(watch(table.data() + 3); INDICES table[i * n + j] = spying(i, j)))
KEEPS(two_vectors, LOOSE, VECTORS(const words w(in + 1, in + n + 1); INDICES table[i * n + j] = blend(v[i], w[j])))
KEEPS(appended, LOOSE, VECTORS(table.clear(); INDICES table.push_back(blend(v[i], v[j]))))
KEEPS(caught_in_the_nest, LOOSE, VECTORS(INDICES try {
  (void)table.at(i == 1 ? 99 : 0);
  table[i * n + j] = blend(v[i], v[j]);
} catch (const std::out_of_range &) {}))

__attribute__((noipa)) static void fill(words &table, const words &v) {
  INDICES table[i * v.size() + j] = blend(v[i], v[j]);
}
__attribute__((noipa, no_ccperm)) static void fill_exempt(words &table, const words &v) {
  INDICES table[i * v.size() + j] = blend(v[i], v[j]);
}
REDUCES(by_reference, 21, LOOSE, VECTORS((__builtin_strstr(__func__, "exempt") ? fill_exempt : fill)(table, v)))

// Only inlining shows that such a buffer is new.
struct buffer {
  explicit buffer(int size) : cells(new word[size]()) {}
  buffer(const buffer &) = delete;
  __attribute__((noipa)) ~buffer() { delete[] cells; }
  __attribute__((noipa)) void show() const { watch(cells + 3); }
  word *cells;
};
#define BUFFER(...) buffer b(40); __VA_ARGS__; std::copy(b.cells, b.cells + 40, out);
REDUCES(callee_and_new_buffer, 21, LOOSE, BUFFER(EACH(i) EACH(j) b.cells[i * n + j] = spying(i, j); b.show()))
KEEPS(holder_escapes, LOOSE, BUFFER(b.show(); EACH(i) EACH(j) b.cells[i * n + j] = spying(i, j)))

__attribute__((noipa)) static std::vector<double> returned(const word *in, size_t n) {
  std::vector<double> table(n * n);
  for (size_t i = 0; i < n; ++i)
    for (size_t j = 0; j < n; ++j)
      table[i * n + j] = overlap(in + i, in + j, 2);
  return table;
}
REDUCES(callee_and_returned_vector, 21, LOOSE,
        if (__builtin_strstr(__func__, "exempt")) EACH(i) EACH(j) out[i * n + j] = overlap(in + i, in + j, 2);
        else for (double value : returned(in, n)) *out++ = value;)
