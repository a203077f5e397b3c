/* Which packs are enabled, and which declarations their lines are about. */
#ifndef CCPERM_LAW_PACKS_H
#define CCPERM_LAW_PACKS_H

#include "plugin/support/gcc-compat.h"

/* False if there is no pack called NAME. */
bool enable_pack(const char *name);
void disable_standard_packs();
/* Null if none is near. */
const char *nearest_pack_name(const char *name);

/* A quick test by DECL's name alone. */
bool some_pack_may_name(tree decl);

/* The laws that the enabled packs give to DECL, as attributes, or null. A line that does not fit
   is about another overload or instance. */
tree attributes_from_packs(tree decl, bool with_standard_packs);

#endif
