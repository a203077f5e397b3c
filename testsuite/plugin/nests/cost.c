/* The cost of these callees is known only at run time. Their laws are false, to show which calls run. */
/* { dg-do run } */
/* { dg-additional-options "-fdump-tree-all -fplugin-arg-ccperm-warn=no-false-law" } */
#include "support/nests.h"

#define LOPSIDED(name, parameters, a, b, length)                                                   \
  PURE_LAW(commutative(1, 2)) static inline word name parameters {                                 \
    word sum = 0;                                                                                  \
    for (int k = 0; k < length; k++)                                                               \
      sum += a[k] * 3 + b[k];                                                                      \
    return sum;                                                                                    \
  }
typedef struct { const word *first; int length; } row;
int dimension;

LOPSIDED(by_argument, (const word *a, const word *b, int length), a, b, length)
LOPSIDED(by_global, (const word *a, const word *b), a, b, dimension)
LOPSIDED(by_field, (const row *a, const row *b), a->first, b->first, a->length)

static const row *rows;
__attribute__((noipa, pure)) static const row *row_at(int i) { return rows + i; }

#define FILL(name, value)                                                                          \
  __attribute__((noipa)) static void name(word *restrict out, const row *in, int n, int length) {  \
    EACH(i) EACH(j) out[i * n + j] = value;                                                        \
  }
FILL(argument, by_argument(in[i].first, in[j].first, length))
FILL(global, by_global(in[i].first, in[j].first))
FILL(field, by_field(in + i, in + j))
FILL(field_of_result, by_field(row_at(i), row_at(j)))

static int is_copied(void fill(word *, const row *, int, int), int length) {
  static const word cells[2000] = {1};
  const row in[] = {{cells, length}, {cells + 1, length}};
  word out[4];
  dimension = length, rows = in;
  fill(out, in, 2, length);
  return out[1] == out[2];
}

int main(void) {
  return is_copied(argument, 3) || !is_copied(argument, 1500) || is_copied(global, 3) ||
         !is_copied(global, 1500) || is_copied(field, 3) || !is_copied(field, 1500) ||
         !is_copied(field_of_result, 1500);
}
/* { dg-final { scan-tree-dump-times "Versioning loop \[1-9\]" 4 "ccperm_nests3" } } */
