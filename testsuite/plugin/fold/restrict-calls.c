/* A pure callee cannot read what is written through a `restrict` parameter that it is not given. */
/* { dg-additional-options "-fdump-tree-optimized" } */
__attribute__((pure, commutative)) int gone(const int *, const int *), kept(const int *, const int *);
const int *saved;

#define TWICE(callee, p, q) out[0] = callee(p, q), out[1] = callee(q, p)
void hidden(int *restrict out, const int *a, const int *b) { TWICE(gone, a, b); }
void plain(int *out, const int *a, const int *b) { TWICE(kept, a, b); }
void passed(int *restrict out, const int *a) { TWICE(kept, a, out + 1); }
void stored(int *restrict out, const int *a, const int *b) { saved = &out[2]; TWICE(kept, a, b); }
void as_integer(int *restrict out, const int *a, long n) { TWICE(kept, a, (int *)((long)out ^ n)); }

/* GCC may write `out` for `other` here, although the store is not based on `out`. */
int *global_pointer;
int compared(int *restrict out, const int *a, const int *b) {
  int *other = global_pointer;
  if (out != other)
    return 0;
  *other = kept(a, b);
  return kept(b, a);
}

/* { dg-final { scan-tree-dump-times "= gone \\(" 1 "optimized" } } */
/* { dg-final { scan-tree-dump-times "= kept \\(" 10 "optimized" } } */
