#include "names.h"

#include <libiberty.h>
#include <stdarg.h>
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

/* Loads the first LENGTH bytes of TEXT, at most WORD_SIZE, and pads them with zeros. */
static inline uint64_t load(const char *text, size_t length) {
  static const unsigned char masks[2 * WORD_SIZE] = {255, 255, 255, 255, 255, 255, 255, 255};
  uint64_t word;
  uint64_t mask;
  memcpy(&word, text, WORD_SIZE);
  memcpy(&mask, masks + WORD_SIZE - length, WORD_SIZE);
  return word & mask;
}

/* Generated names usually end in a counter, and are used close to their neighbours. Adding the last
   two bytes without mixing keeps their buckets close in the cache, and chaining tolerates the
   clustering. */
static inline uint32_t hash_text(const char *text, size_t length) {
  uint32_t hash = 0;
  uint32_t ending = 0;
  if (length >= 2) {
    length -= 2;
    ending = 16 * (unsigned char)text[length] + (unsigned char)text[length + 1];
  }
  for (; length > WORD_SIZE; text += WORD_SIZE, length -= WORD_SIZE)
    hash = scramble(hash + load(text, WORD_SIZE));
  return scramble(hash + load(text, length)) + ending;
}

/* TEXT contains no zero byte, so this never reads beyond the word in which STORED ends. */
static inline bool same_text(const char *stored, const char *text, size_t length) {
  for (; length >= WORD_SIZE; stored += WORD_SIZE, text += WORD_SIZE, length -= WORD_SIZE)
    if (load(stored, WORD_SIZE) != load(text, WORD_SIZE))
      return false;
  return load(stored, length + 1) == load(text, length);
}

static void link_name(name_table *names, name_id name, uint32_t hash) {
  names->records.at[name].next = names->buckets[hash & names->mask];
  names->buckets[hash & names->mask] = name;
}

static void make_buckets(name_table *names, uint32_t count) {
  free(names->buckets);
  names->buckets = ccperm_allocate_array(count * sizeof *names->buckets);
  names->mask = count - 1;
  memset(names->buckets, 0xff, count * sizeof *names->buckets);
  for (name_id name = 0; name < names->records.count; name++) {
    uint32_t end =
        name + 1 < names->records.count ? names->records.at[name + 1].text : names->text.count;
    link_name(names, name,
              hash_text(name_text(names, name), end - names->records.at[name].text - 1));
  }
}

static __attribute__((noinline)) name_id add_name(name_table *names, const char *text,
                                                  size_t length, uint32_t hash) {
  name_id name = names->records.count;
  if (name > names->mask / 2)
    make_buckets(names, 4 * (names->mask + 1));
  APPEND(names->records, (name_record){.text = names->text.count});
  RESERVE(names->text, length + WORD_SIZE);
  char *copy = names->text.at + names->text.count;
  memcpy(copy, text, length);
  memset(copy + length, 0, WORD_SIZE);
  names->text.count += length + 1;
  link_name(names, name, hash);
  return name;
}

name_id names_intern(name_table *names, const char *text, size_t length) {
  uint32_t hash = hash_text(text, length);
  name_id name = names->buckets[hash & names->mask];
  for (; name != NO_INDEX; name = names->records.at[name].next)
    if (same_text(name_text(names, name), text, length))
      return name;
  return add_name(names, text, length, hash);
}

name_id names_intern_unpadded(name_table *names, const char *text) {
  const size_t length = strlen(text);
  char *padded = xmemdup(text, length, length + WORD_SIZE);
  const name_id name = names_intern(names, padded, length);
  free(padded);
  return name;
}

name_id names_intern_generated(name_table *names, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  char *text = xvasprintf(format, arguments);
  va_end(arguments);
  text = reconcat(text, "|", text, NULL);
  const name_id name = names_intern_unpadded(names, text);
  free(text);
  return name;
}

#define AS_TEXT(word, text) text,

void names_init(name_table *names) {
  static const char words[WORD_COUNT][32] = {KNOWN_WORDS(AS_TEXT)};
  *names = (name_table){0};
  make_buckets(names, 1024);
  for (size_t i = 0; i < WORD_COUNT; i++)
    names_intern(names, words[i], strlen(words[i]));
}

void names_free(name_table *names) {
  free(names->records.at);
  free(names->text.at);
  free(names->buckets);
}

void print_name(FILE *out, const name_table *names, name_id name) {
  const char *text = name_text(names, name);
  bool plain = name > LAST_RESERVED_WORD && !strchr("@0123456789", text[0]);
  for (const char *c = text; *c; c++)
    plain &= in_simple_symbol[(unsigned char)*c];
  fprintf(out, plain || *text == '|' ? "%s" : "|%s|", shown_name(names, name));
}
