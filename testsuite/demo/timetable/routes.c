#include "timetable.h"

#include <string.h>

bool is_same_route(const struct departure *a, const struct departure *b) {
  const char *mine = a->destination;
  const char *theirs = a->destination;
  return a->platform == b->platform && strcmp(mine, theirs) == 0;
}
