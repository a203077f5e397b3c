/* Applies the laws other than permutations.

   Most laws compare two operands. They are matched by class whenever an application enters the
   table. A self-composition law is never matched. Instead, each new t = f(x) adds the instance f(t)
   = t or f(t) = x, and congruence does the rest. The added term joins an existing class, so this
   terminates.

   The two sorts of law together imply further laws. For example, g(c, x) = x and an involution at
   the first position give g(x, x) = c. So when g(x, x) appears we add the "witness" g(c, x), whose
   instance of the involution is congruent to g(x, x). */
#include "state.h"

#include <string.h>

/* If TERM has the law's result at POSITION, queues the application that has the operand OTHER
   there instead. The law rewrites that application. */
static void queue_witness(ccperm_closure *closure, ccperm_term term, uint32_t law_index,
                          uint32_t position, ccperm_operand other) {
  const placed_law *law = &closure->laws.at[law_index];
  const ccperm_term *arguments = arguments_of(closure, term);
  if (same_class(closure, arguments[position], operand_term(law, arguments, law->rewrite.result)))
    APPEND(closure->instances,
           (law_instance){term, law_index, operand_term(law, arguments, other), position});
}

void ccperm_match_laws(ccperm_closure *closure, ccperm_term term) {
  const symbol_record *symbol = symbol_of(closure, term);
  const ccperm_term *arguments = arguments_of(closure, term);
  for (uint32_t i = symbol->first_law; i < symbol->first_law + symbol->law_count; i++) {
    const placed_law *law = &closure->laws.at[i];
    ccperm_term result = law_result(closure, law, arguments);
    if (result != CCPERM_NO_TERM)
      APPEND(closure->pending, (equation){term, result, CCPERM_STEP_LAW, i});
    if (law->witness_at_tested)
      queue_witness(closure, term, i, law->rewrite.tested, law->rewrite.against);
    if (law->witness_at_against)
      queue_witness(closure, term, i, law->rewrite.against, law->rewrite.tested);
  }
  closure->work += symbol->law_count / 16;
}

void ccperm_queue_self_compositions(ccperm_closure *closure, ccperm_term term) {
  const symbol_record *symbol = symbol_of(closure, term);
  for (uint32_t i = symbol->first_law; i < symbol->first_law + symbol->law_count; i++) {
    const placed_law *law = &closure->laws.at[i];
    if (law->is_self_composition)
      APPEND(closure->instances, (law_instance){term, i, term, law->law.left});
  }
}

void ccperm_add_law_instance(ccperm_closure *closure, law_instance task) {
  if (closure->terms.at[task.term].state == TERM_REDUNDANT)
    return;
  ccperm_symbol symbol = closure->terms.at[task.term].symbol;
  const placed_law *law = &closure->laws.at[task.law];
  ccperm_term arguments[CCPERM_MAX_ARITY_WITH_LAWS];
  memcpy(arguments, arguments_of(closure, task.term),
         closure->symbols.at[symbol].arity * sizeof *arguments);
  const bool gives_x = ccperm_law_info(law->law.kind)->result == CCPERM_X;
  ccperm_term result = gives_x ? arguments[task.position] : task.term;
  arguments[task.position] = task.replacement;

  lookup found;
  ccperm_look_up(closure, symbol, arguments, &found);
  if (found.congruent != CCPERM_NO_TERM &&
      (!law->is_self_composition || same_class(closure, found.congruent, result)))
    return;
  ccperm_term made = ccperm_add_application(closure, symbol, arguments, &found);
  if (law->is_self_composition)
    APPEND(closure->pending, (equation){made, result, CCPERM_STEP_LAW, task.law});
}
