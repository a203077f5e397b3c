/* Reads a whole file into memory. */
#ifndef CCPERM_READ_FILE_H
#define CCPERM_READ_FILE_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Returns the contents of PATH with a terminating zero, for the caller to free. Returns null and
   sets errno if the file cannot be read or has more than LIMIT bytes, since a device may be
   endless. */
char *ccperm_read_file(const char *path, size_t limit, size_t *length);

#ifdef __cplusplus
}
#endif
#endif
