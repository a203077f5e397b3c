/* The closure's promises that random small cases do not reach: sizes, costs and budgets. */
#include "ccperm/proof.h"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

static int make_closure(void **state) {
  *state = ccperm_closure_new(true);
  return 0;
}

static int free_closure(void **state) {
  ccperm_closure_free(*state);
  return 0;
}

static ccperm_term call(ccperm_closure *closure, ccperm_symbol f, ccperm_term x, ccperm_term y) {
  return ccperm_apply(closure, f, (const ccperm_term[]){x, y});
}

static void a_unit_is_matched_when_its_class_grows_either_way(void **state) {
  ccperm_closure *closure = *state;
  ccperm_term zero = ccperm_constant(closure);
  ccperm_symbol plus =
      ccperm_declare(closure, 2, NULL, &(ccperm_law){CCPERM_LAW_RIGHT_UNIT, 0, 1, zero}, 1);
  ccperm_symbol other = ccperm_declare(closure, 2, NULL, NULL, 0);
  ccperm_term x = ccperm_constant(closure);
  ccperm_term y = ccperm_constant(closure);
  ccperm_term sum = call(closure, plus, x, y);
  ccperm_term mirrored = call(closure, plus, y, x);
  for (unsigned side = 0; side < 2; side++) {
    ccperm_push(closure);
    ccperm_term heavy = side ? y : zero;
    for (unsigned i = 0; i < 10; i++)
      call(closure, other, heavy, ccperm_constant(closure));
    ccperm_merge(closure, y, zero, 0);
    assert_int_equal(ccperm_find(closure, y), heavy);
    assert_true(ccperm_equal(closure, sum, x));
    assert_false(ccperm_equal(closure, mirrored, x));
    ccperm_pop(closure);
    assert_false(ccperm_equal(closure, sum, x));
  }
}

static void an_involution_is_injective_in_one_context(void **state) {
  ccperm_closure *closure = *state;
  ccperm_symbol flip =
      ccperm_declare(closure, 2, NULL, &(ccperm_law){.kind = CCPERM_LAW_INVOLUTION}, 1);
  ccperm_term x = ccperm_constant(closure);
  ccperm_term y = ccperm_constant(closure);
  ccperm_term key = ccperm_constant(closure);
  ccperm_term other_key = ccperm_constant(closure);
  ccperm_term left = call(closure, flip, x, key);
  ccperm_merge(closure, left, call(closure, flip, y, other_key), 0);
  assert_false(ccperm_equal(closure, x, y));
  ccperm_merge(closure, key, other_key, 1);
  assert_true(ccperm_equal(closure, x, y));
}

static void a_unit_and_an_involution_give_nilpotence(void **state) {
  ccperm_closure *closure = *state;
  ccperm_term zero = ccperm_constant(closure);
  const ccperm_law laws[] = {{CCPERM_LAW_LEFT_UNIT, 0, 1, zero}, {.kind = CCPERM_LAW_INVOLUTION}};
  ccperm_symbol exclusive_or = ccperm_declare(closure, 2, NULL, laws, 2);
  ccperm_term x = ccperm_constant(closure);
  assert_true(ccperm_equal(closure, call(closure, exclusive_or, x, x), zero));
  assert_false(ccperm_equal(closure, call(closure, exclusive_or, x, zero), x));
}

static void a_law_reaches_the_argument_past_the_largest_group(void **state) {
  ccperm_closure *closure = *state;
  enum { ARITY = CCPERM_MAX_DEGREE + 1 };
  ccperm_permutation turn;
  for (unsigned i = 0; i < CCPERM_MAX_DEGREE; i++)
    turn.image[i] = (i + 1) % CCPERM_MAX_DEGREE;
  ccperm_group *group = ccperm_group_new(CCPERM_MAX_DEGREE, &turn, 1);
  ccperm_term zero = ccperm_constant(closure);
  ccperm_symbol f = ccperm_declare(closure, ARITY, group,
                                   &(ccperm_law){CCPERM_LAW_NILPOTENT, 0, ARITY - 1, zero}, 1);
  ccperm_term arguments[ARITY];
  for (unsigned i = 0; i < ARITY; i++)
    arguments[i] = ccperm_constant(closure);
  ccperm_term term = ccperm_apply(closure, f, arguments);
  ccperm_merge(closure, arguments[0], arguments[1], 0);
  assert_false(ccperm_equal(closure, term, zero));
  ccperm_merge(closure, arguments[40], arguments[ARITY - 1], 1);
  assert_true(ccperm_equal(closure, term, zero));
  ccperm_group_free(group);
}

static void a_deep_chain_needs_no_stack_and_a_short_proof_stays_short(void **state) {
  ccperm_closure *closure = *state;
  enum { DEPTH = 100000 };
  ccperm_symbol f = ccperm_declare(closure, 2, NULL, NULL, 0);
  ccperm_term a = ccperm_constant(closure);
  ccperm_term b = ccperm_constant(closure);
  ccperm_term over_a = a;
  ccperm_term over_b = b;
  for (unsigned i = 0; i < DEPTH; i++) {
    over_a = call(closure, f, over_a, over_a);
    over_b = call(closure, f, over_b, over_b);
  }
  ccperm_merge(closure, a, b, 7);
  ccperm_proof proof = ccperm_explain(closure, over_a, over_b);
  assert_int_equal(proof.count, DEPTH + 1);
  ccperm_proof_free(&proof);
  proof = ccperm_explain(closure, a, b);
  assert_int_equal(proof.count, 1);
  assert_int_equal(proof.steps[0].label, 7);
  ccperm_proof_free(&proof);
}

static void a_merge_costs_by_the_side_with_fewer_uses(void **state) {
  ccperm_closure *closure = *state;
  ccperm_symbol f = ccperm_declare(closure, 2, NULL, NULL, 0);
  ccperm_term crowded = ccperm_constant(closure);
  ccperm_term popular = ccperm_constant(closure);
  for (unsigned i = 0; i < 10; i++)
    ccperm_merge(closure, crowded, ccperm_constant(closure), 0);
  call(closure, f, crowded, crowded);
  for (unsigned i = 0; i < 1000; i++)
    call(closure, f, popular, ccperm_constant(closure));
  uint64_t before = ccperm_work(closure);
  ccperm_merge(closure, popular, crowded, 0);
  assert_int_equal(ccperm_work(closure) - before, 1);
}

static void a_lawless_symbol_takes_any_number_of_arguments(void **state) {
  ccperm_closure *closure = *state;
  enum { ARITY = 5000 };
  static ccperm_term first[ARITY];
  static ccperm_term second[ARITY];
  for (unsigned i = 0; i < ARITY; i++) {
    first[i] = ccperm_constant(closure);
    second[i] = ccperm_constant(closure);
  }
  ccperm_symbol wide = ccperm_declare(closure, ARITY, NULL, NULL, 0);
  ccperm_symbol none = ccperm_declare(closure, 0, NULL, NULL, 0);
  ccperm_term a = ccperm_apply(closure, wide, first);
  ccperm_term b = ccperm_apply(closure, wide, second);
  for (unsigned i = 0; i < ARITY; i++) {
    assert_false(ccperm_equal(closure, a, b));
    ccperm_merge(closure, first[i], second[i], i);
  }
  assert_true(ccperm_equal(closure, a, b));
  ccperm_term once = ccperm_apply(closure, none, NULL);
  assert_int_equal(ccperm_apply(closure, none, NULL), once);
}

static void a_runaway_completion_stops_and_says_so(void **state) {
  ccperm_closure *closure = *state;
  enum { ARITY = 20 };
  ccperm_law laws[ARITY];
  ccperm_term arguments[ARITY];
  for (unsigned i = 0; i < ARITY; i++) {
    laws[i] = (ccperm_law){.kind = CCPERM_LAW_PROJECTION, .left = i};
    arguments[i] = ccperm_constant(closure);
  }
  ccperm_apply(closure, ccperm_declare(closure, 8, NULL, laws, 8), arguments);
  assert_true(ccperm_complete(closure));
  ccperm_apply(closure, ccperm_declare(closure, ARITY, NULL, laws, ARITY), arguments);
  assert_false(ccperm_complete(closure));
  assert_in_range(ccperm_term_count(closure), 0, 10000);
}

static void record_union(void *context, ccperm_term kept, ccperm_term gone) {
  ((ccperm_term *)context)[gone] = kept;
}

static void the_observer_hears_of_unions_that_follow(void **state) {
  ccperm_closure *closure = *state;
  ccperm_term became[] = {0, 1, 2, 3};
  ccperm_observe_unions(closure, record_union, became);
  ccperm_symbol f = ccperm_declare(closure, 2, NULL, NULL, 0);
  ccperm_term a = ccperm_constant(closure);
  ccperm_term b = ccperm_constant(closure);
  call(closure, f, a, a);
  call(closure, f, b, b);
  ccperm_merge(closure, a, b, 0);
  assert_memory_equal(became, ((ccperm_term[]){0, 0, 2, 2}), sizeof became);
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, make_closure, free_closure)

int main(void) {
  const struct CMUnitTest tests[] = {
      TEST(a_unit_is_matched_when_its_class_grows_either_way),
      TEST(an_involution_is_injective_in_one_context),
      TEST(a_unit_and_an_involution_give_nilpotence),
      TEST(a_law_reaches_the_argument_past_the_largest_group),
      TEST(a_deep_chain_needs_no_stack_and_a_short_proof_stays_short),
      TEST(a_merge_costs_by_the_side_with_fewer_uses),
      TEST(a_lawless_symbol_takes_any_number_of_arguments),
      TEST(a_runaway_completion_stops_and_says_so),
      TEST(the_observer_hears_of_unions_that_follow),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
