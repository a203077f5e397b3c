/* The text of the operands of an operator or a macro. */
#ifndef CCPERM_SOURCE_OPERANDS_H
#define CCPERM_SOURCE_OPERANDS_H

#include "spans.h"

#ifdef __cplusplus
extern "C" {
#endif

#define CCPERM_COMPARISONS "== != < > <= >= <=> not_eq"

ccperm_span ccperm_without_parentheses(ccperm_span span);

/* Whether A and B are not empty and have the same tokens, apart from enclosing parentheses. */
bool ccperm_same_expression(ccperm_span a, ccperm_span b);
/* Likewise, but `x < y` is also the same as `y > x`, and `x == y` as `y == x`. */
bool ccperm_same_condition(ccperm_span a, ccperm_span b);

/* The postfix expression, such as `v[i].next->name()`, that ends just before END. */
ccperm_span ccperm_postfix_before(const ccperm_token *end);

/* Finds the operands of the binary operator at TOKEN. Without a parser, this finds a left operand
   only if it repeats the right one or is a postfix expression. */
bool ccperm_operands_of(const ccperm_token *token, ccperm_span sides[2]);

/* The innermost operand of || or &&, as IS_DISJUNCTION says, that holds TOKEN. Failing that, the
   whole condition. */
ccperm_span ccperm_logical_operand_around(const ccperm_token *token, bool is_disjunction);

/* Whether the macro at NAME is given the same two values, as in M(x, x) or M(x, ==, x). */
bool ccperm_has_repeated_argument(const ccperm_token *name, ccperm_span texts[2]);

/* Whether a token of TEXT is NAME. */
bool ccperm_span_has_name(ccperm_span text, const char *name);

#ifdef __cplusplus
}
#endif
#endif
