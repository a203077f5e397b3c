// Laws on C++'s kinds of function.
// { dg-do compile }
// { dg-additional-options "-std=c++17 -Wall -Wextra -fdump-ipa-cgraph -fplugin-arg-ccperm-warn=no-false-law" }
enum class Mode { off, on = 3 };
constexpr int one = 1;

struct Point {
  int x;
  [[ccperm::commutative]] int distance(const Point &) const;
  // { dg-final { scan-ipa-dump {of Point::distance: commutative\n} cgraph } }
  [[ccperm::unit(one, 2, 3)]] int scale(int, int) const;
  // { dg-final { scan-ipa-dump {of Point::scale: unit\(1, 2, 3\)\n} cgraph } }
  static int blend(int, int);
  [[ccperm::commutative(2, 3)]] Point(int, int); // { dg-warning "a constructor or destructor has no laws" }
};
[[ccperm::commutative]] int Point::blend(int a, int b) { return a + b; }
// { dg-final { scan-ipa-dump {of Point::blend: commutative\n} cgraph } }
[[using ccperm: commutative, nilpotent(true)]] bool operator==(const Point &, const Point &);
// { dg-final { scan-ipa-dump {of operator==: commutative, nilpotent\(true\)\n} cgraph } }
[[ccperm::unit(Mode::on)]] Mode both(Mode, Mode);
// { dg-final { scan-ipa-dump {of both: unit\(3\)\n} cgraph } }
[[ccperm::unit(nullptr)]] Point *either(Point *, Point *);
// { dg-final { scan-ipa-dump {of either: unit\(0\)\n} cgraph } }
[[ccperm::idempotent]] auto deduced(long a, long b) { return a | b; }
// { dg-final { scan-ipa-dump {of deduced: idempotent\n} cgraph } }

template <class T> struct Limits { static constexpr T top = T(9); };
template <class T> [[ccperm::unit(T(0)), ccperm::absorbing(Limits<T>::top)]] T join(T a, T b) { return a + b; }
// { dg-final { scan-ipa-dump {of join<int>: unit\(0\), absorbing\(9\)\n} cgraph } }
// { dg-final { scan-ipa-dump {of join<double>: unit\(0.0\), absorbing\(9.0\)\n} cgraph } }
template <> inline char join(char a, char) { return a; }
// { dg-final { scan-ipa-dump-not {of join<char>} cgraph } }
template <int... Order> [[ccperm::permutation(Order...)]] int ordered(int, int, int) { return 0; }
// { dg-final { scan-ipa-dump {of ordered<2, 3, 1>: permutation\("\(1 2 3\)"\)\n} cgraph } }
template <class... T> [[ccperm::commutative]] int any_number(T...) { return 0; }
// { dg-final { scan-ipa-dump {of any_number<int, int, int>: commutative\n} cgraph } }

template <class T> [[ccperm::unit(T(1))]] T twice_declared(T, T);
template <class T> [[gnu::noinline, ccperm::commutative]] T twice_declared(T a, T b) { return a * b; }
// GCC 13 and 14 fail to instantiate such an attribute of the first declaration, even its own.
// { dg-final { scan-ipa-dump {of twice_declared<int>: commutative, unit\(1\)\n} cgraph { xfail { gcc_13 && { ! gcc_15 } } } } }

template <class T> struct Box {
  [[ccperm::commutative]] bool meets(const Box &) const { return true; }
  // { dg-final { scan-ipa-dump {of Box<int>::meets: commutative\n} cgraph } }
  // No error for Box<Number>, as long as nothing uses it.
  [[ccperm::unit(T(0), 2, 3)]] T add(T a, T) const { return a; }
};
template <> bool Box<char>::meets(const Box &) const { return false; }
// { dg-final { scan-ipa-dump-not {of Box<char>::meets} cgraph } }
constexpr const char *swap = "(1 2)";
[[ccperm::permutation(swap)]] int named_cycles(int, int, int);
// { dg-final { scan-ipa-dump {of named_cycles: commutative\(1, 2\)\n} cgraph } }
template <class T> struct Number { constexpr Number(int) {} };
Box<Number<int>> unused_members;

int use(Point p, int i) {
  auto lambda = [i](int a, int b) __attribute__((commutative, unit)) { return a + b + i; };
  // { dg-final { scan-ipa-dump {operator\(\): commutative\(2, 3\), unit\(0, 2, 3\)\n} cgraph } }
  auto generic = [](auto a) __attribute__((involution)) { return -a; };
  // { dg-final { scan-ipa-dump {operator\(\)<int>: involution\(2\)\n} cgraph } }
  return p.distance(p) + p.scale(i, i) + join(i, i) + join(1., 2.) + join('a', 'b') +
         ordered<2, 3, 1>(i, i, i) + any_number(i, i, i) + twice_declared(i, i) +
         Box<int>().meets({}) + lambda(i, i) + generic(i);
}
