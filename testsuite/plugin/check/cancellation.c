/* Reassociation may leave a residue where a sum cancels, and that is no false law. */
/* { dg-do run } */
/* { dg-additional-options "-fplugin-arg-ccperm-check -ffast-math" } */
__attribute__((noipa, const, commutative)) double share(double a, double b) { return 1 / (a * b); }
double weights[20], table[20][20];

__attribute__((noipa)) void fill(double mean) {
  for (int i = 0; i < 20; i++)
    for (int j = 0; j < 20; j++)
      table[i][j] = weights[i] * weights[j] * mean * share(weights[i], weights[j]) - mean;
}

int main(void) {
  for (int i = 0; i < 20; i++)
    weights[i] = 0.1 * (i + 3);
  fill(1.3);
  return 0;
}
