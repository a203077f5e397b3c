/* Tells the user about laws that were stated in a way that has no effect. */
#ifndef CCPERM_INEFFECTIVE_LAWS_H
#define CCPERM_INEFFECTIVE_LAWS_H

#include "plugin/support/gcc-compat.h"

#include "ccperm-core/laws/file.h"

/* Gives a note if STATEMENT is a permutation that moves nothing. PATH and LINE are its place in a
   law file. For an attribute PATH is null, and LOCATION is its place. */
void note_if_identity(const ccperm_statement &statement, location_t location,
                      const char *path = nullptr, unsigned line = 0);

/* ENTRY, a line of the law file PATH, has matched nothing. Gives a note if a function that no other
   line names is probably the one that was meant. */
void suggest_function_for(const ccperm_law_entry &entry, const char *path);

/* Warns if ccperm.h was precompiled without the plugin, so that its macros are empty. */
void check_precompiled_macros();

/* For PLUGIN_FINISH. After an error, explains mistakes such as CCPERM_COMMUTATIVE(1, 2). */
void explain_macro_arguments(void *, void *);

#endif
