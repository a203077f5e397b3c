/* Which declared laws have a counterexample. Known once the unit has been parsed. */
#ifndef CCPERM_REFUTED_LAWS_H
#define CCPERM_REFUTED_LAWS_H

#include "plugin/support/gcc-compat.h"

namespace refutation {

/* SPELLING is that of a law, of the group, or of one of several generators. */
bool is_refuted(tree decl, const char *spelling);

} // namespace refutation
#endif
