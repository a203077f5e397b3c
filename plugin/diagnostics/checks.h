/* The checks on GIMPLE. They find values that the numbering proves equal, by laws or through
   copies, however they are written. None changes any code. */
#ifndef CCPERM_CHECKS_H
#define CCPERM_CHECKS_H

#include "candidate.h"
#include "findings.h"

/* same-argument.cc */
bool is_literal(tree operand);
void check_arguments(check_context &in, gcall *call);
/* LAWS were inferred for the callee, and are hidden from the other checks. */
void check_inferred_arguments(check_context &in, gcall *call, const function_laws *laws);

/* copies.cc */
/* Whether a comparison, a difference, a condition or a call in FUN may use two copies of a value.
 */
bool may_repeat_through_copies(function *fun);
/* Whether C, which is equal as written, goes through variables that look meant to differ. Unless
   USER, the statement that uses both sides, is given, each side must have such a variable. */
bool is_mistaken_copy(warning_candidate &c, gimple *user);

/* operators.cc */
void check_operands(check_context &in, gimple *statement);

/* conditions.cc */
void check_repeated_conditions(check_context &in);

/* branches.cc */
void check_branches(check_context &in, gcond *condition);

/* impure-calls.cc */
/* Whether CALL could fold if the user declared its callee pure. */
bool lacks_purity(gcall *call);
void check_impure_calls(function *fun);

#endif
