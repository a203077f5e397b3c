/* The pairs of arguments that a function expects to differ. */
#ifndef CCPERM_ARGUMENT_PAIRS_H
#define CCPERM_ARGUMENT_PAIRS_H

#include "plugin/laws/function-laws.h"

#include "ccperm-core/laws/kinds.h"

enum pair_reason {
  PAIR_BY_LAW,        /* an idempotent or nilpotent law gives the result for equal arguments */
  PAIR_OF_COMPARISON, /* the function's name and signature are those of a comparison */
  PAIR_OF_COPY        /* it is a standard function that copies or swaps */
};

struct argument_pair {
  unsigned positions[2]; /* counted from 0 */
  pair_reason reason;
  const function_laws *laws; /* this and LAW are set for PAIR_BY_LAW */
  ccperm_law law;
};

/* LAWS may be null. */
void collect_pairs_by_law(const function_laws *laws, vec<argument_pair> &pairs);
/* Adds the pair that the name of CALLEE suggests, if there is one. */
void collect_pairs_by_name(tree callee, vec<argument_pair> &pairs);

/* Whether DECL has the name and the signature of a comparison, as operator== and tag_cmp have. */
bool is_comparison_function(tree decl);

/* Whether LAWS, which may be null, state more than purity. */
inline bool has_equations(const function_laws *laws) {
  return laws && (laws->group || !laws->laws.is_empty());
}

#endif
