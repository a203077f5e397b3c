/* Finds an unsat core: the named assertions that the proofs of the search's conflicts use. */
#include "solver.h"

#include "ccperm/proof.h"

#include <libiberty.h>
#include <stdlib.h>

/* For each kind of fact, whether each one has been used. */
typedef struct {
  solver *s;
  bool *equations, *distincts, *generators, *laws;
} used_facts;

static void use_generators(const used_facts *used, const function *f) {
  const problem *p = used->s->p;
  for (uint32_t i = f->last_generator; i != NO_INDEX && !used->generators[i];
       i = p->generators.at[i].previous)
    used->generators[i] = true;
}

static bool has_same_constant(solver *s, const ccperm_law *stated, const ccperm_law *applied) {
  return !ccperm_law_has_constant(stated->kind) ||
         ccperm_equal(s->closure, s->term_of_node.at[stated->constant], applied->constant);
}

/* A step gives the positions at which its law matched. The function's group may have moved an axiom
   there, and then the permutations are needed too. */
static void use_law(const used_facts *used, const function *f, const ccperm_law *applied) {
  const problem *p = used->s->p;
  for (uint32_t i = f->last_law; i != NO_INDEX; i = p->laws.at[i].previous) {
    const ccperm_law *stated = &p->laws.at[i].law;
    if (stated->kind != applied->kind || !has_same_constant(used->s, stated, applied))
      continue;
    const bool is_moved = stated->left != applied->left || stated->right != applied->right;
    if (is_moved)
      use_generators(used, f);
    used->laws[i] |= !is_moved || f->last_generator != NO_INDEX;
  }
}

/* Returns whether the proof of A = B relies on a collapsed sort. */
static bool use_proof(const used_facts *used, ccperm_term a, ccperm_term b) {
  solver *s = used->s;
  ccperm_proof proof = ccperm_explain(s->closure, a, b);
  bool uses_collapse = false;
  for (size_t i = 0; i < proof.count; i++) {
    const ccperm_step *step = &proof.steps[i];
    if (step->kind == CCPERM_STEP_ASSUMPTION) {
      uses_collapse |= step->label == LABEL_COLLAPSE;
      if (step->label < LABEL_PLACEHOLDER)
        used->equations[step->label] = true;
    } else if (step->kind != CCPERM_STEP_CONGRUENCE) {
      const function_id id = s->origins.at[ccperm_term_symbol(s->closure, step->left)].function;
      if (step->kind == CCPERM_STEP_LAW)
        use_law(used, &s->p->functions.at[id], &step->law);
      else
        use_generators(used, &s->p->functions.at[id]);
    }
  }
  ccperm_proof_free(&proof);
  return uses_collapse;
}

static void use_conflict(void *context) {
  const used_facts *used = context;
  const solver *s = used->s;
  if (s->conflict.distinct != NO_INDEX)
    used->distincts[s->conflict.distinct] = true;
  if (use_proof(used, s->conflict.left, s->conflict.right))
    for (uint32_t i = 0; i < s->collapses.count; i++)
      use_proof(used, s->collapses.at[i].term, s->collapses.at[i].other);
}

static bool any_used(const bool *used, uint32_t begin, uint32_t end) {
  while (begin < end && !used[begin])
    begin++;
  return begin < end;
}

static bool is_in_core(const used_facts *used, const named_assertion *named) {
  const fact_counts begin = named->begin;
  const fact_counts end = named->end;
  return any_used(used->equations, begin.equations, end.equations) ||
         any_used(used->distincts, begin.distincts, end.distincts) ||
         any_used(used->generators, begin.generators, end.generators) ||
         any_used(used->laws, begin.laws, end.laws);
}

void print_unsat_core(problem *p, FILE *out) {
  solver s;
  solver_init(&s, p, SOLVE_WITH_PROOF);
  used_facts used = {&s, XCNEWVEC(bool, p->equations.count), XCNEWVEC(bool, p->distincts.count),
                     XCNEWVEC(bool, p->generators.count), XCNEWVEC(bool, p->laws.count)};
  /* If only --derive could refute the problem, there is no proof and every assertion is listed. */
  const bool has_proof = solver_check(&s, NULL) == ANSWER_UNSAT;
  if (has_proof)
    solver_check(&s, &(search_observer){NULL, use_conflict, &used});
  const char *separator = "";
  fputc('(', out);
  for (uint32_t i = 0; i < p->named.count; i++)
    if (!has_proof || is_in_core(&used, &p->named.at[i])) {
      fputs(separator, out);
      print_name(out, &p->names, p->named.at[i].name);
      separator = " ";
    }
  fputs(")\n", out);
  free(used.equations);
  free(used.distincts);
  free(used.generators);
  free(used.laws);
  solver_free(&s);
}
