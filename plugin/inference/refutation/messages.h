/* Words a counterexample as a warning and its notes. */
#ifndef CCPERM_REFUTATION_MESSAGES_H
#define CCPERM_REFUTATION_MESSAGES_H

#include "plugin/laws/function-laws.h"
#include "uses.h"

namespace refutation {

struct comparator {
  tree function;
  ccperm_comparator laws;
  const purpose *use; /* null if nothing here sorts by it */
};

void warn_of_comparator(const comparator &c, const ccperm_subject &subject,
                        const ccperm_verdict &verdict, bool is_strict);

struct false_law {
  tree function;
  const function_laws *laws;
  const char *spelling;
  tree constant; /* that the calls are given, or null */
};

void warn_of_false_law(const false_law &law, const ccperm_subject &subject,
                       const ccperm_verdict &verdict);

} // namespace refutation
#endif
