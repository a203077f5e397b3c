/* The README's example. The comparison has a mistake on purpose. */
#include <string.h>

int same_word(char **words, int i, int j) {
  return strcmp(words[i], words[i]) == 0;
}

__attribute__((pure, commutative)) int edit_distance(const char *, const char *);

void fill(int *restrict table, char **words, int n) {
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++)
      table[i * n + j] = edit_distance(words[i], words[j]);
}
