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
  /* The constants as source text. Two are the same value if and only if they share a pointer. */
  const char *const *constants;
} ccperm_theory;

#endif
