/* The lengths of a callee's loops are read before each call, and not guessed. */
/* { dg-do run } */
/* { dg-additional-options "-fplugin-arg-ccperm-scratch -Wl,--wrap=calloc" } */
#include <stdlib.h>

static int allocations;
void *__real_calloc(size_t, size_t);
void *__wrap_calloc(size_t count, size_t size) { return allocations++, __real_calloc(count, size); }

typedef struct { int size, members[40]; } cluster;
static double gaps[40][40];

__attribute__((noinline, pure, commutative)) static double nearest(const cluster *a, const cluster *b) {
  const int rows = a->size, columns = b->size;
  double least = 9;
  for (int i = 0; i < rows; i++)
    for (int j = 0; j < columns; j++) {
      const double gap = gaps[a->members[i]][b->members[j]] / (1 + gaps[b->members[j]][a->members[i]]);
      least = gap < least ? gap : least;
    }
  return least;
}

__attribute__((noipa)) static double total(const cluster *all, int n) {
  double sum = 0;
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++)
      sum += nearest(all + i, all + j);
  return sum;
}

__attribute__((noipa)) static int allocates(int n, int size) {
  static cluster all[20];
  for (int i = 0; i < n; i++)
    all[i].size = size;
  *(volatile int *)&allocations = 0;
  gaps[39][39] = total(all, n);
  return *(volatile int *)&allocations > 0;
}

int main(void) { return allocates(20, 1) || allocates(2, 40) || !allocates(20, 40); }
