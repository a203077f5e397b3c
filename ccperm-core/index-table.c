#include "index-table.h"

#include "vector.h"

#include <stdlib.h>
#include <string.h>

void ccperm_table_grow(index_table *table) {
  index_slot *old = table->slots;
  size_t old_size = old ? (size_t)table->mask + 1 : 0;
  size_t size = old ? 2 * old_size : 64;
  table->slots = ccperm_allocate_array(size * sizeof *old);
  table->mask = (uint32_t)(size - 1);
  memset(table->slots, 0xff, size * sizeof *old);
  for (size_t i = 0; i < old_size; i++)
    if (old[i].index != NO_INDEX)
      table_place(table, old[i]);
  free(old);
}

/* Later entries of the probe sequence move back into the hole, so no tombstones are needed. */
void ccperm_table_remove(index_table *table, uint32_t hash, uint32_t index) {
  index_slot *slots = table->slots;
  uint32_t mask = table->mask;
  uint32_t hole = hash & mask;
  while (slots[hole].index != index)
    hole = (hole + 1) & mask;
  for (uint32_t i = (hole + 1) & mask; slots[i].index != NO_INDEX; i = (i + 1) & mask)
    if (((i - slots[i].hash) & mask) >= ((i - hole) & mask)) {
      slots[hole] = slots[i];
      hole = i;
    }
  slots[hole].index = NO_INDEX;
  table->count--;
}
