#define _DEFAULT_SOURCE /* for madvise */

#include "vector.h"

#include <libiberty.h>
#include <stdlib.h>
#include <string.h>
#ifdef __linux__
#include <sys/mman.h>
#endif

enum { LARGE_BLOCK = 256 << 10, HUGE_PAGE = 2 << 20, QUADRUPLE_BELOW = 64 << 20 };

bool ccperm_uses_huge_pages;

void *ccperm_allocate_array(size_t bytes) {
#ifdef MADV_HUGEPAGE
  if (ccperm_uses_huge_pages && bytes >= LARGE_BLOCK && bytes <= SIZE_MAX - HUGE_PAGE) {
    bytes = (bytes + HUGE_PAGE - 1) / HUGE_PAGE * HUGE_PAGE;
    void *block = aligned_alloc(HUGE_PAGE, bytes);
    if (!block)
      xmalloc_failed(bytes);
    madvise(block, bytes, MADV_HUGEPAGE);
    return block;
  }
#endif
  return xmalloc(bytes);
}

/* Large arrays grow faster, because growing copies them and untouched pages cost nothing. */
static uint64_t next_bytes(uint64_t bytes) {
  if (!ccperm_uses_huge_pages || 2 * bytes < LARGE_BLOCK || bytes >= QUADRUPLE_BELOW)
    return 2 * bytes;
  return 4 * bytes < HUGE_PAGE ? 4 * HUGE_PAGE : 4 * bytes;
}

void *ccperm_vector_grow(void *items, uint32_t *capacity, size_t needed, size_t size) {
  const uint64_t most = UINT32_MAX - 1; /* the last index means "none" */
  size_t old_bytes = *capacity * size;
  uint64_t wanted = *capacity ? next_bytes(old_bytes) / size : 32;
  if (wanted < needed)
    wanted = needed;
  if (wanted > most)
    wanted = most;
  if (needed > most || wanted > SIZE_MAX / size)
    xmalloc_failed(SIZE_MAX);
  *capacity = (uint32_t)wanted;
  size_t bytes = (size_t)wanted * size;
  if (!ccperm_uses_huge_pages || bytes < LARGE_BLOCK)
    return xrealloc(items, bytes);
  void *grown = ccperm_allocate_array(bytes);
  if (items)
    memcpy(grown, items, old_bytes);
  free(items);
  return grown;
}
