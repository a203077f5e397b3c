/* Under -flto the link weighs callees from other files. The laws are false, to show which calls run. */
/* { dg-do run } */
/* { dg-additional-options "-flto" } */
/* { dg-additional-sources "support/weights.c" } */
#define LAWS __attribute__((const, commutative)) unsigned
LAWS light(unsigned, unsigned);
LAWS light_apart(unsigned, unsigned);
LAWS heavy(unsigned, unsigned);
LAWS heavy_apart(unsigned, unsigned);

unsigned table[9][9];
volatile int size = 9;
#define IS_COPIED(callee)                                                                          \
  __attribute__((noipa)) static int copies_##callee(int n) {                                       \
    for (int i = 0; i < n; i++)                                                                    \
      for (int j = 0; j < n; j++)                                                                  \
        table[i][j] = callee(i, j);                                                                \
    return table[1][2] == table[2][1];                                                             \
  }
IS_COPIED(light) IS_COPIED(light_apart) IS_COPIED(heavy) IS_COPIED(heavy_apart)

int main(void) {
  return copies_light(size) || copies_light_apart(size) || !copies_heavy(size) || !copies_heavy_apart(size);
}
