/* Past a budget the pass loses a fold and says so. */
/* { dg-additional-options "-fopt-info-missed -fdump-tree-optimized" } */
#include <setjmp.h>

__attribute__((pure, commutative)) int distant(const int *, const int *);
__attribute__((const, commutative)) int resumed(int, int);
#define TEN(x) x x x x x x x x x x

int many_stores(const int *p, const int *q, int i) { /* { dg-message "missed: ccperm: .*budget for stores" } */
  int own[1000];
  own[0] = distant(p, q);
  TEN(TEN(own[i++] = 1; own[i++] = 2;))
  return own[i / 2] + distant(q, p);
}

int second_return(jmp_buf place, int a, int b) { /* { dg-message "missed: ccperm: .*calls setjmp" } */
  int first = resumed(a, b);
  return setjmp(place) ? resumed(b, a) : first;
}
/* { dg-prune-output "missed: " } */
/* { dg-final { scan-tree-dump-times "= resumed \\(" 2 "optimized" } } */
