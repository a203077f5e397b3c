/* Prints the rewrite system of the equations that are currently asserted. */
#include "solver.h"

#include "ccperm/rules.h"

#include <libiberty.h>
#include <stdlib.h>

/* Adds the equalities that overlapping laws imply, without keeping the probes that reveal them.
   Returns the first sort that collapses. */
static sort_id add_overlaps(solver *s) {
  const problem *p = s->p;
  for (uint32_t i = 0; i < p->laws.count; i++) {
    solver_symbol(s, p->laws.at[i].function);
    if (ccperm_law_has_constant(p->laws.at[i].law.kind))
      solver_term(s, p->laws.at[i].law.constant);
  }
  uint32_t count = ccperm_term_count(s->closure);
  solver_push(s);
  add_probes(s);
  collapse_sorts(s);
  sort_id collapsed = s->collapses.count ? s->collapses.at[0].sort : NO_SORT;
  ccperm_term *by_root = XNEWVEC(ccperm_term, ccperm_term_count(s->closure));
  ccperm_term *partner = XNEWVEC(ccperm_term, count);
  for (ccperm_term term = 0; term < count; term++)
    by_root[ccperm_find(s->closure, term)] = term;
  for (ccperm_term term = 0; term < count; term++)
    partner[term] = by_root[ccperm_find(s->closure, term)];
  solver_pop(s);
  for (ccperm_term term = 0; term < count; term++)
    ccperm_merge(s->closure, term, partner[term], LABEL_COLLAPSE);
  free(by_root);
  free(partner);
  return collapsed;
}

static void print_constant(FILE *out, ccperm_rules *rules, ccperm_term term) {
  fprintf(out, " @c%u", ccperm_normal_form(rules, term) + 1);
}

/* Returns false for a placeholder, which is not a symbol of the problem. */
static bool print_d_rule(const solver *s, FILE *out, ccperm_rules *rules, ccperm_rule rule) {
  const problem *p = s->p;
  ccperm_symbol symbol = ccperm_term_symbol(s->closure, rule.left);
  if (symbol == CCPERM_NO_SYMBOL) {
    node_id id = s->node_of_term.at[rule.left];
    if (p->nodes.at[id].count)
      return false;
    fputs("D ", out);
    print_name(out, &p->names, name_of_node(p, id));
  } else {
    fputs("D (", out);
    print_name(out, &p->names, p->functions.at[s->origins.at[symbol].function].name);
    for (uint32_t i = 0; i < ccperm_term_arity(s->closure, rule.left); i++)
      print_constant(out, rules, ccperm_term_argument(s->closure, rule.left, i));
    fputc(')', out);
  }
  fprintf(out, " -> @c%u\n", rule.right + 1);
  return true;
}

static const char *plural(uint32_t count, const char *ending) {
  return count == 1 ? "" : ending;
}

void print_rules(problem *p, FILE *out) {
  solver s;
  solver_init(&s, p, SOLVE_EQUATIONS);
  solver_update(&s);
  sort_id collapsed = add_overlaps(&s);
  ccperm_rules *rules = ccperm_rules_new(s.closure);
  uint32_t d_rules = 0;
  uint32_t c_rules = 0;
  for (size_t i = 0; i < ccperm_rule_count(rules); i++) {
    ccperm_rule rule = ccperm_rule_at(rules, i);
    if (rule.kind == CCPERM_D_RULE) {
      d_rules += print_d_rule(&s, out, rules, rule);
    } else {
      fprintf(out, "C @c%u -> @c%u\n", rule.left + 1, rule.right + 1);
      c_rules++;
    }
  }
  uint32_t classes = ccperm_rules_constant_count(rules) - c_rules;
  fprintf(out, "; %u D-rule%s over %u class%s, and %u C-rule%s\n", d_rules, plural(d_rules, "s"),
          classes, plural(classes, "es"), c_rules, plural(c_rules, "s"));
  if (collapsed != NO_SORT)
    fputs("; the laws force a sort to have one value, so terms with different normal forms may be "
          "equal\n",
          out);
  if (p->unsupported.format || !ccperm_complete(s.closure))
    fputs("; incomplete: an assertion is outside the fragment, or a search ran past its budget\n",
          out);
  ccperm_rules_free(rules);
  solver_free(&s);
}
