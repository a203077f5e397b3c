/* All the laws of one function, with the names that messages need. */
#ifndef CCPERM_THEORY_H
#define CCPERM_THEORY_H

#include "kinds.h"

typedef struct {
  const char *function;
  unsigned arity;
  const ccperm_group *group; /* may be null */
  const ccperm_law *laws;
  size_t law_count;
  const char *const *constants; /* their spellings; different indices are different values */
} ccperm_theory;

#endif
