/* Answers a check-sat from the final state of a derivation, by comparing normal forms. */
#include "derivation.h"

#include "laws/consistency.h"

#include <libiberty.h>
#include <stdlib.h>

/* An irreducible term gets a temporary rule, to a number beyond K, which lasts for one check. */
static k_constant normalise_flat(derivation *d, flat_term term) {
  k_constant result = apply_b_rules(d, term);
  for (uint32_t i = 0; result == NO_INDEX && i < d->d_rules.count; i++)
    if (!d->d_rules.at[i].removed && equal_modulo_permutations(d, term, d->d_rules.at[i].left))
      result = d->d_rules.at[i].right;
  fputs(result == NO_INDEX ? "; irreducible: " : "; reduce: ", d->out);
  print_flat_term(d, term);
  if (result == NO_INDEX) {
    result = d->d_rules.count;
    APPEND(d->d_rules, (d_rule){.left = term, .right = result});
    fprintf(d->out, ", written @c%u\n", result + 1);
  } else {
    fprintf(d->out, " -> @c%u\n", result + 1);
  }
  return result;
}

static k_constant normalise(derivation *d, lexer *in, node_id id) {
  list_new_nodes(d, in, id);
  for (uint32_t i = 0; i < d->order.count; i++) {
    d->constant_of_node.at[d->order.at[i]] = normalise_flat(d, flatten(d, d->order.at[i]));
    APPEND(d->queried, d->order.at[i]);
  }
  return follow_c_rules(d, d->constant_of_node.at[id]);
}

static bool has_repeat(derivation *d, lexer *in, const node_id *nodes, uint32_t count) {
  for (uint32_t i = 0; i < count; i++) {
    k_constant form = normalise(d, in, nodes[i]);
    for (uint32_t j = 0; j < i; j++)
      if (follow_c_rules(d, d->constant_of_node.at[nodes[j]]) == form)
        return true;
  }
  return false;
}

static bool has_conflict(derivation *d, lexer *in) {
  const problem *p = d->p;
  for (uint32_t i = 0; i < p->distincts.count; i++)
    if (has_repeat(d, in, p->operands.at + p->distincts.at[i].first, p->distincts.at[i].count))
      return true;
  if (has_repeat(d, in, p->numerals.at, p->numerals.count))
    return true;
  return d->constant_of_node.at[NODE_TRUE] != NO_INDEX &&
         d->constant_of_node.at[NODE_FALSE] != NO_INDEX &&
         has_repeat(d, in, (const node_id[]){NODE_TRUE, NODE_FALSE}, 2);
}

/* The paper's theorem requires B-rules that agree wherever they overlap. */
static bool laws_fit_paper(derivation *d, function_id id) {
  const ccperm_group *group = group_of_function(d->p, id);
  list_stated_laws(d->p, id, &d->laws);
  d->laws_of = 0;
  bool fits = d->p->functions.at[id].arity <= CCPERM_MAX_DEGREE;
  for (uint32_t i = 0; i < d->laws.count; i++) {
    ccperm_law *law = &d->laws.at[i];
    fits &= has_b_rule(law->kind);
    if (ccperm_law_has_constant(law->kind))
      law->constant = follow_c_rules(d, d->constant_of_node.at[law->constant]);
  }
  const char **spellings = XNEWVEC(const char *, d->c_rules.count);
  char *empty_strings = XCNEWVEC(char, d->c_rules.count);
  for (k_constant c = 0; c < d->c_rules.count; c++)
    spellings[c] = &empty_strings[c];
  ccperm_theory theory = {"",       d->p->functions.at[id].arity, group, d->laws.at, d->laws.count,
                          spellings};
  ccperm_error error;
  fits = fits && ccperm_check_consistency(&theory, &error);
  free(spellings);
  free(empty_strings);
  return fits;
}

static bool is_open_boolean(const derivation *d, node_id id) {
  if (d->p->nodes.at[id].sort != SORT_BOOL)
    return false;
  k_constant form = follow_c_rules(d, d->constant_of_node.at[id]);
  return form != follow_c_rules(d, d->constant_of_node.at[NODE_TRUE]) &&
         form != follow_c_rules(d, d->constant_of_node.at[NODE_FALSE]);
}

static bool needs_cases(const derivation *d) {
  const problem *p = d->p;
  bool needed = false;
  for (node_id id = 0; id < p->nodes.count; id++)
    for (uint32_t i = 0; d->constant_of_node.at[id] != NO_INDEX && i < p->nodes.at[id].count; i++)
      needed |= is_open_boolean(d, operands_of(p, id)[i]);
  for (uint32_t i = 0; i < p->distincts.count; i++)
    for (uint32_t j = 0; j < p->distincts.at[i].count; j++)
      needed |= is_open_boolean(d, p->operands.at[p->distincts.at[i].first + j]);
  for (uint32_t i = 0; i < p->laws.count; i++)
    needed |= ccperm_law_has_constant(p->laws.at[i].law.kind) &&
              is_open_boolean(d, p->laws.at[i].law.constant);
  return needed;
}

static const char *find_unknown_reason(derivation *d) {
  const problem *p = d->p;
  for (uint32_t i = 0; i < p->laws.count; i++)
    if (p->laws.at[i].previous == NO_INDEX && !laws_fit_paper(d, p->laws.at[i].function))
      return "--derive has no rule for one of the laws, such as an involution, or the laws "
             "disagree";
  if (needs_cases(d))
    return "--derive has no rule that gives Bool just two values";
  return d->incompleteness;
}

answer derivation_check(derivation *d, lexer *in) {
  problem *p = d->p;
  bool stale = !d->done || d->revision != p->revision;
  if (stale) {
    derivation_free(d);
    *d = (derivation){.p = p, .out = d->out, .revision = p->revision, .done = true};
  }
  while (d->constant_of_node.count < p->nodes.count)
    APPEND(d->constant_of_node, NO_INDEX);
  if (stale)
    derive(d, in);
  uint32_t rules = d->d_rules.count;
  uint32_t arguments = d->arguments.count;
  bool unsat = has_conflict(d, in);
  d->reason = unsat ? NULL : find_unknown_reason(d);
  while (d->queried.count)
    d->constant_of_node.at[TAKE_LAST(d->queried)] = NO_INDEX;
  d->d_rules.count = rules;
  d->arguments.count = arguments;
  if (unsat)
    return ANSWER_UNSAT;
  return d->reason || p->unsupported.format ? ANSWER_UNKNOWN : ANSWER_SAT;
}
