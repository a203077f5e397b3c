#include <ccperm.h>

/* Not commutative: it rounds toward its first argument. */
__attribute__((const, noinline)) CCPERM_COMMUTATIVE int midpoint(int a, int b) {
  return a + (b - a) / 2;
}

int main(int argc, char **argv) {
  (void)argv;
  int forward = midpoint(argc, 4);
  int backward = midpoint(4, argc);
  return forward + backward == 5 ? 0 : 1;
}
