/* The type of an access says what it may alias only on the paths where the access runs. */
/* { dg-do run } */
#define OPAQUE __attribute__((noipa))
typedef struct { unsigned first, second; } pair;
OPAQUE __attribute__((const, nilpotent)) unsigned differ(unsigned a, unsigned b) { return a != b; }
OPAQUE __attribute__((const, commutative)) unsigned sum(unsigned a, unsigned b) {
  return differ(a, b) ? a + b : 2 * a;
}
unsigned total;

OPAQUE unsigned copy_in_a_branch(void *raw, float *real, int is_pair) {
  unsigned before, after, again;
  __builtin_memcpy(&before, raw, sizeof before);
  *real = 2;
  __builtin_memcpy(&after, raw, sizeof after);
  if (is_pair) {
    pair copy = *(pair *)raw;
    __builtin_memcpy(&again, raw, sizeof again);
    total = again + copy.first;
  }
  return differ(before, after);
}

/* The read as `unsigned` runs only in the last iteration, so it says nothing of the one before. */
typedef unsigned __attribute__((may_alias)) any_word;
OPAQUE unsigned last_iteration(void *raw, float *real, unsigned *word, int n) {
  unsigned previous = 0;
  for (int i = 0;; i++) {
    const unsigned early = sum(1, *(any_word *)raw);
    if (i & 1)
      *word = early;
    else
      *real = 1;
    if (i < n)
      goto next;
    return sum(previous, 1) + (*(unsigned *)raw - early);
  next:
    previous = *(any_word *)raw;
  }
}

int main(void) {
  void *cell = __builtin_calloc(1, sizeof(pair));
  if (!copy_in_a_branch(cell, cell, 0))
    __builtin_abort();
  const union { float real; unsigned word; } one = {1};
  return last_iteration(cell, cell, cell, 1) != one.word + 1;
}
