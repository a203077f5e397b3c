/* Tracks which packs are enabled, and matches their lines to declarations. */
#ifndef CCPERM_LAW_PACKS_H
#define CCPERM_LAW_PACKS_H

#include "plugin/support/gcc-compat.h"

/* Returns false if there is no pack called NAME. */
bool enable_pack(const char *name);
void disable_default_packs();
/* The pack that NAME may be a misspelling of, or null. */
const char *nearest_pack_name(const char *name);

/* A quick test that uses only DECL's name. */
bool some_pack_may_name(tree decl);

/* The laws that the enabled packs give to DECL, as attributes, or null. A line that does not fit
   DECL is assumed to be about another overload or instance. */
tree attributes_from_packs(tree decl, bool with_standard_packs);

#endif
