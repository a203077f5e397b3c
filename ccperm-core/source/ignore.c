#include "ignore.h"

#include <safe-ctype.h>
#include <string.h>

static bool starts_with(const char *at, const char *end, const char *prefix) {
  return (size_t)(end - at) >= strlen(prefix) && memcmp(at, prefix, strlen(prefix)) == 0;
}

static bool is_kind_byte(char byte) {
  return ISIDNUM(byte) || byte == '-';
}

/* AT is just after the mark. A kind may be given as a warning prints it, with the prefix. */
static bool names_kind(const char *at, const char *end, const char *kind) {
  if (at < end && is_kind_byte(*at))
    return false;
  while (at < end && ISBLANK(*at))
    at++;
  if (at == end || *at != '(')
    return true;
  while (at < end && *at != ')' && *at != '\n') {
    const char *word = ++at;
    while (at < end && is_kind_byte(*at))
      at++;
    if (starts_with(word, at, "ccperm-"))
      word += strlen("ccperm-");
    if ((size_t)(at - word) == strlen(kind) && starts_with(word, at, kind))
      return true;
  }
  return false;
}

static unsigned count_newlines(const char *at, const char *end) {
  unsigned count = 0;
  for (; at < end; at++)
    count += *at == '\n';
  return count;
}

static bool has_blank_line(const char *at, const char *end) {
  bool is_blank = false;
  for (; at < end; at++) {
    if (*at == '\n' && is_blank)
      return true;
    is_blank = *at == '\n' || (is_blank && ISSPACE(*at));
  }
  return false;
}

/* Only comments and white space lie between the token BEFORE and the next. */
static bool gap_ignores(const ccperm_token *before, unsigned line, const char *kind) {
  const char *start = before->text + before->length, *end = before[1].text;
  for (const char *at = start; at < end; at++) {
    if (!starts_with(at, end, CCPERM_IGNORE_MARK) ||
        !names_kind(at + strlen(CCPERM_IGNORE_MARK), end, kind))
      continue;
    const bool starts_line = before->column == 0 || count_newlines(start, at) > 0;
    if (before[1].line - count_newlines(at, end) == line ||
        (starts_line && before[1].line == line && !has_blank_line(at, end)))
      return true;
  }
  return false;
}

bool ccperm_is_ignored(const ccperm_token *file, unsigned line, const char *kind) {
  for (const ccperm_token *at = file; at != file->partner && at->line <= line; at++)
    if (at[1].line >= line && gap_ignores(at, line, kind))
      return true;
  return false;
}
