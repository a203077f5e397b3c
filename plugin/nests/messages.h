/* Remarks and warnings about loop nests. A nest that one pass cannot reduce may yield to a later
   one, so they are held back until the end of the file. Each is given once for a place in the
   source. */
#ifndef CCPERM_NEST_MESSAGES_H
#define CCPERM_NEST_MESSAGES_H

#include "nest.h"
#include "plugin/support/source-names.h"
#include "unit.h"

/* The call repeats itself under GROUP. */
void hold_advice(nest &loops, const symmetry &group);

enum nest_verdict {
  NO_TABLE,     /* the value is not simply stored, so only its author can save the calls */
  TABLE_BARRED, /* it is, but something could not be proved */
  TABLE_PASSED  /* it could be transformed, and was not for the sake of speed or size */
};
void hold_obstacle(gcall *call, nest_verdict verdict, const char *obstacle);
/* A budget is mentioned only for a nest that looks symmetric, unless it ENDS_SEARCH of the
 * function.
 */
void hold_spent_budget(gcall *call, const char *budget, bool ends_search);

/* Says that the nest is transformed, so that nothing held about its calls will be. */
void announce_table(table &t);

/* The same for a unit of scratch memory. */
void hold_unit(const unit &u);
void announce_unit(const unit &u);

/* Gives what has been held, once every function is compiled. */
void settle_nests();

/* obstacles.cc */
/* Whether U, which looks symmetric, does so surely enough to be spoken of. */
bool deserves_remark(const unit &u);
/* Empty if there is none. */
owned_text describe_obstacles(const unit &u);

#endif
