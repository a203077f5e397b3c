/* A closure as a reduced convergent rewrite system, and normal forms under it. */
#ifndef CCPERM_RULES_H
#define CCPERM_RULES_H

#include "closure.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Each term that the closure has when the system is made lends its number to one new constant. The
   constant of a class is that of its youngest term. */
typedef enum {
  CCPERM_D_RULE, /* the symbol of LEFT, on the normal forms of its arguments, goes to constant RIGHT
                  */
  CCPERM_C_RULE  /* constant LEFT goes to constant RIGHT */
} ccperm_rule_kind;

typedef struct {
  ccperm_rule_kind kind;
  ccperm_term left, right;
} ccperm_rule;

typedef struct ccperm_rules ccperm_rules;

/* The closure must outlive the system. Meanwhile it may gain terms, but must not be merged, nor
   popped. */
ccperm_rules *ccperm_rules_new(ccperm_closure *closure);
void ccperm_rules_free(ccperm_rules *rules);

/* D-rules come first. No two have left sides that the symbol's group makes equal, and no binary law
   rewrites one. */
size_t ccperm_rule_count(const ccperm_rules *rules);
ccperm_rule ccperm_rule_at(const ccperm_rules *rules, size_t index);
uint32_t ccperm_rules_constant_count(const ccperm_rules *rules);

/* Two terms, made before the system or after it, are equal just when this gives both the same
   number. Below the count of constants, it is that constant. Otherwise it is a term that nothing
   rewrites once its arguments are read as their own normal forms. */
ccperm_term ccperm_normal_form(ccperm_rules *rules, ccperm_term term);

#ifdef __cplusplus
}
#endif
#endif
