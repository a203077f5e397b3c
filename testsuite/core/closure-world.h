/* Random closures small enough for brute force, and two judges that share no code with them. */
#ifndef CLOSURE_WORLD_H
#define CLOSURE_WORLD_H

#include "ccperm/proof.h"

enum {
  WORLD_ARITY = 4,
  WORLD_ELEMENTS = 24,
  WORLD_LAWS = 3,
  WORLD_SYMBOLS = 2,
  WORLD_CONSTANTS = 4,
  WORLD_MERGES = 64
};

typedef struct {
  unsigned arity;
  ccperm_group *group;
  uint8_t elements[WORLD_ELEMENTS][WORLD_ARITY]; /* the whole group, listed */
  unsigned element_count;
  ccperm_law laws[WORLD_LAWS];
  unsigned law_count;
} world_symbol;

/* Symbols, constants and merges are numbered as in the closure; a merge's label is its index. */
typedef struct {
  ccperm_closure *closure;
  world_symbol symbols[WORLD_SYMBOLS];
  ccperm_term merges[WORLD_MERGES][2];
  unsigned merge_count;
  uint64_t random;
} world;

/* Stops the test, because the oracle in FILE has not been taught a new KIND of law. */
_Noreturn void world_unknown_law(ccperm_law_kind kind, const char *file);

unsigned world_choose(world *w, unsigned count);
/* If WITH_LAWS, the symbols get laws that ccperm_check_consistency accepts. */
void world_begin(world *w, uint64_t seed, unsigned most_arity, bool with_laws, bool proofs);
void world_end(world *w);
ccperm_term world_add_term(world *w);
void world_add_merge(world *w);

/* Writes a class for each term of the closure, found by brute force over every
   application to those terms. False if the merges have made the laws inconsistent, after which
   the closure need not be complete. */
bool world_brute_force(const world *w, unsigned *classes);
/* Whether the laws are still consistent, now that some of their constants may be merged. */
bool world_laws_agree(const world *w);
bool world_accepts_proof(const world *w, const ccperm_proof *proof, ccperm_term a, ccperm_term b);

#endif
