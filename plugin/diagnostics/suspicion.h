/* Two pieces of code that the numbering found equal, and whether that is the author's slip.

   GIMPLE cannot tell v[I] from v[J] where I and J are one number, nor see code that a constant or a
   macro has removed. So the closure says what is equal, and the text says whether it was written
   so. */
#ifndef CCPERM_SUSPICION_H
#define CCPERM_SUSPICION_H

#include "plugin/numbering/proof-notes.h"
#include "plugin/support/call-locations.h"
#include "plugin/support/source-locations.h"
#include "plugin/support/source-names.h"

#include "ccperm-core/source/source-words.h"

/* What the checks of one function share. */
struct inspection {
  explicit inspection(numbering &n) : n(n) {}

  numbering &n;
  /* Sorted, and filled on demand: the tokens that have left an effect, and a test. */
  auto_vec<const ccperm_token *> effects, tests;
};

/* Sets of sides. A store that the proof cites may belong to either. */
enum { FIRST_SIDE = 1, SECOND_SIDE = 2, BOTH_SIDES = 3, EITHER_SIDE = 4 };

struct suspicion {
  explicit suspicion(inspection &in) : in(in), n(in.n) {}

  inspection &in;
  numbering &n;
  ccperm_span texts[2] = {};
  bool in_else_chain = false;     /* nothing but conditions runs between the texts */
  gcall *permuted_call = nullptr; /* an impure one, whose permutation is in no proof */
  auto_vec<ccperm_step, 8> steps;

  /* Filled by trace_sides(). */
  hash_map<gimple *, unsigned> sides_of;
  auto_vec<gimple *, 16> pending, unshared;
  auto_vec<const char *, 16> names; /* the variables, fields and callees that the sides do use */
  unsigned lawful_calls = 0;        /* among UNSHARED */

  /* Filled by is_as_written(): the variables that one side alone goes through. */
  auto_vec<ccperm_definition, 4> definitions;
  auto_vec<location_t, 4> definition_places;
};

/* slices.cc */
void add_operand(suspicion &s, unsigned side, tree operand, gimple *user);
void add_statement(suspicion &s, unsigned side, gimple *statement);
/* Whether A and B are equal. If so their proof becomes part of S. */
bool add_equality(suspicion &s, ccperm_term a, ccperm_term b);
/* Follows each side back until it meets the other. False if the equality is of no interest: it
   rests on a constant, or on a slip that has its own warning. */
bool trace_sides(suspicion &s);
/* Whether TERM is a constant, the address of a literal or a record of those. */
bool is_constant_term(numbering &n, ccperm_term term);
/* A token of the expression that STATEMENT computes, or null. */
const ccperm_token *token_within(gimple *statement);
/* Likewise of the SSA name NAME, where USER has it. */
const ccperm_token *token_of_operand(tree name, gimple *user);

/* as-written.cc */
/* Whether the texts would be equal whatever constants, types and macros they name. */
bool is_as_written(suspicion &s);
/* Notes at the variables and the laws that the equality goes through. */
void note_reasons(suspicion &s, location_t fallback);

#endif
