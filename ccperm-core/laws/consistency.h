/* Whether a function's laws, taken together, make distinct values equal. */
#ifndef CCPERM_LAW_CONSISTENCY_H
#define CCPERM_LAW_CONSISTENCY_H

#include "fault.h"
#include "theory.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Tries every two laws on the most general call that both rewrite, wherever the group moves their
   positions. FAULT shows a call with two different values. */
bool ccperm_check_consistency(const ccperm_theory *theory, ccperm_fault *fault);

#ifdef __cplusplus
}
#endif
#endif
