/* The tests for the first tuple of an orbit, against all elements on all tuples. */
#include "groups/mirrors.h"

#include <setjmp.h>
#include <stdarg.h>
#include <string.h>

#include <cmocka.h>

enum { MAX_ORDER = 720 };

typedef struct {
  unsigned degree;
  ccperm_permutation generators[3];
  size_t generator_count, order, mirrors;
} example;

static ccperm_permutation identity(unsigned degree) {
  ccperm_permutation permutation = {{0}};
  for (unsigned i = 0; i < degree; i++)
    permutation.image[i] = i;
  return permutation;
}

/* All but the identity. */
static size_t list_elements(const example *e, ccperm_permutation *elements) {
  ccperm_group *group = ccperm_group_new(e->degree, e->generators, e->generator_count);
  size_t count = 0;
  for (ccperm_permutation p = identity(e->degree); ccperm_next_permutation(&p, e->degree);)
    if (ccperm_group_contains(group, &p))
      elements[count++] = p;
  assert_int_equal(count + 1, (size_t)ccperm_group_order(group));
  ccperm_group_free(group);
  return count;
}

static bool lessens(const ccperm_permutation *p, const uint8_t *tuple, unsigned degree) {
  uint8_t image[CCPERM_MAX_COUNTERS];
  for (unsigned i = 0; i < degree; i++)
    image[i] = tuple[p->image[i]];
  return memcmp(image, tuple, degree) < 0;
}

/* As the plugin's code does it. */
static bool passes_short_test(const ccperm_permutation *p, const uint8_t *tuple, unsigned degree) {
  uint8_t positions[CCPERM_MAX_COUNTERS];
  bool earlier = false;
  for (unsigned i = ccperm_deciding_positions(p, degree, positions); i-- > 0;)
    earlier = tuple[p->image[positions[i]]] < tuple[positions[i]] + earlier;
  return earlier;
}

static bool next_tuple(uint8_t *tuple, unsigned degree) {
  for (unsigned i = 0; i < degree; i++) {
    if (++tuple[i] < degree)
      return true;
    tuple[i] = 0;
  }
  return false;
}

/* Returns the number of mirrors. */
static size_t check_group(const example *e) {
  static ccperm_permutation all[MAX_ORDER], mirrors[MAX_ORDER];
  const size_t count = list_elements(e, all);
  memcpy(mirrors, all, sizeof all);
  const size_t chosen = ccperm_choose_mirrors(mirrors, count, e->degree);
  bool is_needed[MAX_ORDER] = {false};
  uint8_t tuple[CCPERM_MAX_COUNTERS] = {0};
  do {
    bool is_first = true;
    for (size_t i = 0; i < count && is_first; i++)
      is_first = !lessens(&all[i], tuple, e->degree);
    size_t passed = 0, last = 0;
    for (size_t i = 0; i < chosen; i++) {
      const bool passes = passes_short_test(&mirrors[i], tuple, e->degree);
      assert_int_equal(passes, lessens(&mirrors[i], tuple, e->degree));
      passed += passes;
      last = passes ? i : last;
    }
    assert_int_equal(is_first, passed == 0);
    is_needed[last] |= passed == 1;
  } while (next_tuple(tuple, e->degree));
  for (size_t i = 0; i < chosen; i++)
    assert_true(is_needed[i]);
  return chosen;
}

static void known_groups_get_the_usual_tests(void **state) {
  (void)state;
  static const example examples[] = {
      {2, {{{1, 0}}}, 1, 2, 1},
      {3, {{{1, 2, 0}}}, 1, 3, 2},
      {3, {{{1, 0, 2}}, {{1, 2, 0}}}, 2, 6, 2},
      {4, {{{1, 0, 2, 3}}, {{2, 3, 0, 1}}}, 2, 8, 3},
      {6, {{{1, 0, 2, 3, 4, 5}}, {{1, 2, 3, 4, 5, 0}}}, 2, 720, 5},
  };
  for (size_t i = 0; i < sizeof examples / sizeof *examples; i++) {
    static ccperm_permutation all[MAX_ORDER];
    assert_int_equal(list_elements(&examples[i], all) + 1, examples[i].order);
    assert_int_equal(check_group(&examples[i]), examples[i].mirrors);
  }
}

static void random_groups_agree_with_all_their_elements(void **state) {
  (void)state;
  uint64_t seed = 1;
  for (unsigned round = 0; round < 60; round++) {
    example e = {2 + round % 5, {{{0}}}, 1 + round % 2, 0, 0};
    for (size_t g = 0; g < e.generator_count; g++) {
      e.generators[g] = identity(e.degree);
      seed = seed * 6364136223846793005U + 1442695040888963407U;
      for (unsigned steps = (seed >> 33) % MAX_ORDER; steps > 0; steps--)
        if (!ccperm_next_permutation(&e.generators[g], e.degree))
          e.generators[g] = identity(e.degree);
    }
    check_group(&e);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(known_groups_get_the_usual_tests),
                                     cmocka_unit_test(random_groups_agree_with_all_their_elements)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
