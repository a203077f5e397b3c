/* The laws that are not permutations. */
#ifndef CCPERM_LAW_H
#define CCPERM_LAW_H

#include <stdint.h>

/* Each law is shown at the positions that it names, and holds for any values of the other
   arguments. A two-sided unit or absorbing element is a pair of laws. */
typedef enum {
  CCPERM_LAW_IDEMPOTENT,      /* g(x, x) = x */
  CCPERM_LAW_NILPOTENT,       /* g(x, x) = c */
  CCPERM_LAW_LEFT_UNIT,       /* g(c, x) = x */
  CCPERM_LAW_RIGHT_UNIT,      /* g(x, c) = x */
  CCPERM_LAW_LEFT_ABSORBING,  /* g(c, x) = c */
  CCPERM_LAW_RIGHT_ABSORBING, /* g(x, c) = c */
  CCPERM_LAW_PROJECTION,      /* f(f(x)) = f(x), with the same other arguments in both */
  CCPERM_LAW_INVOLUTION       /* f(f(x)) = x, likewise */
} ccperm_law_kind;

typedef struct {
  ccperm_law_kind kind;
  uint8_t left, right; /* positions, from 0; a law about one position uses only LEFT */
  /* If a law has a second constant, its number is CONSTANT + 1. */
  uint32_t constant; /* c, if the law has one; for a closure it is a term */
} ccperm_law;

#endif
