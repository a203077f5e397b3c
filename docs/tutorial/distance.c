#include "distance.h"

#include <string.h>

enum { INSERT = 1, DELETE = 1, REPLACE = 1 };

static int min(int a, int b) { return a < b ? a : b; }

int edit_distance(const char *from, const char *to) {
  int row[MAX_LENGTH + 1], length = strlen(to);
  for (int j = 0; j <= length; j++)
    row[j] = j * INSERT;
  for (; *from; from++) {
    int diagonal = row[0];
    row[0] += DELETE;
    for (int j = 1; j <= length; j++) {
      int replaced = diagonal + (*from == to[j - 1] ? 0 : REPLACE);
      diagonal = row[j];
      row[j] = min(replaced, min(row[j] + DELETE, row[j - 1] + INSERT));
    }
  }
  return row[length];
}
