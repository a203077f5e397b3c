/* A fused multiply-add that rounds a mirror image differently is no false law. */
/* { dg-do run { target x86 } } */
/* { dg-additional-options "-fplugin-arg-ccperm-check" } */
__attribute__((const, noipa, commutative)) double plus(double a, double b) { return a + b; }

double square[9][9], x[9];

__attribute__((noipa, target("fma"))) void fill(void) {
  for (int i = 0; i < 9; i++)
    for (int j = 0; j < 9; j++)
      square[i][j] = (x[i] * x[i] + x[j] * x[j]) / plus(x[i], x[j]);
}

int main(void) {
  for (int i = 0; i < 9; i++)
    x[i] = 1.0 / (i + 3);
  if (__builtin_cpu_supports("fma"))
    fill();
  return 0;
}
