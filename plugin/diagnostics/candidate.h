/* A warning candidate is a pair of expressions that the numbering found equal.

   Equality alone does not show a mistake. GIMPLE cannot tell v[I] from v[J] where I and J have the
   same value, and it has no trace of code that a constant condition or an empty macro removed.
   No tree keeps that evidence, so each candidate is also compared in the source text. */
#ifndef CCPERM_CANDIDATE_H
#define CCPERM_CANDIDATE_H

#include "plugin/numbering/proof-notes.h"
#include "plugin/support/call-locations.h"
#include "plugin/support/source-locations.h"
#include "plugin/support/source-names.h"
#include "plugin/support/warnings.h"

#include "ccperm-core/source/spelling.h"

/* The state that all the checks of one function share. */
struct check_context {
  explicit check_context(numbering &n) : n(n) {}

  numbering &n;
  werror_policy werror_by_law = IGNORES_WERROR; /* for an equality in which a law takes part */
  /* The tokens at which GIMPLE has a side effect, and those at which it has a condition. Both
     are sorted by address, and filled on first use. */
  auto_vec<const ccperm_token *> effects, tests;
};

/* Bits for the sides that use a statement. A store that only the proof cites has EITHER_SIDE. */
enum { FIRST_SIDE = 1, SECOND_SIDE = 2, BOTH_SIDES = 3, EITHER_SIDE = 4 };

struct warning_candidate {
  explicit warning_candidate(check_context &in) : in(in), n(in.n) {}

  check_context &in;
  numbering &n;
  ccperm_span texts[2] = {};
  bool in_else_chain = false;     /* only conditions run between the two sides */
  gcall *permuted_call = nullptr; /* an impure call whose arguments match after a permutation */
  auto_vec<ccperm_step, 8> steps;

  /* Filled by trace_sides(). */
  hash_map<gimple *, unsigned> sides_of;
  auto_vec<gimple *, 16> pending, unshared;
  auto_vec<const char *, 16> names; /* the variables, fields and callees that the sides use */
  unsigned calls_with_laws = 0;     /* among UNSHARED */

  /* Filled by is_equal_as_written(): the variables that only one side uses. */
  auto_vec<ccperm_definition, 4> definitions;
  auto_vec<gimple *, 4> defining_statements;
};

/* slices.cc */
void add_operand(warning_candidate &c, unsigned side, tree operand, gimple *user);
void add_statement(warning_candidate &c, unsigned side, gimple *statement);
/* Whether A and B are equal. If so, their proof is added to C. */
bool add_equality(warning_candidate &c, ccperm_term a, ccperm_term b);
/* Collects the statements that compute only one of the sides. Returns false if the equality
   deserves no warning, because it depends on a constant or on a mistake that has its own warning.
 */
bool trace_sides(warning_candidate &c);
/* Whether TERM is a constant, the address of a literal or a record of those. */
bool is_constant_term(numbering &n, ccperm_term term);
/* A token of the expression that STATEMENT computes, or null. */
const ccperm_token *token_within(gimple *statement);
/* The name of the first variable in the expression that computes the SSA name OPERAND, or null. */
const char *first_variable_of(tree operand);
/* A token of the expression that gives the SSA name NAME to USER, or null. */
const ccperm_token *token_of_operand(tree name, gimple *user);

/* text-filter.cc */
/* Whether the two texts would be equal for any values of the constants, types and macros in them.
 */
bool is_equal_as_written(warning_candidate &c);
/* Adds a note for each variable and each law that the equality depends on. */
void note_reasons(warning_candidate &c, location_t fallback);

#endif
