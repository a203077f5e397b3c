/* Maintains the permutations and laws that are asserted of each function. */
#include "problem.h"

#include "input-limits.h"
#include "laws/orbits.h"

#include <stdlib.h>

static void forget_group(problem *p, function_id id) {
  ccperm_group_free(p->functions.at[id].group);
  p->functions.at[id].group = NULL;
  APPEND(p->changed, id);
}

void add_generator(problem *p, function_id id, const ccperm_permutation *permutation) {
  function *f = &p->functions.at[id];
  APPEND(p->generators, (asserted_generator){id, f->last_generator, *permutation});
  f->last_generator = p->generators.count - 1;
  forget_group(p, id);
  p->revision = ++p->revisions;
}

bool add_law(problem *p, function_id id, ccperm_law law, node_id second_constant) {
  function *f = &p->functions.at[id];
  unsigned count = 0;
  for (uint32_t i = f->last_law; i != NO_INDEX; i = p->laws.at[i].previous, count++)
    if (ccperm_same_law(&p->laws.at[i].law, &law) &&
        p->laws.at[i].second_constant == second_constant)
      return true;
  if (count == MAX_LAWS_OF_FUNCTION)
    return false;
  APPEND(p->laws, (asserted_law){id, f->last_law, law, second_constant});
  f->last_law = p->laws.count - 1;
  /* Laws can force a sort to have one value. Two numerals turn that into a conflict for Int. */
  for (int value = 0; f->sort == SORT_INT && value < 2; value++)
    add_numeral(p, names_intern_generated(&p->names, "%d", value));
  APPEND(p->changed, id);
  p->revision = ++p->revisions;
  return true;
}

void retract_axioms(problem *p, const problem_scope *scope) {
  while (p->generators.count > scope->generators) {
    const asserted_generator *removed = &TAKE_LAST(p->generators);
    p->functions.at[removed->function].last_generator = removed->previous;
    forget_group(p, removed->function);
  }
  while (p->laws.count > scope->laws) {
    const asserted_law *removed = &TAKE_LAST(p->laws);
    p->functions.at[removed->function].last_law = removed->previous;
    APPEND(p->changed, removed->function);
  }
}

const ccperm_group *group_of_function(problem *p, function_id id) {
  function *f = &p->functions.at[id];
  if (f->group || f->last_generator == NO_INDEX)
    return f->group;
  VECTOR(ccperm_permutation) generators = {0};
  for (uint32_t i = f->last_generator; i != NO_INDEX; i = p->generators.at[i].previous)
    APPEND(generators, p->generators.at[i].permutation);
  unsigned degree = f->arity < CCPERM_MAX_DEGREE ? f->arity : CCPERM_MAX_DEGREE;
  f->group = ccperm_group_new(degree, generators.at, generators.count);
  free(generators.at);
  return f->group;
}

void list_stated_laws(const problem *p, function_id id, law_vector *laws) {
  laws->count = 0;
  for (uint32_t i = p->functions.at[id].last_law; i != NO_INDEX; i = p->laws.at[i].previous)
    APPEND(*laws, p->laws.at[i].law);
}

void list_placed_laws(problem *p, function_id id, law_vector *laws) {
  laws->count = 0;
  for (uint32_t i = p->functions.at[id].last_law; i != NO_INDEX; i = p->laws.at[i].previous) {
    ccperm_law_orbit orbit;
    ccperm_find_law_orbit(&p->laws.at[i].law, group_of_function(p, id), &orbit);
    for (unsigned j = 0; j < orbit.count; j++)
      APPEND(*laws, ccperm_law_at(p->laws.at[i].law, orbit.pairs[j]));
  }
}
