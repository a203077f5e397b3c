/* The lexer for SMT-LIB 2. It never reads further than it must, so a client can use it
   interactively over a pipe. */
#ifndef CCPERM_LEXER_H
#define CCPERM_LEXER_H

#include "error.h"
#include "names.h"
#include "text/decoder.h"

#include <setjmp.h>

typedef struct {
  uint32_t line, column;
} location;

typedef enum {
  TOKEN_OPEN,
  TOKEN_CLOSE,
  TOKEN_SYMBOL,
  TOKEN_KEYWORD,
  TOKEN_NUMBER,
  TOKEN_STRING,
  TOKEN_END
} token_kind;

typedef struct {
  ccperm_decoder source;
  name_table *names;
  VECTOR(char) buffer; /* padded with zeros after its end */
  const char *cursor;
  int64_t line_start; /* an offset in the buffer, advanced for each UTF-8 continuation byte */
  int64_t after_return;
  uint32_t line;

  /* The current token. Its text is valid until the next one is read. */
  token_kind kind;
  location location;
  const char *text;
  uint32_t length;
  name_id name; /* of a symbol */

  /* The first error ends the script, so it jumps straight to the top level. */
  jmp_buf escape;
  ccperm_error error;
  location error_location;
} lexer;

void lexer_init(lexer *in, name_table *names, ccperm_byte_reader *read, void *context);
void lexer_free(lexer *in);

token_kind next_token(lexer *in);
/* Skips tokens until DEPTH open parentheses have been closed. */
void skip_to_close(lexer *in, size_t depth);
bool token_is(const lexer *in, const char *text);

_Noreturn void fail_at(lexer *in, location where, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
_Noreturn void fail_at_token(lexer *in, const char *expected);

static inline void expect_token(lexer *in, token_kind kind, const char *expected) {
  if (next_token(in) != kind)
    fail_at_token(in, expected);
}

static inline bool token_is_reserved(const lexer *in) {
  return in->kind == TOKEN_SYMBOL && in->name <= LAST_RESERVED_WORD && in->text[0] != '|';
}

#endif
