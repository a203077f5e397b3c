// The advice sees through iterators, and comes once for a template.
// { dg-additional-options "-fplugin-arg-ccperm-warn=symmetric-loop" }
#include "support/nests.h"
#include <vector>

template <class T> word total(const std::vector<T> &v) {
  word sum = 0;
  for (T a : v)
    for (T b : v)
      sum += blend(a, b); // { dg-warning "up to 2 times" }
  return sum;
}
word both(const std::vector<int> &a, const std::vector<long> &b) { return total(a) + total(b); }

void reduced(std::vector<word> &out, const std::vector<word> &v) {
  for (size_t i = 0; i < v.size(); i++)
    for (size_t j = 0; j < v.size(); j++)
      out[i * v.size() + j] = blend(v[i], v[j]);
}

// Only the last instance of the pass sees that this table is new.
std::vector<double> reduced_late(const word *v, size_t n) {
  std::vector<double> out(n * n);
  for (size_t i = 0; i < n; i++)
    for (size_t j = 0; j < n; j++)
      out[i * n + j] = overlap(v + i, v + j, 2);
  return out;
}
