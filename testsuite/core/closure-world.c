#include "closure-world.h"

#include "groups/tools.h"
#include "laws/consistency.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A law's first constant is 0 or 1, so a second one can be 2. */
enum { LAW_CONSTANTS = 3 };
static const char *const spellings[LAW_CONSTANTS] = {"0", "1", "2"};

void world_unknown_law(ccperm_law_kind kind, const char *file) {
  printf("FAIL: %s does not know the law '%s'\n", file, ccperm_law_info(kind)->proof_name);
  exit(EXIT_FAILURE);
}

unsigned world_choose(world *w, unsigned count) {
  w->random = w->random * 6364136223846793005U + 1442695040888963407U;
  return count ? (unsigned)(w->random >> 33) % count : 0;
}

static void list_elements(world_symbol *symbol, const ccperm_permutation *generators,
                          unsigned count) {
  memcpy(symbol->elements[0], ccperm_no_movement().image, WORLD_ARITY);
  symbol->element_count = 1;
  for (unsigned i = 0; i < symbol->element_count; i++)
    for (unsigned g = 0; g < count; g++) {
      uint8_t product[WORLD_ARITY];
      for (unsigned k = 0; k < WORLD_ARITY; k++)
        product[k] = symbol->elements[i][generators[g].image[k]];
      unsigned j = 0;
      while (j < symbol->element_count && memcmp(symbol->elements[j], product, WORLD_ARITY) != 0)
        j++;
      if (j == symbol->element_count)
        memcpy(symbol->elements[symbol->element_count++], product, WORLD_ARITY);
    }
}

static ccperm_permutation shuffle(world *w, unsigned degree) {
  ccperm_permutation result = ccperm_no_movement();
  for (unsigned i = 1; i < degree; i++) {
    unsigned j = world_choose(w, i + 1);
    result.image[i] = result.image[j];
    result.image[j] = (uint8_t)i;
  }
  return result;
}

static void add_consistent_law(world *w, world_symbol *symbol, ccperm_theory theory) {
  ccperm_permutation places = shuffle(w, symbol->arity);
  unsigned kind = symbol->arity == 1 ? CCPERM_LAW_PROJECTION + world_choose(w, 2)
                                     : world_choose(w, ccperm_law_kind_count);
  symbol->laws[symbol->law_count] =
      (ccperm_law){kind, places.image[0], places.image[1], world_choose(w, 3) == 0};
  theory.laws = symbol->laws;
  theory.law_count = symbol->law_count + 1;
  theory.constants = spellings;
  ccperm_error error;
  symbol->law_count += ccperm_check_consistency(&theory, &error);
}

static void declare(world *w, world_symbol *symbol, unsigned arity, bool with_laws) {
  unsigned degree = arity - (arity > 2 && world_choose(w, 4) == 0);
  ccperm_permutation generators[] = {shuffle(w, degree), shuffle(w, degree)};
  unsigned count = world_choose(w, 3);
  symbol->arity = arity;
  symbol->group = ccperm_group_new(degree, generators, count);
  list_elements(symbol, generators, count);
  for (unsigned i = 0; with_laws && i < WORLD_LAWS; i++)
    add_consistent_law(w, symbol, (ccperm_theory){"f", arity, symbol->group, NULL, 0, NULL});
  ccperm_declare(w->closure, arity, symbol->group, symbol->laws, symbol->law_count);
}

void world_begin(world *w, uint64_t seed, unsigned most_arity, bool with_laws, bool proofs) {
  *w = (world){.closure = ccperm_closure_new(proofs), .random = seed * 0x9e3779b97f4a7c15U};
  for (unsigned i = 0; i < WORLD_CONSTANTS; i++)
    ccperm_constant(w->closure);
  declare(w, &w->symbols[0], most_arity, with_laws);
  declare(w, &w->symbols[1], 1 + world_choose(w, 2), with_laws);
}

bool world_laws_agree(const world *w) {
  const char *constants[LAW_CONSTANTS];
  for (unsigned i = 0; i < LAW_CONSTANTS; i++) {
    unsigned first = 0;
    while (first < i && !ccperm_equal(w->closure, first, i))
      first++;
    constants[i] = spellings[first];
  }
  for (const world_symbol *symbol = w->symbols; symbol < w->symbols + WORLD_SYMBOLS; symbol++) {
    const ccperm_theory theory = {"f",          symbol->arity,     symbol->group,
                                  symbol->laws, symbol->law_count, constants};
    ccperm_error error;
    if (!ccperm_check_consistency(&theory, &error))
      return false;
  }
  return true;
}

void world_end(world *w) {
  ccperm_closure_free(w->closure);
  for (unsigned i = 0; i < WORLD_SYMBOLS; i++)
    ccperm_group_free(w->symbols[i].group);
}

static ccperm_term any_term(world *w) {
  return world_choose(w, world_choose(w, 2) ? WORLD_CONSTANTS : ccperm_term_count(w->closure));
}

ccperm_term world_add_term(world *w) {
  ccperm_term arguments[WORLD_ARITY];
  for (unsigned i = 0; i < WORLD_ARITY; i++)
    arguments[i] = any_term(w);
  return ccperm_apply(w->closure, world_choose(w, 4) == 0, arguments);
}

void world_add_merge(world *w) {
  ccperm_term *pair = w->merges[w->merge_count];
  pair[0] = any_term(w);
  pair[1] = world_choose(w, ccperm_term_count(w->closure));
  ccperm_merge(w->closure, pair[0], pair[1], w->merge_count++);
}
