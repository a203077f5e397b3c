/* { dg-do compile } */
__attribute__((stable(1))) int a(int *); /* { dg-error "takes no arguments" } */
__attribute__((comparator)) int b(int); /* { dg-error "needs two parameters" } */
__attribute__((comparator)) void c(int, int); /* { dg-error "returns no value" } */
__attribute__((sorts_by)) void d(int (*)(int, int)); /* { dg-error "as in sorts_by.1." } */
__attribute__((sorts_by(2))) void e(int (*)(int, int)); /* { dg-error "no position 2" } */
__attribute__((sorts_by(1))) void f(void *, int (*)(int, int)); /* { dg-error "cannot be called" } */
