// The call at the cutoff is a copy, and an exception from it must still end the program.
// { dg-do run }
// { dg-additional-options "-fplugin-arg-ccperm-scratch -fdump-tree-optimized" }
#include <cstdlib>
#include <exception>

__attribute__((const, noipa)) static int decay(int r) { return r == 6 ? throw 1 : r; }

__attribute__((noipa)) static int total(int n) noexcept {
  int sum = 0;
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++)
      sum += decay(i + j < 6 ? i + j : 6);
  return sum;
}

int main() {
  std::set_terminate([] { std::_Exit(0); });
  try {
    int (*volatile unknown)(int) = total;
    unknown(9);
  } catch (int) {
  }
  return 1;
}
// { dg-final { scan-tree-dump "is_known" "optimized" } }
