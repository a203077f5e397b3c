/* Tells ccperm-scan of a unit's functions, so that it can write a law file for a whole project.

   Under `scan` with `warn=suggest-law`, each record is a line on standard error with these fields
   between tabs:

       ccperm-function  EVENT  NAME  SYMBOL  LINKAGE  FILE  LAWS

   EVENT is "defines", "calls" for a function defined elsewhere, or "proves". NAME is as a law file
   has it, LINKAGE is "static" or "extern", and FILE has no directory. Only "proves" has LAWS. */
#ifndef CCPERM_LISTING_H
#define CCPERM_LISTING_H

#include "plugin/support/gcc-compat.h"

void register_function_listing(const char *plugin_name);

void list_inferred_laws(tree decl, const char *laws);

#endif
