/* References, members, exceptions and templates. A function with no warning is a near miss. */
/* { dg-do compile } */
/* { dg-additional-options "-fplugin-arg-ccperm-warn=none,suggest-law -fno-delete-dead-exceptions -std=gnu++17" } */

#include <algorithm>
#include <cstdlib>
#include <tuple>
#include <utility>

[[gnu::const]] int any2(int, int) noexcept;
[[gnu::const]] int may_throw(int);

struct point {
  int x, y;
  bool operator==(const point &other) const;
};
struct shape {
  virtual int blend(int a, int b) const;
};

bool point::operator==(const point &other) const { return std::tie(x, y) == std::tie(other.x, other.y); }
/* { dg-warning {\(\(pure, commutative, nilpotent\(true\)\)\)} "" { target gcc_12 } .-1 } */
int shape::blend(int a, int b) const { return a + b; }
int largest(int a, int b, int c) { return std::max(a, std::max(b, c)); }
/* { dg-warning {\(\(const, commutative, absorbing\(2147483647, 1, 2\), idempotent\(1\)\)\)} "" { target *-*-* } .-1 } */
int median(int a, int b, int c) { return std::max(std::min(a, b), std::min(std::max(a, b), c)); }
/* { dg-warning {\(\(const, commutative, idempotent\(1, 2\), idempotent\(1\)\)\)} "" { target *-*-* } .-1 } */
int spread(const point &p, const point &q) { return std::max(p.x, q.x) - std::min(p.x, q.x); }
/* { dg-warning {\(\(pure, commutative, nilpotent\(0\)\)\)} "" { target *-*-* } .-1 } */
int blocks(point p, point q) { return std::abs(p.x - q.x) + std::abs(p.y - q.y); }
/* { dg-warning {\(\(const, commutative, nilpotent\(0\)\)\)} "" { target *-*-* } .-1 } */
int edge(int a, int b) { if (b < a) std::swap(a, b); return any2(a, b); }
/* { dg-warning {\(\(const, commutative\)\)} "" { target *-*-* } .-1 } */
std::pair<int, int> ordered(int a, int b) { return a < b ? std::make_pair(a, b) : std::make_pair(b, a); }
/* { dg-warning {\(\(const, commutative\)\)} "" { target *-*-* } .-1 } */
const int &smaller(const int &a, const int &b) { return b < a ? b : a; }
/* { dg-warning {\(\(pure, idempotent, idempotent\(2\)\)\)} "" { target *-*-* } .-1 } */
#if __GNUC__ == 12 || __GNUC__ == 13 /* Others delete these calls, whatever the option says. */
int checks_both(int a, int b) { int x = may_throw(a), y = may_throw(b); return a + b; }
/* { dg-warning {\(\(const, commutative\)\)} "" { target { gcc_12 && { ! gcc_14 } } } .-1 } */
int checks_one(int a, int b) { int x = may_throw(a); return a + b; }
#endif
template <typename T> T larger(T a, T b) { return a < b ? b : a; }
template int larger(int, int);
