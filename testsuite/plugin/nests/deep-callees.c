/* Weighing stops at its budget. It would otherwise visit a billion statements. */
/* { dg-additional-options "-fno-inline -fdump-tree-all" } */
#define TEN(s) s s s s s s s s s s
#define LEVEL(name, step)                                                                          \
  static unsigned name(unsigned s, int n) {                                                        \
    for (int k = 0; k < n; k++) { TEN(TEN(s += step;)) }                                           \
    return s;                                                                                      \
  }
LEVEL(first, s * k) LEVEL(second, first(s, n)) LEVEL(third, second(s, n)) LEVEL(fourth, third(s, n))
__attribute__((const, commutative(1, 2))) static unsigned top(int a, int b, int n) { return fourth(a + b, n); }

unsigned table[64][64];
void fill(int n, int m) {
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++)
      table[i][j] = top(i, j, m);
}
/* { dg-final { scan-tree-dump "Versioning loop" "ccperm_nests3" } } */
