/* The two jobs of the refuter. */
#ifndef CCPERM_REFUTATION_SEARCHES_H
#define CCPERM_REFUTATION_SEARCHES_H

#include "program.h"

namespace refutation {

/* FUNCTIONS are the user's, in the order in which GCC met them. */
void check_comparators(machine_program &program, const vec<tree> &functions);
void check_declared_laws(machine_program &program, const vec<tree> &functions);

/* One line in the dump of -fdump-ipa-cgraph. WHAT names the law. */
void dump_search(tree decl, const char *what, const ccperm_verdict &verdict);

} // namespace refutation
#endif
