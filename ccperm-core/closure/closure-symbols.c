/* Declares symbols, and spreads each law over the orbit of its positions. */
#include "closure-state.h"

#include <assert.h>
#include <string.h>

static bool has_constant(ccperm_law_kind kind) {
  return kind != CCPERM_LAW_IDEMPOTENT && !law_nests(kind);
}

static uint8_t move(const symbol_record *symbol, const ccperm_permutation *by, uint8_t position) {
  return position < symbol->degree ? by->image[position] : position;
}

/* Adds the rest of the last law's orbit. */
static void spread(ccperm_closure *closure, const symbol_record *symbol) {
  ccperm_law law = LAST(closure->laws).law;
  bool either_way = law.kind == CCPERM_LAW_IDEMPOTENT || law.kind == CCPERM_LAW_NILPOTENT;
  size_t width = symbol->arity;
  bool seen[MAX_LAWFUL_ARITY * MAX_LAWFUL_ARITY];
  memset(seen, 0, width * width);
  seen[law.left * width + law.right] = true;
  size_t generator_count = ccperm_group_generator_count(symbol->group);
  for (uint32_t i = closure->laws.count - 1; i < closure->laws.count; i++)
    for (size_t g = 0; g < generator_count; g++) {
      const ccperm_permutation *generator = ccperm_group_generator(symbol->group, g);
      law.left = move(symbol, generator, closure->laws.at[i].law.left);
      law.right = move(symbol, generator, closure->laws.at[i].law.right);
      if (seen[law.left * width + law.right] || (either_way && seen[law.right * width + law.left]))
        continue;
      seen[law.left * width + law.right] = true;
      APPEND(closure->laws, (placed_law){.law = law});
    }
}

static void note_constant(ccperm_closure *closure, const symbol_record *symbol, ccperm_term term) {
  assert(term < closure->terms.count);
  for (uint32_t i = symbol->first_constant; i < closure->constants.count; i++)
    if (closure->constants.at[i] == term)
      return;
  APPEND(closure->constants, term);
}

static void add_law(ccperm_closure *closure, symbol_record *symbol, ccperm_law law) {
  if (law_nests(law.kind)) {
    law.right = law.left;
    symbol->nests = true;
  }
  assert(symbol->arity <= MAX_LAWFUL_ARITY && law.left < symbol->arity &&
         law.right < symbol->arity);
  if (has_constant(law.kind))
    note_constant(closure, symbol, law.constant);
  APPEND(closure->laws, (placed_law){.law = law});
  if (symbol->group)
    spread(closure, symbol);
}

static void mark_nesting(placed_law *laws, uint32_t count) {
  bool nests[MAX_LAWFUL_ARITY] = {false};
  for (uint32_t i = 0; i < count; i++)
    nests[laws[i].law.left] |= law_nests(laws[i].law.kind);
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
