/* Past its budget for stores, a nest is left alone, and that is said. */
/* { dg-additional-options "-fopt-info-loop-optimized-missed -fno-tree-loop-optimize" } */
__attribute__((const, commutative)) int mix(int, int);
int other[16][9][9], table[9][9];
#define FOUR(k) other[k][i][j] = other[k + 1][i][j] = other[k + 2][i][j] = other[k + 3][i][j] = k

void fill(void) {
  for (int i = 0; i < 9; i++)
    for (int j = 0; j < 9; j++) {
      FOUR(0), FOUR(4), FOUR(8), FOUR(12);
      table[i][j] = mix(i, j); /* { dg-missed "past the budget for stores in one loop" } */
    }
}

/* This one is not symmetric, so the budget hides nothing. */
void fill_half(void) {
  for (int i = 0; i < 9; i++)
    for (int j = 0; j < 9; j++) {
      FOUR(0), FOUR(4), FOUR(8), FOUR(12);
      table[i][j] = mix(i, 2 * j);
    }
}
