#include "decoder.h"

#include <stdint.h>
#include <string.h>

static size_t read_bytes(decoder *source, void *buffer, size_t size) {
  size_t count = source->ended ? 0 : source->read(source->context, buffer, size);
  source->ended = count == 0;
  return count;
}

static bool hold_more(decoder *source) {
  size_t count = read_bytes(source, source->held + source->held_count,
                            sizeof source->held - source->held_count);
  source->held_count += count;
  return count != 0;
}

static void drop(decoder *source, size_t count) {
  source->held_count -= count;
  memmove(source->held, source->held + count, source->held_count);
}

static bool starts_with(const decoder *source, const char *bytes, size_t count) {
  return source->held_count >= count && memcmp(source->held, bytes, count) == 0;
}

/* A script starts with an ASCII character, so its zero bytes tell even without a mark. */
static encoding detect(decoder *source) {
  while (source->held_count < 4 && hold_more(source))
    ;
  const unsigned char *first = source->held;
  if (source->held_count >= 4 && !(first[0] | first[1]) != !(first[2] | first[3]))
    return UTF_32;
  if (starts_with(source, "\xef\xbb\xbf", 3)) {
    drop(source, 3);
    return UTF_8;
  }
  bool little = starts_with(source, "\xff\xfe", 2);
  if (little || starts_with(source, "\xfe\xff", 2)) {
    drop(source, 2);
    return little ? UTF_16_LITTLE : UTF_16_BIG;
  }
  if (source->held_count >= 2 && !first[0] != !first[1])
    return first[0] ? UTF_16_LITTLE : UTF_16_BIG;
  return UTF_8;
}

static uint32_t unit_at(const decoder *source, size_t offset) {
  bool big = source->encoding == UTF_16_BIG;
  return (uint32_t)source->held[offset + !big] << 8 | source->held[offset + big];
}

static size_t encode(uint32_t code, char *out) {
  static const unsigned char lead[] = {0, 0xc0, 0xe0, 0xf0};
  size_t more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
  for (size_t i = more; i > 0; i--, code >>= 6)
    out[i] = (char)(0x80 | (code & 0x3f));
  out[0] = (char)(lead[more] | code);
  return more + 1;
}

static size_t transcode_held(decoder *source, char *buffer) {
  size_t used = 0;
  size_t made = 0;
  while (used + 2 <= source->held_count) {
    uint32_t code = unit_at(source, used);
    bool high = code >> 10 == 0x36;
    if (high && used + 4 > source->held_count)
      break;
    used += 2;
    if (high && unit_at(source, used) >> 10 == 0x37) {
      code = 0x10000 + ((code & 0x3ff) << 10 | (unit_at(source, used) & 0x3ff));
      used += 2;
    }
    made += encode(code, buffer + made);
  }
  drop(source, used);
  return made;
}

size_t decode_some(decoder *source, char *buffer, size_t size) {
  if (source->encoding == ENCODING_UNSEEN)
    source->encoding = detect(source);
  if (source->encoding == UTF_32)
    return 0;
  size_t made = source->held_count;
  if (source->encoding == UTF_8) {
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
  return encode(0xfffd, buffer); /* half a character at the end */
}
