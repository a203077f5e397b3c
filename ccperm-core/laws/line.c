#include "line.h"

#include <libiberty.h>
#include <safe-ctype.h>

/* Allocates SIZE bytes and one more, all zero. */
static void *allocate(ccperm_law_line *line, size_t size) {
  ccperm_block *block = xcalloc(1, sizeof *block + size + 1);
  block->next = *line->storage;
  *line->storage = block;
  return block->bytes;
}

void *ccperm_line_copy(ccperm_law_line *line, const void *bytes, size_t size) {
  return memcpy(allocate(line, size), bytes, size);
}

char *ccperm_line_buffer(ccperm_law_line *line) {
  return allocate(line, (size_t)(line->end - line->next) + 1);
}

static bool looks_at(const ccperm_law_line *line, const char *text) {
  size_t length = strlen(text);
  return (size_t)(line->end - line->next) >= length && memcmp(line->next, text, length) == 0;
}

static bool skip(ccperm_law_line *line, const char *text) {
  bool found = looks_at(line, text);
  line->next += found ? strlen(text) : 0;
  return found;
}

static bool skip_block_comment(ccperm_law_line *line) {
  if (looks_at(line, "/*"))
    for (const char *close = line->next + 2; close + 1 < line->end; close++)
      if (close[0] == '*' && close[1] == '/') {
        line->next = close + 2;
        return true;
      }
  return false;
}

/* Spaces include what copying and editing leave behind: a no-break space, the byte-order mark of a
   concatenated file, and the DOS end-of-file character. */
static void skip_spaces(ccperm_law_line *line) {
  while (skip(line, " ") || skip(line, "\t") || skip(line, "\f") || skip(line, "\xc2\xa0") ||
         skip(line, "\xef\xbb\xbf") || skip(line, "\x1a") || skip_block_comment(line))
    continue;
}

bool ccperm_line_peek(ccperm_law_line *line, const char *text) {
  skip_spaces(line);
  return looks_at(line, text);
}

bool ccperm_line_take(ccperm_law_line *line, const char *text) {
  skip_spaces(line);
  return skip(line, text);
}

bool ccperm_line_is_over(ccperm_law_line *line) {
  skip_spaces(line);
  return line->next == line->end || *line->next == '#' || looks_at(line, "//");
}

bool ccperm_line_expected(ccperm_law_line *line, const char *what) {
  if (ccperm_line_is_over(line))
    return ccperm_fail(line->error, "expected %s at the end of the line", what);
  unsigned char found = (unsigned char)*line->next;
  if (found == 0)
    return ccperm_fail(line->error, "the line holds a zero byte; save the file as UTF-8");
  if (!ISPRINT(found))
    return ccperm_fail(line->error, "expected %s, not the byte 0x%02x; use ASCII punctuation", what,
                       found);
  if (looks_at(line, "/*"))
    return ccperm_fail(line->error, "a comment must end on its line; start each line with '#'");
  return ccperm_fail(line->error, "expected %s, not '%c'", what, found);
}

/* The length in bytes of the next character if it can be part of a name, and otherwise 0. Names may
   use UTF-8, except for the punctuation that word processors substitute for ASCII. */
static size_t letter_length(const ccperm_law_line *line) {
  if (line->next == line->end)
    return 0;
  unsigned char lead = (unsigned char)*line->next;
  if (lead < 0x80)
    return ISIDNUM(lead) || lead == '$';
  if (lead < 0xc3 || lead > 0xf4 || lead == 0xef || looks_at(line, "\xe2\x80") ||
      looks_at(line, "\xe3\x80"))
    return 0;
  size_t length = 2U + (lead >= 0xe0) + (lead >= 0xf0);
  for (size_t i = 1; i < length; i++)
    if (line->next + i == line->end || ((unsigned char)line->next[i] & 0xc0) != 0x80)
      return 0;
  return length;
}

span ccperm_line_word(ccperm_law_line *line) {
  skip_spaces(line);
  const char *start = line->next;
  for (size_t length = letter_length(line); length; length = letter_length(line))
    line->next += length;
  return (span){start, (size_t)(line->next - start)};
}
