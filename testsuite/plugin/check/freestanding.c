/* Without a C library, a failed check traps. */
/* { dg-additional-options "-fplugin-arg-ccperm-check -ffreestanding -fdump-tree-optimized" } */
__attribute__((const, commutative)) int blend(int, int);
int both(int a, int b) { return blend(a, b) * 3 + blend(b, a); }
/* { dg-final { scan-tree-dump-times "blend \\(" 2 "optimized" } } */
/* { dg-final { scan-tree-dump "__builtin_trap" "optimized" } } */
/* { dg-final { scan-assembler-not "printf|abort" } } */
