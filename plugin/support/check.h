/* The code that the option `check` adds: it compares a value that the program computed with the one
   that the laws predict, and stops the program if they differ. */
#ifndef CCPERM_CHECK_H
#define CCPERM_CHECK_H

#include "gcc-compat.h"

/* What the message of a failed check says. */
struct check_site {
  gimple *statement;     /* computes the actual value */
  const char *laws;      /* the laws behind the prediction, in words */
  location_t prediction; /* where the predicted value comes from */
  bool is_approximate;   /* one of the laws is */
  /* Operands of the sums that the value comes from. Their rounding outlives a cancellation. */
  const vec<tree> *addends = nullptr;
};

/* On the edge E, stops the program unless ACTUAL is PREDICTED. Returns the edge on which the
   program continues. */
edge emit_check(edge e, const check_site &site, tree actual, tree predicted);

/* Whether this file defines the symbol NAME, so that the C library's is out of reach. */
bool is_defined_here(const char *name);

/* An input or an output of an asm statement. */
inline tree asm_operand(const char *constraint, tree value) {
  tree text = build_string(strlen(constraint) + 1, constraint);
  return build_tree_list(build_tree_list(NULL_TREE, text), value);
}

/* Fills BLOCK with the message and the call that stops the program. PATH names the part of an
   aggregate that differs. */
void emit_check_failure(basic_block block, const check_site &site, const char *path, tree actual,
                        tree predicted);

#endif
