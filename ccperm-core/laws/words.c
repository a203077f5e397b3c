#include "words.h"

#include <safe-ctype.h>
#include <string.h>

static const struct {
  char name[20];
  bool is_attribute;
} fixed_words[CCPERM_FIRST_LAW_WORD] = {
    [CCPERM_WORD_PERMUTATION] = {"permutation", true},
    [CCPERM_WORD_COMMUTATIVE] = {"commutative", true},
    [CCPERM_WORD_APPROXIMATE] = {"approximate", true},
    [CCPERM_WORD_STABLE] = {"stable", true},
    [CCPERM_WORD_COMPARATOR] = {"comparator", true},
    [CCPERM_WORD_SORTS_BY] = {"sorts_by", true},
    [CCPERM_WORD_CONST] = {"const", false},
    [CCPERM_WORD_PURE] = {"pure", false},
    [CCPERM_WORD_WARNINGS_ONLY] = {"warnings_only", false},
    [CCPERM_WORD_DEFAULT_ROUNDING] = {"default_rounding", false},
    [CCPERM_WORD_QUIET_NANS] = {"quiet_nans", false}};

/* After the fixed words, each kind has two numbers: for its word and for its two-sided word. Where
   a name occurs more than once, only its first number is used. */
static ccperm_word word_limit(void) {
  return CCPERM_FIRST_LAW_WORD + 2 * ccperm_law_kind_count;
}

static ccperm_law_kind first_kind_of(ccperm_word word) {
  return (ccperm_law_kind)((word - CCPERM_FIRST_LAW_WORD) / 2);
}

static bool is_two_sided(ccperm_word word) {
  return (word - CCPERM_FIRST_LAW_WORD) % 2;
}

const char *ccperm_word_name(ccperm_word word) {
  if (word < CCPERM_FIRST_LAW_WORD)
    return fixed_words[word].name;
  const ccperm_law_kind_info *info = ccperm_law_info(first_kind_of(word));
  return is_two_sided(word) ? info->two_sided_word : info->word;
}

bool ccperm_word_is_attribute(ccperm_word word) {
  if (word < CCPERM_FIRST_LAW_WORD)
    return fixed_words[word].is_attribute;
  return is_two_sided(word) ||
         !(ccperm_law_info(first_kind_of(word))->flags & CCPERM_NOT_AN_ATTRIBUTE);
}

unsigned ccperm_word_constant_count(ccperm_word word) {
  return word < CCPERM_FIRST_LAW_WORD ? 0 : ccperm_law_constant_count(first_kind_of(word));
}

static bool is_named(const char *known, const char *name, size_t length) {
  return *known == *name && !known[length] && known[length - 1] && memcmp(known, name, length) == 0;
}

/* The plugin calls this for every attribute that it sees, so it scans the tables directly. */
ccperm_word ccperm_find_word(const char *name, size_t length) {
  if (length == 0 || length >= sizeof fixed_words->name)
    return CCPERM_NO_WORD;
  ccperm_word word = CCPERM_NO_WORD + 1;
  for (; word < CCPERM_FIRST_LAW_WORD; word++)
    if (is_named(fixed_words[word].name, name, length))
      return word;
  for (unsigned kind = 0; kind < ccperm_law_kind_count; kind++, word += 2) {
    if (is_named(ccperm_law_kinds[kind].word, name, length))
      return word;
    if (is_named(ccperm_law_kinds[kind].two_sided_word, name, length))
      return word + 1;
  }
  return CCPERM_NO_WORD;
}

static ccperm_word word_named(const char *name) {
  return ccperm_find_word(name, strlen(name));
}

ccperm_word ccperm_next_word(ccperm_word word) {
  while (++word < word_limit())
    if (word < CCPERM_FIRST_LAW_WORD || word_named(ccperm_word_name(word)) == word)
      return word;
  return CCPERM_NO_WORD;
}

ccperm_word ccperm_word_of_law(ccperm_law_kind kind) {
  return word_named(ccperm_law_info(kind)->word);
}

bool ccperm_is_within_edits(const char *name, size_t length, const char *known, unsigned edits) {
  for (; length && *known && TOLOWER(*name) == TOLOWER(*known); name++, known++)
    length--;
  if (!length || !*known)
    return length + strlen(known) <= edits;
  if (edits-- == 0)
    return false;
  const bool is_swap = length > 1 && name[0] == known[1] && name[1] == known[0];
  return (is_swap && ccperm_is_within_edits(name + 2, length - 2, known + 2, edits)) ||
         ccperm_is_within_edits(name + 1, length - 1, known + 1, edits) ||
         ccperm_is_within_edits(name + 1, length - 1, known, edits) ||
         ccperm_is_within_edits(name, length, known + 1, edits);
}

ccperm_word ccperm_nearest_word(const char *name, size_t length) {
  for (unsigned edits = 0; edits <= 2; edits++)
    for (ccperm_word word = CCPERM_NO_WORD; (word = ccperm_next_word(word));)
      if (ccperm_is_within_edits(name, length, ccperm_word_name(word), edits))
        return word;
  return CCPERM_NO_WORD;
}

bool ccperm_word_states(ccperm_word word, ccperm_law_kind kind) {
  const ccperm_law_kind_info *info = ccperm_law_info(kind);
  return word == word_named(info->word) || word == word_named(info->two_sided_word);
}

bool ccperm_word_defaults_to_zero(ccperm_word word) {
  const ccperm_law_kind_info *info = ccperm_law_info(first_kind_of(word));
  return (info->flags & CCPERM_DEFAULTS_TO_ZERO) && (is_two_sided(word) || !*info->two_sided_word);
}
