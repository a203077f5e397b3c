/* Checks that a function's laws, taken together, do not make distinct values equal. */
#ifndef CCPERM_LAW_CONSISTENCY_H
#define CCPERM_LAW_CONSISTENCY_H

#include "error.h"
#include "theory.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Checks the critical pairs: for every two laws, at any positions that the group can move them to,
   the most general call that both rewrite must have one value. On failure the message shows such a
   call and its two values. */
bool ccperm_check_consistency(const ccperm_theory *theory, ccperm_error *error);

#ifdef __cplusplus
}
#endif
#endif
