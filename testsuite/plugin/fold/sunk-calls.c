/* PRE copies the first call onto a path that only sometimes needs it, and GCC then sinks the copy.
   To take a value from that copy would keep it in place, so that some runs made three calls. */
/* GCC 11 leaves the copy in place by itself. */
/* { dg-do run { target gcc_12 } } */
/* { dg-additional-options "-O3" } */
typedef unsigned word;

static int calls;
word pairs[4];

__attribute__((noipa)) word counted(word a, word b, word c, word d) {
  calls++;
  return a * b + 3 * c * d;
}
__attribute__((const, permutation("(1 2)", "(3 4)"))) word two_pairs(word, word, word, word)
    __asm__("counted");

static inline word stir(word a, word b) {
  word product = (a + 0x7F4A7C15U) * 0x9E3779B1U;
  return ((product ^ product >> 15) + b) * 0x85EBCA6BU;
}

static word divisor(word a, word b) {
  return a == b || !b ? a : !a ? b : a == 1 || b == 1 ? 1 : stir(stir(a, b), 0) + stir(stir(b, a), 0);
}

__attribute__((noipa)) word subject(word a, word b, word c, word d, word x) {
  pairs[1] = divisor(d, divisor(divisor(x, b), c));
  word first = two_pairs(a, divisor(divisor(x, b), c), x, d);
  return first * 0x9E3779B1U + two_pairs(a, divisor(c, divisor(x, b)), d, x);
}

int main(void) {
  for (word input = 0; input < 256; input++) {
    calls = 0;
    subject(7, input & 3, input >> 2 & 3, input >> 4 & 3, input >> 6);
    if (calls > 2)
      __builtin_abort();
  }
}
