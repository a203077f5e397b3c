#include "decoder.h"

#include "vector.h"

#include <string.h>

enum { BYTE_ORDER_MARK = 0xfeff, NO_CHARACTER = 0xfffd, LAST_CHARACTER = 0x10ffff };

static size_t read_bytes(ccperm_decoder *source, void *buffer, size_t size) {
  size_t count = source->ended ? 0 : source->read(source->context, buffer, size);
  source->ended = count == 0;
  return count;
}

static bool hold_more(ccperm_decoder *source) {
  size_t count = read_bytes(source, source->held + source->held_count,
                            sizeof source->held - source->held_count);
  source->held_count += count;
  return count != 0;
}

static void drop(ccperm_decoder *source, size_t count) {
  source->held_count -= count;
  memmove(source->held, source->held + count, source->held_count);
}

static uint32_t unit_at(const ccperm_decoder *source, size_t offset) {
  uint32_t unit = 0;
  for (unsigned i = 0; i < source->unit_size; i++)
    unit = unit << 8 | source->held[offset + (source->big_endian ? i : source->unit_size - 1 - i)];
  return unit;
}

/* The input starts with an ASCII character, so its zero bytes reveal the encoding even without a
   byte-order mark. */
static bool starts_as(ccperm_decoder *source, unsigned unit_size, bool big_endian) {
  source->unit_size = unit_size;
  source->big_endian = big_endian;
  const uint32_t first = source->held_count < unit_size ? 0 : unit_at(source, 0);
  if (first == BYTE_ORDER_MARK)
    drop(source, unit_size);
  return first == BYTE_ORDER_MARK || (first > 0 && first < 0x80);
}

static void detect_encoding(ccperm_decoder *source) {
  while (source->held_count < 4 && hold_more(source))
    continue;
  if (starts_as(source, 4, false) || starts_as(source, 4, true) || starts_as(source, 2, false) ||
      starts_as(source, 2, true))
    return;
  source->unit_size = 1;
  if (source->held_count >= 3 && memcmp(source->held, "\xef\xbb\xbf", 3) == 0)
    drop(source, 3);
}

static size_t encode(uint32_t code, char *out) {
  static const unsigned char lead[] = {0, 0xc0, 0xe0, 0xf0};
  size_t more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
  for (size_t i = more; i > 0; i--, code >>= 6)
    out[i] = (char)(0x80 | (code & 0x3f));
  out[0] = (char)(lead[more] | code);
  return more + 1;
}

static size_t transcode_held(ccperm_decoder *source, char *buffer) {
  const size_t step = source->unit_size;
  size_t used = 0;
  size_t made = 0;
  while (used + step <= source->held_count) {
    uint32_t code = unit_at(source, used);
    bool high = step == 2 && code >> 10 == 0x36;
    if (high && used + 2 * step > source->held_count)
      break;
    used += step;
    if (high && unit_at(source, used) >> 10 == 0x37) {
      code = 0x10000 + ((code & 0x3ff) << 10 | (unit_at(source, used) & 0x3ff));
      used += step;
    }
    made += encode(code > LAST_CHARACTER ? NO_CHARACTER : code, buffer + made);
  }
  drop(source, used);
  return made;
}

size_t ccperm_decode_some(ccperm_decoder *source, char *buffer, size_t size) {
  if (!source->unit_size)
    detect_encoding(source);
  size_t made = source->held_count;
  if (source->unit_size == 1) {
    memcpy(buffer, source->held, made);
    source->held_count = 0;
    return made ? made : read_bytes(source, buffer, size);
  }
  do
    made = transcode_held(source, buffer);
  while (!made && hold_more(source));
  if (made || !source->held_count)
    return made;
  source->held_count = 0;
  return encode(NO_CHARACTER, buffer); /* the input ends in an incomplete character */
}

typedef struct {
  const char *next;
  size_t left;
} memory;

static size_t read_memory(void *context, char *buffer, size_t size) {
  memory *from = context;
  const size_t count = from->left < size ? from->left : size;
  memcpy(buffer, from->next, count);
  *from = (memory){from->next + count, from->left - count};
  return count;
}

char *ccperm_decode(const char *bytes, size_t *length) {
  ccperm_decoder source = {.read = read_memory, .context = &(memory){bytes, *length}};
  VECTOR(char) text = {0};
  for (size_t count = 1; count; text.count += count) {
    RESERVE(text, CCPERM_DECODER_ROOM);
    count = ccperm_decode_some(&source, text.at + text.count, CCPERM_DECODER_ROOM);
  }
  *length = text.count;
  return text.at;
}
