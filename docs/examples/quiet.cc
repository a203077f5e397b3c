// Each function gives one value twice, and none is a slip.
#include <algorithm>
#include <ccperm.h>
#include <math.h>

CCPERM_CONST CCPERM_COMMUTATIVE CCPERM_IDEMPOTENT CCPERM_UNIT(0) unsigned gcd(unsigned, unsigned);

enum { WIDTH = 8, HEIGHT = 8, MARGIN = 0, DEBUG = 0 };
#define NORMALISE(a) gcd(a, a)

unsigned constants() { return gcd(WIDTH, HEIGHT); }
double no_margin(double x) { return fmax(x, x + MARGIN); }

template <int I, int J> int larger(const int *v) { return std::max(v[I], v[J]); }
template int larger<1, 1>(const int *);

unsigned macro(unsigned a) { return NORMALISE(a); }

unsigned configured_away(unsigned a) {
  unsigned b = a; if (DEBUG) b++; return gcd(a, b);
}

unsigned tested(unsigned a, unsigned b) {
  if (a == b) return gcd(a, b);
  return 0;
}

bool lawless(int x) { return x == x; }
