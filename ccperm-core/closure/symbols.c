/* Declares symbols, and spreads each law over the orbit of its positions. */
#include "state.h"

#include "laws/orbits.h"

#include <assert.h>

static void note_constant(ccperm_closure *closure, const symbol_record *symbol, ccperm_term term) {
  assert(term < closure->terms.count);
  for (uint32_t i = symbol->first_constant; i < closure->constants.count; i++)
    if (closure->constants.at[i] == term)
      return;
  APPEND(closure->constants, term);
}

static void add_law(ccperm_closure *closure, symbol_record *symbol, ccperm_law law) {
  if (ccperm_law_is_unary(law.kind)) {
    law.right = law.left;
    symbol->nests = true;
  }
  assert(symbol->arity <= CCPERM_MAX_LAWFUL_ARITY && law.left < symbol->arity &&
         law.right < symbol->arity);
  if (ccperm_law_has_constant(law.kind))
    note_constant(closure, symbol, law.constant);
  ccperm_law_orbit orbit;
  ccperm_find_law_orbit(&law, symbol->group, &orbit);
  for (unsigned i = 0; i < orbit.count; i++)
    APPEND(closure->laws, (placed_law){.law = ccperm_law_at(law, orbit.pairs[i])});
}

static void mark_nesting(placed_law *laws, uint32_t count) {
  bool nests[CCPERM_MAX_LAWFUL_ARITY] = {false};
  for (uint32_t i = 0; i < count; i++)
    nests[laws[i].law.left] |= ccperm_law_is_unary(laws[i].law.kind);
  for (uint32_t i = 0; i < count; i++) {
    laws[i].nests_left = nests[laws[i].law.left];
    laws[i].nests_right = nests[laws[i].law.right];
  }
}

ccperm_symbol ccperm_declare(ccperm_closure *closure, uint32_t arity, const ccperm_group *group,
                             const ccperm_law *laws, size_t law_count) {
  symbol_record symbol = {
      .arity = arity, .first_law = closure->laws.count, .first_constant = closure->constants.count};
  if (group && ccperm_group_generator_count(group)) {
    symbol.group = group;
    symbol.degree = ccperm_group_degree(group);
    assert(symbol.degree <= arity);
  }
  for (size_t i = 0; i < law_count; i++)
    add_law(closure, &symbol, laws[i]);
  symbol.law_count = closure->laws.count - symbol.first_law;
  symbol.constant_count = closure->constants.count - symbol.first_constant;
  if (symbol.nests)
    mark_nesting(closure->laws.at + symbol.first_law, symbol.law_count);
  APPEND(closure->symbols, symbol);
  return closure->symbols.count - 1;
}
