/* What is said about loop nests. A nest that one pass cannot transform may yield to the next, so
   advice and obstacles are held back. Each is said once for a place in the source. */
#ifndef CCPERM_NEST_MESSAGES_H
#define CCPERM_NEST_MESSAGES_H

#include "nest.h"

/* The call repeats itself under GROUP. */
void hold_advice(nest &loops, const symmetry &group);

enum nest_verdict {
  NO_TABLE,     /* the value is not simply stored, so only its author can save the calls */
  TABLE_BARRED, /* it is, but something could not be proved */
  TABLE_PASSED  /* it could be transformed, and was not for the sake of speed or size */
};
void hold_obstacle(gcall *call, nest_verdict verdict, const char *obstacle);

/* Says that the nest is transformed, so that nothing held about its calls will be. */
void announce_table(table &t);

/* Gives the advice on the latest nests that fill no table. */
void advise_without_table();
/* Says the rest, once every function is compiled. */
void settle_nests();

#endif
