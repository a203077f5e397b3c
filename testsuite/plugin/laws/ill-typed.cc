// { dg-do compile }
// { dg-additional-options "-std=c++17" }
struct Big {
  [[ccperm::commutative]] int add(int, int); // { dg-error "'this' is position 1" }
  [[ccperm::commutative]] static int count; // { dg-error "applies only to functions" }
};
[[ccperm::idempotent]] Big larger(const Big &, const Big &); // { dg-error "a reference is an address" }
[[ccperm::unit]] const int &either(const int &, const int &); // { dg-error "a reference is an address" }
[[ccperm::idempotent]] auto deduced(long a, long b) { return a < b; } // { dg-error "result has type 'bool'" }
[[ccperm::unit(&Big::add)]] int member_pointer(int, int); // { dg-error "not a constant" }

template <class T, class U> [[ccperm::commutative]] int mixed(T, U) { return 0; } // { dg-error "'int' but parameter 2 has type 'double'" }
template <int N> [[ccperm::unit(N)]] char narrow(char, char) { return 0; } // { dg-error "300 is not a value" }
template <class T> [[ccperm::commutative]] T variable; // { dg-error "applies only to functions" }
int use() { return mixed(1, 1) + mixed(1, 1.0) + narrow<3>(1, 1) + narrow<300>(1, 1); }
