#include "law-file.h"

#include "law-line.h"

#include <libiberty.h>
#include <stdlib.h>
#include <string.h>

struct ccperm_law_file {
  ccperm_block *storage;
  ccperm_law_entry *entries;
  size_t count, capacity;
};

typedef struct {
  char mark[4];
  unsigned width; /* of the mark, and of a code unit */
  bool big_endian;
} wide_encoding;

static const wide_encoding *find_wide_encoding(const char *bytes, size_t length) {
  static const wide_encoding encodings[] = {{{'\xff', '\xfe', 0, 0}, 4, false},
                                            {{0, 0, '\xfe', '\xff'}, 4, true},
                                            {{'\xff', '\xfe'}, 2, false},
                                            {{'\xfe', '\xff'}, 2, true}};
  for (size_t i = 0; i < ARRAY_SIZE(encodings); i++)
    if (length >= encodings[i].width && memcmp(bytes, encodings[i].mark, encodings[i].width) == 0)
      return &encodings[i];
  return NULL;
}

/* Characters past the basic plane become a byte that only a comment may hold. */
static char *put_utf8(char *out, uint32_t code) {
  if (code < 0x80) {
    *out++ = (char)code;
  } else if (code > 0xffff || (code >= 0xd800 && code < 0xe000)) {
    *out++ = '\xff';
  } else {
    if (code >= 0x800)
      *out++ = (char)(0xe0 | code >> 12);
    *out++ = (char)((code < 0x800 ? 0xc0 : 0x80) | (code >> 6 & 0x3f));
    *out++ = (char)(0x80 | (code & 0x3f));
  }
  return out;
}

/* Writes at most twice LENGTH bytes to OUT, and returns their end. */
static char *decode(char *out, const char *bytes, size_t length) {
  const wide_encoding *wide = find_wide_encoding(bytes, length);
  if (!wide)
    return (char *)memcpy(out, bytes, length) + length;
  for (size_t at = 0; at + wide->width <= length; at += wide->width) {
    uint32_t code = 0;
    for (unsigned i = 0; i < wide->width; i++)
      code = code << 8 | (unsigned char)bytes[at + (wide->big_endian ? i : wide->width - 1 - i)];
    out = put_utf8(out, code);
  }
  return length % wide->width ? put_utf8(out, UINT32_MAX) : out;
}

static bool read_line(ccperm_law_file *file, ccperm_law_line *line, ccperm_law_entry *entry) {
  if (ccperm_line_is_over(line))
    return true;
  if (*line->next == '[')
    return ccperm_read_headers(line, &entry->headers);
  if (!ccperm_read_entry(line, entry))
    return false;
  if (file->count == file->capacity) {
    file->capacity = 2 * file->capacity + 1;
    file->entries = XRESIZEVEC(ccperm_law_entry, file->entries, file->capacity);
  }
  file->entries[file->count++] = *entry;
  return true;
}

/* In UTF-16 without its mark, a first line that is a comment would swallow the zeros. */
static bool lacks_byte_order_mark(const char *text, size_t length) {
  return length >= 2 && (!text[0] || !text[1]);
}

ccperm_law_file *ccperm_read_law_file(const char *bytes, size_t length, unsigned *line,
                                      ccperm_fault *fault) {
  ccperm_law_file *file = XCNEW(ccperm_law_file);
  char *decoded = ccperm_add_block(&file->storage, 2 * length);
  const char *next = decoded;
  const char *end = decode(decoded, bytes, length);
  ccperm_law_entry entry = {.headers = ""};
  bool good = !lacks_byte_order_mark(next, (size_t)(end - next)) ||
              ccperm_fail(fault, "the file starts with a zero byte; save it as UTF-8");
  for (*line = 1; good && next < end; *line += good) {
    ccperm_law_line text = {next, next, &file->storage, fault};
    while (text.end < end && *text.end != '\n' && *text.end != '\r')
      text.end++;
    entry.line = *line;
    good = read_line(file, &text, &entry);
    next = text.end;
    next += next < end && *next == '\r';
    next += next < end && *next == '\n';
  }
  if (good)
    return file;
  ccperm_law_file_free(file);
  return NULL;
}

void ccperm_law_file_free(ccperm_law_file *file) {
  if (!file)
    return;
  while (file->storage) {
    ccperm_block *block = file->storage;
    file->storage = block->next;
    free(block);
  }
  free(file->entries);
  free(file);
}

size_t ccperm_law_entry_count(const ccperm_law_file *file) {
  return file->count;
}

const ccperm_law_entry *ccperm_law_entry_at(const ccperm_law_file *file, size_t index) {
  return &file->entries[index];
}

static bool ends_with_components(const char *path, const char *name, size_t length) {
  size_t path_length = strlen(path);
  if (path_length < length || memcmp(path + path_length - length, name, length) != 0)
    return false;
  return path_length == length || path[path_length - length - 1] == '/';
}

bool ccperm_headers_match(const char *headers, const char *path) {
  if (!*headers)
    return true;
  for (headers += strspn(headers, " "); *headers; headers += strspn(headers, " ")) {
    size_t length = strcspn(headers, " ");
    if (ends_with_components(path, headers, length))
      return true;
    headers += length;
  }
  return false;
}
