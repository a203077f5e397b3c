/* Under -fipa-pta each parameter has its own points-to set, so two are not interchangeable. */
/* { dg-additional-options "-fipa-pta -fdump-tree-optimized" } */
__attribute__((const, idempotent)) long kept(long, long);
long choose(long a, long b) { return a == b ? kept(a, b) : 0; }
/* { dg-final { scan-tree-dump {= kept \(} "optimized" } } */
