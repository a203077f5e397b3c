/* Law files: one function a line, in the attributes' own words. docs/laws.md has the format. */
#ifndef CCPERM_LAW_FILE_H
#define CCPERM_LAW_FILE_H

#include "words.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
  const char *name;      /* qualified, with no space and no leading :: */
  const char *last_name; /* the end of NAME, past its qualifiers */
  const char *headers;   /* what stands between the last brackets above it, or "" */
  unsigned line;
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
