/* The checks behind the default warnings. None changes any code. */
#ifndef CCPERM_CHECKS_H
#define CCPERM_CHECKS_H

#include "candidate.h"
#include "plugin/support/warnings.h"

inline owned_text spell(ccperm_span text) {
  return owned_text(ccperm_spell_span(text));
}

/* same-argument.cc */
/* Two argument positions, counted from 0. By LAW, a call with equal values there is redundant. */
struct argument_pair {
  unsigned positions[2];
  ccperm_law law;
};
void collect_argument_pairs(const function_laws *laws, vec<argument_pair> &pairs);
bool is_literal(tree operand);
/* The token of the callee's name. C locates a call at that name, and C++ at the parenthesis. */
const ccperm_token *token_of_call(location_t location);
/* Returns whether the warning was shown. */
bool warn_same_argument(location_t location, tree callee, const ccperm_span texts[2]);
void note_result_by_law(location_t location, tree callee, const argument_pair &pair);
void check_arguments(check_context &in, gcall *call);

/* folded-calls.cc: gives same-argument for the built-in calls in DECL that are folded before
   GIMPLE exists. The same walk records the locations of calls. */
void check_folded_calls(tree decl);

/* conditions.cc */
void check_comparison(check_context &in, gimple *statement);
void check_repeated_conditions(check_context &in);

/* branches.cc */
void check_branches(check_context &in, gcond *condition);

/* impure-calls.cc */
/* Whether CALL could fold if the user declared its callee pure. */
bool lacks_purity(gcall *call);
void check_impure_calls(function *fun);

#endif
