/* Declares symbols. Each law is copied to every pair of positions that the group can move it to. */
#include "declare.h"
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

static void add_law(ccperm_closure *closure, symbol_record *symbol, ccperm_law law,
                    const ccperm_term *constants) {
  if (ccperm_law_is_unary(law.kind))
    law.right = law.left;
  assert(symbol->arity <= CCPERM_MAX_ARITY_WITH_LAWS && law.left < symbol->arity &&
         law.right < symbol->arity);
  placed_law placed = {.constants = {law.constant},
                       .is_self_composition = ccperm_law_is_self_composition(law.kind)};
  symbol->has_self_composition |= placed.is_self_composition;
  for (unsigned i = 0; i < ccperm_law_constant_count(law.kind); i++) {
    placed.constants[i] = constants ? constants[law.constant + i] : law.constant + i;
    note_constant(closure, symbol, placed.constants[i]);
  }
  law.constant = placed.constants[0];
  ccperm_law_orbit orbit;
  ccperm_find_law_orbit(&law, symbol->group, &orbit);
  for (unsigned i = 0; i < orbit.count; i++) {
    placed.law = ccperm_law_at(law, orbit.pairs[i]);
    if (!placed.is_self_composition)
      placed.rewrite = ccperm_rewrite_of_law(&placed.law);
    APPEND(closure->laws, placed);
  }
}

/* A witness is needed at a position that has a self-composition law, and that another law both
   tests and changes: its result differs from the argument there. */
static void plan_witnesses(placed_law *laws, uint32_t count) {
  bool nests[CCPERM_CONSTANT_OPERAND + CCPERM_MAX_LAW_CONSTANTS] = {false};
  for (placed_law *law = laws; law < laws + count; law++)
    nests[law->law.left] |= law->is_self_composition;
  for (placed_law *law = laws; law < laws + count; law++) {
    const ccperm_rewrite rewrite = law->rewrite;
    if (law->is_self_composition || rewrite.result == rewrite.tested ||
        rewrite.result == rewrite.against)
      continue;
    law->witness_at_tested = nests[rewrite.tested];
    law->witness_at_against = nests[rewrite.against];
  }
}

ccperm_symbol ccperm_declare(ccperm_closure *closure, uint32_t arity, const ccperm_group *group,
                             const ccperm_law *laws, size_t law_count) {
  return ccperm_declare_with_constants(closure, arity, group, laws, law_count, NULL);
}

ccperm_symbol ccperm_declare_with_constants(ccperm_closure *closure, uint32_t arity,
                                            const ccperm_group *group, const ccperm_law *laws,
                                            size_t law_count, const ccperm_term *constants) {
  symbol_record symbol = {
      .arity = arity, .first_law = closure->laws.count, .first_constant = closure->constants.count};
  if (group && ccperm_group_generator_count(group)) {
    symbol.group = group;
    symbol.degree = ccperm_group_degree(group);
    assert(symbol.degree <= arity);
  }
  for (size_t i = 0; i < law_count; i++)
    add_law(closure, &symbol, laws[i], constants);
  symbol.law_count = closure->laws.count - symbol.first_law;
  symbol.constant_count = closure->constants.count - symbol.first_constant;
  if (symbol.has_self_composition)
    plan_witnesses(closure->laws.at + symbol.first_law, symbol.law_count);
  APPEND(closure->symbols, symbol);
  return closure->symbols.count - 1;
}
