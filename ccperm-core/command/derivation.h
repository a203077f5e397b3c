/* The inference rules of Kim and Lynch, run as they are written. This uses no closure. */
#ifndef CCPERM_DERIVATION_H
#define CCPERM_DERIVATION_H

#include "solver.h"

/* Constants of K count from 0, and an earlier one is the greater. */
typedef uint32_t k_constant;

/* A constant of the problem, or a function on constants of K. */
typedef struct {
  node_id shape;  /* a node with its head */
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
  index_vector c_rules;         /* K: what each constant goes to, or NO_INDEX */
  VECTOR(c_equation) equations; /* P, once it is flat */
  VECTOR(d_rule) d_rules;
  index_vector arguments;
  index_vector constant_of_node;
  index_vector order;   /* nodes, operands first */
  index_vector queried; /* nodes that have a constant for one check alone */
  law_vector laws;
  function_id laws_of; /* whose they are */
  const char *doubt;   /* about the final state */
  const char *reason;  /* why the last answer was unknown */
} derivation;

void derivation_free(derivation *d);
/* Prints each step unless the last call did, then the normal forms of the terms kept apart. */
answer derivation_check(derivation *d, lexer *in);

/* What derivation.c lends to derivation-query.c. */

/* Lists in ORDER the nodes of ID that have no constant yet. */
void list_new_nodes(derivation *d, lexer *in, node_id id);
flat_term flatten(derivation *d, node_id id);
bool equal_modulo_permutations(derivation *d, flat_term s, flat_term t);
/* What a B-rule makes of TERM, or NO_INDEX. */
k_constant apply_b_rules(derivation *d, flat_term term);
k_constant follow_c_rules(const derivation *d, k_constant c);
void print_flat_term(const derivation *d, flat_term term);
void derive(derivation *d, lexer *in);

#endif
