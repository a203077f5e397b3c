/* Predicts whether GCC would vectorise the innermost loop of a nest around a costly computation:

     for (j ...) { s = 0; for (k ...) s += x[k][i] * x[k][j]; ... }

   does several values of j at a time. A branch around the computation would prevent that, and lose
   more than half of the work can gain. */
#ifndef CCPERM_NEST_VECTORISATION_H
#define CCPERM_NEST_VECTORISATION_H

#include "edges.h"

/* Whether GCC may vectorise LOOP, or interchange it with a loop inside it, once it has inlined the
   calls in it. In doubt this says that it may. Needs dominators. */
bool may_vectorise_around(const class loop *loop);
const char PREVENTS_VECTORISATION[] = "a lookup would keep GCC from vectorising the loop";

#endif
