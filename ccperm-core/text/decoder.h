/* Turns the bytes of a file into UTF-8 with no byte-order mark. Unless they are UTF-16 or UTF-32,
   they pass as they are. */
#ifndef CCPERM_DECODER_H
#define CCPERM_DECODER_H

#include <stdbool.h>
#include <stddef.h>

/* Gives at most SIZE bytes, waiting only for the first; 0 at the end. */
typedef size_t ccperm_byte_reader(void *context, char *buffer, size_t size);

enum { CCPERM_DECODER_ROOM = 8192 };

/* Starts all zero but for READ and CONTEXT. */
typedef struct {
  ccperm_byte_reader *read;
  void *context;
  unsigned unit_size; /* in bytes; 0 until the first are seen */
  bool big_endian, ended;
  size_t held_count;
  unsigned char held[CCPERM_DECODER_ROOM / 2];
} ccperm_decoder;

/* As a ccperm_byte_reader, for a SIZE of at least CCPERM_DECODER_ROOM. */
size_t ccperm_decode_some(ccperm_decoder *source, char *buffer, size_t size);

/* All of *LENGTH BYTES, for the caller to free. Sets *LENGTH anew. */
char *ccperm_decode(const char *bytes, size_t *length);

#endif
