/* Inserts code and branches on edges of the control flow graph. Free the dominators first. */
#ifndef CCPERM_EDIT_H
#define CCPERM_EDIT_H

#include "gcc-compat.h"

/* These split the statement's block if they need to. */
edge edge_before(gimple *statement);
edge edge_after(gimple *statement);

/* Puts CODE at the end of BLOCK. */
void fill_block(basic_block block, gimple_seq code);
/* Puts CODE on E. Returns the edge that leaves it. */
edge append_code(edge e, gimple_seq code);

struct branch {
  basic_block taken; /* empty, and with no successor yet */
  edge not_taken;
};

/* Puts on E a test of the boolean CONDITION. */
branch append_branch(edge e, tree condition, profile_probability probability);

/* A new SSA name, or a new variable for an aggregate. */
tree new_temporary(tree type);

/* Brings loops and SSA form up to date after edits. */
void finish_edits(function *fun);

#endif
