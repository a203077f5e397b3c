// Comparison operators need no annotation, and need not be used.
// { dg-additional-options "-std=c++20 -fplugin-arg-ccperm-warn=none,comparator" }
#include <compare>

struct Size {
  int width, height;
  bool operator==(const Size &o) const { // { dg-warning "'Size::operator==' is not reflexive" }
    return this == &o || (width == o.width && height == o.width);
  }
  // These are wrong only through the operators that they call.
  bool operator!=(const Size &o) const { return !(*this == o); }
  bool operator>(const Size &o) const { return o < *this; }
  bool operator<(const Size &o) const { // { dg-warning "each of two values" }
    return width < o.width || height < o.height;
  }
  bool operator<=(const Size &o) const { return width < o.width; } // { dg-warning "not reflexive" }
};

struct Pair { short first, second; };
bool operator!=(Pair a, Pair b) { return a.first != b.first || a.second == b.second; } // { dg-warning "not reflexive" }
bool operator==(Pair a, Pair b) { return a.first == b.first && a.second == b.second; }
bool operator>=(Pair a, Pair b) { return a.first >= b.first && a.second >= b.second; }

struct Version {
  int major, minor;
  std::strong_ordering operator<=>(const Version &o) const { // { dg-warning "not antisymmetric" }
    if (auto order = major <=> o.major; order < 0)
      return order;
    return minor <=> o.minor;
  }
};
struct Defaulted {
  double real;
  int number;
  auto operator<=>(const Defaulted &) const = default;
};
bool is_less(Defaulted a, Defaulted b) { return a < b; }
struct Partial {
  int x, y;
  std::partial_ordering operator<=>(const Partial &o) const {
    return x == o.x ? y <=> o.y : std::partial_ordering::unordered;
  }
};

// A tolerance excuses what happens at its edge, and not a mistake elsewhere.
static bool is_near(double a, double b) { return __builtin_fabs(a - b) <= 1e-9 * __builtin_fabs(a); }
struct Spot {
  double x, y;
  bool operator==(const Spot &o) const { return is_near(x, o.x) && is_near(y, o.x); } // { dg-warning "not reflexive" }
};
struct RightSpot {
  double x, y;
  bool operator==(const RightSpot &o) const { return is_near(x, o.x) && __builtin_fabs(y - o.y) < 0.5 * y; }
};

// The mistake is in the last of many members, behind an operator that the machine cannot run.
struct Number {
  __complex__ double value;
  bool operator==(const Number &o) const { return value == o.value; }
};
#define TEN(F, p) F(p##0) F(p##1) F(p##2) F(p##3) F(p##4) F(p##5) F(p##6) F(p##7) F(p##8) F(p##9)
#define FIFTY(F) TEN(F, a) TEN(F, b) TEN(F, c) TEN(F, d) TEN(F, e)
#define MEMBER(name) int name;
#define SAME(name) name == o.name &&
struct Record {
  FIFTY(MEMBER) Number oil, water;
  bool operator==(const Record &o) const { return FIFTY(SAME) oil == o.oil && water == o.oil; } // { dg-warning "not reflexive" }
};
struct RightRecord {
  FIFTY(MEMBER) Number oil, water;
  bool operator==(const RightRecord &o) const { return FIFTY(SAME) oil == o.oil && water == o.water; }
};

// One warning serves all instances.
template <class T> struct Box {
  T value;
  bool operator<(const Box &o) const { return value <= o.value; } // { dg-warning "less than itself" }
};
bool boxes(Box<int> i, Box<long> l, Box<float> f) { return i < i || l < l || f < f; }

// None of these claims to be an order or an equivalence of values.
struct Unique {
  int id;
  bool operator==(const Unique &o) const { return this == &o; }
  bool operator<(int limit) const { return id <= limit; }
  Unique operator<(const Unique &o) const { return {id <= o.id}; }
};
struct Sentinel {
  bool operator==(const Sentinel &) const { return false; }
};
struct Iterator {
  int *at, *end;
  bool operator!=(const Iterator &) const { return at != end; }
};
struct Counter {
  int at, end;
  bool operator!=(const Counter &) const { return at != end; }
};
struct Stepper {
  int at;
  void operator++() { at += 2; }
  bool operator!=(const Stepper &last) const { return at < last.at; }
};
