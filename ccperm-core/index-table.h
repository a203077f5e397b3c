/* A hash table of 32-bit indices whose keys are stored elsewhere. Each slot also holds its hash, so
   neither a miss nor a rehash reads a key, whereas libiberty's htab calls back for both. A zeroed
   table is empty. */
#ifndef CCPERM_INDEX_TABLE_H
#define CCPERM_INDEX_TABLE_H

#include <stdint.h>

#define NO_INDEX UINT32_MAX

typedef struct {
  uint32_t hash, index;
} index_slot;

typedef struct {
  index_slot *slots;
  uint32_t mask, count;
} index_table;

void ccperm_table_grow(index_table *table);
/* INDEX must be in the table under HASH. */
void ccperm_table_remove(index_table *table, uint32_t hash, uint32_t index);

/* The next index stored under HASH, or NO_INDEX. *CURSOR starts as HASH. */
static inline uint32_t table_next(const index_table *table, uint32_t hash, uint32_t *cursor) {
  if (!table->slots)
    return NO_INDEX;
  for (;;) {
    index_slot slot = table->slots[(*cursor)++ & table->mask];
    if (slot.hash == hash || slot.index == NO_INDEX)
      return slot.index;
  }
}

static inline void table_place(index_table *table, index_slot slot) {
  uint32_t cursor = slot.hash & table->mask;
  while (table->slots[cursor].index != NO_INDEX)
    cursor = (cursor + 1) & table->mask;
  table->slots[cursor] = slot;
}

static inline void table_insert(index_table *table, uint32_t hash, uint32_t index) {
  if (table->count++ >= table->mask / 8 * 5)
    ccperm_table_grow(table);
  table_place(table, (index_slot){hash, index});
}

/* A hash in which every bit of VALUE affects every bit of the result. */
static inline uint32_t scramble(uint64_t value) {
  value *= 0x9e3779b97f4a7c15U;
  value ^= value >> 32;
  return (uint32_t)((value * 0xd6e8feb86659fd93U) >> 32);
}

#endif
