/* A clone keeps the laws that leave its lost parameters alone, at their new positions. */
/* { dg-do run } */
/* { dg-additional-options "-O3 -fdump-ipa-cgraph -fdump-tree-optimized" } */
#define LAW(...) __attribute__((noinline, __VA_ARGS__)) static int

__attribute__((noipa, const)) int ordered(int a, int b) { return a * 31 + b; }

/* Without a, positions 1 and 2 are b and c. */
LAW(const, commutative(1, 2)) loses(int a, int b, int c) { return ordered(a * b, c); }
/* { dg-final { scan-tree-dump {loses.constprop} optimized } } */
/* { dg-final { scan-ipa-dump-not {laws of loses\.} cgraph } } */

LAW(const, commutative(2, 3), absorbing(0, 2, 3)) shifts(int a, int b, int c) { return ordered(0, a * b * c); }
/* { dg-final { scan-ipa-dump {laws of shifts.constprop\S*: commutative, absorbing\(0\)\n} cgraph } } */

/* No generator fixes position 1, yet a subgroup does. */
LAW(const, commutative) shrinks(int a, int b, int c) { return ordered(a + b + c, a * b * c); }
/* { dg-final { scan-ipa-dump {laws of shrinks.constprop\S*: commutative\n} cgraph } } */

LAW(const, permutation(2, 3, 1)) rotates(int a, int b, int c) {
  return ordered(a * a * b + b * b * c + c * c * a, 0);
}
/* { dg-final { scan-ipa-dump-not {laws of rotates\.} cgraph } } */

LAW(pure, commutative(2, 3)) splits(const int *p, int b, int c) { return ordered(*p, b + c); }
/* { dg-final { scan-ipa-dump {laws of splits.isra\S*: commutative\(2, 3\)\n} cgraph { target gcc_12 } } } */

__attribute__((noipa)) int differences(int b, int c, const int *p) {
  return (loses(5, b, c) != loses(5, c, b)) + (rotates(5, b, c) != rotates(5, c, b)) +
         shifts(5, b, c) + shrinks(5, b, c) + splits(p, b, c) + *p;
}

int main(void) {
  int four = 4;
  return differences(2, 3, &four) != 2 + 30 + 340 + 129 + 4;
}
