/* From a law as it is written, a word and its arguments, to generators and ccperm_laws. */
#ifndef CCPERM_LAW_WORDS_H
#define CCPERM_LAW_WORDS_H

#include "fault.h"
#include "kinds.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
  CCPERM_WORD_PERMUTATION,
  CCPERM_WORD_COMMUTATIVE,
  CCPERM_WORD_IDEMPOTENT,
  CCPERM_WORD_NILPOTENT,
  CCPERM_WORD_UNIT,
  CCPERM_WORD_LEFT_UNIT,
  CCPERM_WORD_RIGHT_UNIT,
  CCPERM_WORD_ABSORBING,
  CCPERM_WORD_INVOLUTION,
  CCPERM_WORD_APPROXIMATE,
  /* The rest are not attributes of ours, and stand in law files alone. */
  CCPERM_WORD_CONST,
  CCPERM_WORD_PURE,
  CCPERM_WORD_WARNINGS_ONLY,
  CCPERM_WORD_DEFAULT_ROUNDING,
  CCPERM_WORD_QUIET_NANS,
  CCPERM_WORD_LEFT_ABSORBING,
  CCPERM_WORD_RIGHT_ABSORBING,
  CCPERM_WORD_COUNT
} ccperm_word;

const char *ccperm_word_name(ccperm_word word);
/* CCPERM_WORD_COUNT for a name that is none of them. */
ccperm_word ccperm_find_word(const char *name, size_t length);
/* The word that NAME may be a slip for, or CCPERM_WORD_COUNT. */
ccperm_word ccperm_nearest_word(const char *name, size_t length);

typedef enum {
  CCPERM_ARGUMENT_INTEGER,
  CCPERM_ARGUMENT_STRING,
  /* These two can be a law's constant, and nothing else. */
  CCPERM_ARGUMENT_UNSIGNED, /* too large for INTEGER, which holds its bits */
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
  /* Leading parameters that a law with no positions leaves out: a lambda's closure. */
  unsigned hidden;
} ccperm_parameters;

typedef struct {
  ccperm_permutation *generators; /* the caller's, with room for two more than the arguments */
  size_t generator_count;
  /* Their constants are left to the caller: the first argument, or zero if there is none. */
  ccperm_law laws[2];
  size_t law_count;
} ccperm_meaning;

bool ccperm_read_statement(const ccperm_statement *statement, ccperm_parameters parameters,
                           ccperm_meaning *meaning, ccperm_fault *fault);

/* The word that states a law of KIND, and no more. */
ccperm_word ccperm_word_of_law(ccperm_law_kind kind);

#ifdef __cplusplus
}
#endif
#endif
