/* The functions with laws that an indirect call might reach. */
#ifndef CCPERM_NEST_TARGETS_H
#define CCPERM_NEST_TARGETS_H

#include "plugin/laws/function-laws.h"
#include "plugin/numbering/body-purity.h"

/* Lists the functions that CALL may reach, that this file can name, and that are pure but for
   errno. Returns laws whose group all of them have, or null if there is no such function. */
const function_laws *find_targets_with_laws(gcall *call, vec<tree> &targets);
/* The weakest purity among TARGETS; none if there are none. */
errno_purity purity_of_targets(const vec<tree> &targets);
/* The address that the indirect CALL goes to. */
tree target_of(const gcall *call);

#endif
