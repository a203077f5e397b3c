/* An example for ccperm-scan. Each of the two sources has a mistake on purpose. */
#include <stdbool.h>
#include <stddef.h>

struct departure {
  int hour, minute, platform;
  const char *destination;
};

void sort_departures(struct departure *departures, size_t count);
bool is_same_route(const struct departure *a, const struct departure *b);
