/* The tokens of SMT-LIB 2. It reads no further than it must, so a script can come down a pipe. */
#ifndef CCPERM_LEXER_H
#define CCPERM_LEXER_H

#include "fault.h"
#include "names.h"
#include "text/decoder.h"

#include <setjmp.h>

typedef struct {
  uint32_t line, column;
} place;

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
  VECTOR(char) buffer; /* zeros follow its end */
  const char *cursor;
  int64_t line_start; /* in the buffer, moved on by each byte that starts no character */
  int64_t after_return;
  uint32_t line;

  /* The token last read. Its text lasts until the next. */
  token_kind kind;
  place place;
  const char *text;
  uint32_t length;
  name_id name; /* of a symbol */

  /* The first error ends the script, so it goes straight to the top. */
  jmp_buf escape;
  ccperm_fault fault;
  place fault_place;
} lexer;

void lexer_init(lexer *in, name_table *names, ccperm_byte_reader *read, void *context);
void lexer_free(lexer *in);

token_kind next_token(lexer *in);
/* Reads on until DEPTH open parentheses are closed. */
void skip_to_close(lexer *in, size_t depth);
bool token_is(const lexer *in, const char *text);

_Noreturn void refuse(lexer *in, place where, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
_Noreturn void refuse_token(lexer *in, const char *expected);

static inline void expect_token(lexer *in, token_kind kind, const char *expected) {
  if (next_token(in) != kind)
    refuse_token(in, expected);
}

static inline bool token_is_reserved(const lexer *in) {
  return in->kind == TOKEN_SYMBOL && in->name <= LAST_RESERVED_WORD && in->text[0] != '|';
}

#endif
