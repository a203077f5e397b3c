/* The symbol table: it interns each name of a script and records what the name currently means. */
#ifndef CCPERM_NAMES_H
#define CCPERM_NAMES_H

#include "index-table.h"
#include "vector.h"

#include <stdbool.h>
#include <stdio.h>

/* Reserved words, then those of the core theory, then commands. */
// clang-format off
#define KNOWN_WORDS(X) \
  X(LET, "let") X(FORALL, "forall") X(EXISTS, "exists") X(ANNOTATE, "!") X(AS, "as") \
  X(INDEXED, "_") X(MATCH, "match") X(LAMBDA, "lambda") \
  X(NOT, "not") X(AND, "and") X(OR, "or") X(IMPLIES, "=>") X(XOR, "xor") X(EQUAL, "=") \
  X(DISTINCT, "distinct") X(ITE, "ite") X(TRUE, "true") X(FALSE, "false") X(BOOL, "Bool") \
  X(ASSERT, "assert") X(DECLARE_CONST, "declare-const") X(DECLARE_FUN, "declare-fun") \
  X(DECLARE_SORT, "declare-sort") X(DEFINE_CONST, "define-const") X(DEFINE_FUN, "define-fun") \
  X(DEFINE_SORT, "define-sort") X(CHECK_SAT, "check-sat") \
  X(CHECK_SAT_ASSUMING, "check-sat-assuming") X(PUSH, "push") X(POP, "pop") X(RESET, "reset") \
  X(RESET_ASSERTIONS, "reset-assertions") X(SET_LOGIC, "set-logic") X(SET_INFO, "set-info") \
  X(SET_OPTION, "set-option") X(ECHO, "echo") X(EXIT, "exit") X(GET_INFO, "get-info") \
  X(GET_VALUE, "get-value") X(GET_UNSAT_CORE, "get-unsat-core")
// clang-format on

#define AS_ENUMERATOR(word, text) WORD_##word,
enum { KNOWN_WORDS(AS_ENUMERATOR) WORD_COUNT, LAST_RESERVED_WORD = WORD_LAMBDA };

typedef uint32_t name_id;

typedef enum { MEANS_NOTHING, MEANS_NODE, MEANS_FUNCTION } meaning_kind;

typedef struct {
  unsigned kind : 2;
  unsigned index : 30;
} meaning;

typedef struct {
  uint32_t text;
  name_id next; /* in its bucket */
  meaning meaning;
  uint16_t sort; /* sorts have a namespace of their own; 0 for none */
  uint16_t sort_arity;
} name_record;

typedef struct {
  VECTOR(name_record) records;
  VECTOR(char) text; /* each ends in a zero */
  name_id *buckets;
  uint32_t mask;
} name_table;

/* Interns the known words first, so that each one's id is its enumerator. */
void names_init(name_table *names);
void names_free(name_table *names);
/* Eight bytes past the end of TEXT must be readable. */
name_id names_intern(name_table *names, const char *text, size_t length);
name_id names_intern_unpadded(name_table *names, const char *text);
/* Quotes the name with bars if SMT-LIB requires it, or if it could be mistaken for a generated
   name. */
void print_name(FILE *out, const name_table *names, name_id name);

/* Interns a name that no symbol of a script can have, for a numeral or a Skolem constant. Its text
   starts with a bar, and print_name prints the rest verbatim. */
name_id names_intern_generated(name_table *names, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

extern const bool in_simple_symbol[256];

static inline const char *name_text(const name_table *names, name_id name) {
  return names->text.at + names->records.at[name].text;
}

/* The text to show in a message. */
static inline const char *shown_name(const name_table *names, name_id name) {
  return name_text(names, name) + (*name_text(names, name) == '|');
}

#endif
