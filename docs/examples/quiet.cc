// Each function uses one value twice, and none of them is a mistake.
#include <algorithm>
#include <assert.h>
#include <ccperm.h>
#include <errno.h>
#include <math.h>

CCPERM_CONST CCPERM_COMMUTATIVE CCPERM_IDEMPOTENT CCPERM_UNIT(0) unsigned gcd(unsigned, unsigned);

const int MARGIN = 0, DEBUG = 0;
#define NORMALISE(a) gcd(a, a)
struct Reader { int next(); };
struct Key { bool operator==(const Key &) const; };
void resize(int width, int height), use(int);

bool try_again() { return errno == EAGAIN || errno == EWOULDBLOCK; }
double no_margin(double x) { return fmax(x, x + MARGIN); }

template <int I, int J> bool ordered(const int *v) { return v[I] < v[J]; }
template bool ordered<1, 1>(const int *);

unsigned macro(unsigned a) { return NORMALISE(a); }

unsigned configured_away(unsigned a) {
  unsigned b = a; if (DEBUG) b++; return gcd(a, b);
}

unsigned tested(unsigned a, unsigned b) {
  if (a == b) return gcd(a, b);
  return 0;
}

bool is_missing(double x) { return x != x; }
bool is_bounded(double x) { return x - x == 0; }
bool doubled(Reader &in) { return in.next() == in.next(); }
void reflexive(const Key &key) { assert(key == key); }
void square(int side) { resize(side, side); }

void table(int n) {
  if (n == 1) use(8); else if (n == 2) use(16); else use(16);
}
