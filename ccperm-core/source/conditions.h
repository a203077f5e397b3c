/* Tests on the text of two conditions, to decide whether one repeats the other. */
#ifndef CCPERM_SOURCE_CONDITIONS_H
#define CCPERM_SOURCE_CONDITIONS_H

#include "spans.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Finds the conditions around two tokens, which may be null. Returns false unless both are branched
   on or are in one statement, because an assertion may repeat a test, and a test an assertion. */
bool ccperm_conditions_around(const ccperm_token *earlier, const ccperm_token *later,
                              ccperm_span texts[2]);

/* Whether the second of TEXTS is tested by an `else if` of the first. */
bool ccperm_continue_one_chain(const ccperm_span texts[2]);

/* Whether TEXTS have the same number of negations, and of comparisons of each kind. */
bool ccperm_have_same_sense(const ccperm_span texts[2]);

/* Whether TEXTS are conjunctions with the same number of operands. */
bool ccperm_have_same_conjunct_count(const ccperm_span texts[2]);

/* A token of the condition that has all of NAMES, in the statement around NEAR; or null. */
const ccperm_token *ccperm_condition_naming(const ccperm_token *near, const char *const *names,
                                            size_t count);

/* The `if` at TOKEN or whose parentheses hold it, or null. */
const ccperm_token *ccperm_if_around(const ccperm_token *token);

#ifdef __cplusplus
}
#endif
#endif
