/* A range that an assumption gave to a call's result does not hold at a new use of the result. */
/* { dg-do run } */
#define OPAQUE __attribute__((noipa))
OPAQUE __attribute__((const, commutative)) unsigned product(unsigned a, unsigned b) { return a * b; }
unsigned last;
OPAQUE void record(unsigned value) { last = value; }

OPAQUE void classify(unsigned a, unsigned b, int try_small, int is_small) {
  if (try_small) {
    unsigned area = product(a, b);
    if (__builtin_expect(is_small, 1)) {
      if (area >= 64)
        __builtin_unreachable();
      return record(area);
    }
  }
  record(0);
  if (product(b, a) >= 64)
    record(64);
}

int main(void) {
  classify(9, 9, 1, 0);
  return last != 64;
}
