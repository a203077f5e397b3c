/* Decides a problem with a closure, which is kept from one check-sat to the next. */
#ifndef CCPERM_SOLVER_H
#define CCPERM_SOLVER_H

#include "ccperm/closure.h"
#include "problem.h"

typedef enum { ANSWER_SAT, ANSWER_UNSAT, ANSWER_UNKNOWN } answer;

typedef enum {
  SOLVE_FAST,       /* a node may map to any term of its class */
  SOLVE_WITH_PROOF, /* in this mode and the next, each node maps to a term of the same structure */
  SOLVE_EQUATIONS   /* ignores the disequations */
} solver_mode;

/* Any other label of a merge is the index of an equation. */
#define LABEL_PLACEHOLDER (UINT32_MAX - 2)
#define LABEL_CASE (UINT32_MAX - 1)
#define LABEL_COLLAPSE UINT32_MAX

/* Each `distinct` has its own unary symbol, which is applied to each of its terms. Two of these
   applications merge only if two of the terms do, so the closure itself detects the conflict. */
typedef struct {
  function_id function; /* NO_INDEX for a distinct */
  uint32_t distinct;    /* its index, or NO_INDEX for the value symbol */
} symbol_origin;

typedef struct {
  bool found;
  ccperm_term left, right;
  uint32_t distinct; /* as in symbol_origin */
} conflict;

/* Two terms of the same sort. They may be the same term. */
typedef struct {
  ccperm_term term, other;
  sort_id sort;
} sorted_pair;

typedef struct {
  uint32_t equations, distincts, numerals, mapped, symbols, booleans, probes, collapses;
  conflict conflict;
} solver_scope;

typedef struct {
  problem *p;
  solver_mode mode;
  ccperm_closure *closure;    /* null until needed, and after a function's laws change */
  ccperm_symbol value_symbol; /* keeps true, false, numerals and a model's values distinct */
  uint32_t equations, distincts, numerals; /* how many have been added to the closure */
  index_vector term_of_node, symbol_of_function;
  index_vector mapped;       /* the nodes that have terms; recorded only inside a push */
  index_vector node_of_term; /* for constants, except in SOLVE_FAST; NO_INDEX for a probe's */
  VECTOR(symbol_origin) origins;
  index_vector booleans;      /* the terms to split cases on */
  VECTOR(sorted_pair) probes; /* see overlaps.c */
  /* for each collapsed sort, the fresh constants that became equal */
  VECTOR(sorted_pair) collapses;
  conflict conflict;
  VECTOR(solver_scope) scopes;
  const char *unknown_reason; /* why the last answer was unknown, if no assertion is unsupported */

  index_vector stack, arguments, placeholders;
  law_vector laws, placed_laws;
} solver;

/* solver.c */

void solver_init(solver *s, problem *p, solver_mode mode);
void solver_free(solver *s);
/* Adds whatever has been asserted since the last call to the closure. */
void solver_update(solver *s);
/* Must be called immediately after the problem is popped. */
void solver_follow_pop(solver *s);
void solver_push(solver *s);
void solver_pop(solver *s);
/* Makes room for the nodes and functions that were added since solver_update. */
void solver_extend(solver *s);
ccperm_term solver_term(solver *s, node_id id);
ccperm_symbol solver_symbol(solver *s, function_id id);
ccperm_term solver_constant(solver *s, node_id origin);

static inline ccperm_term truth_term(const solver *s, bool value) {
  return s->term_of_node.at[value ? NODE_TRUE : NODE_FALSE];
}

/* overlaps.c */

/* Adds the calls on which two laws of one function overlap. */
void add_probes(solver *s);
/* Makes all terms of a sort equal where the probes show that it has one value. */
void collapse_sorts(solver *s);

/* search.c */

/* Is told of each branch of the search. Either function may be null. */
typedef struct {
  void (*on_case)(void *context, ccperm_term term, bool value);
  void (*on_conflict)(void *context);
  void *context;
} search_observer;

/* With an OBSERVER the search has no budget, so the problem must be known to be unsat. */
answer solver_check(solver *s, const search_observer *observer);
/* Like solver_check, but leaves the closure in the case that satisfies the problem. The solver
   cannot be updated afterwards. */
answer solver_find_model(solver *s);
/* Extends such a case to the solver's booleans from index FIRST onwards. */
answer solver_decide_booleans(solver *s, uint32_t first);

/* print-proof.c */

/* The problem must be unsat, and the solver's mode SOLVE_WITH_PROOF. */
void print_proof(solver *s, FILE *out);

/* unsat-core.c */

/* Prints the names of some assertions that are unsat together with the unnamed ones. The problem
   must be unsat. */
void print_unsat_core(problem *p, FILE *out);

/* print-rules.c */

void print_rules(problem *p, FILE *out);

#endif
