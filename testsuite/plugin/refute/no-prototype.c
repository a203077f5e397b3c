/* Old C may call qsort with no prototype.
   { dg-additional-options "-std=gnu89 -fplugin-arg-ccperm-warn=none,comparator" } */

static int greater(a, b) int *a, *b; { return *a > *b; } /* { dg-warning "not antisymmetric" } */
static int order(a, b) int *a, *b; { return (*a > *b) - (*a < *b); }

void sort(v) int *v; {
  qsort(v, 2, sizeof *v, greater);
  qsort(v, 2, sizeof *v, order);
}
