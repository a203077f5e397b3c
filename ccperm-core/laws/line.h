/* A cursor over one line of a law file, and the parsers of the line's parts. */
#ifndef CCPERM_LAW_LINE_H
#define CCPERM_LAW_LINE_H

#include "file.h"

#include <safe-ctype.h>
#include <string.h>

/* A list of allocations that are freed together. */
typedef struct ccperm_block {
  struct ccperm_block *next;
  max_align_t bytes[];
} ccperm_block;

/* Parsed values are allocated in STORAGE and may point into the text, which must outlive them. */
typedef struct {
  const char *next, *end;
  ccperm_block **storage;
  ccperm_error *error;
} ccperm_law_line;

typedef struct {
  const char *text;
  size_t length;
} span;

static inline bool is_spelled(span word, const char *text) {
  return word.length == strlen(text) && memcmp(word.text, text, word.length) == 0;
}

static inline bool is_spelled_in_any_case(span word, const char *text) {
  size_t same = 0;
  while (same < word.length && text[same] && TOLOWER(word.text[same]) == TOLOWER(text[same]))
    same++;
  return same == word.length && !text[same];
}

/* How much of WORD an error message quotes. */
static inline int quoted_length(span word) {
  enum { LONGEST_QUOTE = 60 };
  return word.length < LONGEST_QUOTE ? (int)word.length : LONGEST_QUOTE;
}

/* line.c */

/* Copies SIZE bytes to the line's storage, and adds a terminating zero. */
void *ccperm_line_copy(ccperm_law_line *line, const void *bytes, size_t size);
/* A zeroed buffer with room for the rest of the line and one more character. */
char *ccperm_line_buffer(ccperm_law_line *line);
/* Skips spaces, and returns whether TEXT comes next. */
bool ccperm_line_peek(ccperm_law_line *line, const char *text);
/* Likewise, and consumes TEXT if it does. */
bool ccperm_line_take(ccperm_law_line *line, const char *text);
/* Consumes an identifier or a number. The result is empty if neither comes next. */
span ccperm_line_word(ccperm_law_line *line);
/* Skips spaces, and returns whether nothing but a comment is left. */
bool ccperm_line_is_over(ccperm_law_line *line);
/* Reports that WHAT should have come next, and returns false. */
bool ccperm_line_expected(ccperm_law_line *line, const char *what);

/* parse-names.c */

/* Parses a heading, `[a.h b.h]`. */
bool ccperm_parse_heading(ccperm_law_line *line, const char **headers);
/* Parses `name:` or `name(type, ...):`. */
bool ccperm_parse_function(ccperm_law_line *line, ccperm_law_entry *entry);

/* parse-argument.c */

bool ccperm_parse_argument(ccperm_law_line *line, ccperm_argument *argument);

/* parse-statements.c */

/* Parses `word, word(argument, ...)` up to the end of the line. */
bool ccperm_parse_statements(ccperm_law_line *line, ccperm_law_entry *entry);

#endif
