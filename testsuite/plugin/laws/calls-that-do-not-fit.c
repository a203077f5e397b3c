/* A call through another type has no law. */
/* { dg-do compile } */
/* { dg-additional-options "-w -fdump-tree-optimized" } */
__attribute__((const, commutative)) int cast(int, int);
__attribute__((const, commutative)) int direct(int, int);
__attribute__((const, commutative)) char promoted(char, char);
__attribute__((const, commutative)) int variadic(int, int, ...);
typedef int wider(long long, long long) __attribute__((const));

int through_a_cast(long long a, long long b) { return ((wider *)cast)(a, b) * ((wider *)cast)(b, a); }
/* { dg-final { scan-tree-dump-times {= cast \(} 2 optimized } } */
int as_declared(int a, int b) { return direct(a, b) * direct(b, a); }
/* { dg-final { scan-tree-dump-times {= direct \(} 1 optimized } } */
int narrow(char a, char b) { return promoted(a, b) * promoted(b, a); }
/* { dg-final { scan-tree-dump-times {= promoted \(} 1 optimized } } */
int more(int a, int b) { return variadic(a, b, 1) * variadic(b, a, 1) * variadic(b, a, 2); }
/* { dg-final { scan-tree-dump-times {= variadic \(} 2 optimized } } */
