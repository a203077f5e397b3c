/* The functions with laws that an indirect call might reach. */
#ifndef CCPERM_NEST_TARGETS_H
#define CCPERM_NEST_TARGETS_H

#include "plugin/laws/function-laws.h"

/* Lists const and pure functions that CALL may reach and that this file can name, and returns laws
   whose group all of them have. Returns null if there is none. */
const function_laws *find_lawful_targets(gcall *call, vec<tree> &targets);
/* ECF_CONST if all TARGETS are const, ECF_PURE if not, and 0 if there are none. */
int purity_of_targets(const vec<tree> &targets);

#endif
