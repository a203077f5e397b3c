/* Random theories and groups, against brute force. */
#include "laws/consistency.h"

#include "closure-world.h"

#include "groups/tools.h"
#include "laws/orbits.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

/* Three constants, and a value of its own for each argument. */
enum { MOST_ARGUMENTS = 3, CONSTANTS = 3, VALUES = MOST_ARGUMENTS + CONSTANTS, UNKNOWN = -1 };
enum { MOST_CALLS = VALUES * VALUES * VALUES };

static unsigned random_below(unsigned limit) {
  static uint64_t state = 1;
  state = state * 6364136223846793005U + 1442695040888963407U;
  return (unsigned)(state >> 33) % limit;
}

static ccperm_permutation random_permutation(unsigned degree) {
  ccperm_permutation result = ccperm_no_movement();
  for (unsigned swaps = 1 + random_below(3); swaps > 0; swaps--) {
    unsigned a = random_below(degree);
    unsigned b = random_below(degree);
    uint8_t was = result.image[a];
    result.image[a] = result.image[b];
    result.image[b] = was;
  }
  return result;
}

/* What the laws force the function to return. */
typedef struct {
  const ccperm_theory *theory;
  int results[MOST_CALLS];
  bool changed, collapsed;
} table;

static int *result_of(table *known, const int *arguments) {
  return &known->results[(arguments[2] * VALUES + arguments[1]) * VALUES + arguments[0]];
}

static void force(table *known, const int *arguments, int result) {
  int *entry = result_of(known, arguments);
  known->changed |= *entry == UNKNOWN;
  known->collapsed |= *entry != UNKNOWN && *entry != result;
  *entry = result;
}

static void force_by_law(table *known, const ccperm_law *law, const int *arguments) {
  int left = arguments[law->left];
  int right = arguments[law->right];
  int constant = (int)law->constant;
  int result = *result_of(known, arguments);
  const struct {
    bool applies;
    int result;
  } effects[] = {[CCPERM_LAW_IDEMPOTENT] = {left == right, left},
                 [CCPERM_LAW_NILPOTENT] = {left == right, constant},
                 [CCPERM_LAW_LEFT_UNIT] = {left == constant, right},
                 [CCPERM_LAW_RIGHT_UNIT] = {right == constant, left},
                 [CCPERM_LAW_LEFT_ABSORBING] = {left == constant, constant},
                 [CCPERM_LAW_RIGHT_ABSORBING] = {right == constant, constant},
                 [CCPERM_LAW_PROJECTION] = {result != UNKNOWN, result},
                 [CCPERM_LAW_INVOLUTION] = {result != UNKNOWN, left}};
  if (law->kind >= sizeof effects / sizeof *effects)
    world_unknown_law(law->kind, __FILE__);
  int call[MOST_ARGUMENTS] = {arguments[0], arguments[1], arguments[2]};
  if (ccperm_law_is_unary(law->kind))
    call[law->left] = result;
  if (effects[law->kind].applies)
    force(known, call, effects[law->kind].result);
}

static void force_from(table *known, const int *arguments) {
  for (size_t i = 0; i < known->theory->law_count; i++)
    force_by_law(known, &known->theory->laws[i], arguments);
  int result = *result_of(known, arguments);
  for (size_t g = 0; g < ccperm_generators_in(known->theory->group) && result != UNKNOWN; g++) {
    const uint8_t *image = ccperm_group_generator(known->theory->group, g)->image;
    force(known, (int[]){arguments[image[0]], arguments[image[1]], arguments[image[2]]}, result);
  }
}

static bool collapses_by_brute_force(const ccperm_theory *theory) {
  table known = {.theory = theory, .changed = true};
  for (int i = 0; i < MOST_CALLS; i++)
    known.results[i] = UNKNOWN;
  while (known.changed && !known.collapsed) {
    known.changed = false;
    for (int i = 0; i < MOST_CALLS; i++)
      force_from(&known, (int[]){i % VALUES, i / VALUES % VALUES, i / VALUES / VALUES});
  }
  return known.collapsed;
}

static ccperm_law random_law(unsigned arity) {
  unsigned left = random_below(arity);
  return (ccperm_law){(ccperm_law_kind)random_below(ccperm_law_kind_count), (uint8_t)left,
                      (uint8_t)((left + 1 + random_below(arity - 1)) % arity),
                      random_below(CONSTANTS - 1)};
}

static void finds_just_the_theories_that_collapse(void **state) {
  (void)state;
  enum { THEORIES = 10000, MOST_LAWS = 4 };
  static const char *const constants[CONSTANTS] = {"0", "1", "2"};
  unsigned collapsing = 0;
  for (unsigned round = 0; round < THEORIES; round++) {
    unsigned arity = 2 + random_below(MOST_ARGUMENTS - 1);
    ccperm_permutation generators[] = {random_permutation(arity), random_permutation(arity)};
    ccperm_law laws[MOST_LAWS];
    for (unsigned i = 0; i < MOST_LAWS; i++)
      laws[i] = random_law(arity);
    ccperm_group *group = ccperm_group_new(arity, generators, random_below(3));
    ccperm_theory theory = {"f", arity, group, laws, 0, constants};
    theory.law_count = 1 + random_below(MOST_LAWS);
    ccperm_error error = {"accepted"};
    bool collapses = collapses_by_brute_force(&theory);
    if (ccperm_check_consistency(&theory, &error) == collapses)
      fail_msg("theory %u: %s", round, error.text);
    collapsing += collapses;
    ccperm_group_free(group);
  }
  assert_in_range(collapsing, THEORIES / 4, 3 * THEORIES / 4);
}

enum { DEGREE = 5, MAPS = DEGREE * DEGREE * DEGREE * DEGREE * DEGREE };

static void check_subgroup(const ccperm_group *group, uint64_t fixed) {
  ccperm_group *subgroup = ccperm_subgroup_fixing(group, fixed);
  for (unsigned map = 0; map < MAPS; map++) {
    ccperm_permutation candidate = ccperm_no_movement();
    unsigned reached = 0;
    bool fixes = true;
    for (unsigned i = 0, digits = map; i < DEGREE; i++, digits /= DEGREE) {
      candidate.image[i] = (uint8_t)(digits % DEGREE);
      reached |= 1U << candidate.image[i];
      fixes &= !(fixed >> i & 1) || candidate.image[i] == i;
    }
    if (reached == (1U << DEGREE) - 1)
      assert_int_equal(ccperm_group_contains(subgroup, &candidate),
                       fixes && ccperm_group_contains(group, &candidate));
  }
  ccperm_group_free(subgroup);
}

static void a_subgroup_has_just_the_elements_that_fix_its_positions(void **state) {
  (void)state;
  for (unsigned round = 0; round < 200; round++) {
    ccperm_permutation generators[] = {random_permutation(DEGREE), random_permutation(DEGREE)};
    ccperm_group *group = ccperm_group_new(DEGREE, generators, 2);
    unsigned position = random_below(DEGREE);
    check_subgroup(group, 1U << position | 1U << random_below(2 * DEGREE));
    ccperm_group_free(group);
  }
}

/* The ordered pairs of positions where LAW holds under GROUP, as bits. */
static uint32_t places_of(const ccperm_law *law, const ccperm_group *group) {
  uint32_t places = 1U << (law->left * DEGREE + law->right);
  for (uint32_t before = 0; before != places;) {
    before = places;
    for (unsigned place = 0; place < DEGREE * DEGREE; place++) {
      const unsigned left = place / DEGREE, right = place % DEGREE;
      if (!(places >> place & 1))
        continue;
      places |= (uint32_t)ccperm_law_repeats_argument(law->kind) << (right * DEGREE + left);
      for (size_t g = 0; g < ccperm_generators_in(group); g++) {
        const uint8_t *image = ccperm_group_generator(group, g)->image;
        places |= 1U << (image[left] * DEGREE + image[right]);
      }
    }
  }
  return places;
}

static void each_place_that_survives_is_reached_once(void **state) {
  (void)state;
  for (unsigned round = 0; round < 2000; round++) {
    ccperm_permutation generators[] = {random_permutation(DEGREE), random_permutation(DEGREE)};
    ccperm_group *whole = ccperm_group_new(DEGREE, generators, random_below(3));
    const unsigned lost = random_below(DEGREE);
    ccperm_group *surviving = ccperm_subgroup_fixing(whole, 1U << lost);
    ccperm_law law = random_law(DEGREE);
    law.right = ccperm_law_is_unary(law.kind) ? law.left : law.right;
    uint32_t wanted = places_of(&law, whole);
    for (unsigned other = 0; other < DEGREE; other++)
      wanted &= ~(1U << (lost * DEGREE + other) | 1U << (other * DEGREE + lost));

    ccperm_law_orbit kept;
    ccperm_find_surviving_places(&law, whole, surviving, 1U << lost, &kept);
    uint32_t reached = 0;
    for (unsigned i = 0; i < kept.count; i++) {
      const ccperm_law there = ccperm_law_at(law, kept.pairs[i]);
      assert_int_equal(reached & places_of(&there, surviving), 0);
      reached |= places_of(&there, surviving);
    }
    assert_int_equal(reached, wanted);
    ccperm_group_free(surviving);
    ccperm_group_free(whole);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(finds_just_the_theories_that_collapse),
      cmocka_unit_test(each_place_that_survives_is_reached_once),
      cmocka_unit_test(a_subgroup_has_just_the_elements_that_fix_its_positions)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
