/* A warning has notes at the earlier value and at the law. */
__attribute__((const, commutative)) int blend(int, int); /* { dg-note {'blend\(b, same\)' equals 'blend\(a, b\)' by 'commutative' of 'blend'} } */
__attribute__((const, nilpotent(1))) int alike(int, int); /* { dg-note {'alike' is 'nilpotent\(1\)', so the result is always '1'} } */
__attribute__((const, commutative)) int touch(int, int); /* { dg-note "by 'commutative' of 'touch'" } */

int twice(int a, int b) {
  int first = blend(a, b); /* { dg-note {15: 'first' is 'blend\(a, b\)'} } */
  int same = a; /* { dg-note "'same' is 'a'" } */
  return alike(first, blend(b, same)); /* { dg-warning "same-argument" } */
}

int again(int a, int b) {
  if (touch(a, b) > 2) /* { dg-note {7: 'touch\(a, b\) > 2' is tested here} } */
    return 1;
  if (touch(b, a) > 2) /* { dg-warning "duplicate-condition" } */
    return 5;
  return 0;
}
