/* Growable arrays with 32-bit counts, which libiberty lacks. A zeroed vector is empty. */
#ifndef CCPERM_VECTOR_H
#define CCPERM_VECTOR_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define VECTOR(type)                                                                               \
  struct {                                                                                         \
    type *at; /* NOLINT(bugprone-macro-parentheses): a type */                                     \
    uint32_t count, capacity;                                                                      \
  }

/* Without huge pages, page faults take half the time of one large problem. A compiler creates many
   small closures, for which huge pages would waste memory, so this is false by default. */
extern bool ccperm_uses_huge_pages;

/* Like xmalloc, for an array that may be large. */
void *ccperm_allocate_array(size_t bytes);
/* Reallocates ITEMS to hold at least NEEDED items of SIZE bytes each. */
void *ccperm_vector_grow(void *items, uint32_t *capacity, size_t needed, size_t size);

/* Makes room for EXTRA more items. */
#define RESERVE(vector, extra)                                                                     \
  ((size_t)(vector).count + (extra) > (vector).capacity                                            \
       ? (void)((vector).at =                                                                      \
                    ccperm_vector_grow((vector).at, &(vector).capacity,                            \
                                       (size_t)(vector).count + (extra), sizeof *(vector).at))     \
       : (void)0)

/* The expression for the item must not read VECTOR's count. */
#define APPEND(vector, ...) (RESERVE(vector, 1), (vector).at[(vector).count++] = (__VA_ARGS__))
#define LAST(vector) ((vector).at[(vector).count - 1])
#define TAKE_LAST(vector) ((vector).at[--(vector).count])

#endif
