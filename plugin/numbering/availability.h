/* Where a value is available, so that it need not be computed, and the proof of that. */
#ifndef CCPERM_AVAILABILITY_H
#define CCPERM_AVAILABILITY_H

#include "numbering.h"

/* Either a leader that dominates the use, or a join with a source on some of its edges. */
struct value_source {
  ccperm_term wanted;
  available_value leader; /* equal to WANTED, unless there is a JOIN */
  basic_block join;
  auto_vec<value_source *> incoming; /* by edge; null where the value is missing */
  bool partial;                      /* whether the value is missing on some path */
};

/* Owns sources, which point to each other. */
typedef auto_delete_vec<value_source> source_pool;
value_source *new_value_source(source_pool &pool, ccperm_term wanted);

/* Looks for the values of calls on the edges into the joins and loop headers that dominate them. */
struct join_search;
join_search *start_join_search(numbering &n, source_pool &pool);
/* Null if the value of STATEMENT is available on no such edge. */
value_source *search_joins(join_search *search, gimple *statement);
void finish_join_search(join_search *search);

/* Whether LEADER can be assigned to what STATEMENT defines. */
bool fits_result(gimple *statement, const available_value &leader);

enum assumption_kind {
  ASSUMED_BY_BRANCH,
  ASSUMED_BY_STORE,
  ASSUMED_BY_JOIN,      /* a PHI or a select equals its arguments */
  ASSUMED_BY_INDUCTION, /* PHIs in a loop header stay equal */
  ASSUMED_BY_LAYOUT,    /* an aggregate equals the record of its scalars */
  ASSUMED_BY_ARITHMETIC
};

/* Why the numbering gave the closure an equality. The label of a proof step is an index to one. */
struct assumption {
  assumption_kind kind;
  gimple *statement;
};

/* These need the closure to be in the scope where the equality was found. */

/* Adds to STEPS the proof that A equals B. */
void collect_proof(numbering &n, ccperm_term a, ccperm_term b, vec<ccperm_step> &steps);
/* The reason for a step of the kind CCPERM_STEP_ASSUMPTION. */
assumption assumption_of(const numbering &n, const ccperm_step &step);
/* Whether STEP applies a law of a function, not of an operator. */
bool applies_function_law(const numbering &n, const ccperm_step &step);
/* Whether the proof uses a law of a function. Adds the number of its steps to LENGTH. */
bool law_takes_part(numbering &n, const value_source *source, uint64_t *length);
/* The attribute that states the law which STEP applies. The caller frees it. */
char *spell_step(numbering &n, const ccperm_step &step);

/* A diagnostic uses the quotation marks of the compiler's locale, and a run-time message ASCII. */
enum message_place { IN_DIAGNOSTIC, AT_RUN_TIME };
/* The laws that the proof uses, such as "'commutative' of 'mix'". The caller frees it. */
char *describe_laws_used(numbering &n, const value_source *source, message_place shown);

#endif
