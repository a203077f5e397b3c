#include "names.h"

#include <stdlib.h>
#include <string.h>

// clang-format off
const bool in_simple_symbol[256] = {
    [' '] = 0, 1, 0, 0, 1, 1, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1, /*  !"#$%&'()*+,-./ */
    ['0'] = 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 1, 1, 1, 1, /* 0123456789:;<=>? */
    ['@'] = 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, /* @ABCDEFGHIJKLMNO */
    ['P'] = 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 1, 1, /* PQRSTUVWXYZ[\]^_ */
    ['`'] = 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, /* `abcdefghijklmno */
    ['p'] = 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 1, 0, /* pqrstuvwxyz{|}~  */
};
// clang-format on

enum { WORD_SIZE = sizeof(uint64_t) };

/* The first LENGTH bytes of TEXT, at most a word's worth, and zeros. */
static inline uint64_t load(const char *text, size_t length) {
  static const unsigned char masks[2 * WORD_SIZE] = {255, 255, 255, 255, 255, 255, 255, 255};
  uint64_t word;
  uint64_t mask;
  memcpy(&word, text, WORD_SIZE);
  memcpy(&mask, masks + WORD_SIZE - length, WORD_SIZE);
  return word & mask;
}

static inline uint32_t hash_text(const char *text, size_t length) {
  uint32_t hash = 0;
  for (; length > WORD_SIZE; text += WORD_SIZE, length -= WORD_SIZE)
    hash = scramble(hash + load(text, WORD_SIZE));
  return scramble(hash + load(text, length));
}

static inline bool same_text(const char *a, const char *b, size_t length) {
  for (; length > WORD_SIZE; a += WORD_SIZE, b += WORD_SIZE, length -= WORD_SIZE)
    if (load(a, WORD_SIZE) != load(b, WORD_SIZE))
      return false;
  return load(a, length) == load(b, length);
}

static name_id add_name(name_table *names, const char *text, size_t length, uint32_t hash) {
  name_id name = names->records.count;
  APPEND(names->records, (name_record){.text = names->text.count, .length = (uint32_t)length});
  RESERVE(names->text, length + WORD_SIZE);
  char *copy = names->text.at + names->text.count;
  memcpy(copy, text, length);
  memset(copy + length, 0, WORD_SIZE);
  names->text.count += length + 1;
  table_insert(&names->table, hash, name);
  return name;
}

name_id names_intern(name_table *names, const char *text, size_t length) {
  uint32_t hash = hash_text(text, length);
  uint32_t cursor = hash;
  for (name_id name; (name = table_next(&names->table, hash, &cursor)) != NO_INDEX;)
    if (names->records.at[name].length == length && same_text(name_text(names, name), text, length))
      return name;
  return add_name(names, text, length, hash);
}

#define AS_TEXT(word, text) text,

void names_init(name_table *names) {
  static const char words[WORD_COUNT][32] = {KNOWN_WORDS(AS_TEXT)};
  *names = (name_table){0};
  for (size_t i = 0; i < WORD_COUNT; i++)
    names_intern(names, words[i], strlen(words[i]));
}

void names_free(name_table *names) {
  free(names->records.at);
  free(names->text.at);
  free(names->table.slots);
}

void print_name(FILE *out, const name_table *names, name_id name) {
  const char *text = name_text(names, name);
  bool plain = name > LAST_RESERVED_WORD && !strchr("@0123456789", text[0]);
  for (const char *c = text; *c; c++)
    plain &= in_simple_symbol[(unsigned char)*c];
  fprintf(out, plain ? "%s" : "|%s|", text);
}
