/* What the kinds of law have in common. */
#ifndef CCPERM_LAW_KINDS_H
#define CCPERM_LAW_KINDS_H

#include "ccperm/group.h"
#include "ccperm/law.h"

/* A symbol with laws takes no more arguments: a function's parameters, and the memory it reads. */
enum { CCPERM_MAX_LAWFUL_ARITY = CCPERM_MAX_DEGREE + 1 };

static inline bool ccperm_law_is_unary(ccperm_law_kind kind) {
  return kind == CCPERM_LAW_PROJECTION || kind == CCPERM_LAW_INVOLUTION;
}

/* g(x, x). Such a law says the same with its positions swapped. */
static inline bool ccperm_law_repeats_argument(ccperm_law_kind kind) {
  return kind == CCPERM_LAW_IDEMPOTENT || kind == CCPERM_LAW_NILPOTENT;
}

static inline bool ccperm_law_has_constant(ccperm_law_kind kind) {
  return kind != CCPERM_LAW_IDEMPOTENT && !ccperm_law_is_unary(kind);
}

static inline bool ccperm_same_law(const ccperm_law *a, const ccperm_law *b) {
  return a->kind == b->kind && a->left == b->left && a->right == b->right &&
         a->constant == b->constant;
}

#endif
