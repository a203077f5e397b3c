/* Prints the three DNA sequences that are closest to all the others. It has one bug on purpose. */
#include "distance.h"

#include <stdio.h>
#include <stdlib.h>

enum { COUNT = 400 };

struct score { int total, id; };

static int by_total(const void *first, const void *second) {
  const struct score *a = first, *b = second;
  if (a->total < b->total) return -1;
  if (b->total > a->total) return 1;
  return a->id < b->id ? -1 : a->id > b->id;
}

void fill_table(int *restrict table, char **sequences, int n) {
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++)
      table[i * n + j] = edit_distance(sequences[i], sequences[j]);
}

/* The same numbers on every system, unlike those of rand. */
static unsigned random_below(unsigned limit) {
  static unsigned state = 1;
  state = state * 1664525 + 1013904223;
  return (state >> 16) % limit;
}

int main(void) {
  static char text[COUNT][MAX_LENGTH + 1], *sequences[COUNT];
  static int table[COUNT * COUNT];
  static struct score scores[COUNT];

  for (int i = 0; i < COUNT; i++) {
    sequences[i] = text[i];
    for (int k = MAX_LENGTH - 1 - random_below(20); k >= 0; k--)
      text[i][k] = "ACGT"[random_below(4)];
  }
  fill_table(table, sequences, COUNT);
  for (int i = 0; i < COUNT; i++) {
    scores[i].id = i;
    for (int j = 0; j < COUNT; j++)
      scores[i].total += table[i * COUNT + j];
  }
  qsort(scores, COUNT, sizeof *scores, by_total);
  for (int i = 0; i < 3; i++)
    printf("sequence %d: total distance %d\n", scores[i].id, scores[i].total);
  return 0;
}
