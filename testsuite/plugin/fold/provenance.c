/* Pointers that compare equal may point into different objects. Only null is one value. */
/* { dg-additional-options "-fdump-tree-optimized" } */
__attribute__((const, idempotent)) int *kept(int *, int *);
__attribute__((const, unit(0))) int *gone(int *, int *);
int *equal(int *p, int *q) { return p == q ? kept(p, q) : 0; }
int *null(int *p, int *q) { return q ? 0 : gone(p, q); }
/* { dg-final { scan-tree-dump "= kept \\(" "optimized" } } */
/* { dg-final { scan-tree-dump-not "= gone \\(" "optimized" } } */
