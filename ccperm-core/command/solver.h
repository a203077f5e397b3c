/* Decides a problem with a closure, which it keeps from one check-sat to the next. */
#ifndef CCPERM_SOLVER_H
#define CCPERM_SOLVER_H

#include "ccperm/closure.h"
#include "problem.h"

typedef enum { ANSWER_SAT, ANSWER_UNSAT, ANSWER_UNKNOWN } answer;

typedef enum {
  SOLVE_FAST,       /* a node may stand for any term of its class */
  SOLVE_WITH_PROOF, /* here and below, each node has a term of just its shape */
  SOLVE_EQUATIONS   /* leaves the disequations out */
} solver_mode;

/* Any other label of a merge is the index of an equation. */
#define LABEL_STAND_IN (UINT32_MAX - 2)
#define LABEL_CASE (UINT32_MAX - 1)
#define LABEL_COLLAPSE UINT32_MAX

/* Each distinct has a unary symbol of its own, applied to each of its terms. These applications
   meet only if two of the terms do, so the closure itself finds a conflict. */
typedef struct {
  function_id function; /* NO_INDEX for a distinct */
  uint32_t line;        /* of the distinct; 0 for that of true and false */
} symbol_origin;

typedef struct {
  bool found;
  ccperm_term left, right;
  uint32_t line;
} conflict;

/* Two terms of a sort, or the same one twice. */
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
  uint32_t equations, distincts; /* how many it has taken in */
  index_vector term_of_node, symbol_of_function;
  index_vector mapped;       /* nodes, kept only inside a push */
  index_vector node_of_term; /* for constants, unless fast; NO_INDEX for a probe's */
  VECTOR(symbol_origin) origins;
  index_vector booleans;         /* terms for which it matters that Bool has two values */
  VECTOR(sorted_pair) probes;    /* see overlaps.c */
  VECTOR(sorted_pair) collapses; /* the two arbitrary terms that showed each */
  conflict conflict;
  VECTOR(solver_scope) scopes;
  const char *doubt; /* why the last answer was unknown, if not for the problem's own doubt */

  index_vector stack, arguments, stand_ins;
  law_vector laws, placed_laws;
} solver;

/* solver.c */

void solver_init(solver *s, problem *p, solver_mode mode);
void solver_free(solver *s);
/* Takes in whatever has been asserted since the last call. */
void solver_catch_up(solver *s);
/* To be called after the problem has popped, before anything else happens to it. */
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

/* With PROOF, which is for a problem already found unsat, prints there why. */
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
