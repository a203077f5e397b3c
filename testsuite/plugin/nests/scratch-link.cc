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

// GCC splits this method, and no copy outside its comdat group may call the second part.
extern "C" int printf(const char *, ...);
struct base { virtual void other() {} };
struct cells { virtual long cell(int, int) = 0; };
#define SAY printf("%d %d", a, b);
struct noisy final : base, cells {
  long cell(int a, int b) override {
    const long value = first(a, b);
    if (__builtin_expect(a > 1000, 0)) { SAY SAY SAY SAY }
    return value;
  }
};
long in_comdat(noisy &from, int n) {
  long sum = 0;
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++)
      sum += from.cell(i, j);
  return sum + noisy().cell(1, 2);
}
