#include "spelling.h"

#include "cycle-notation.h"
#include "groups/chain.h"
#include "groups/tools.h"
#include "text/append.h"

#include <libiberty.h>

static void separate(char **text) {
  ccperm_append(text, "%s", **text ? ", " : "");
}

static void add_cycles(char **text, const ccperm_permutation *permutation, unsigned degree) {
  char cycles[CCPERM_CYCLES_SIZE];
  ccperm_spell_cycles(permutation, degree, cycles);
  ccperm_append(text, "\"%s\"", cycles);
}

static bool can_swap(const ccperm_group *group, uint8_t a, uint8_t b) {
  ccperm_permutation swap = ccperm_no_movement();
  swap.image[a] = b;
  swap.image[b] = a;
  return group && ccperm_group_contains(group, &swap);
}

/* The positions that can be swapped with FIRST, including FIRST itself. */
static ccperm_points swaps_of(const ccperm_group *group, unsigned first) {
  ccperm_points positions = 0;
  for (unsigned i = 0; i < ccperm_group_degree(group); i++)
    positions |= can_swap(group, first, i) ? point_bit(i) : 0;
  return positions;
}

static void add_commutative(char **text, ccperm_points positions, unsigned degree) {
  separate(text);
  ccperm_append(text, "commutative");
  if (point_count(positions) == degree)
    return;
  FOR_EACH_POINT (rest, positions)
    ccperm_append(text, "%s%u", rest == positions ? "(" : ", ", first_point(rest) + 1);
  ccperm_append(text, ")");
}

/* Prints each set of positions that can be in any order as `commutative`, and then the generators
   that those sets do not account for. */
char *ccperm_spell_group(const ccperm_group *group) {
  char *text = xstrdup("");
  const unsigned degree = group ? ccperm_group_degree(group) : 0;
  ccperm_points swaps[CCPERM_MAX_DEGREE];
  for (unsigned i = 0; i < degree; i++) {
    swaps[i] = swaps_of(group, i);
    if (point_count(swaps[i]) > 1 && first_point(swaps[i]) == i)
      add_commutative(&text, swaps[i], degree);
  }
  bool opened = false;
  for (size_t g = 0; g < ccperm_generators_in(group); g++) {
    const ccperm_permutation *generator = ccperm_group_generator(group, g);
    bool is_implied = true;
    for (unsigned i = 0; i < degree; i++)
      is_implied &= (swaps[i] & point_bit(generator->image[i])) != 0;
    if (is_implied)
      continue;
    separate(&text);
    ccperm_append(&text, "%s", opened ? "" : "permutation(");
    add_cycles(&text, generator, degree);
    opened = true;
  }
  ccperm_append(&text, "%s", opened ? ")" : "");
  return text;
}

char *ccperm_spell_permutation(const ccperm_permutation *permutation, unsigned degree) {
  char *text = xstrdup("permutation(");
  add_cycles(&text, permutation, degree);
  ccperm_append(&text, ")");
  return text;
}

static bool has_sides(const ccperm_law *law) {
  return !ccperm_law_is_unary(law->kind) && !ccperm_law_repeats_argument(law->kind);
}

/* The mirror image of LAW in THEORY, or null. */
static const ccperm_law *find_mirror(const ccperm_theory *theory, const ccperm_law *law) {
  ccperm_law mirror = *law;
  mirror.kind = ccperm_swapped_law_kind(law->kind);
  for (size_t i = 0; i < theory->law_count && mirror.kind != law->kind; i++)
    if (ccperm_same_law(&theory->laws[i], &mirror))
      return &theory->laws[i];
  return NULL;
}

static bool is_two_sided(const ccperm_theory *theory, const ccperm_law *law) {
  return *ccperm_law_info(law->kind)->two_sided_word &&
         (find_mirror(theory, law) || can_swap(theory->group, law->left, law->right));
}

static void add_law(char **text, const ccperm_theory *theory, const ccperm_law *law) {
  const ccperm_law_kind_info *info = ccperm_law_info(law->kind);
  const bool two_sided = is_two_sided(theory, law);
  const unsigned constants = ccperm_law_constant_count(law->kind);
  const bool is_unary = ccperm_law_is_unary(law->kind);
  const bool needs_positions = theory->arity > (is_unary ? 1 : 2) ||
                               (has_sides(law) && !two_sided && law->left > law->right);
  ccperm_append(text, "%s", two_sided ? info->two_sided_word : info->word);
  for (unsigned i = 0; i < constants; i++)
    ccperm_append(text, "%s%s", i ? ", " : "(", theory->constants[law->constant + i]);
  if (needs_positions)
    ccperm_append(text, "%s%u", constants ? ", " : "(", law->left + 1U);
  if (needs_positions && !is_unary)
    ccperm_append(text, ", %u", law->right + 1U);
  if (constants || needs_positions)
    ccperm_append(text, ")");
}

char *ccperm_spell_law(const ccperm_theory *theory, const ccperm_law *law) {
  char *text = NULL;
  add_law(&text, theory, law);
  return text;
}

char *ccperm_spell_theory(const ccperm_theory *theory) {
  char *text = ccperm_spell_group(theory->group);
  for (size_t i = 0; i < theory->law_count; i++) {
    const ccperm_law *law = &theory->laws[i], *mirror = find_mirror(theory, law);
    const bool is_attribute = !(ccperm_law_info(law->kind)->flags & CCPERM_NOT_AN_ATTRIBUTE);
    if (is_two_sided(theory, law) ? mirror && mirror < law : !is_attribute)
      continue;
    separate(&text);
    add_law(&text, theory, law);
  }
  return text;
}
