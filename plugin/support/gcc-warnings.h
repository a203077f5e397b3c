/* GCC finds some of the same mistakes, under -Wtautological-compare, -Wlogical-op,
   -Wduplicated-cond, -Wduplicated-branches and -Wrestrict. Each has many exceptions that change
   between versions, so the plugin watches what GCC prints instead of predicting it. */
#ifndef CCPERM_GCC_WARNINGS_H
#define CCPERM_GCC_WARNINGS_H

#include "options.h"

void watch_gcc_warnings();

/* Whether GCC has given its own equivalent of a warning of KIND for the range at LOCATION. */
bool gcc_has_warned(warning_kind kind, location_t location);

#endif
