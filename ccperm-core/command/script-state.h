/* The state of a running script, shared by script.c, output.c and queries.c. */
#ifndef CCPERM_SCRIPT_STATE_H
#define CCPERM_SCRIPT_STATE_H

#include "derivation.h"
#include "model.h"
#include "reader.h"
#include "script.h"

typedef struct {
  const script_options *options;
  FILE *out, *diagnostics; /* the regular and the diagnostic output channel */
  problem problem;
  reader reader;
  assertion_scratch scratch;
  solver solver;
  derivation derivation;
  location command;
  bool print_success;
  bool ever_checked;
  bool checked;            /* since the start or the last reset */
  uint64_t rules_revision; /* of the problem, when its rules were last printed */

  /* The result of a check can be queried until the next command that changes the problem. The
     scopes of its assumptions and of its model are popped then. */
  bool has_answer, has_model;
  answer answer;
  model model;
  uint32_t query_scopes;
  VECTOR(char) query_text; /* the terms of a get-value, each followed by a zero */
} script;

static inline void close_command(script *s) {
  expect_token(&s->reader.in, TOKEN_CLOSE, "')' at the end of the command");
}

/* output.c */

/* Writes "FILE:LINE:COLUMN: KIND: " and the message to the diagnostic channel. */
void print_diagnostic(const script *s, location where, const char *kind, const char *format, ...)
    __attribute__((format(printf, 4, 5)));
/* Responds with (error "..."), and writes the same message to the diagnostic channel. */
void respond_with_error(const script *s, location where, const char *message);
/* Reads the value of a channel's option, and makes *CHANNEL that stream. */
void set_channel(script *s, FILE **channel);
void close_channels(script *s);

/* queries.c */

/* Each reads the rest of its command and responds. A query that has no answer gets an error
   response, and the script continues. */
void get_info(script *s);
void get_unsat_core(script *s);
void get_value(script *s);

#endif
