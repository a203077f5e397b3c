/* The text of `if` statements and conditional expressions. */
#ifndef CCPERM_SOURCE_STATEMENTS_H
#define CCPERM_SOURCE_STATEMENTS_H

#include "spans.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Finds the two arms of the `if`, or of the ?: whose `?` or `:` is at TOKEN. Returns false if
   there is no second arm. The span of a statement includes its braces or its semicolon. */
bool ccperm_arms_of(const ccperm_token *token, ccperm_span arms[2]);

/* Whether the `if` at LATER follows the one at EARLIER with only other `if` statements between
   them, with or without `else`. */
bool ccperm_is_later_in_chain(const ccperm_token *earlier, const ccperm_token *later);

/* Whether ARMS, which have the same tokens, also have the same comments in and around them. */
bool ccperm_have_same_comments(const ccperm_span arms[2]);

/* Whether a preprocessor directive starts in SPAN. */
bool ccperm_has_directive(ccperm_span span);

#ifdef __cplusplus
}
#endif
#endif
