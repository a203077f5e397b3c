// An inferred law proves claims, but gives a warning only where it shows a comparison function.
// { dg-additional-options "-std=c++17 -fplugin-arg-ccperm-infer" }
#include <ccperm.h>

template <class T> T padded_maximum(T a, T b) {
  if constexpr (sizeof(T) > 4)
    b += 1;
  return a > b ? a : b;
}
static int order(int a, int b) { return (a > b) - (a < b); }
static unsigned sum(unsigned a, unsigned b) { return a + b; }
CCPERM_COMMUTATIVE static unsigned gap(unsigned a, unsigned b) { return a > b ? a - b : b - a; }

int one_instance(int x) { return padded_maximum(x, x); }
bool ties(int x) { return order(x, x) == 0; } // { dg-warning "'order' is given 'x' twice" }
bool commutes(unsigned a, unsigned b) { return sum(a, b) == sum(b, a); }
unsigned beside_a_stated_law(unsigned a) { return gap(a, a); }
bool by_the_stated_law(unsigned a, unsigned b) { return gap(a, b) < gap(b, a); } // { dg-warning "always false" }
// { dg-message "by 'commutative' of 'gap'" "" { target *-*-* } 12 }

void the_laws_are_there(int x, unsigned a, unsigned b) {
  CCPERM_PROVE(padded_maximum(x, x) == x && order(x, x) == 0);
  CCPERM_PROVE(sum(a, b) == sum(b, a) && gap(a, a) == 0);
}
