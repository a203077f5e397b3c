#include <ccperm/proof.h>
#include <ccperm/rules.h>
#include <stdio.h>

int main(void) {
  ccperm_closure *closure = ccperm_closure_new(true);
  ccperm_term a = ccperm_constant(closure), b = ccperm_constant(closure);
  ccperm_term c = ccperm_constant(closure), d = ccperm_constant(closure);

  /* area(x, y, z) = area(y, z, x), and flip(flip(x)) = x */
  ccperm_group *rotations = ccperm_group_new(3, &(ccperm_permutation){{1, 2, 0}}, 1);
  ccperm_symbol area = ccperm_declare(closure, 3, rotations, NULL, 0);
  ccperm_law involution = {.kind = CCPERM_LAW_INVOLUTION};
  ccperm_symbol flip = ccperm_declare(closure, 1, NULL, &involution, 1);

  ccperm_term abc = ccperm_apply(closure, area, (ccperm_term[]){a, b, c});
  ccperm_term dab = ccperm_apply(closure, area, (ccperm_term[]){d, a, b});

  ccperm_push(closure);
  ccperm_merge(closure, ccperm_apply(closure, flip, &c), ccperm_apply(closure, flip, &d), 1);
  if (ccperm_equal(closure, abc, dab)) {
    ccperm_proof proof = ccperm_explain(closure, abc, dab);
    printf("equal in %zu steps\n", proof.count);
    ccperm_proof_free(&proof);
  }
  ccperm_pop(closure);
  printf("after the pop: %s\n", ccperm_equal(closure, abc, dab) ? "equal" : "apart");

  ccperm_rules *rules = ccperm_rules_new(closure);
  ccperm_term bca = ccperm_apply(closure, area, (ccperm_term[]){b, c, a});
  printf("%zu rules; area(b, c, a) has the normal form c%u\n", ccperm_rule_count(rules),
         ccperm_normal_form(rules, bca));

  ccperm_rules_free(rules);
  ccperm_closure_free(closure);
  ccperm_group_free(rotations);
  return 0;
}
