/* Applies the laws that are not permutations.

   A binary law is matched by class, whenever an application is listed. A projection or an
   involution is never matched: each new t = f(x) brings the instance f(t) = t or f(t) = x with it,
   and congruence does the rest. That term falls into a class that exists, so the process ends.

   The two kinds together imply further laws. With an involution at its first position, g(c, x) = x
   gives g(x, x) = c. So where g(x, x) appears, the witness g(c, x) is made, and its instance of the
   involution is congruent to g(x, x). Only a unit and nilpotence give anything new in this way. */
#include "state.h"

#include <string.h>

ccperm_term ccperm_law_result(const ccperm_closure *closure, const ccperm_law *law,
                              const ccperm_term *arguments) {
  ccperm_term left = arguments[law->left];
  ccperm_term right = arguments[law->right];
  switch (law->kind) {
  case CCPERM_LAW_IDEMPOTENT:
    return same_class(closure, left, right) ? left : CCPERM_NO_TERM;
  case CCPERM_LAW_NILPOTENT:
    return same_class(closure, left, right) ? law->constant : CCPERM_NO_TERM;
  case CCPERM_LAW_LEFT_UNIT:
    return same_class(closure, left, law->constant) ? right : CCPERM_NO_TERM;
  case CCPERM_LAW_RIGHT_UNIT:
    return same_class(closure, right, law->constant) ? left : CCPERM_NO_TERM;
  case CCPERM_LAW_LEFT_ABSORBING:
    return same_class(closure, left, law->constant) ? law->constant : CCPERM_NO_TERM;
  case CCPERM_LAW_RIGHT_ABSORBING:
    return same_class(closure, right, law->constant) ? law->constant : CCPERM_NO_TERM;
  default:
    return CCPERM_NO_TERM;
  }
}

/* A projection or an involution holds at POSITION, and OTHER is the other position of the law. */
static void want_witness(ccperm_closure *closure, ccperm_term term, uint32_t law_index,
                         uint32_t position, uint32_t other) {
  const ccperm_law *law = &closure->laws.at[law_index].law;
  const ccperm_term *arguments = arguments_of(closure, term);
  bool nilpotent = law->kind == CCPERM_LAW_NILPOTENT;
  ccperm_term result = nilpotent ? law->constant : arguments[other];
  ccperm_term filler = nilpotent ? arguments[other] : law->constant;
  if (same_class(closure, arguments[position], result))
    APPEND(closure->completions, (completion){term, law_index, filler, position});
}

void ccperm_match_laws(ccperm_closure *closure, ccperm_term term) {
  const symbol_record *symbol = symbol_of(closure, term);
  const ccperm_term *arguments = arguments_of(closure, term);
  for (uint32_t i = symbol->first_law; i < symbol->first_law + symbol->law_count; i++) {
    const placed_law *placed = &closure->laws.at[i];
    const ccperm_law *law = &placed->law;
    ccperm_term result = ccperm_law_result(closure, law, arguments);
    if (result != CCPERM_NO_TERM)
      APPEND(closure->pending, (equation){term, result, CCPERM_STEP_LAW, i});
    bool nilpotent = law->kind == CCPERM_LAW_NILPOTENT;
    if (placed->nests_left && (nilpotent || law->kind == CCPERM_LAW_LEFT_UNIT))
      want_witness(closure, term, i, law->left, law->right);
    if (placed->nests_right && (nilpotent || law->kind == CCPERM_LAW_RIGHT_UNIT))
      want_witness(closure, term, i, law->right, law->left);
  }
  closure->work += symbol->law_count / 16;
}

void ccperm_nest_laws(ccperm_closure *closure, ccperm_term term) {
  const symbol_record *symbol = symbol_of(closure, term);
  for (uint32_t i = symbol->first_law; i < symbol->first_law + symbol->law_count; i++) {
    const ccperm_law *law = &closure->laws.at[i].law;
    if (ccperm_law_is_unary(law->kind))
      APPEND(closure->completions, (completion){term, i, term, law->left});
  }
}

void ccperm_run_completion(ccperm_closure *closure, completion task) {
  if (closure->terms.at[task.term].state == TERM_REDUNDANT)
    return;
  ccperm_symbol symbol = closure->terms.at[task.term].symbol;
  ccperm_law_kind kind = closure->laws.at[task.law].law.kind;
  ccperm_term arguments[CCPERM_MAX_LAWFUL_ARITY];
  memcpy(arguments, arguments_of(closure, task.term),
         closure->symbols.at[symbol].arity * sizeof *arguments);
  ccperm_term result = kind == CCPERM_LAW_INVOLUTION ? arguments[task.position] : task.term;
  arguments[task.position] = task.filler;

  lookup found;
  ccperm_look_up(closure, symbol, arguments, &found);
  if (found.twin != CCPERM_NO_TERM &&
      (!ccperm_law_is_unary(kind) || same_class(closure, found.twin, result)))
    return;
  ccperm_term made = ccperm_add_application(closure, symbol, arguments, &found);
  if (ccperm_law_is_unary(kind))
    APPEND(closure->pending, (equation){made, result, CCPERM_STEP_LAW, task.law});
}
