/* Parses law files, which give one function's laws on each line. docs/laws.md describes the
   format. */
#ifndef CCPERM_LAW_FILE_H
#define CCPERM_LAW_FILE_H

#include "words.h"

#ifdef __cplusplus
extern "C" {
#endif

/* A type in a line's parameter list. The qualifiers `const` and `volatile` are dropped. */
typedef struct {
  /* As for an entry. An arithmetic type has GCC's spelling, and "_" stands for any type. */
  const char *name, *last_name;
  unsigned pointers;
  bool is_reference;
} ccperm_parameter_type;

typedef struct {
  const char *name;      /* qualified, without spaces or a leading :: */
  const char *last_name; /* points into NAME, after its qualifiers */
  const char *headers;   /* the contents of the nearest heading above, or "" */
  unsigned line;
  bool is_global; /* the name was written with a leading :: */
  /* With no parameter list the count is 0, and the line is about every overload. */
  const ccperm_parameter_type *parameters;
  size_t parameter_count;
  /* The text of an argument of kind OTHER is a decimal fraction with any suffix, "inf", "-inf" or
   * "nan". */
  const ccperm_statement *statements;
  size_t statement_count;
} ccperm_law_entry;

typedef struct ccperm_law_file ccperm_law_file;

/* Parses LENGTH bytes of UTF-16, UTF-32, UTF-8 or any other encoding that extends ASCII. At the
   first error, returns null and sets *LINE. */
ccperm_law_file *ccperm_read_law_file(const char *bytes, size_t length, unsigned *line,
                                      ccperm_error *error);
void ccperm_law_file_free(ccperm_law_file *file);

size_t ccperm_law_entry_count(const ccperm_law_file *file);
const ccperm_law_entry *ccperm_law_entry_at(const ccperm_law_file *file, size_t index);

/* Whether the last components of PATH match one of the space-separated patterns in HEADERS, or
   HEADERS is empty. */
bool ccperm_headers_match(const char *headers, const char *path);

#ifdef __cplusplus
}
#endif
#endif
