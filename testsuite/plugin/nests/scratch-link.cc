// Two units in one nest may both throw, and an undefined virtual function is not named.
// { dg-additional-options "-g -fplugin-arg-ccperm-scratch -fdump-tree-optimized" }
__attribute__((const, commutative)) int first(int, int), second(int, int);
__attribute__((const)) int finish(int);

long two_units(int n) {
  long low = 0, high = 0;
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++) {
      low += first(i, j);
      if (low == 99)
        high--;
      const int value = second(i, j);
      high ^= value;
      low += finish(value);
    }
  return low - high;
}
// { dg-final { scan-tree-dump "calloc" "optimized" } }

struct metric {
  virtual int between(int a, int b) const { return a - b; }
};
struct never_made : metric {
  __attribute__((const, commutative(2, 3))) int between(int, int) const override;
};

long by_metric(const metric &m, int n) {
  long sum = 0;
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++)
      sum += m.between(i, j);
  return sum;
}
// { dg-final { scan-assembler-not "never_made" } }
