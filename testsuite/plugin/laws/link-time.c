/* Laws and purity outlive a definition that has neither, and calls fold across files. */
/* { dg-do run } */
/* { dg-additional-sources "support/link-time-definitions.c" } */
/* { dg-additional-options "-flto=2 -flto-partition=max" } */
__attribute__((const, commutative)) int counted(int, int);
int reversed(int, int), private_difference(int, int), count(void);

/* The other file has its own function of this name, with no law. */
__attribute__((const, commutative, noinline)) static int private(int a, int b) { return a * b; }

volatile int three = 3, four = 4;

int main(void) {
  int a = three, b = four;
  if (counted(a, b) * reversed(a, b) != 49 || count() != 1)
    return 1;
  return private(a, b) != 12 || private_difference(a, b) != -2;
}
