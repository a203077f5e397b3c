// { dg-additional-options "-std=c++17" }
#include <algorithm>
#include <ccperm.h>
#include <cmath>
#include <cstring>
#include <numeric>
#include <string>
#include <vector>

struct Size {
  int w, h;
  int width() const { return w; }
  int height() const { return h; }
  int longest() const { return std::max(w, w); } // { dg-warning "'max' is given 'w' twice" }
  CCPERM_NILPOTENT(true) bool covers(const Size &) const;
  bool is_square() const { return covers(*this); } // { dg-warning "twice" }
};
CCPERM_NILPOTENT(true) bool operator==(const Size &, const Size &);
struct Base {};
struct Frame : virtual Base {
  int side;
  explicit Frame(const Size &s) : side(std::min(s.w, s.w)) {} // { dg-warning "'s.w' twice" }
};
int users(const Size &s) { return s.longest() + s.is_square() + Frame(s).side; }

int temporaries(const Size &s) { return std::max(s.w * 2, s.w * 2); } // { dg-warning "twice" }
int getter(const Size *s) { return std::max(s->width(), s->width()); } // { dg-warning {'s->width\(\)' twice} }
int copies(const Size &s) { int a = s.w, b(s.w); return std::min(a, b); } // { dg-warning "as 'a' and as 'b'" }
int braces(const Size &s) { int a{s.w}, b{s.w}; return std::min(a, b); } // { dg-warning "as 'a' and as 'b'" }
int one_copy(const Size &s) { int w = s.w; return std::max(w, s.w); } // { dg-warning "as 'w' and as 's.w'" }
double roots(double x) { return std::max(std::sqrt(x), std::sqrt(x)); } // { dg-warning "twice" }
int alias(const Size &s) { const Size &t = s; return std::min(s.h, t.h); } // { dg-warning "twice" }
long explicit_type(int a) { return std::max<long>(a, a); } // { dg-warning "'a' twice" }
long cast(int a) { return std::max(static_cast<long>(a), static_cast<long>(a)); } // { dg-warning "twice" }
int element(const std::vector<int> &v, int i) { return std::max(v[i], v[i]); } // { dg-warning {'v\[i\]' twice} }
size_t length(const std::vector<int> &v) { return std::min(v.size(), v.size()); } // { dg-warning "twice" }
std::string text(const std::string &s) { return std::max(s, s); } // { dg-warning "'s' twice" }
int comparator(int a) { return std::max(a, a, std::greater<int>()); } // { dg-warning "'a' twice" }
int bytes(const Size &s) { int r = std::memcmp(&s, &s, sizeof s); return r; } // { dg-warning "'&s' twice" }
bool method(const Size &s) { return s.covers(s); } // { dg-warning "'covers' is given 's' twice" }
bool by_operator(const Size *v) { return v[1] == v[1]; } // { dg-warning {'operator==' is given 'v\[1\]' twice} }
int nested(const Size &s, int a) { return std::min(a, std::max(s.w, s.w)); } // { dg-warning "'s.w' twice" }
struct Row { Row(int, int); ~Row(); };
std::string label(int);
void to_a_constructor(const Size &s) { Row row(1, std::gcd(s.w, s.w)); } // { dg-warning "'s.w' twice" }
Row to_a_temporary(const Size &s) { return Row(1, std::gcd(s.w, s.w)); } // { dg-warning "'s.w' twice" }
size_t to_a_factory(const Size &s) { return label(std::gcd(s.w, s.w)).size(); } // { dg-warning "'s.w' twice" }
int in_lambda(int a) { return [&] { return std::gcd(a, a); }(); } // { dg-warning "'a' twice" }
int in_loop(const std::vector<Size> &v) {
  int total = 0;
  for (const Size &s : v)
    total += std::max(s.width() + 1, s.width() + 1); // { dg-warning "twice" }
  return total;
}
template <class T> T every_instance(const T *v) { return std::max(v[0], v[0]); } // { dg-warning "twice" }
double instances(const int *a, const double *b) { return every_instance(a) + every_instance(b); }

// Near misses.
int two_getters(const Size &s) { return std::max(s.width(), s.height()); }
int two_constants() { const int a = 2, b = 2; return std::max(a, b) + std::max(1, 1); }
int unchanged_so_far(int a) { int best = 0; best = std::max(best, 0); return std::max(best, a); }
struct Counter { int count; int take() { return count++; } };
int two_takes(Counter &c) { return std::max(c.take(), c.take()); }
const void *next_block();
int in_a_lambda() { return [] { return std::memcmp(next_block(), next_block(), 4); }(); }
namespace other { int max(int, int); }
int unrelated(int a) { return other::max(a, a); }

// The sameness comes from one instantiation.
template <int I, int J> int indices(const Size *v) { return std::max(v[I].w, v[J].w); }
template <int I, int J> int named(const int *v) { int a = v[I], b = v[J]; return std::max(a, b); }
template <int K> int scaled(int a) { return std::max(a, a * K); }
template <class A, class B> int traits(int a) { return std::max(A::of(a), B::of(a)); }
template <class A, class B> long casts(long a) { return std::max<long>(A(a), B(a)); }
template <int Size::*A, int Size::*B> int members(const Size &s) { return std::max(s.*A, s.*B); }
template <int I> int at(const int *v) { return v[I]; }
template <int I, int J> int callees(const int *v) { return std::max(at<I>(v), at<J>(v)); }
template <bool Grow> int discarded(int a) {
  int b = a;
  if constexpr (Grow)
    b++;
  return std::max(a, b);
}
template <class Policy> int hook(int a) { int b = a; Policy::update(b); return std::max(a, b); }
template <class Draw> int best_of_two(Draw draw) { return std::max(draw(), draw()); }
struct Plain { static int of(int a) { return a + 1; } static void update(int &) {} };
int coincidences(const Size *s, const int *v, int a) {
  return indices<0, 0>(s) + named<1, 1>(v) + scaled<1>(a) + traits<Plain, Plain>(a) +
         casts<int, int>(a) + members<&Size::w, &Size::w>(*s) + callees<2, 2>(v) +
         discarded<false>(a) + hook<Plain>(a) + best_of_two([a] { return a; });
}
