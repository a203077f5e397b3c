/* Converts the bytes of a file to UTF-8 without a byte-order mark. Input that is not UTF-16 or
   UTF-32 is passed through unchanged. */
#ifndef CCPERM_DECODER_H
#define CCPERM_DECODER_H

#include <stdbool.h>
#include <stddef.h>

/* Reads at most SIZE bytes, blocking only for the first. Returns their number, or 0 at the end. */
typedef size_t ccperm_byte_reader(void *context, char *buffer, size_t size);

enum { CCPERM_DECODER_ROOM = 8192 };

/* Initialise READ and CONTEXT, and set the other fields to zero. */
typedef struct {
  ccperm_byte_reader *read;
  void *context;
  unsigned unit_size; /* in bytes; 0 until the encoding is known */
  bool big_endian, ended;
  size_t held_count;
  unsigned char held[CCPERM_DECODER_ROOM / 2];
} ccperm_decoder;

/* Behaves like a ccperm_byte_reader. SIZE must be at least CCPERM_DECODER_ROOM. */
size_t ccperm_decode_some(ccperm_decoder *source, char *buffer, size_t size);

/* Decodes all *LENGTH BYTES and updates *LENGTH. The caller frees the result. */
char *ccperm_decode(const char *bytes, size_t *length);

#endif
