/* Implements push and pop, by undoing the changes recorded on the trail. */
#include "state.h"

#include <assert.h>

void ccperm_push(ccperm_closure *closure) {
  assert(queues_are_empty(closure));
  APPEND(closure->scopes,
         (scope_mark){closure->trail.count, closure->terms.count, closure->arguments.count,
                      closure->symbols.count, closure->laws.count, closure->constants.count,
                      closure->permutations.count});
}

static void undo_uses(ccperm_closure *closure, ccperm_term term) {
  const symbol_record *symbol = symbol_of(closure, term);
  uint32_t first = closure->terms.at[term].first_argument;
  for (uint32_t i = first + symbol->arity + symbol->constant_count; i-- > first;) {
    term_record *used = &closure->terms.at[closure->roots.at[closure->arguments.at[i]]];
    used->first_use = closure->uses.at[i].next;
    used->weight--;
  }
}

static void undo_union(ccperm_closure *closure, ccperm_term absorbed, uint32_t last_use) {
  term_record *terms = closure->terms.at;
  ccperm_term kept = closure->roots.at[absorbed];
  if (last_use != NO_INDEX) {
    terms[kept].first_use = closure->uses.at[last_use].next;
    closure->uses.at[last_use].next = NO_INDEX;
  }
  terms[kept].weight -= terms[absorbed].weight;
  ccperm_term member = terms[kept].next_in_class;
  terms[kept].next_in_class = terms[absorbed].next_in_class;
  terms[absorbed].next_in_class = member;
  for (; member != absorbed; member = terms[member].next_in_class)
    closure->roots.at[member] = absorbed;
  closure->roots.at[absorbed] = absorbed;
  if (closure->proofs)
    ccperm_unlink_last_proof(closure);
}

static void undo(ccperm_closure *closure, undo_record change) {
  term_record *record = &closure->terms.at[change.term];
  switch (change.kind) {
  case UNDO_USES:
    undo_uses(closure, change.term);
    break;
  case UNDO_UNION:
    undo_union(closure, change.term, change.detail);
    break;
  case UNDO_INSERTION:
    ccperm_table_remove(&closure->signatures, record->hash, change.term);
    break;
  case UNDO_REMOVAL:
    record->state = TERM_IN_TABLE;
    record->hash = change.detail;
    table_insert(&closure->signatures, record->hash, change.term);
    break;
  }
}

void ccperm_pop(ccperm_closure *closure) {
  assert(closure->scopes.count && queues_are_empty(closure));
  scope_mark mark = TAKE_LAST(closure->scopes);
  while (closure->trail.count > mark.trail)
    undo(closure, TAKE_LAST(closure->trail));
  closure->roots.count = closure->terms.count = mark.terms;
  closure->forest.count = closure->proofs ? mark.terms : 0;
  closure->uses.count = closure->arguments.count = mark.arguments;
  closure->symbols.count = mark.symbols;
  closure->laws.count = mark.laws;
  closure->constants.count = mark.constants;
  closure->permutations.count = mark.permutations;
}
