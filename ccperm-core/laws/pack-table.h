/* The law files that are built in. A line is found by its function's name and parsed on demand, so
   packs cost nothing at start-up. */
#ifndef CCPERM_PACK_TABLE_H
#define CCPERM_PACK_TABLE_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Arrays, as pointers would have to be relocated at every start. */
typedef struct {
  char last_name[32], pack[8], headers[64], text[192];
} ccperm_pack_line;

/* The lines about functions whose name, less its qualifiers, is NAME. */
const ccperm_pack_line *ccperm_pack_lines_about(const char *name, size_t *count);

/* Counts from 0. Null past the last. */
const char *ccperm_pack_name(size_t index);

#ifdef __cplusplus
}
#endif
#endif
