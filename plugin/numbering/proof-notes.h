/* Proofs as notes, one for each step that a reader would not take for granted. */
#ifndef CCPERM_PROOF_NOTES_H
#define CCPERM_PROOF_NOTES_H

#include "availability.h"
#include "plugin/support/source-names.h"

owned_text name_of_term(numbering &n, ccperm_term term);

/* Where LAWS are stated, or FALLBACK if that is nowhere in the source. */
location_t location_of_laws(const function_laws *laws, location_t fallback);

/* A note for each law among STEPS, at most LIMIT of them. */
void note_laws(numbering &n, const vec<ccperm_step> &steps, unsigned limit, location_t fallback);

/* For the option `report`: says that SOURCE has the value of STATEMENT, and why, unless that was
   said before. */
void report_equality(numbering &n, gimple *statement, const value_source *source);

#endif
