/* A call stays if it reads a volatile argument, or if inlining has yet to complete its arguments. */
/* { dg-additional-options "-fplugin-arg-ccperm-warn=none -fdump-tree-optimized" } */
typedef struct { int x, y; } point;
__attribute__((const, idempotent(2, 3))) int kept(point, int, int), gone(point, int, int);

int device(volatile point *p, int a) { return kept(*p, a, a); }
int memory(point *p, int a) { return gone(*p, a, a); }

__attribute__((const, commutative)) int variadic(int, int, ...);
static inline __attribute__((always_inline)) int forward(int a, int b, ...) {
  return variadic(a, b) - variadic(b, a, __builtin_va_arg_pack());
}
int more_arguments(int a, int b) { return forward(a, b, 3); }

/* { dg-final { scan-tree-dump "kept \\(" "optimized" } } */
/* { dg-final { scan-tree-dump-not "= gone \\(" "optimized" } } */
/* { dg-final { scan-tree-dump-times "= variadic \\(" 2 "optimized" } } */
