/* Any bytes as a script, in each mode and in pieces of any size. The modes must not disagree. */
#define _POSIX_C_SOURCE 200809L

#include "script.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  const uint8_t *data;
  size_t left, piece;
} source;

static size_t read_piece(void *context, char *buffer, size_t size) {
  source *from = context;
  size = size < from->piece ? size : from->piece;
  size = size < from->left ? size : from->left;
  memcpy(buffer, from->data, size);
  from->data += size;
  from->left -= size;
  return size;
}

/* The first letters of the answers: s, u, or ? for unknown. */
static char *answers_of(source from, bool proof, bool derive) {
  char *text = NULL;
  size_t length = 0;
  FILE *out = open_memstream(&text, &length);
  fputc('\n', out);
  run_script(&(script_options){"fuzz", read_piece, &from, out, out, proof, proof, derive, false});
  fclose(out);
  size_t count = 0;
  for (const char *line = text; (line = strchr(line, '\n')); line++)
    if (strncmp(line, "\nunknown\n", strlen("\nunknown\n")) == 0)
      text[count++] = '?';
    else if (strncmp(line, "\nsat\n", 5) == 0 || strncmp(line, "\nunsat\n", 7) == 0)
      text[count++] = line[1];
  text[count] = '\0';
  return text;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  char *fast = answers_of((source){data, size, SIZE_MAX}, false, false);
  /* A quoted symbol or a string could hold a line that looks like an answer. */
  bool plain = !memchr(data, '|', size) && !memchr(data, '"', size);
  for (int derive = 0; derive < 2; derive++) {
    char *other = answers_of((source){data, size, derive ? 7 : 1}, !derive, derive);
    for (size_t i = 0; plain && fast[i] && other[i]; i++)
      if (fast[i] != other[i] && fast[i] != '?' && other[i] != '?')
        abort();
    free(other);
  }
  free(fast);
  return 0;
}
