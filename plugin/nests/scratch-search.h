/* The search for units whose values scratch memory can keep. See unit.h. */
#ifndef CCPERM_NEST_SCRATCH_SEARCH_H
#define CCPERM_NEST_SCRATCH_SEARCH_H

#include "plugin/support/passes.h"

/* Whether the option `scratch`, a dump or a warning asks for the search. */
bool wants_scratch_search();

/* Whether FUN has a body that can be searched and changed. */
bool may_hold_units(function *fun);

/* For each function of the file, with its callers. This runs once, between the early optimisations
   and the main inliner. Callees then have their laws, their purity and their accessors inlined, and
   both sides of a call or of an OpenMP region can be changed together. */
void search_file_for_units();

/* For the current function alone. Before inlining this changes no statement. It notes what it would
   have to say of calls with laws, and under `scratch` keeps the early inliner from erasing them. */
void search_function_for_units(pipeline_stage stage);

#endif
