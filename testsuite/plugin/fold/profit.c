/* A fold is left out, or waits, where it would make the program slower. */
/* { dg-additional-options "-O3 -fno-math-errno -fdump-tree-all" } */
__attribute__((const, commutative)) int sunk(int, int), shared(int, int);
void use(int);

void both_rare(int a, int b, int first, int second) {
  int x = sunk(a, b);
  if (first)
    use(x);
  if (second)
    use(sunk(b, a));
}
/* { dg-final { scan-tree-dump {the earlier call could not sink: \S+ = sunk} "ccperm1" } } */
/* { dg-final { scan-tree-dump-not {Available in[^\n]* = sunk} "ccperm1" } } */
/* { dg-final { scan-tree-dump-not {Available in[^\n]* = sunk} "ccperm3" } } */

void through_a_field(int a, int b, int first, int second) {
  struct { int value, other; } local = {sunk(a, b), 0};
  if (first)
    use(local.value);
  if (second)
    use(sunk(b, a));
}

void one_always(int a, int b, int first) {
  int x = shared(a, b);
  if (first)
    use(x);
  use(shared(b, a));
}
/* { dg-final { scan-tree-dump-times {= shared \(} 1 "optimized" } } */

#define SYMMETRIC __attribute__((const, commutative)) static inline float
SYMMETRIC cheap(float x, float y) { return x * y; }
SYMMETRIC short_loop(float x, float y) {
  float sum = 0;
  for (int k = 1; k < 4; k++)
    sum += k * (x + y);
  return sum;
}
__attribute__((const)) float opaque(float);
SYMMETRIC costly(float x, float y) { return opaque(x + y); }

float in[256], out[256];
#define STENCIL(callee)                                                                            \
  void stencil_of_##callee(int n) {                                                                \
    out[0] = callee(in[0], in[1]);                                                                 \
    for (int i = 1; i < n; i++)                                                                    \
      out[i] = callee(in[i], in[i - 1]) + callee(in[i], in[i + 1]);                                \
  }
STENCIL(cheap)
STENCIL(short_loop)
STENCIL(costly)
/* { dg-final { scan-tree-dump {prevent vectorisation: \S+ = cheap} "ccperm1" } } */
/* { dg-final { scan-tree-dump {prevent vectorisation: \S+ = short_loop} "ccperm1" } } */
/* { dg-final { scan-tree-dump {Available on the edges[^\n]* = costly} "ccperm1" } } */

/* A built-in function may be one vector instruction, so it is not guarded before the vectoriser. */
void fused(int n, float c) {
  for (int i = 1; i < n; i++)
    out[i] = __builtin_fmaf(in[i - 1], in[i], c) * __builtin_fmaf(in[i + 1], in[i], c);
}
/* { dg-final { scan-tree-dump-not {Available[^\n]*fmaf} "ccperm4" } } */
