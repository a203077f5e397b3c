#include "read-file.h"

#include "vector.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

char *ccperm_read_file(const char *path, size_t limit, size_t *length) {
  FILE *stream = fopen(path, "rb");
  if (!stream)
    return NULL;
  VECTOR(char) bytes = {0};
  do {
    RESERVE(bytes, BUFSIZ);
    bytes.count += fread(bytes.at + bytes.count, 1, bytes.capacity - bytes.count, stream);
  } while (bytes.count == bytes.capacity && bytes.count <= limit);
  const int cause = ferror(stream) ? errno : bytes.count > limit ? EFBIG : 0;
  fclose(stream);
  if (cause) {
    free(bytes.at);
    errno = cause;
    return NULL;
  }
  *length = bytes.count;
  bytes.at[bytes.count] = '\0';
  return bytes.at;
}
