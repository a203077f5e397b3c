#include "vector.h"

#include <libiberty.h>

void *ccperm_vector_grow(void *items, uint32_t *capacity, size_t needed, size_t size) {
  const uint64_t most = UINT32_MAX - 1; /* the last index means "none" */
  uint64_t wanted = *capacity ? 2 * (uint64_t)*capacity : 32;
  if (wanted < needed)
    wanted = needed;
  if (wanted > most)
    wanted = most;
  if (needed > most || wanted > SIZE_MAX / size)
    xmalloc_failed(SIZE_MAX);
  *capacity = (uint32_t)wanted;
  return xrealloc(items, (size_t)wanted * size);
}
