/* Law files: one function a line, in the attributes' own words. docs/laws.md has the format. */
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
  const char *name;      /* qualified, with no space and no leading :: */
  const char *last_name; /* the end of NAME, past its qualifiers */
  const char *headers;   /* what stands between the last brackets above it, or "" */
  unsigned line;
  bool is_global; /* the name was written with a leading :: */
  /* With no parameter list the count is 0, and the line is about every overload. */
  const ccperm_parameter_type *parameters;
  size_t parameter_count;
  /* The text of an argument of kind OTHER is a decimal fraction, "inf", "-inf" or "nan". */
  const ccperm_statement *statements;
  size_t statement_count;
} ccperm_law_entry;

typedef struct ccperm_law_file ccperm_law_file;

/* Reads LENGTH bytes of UTF-16, UTF-32, UTF-8 or anything else based on ASCII. Returns null at the
 * first fault, with its LINE. */
ccperm_law_file *ccperm_read_law_file(const char *bytes, size_t length, unsigned *line,
                                      ccperm_fault *fault);
void ccperm_law_file_free(ccperm_law_file *file);

size_t ccperm_law_entry_count(const ccperm_law_file *file);
const ccperm_law_entry *ccperm_law_entry_at(const ccperm_law_file *file, size_t index);

/* Whether one of the space-separated HEADERS is the last components of PATH, or there are none. */
bool ccperm_headers_match(const char *headers, const char *path);

#ifdef __cplusplus
}
#endif
#endif
