/* The edit distance between every two of 500 reads of DNA. */
#include "common.h"

#include <string.h>

enum { READS = 500, LONGEST = 48 };

static int least(int a, int b) {
  return a < b ? a : b;
}

CCPERM_PURE CCPERM_COMMUTATIVE static int edit_distance(const char *a, const char *b) {
  int row[LONGEST + 1];
  const int length = (int)strlen(b);
  for (int j = 0; j <= length; j++)
    row[j] = j;
  for (; *a; a++) {
    int diagonal = row[0]++;
    for (int j = 1; j <= length; j++) {
      const int replaced = diagonal + (*a != b[j - 1]);
      diagonal = row[j];
      row[j] = least(replaced, least(row[j], row[j - 1]) + 1);
    }
  }
  return row[length];
}

static int *distance_matrix(char *const *reads, int n) {
  int *distance = allocate((size_t)n * n, sizeof *distance);
  for (int i = 0; i < n; i++)
#ifdef BY_HAND
    for (int j = i; j < n; j++)
      distance[i * n + j] = distance[j * n + i] = edit_distance(reads[i], reads[j]);
#else
    for (int j = 0; j < n; j++)
      distance[i * n + j] = edit_distance(reads[i], reads[j]);
#endif
  return distance;
}

int main(void) {
  static char text[READS][LONGEST + 1];
  char *reads[READS];
  for (int i = 0; i < READS; i++) {
    reads[i] = text[i];
    for (int length = LONGEST - (int)(16 * next_random()); length-- > 0;)
      reads[i][length] = "ACGT"[(int)(4 * next_random())];
  }
  int *distance = distance_matrix(reads, READS);
  uint64_t digest = 0;
  for (int i = 0; i < READS * READS; i++)
    digest = digest * 31 + distance[i];
  printf("%llu\n", (unsigned long long)digest);
  free(distance);
  return 0;
}
