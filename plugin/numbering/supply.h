/* Where a value can be had in place of computing it, and by which laws. */
#ifndef CCPERM_SUPPLY_H
#define CCPERM_SUPPLY_H

#include "numbering.h"

/* A value at hand, or a join with a supply on some of its edges. */
struct supply {
  ccperm_term wanted;
  available_value leader; /* equal to WANTED, unless there is a JOIN */
  basic_block join;
  auto_vec<supply *> incoming; /* by edge; null where the value is missing */
  bool partial;                /* missing on some path */
};

/* Whether LEADER can be assigned to what STATEMENT defines. */
bool fits_result(gimple *statement, const available_value &leader);

/* These need the closure to be in the scope where the equality was found. */

/* Adds to STEPS the proof that A equals B. */
void collect_proof(numbering &n, ccperm_term a, ccperm_term b, vec<ccperm_step> &steps);
/* Whether STEP applies a law of a function, not of an operator. */
bool applies_function_law(const numbering &n, const ccperm_step &step);
/* Whether the proof uses a function's law; adds its own length to LENGTH. */
bool law_takes_part(numbering &n, const supply *source, uint64_t *length);
/* The attribute behind a step that applies a function's law. The caller frees it. */
char *spell_step(numbering &n, const ccperm_step &step);

/* Only a diagnostic has the quotation marks of the compiler's locale. */
enum message_place { IN_DIAGNOSTIC, AT_RUN_TIME };
/* "'commutative' of 'mix'", say. The caller frees it. */
char *describe_laws_used(numbering &n, const supply *source, message_place shown);

#endif
