#include "sources.h"

/* Findings come in the order of their files, so one file at a time is enough. */
static struct {
  const char *path;
  char *text;
  word_list lines;
} current;

static void load(const char *path) {
  free(current.text);
  current.path = path;
  current.lines.count = 0;
  size_t length = 0;
  /* A #line directive can name anything, and reading a terminal or a pipe would block. */
  current.text = is_regular_file(path) ? read_text(path, &length) : NULL;
  for (size_t start = 0, end = 0; current.text && start < length; start = end + 1) {
    char *text = current.text;
    for (end = start; end < length && text[end] != '\n' && text[end] != '\r';)
      end++;
    bool has_two_byte_ending = text[end] == '\r' && text[end + 1] == '\n';
    text[end] = '\0';
    end += has_two_byte_ending;
    APPEND(current.lines, text + start);
  }
}

const char *source_line(const place *where) {
  if (!where->path || where->line == 0)
    return NULL;
  if (where->path != current.path)
    load(where->path);
  return where->line <= current.lines.count ? current.lines.at[where->line - 1] : NULL;
}

unsigned character_column(const place *where) {
  const char *line = source_line(where);
  unsigned column = where->column;
  for (unsigned i = 0; line && line[i] && i + 1 < where->column; i++)
    column -= (line[i] & 0xc0) == 0x80;
  return column;
}
