/* The packs: law files that are built into the plugin. A line is found by its function's name and
   parsed on demand, so packs cost nothing at start-up. */
#ifndef CCPERM_PACK_TABLE_H
#define CCPERM_PACK_TABLE_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The strings are arrays because pointers would need relocating each time the plugin loads. */
typedef struct {
  char last_name[40], pack[8], headers[64], text[192];
} ccperm_pack_line;

/* Finds the *COUNT consecutive lines about functions whose unqualified name is NAME. */
const ccperm_pack_line *ccperm_pack_lines_about(const char *name, size_t *count);

/* INDEX counts from 0. Returns null after the last pack. */
const char *ccperm_pack_name(size_t index);

#ifdef __cplusplus
}
#endif
#endif
