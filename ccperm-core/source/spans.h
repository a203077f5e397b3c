/* Finds the extent of arguments, conditions and statements among tokens, from brackets and
   punctuation alone. If the text does not have the expected form, the span is empty. */
#ifndef CCPERM_SOURCE_SPANS_H
#define CCPERM_SOURCE_SPANS_H

#include "tokens.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
  const ccperm_token *first, *end;
} ccperm_span;

static inline bool ccperm_span_is_empty(ccperm_span span) {
  return span.first == span.end;
}

static inline bool ccperm_span_holds(ccperm_span span, const ccperm_token *token) {
  return token >= span.first && token < span.end;
}

/* Steps over one token, one whole group or one list of template arguments. TOKEN must not close
   its group. */
const ccperm_token *ccperm_next_item(const ccperm_token *token);
/* The opening bracket if TOKEN is a closing one, and otherwise TOKEN. */
const ccperm_token *ccperm_start_of_item(const ccperm_token *token);
/* The first of ENDS from TOKEN on in its group, or else the close of the group. */
const ccperm_token *ccperm_find_forwards(const ccperm_token *token, const char *ends);

/* Whether TOKEN is the parenthesis after `if`, `while`, `for` or `switch`. */
bool ccperm_opens_control(const ccperm_token *token);

bool ccperm_same_span(ccperm_span a, ccperm_span b);

/* The text on one line, cut short with "..." if it is long. The caller frees it. */
char *ccperm_spell_span(ccperm_span span);

/* The arguments are the comma-separated items in the group that OPEN opens. INDEX counts from 0. */
unsigned ccperm_argument_count(const ccperm_token *open);
ccperm_span ccperm_argument_at(const ccperm_token *open, unsigned index);

/* The name before the innermost `name(...)` that holds TOKEN, or null. `if` and its like are not
   names here. */
const ccperm_token *ccperm_invocation_around(const ccperm_token *token);

/* The operand of &&, ||, ?:, `if` or `while` that holds TOKEN, or else the whole expression. */
ccperm_span ccperm_condition_around(const ccperm_token *token);
/* The text between the parentheses of the `if`, `while`, `for` or `switch` around TOKEN. */
ccperm_span ccperm_control_around(const ccperm_token *token);
/* Whether the statement itself branches on CONDITION, and does not only pass it to a macro. */
bool ccperm_is_branched_on(ccperm_span condition);

/* Finds the two sides of the comparison that TOKEN takes part in. */
bool ccperm_comparison_around(const ccperm_token *token, ccperm_span sides[2]);

/* The statement around TOKEN, including any leading `if (...)` or `else`, without its semicolon. */
ccperm_span ccperm_statement_around(const ccperm_token *token);

/* Finds the two arms of an `if` or a `?:`, from a token in each, in the order of the text. */
bool ccperm_arms_around(const ccperm_token *first, const ccperm_token *second, ccperm_span arms[2]);

/* The value that the statement at TOKEN assigns to the variable NAME: `v` in `NAME = v`, `NAME(v)`
   and `NAME{v}`, and the whole of `NAME += v`, `NAME++` and `++NAME`. */
ccperm_span ccperm_value_given(const ccperm_token *token, const char *name);

#ifdef __cplusplus
}
#endif
#endif
