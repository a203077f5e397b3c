/* Splits C and C++ source text into tokens, without preprocessing. It accepts any bytes. */
#ifndef CCPERM_SOURCE_TOKENS_H
#define CCPERM_SOURCE_TOKENS_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
  CCPERM_TOKEN_NAME,
  CCPERM_TOKEN_LITERAL,
  CCPERM_TOKEN_OPERATOR,
  CCPERM_TOKEN_OPEN, /* a bracket, the # of a directive, or the start of the file */
  CCPERM_TOKEN_CLOSE /* a bracket; with no text, the end of whatever else is open */
} ccperm_token_kind;

/* Brackets and directives form groups. Groups always nest and are always closed, even if the text
   is unbalanced. */
typedef struct ccperm_token {
  const char *text; /* not terminated */
  unsigned length, line, column;
  ccperm_token_kind kind;
  const struct ccperm_token *partner; /* the other end of a group; otherwise the token itself */
  const struct ccperm_token *parent;  /* opens the enclosing group; null for the file's own ends */
} ccperm_token;

/* Returns an array for the caller to free, which points into TEXT. The first token opens the file,
   and its partner is the last. Lines and columns count from 1, columns in bytes. */
ccperm_token *ccperm_tokenize(const char *text, size_t length);

/* The token of FILE that starts on LINE and covers COLUMN, or null. */
const ccperm_token *ccperm_token_at(const ccperm_token *file, unsigned line, unsigned column);

/* Whether TOKEN is one of WORDS, which spaces separate. */
bool ccperm_token_is(const ccperm_token *token, const char *words);
bool ccperm_same_token(const ccperm_token *a, const ccperm_token *b);

/* The token that opens the file of TOKEN. */
const ccperm_token *ccperm_file_around(const ccperm_token *token);
/* The # of the directive that holds TOKEN, or null. */
const ccperm_token *ccperm_directive_around(const ccperm_token *token);

#ifdef __cplusplus
}
#endif
#endif
