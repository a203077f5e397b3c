/* The nest must not make the loads of a body that the link replaces. */
/* { dg-do run } */
/* { dg-additional-sources "support/weights.c" } */
typedef struct { const int *cells; int length; } row;

__attribute__((weak, pure, commutative)) int product(const row *a, const row *b) {
  const int length = a->length;
  int sum = 0;
  for (int k = 0; k < length; k++)
    sum += a->cells[k] * b->cells[k];
  return sum;
}

__attribute__((noipa)) static void fill(int *restrict out, const row **rows, int n) {
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++)
      out[i * n + j] = product(rows[i], rows[j]);
}

int main(void) {
  const row *none[2] = {0};
  int out[4];
  fill(out, none, 2);
  return out[2] != 7;
}
