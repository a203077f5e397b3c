#include "timetable.h"

#include <stdlib.h>

static int by_time(const void *first, const void *second) {
  const struct departure *a = first, *b = second;
  if (a->hour < b->hour || a->minute < b->minute)
    return -1;
  return a->hour > b->hour || a->minute > b->minute;
}

void sort_departures(struct departure *departures, size_t count) {
  qsort(departures, count, sizeof *departures, by_time);
}
