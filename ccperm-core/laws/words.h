/* The words that state laws, and their translation into generators and ccperm_laws. */
#ifndef CCPERM_LAW_WORDS_H
#define CCPERM_LAW_WORDS_H

#include "error.h"
#include "kinds.h"

#ifdef __cplusplus
extern "C" {
#endif

/* One of the enumerators below, or a word from the table of kinds. */
typedef unsigned ccperm_word;

enum {
  CCPERM_NO_WORD,
  CCPERM_WORD_PERMUTATION,
  CCPERM_WORD_COMMUTATIVE,
  CCPERM_WORD_APPROXIMATE,
  CCPERM_WORD_STABLE,
  CCPERM_WORD_COMPARATOR,
  CCPERM_WORD_SORTS_BY,
  CCPERM_WORD_CONST,
  CCPERM_WORD_PURE,
  CCPERM_WORD_WARNINGS_ONLY,
  CCPERM_WORD_DEFAULT_ROUNDING,
  CCPERM_WORD_QUIET_NANS,
  CCPERM_FIRST_LAW_WORD
};

/* Whether WORD states a property of a function, which implies no equalities and is not a law. */
static inline bool ccperm_word_is_property(ccperm_word word) {
  return word >= CCPERM_WORD_STABLE && word <= CCPERM_WORD_SORTS_BY;
}

/* The word after WORD, or CCPERM_NO_WORD after the last. Start from CCPERM_NO_WORD. */
ccperm_word ccperm_next_word(ccperm_word word);
const char *ccperm_word_name(ccperm_word word);
/* Whether the plugin registers WORD as an attribute. All words are valid in law files. */
bool ccperm_word_is_attribute(ccperm_word word);
/* Returns CCPERM_NO_WORD if NAME is not a word. */
ccperm_word ccperm_find_word(const char *name, size_t length);
/* The word that NAME may be a misspelling of, or CCPERM_NO_WORD. */
ccperm_word ccperm_nearest_word(const char *name, size_t length);
/* The word that states a law of KIND and nothing else. */
ccperm_word ccperm_word_of_law(ccperm_law_kind kind);
/* The number of leading arguments of WORD that are constants, and not positions. */
unsigned ccperm_word_constant_count(ccperm_word word);
/* These two take only words from the table of kinds. */
bool ccperm_word_states(ccperm_word word, ccperm_law_kind kind);
bool ccperm_word_defaults_to_zero(ccperm_word word);

/* Whether the edit distance between the two is at most EDITS, ignoring case. Swapping two adjacent
   letters is one edit. */
bool ccperm_is_within_edits(const char *name, size_t length, const char *known, unsigned edits);

/* The integer types whose limits depend on the target. The first are those from char to unsigned
   long long, in the order of GCC's integer_type_kind. */
typedef enum {
  CCPERM_LIMIT_OF_SIZE = 11,
  CCPERM_LIMIT_OF_PTRDIFF,
  CCPERM_LIMIT_TYPE_COUNT
} ccperm_limit_type;

typedef enum {
  CCPERM_ARGUMENT_INTEGER,
  CCPERM_ARGUMENT_STRING,
  /* The rest can only be a law's constant. */
  CCPERM_ARGUMENT_UNSIGNED, /* too large for long long; the INTEGER field holds its bits */
  CCPERM_ARGUMENT_MINIMUM,  /* of the ccperm_limit_type in the INTEGER field */
  CCPERM_ARGUMENT_MAXIMUM,
  CCPERM_ARGUMENT_OTHER
} ccperm_argument_kind;

typedef struct {
  ccperm_argument_kind kind;
  long long integer;
  const char *text; /* a string's contents; in a law file, any argument's spelling */
  size_t length;
} ccperm_argument;

typedef struct {
  ccperm_word word;
  const ccperm_argument *arguments;
  size_t argument_count;
} ccperm_statement;

typedef struct {
  unsigned arity;
  /* The number of leading parameters, such as a lambda's closure, that a law without positions
     skips. */
  unsigned hidden;
} ccperm_parameters;

typedef struct {
  ccperm_permutation *generators; /* supplied by the caller, with room for argument_count + 2 */
  size_t generator_count;
  /* The caller fills in their constants: the leading arguments, or zero if there are none. */
  ccperm_law laws[2];
  size_t law_count;
  uint64_t comparators; /* the positions that `sorts_by` names, as a set of bits */
} ccperm_meaning;

bool ccperm_read_statement(const ccperm_statement *statement, ccperm_parameters parameters,
                           ccperm_meaning *meaning, ccperm_error *error);

/* Whether STATEMENT is a `permutation` that moves nothing, such as permutation(1, 2). */
bool ccperm_is_identity_statement(const ccperm_statement *statement);

#ifdef __cplusplus
}
#endif
#endif
