// Repeated values in C++, where no function has a law.
// { dg-additional-options "-std=c++17" }
#include <algorithm>
#include <atomic>
#include <cassert>
#include <map>
#include <memory>
#include <string>
#include <tuple>
#include <vector>

struct Part {
  int w, h;
  mutable int reads;
  std::string text;
  int area() const { return w * h; }
  int width() { return w; }
  int counted() const { return ++reads; }
  std::string label() const { return text; }
  int owner() const;
  bool has(const std::string &) const;
  bool parse(std::string &) const;
  bool next() const;
  int take();
  virtual int kind() const;
  int compare(const Part &) const;
  bool wide() const { return later() > later(); } // { dg-warning "tautology" }
  int later() const { return h; }
};
bool operator==(const Part &, const Part &);
struct Point { double x, y; Point operator-(const Point &) const; bool operator==(const Point &) const; };
struct Formula { Formula operator==(const Formula &) const; Formula operator|(const Formula &) const; };
void use(int);
template <class L, class R> bool holds(const char *, const L &, const R &);
#define EXPECT_EQ(a, b) if (holds(#a, a, b)) ; else use(0)
struct Verdict { Verdict(const Verdict &); explicit operator bool() const; };
template <class L, class R> Verdict judge(const L &, const R &);
#define ASSERT_LE(a, b) if (const Verdict verdict = (judge(a, b))) ; else use(0)
#define RESIZE(w, h) holds("", w, h)

// tautology
bool integer(int n) { return n == n; } // { dg-warning "32: comparison of 'n' with itself is always true" }
bool not_const(Part &p) { return p.width() < p.width(); } // { dg-warning "always false" }
bool by_value(const Part &p) { return p.label() == p.label(); } // { dg-warning {'p.label\(\)' is compared with itself} }
bool elsewhere(const Part *p) { return p->owner() != p->owner(); } // { dg-warning "tautology" }
bool overridden(const Part &p) { return p.kind() == p.kind(); } // { dg-warning "tautology" }
bool own_operator(const Part *v) { return v[1] == v[1]; } // { dg-warning "tautology" }
bool element(std::vector<int> &v, int i) { return v[i] >= v[i]; } // { dg-warning "tautology" }
bool mapped(std::map<int, int> &m, int i) { return m[i] == m[i]; } // { dg-warning "tautology" }
bool iterators(std::string &s) { return s.end() != s.end(); } // { dg-warning "tautology" }
bool pointer(std::unique_ptr<Part> &p) { return p->text < p->text; } // { dg-warning "tautology" }
bool tied(Part &p) { return std::tie(p.w, p.h) < std::tie(p.w, p.h); } // { dg-warning "tautology" }
bool Point::operator==(const Point &o) const { return x == o.x && y == y; } // { dg-warning "'y' is compared with itself" }
void macro(const Part &p) { EXPECT_EQ(p.text, p.text); } // { dg-warning "'EXPECT_EQ' compares 'p.text' with itself" }
void with_a_verdict(const Part &p) { ASSERT_LE(p.w, p.w); } // { dg-warning "'ASSERT_LE' compares" }
void test_area(const Part &p) { EXPECT_EQ(p.area(), p.area()); } // { dg-warning "tautology" }
inline bool never_used(const Part &p) { return p.area() == p.area(); } // { dg-warning "tautology" }
template <class T> bool sized(const T &v) { return v.size() == v.size(); } // { dg-warning "tautology" }
bool instances(std::vector<int> &v, std::string &s) { return sized(v) && sized(s); }
bool in_lambda(Part &p) { return [&](int n) { return n + p.w < n + p.w; }(1); } // { dg-warning "tautology" }

bool mutates(const Part &p) { return p.counted() == p.counted(); }
bool takes(Part &p) { return p.take() == p.take(); }
bool shared(std::atomic<int> &n) { return n.load() == n.load(); }
bool point_is_valid(const Point &p) { return p == p; }
Formula builds(const Formula &f) { return (f == f) | (f == f); }
void reflexive(const Part &p) { assert(p == p); }
void test_equality(const Part *v) { EXPECT_EQ(v[0], v[0]); use(v[1] == v[1]); }
void square(int side) { RESIZE(side, side); }
template <class T> struct Cell { T v; bool is_missing() const { return v != v; } };
template <class T> bool twice(T &source) { return source.get() < source.get(); }
template <int I, int J> bool ordered(const int *v) { return v[I] < v[J]; }
struct Fixed { int n; int get() { return n; } };
struct Rising { int n; int get() { return n++; } };
bool generic(Cell<int> c, Fixed f, Rising r) { return c.is_missing() || twice(f) || twice(r) || ordered<0, 0>(&f.n); }
unsigned unevaluated(int n) { return sizeof(n == n); }

// same-operand
int difference(const Part &p) { return p.w - p.w; } // { dg-warning "same-operand" }
unsigned bits(unsigned a) { return a & a; } // { dg-warning "both operands of '&' are 'a'" }
Point offset(const Point *v) { return v[0] - v[0]; } // { dg-warning "same-operand" }
double initialised(const Point *v) { Point d = v[1] - v[1]; return d.x; } // { dg-warning "53: both operands" }
bool in_a_condition(const Part &p) { return p.owner() - p.owner() > 3; } // { dg-warning "same-operand" }

int outside_a_condition(const Part &p) { return p.owner() - p.owner(); }
template <class T> T zero_like(T x) { return x - x; }
int zero(int n) { const int first = 3; return zero_like(n) + (first - first); }

// same-argument
void swapped(std::vector<int> &v, int i) { std::swap(v[i], v[i]); } // { dg-warning {'swap' is given 'v\[i\]' twice} }
int member(const Part &p) { return p.compare(p); } // { dg-warning "'compare' is given 'p' twice" }
int by_pointer(const Part *p) { return (p->compare(*p)); } // { dg-warning "same-argument" }
int strings(const Part &p) { return p.text.compare(p.text); } // { dg-warning "same-argument" }
bool ranges(std::string &s) { return std::equal(s.begin(), s.end(), s.begin()); } // { dg-warning "same-argument" }

void in_place(std::string &s) { std::transform(s.begin(), s.end(), s.begin(), [](char c) { return c; }); }

// duplicate-condition and duplicate-branches
bool flags(bool a, bool b) { return a && b && a; } // { dg-warning "47: 'a' repeats" }
bool literal(const Part &p) { return p.has("a") || p.has("b") || p.has("a"); } // { dg-warning "repeats" }
bool words(const std::string &s) { return s == "on" || s == "yes" || s == "on"; } // { dg-warning "repeats" }
bool smart(std::shared_ptr<Part> p) { return !p || !p; } // { dg-warning "repeats" }
int choices(int n) { return n > 2 ? 1 : n < 0 ? 2 : n > 2 ? 3 : 4; } // { dg-warning "repeats" }
void chain(const Part &p) {
  if (p.label() == "a") use(1);
  else if (p.kind() == 3) use(2);
  else if (p.label() == "a") use(3); // { dg-warning "repeats" }
}
int arms(const Part &p, bool c) { return c ? p.w : p.w; } // { dg-warning "both branches are 'p.w'" }

bool consumes(const Part &p, std::string &s) { return p.parse(s) && p.parse(s); }
bool steps(const Part &p) { return p.next() && p.next(); }
bool moved_on(Part &p) { return p.w > 0 && p.take() && p.w > 0; }
