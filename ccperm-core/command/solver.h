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
  uint32_t line;        /* of the distinct; 0 for that of true and false */
} symbol_origin;

typedef struct {
  bool found;
  ccperm_term left, right;
  uint32_t line;
} conflict;

/* Two terms of the same sort. They may be the same term. */
typedef struct {
  ccperm_term term, other;
  sort_id sort;
} sorted_pair;

typedef struct {
  uint32_t equations, distincts, mapped, symbols, booleans, probes, collapses;
  conflict conflict;
} solver_scope;

typedef struct {
  problem *p;
  solver_mode mode;
  ccperm_closure *closure;       /* null until needed, and after a function's laws change */
  uint32_t equations, distincts; /* how many have been added to the closure */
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
ccperm_term solver_term(solver *s, node_id id);
ccperm_symbol solver_symbol(solver *s, function_id id);
ccperm_term solver_constant(solver *s, node_id origin);

/* overlaps.c */

/* Adds the calls on which two laws of one function overlap. */
void add_probes(solver *s);
/* Makes all terms of a sort equal where the probes show that it has one value. */
void collapse_sorts(solver *s);

/* search.c */

/* If PROOF is not null, the problem must be known to be unsat, and a proof is printed to that
   stream. */
answer solver_check(solver *s, FILE *proof);

/* print-proof.c */

typedef struct {
  solver *s;
  FILE *out;
  uint32_t names_given;
  uint32_t *name_of_term;
} proof_printer;

void print_case(proof_printer *printer, ccperm_term term, bool value);
void print_conflict(proof_printer *printer);

/* print-rules.c */

void print_rules(problem *p, FILE *out);

#endif
