#include <ccperm.h>
#if !CCPERM_ENABLED
#error
#endif
CCPERM_CONST CCPERM_COMMUTATIVE CCPERM_IDEMPOTENT CCPERM_UNIT(1) CCPERM_ABSORBING(0) int a(int, int);
CCPERM_PURE CCPERM_COMMUTATIVE_IN(2, 3) CCPERM_IDEMPOTENT_IN(2, 3) int b(char *, int, int);
CCPERM_PERMUTATION(2, 3, 1) CCPERM_APPROXIMATE double c(double, double, double);
CCPERM_PERMUTATION("(1 2)(3 4)") CCPERM_NILPOTENT(7, 1, 2) int d(int, int, int, int);
CCPERM_LEFT_UNIT(1) int e(int, int);
CCPERM_RIGHT_UNIT(0) CCPERM_INVOLUTION_IN(1) int f(int, int);
CCPERM_INVOLUTION CCPERM_ATTRIBUTE(__const__) int g(int);
CCPERM_NO_CCPERM int exempt(int x) { return a(x, x); }
int claim(int x, int y) {
  CCPERM_PROVE(a(x, y) == a(y, x));
  return a(x, y) - a(y, x);
}
