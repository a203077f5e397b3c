// { dg-additional-options "-std=c++14" }
#include "../warn/support/laws.h"

struct Guard { Guard(); ~Guard(); };
struct Cell {
  int value;
  int get() const { return value; }
  CCPERM_PURE CCPERM_COMMUTATIVE int meet(const Cell &) const;
};
CCPERM_PURE CCPERM_COMMUTATIVE int by_reference(const int &, const int &);

void members(const Cell &a, const Cell &b) {
  CCPERM_PROVE(a.meet(b) == b.meet(a) && blend(a.get(), 1) == blend(1, a.get()));
}
int with_a_destructor(int a, int b) {
  Guard guard;
  CCPERM_PROVE(by_reference(a, b) == by_reference(b, a) && blend(a, b) == blend(b, a));
  return a;
}
template <int I, int J> int in_a_template(const int *v) {
  CCPERM_PROVE(join(v[I], v[J]) == v[I]);
  return v[I];
}
constexpr int in_constexpr(int a, int b) {
  int sum = a + b;
  CCPERM_PROVE(sum == b + a);
  return sum;
}
static_assert(in_constexpr(1, 2) == 3, "a claim leaves a function constant");
int users(const int *v, int a) {
  auto lambda = [](int x, int y) { CCPERM_PROVE(blend(x, y) == blend(y, x)); return x; };
  return in_a_template<1, 1>(v) + in_constexpr(a, a) + lambda(a, 1);
}

// { dg-final { scan-assembler-not "ccperm" } }
