/* The details of the dump give each name its class. */
/* { dg-additional-options "-fdump-tree-all-details" } */
__attribute__((const, commutative)) int mix(int, int);

int both(int a, int b) {
  int first = mix(a, b), second = mix(b, a);
  return first * second;
}
/* { dg-final { scan-tree-dump {first_\d+ is in class (\d+)\n.*second_\d+ is in class \1\n} "ccperm1" } } */
/* { dg-final { scan-tree-dump {Available in first_\d+: second_\d+ = mix} "ccperm1" } } */
