/* Checks the invariants that state.h lists. */
#include "state.h"

#include <assert.h>

static bool is_on_use_list(const ccperm_closure *closure, uint32_t slot) {
  uint32_t use = closure->terms.at[closure->roots.at[closure->arguments.at[slot]]].first_use;
  while (use != NO_INDEX && use != slot)
    use = closure->uses.at[use].next;
  return use == slot;
}

static bool has_uses_and_laws_applied(const ccperm_closure *closure, ccperm_term term) {
  const symbol_record *symbol = symbol_of(closure, term);
  for (uint32_t i = 0; i < symbol->arity + symbol->constant_count; i++)
    if (!is_on_use_list(closure, closure->terms.at[term].first_argument + i))
      return false;
  for (uint32_t i = symbol->first_law; i < symbol->first_law + symbol->law_count; i++) {
    ccperm_term result = law_result(closure, &closure->laws.at[i], arguments_of(closure, term));
    if (result != CCPERM_NO_TERM && !same_class(closure, term, result))
      return false;
  }
  return true;
}

static bool is_valid_application(ccperm_closure *closure, ccperm_term term) {
  const term_record *record = &closure->terms.at[term];
  lookup found;
  ccperm_look_up(closure, record->symbol, arguments_of(closure, term), &found);
  /* Once a search has run out of budget, congruent terms may have different signatures. */
  if (record->state == TERM_REDUNDANT)
    return closure->incomplete ||
           (found.congruent != CCPERM_NO_TERM && same_class(closure, term, found.congruent));
  return record->state == TERM_IN_TABLE && found.congruent == term && found.hash == record->hash &&
         has_uses_and_laws_applied(closure, term);
}

static bool is_valid_term(ccperm_closure *closure, ccperm_term term) {
  const term_record *record = &closure->terms.at[term];
  return same_class(closure, term, closure->roots.at[term]) &&
         same_class(closure, term, record->next_in_class) &&
         (record->symbol == CCPERM_NO_SYMBOL || is_valid_application(closure, term));
}

void ccperm_verify_closure(ccperm_closure *closure) {
  const uint64_t work = closure->work;
  assert(queues_are_empty(closure));
  for (ccperm_term term = 0; term < closure->terms.count; term++)
    if (!is_valid_term(closure, term))
      assert(!"a term of the closure breaks an invariant");
  closure->work = work;
}
