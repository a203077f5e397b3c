#include "names.h"

#include <safe-ctype.h>
#include <string.h>

/* A capital starts a word after a small letter, and also before one, as in "XMLNode". */
static const char *end_of_word(const char *at, const char *end) {
  for (at++; at < end && ISALPHA(*at); at++)
    if (ISUPPER(*at) && (ISLOWER(at[-1]) || (at + 1 < end && ISLOWER(at[1]))))
      break;
  return at;
}

static bool matches(const char *word, size_t length, const char *pattern, size_t pattern_length) {
  const bool is_suffix = pattern[0] == '*', is_prefix = pattern[pattern_length - 1] == '*';
  const size_t letters = pattern_length - is_suffix - is_prefix;
  if (length < letters || (length > letters && !is_suffix && !is_prefix))
    return false;
  word += is_suffix ? length - letters : 0;
  for (size_t i = 0; i < letters; i++)
    if (TOLOWER(word[i]) != pattern[is_suffix + i])
      return false;
  return true;
}

static bool is_among(const char *word, size_t length, const char *words) {
  while (*words) {
    const size_t pattern_length = strcspn(words, " ");
    if (matches(word, length, words, pattern_length))
      return true;
    words += pattern_length + (words[pattern_length] == ' ');
  }
  return false;
}

bool ccperm_name_has_word(const char *name, size_t length, const char *words) {
  const char *const end = name + length;
  while (name < end) {
    const char *next = ISALPHA(*name) ? end_of_word(name, end) : name + 1;
    if (ISALPHA(*name) && is_among(name, next - name, words))
      return true;
    name = next;
  }
  return false;
}
