/* Laws that make distinct values equal, and near misses that real functions have. */
/* { dg-do compile } */
#define LAW(...) __attribute__((__VA_ARGS__))

LAW(idempotent, nilpotent) int a(int, int); /* { dg-error "a\\(x, x\\) is x by 'idempotent', and 0 by 'nilpotent'" } */
LAW(nilpotent(0), unit(1)) int b(int, int); /* { dg-error "b\\(1, 1\\) is 0 by 'nilpotent', and 1 by" } */
LAW(nilpotent(0), nilpotent(1)) int c(int, int); /* { dg-error "distinct values equal" } */
LAW(unit(0.0), unit(-0.0)) double d(double, double); /* { dg-error "distinct values equal" } */
LAW(unit(1), absorbing(1)) int e(int, int); /* { dg-error "distinct values equal" } */
LAW(commutative, unit(0, 1, 2)) int f(int, int, int); /* { dg-error "with the arguments permuted" } */
LAW(commutative, idempotent(1, 2)) int g(int, int, int, int); /* { dg-error "with the arguments permuted" } */
LAW(involution(1), absorbing(0)) int h(int, int); /* { dg-error "with 'involution'" } */

LAW(unit(0)) int later(int, int);
LAW(unit(1)) int later(int, int); /* { dg-error "distinct values equal" } */
LAW(idempotent) int defined(int, int);
LAW(nilpotent) int defined(int x, int y) { return x ^ y; } /* { dg-error "distinct values equal" } */

LAW(commutative, idempotent(1, 2)) int median(int, int, int);
LAW(commutative, nilpotent(0, 1, 2), absorbing(0, 1, 2)) int product_of_gaps(int, int, int);
LAW(commutative, nilpotent, unit, involution(1)) int exclusive_or(int, int);
LAW(commutative, idempotent, idempotent(1), unit(-1), absorbing(0)) unsigned both(unsigned, unsigned);
LAW(left_unit(0), left_unit(1)) int second(int, int);
LAW(unit(0), unit(0L), unit(0.0)) double one_unit(double, double);
