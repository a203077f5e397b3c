/* A closure as a reduced convergent rewrite system, and normal forms under it. */
#ifndef CCPERM_RULES_H
#define CCPERM_RULES_H

#include "closure.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The system has one new constant for each term that exists when it is created, with the same
   number. The normal form of a class is the constant of its youngest term. */
typedef enum {
  /* LEFT's symbol, applied to its arguments' normal forms, rewrites to constant RIGHT */
  CCPERM_D_RULE,
  CCPERM_C_RULE /* constant LEFT rewrites to constant RIGHT */
} ccperm_rule_kind;

typedef struct {
  ccperm_rule_kind kind;
  ccperm_term left, right;
} ccperm_rule;

typedef struct ccperm_rules ccperm_rules;

/* The closure must outlive the system. While the system exists you may add terms to the closure,
   but not merge or pop. */
ccperm_rules *ccperm_rules_new(ccperm_closure *closure);
void ccperm_rules_free(ccperm_rules *rules);

/* D-rules come first. No two have left-hand sides that are equal modulo the symbol's group, and no
   law that is not about f(f(x)) rewrites one. */
size_t ccperm_rule_count(const ccperm_rules *rules);
ccperm_rule ccperm_rule_at(const ccperm_rules *rules, size_t index);
uint32_t ccperm_rules_constant_count(const ccperm_rules *rules);

/* Two terms are equal if and only if this returns the same number for both, even if they were
   created after the system. A number below the count of constants is that constant. Any other is a
   term that is irreducible once its arguments are replaced by their normal forms. */
ccperm_term ccperm_normal_form(ccperm_rules *rules, ccperm_term term);

#ifdef __cplusplus
}
#endif
#endif
