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
  const search_observer *observer;
  uint32_t first; /* the first of the booleans to decide */
  VECTOR(decision) decisions;
  uint64_t steps;
} search;

static void decide(search *state, decision choice) {
  solver *s = state->s;
  ccperm_term term = s->booleans.at[choice.index];
  APPEND(state->decisions, choice);
  if (state->observer && state->observer->on_case)
    state->observer->on_case(state->observer->context, term, choice.value);
  solver_push(s);
  ccperm_merge(s->closure, term, truth_term(s, choice.value), LABEL_CASE);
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
  uint32_t index = state->decisions.count ? LAST(state->decisions).index + 1 : state->first;
  for (; index < s->booleans.count; index++, state->steps++)
    if (!ccperm_equal(s->closure, s->booleans.at[index], truth_term(s, true)) &&
        !ccperm_equal(s->closure, s->booleans.at[index], truth_term(s, false)))
      return index;
  return NO_INDEX;
}

static answer try_cases(search *state) {
  solver *s = state->s;
  uint64_t limit = ccperm_work(s->closure) + CCPERM_CASE_SPLIT_BUDGET +
                   (uint64_t)CCPERM_CASE_SPLIT_BUDGET_PER_TERM * s->booleans.count;
  while (state->observer || ccperm_work(s->closure) + state->steps <= limit) {
    if (!s->conflict.found)
      collapse_sorts(s);
    if (s->conflict.found) {
      if (state->observer && state->observer->on_conflict)
        state->observer->on_conflict(state->observer->context);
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

static answer run_search(search state) {
  solver *s = state.s;
  const answer result = try_cases(&state);
  free(state.decisions.at);
  if (!ccperm_complete(s->closure))
    s->unknown_reason =
        "the search for a canonical image, or the completion of a law, ran past its budget";
  return result == ANSWER_SAT && (s->unknown_reason || s->p->unsupported.format) ? ANSWER_UNKNOWN
                                                                                 : result;
}

static answer search_with_probes(solver *s, const search_observer *observer) {
  solver_update(s);
  s->unknown_reason = NULL;
  solver_push(s);
  if (!s->conflict.found)
    add_probes(s);
  return run_search((search){.s = s, .observer = observer});
}

answer solver_check(solver *s, const search_observer *observer) {
  const answer result = search_with_probes(s, observer);
  while (s->scopes.count > s->p->scopes.count)
    solver_pop(s);
  return result;
}

answer solver_find_model(solver *s) {
  return search_with_probes(s, NULL);
}

answer solver_decide_booleans(solver *s, uint32_t first) {
  return run_search((search){.s = s, .first = first});
}
