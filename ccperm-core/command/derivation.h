/* Runs the inference rules of Kim and Lynch exactly as written, without using the closure. */
#ifndef CCPERM_DERIVATION_H
#define CCPERM_DERIVATION_H

#include "solver.h"

/* The constants of K are numbered from 0. In the paper's order, an earlier one is greater. */
typedef uint32_t k_constant;

/* A constant of the problem, or a function applied to constants of K. */
typedef struct {
  node_id shape;  /* any node with the same head */
  uint32_t first; /* in the derivation's arguments */
} flat_term;

typedef struct {
  flat_term left;
  k_constant right;
  bool removed;
  bool settled; /* neither REWRITE nor DEDUCE applies */
} d_rule;

typedef struct {
  k_constant left, right;
} c_equation;

typedef struct {
  problem *p;
  FILE *out;
  uint64_t revision; /* of the problem, when the state was final */
  bool done;
  index_vector c_rules;         /* for each constant of K, what it rewrites to, or NO_INDEX */
  VECTOR(c_equation) equations; /* P, once it is flat */
  VECTOR(d_rule) d_rules;
  index_vector arguments;
  index_vector constant_of_node;
  index_vector order;   /* nodes, operands first */
  index_vector queried; /* nodes whose constant lasts for one check only */
  law_vector laws;
  function_id laws_of;        /* the function that LAWS belong to */
  const char *incompleteness; /* why the final state may be incomplete, or null */
  const char *reason;         /* why the last answer was unknown */
} derivation;

void derivation_free(derivation *d);
/* Prints the derivation unless it is unchanged since the last call, and then the normal forms of
   the terms that are asserted distinct. */
answer derivation_check(derivation *d, lexer *in);

/* Defined in derivation.c and shared with derivation-query.c. */

/* Lists in ORDER the nodes of ID that have no constant yet. */
void list_new_nodes(derivation *d, lexer *in, node_id id);
flat_term flatten(derivation *d, node_id id);
bool equal_modulo_permutations(derivation *d, flat_term s, flat_term t);
/* Whether apply_b_rules knows this kind of law. */
bool has_b_rule(ccperm_law_kind kind);
/* The constant that a B-rule rewrites TERM to, or NO_INDEX. */
k_constant apply_b_rules(derivation *d, flat_term term);
k_constant follow_c_rules(const derivation *d, k_constant c);
void print_flat_term(const derivation *d, flat_term term);
void derive(derivation *d, lexer *in);

#endif
