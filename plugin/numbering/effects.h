/* What statements read and write. */
#ifndef CCPERM_EFFECTS_H
#define CCPERM_EFFECTS_H

#include "numbering.h"

/* A load, or a pure call. */
struct memory_reader {
  gimple *statement;
  bool is_call;
  ao_ref ref; /* of a load */
};

/* With no REFERENCE, STATEMENT is a pure call. */
memory_reader reader_of(tree reference, gimple *statement);
/* Whether STATEMENT may change what READER sees, in any two iterations of LOOP. */
bool may_change_in_loop(numbering &n, memory_reader reader, gimple *statement,
                        const class loop *loop);
/* Whether STATEMENT stores to a fixed part of a local variable. */
bool writes_temporary(function *fun, gimple *statement);

enum errno_value { SETS_EDOM = 1, SETS_ERANGE = 2 };
/* The values that CALL may store to errno, if it is a mathematical function with no other effect.
   Otherwise 0. */
unsigned errno_values_of(const gcall *call);

#endif
