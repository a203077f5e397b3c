/* Seeded closures against brute force. CCPERM_TEST_SCALE multiplies the number of seeds. */
#include "ccperm/rules.h"
#include "closure-world.h"
#include "closure/state.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>

#include <cmocka.h>

enum { MOST_TERMS = 4096, MOST_DEPTH = 3 };

static unsigned seeds(unsigned usual) {
  const char *scale = getenv("CCPERM_TEST_SCALE");
  return scale ? usual * (unsigned)strtoul(scale, NULL, 10) : usual;
}

static void check_proof(const world *w, ccperm_term a, ccperm_term b) {
  ccperm_proof proof = ccperm_explain(w->closure, a, b);
  assert_true(world_accepts_proof(w, &proof, a, b));
  if (proof.count) { /* every step is needed, so the checker must miss the first */
    ccperm_proof rest = {proof.steps + 1, proof.count - 1};
    assert_false(world_accepts_proof(w, &rest, a, b));
  }
  ccperm_proof_free(&proof);
}

/* Brute force shows that nothing is missed, and the proofs that nothing is made up. */
static bool check_classes(const world *w, unsigned seed, bool proofs) {
  unsigned classes[MOST_TERMS];
  uint32_t count = ccperm_term_count(w->closure);
  assert_in_range(count, 0, MOST_TERMS);
  assert_true(ccperm_complete(w->closure));
  bool consistent = world_brute_force(w, classes);
  for (ccperm_term term = 0; term < count; term++) {
    ccperm_term root = ccperm_find(w->closure, term);
    if (consistent && !ccperm_equal(w->closure, term, classes[term]))
      fail_msg("seed %u: terms %u and %u are left apart", seed, term, classes[term]);
    if (proofs)
      check_proof(w, term, root);
    else
      assert_int_equal(classes[term], classes[root]);
    assert_int_equal(ccperm_find(w->closure, ccperm_next_in_class(w->closure, term)), root);
  }
  return consistent;
}

typedef struct {
  uint32_t terms, merges;
  ccperm_term roots[MOST_TERMS];
} snapshot;

static void push(world *w, snapshot *saved) {
  saved->terms = ccperm_term_count(w->closure);
  saved->merges = w->merge_count;
  for (ccperm_term term = 0; term < saved->terms; term++)
    saved->roots[term] = ccperm_find(w->closure, term);
  ccperm_push(w->closure);
}

static void pop(world *w, const snapshot *saved) {
  ccperm_pop(w->closure);
  w->merge_count = saved->merges;
  assert_int_equal(ccperm_term_count(w->closure), saved->terms);
  for (ccperm_term term = 0; term < saved->terms; term++)
    assert_int_equal(ccperm_find(w->closure, term), saved->roots[term]);
}

static void run_worlds(unsigned count, unsigned arity, unsigned steps, bool with_laws,
                       bool proofs) {
  static snapshot saved[MOST_DEPTH];
  unsigned compared = 0;
  for (unsigned seed = 0; seed < count; seed++) {
    world w;
    world_begin(&w, seed, arity, with_laws, proofs);
    for (unsigned step = 0, depth = 0; step < steps; step++) {
      unsigned choice = world_choose(&w, 10);
      if (choice == 0 && depth < MOST_DEPTH)
        push(&w, &saved[depth++]);
      else if (choice == 1 && depth)
        pop(&w, &saved[--depth]);
      else if (choice == 2 || choice == 3)
        world_add_merge(&w);
      else
        world_add_term(&w);
      ccperm_verify_closure(w.closure);
    }
    compared += check_classes(&w, seed, proofs);
    world_end(&w);
  }
  assert_true(compared > count / 2);
}

static void permutations_agree_with_brute_force(void **state) {
  (void)state;
  run_worlds(seeds(300), 4, 50, false, true);
  run_worlds(seeds(300), 3, 50, false, false);
}

static void binary_symbols_with_laws_agree_with_brute_force(void **state) {
  (void)state;
  run_worlds(seeds(1000), 2, 16, true, true);
}

static void laws_with_context_agree_with_brute_force(void **state) {
  (void)state;
  run_worlds(seeds(60), 3, 10, true, true);
}

static void check_rule(const world *w, ccperm_rules *rules, ccperm_rule rule) {
  assert_int_equal(ccperm_normal_form(rules, rule.left), rule.right);
  assert_int_equal(ccperm_normal_form(rules, rule.right), rule.right);
  assert_true(ccperm_equal(w->closure, rule.left, rule.right));
  assert_true(rule.kind == CCPERM_D_RULE || rule.left < rule.right);
}

static void normal_forms_decide_equality_of_new_terms(void **state) {
  (void)state;
  unsigned irreducible = 0;
  for (unsigned seed = 0; seed < seeds(300); seed++) {
    world w;
    world_begin(&w, seed, 2, true, false);
    for (unsigned step = 0; step < 8; step++)
      step % 4 == 3 ? world_add_merge(&w) : (void)world_add_term(&w);
    ccperm_rules *rules = ccperm_rules_new(w.closure);
    for (unsigned step = 0; step < 8; step++)
      irreducible +=
          ccperm_normal_form(rules, world_add_term(&w)) >= ccperm_rules_constant_count(rules);
    unsigned classes[MOST_TERMS];
    uint32_t count = world_brute_force(&w, classes) ? ccperm_term_count(w.closure) : 0;
    for (ccperm_term a = 0; a < count; a++)
      for (ccperm_term b = 0; b < a; b++)
        assert_int_equal(ccperm_normal_form(rules, a) == ccperm_normal_form(rules, b),
                         classes[a] == classes[b]);
    for (size_t i = 0; count && i < ccperm_rule_count(rules); i++)
      check_rule(&w, rules, ccperm_rule_at(rules, i));
    ccperm_rules_free(rules);
    world_end(&w);
  }
  assert_true(irreducible > 0);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(permutations_agree_with_brute_force),
      cmocka_unit_test(binary_symbols_with_laws_agree_with_brute_force),
      cmocka_unit_test(laws_with_context_agree_with_brute_force),
      cmocka_unit_test(normal_forms_decide_equality_of_new_terms),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
