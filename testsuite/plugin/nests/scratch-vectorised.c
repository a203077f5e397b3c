/* An inner loop that GCC vectorises is still vectorised behind a lookup. */
/* { dg-do compile { target x86_64-*-* aarch64*-*-* } } */
/* { dg-additional-options "-O3 -fopenmp -fplugin-arg-ccperm-scratch -fdump-tree-vect-details -fdump-tree-optimized" } */
/* { dg-additional-options "-msse2 -mfpmath=sse" { target ia32 } } */
typedef struct {
  int count, length, *letters;
  double *weights;
} alignment;

void count_neighbours(alignment *all, const double *cutoff) {
#pragma omp parallel for
  for (int s = 0; s < all->count; s++)
    for (int t = 0; t < all->count; t++)
      if (s != t) {
        int same = 0;
        for (int k = 0; k < all->length; k++)
          same += all->letters[k + s * all->length] == all->letters[k + t * all->length];
        if (same >= (1 - *cutoff) * all->length)
          all->weights[s] += 1;
      }
}
/* { dg-final { scan-tree-dump "calloc" "optimized" } } */
/* There are three versions: with lookups, after the nest has given up, and the original.
   GCC 16 makes a fourth. */
/* { dg-final { scan-tree-dump {vectorized [34] loops} "vect" } } */
