/* The dump gives the formula of each body, the laws found, and the reason for each refusal. */
/* { dg-do compile } */
/* { dg-additional-options "-fplugin-arg-ccperm-infer -fdump-tree-all" } */

typedef unsigned u;
__attribute__((const)) u any(u);
u count;

u total(u a, u b) { return any(a + b); }
/* { dg-final { scan-tree-dump {the result is any\(sum\(a, b\)\)\n[^\n]*\nnew laws: commutative\n} "ccperm_infer1" } } */

__attribute__((commutative)) u declared(u c, u d) { return any(c * d); }
/* { dg-final { scan-tree-dump {product\(c, d\)\)\nproved 1 generators[^\n]*\nnew laws: none} "ccperm_infer1" } } */

u lopsided(const u *p, const u *q) { return any(p[0] & q[1]); }
/* { dg-final { scan-tree-dump-times {cannot swap parameters 1 and 2} 1 "ccperm_infer1" } } */
/* { dg-final { scan-tree-dump {after the swap it is any\(and\([^\n]*load\(offset\(p, 4\)\)} "ccperm_infer1" } } */

u counts(u a, u b) { count++; return a + b; }
/* { dg-final { scan-tree-dump-times {not inferring laws: the function is neither const nor pure} 1 "ccperm_infer1" } } */

__attribute__((const, weak)) u weak(u a, u b) { return a + b; }
/* { dg-final { scan-tree-dump-times {not inferring laws: another body may take the place} 1 "ccperm_infer1" } } */

u unrelated(const char *p) { return *p; }
/* { dg-final { scan-tree-dump-times {not inferring laws: no law fits the types} 1 "ccperm_infer1" } } */
