/* Whole files in memory. */
#ifndef CCPERM_READ_FILE_H
#define CCPERM_READ_FILE_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The bytes at PATH and a zero, for the caller to free. Null, with errno set, if they cannot be
   read or there are more than LIMIT, as a device may never end. */
char *ccperm_read_file(const char *path, size_t limit, size_t *length);

#ifdef __cplusplus
}
#endif
#endif
