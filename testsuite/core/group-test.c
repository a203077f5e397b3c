/* Groups and canonical images: small ones against a list of all elements, large ones against what
   is known of them. */
#include "group-catalogue.h"
#include "groups/search.h"
#include "groups/tools.h"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>
#include <hashtab.h>
#include <string.h>

enum { MAX_LISTED = 3000, MAX_SMALL_DEGREE = 16 };

typedef struct {
  uint32_t at[CCPERM_MAX_DEGREE];
} tuple;

static ccperm_group *build(const presentation *given) {
  return ccperm_group_new(given->degree, given->generators, given->count);
}

static tuple permuted(const tuple *original, unsigned degree, const ccperm_permutation *by) {
  tuple result = {{0}};
  for (unsigned i = 0; i < degree; i++)
    result.at[i] = original->at[by->image[i]];
  return result;
}

/* Also checks that the element said to give the image does. */
static tuple canonical(const ccperm_group *group, const tuple *original, ccperm_permutation *used) {
  tuple image = {{0}};
  assert_true(ccperm_group_canonical(group, original->at, image.at, used));
  tuple expected = permuted(original, ccperm_group_degree(group), used);
  assert_memory_equal(&image, &expected, sizeof image);
  return image;
}

static ccperm_chain chain_of(const presentation *given) {
  ccperm_chain chain = {given->degree, NULL};
  for (unsigned g = 0; g < given->count; g++)
    ccperm_chain_add(&chain, given->generators[g].image);
  return chain;
}

static ccperm_shape_kind kind_of(const presentation *given) {
  ccperm_chain chain = chain_of(given);
  ccperm_shape *shape = ccperm_shape_new(&chain);
  ccperm_shape_kind kind = shape->kind;
  ccperm_shape_free(shape);
  return kind;
}

/* Brute force. */

static ccperm_permutation listed[MAX_LISTED + 1];

static hashval_t hash_element(const void *element) {
  return iterative_hash(element, MAX_SMALL_DEGREE, 0);
}

static int same_element(const void *a, const void *b) {
  return !memcmp(a, b, MAX_SMALL_DEGREE);
}

/* Fills LISTED. Returns its members as a set, or null if there are too many. */
static htab_t list_group(const presentation *given) {
  htab_t members = htab_create(MAX_LISTED, hash_element, same_element, NULL);
  set_identity(CCPERM_MAX_DEGREE, listed[0].image);
  *htab_find_slot(members, listed, INSERT) = listed;
  for (size_t next = 0, count = 1; next < count; next++)
    for (unsigned g = 0; g < given->count; g++) {
      compose(MAX_SMALL_DEGREE, listed[count].image, listed[next].image,
              given->generators[g].image);
      void **slot = htab_find_slot(members, &listed[count], INSERT);
      if (!*slot)
        *slot = &listed[count++];
      if (count > MAX_LISTED) {
        htab_delete(members);
        return NULL;
      }
    }
  return members;
}

static presentation draw_subgroup(uint64_t *seed, presentation whole) {
  presentation result = {.degree = whole.degree};
  while (result.count < 2)
    result.generators[result.count++] = draw_element(seed, &whole);
  return result;
}

/* A random group of at most LIMIT points, often with structure to find, or nearly so. */
static presentation draw_group(uint64_t *seed, unsigned limit) {
  unsigned share = limit < 4 ? 0 : 2 + draw_below(seed, limit / 2 - 1);
  presentation result = {.degree = 1 + draw_below(seed, limit < 7 ? limit : 7)};
  switch (share ? draw_below(seed, 6) : 0) {
  case 0:
    for (unsigned count = 1 + draw_below(seed, 2); count > 0; count--)
      result.generators[result.count++] = draw_permutation(seed, result.degree);
    return result;
  case 1:
    result = draw_group(seed, share);
    return direct_product(result, draw_group(seed, limit - share));
  case 2:
  case 3:
    result = draw_group(seed, share);
    return wreath_product(result, draw_group(seed, limit / result.degree));
  case 4:
    return diagonal_action(draw_group(seed, limit / 2), 2);
  default:
    return draw_subgroup(seed, draw_group(seed, limit));
  }
}

/* An image that is in the orbit, and the same from all over it, is canonical. */
static void check_against_list(uint64_t *seed, const presentation *given, htab_t members) {
  ccperm_group *group = build(given);
  unsigned degree = given->degree, order = htab_elements(members);
  assert_true(ccperm_group_order(group) == order);
  for (unsigned round = 0; round < 6; round++) {
    ccperm_permutation used = listed[0], other = draw_permutation(seed, degree);
    assert_int_equal(ccperm_group_contains(group, &other), htab_find(members, &other) != NULL);
    assert_true(ccperm_group_contains(group, &listed[draw_below(seed, order)]));
    tuple original;
    draw_tuple(seed, degree, round < 5 ? round : degree, original.at);
    tuple expected = canonical(group, &original, &used);
    assert_non_null(htab_find(members, &used));
    for (unsigned i = 0; i < order && i < 12; i++) {
      tuple moved = permuted(&original, degree, &listed[order > 12 ? draw_below(seed, order) : i]);
      tuple image = canonical(group, &moved, &used);
      assert_memory_equal(&image, &expected, sizeof image);
      assert_non_null(htab_find(members, &used));
    }
  }
  ccperm_group_free(group);
}

static void random_groups_agree_with_brute_force(void **state) {
  (void)state;
  unsigned met[SHAPE_SEARCH + 1] = {0};
  for (uint64_t seed = 1, round = 0; round < 4000; round++) {
    presentation drawn = draw_group(&seed, MAX_SMALL_DEGREE);
    if (round % 2)
      drawn = draw_subgroup(&seed, drawn);
    presentation given = relabelled(&seed, &drawn);
    htab_t members = list_group(&given);
    if (!members)
      continue;
    met[kind_of(&given)]++;
    check_against_list(&seed, &given, members);
    htab_delete(members);
  }
  for (unsigned kind = 0; kind <= SHAPE_SEARCH; kind++)
    assert_in_range(met[kind], 20, UINT32_MAX);
}

/* Large groups. */

/* Tuples that are constant on the cycles of an element have symmetry for the search to find. */
static tuple draw_hard_tuple(uint64_t *seed, const presentation *given, unsigned round) {
  static const unsigned kinds[] = {0, 1, 2, 3, 8, 30};
  tuple result = {{0}};
  draw_tuple(seed, given->degree, kinds[round % 6], result.at);
  ccperm_permutation element = draw_element(seed, given);
  for (unsigned i = 0; i < given->degree; i++)
    if (round / 6 % 3 == 1)
      for (unsigned j = element.image[i]; j != i; j = element.image[j])
        result.at[j] = result.at[i];
    else if (round / 6 % 3 == 2 && draw_below(seed, 6))
      result.at[i] = 0;
  return result;
}

static void check_invariance(uint64_t *seed, const presentation *given, unsigned rounds) {
  ccperm_group *group = build(given);
  ccperm_chain chain = chain_of(given);
  for (unsigned round = 0; round < rounds; round++) {
    ccperm_permutation used, element = draw_element(seed, given);
    tuple original = draw_hard_tuple(seed, given, round);
    tuple moved = permuted(&original, given->degree, &element);
    tuple expected = canonical(group, &original, &used), image = canonical(group, &moved, &used);
    assert_memory_equal(&image, &expected, sizeof image);
    assert_false(ccperm_chain_add(&chain, used.image));
    assert_true(ccperm_group_contains(group, &element));
  }
  ccperm_chain_release(&chain);
  ccperm_group_free(group);
}

static void known_groups_have_their_orders_and_methods(void **state) {
  (void)state;
  static const char *const methods[] = {"trivial", "sort",   "parity", "table",
                                        "product", "wreath", "search"};
  uint64_t seed = 2;
  for (const catalogued_group *entry = group_catalogue(); entry->name; entry++) {
    presentation given = relabelled(&seed, &entry->group);
    ccperm_group *group = build(&given);
    double ratio = ccperm_group_order(group) / entry->order;
    if (ratio < 0.999999 || ratio > 1.000001)
      fail_msg("%s has order %g", entry->name, ccperm_group_order(group));
    if (strcmp(methods[kind_of(&given)], entry->method) != 0)
      fail_msg("%s has method %s", entry->name, methods[kind_of(&given)]);
    ccperm_group_free(group);
  }
}

static void known_groups_have_canonical_images_within_budget(void **state) {
  (void)state;
  uint64_t seed = 3;
  for (const catalogued_group *entry = group_catalogue(); entry->name; entry++) {
    presentation given = relabelled(&seed, &entry->group);
    check_invariance(&seed, &given, 18);
  }
}

static void large_random_groups_have_canonical_images(void **state) {
  (void)state;
  for (uint64_t seed = 4, round = 0; round < 200; round++) {
    presentation drawn = draw_group(&seed, CCPERM_MAX_DEGREE);
    if (round % 2)
      drawn = draw_subgroup(&seed, drawn);
    presentation given = relabelled(&seed, &drawn);
    check_invariance(&seed, &given, 18);
  }
}

static const presentation *known(const char *name) {
  const catalogued_group *entry = group_catalogue();
  while (strcmp(entry->name, name) != 0)
    entry++;
  return &entry->group;
}

/* The 8-sets fall into three orbits under M24, the smallest being the 759 octads. */
static void mathieu_group_has_three_orbits_on_sets_of_eight(void **state) {
  (void)state;
  ccperm_group *group = build(known("M24"));
  tuple images[4];
  unsigned count = 0;
  for (unsigned rest = 0; rest < 1U << 19; rest++) {
    if (__builtin_popcount(rest) != 3)
      continue;
    ccperm_permutation used;
    tuple set = {{0}};
    for (unsigned i = 0; i < 24; i++)
      set.at[i] = (rest << 5 | 31) >> i & 1;
    images[count] = canonical(group, &set, &used);
    unsigned same = 0;
    while (memcmp(&images[same], &images[count], sizeof set) != 0)
      same++;
    count += same == count;
    assert_true(count <= 3);
  }
  assert_int_equal(count, 3);
  ccperm_group_free(group);
}

static void only_a_search_counts_as_work(void **state) {
  (void)state;
  ccperm_group *group = build(known("M24"));
  uint64_t seed = 5, work = 7;
  tuple original, image;
  draw_tuple(&seed, 24, 0, original.at);
  assert_true(ccperm_group_canonical_counted(group, original.at, image.at, NULL, &work));
  assert_int_equal(work, 7);
  draw_tuple(&seed, 24, 2, original.at);
  assert_true(ccperm_group_canonical_counted(group, original.at, image.at, NULL, &work));
  assert_true(work > 100);
  ccperm_group_free(group);
}

static void a_search_past_its_budget_stops_in_the_orbit(void **state) {
  (void)state;
  ccperm_chain chain = chain_of(known("AGL(6,2)")), members = chain_of(known("AGL(6,2)"));
  ccperm_shape *shape = ccperm_shape_new(&chain);
  uint64_t seed = 6;
  tuple original;
  draw_tuple(&seed, 64, 2, original.at);
  for (uint64_t left = 0; left < 40000; left += 4000) {
    uint8_t from[2][CCPERM_MAX_DEGREE];
    for (unsigned run = 0; run < 2; run++) {
      ccperm_effort effort = {CCPERM_SEARCH_BUDGET - left, false};
      ccperm_arrange(shape, original.at, from[run], &effort);
      assert_true(effort.exhausted);
      assert_true(effort.steps < CCPERM_SEARCH_BUDGET + 40000);
    }
    assert_memory_equal(from[0], from[1], sizeof *from);
    assert_false(ccperm_chain_add(&members, from[0]));
  }
  ccperm_shape_free(shape);
  ccperm_chain_release(&members);
}

static void redundant_generators_are_dropped(void **state) {
  (void)state;
  const ccperm_permutation given[] = {
      {{0, 1, 2, 99}}, {{1, 2, 0}}, {{2, 0, 1}}, {{1, 0, 2}}, {{0, 2, 1}}};
  ccperm_group *group = ccperm_group_new(3, given, 5);
  assert_int_equal(ccperm_group_generator_count(group), 2);
  assert_memory_equal(ccperm_group_generator(group, 0), &given[1], 3);
  assert_memory_equal(ccperm_group_generator(group, 1), &given[3], 3);
  assert_false(ccperm_group_contains(group, &(ccperm_permutation){{0, 0, 1}}));
  assert_false(ccperm_group_contains(group, &(ccperm_permutation){{0, 1, 200}}));
  ccperm_group_free(group);
}

static void a_group_may_have_no_positions(void **state) {
  (void)state;
  ccperm_group *group = ccperm_group_new(0, NULL, 0);
  assert_true(ccperm_group_order(group) == 1);
  assert_true(ccperm_group_canonical(group, NULL, NULL, NULL));
  ccperm_group_free(group);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(random_groups_agree_with_brute_force),
      cmocka_unit_test(known_groups_have_their_orders_and_methods),
      cmocka_unit_test(known_groups_have_canonical_images_within_budget),
      cmocka_unit_test(large_random_groups_have_canonical_images),
      cmocka_unit_test(mathieu_group_has_three_orbits_on_sets_of_eight),
      cmocka_unit_test(only_a_search_counts_as_work),
      cmocka_unit_test(a_search_past_its_budget_stops_in_the_orbit),
      cmocka_unit_test(redundant_generators_are_dropped),
      cmocka_unit_test(a_group_may_have_no_positions),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
