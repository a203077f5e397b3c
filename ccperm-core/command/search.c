/* The closure does not know that Bool has only two values. That matters only for Boolean terms that
   are arguments or are asserted distinct, so this file splits cases on those terms. */
#include "budgets.h"
#include "solver.h"

#include <stdlib.h>

typedef struct {
  uint32_t index; /* in the solver's booleans */
  bool value;
} decision;

typedef struct {
  solver *s;
  proof_printer *printer;
  VECTOR(decision) decisions;
  uint64_t steps;
} search;

static ccperm_term truth(const solver *s, bool value) {
  return s->term_of_node.at[value ? NODE_TRUE : NODE_FALSE];
}

static void decide(search *state, decision choice) {
  solver *s = state->s;
  ccperm_term term = s->booleans.at[choice.index];
  APPEND(state->decisions, choice);
  if (state->printer)
    print_case(state->printer, term, choice.value);
  solver_push(s);
  ccperm_merge(s->closure, term, truth(s, choice.value), LABEL_CASE);
  state->steps += 1 + s->probes.count / 16;
}

/* Flips the most recent decision that is still true to false. Fails if there is none. */
static bool backtrack(search *state) {
  while (state->decisions.count) {
    decision last = TAKE_LAST(state->decisions);
    solver_pop(state->s);
    if (last.value) {
      decide(state, (decision){last.index, false});
      return true;
    }
  }
  return false;
}

static uint32_t next_undecided(search *state) {
  const solver *s = state->s;
  uint32_t index = state->decisions.count ? LAST(state->decisions).index + 1 : 0;
  for (; index < s->booleans.count; index++, state->steps++)
    if (!ccperm_equal(s->closure, s->booleans.at[index], truth(s, true)) &&
        !ccperm_equal(s->closure, s->booleans.at[index], truth(s, false)))
      return index;
  return NO_INDEX;
}

static answer try_cases(search *state) {
  solver *s = state->s;
  uint64_t limit = ccperm_work(s->closure) + CCPERM_CASE_SPLIT_BUDGET +
                   (uint64_t)CCPERM_CASE_SPLIT_BUDGET_PER_TERM * s->booleans.count;
  while (state->printer || ccperm_work(s->closure) + state->steps <= limit) {
    if (!s->conflict.found)
      collapse_sorts(s);
    if (s->conflict.found) {
      if (state->printer)
        print_conflict(state->printer);
      if (!backtrack(state))
        return ANSWER_UNSAT;
      continue;
    }
    uint32_t index = next_undecided(state);
    if (index == NO_INDEX)
      return ANSWER_SAT;
    decide(state, (decision){index, true});
  }
  s->unknown_reason = "trying the Boolean arguments as true and as false ran past its budget";
  return ANSWER_UNKNOWN;
}

answer solver_check(solver *s, FILE *proof) {
  solver_update(s);
  s->unknown_reason = NULL;
  proof_printer printer = {.s = s, .out = proof};
  search state = {.s = s, .printer = proof ? &printer : NULL};
  solver_push(s);
  if (!s->conflict.found)
    add_probes(s);
  answer result = try_cases(&state);
  while (s->scopes.count > s->p->scopes.count)
    solver_pop(s);
  free(state.decisions.at);
  if (!ccperm_complete(s->closure))
    s->unknown_reason =
        "the search for a canonical image, or the completion of a law, ran past its budget";
  return result == ANSWER_SAT && (s->unknown_reason || s->p->unsupported.format) ? ANSWER_UNKNOWN
                                                                                 : result;
}
