/* What is said about loop nests. A nest that one pass cannot transform may yield to the next, so
   advice and obstacles wait until settle_nests(). Each is said once for a place in the source. */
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

/* Drops what is held about the call, and says that its nest is transformed. */
void announce_table(table &t);

/* Says what is held. Unless IS_FINAL, a barred table might yet have been transformed. */
void settle_nests(bool is_final);
void forget_nests();

#endif
