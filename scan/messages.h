/* Reads a compiler's messages as they arrive, and keeps only the findings and the first error.

   The messages are read as text. GCC prints JSON as one line when it exits, which would have to be
   held whole, and leaves out where a macro was used. */
#ifndef CCPERM_SCAN_MESSAGES_H
#define CCPERM_SCAN_MESSAGES_H

#include "budgets.h"
#include "findings.h"

/* The kind of a loop nest that the plugin reduces as it stands. */
extern const char REDUCED_LOOP[];

/* Starts all zero but for DIRECTORY. */
typedef struct {
  const char *directory; /* the compiler's */
  finding *open;         /* the finding that a note would belong to */
  bool is_in_macro_trace;
  const char *first_error;
  bool error_is_in_source; /* as opposed to the command line */
  size_t length;
  char line[MAX_LINE_BYTES];
} message_reader;

void read_messages(message_reader *reader, const char *bytes, size_t count);
void finish_messages(message_reader *reader);

#endif
