/* The effects of statements and function bodies. GCC's ipa-pure-const and ipa-modref find these
   only when optimising, and know nothing of the purity that a law file states. Warnings and
   suggestions must be the same at -O0, so they use this scan instead. */
#ifndef CCPERM_BODY_PURITY_H
#define CCPERM_BODY_PURITY_H

#include "plugin/support/gcc-compat.h"

/* The bits of a set of effects. Using the function's own local variables is not an effect. */
enum effect {
  READS_MEMORY = 1,
  MAY_NOT_RETURN = 2, /* it calls a function that may abort or loop for ever */
  WRITES_ERRNO = 4,   /* it calls a mathematical function such as sqrt */
  /* Optimisation may yet show that there is no effect. For example, a store through a pointer may
     go to a local variable of the caller. */
  MAY_HAVE_EFFECTS = 8,
  HAS_EFFECTS = 16
};

/* The effects of STATEMENT in FUN. A callee is judged by its declaration, not by its body. */
unsigned effects_of_statement(function *fun, gimple *statement);

/* ECF_CONST, ECF_PURE or 0, disregarding MAY_NOT_RETURN. */
int purity_of_effects(unsigned effects);

/* ECF_CONST or ECF_PURE if the body that calls to CALLEE will run is visible and shows that, and
   otherwise 0. This follows calls into other visible bodies. CALLEE may still fail to return. */
int purity_of_body(tree callee);

/* A call that is const or pure, except that it may store to errno.

   Such a call may still fail to return. Two calls whose arguments are equal, or are related by the
   callee's group, return the same value and do the same to errno. No other law covers errno. It is
   for the client to ensure that errno ends the same if it removes one of them. */
struct errno_purity {
  int flags;             /* ECF_CONST or ECF_PURE; 0 if the call may have other effects */
  unsigned errno_values; /* a set of errno_value; 0 if the call leaves errno alone */
};

/* Answers for const and pure calls, for mathematical built-ins, and for the functions that
   inference has passed to set_pure_but_for_errno. */
errno_purity purity_but_for_errno(const gcall *call);
/* Likewise for any call to FUNCTION, which is not a built-in. */
errno_purity purity_but_for_errno(tree function);

/* Records in an attribute, which clones and LTO keep, that DECL has EFFECTS and ERRNO_VALUES. Its
   present group must be known to cover errno. */
void set_pure_but_for_errno(tree decl, unsigned effects, unsigned errno_values);

/* Whether optimising the body of CALLEE may yet show it to be pure. */
bool may_prove_pure(tree callee);

#endif
