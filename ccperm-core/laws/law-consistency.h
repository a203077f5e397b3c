/* Whether a function's laws, taken together, make distinct values equal. */
#ifndef CCPERM_LAW_CONSISTENCY_H
#define CCPERM_LAW_CONSISTENCY_H

#include "law-words.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
  const char *function; /* its name, for messages */
  unsigned arity;
  const ccperm_permutation *generators;
  size_t generator_count;
  const ccperm_law *laws;
  size_t law_count;
  const char *const *constants; /* their spellings; different indices are different values */
} ccperm_theory;

/* Tries every two laws on the most general call that both rewrite, wherever the group moves their
   positions. FAULT shows a call with two different values. */
bool ccperm_check_consistency(const ccperm_theory *theory, ccperm_fault *fault);

#ifdef __cplusplus
}
#endif
#endif
