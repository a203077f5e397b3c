#include <ccperm.h>

CCPERM_CONST CCPERM_COMMUTATIVE int distance(int, int);

int detour(const int *stops, int from, int home) {
  int out = distance(from, stops[1]);
  if (home == from)
    return out + distance(stops[1], home);
  return out;
}
