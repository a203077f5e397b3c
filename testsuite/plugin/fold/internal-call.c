/* One of GCC's internal calls, with no result, beside a fold. */
/* { dg-additional-options "-fdump-tree-optimized" } */
#include <stdarg.h>

__attribute__((const, commutative)) int blend(int, int);

int skip_one(int a, int b, va_list list) {
  (void)va_arg(list, int);
  return blend(a, b) * 3 + blend(b, a);
}
/* { dg-final { scan-tree-dump-times "= blend \\(" 1 "optimized" } } */
