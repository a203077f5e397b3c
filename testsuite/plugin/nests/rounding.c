/* A condition or a value that is symmetric only until GCC fuses a product with its sum. */
/* { dg-do run { target x86 } } */
/* { dg-additional-options "-msse2 -mfpmath=sse" { target ia32 } } */
#define FUSING __attribute__((noipa, target("fma"))) static void
#define PAIRS for (int i = 0; i < N; i++) for (int j = 0; j < N; j++)
enum { N = 11 };

static volatile int calls;
__attribute__((noipa, const, commutative)) int sum(int i, int j) { return calls++, i + j; }
__attribute__((noipa, const, commutative)) double real_sum(double a, double b) { return calls++, a + b; }
static inline double square(double a) { return a * a; }

double x[N], reals[N][N], plain[N][N];
int table[N][N], stored[N][N];

FUSING in_circle(double r) { PAIRS if (x[i] * x[i] + x[j] * x[j] <= r) table[i][j] = sum(i, j), stored[i][j] = 1; }
FUSING through_calls(double r) { PAIRS if (square(x[i]) + square(x[j]) <= r) table[i][j] = sum(i, j), stored[i][j] = 1; }
FUSING no_product(double r) { PAIRS if (x[i] + x[j] <= r) table[i][j] = sum(i, j), stored[i][j] = 1; }
FUSING value(void) { PAIRS reals[i][j] = real_sum(i, j) / (x[i] * x[i] + x[j] * x[j] + 1); }
__attribute__((no_ccperm)) FUSING plain_value(void) { PAIRS plain[i][j] = real_sum(i, j) / (x[i] * x[i] + x[j] * x[j] + 1); }
FUSING fused_alike(double h) { PAIRS reals[i][j] = real_sum(1 + x[i] * h, 1 + x[j] * h); }

static int has_wrong_element(void fill(double)) {
  for (int k = 1; k <= 100; k++) {
    PAIRS table[i][j] = -1, stored[i][j] = 0;
    fill(k / 100.0);
    PAIRS if (stored[i][j] && table[i][j] != i + j) return 1;
  }
  return 0;
}

int main(void) {
  if (!__builtin_cpu_supports("fma"))
    return 0;
  for (int i = 0; i < N; i++)
    x[i] = i * 0.1;
  if (has_wrong_element(in_circle) || has_wrong_element(through_calls) || has_wrong_element(no_product))
    return 1;
  value(), plain_value();
  if (__builtin_memcmp(reals, plain, sizeof reals) != 0)
    return 2;
  const int before = calls;
  no_product(9), fused_alike(0.3);
  __asm__ volatile("" ::: "memory");
  return calls - before != 2 * 66;
}
