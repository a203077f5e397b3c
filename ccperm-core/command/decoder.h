/* Turns the bytes of a file into UTF-8 with no byte-order mark. */
#ifndef CCPERM_DECODER_H
#define CCPERM_DECODER_H

#include <stdbool.h>
#include <stddef.h>

/* Gives at most SIZE bytes, waiting only for the first; 0 at the end. */
typedef size_t byte_reader(void *context, char *buffer, size_t size);

typedef enum { ENCODING_UNSEEN, UTF_8, UTF_16_LITTLE, UTF_16_BIG, UTF_32 } encoding;

enum { DECODER_LEAST_ROOM = 8192 };

typedef struct {
  byte_reader *read;
  void *context;
  encoding encoding;
  bool ended;
  size_t held_count;
  unsigned char held[DECODER_LEAST_ROOM / 2];
} decoder;

/* As a byte_reader, for a SIZE of at least DECODER_LEAST_ROOM. Gives nothing of UTF-32. */
size_t decode_some(decoder *source, char *buffer, size_t size);

#endif
