/* Uses each name in the public headers, with the initialisers that -Wextra is strict about. */
#include <ccperm/proof.h>
#include <ccperm/rules.h>
#include <stdio.h>

static void count_union(void *count, ccperm_term kept, ccperm_term gone) { *(int *)count += kept != gone; }

int main(void) {
  const ccperm_law_kind kinds[] = {CCPERM_LAW_IDEMPOTENT, CCPERM_LAW_NILPOTENT, CCPERM_LAW_LEFT_UNIT,
      CCPERM_LAW_RIGHT_UNIT, CCPERM_LAW_LEFT_ABSORBING, CCPERM_LAW_RIGHT_ABSORBING,
      CCPERM_LAW_PROJECTION, CCPERM_LAW_INVOLUTION};
  for (int i = 0; i < 8; i++)
    printf("%d ", kinds[i]);
  printf("%d %d %d %d %d %d %d\n", CCPERM_STEP_ASSUMPTION, CCPERM_STEP_CONGRUENCE, CCPERM_STEP_PERMUTATION,
         CCPERM_STEP_LAW, CCPERM_D_RULE, CCPERM_C_RULE, CCPERM_MAX_DEGREE);

  ccperm_permutation swap = {{1, 0}}, used;
  ccperm_group *group = ccperm_group_new(2, &swap, 1);
  uint32_t image[2];
  bool exact = ccperm_group_canonical(group, (uint32_t[]){5, 3}, image, &used);
  printf("%u %g %zu %d %d %u %d\n", ccperm_group_degree(group), ccperm_group_order(group),
         ccperm_group_generator_count(group), ccperm_group_contains(group, ccperm_group_generator(group, 0)),
         exact, image[0], used.image[0]);

  ccperm_closure *closure = ccperm_closure_new(true);
  int unions = 0;
  ccperm_observe_unions(closure, count_union, &unions);
  ccperm_term a = ccperm_constant(closure), b = ccperm_constant(closure), e = ccperm_constant(closure);
  ccperm_law unit = {CCPERM_LAW_RIGHT_UNIT, 0, 1, e};
  ccperm_symbol g = ccperm_declare(closure, 2, group, &unit, 1);
  ccperm_term call = ccperm_apply(closure, g, (ccperm_term[]){b, a});
  ccperm_push(closure);
  ccperm_merge(closure, b, e, 42);
  ccperm_proof proof = ccperm_explain(closure, call, a);
  for (size_t i = 0; i < proof.count; i++) {
    const ccperm_step step = proof.steps[i];
    printf("%d: %u %u, %u, %d %d %u, %d\n", step.kind, step.left, step.right, step.label, step.law.kind,
           step.law.left, step.law.constant, step.permutation.image[0]);
  }
  ccperm_proof_free(&proof);
  ccperm_pop(closure);
  printf("%d %d %u %u %u %u %u %d %d %d\n", unions, ccperm_equal(closure, call, a), ccperm_find(closure, call),
         ccperm_term_count(closure), ccperm_term_arity(closure, call), ccperm_term_argument(closure, call, 0),
         ccperm_next_in_class(closure, a), ccperm_term_symbol(closure, a) == CCPERM_NO_SYMBOL,
         ccperm_work(closure) > 0 && call != CCPERM_NO_TERM, ccperm_complete(closure));

  ccperm_rules *rules = ccperm_rules_new(closure);
  const ccperm_rule rule = ccperm_rule_at(rules, ccperm_rule_count(rules) - 1);
  printf("%d %u %u %u %u\n", rule.kind, rule.left, rule.right, ccperm_rules_constant_count(rules),
         ccperm_normal_form(rules, call));
  ccperm_rules_free(rules);
  ccperm_closure_free(closure);
  ccperm_group_free(group);
}
