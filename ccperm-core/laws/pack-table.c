#include "pack-table.h"

#include <libiberty.h>
#include <string.h>

/* Sorted by LAST_NAME. */
static const ccperm_pack_line lines[] = {
#include "pack-table.inc"
};

static const char packs[][sizeof lines->pack] = {
#include "pack-names.inc"
};

const ccperm_pack_line *ccperm_pack_lines_about(const char *name, size_t *count) {
  const ccperm_pack_line *first = lines, *const end = lines + ARRAY_SIZE(lines);
  for (size_t left = ARRAY_SIZE(lines); left > 0;) {
    const char *middle = first[left / 2].last_name;
    const int order = *middle == *name ? strcmp(middle, name) : *middle - *name;
    first += order < 0 ? left / 2 + 1 : 0;
    left = order < 0 ? (left - 1) / 2 : left / 2;
  }
  for (*count = 0; first + *count < end && strcmp(first[*count].last_name, name) == 0;)
    ++*count;
  return first;
}

const char *ccperm_pack_name(size_t index) {
  return index < ARRAY_SIZE(packs) ? packs[index] : NULL;
}
