/* Equality by brute force: every law, under every element of the group, on every term. */
#include "closure-world.h"
#include "vector.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
  ccperm_symbol symbol;
  unsigned arguments[WORLD_ARITY];
  unsigned parent;
} plain_term;

typedef struct {
  const world *w;
  VECTOR(plain_term) terms;
  bool changed;
} universe;

static unsigned class_of(universe *u, unsigned term) {
  while (u->terms.at[term].parent != term)
    term = u->terms.at[term].parent;
  return term;
}

static void join(universe *u, unsigned a, unsigned b) {
  a = class_of(u, a);
  b = class_of(u, b);
  u->changed |= a != b;
  u->terms.at[a > b ? a : b].parent = a > b ? b : a;
}

static unsigned add(universe *u, plain_term term) {
  term.parent = u->terms.count;
  APPEND(u->terms, term);
  return term.parent;
}

static bool is_self_composition(const ccperm_law *law) {
  return law->kind == CCPERM_LAW_PROJECTION || law->kind == CCPERM_LAW_INVOLUTION;
}

static void join_if(universe *u, bool applies, unsigned term, unsigned result) {
  if (applies)
    join(u, term, result);
}

static void apply_binary(universe *u, unsigned term, ccperm_law law, unsigned x, unsigned y) {
  unsigned c = class_of(u, law.constant);
  if (law.kind == CCPERM_LAW_IDEMPOTENT)
    join_if(u, x == y, term, x);
  else if (law.kind == CCPERM_LAW_NILPOTENT)
    join_if(u, x == y, term, c);
  else if (law.kind == CCPERM_LAW_LEFT_UNIT)
    join_if(u, x == c, term, y);
  else if (law.kind == CCPERM_LAW_RIGHT_UNIT)
    join_if(u, y == c, term, x);
  else if (law.kind == CCPERM_LAW_LEFT_ABSORBING)
    join_if(u, x == c, term, c);
  else if (law.kind == CCPERM_LAW_RIGHT_ABSORBING)
    join_if(u, y == c, term, c);
  else if (!is_self_composition(&law))
    world_unknown_law(law.kind, __FILE__);
}

static plain_term permuted(universe *u, unsigned term, const uint8_t *element) {
  plain_term old = u->terms.at[term];
  plain_term result = {.symbol = old.symbol, .parent = term};
  for (unsigned i = 0; i < u->w->symbols[old.symbol].arity; i++)
    result.arguments[i] = class_of(u, old.arguments[element[i]]);
  return result;
}

static int by_shape(const void *a, const void *b) {
  return memcmp(a, b, offsetof(plain_term, parent));
}

/* Lists every arrangement of every application, and joins those that come out alike. */
static void sweep(universe *u) {
  VECTOR(plain_term) all = {0};
  for (unsigned term = 0; term < u->terms.count; term++) {
    if (u->terms.at[term].symbol == CCPERM_NO_SYMBOL)
      continue;
    const world_symbol *symbol = &u->w->symbols[u->terms.at[term].symbol];
    for (unsigned e = 0; e < symbol->element_count; e++) {
      plain_term call = permuted(u, term, symbol->elements[e]);
      APPEND(all, call);
      for (const ccperm_law *law = symbol->laws; law < symbol->laws + symbol->law_count; law++)
        apply_binary(u, term, *law, call.arguments[law->left], call.arguments[law->right]);
    }
  }
  if (all.count)
    qsort(all.at, all.count, sizeof *all.at, by_shape);
  for (unsigned i = 1; i < all.count; i++)
    if (by_shape(&all.at[i - 1], &all.at[i]) == 0)
      join(u, all.at[i - 1].parent, all.at[i].parent);
  free(all.at);
}

static void saturate(universe *u) {
  do {
    u->changed = false;
    sweep(u);
  } while (u->changed);
}

static void add_nested_instances(universe *u, unsigned term) {
  if (u->terms.at[term].symbol == CCPERM_NO_SYMBOL)
    return;
  const world_symbol *symbol = &u->w->symbols[u->terms.at[term].symbol];
  for (const ccperm_law *law = symbol->laws; law < symbol->laws + symbol->law_count; law++)
    for (unsigned e = 0; is_self_composition(law) && e < symbol->element_count; e++) {
      plain_term outer = permuted(u, term, symbol->elements[e]);
      unsigned result = law->kind == CCPERM_LAW_INVOLUTION ? outer.arguments[law->left] : term;
      outer.arguments[law->left] = term;
      join(u, add(u, outer), result);
    }
}

static void add_all_applications(universe *u) {
  VECTOR(unsigned) roots = {0};
  for (unsigned term = 0; term < u->terms.count; term++)
    if (class_of(u, term) == term)
      APPEND(roots, term);
  for (ccperm_symbol symbol = 0; roots.count && symbol < WORLD_SYMBOLS; symbol++)
    for (unsigned code = 0; u->w->symbols[symbol].law_count; code++) {
      plain_term call = {.symbol = symbol};
      unsigned rest = code;
      for (unsigned i = 0; i < u->w->symbols[symbol].arity; i++, rest /= roots.count)
        call.arguments[i] = roots.at[rest % roots.count];
      if (rest)
        break;
      add(u, call);
    }
  free(roots.at);
}

bool world_brute_force(const world *w, unsigned *classes) {
  universe u = {.w = w};
  unsigned count = ccperm_term_count(w->closure);
  for (ccperm_term term = 0; term < count; term++) {
    plain_term copy = {.symbol = ccperm_term_symbol(w->closure, term)};
    for (unsigned i = 0; i < ccperm_term_arity(w->closure, term); i++)
      copy.arguments[i] = ccperm_term_argument(w->closure, term, i);
    add(&u, copy);
  }
  unsigned arbitrary = add(&u, (plain_term){.symbol = CCPERM_NO_SYMBOL});
  for (unsigned i = 0; i < w->merge_count; i++)
    join(&u, w->merges[i][0], w->merges[i][1]);
  for (unsigned round = 0, done = 0; round < 3; round++) {
    saturate(&u);
    if (round == 1)
      add_all_applications(&u);
    for (unsigned end = u.terms.count; done < end; done++)
      add_nested_instances(&u, done);
  }
  saturate(&u);
  for (ccperm_term term = 0; term < count; term++)
    classes[term] = class_of(&u, term);
  bool consistent = class_of(&u, arbitrary) == arbitrary && world_laws_agree(w);
  free(u.terms.at);
  return consistent;
}
