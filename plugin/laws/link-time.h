/* Preserves laws when LTO merges symbols. */
#ifndef CCPERM_LINK_TIME_LAWS_H
#define CCPERM_LINK_TIME_LAWS_H

#include "plugin/support/gcc-compat.h"

/* For PLUGIN_START_UNIT, in lto1. */
void watch_symbol_merging(void *, void *);

#endif
