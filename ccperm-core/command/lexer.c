#include "lexer.h"

#include "input-limits.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

enum { CHUNK = 1 << 16, PADDING = 16 };

void lexer_init(lexer *in, name_table *names, ccperm_byte_reader *read, void *context) {
  *in = (lexer){.source = {.read = read, .context = context}, .names = names, .line = 1};
  RESERVE(in->buffer, CHUNK + PADDING);
  memset(in->buffer.at, 0, PADDING);
  in->cursor = in->buffer.at;
  in->after_return = -1;
}

void lexer_free(lexer *in) {
  free(in->buffer.at);
}

void fail_at(lexer *in, location where, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(in->error.text, sizeof in->error.text, format, arguments);
  va_end(arguments);
  in->error_location = where;
  longjmp(in->escape, 1);
}

void fail_at_token(lexer *in, const char *expected) {
  if (in->kind == TOKEN_END)
    fail_at(in, in->location, "expected %s, but the input ends", expected);
  fail_at(in, in->location, "expected %s, not '%.*s'", expected,
          in->length < 60 ? (int)in->length : 60, in->text);
}

static bool at_end(const lexer *in, const char *at) {
  return at == in->buffer.at + in->buffer.count;
}

static location location_of(const lexer *in, const char *at) {
  return (location){in->line, (uint32_t)(at - in->buffer.at - in->line_start + 1)};
}

static void check_length(lexer *in, size_t length) {
  if (length > MAX_TOKEN_BYTES)
    fail_at(in, in->location, "this token is longer than the limit of %d bytes", MAX_TOKEN_BYTES);
}

/* Discards the text before the cursor and reads more. Returns false at the end of the input. */
static bool refill(lexer *in) {
  uint32_t used = (uint32_t)(in->cursor - in->buffer.at);
  in->buffer.count -= used;
  check_length(in, in->buffer.count);
  if (in->names->text.count > MAX_NAME_BYTES)
    fail_at(in, in->location, "the names together exceed the limit of %d bytes", MAX_NAME_BYTES);
  memmove(in->buffer.at, in->cursor, in->buffer.count);
  in->line_start -= used;
  in->after_return -= used;
  RESERVE(in->buffer, CHUNK + PADDING);
  in->cursor = in->buffer.at;
  size_t count = ccperm_decode_some(&in->source, in->buffer.at + in->buffer.count, CHUNK);
  in->buffer.count += count;
  memset(in->buffer.at + in->buffer.count, 0, PADDING);
  return count != 0;
}

/* The byte at OFFSET from the cursor, or EOF. */
static int peek(lexer *in, size_t offset) {
  if (at_end(in, in->cursor + offset) && !refill(in))
    return EOF;
  return (unsigned char)in->cursor[offset];
}

/* LF, CR and CRLF each end one line. */
static void end_line(lexer *in, const char *at) {
  int64_t offset = at - in->buffer.at;
  in->line += *at == '\r' || offset != in->after_return;
  in->line_start = offset + 1;
  if (*at == '\r')
    in->after_return = offset + 1;
}

static _Noreturn void fail_at_byte(lexer *in, const char *at) {
  unsigned char byte = (unsigned char)*at;
  if (byte >= 0x80)
    fail_at(
        in, location_of(in, at),
        "a character that is not ASCII (byte 0x%02x) is allowed only between bars or quotes, or "
        "in a comment",
        byte);
  if (byte > ' ' && byte < 0x7f)
    fail_at(in, location_of(in, at), "stray '%c'; a symbol that contains it goes between bars",
            byte);
  fail_at(in, location_of(in, at), "stray control character 0x%02x", byte);
}

static void skip_comment(lexer *in) {
  for (int byte; (byte = peek(in, 0)) != EOF && byte != '\n' && byte != '\r';)
    in->cursor++;
}

static inline token_kind take(lexer *in, token_kind kind, size_t length) {
  in->text = in->cursor;
  in->length = (uint32_t)length;
  in->cursor += length;
  return in->kind = kind;
}

static token_kind read_word(lexer *in, token_kind kind) {
  size_t length = 1;
  do
    while (in_simple_symbol[(unsigned char)in->cursor[length]])
      length++;
  while (at_end(in, in->cursor + length) && refill(in));
  check_length(in, length);
  if (kind == TOKEN_SYMBOL)
    in->name = names_intern(in->names, in->cursor, length);
  return take(in, kind, length);
}

static token_kind read_quoted(lexer *in, char quote) {
  size_t length = 1;
  for (;;) {
    int byte = peek(in, length++);
    if (byte == EOF)
      fail_at(in, in->location, "this %c is never closed", quote);
    if (byte != quote)
      continue;
    if (quote == '|' || peek(in, length) != quote)
      break;
    length++;
  }
  check_length(in, length);
  for (const char *at = in->cursor; at < in->cursor + length; at++)
    if (*at == '\n' || *at == '\r')
      end_line(in, at);
    else if (!*at)
      fail_at_byte(in, at);
    else
      in->line_start += (*at & 0xc0) == 0x80;
  if (quote == '|')
    in->name = names_intern(in->names, in->cursor + 1, length - 2);
  return take(in, quote == '|' ? TOKEN_SYMBOL : TOKEN_STRING, length);
}

static __attribute__((noinline)) token_kind read_any_token(lexer *in) {
  for (;;) {
    char first = *in->cursor;
    in->location = location_of(in, in->cursor);
    if (in_simple_symbol[(unsigned char)first])
      return read_word(in, first >= '0' && first <= '9' ? TOKEN_NUMBER : TOKEN_SYMBOL);
    if (first == '(' || first == ')')
      return take(in, first == '(' ? TOKEN_OPEN : TOKEN_CLOSE, 1);
    if (first == '\n' || first == '\r')
      end_line(in, in->cursor++);
    else if (first == ' ' || first == '\t' || first == '\f')
      in->cursor++;
    else if (first == ';')
      skip_comment(in);
    else if (first == '|' || first == '"')
      return read_quoted(in, first);
    else if (first == ':' || first == '#')
      return read_word(in, first == ':' ? TOKEN_KEYWORD : TOKEN_NUMBER);
    else if (!at_end(in, in->cursor))
      fail_at_byte(in, in->cursor);
    else if (!refill(in))
      return take(in, TOKEN_END, 0);
  }
}

/* A fast path for the common case: at most one space, and then a parenthesis or a name that ends
   within the buffer. */
token_kind next_token(lexer *in) {
  const char *start = in->cursor + (*in->cursor == ' ');
  unsigned char first = (unsigned char)*start;
  in->cursor = start;
  in->location = location_of(in, start);
  if (first == '(' || first == ')')
    return take(in, first == '(' ? TOKEN_OPEN : TOKEN_CLOSE, 1);
  if (first <= '9' || !in_simple_symbol[first])
    return read_any_token(in);
  size_t length = 1;
  while (in_simple_symbol[(unsigned char)start[length]])
    length++;
  if (!start[length] || length > MAX_TOKEN_BYTES)
    return read_any_token(in);
  take(in, TOKEN_SYMBOL, length);
  in->name = names_intern(in->names, start, length);
  return TOKEN_SYMBOL;
}

void skip_to_close(lexer *in, size_t depth) {
  while (depth) {
    token_kind kind = next_token(in);
    if (kind == TOKEN_END)
      fail_at_token(in, "')'");
    depth += kind == TOKEN_OPEN;
    depth -= kind == TOKEN_CLOSE;
  }
}

bool token_is(const lexer *in, const char *text) {
  return in->length == strlen(text) && memcmp(in->text, text, in->length) == 0;
}
