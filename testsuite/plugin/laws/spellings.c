/* What each way of writing a law comes to. */
/* { dg-do compile } */
/* { dg-additional-options "-std=gnu2x -Wall -Wextra -fdump-ipa-cgraph" } */
#define LAW(...) __attribute__((__VA_ARGS__))
enum colour { RED, GREEN = 7 };
struct point { int x, y; };
struct opaque;
typedef int ints __attribute__((vector_size(16)));

LAW(__commutative__, __unit__) int underscores(int, int);
/* { dg-final { scan-ipa-dump {of underscores: commutative, unit\(0\)\n} cgraph } } */
[[ccperm::permutation(2, 3, 1), __ccperm__::__approximate__]] double scoped(double, double, double);
/* { dg-final { scan-ipa-dump {of scoped: permutation\("\(1 2 3\)"\), approximate\n} cgraph } } */
LAW(permutation("(1,2)", " (1 3) (2 4)")) int eightfold(int, int, int, int);
/* { dg-final { scan-ipa-dump {of eightfold: commutative\(1, 2\), commutative\(3, 4\), permutation\("\(1 3\)\(2 4\)"\)\n} cgraph } } */
LAW(permutation(1, 2), approximate) int no_law(int, int);
/* { dg-final { scan-ipa-dump-not {of no_law} cgraph } } */
int *LAW(commutative(3, 1)) in_the_declarator(int, double, const int);
/* { dg-final { scan-ipa-dump {of in_the_declarator: commutative\(1, 3\)\n} cgraph } } */

LAW(commutative) int added_up(int, int);
int added_up(int, int);
LAW(absorbing(1)) int added_up(int, int);
/* { dg-final { scan-ipa-dump {of added_up: commutative, absorbing\(1\)\n} cgraph } } */
LAW(copy(added_up)) int copied(int, int);
/* { dg-final { scan-ipa-dump {of copied: commutative, absorbing\(1\)\n} cgraph } } */

LAW(right_unit(0)) unsigned long shift(unsigned long, int);
/* { dg-final { scan-ipa-dump {of shift: right_unit\(0\)\n} cgraph } } */
LAW(unit(1, 2, 3), idempotent(2)) int modular(void *, int, int);
/* { dg-final { scan-ipa-dump {of modular: unit\(1, 2, 3\), idempotent\(2\)\n} cgraph } } */
LAW(commutative) void variadic(int, int, ...);
/* { dg-final { scan-ipa-dump {of variadic: commutative\n} cgraph } } */
LAW(commutative, idempotent) struct point aggregate(struct point, const struct point);
/* { dg-final { scan-ipa-dump {of aggregate: commutative, idempotent\n} cgraph } } */
LAW(commutative) int incomplete(struct opaque, struct opaque);
/* { dg-final { scan-ipa-dump {of incomplete: commutative\n} cgraph } } */
LAW(involution) char *qualifiers(const char *restrict);
/* { dg-final { scan-ipa-dump {of qualifiers: involution\n} cgraph } } */

LAW(unit(GREEN)) enum colour enumerated(enum colour, enum colour);
/* { dg-final { scan-ipa-dump {of enumerated: unit\(7\)\n} cgraph } } */
LAW(unit(-1)) unsigned char all_ones(unsigned char, unsigned char);
/* { dg-final { scan-ipa-dump {of all_ones: unit\(255\)\n} cgraph } } */
LAW(unit(1), absorbing(0)) _Bool boolean(_Bool, _Bool);
/* { dg-final { scan-ipa-dump {of boolean: unit\(1\), absorbing\(0\)\n} cgraph } } */
LAW(unit(-0.0), absorbing(__builtin_nan(""))) float sum(float, float);
/* { dg-final { scan-ipa-dump {of sum: unit\(-0.0\), absorbing\(__builtin_nan\(""\)\)\n} cgraph } } */
LAW(nilpotent(0.1)) float rounded(int, int);
/* { dg-final { scan-ipa-dump {of rounded: nilpotent\(1.0e-1\)\n} cgraph } } */
LAW(unit(1), absorbing(2 + 3.0i)) _Complex double parts(_Complex double, _Complex double);
/* { dg-final { scan-ipa-dump {of parts: unit\(1.0\), absorbing\(2.0 \+ 3.0i\)\n} cgraph } } */
LAW(unit(1), absorbing((ints){1, 2, 3, 4})) ints lanes(ints, ints);
/* { dg-final { scan-ipa-dump {of lanes: unit\(1\), absorbing\(. 1, 2, 3, 4 .\)\n} cgraph } } */
LAW(unit((void *)0), absorbing((void *)8)) char *address(char *, void *);
/* { dg-final { scan-ipa-dump {of address: unit\(0\), absorbing\(\(void \*\)8\)\n} cgraph } } */

_Static_assert(__builtin_has_attribute(added_up, commutative), "");
#if !__has_attribute(permutation) || !__has_c_attribute(ccperm::no_ccperm)
#error
#endif
