#include "file.h"

#include "line.h"
#include "text/decoder.h"
#include "vector.h"

#include <fnmatch.h>
#include <libiberty.h>
#include <stdlib.h>
#include <string.h>

struct ccperm_law_file {
  char *text;
  ccperm_block *storage;
  VECTOR(ccperm_law_entry) entries;
};

static bool read_line(ccperm_law_file *file, ccperm_law_line *line, ccperm_law_entry *entry) {
  if (ccperm_line_is_over(line))
    return true;
  if (*line->next == '[')
    return ccperm_parse_heading(line, &entry->headers);
  if (!ccperm_parse_function(line, entry) || !ccperm_parse_statements(line, entry))
    return false;
  APPEND(file->entries, *entry);
  return true;
}

ccperm_law_file *ccperm_read_law_file(const char *bytes, size_t length, unsigned *line,
                                      ccperm_error *error) {
  ccperm_law_file *file = XCNEW(ccperm_law_file);
  const char *next = file->text = ccperm_decode(bytes, &length);
  const char *end = next + length;
  ccperm_law_entry entry = {.headers = ""};
  bool good = true;
  for (*line = 1; good && next < end; *line += good) {
    ccperm_law_line text = {next, next, &file->storage, error};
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
  free(file->text);
  free(file->entries.at);
  free(file);
}

size_t ccperm_law_entry_count(const ccperm_law_file *file) {
  return file->entries.count;
}

const ccperm_law_entry *ccperm_law_entry_at(const ccperm_law_file *file, size_t index) {
  return &file->entries.at[index];
}

static bool matches_end_of_path(const char *pattern, const char *path) {
  const int flags = strstr(pattern, "**") ? 0 : FNM_PATHNAME;
  for (const char *tail = path; *tail; tail++)
    if ((tail == path || tail[-1] == '/') &&
        (strcmp(pattern, tail) == 0 || fnmatch(pattern, tail, flags) == 0))
      return true;
  if (*pattern != '/' || *path == '/')
    return false;
  char *absolute = lrealpath(path);
  const bool matches = absolute && fnmatch(pattern, absolute, flags) == 0;
  free(absolute);
  return matches;
}

bool ccperm_headers_match(const char *headers, const char *path) {
  bool matches = !*headers;
  for (headers += strspn(headers, " "); *headers && !matches; headers += strspn(headers, " ")) {
    char *pattern = xstrndup(headers, strcspn(headers, " "));
    matches = matches_end_of_path(pattern, path);
    headers += strlen(pattern);
    free(pattern);
  }
  return matches;
}
