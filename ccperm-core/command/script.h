/* Runs a script in SMT-LIB 2. */
#ifndef CCPERM_SCRIPT_H
#define CCPERM_SCRIPT_H

#include "text/decoder.h"

#include <stdio.h>

typedef struct {
  const char *file_name; /* for messages */
  ccperm_byte_reader *read;
  void *context;
  FILE *out, *errors;
  bool rules, proof, derive;
  bool may_write_files; /* whether the script may send an output channel to a file */
} script_options;

/* Returns false after an error, which ends the script. */
bool run_script(const script_options *options);

#endif
