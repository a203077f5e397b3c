/* Manages a script's two output channels. */
#include "script-state.h"

#include <errno.h>
#include <libiberty.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

void print_diagnostic(const script *s, location where, const char *kind, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  char *message = xvasprintf(format, arguments);
  va_end(arguments);
  /* Among the responses, a diagnostic must be a comment on one line. */
  const bool is_comment = s->diagnostics == s->out;
  for (char *end = message; is_comment && (end = strpbrk(end, "\r\n"));)
    *end = ' ';
  fflush(s->out);
  fprintf(s->diagnostics, "%s%s:%u:%u: %s: %s\n", is_comment ? "; " : "", s->options->file_name,
          where.line, where.column, kind, message);
  fflush(s->diagnostics);
  free(message);
}

void respond_with_error(const script *s, location where, const char *message) {
  char *text = xasprintf("%s:%u:%u: %s", s->options->file_name, where.line, where.column, message);
  fputs("(error \"", s->out);
  for (const char *c = text; *c; c++) {
    if (*c == '"')
      fputc('"', s->out);
    fputc(*c, s->out);
  }
  fputs("\")\n", s->out);
  free(text);
  if (s->diagnostics != s->out)
    print_diagnostic(s, where, "error", "%s", message);
}

static void replace_channel(script *s, FILE **channel, FILE *stream) {
  if (*channel != s->options->out && *channel != s->options->errors)
    fclose(*channel);
  *channel = stream;
  s->derivation.out = s->out;
}

/* The current token, a string literal, without its quotes. The caller frees it. */
static char *string_value(const lexer *in) {
  char *text = XCNEWVEC(char, in->length);
  for (uint32_t i = 1, length = 0; i + 1 < in->length; i += 1 + (in->text[i] == '"'))
    text[length++] = in->text[i];
  return text;
}

void set_channel(script *s, FILE **channel) {
  lexer *in = &s->reader.in;
  const script_options *options = s->options;
  if (next_token(in) == TOKEN_CLOSE || in->kind == TOKEN_OPEN || in->kind == TOKEN_END)
    fail_at_token(in, "the name of a file, \"stdout\" or \"stderr\"");
  char *name = in->kind == TOKEN_STRING ? string_value(in) : xstrndup(in->text, in->length);
  errno = EACCES;
  FILE *stream = strcmp(name, "stdout") == 0   ? options->out
                 : strcmp(name, "stderr") == 0 ? options->errors
                 : options->may_write_files    ? fopen(name, "a")
                                               : NULL;
  if (stream)
    replace_channel(s, channel, stream);
  else
    print_diagnostic(s, in->location, "warning", "cannot write to '%s': %s", name,
                     xstrerror(errno));
  free(name);
}

void close_channels(script *s) {
  replace_channel(s, &s->out, s->options->out);
  replace_channel(s, &s->diagnostics, s->options->errors);
}
