/* Prints proofs as notes. Steps that only substitute equal values get no note. */
#ifndef CCPERM_PROOF_NOTES_H
#define CCPERM_PROOF_NOTES_H

#include "availability.h"
#include "plugin/support/source-names.h"

owned_text name_of_term(numbering &n, ccperm_term term);

/* Where LAWS are stated, or FALLBACK if that is nowhere in the source. */
location_t location_of_laws(const function_laws *laws, location_t fallback);

/* Adds a note to the latest warning for each law among STEPS, up to LIMIT of them. */
void note_laws(numbering &n, const vec<ccperm_step> &steps, unsigned limit, location_t fallback);

/* For the option `report`: says that SOURCE has the value of STATEMENT, and why, unless that was
   said before. */
void report_equality(numbering &n, gimple *statement, const value_source *source);

#endif
