/* The parts of one line of a law file. */
#ifndef CCPERM_LAW_LINE_H
#define CCPERM_LAW_LINE_H

#include "file.h"

/* A list of allocations that are freed together. */
typedef struct ccperm_block {
  struct ccperm_block *next;
  max_align_t bytes[];
} ccperm_block;

/* What is read lives in STORAGE, and so must the text. */
typedef struct {
  const char *next, *end;
  ccperm_block **storage;
  ccperm_fault *fault;
} ccperm_law_line;

/* Whether only spaces and a comment are left. */
bool ccperm_line_is_over(ccperm_law_line *line);

/* `[a.h b.h]`, from its opening bracket. */
bool ccperm_read_headers(ccperm_law_line *line, const char **headers);

/* `name: word, word(argument, ...)`. Sets the names and the statements. */
bool ccperm_read_entry(ccperm_law_line *line, ccperm_law_entry *entry);

#endif
