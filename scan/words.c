#include "words.h"

#include "budgets.h"

#include <errno.h>

static void append_words(const char *text, word_list *words) {
  char **split = buildargv(text);
  for (char **word = split; *word; word++)
    APPEND(*words, intern(*word));
  freeargv(split);
}

/* A shell keeps most backslashes within quotes, as in '-DEOL="\n"', but buildargv drops them in
   some versions of libiberty. All versions agree outside quotes, so move each such one there. */
static char *protect_backslashes(const char *command) {
  VECTOR(char) text = {0};
  char quote = 0;
  for (const char *next = command; *next; next++) {
    bool escapes =
        *next == '\\' && next[1] && quote != '\'' && (!quote || strchr("\"\\$`", next[1]) != NULL);
    if (escapes) {
      APPEND(text, *next++);
    } else if (*next == '\\' && quote) {
      APPEND(text, quote);
      APPEND(text, '\\');
      APPEND(text, '\\');
      APPEND(text, quote);
      continue;
    } else if (*next == quote) {
      quote = 0;
    } else if (!quote && (*next == '"' || *next == '\'')) {
      quote = *next;
    }
    APPEND(text, *next);
  }
  APPEND(text, '\0');
  return text.at;
}

void split_command(const char *command, word_list *words) {
  char *text = protect_backslashes(command);
  append_words(text, words);
  free(text);
}

typedef struct {
  const char *directory;
  unsigned files_read;
  word_list words;
  const char *error;
} expansion;

static void expand_words(expansion *state, const word_list *words);

/* libiberty's expandargv would read relative to our own directory, and exit on a bad file. */
static void expand_file(expansion *state, const char *name) {
  const char *path = join_path(state->directory, name);
  if (++state->files_read > MAX_RESPONSE_FILES) {
    state->error = intern_and_free(concat("the response file ", path, " includes itself", NULL));
    return;
  }
  size_t length = 0;
  char *text = read_text(path, &length);
  if (!text) {
    /* CMake names one of these for each C++20 source, and makes it only during the build. */
    if (!ends_with(name, ".modmap"))
      state->error = intern_and_free(
          concat("cannot read the response file ", path, ": ", strerror(errno), NULL));
    return;
  }
  word_list words = {0};
  append_words(text, &words);
  free(text);
  expand_words(state, &words);
  free(words.at);
}

static void expand_words(expansion *state, const word_list *words) {
  for (uint32_t i = 0; i < words->count && !state->error; i++)
    if (words->at[i][0] == '@')
      expand_file(state, words->at[i] + 1);
    else
      APPEND(state->words, words->at[i]);
}

const char *expand_response_files(const char *directory, word_list *words) {
  expansion state = {.directory = directory};
  expand_words(&state, words);
  free(words->at);
  *words = state.words;
  return state.error;
}
