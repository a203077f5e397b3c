/* Searches a translated body for laws, and reports the results to the user. */
#ifndef CCPERM_INFER_FINDINGS_H
#define CCPERM_INFER_FINDINGS_H

#include "body.h"
#include "plugin/support/warnings.h"

/* Fills FOUND with the laws that the body proves, except those that the function already has and
   those that would be rejected as attributes. */
void find_new_laws(body_reader &r, inferred_laws &found);

/* Returns FOUND in the syntax of attributes. The caller frees the string. */
char *spell_inferred_laws(const body_reader &r, const inferred_laws &found);

/* Warns that the function could be declared with FOUND, and with PURITY if it lacks that. */
void suggest_laws(const body_reader &r, const inferred_laws &found, int purity, bool approximate,
                  werror_policy werror);

/* Emits a note for each of the DECLARED laws of FUN, which says whether it is proved. OBSTACLE is
   the reason why the body cannot be read, or null. */
void report_declared_laws(function *fun, const function_laws *declared, const char *obstacle,
                          float_model model);

#endif
