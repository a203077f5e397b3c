/* Relates the variables of loops by running the loops in lock step. */
#ifndef CCPERM_INDUCTION_H
#define CCPERM_INDUCTION_H

#include "store.h"

/* Proves two formulas equal under the store's facts, and leaves those facts in place. */
typedef struct {
  bool (*are_equal)(void *context, ccperm_formula a, ccperm_formula b);
  void *context;
} ccperm_prover;

/* Looks for simpler formulas for the final values of LOOP's variables: an initial value, or the
   final value of a variable of OTHER, or of an earlier variable of LOOP. OTHER may be null. Each
   that is proved goes into FINALS, by the variable's index, unless that entry is already set. */
void ccperm_relate_loops(ccperm_formulas *store, ccperm_prover prover, ccperm_formula other,
                         ccperm_formula loop, ccperm_formula *finals);

static inline unsigned ccperm_loop_variable_count(ccperm_formula loop) {
  return (loop->count - 1) / 2;
}

#endif
