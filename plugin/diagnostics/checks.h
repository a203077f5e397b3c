/* The checks behind the default warnings. None changes any code. */
#ifndef CCPERM_CHECKS_H
#define CCPERM_CHECKS_H

#include "plugin/support/warnings.h"
#include "suspicion.h"

/* pass.cc */
/* False if KIND was given for TOKEN before: clones and instantiations share their text. */
bool is_first_warning(warning_kind kind, const ccperm_token *token);

inline owned_text spell(ccperm_span text) {
  return owned_text(ccperm_spell_span(text));
}

/* same-argument.cc */
/* Two positions, from 0, where LAW makes a call with one argument twice pointless. */
struct argument_pair {
  unsigned positions[2];
  ccperm_law law;
};
void collect_argument_pairs(const function_laws *laws, vec<argument_pair> &pairs);
bool is_literal(tree operand);
/* C places a call at the callee's name, and C++ at the bracket after it. This gives the name. */
const ccperm_token *token_of_call(location_t location);
/* Returns whether the warning was shown. */
bool warn_same_argument(location_t location, tree callee, const ccperm_span texts[2]);
void note_pointless_call(location_t location, tree callee, const argument_pair &pair);
void check_arguments(inspection &in, gcall *call);

/* folded-calls.cc: same-argument for the built-in calls of DECL that never reach GIMPLE. The
   same walk remembers the places of calls. */
void check_folded_calls(tree decl);

/* conditions.cc */
void check_comparison(inspection &in, gimple *statement);
void check_repeated_conditions(inspection &in);

/* branches.cc */
void check_branches(inspection &in, gcond *condition);

/* impure-calls.cc */
/* Whether only purity, which the user can declare, keeps CALL from folding. */
bool lacks_purity(gcall *call);
void check_impure_calls(function *fun);

#endif
