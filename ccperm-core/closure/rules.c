/* Extracts the rewrite system from a closure. The applications in its table are the D-rules. */
#include "ccperm/rules.h"
#include "state.h"

#include <libiberty.h>
#include <stdlib.h>

struct ccperm_rules {
  ccperm_closure *closure;
  uint32_t constant_count;
  VECTOR(ccperm_rule) rules;
  VECTOR(ccperm_term) normal_forms;
};

static bool has_d_rule(const ccperm_closure *closure, ccperm_term term) {
  if (closure->terms.at[term].symbol == CCPERM_NO_SYMBOL)
    return true;
  if (closure->terms.at[term].state != TERM_IN_TABLE)
    return false;
  const symbol_record *symbol = symbol_of(closure, term);
  for (uint32_t i = 0; i < symbol->law_count; i++)
    if (law_result(closure, &closure->laws.at[symbol->first_law + i],
                   arguments_of(closure, term)) != CCPERM_NO_TERM)
      return false;
  return true;
}

ccperm_rules *ccperm_rules_new(ccperm_closure *closure) {
  ccperm_rules *rules = XCNEW(ccperm_rules);
  uint32_t count = closure->terms.count;
  rules->closure = closure;
  RESERVE(rules->normal_forms, count);
  rules->normal_forms.count = rules->constant_count = count;
  ccperm_term *normal = rules->normal_forms.at;
  for (ccperm_term term = 0; term < count; term++)
    normal[closure->roots.at[term]] = term;
  for (ccperm_term term = 0; term < count; term++)
    normal[term] = normal[closure->roots.at[term]];
  for (ccperm_term term = 0; term < count; term++)
    if (has_d_rule(closure, term))
      APPEND(rules->rules, (ccperm_rule){CCPERM_D_RULE, term, normal[term]});
  for (ccperm_term term = 0; term < count; term++)
    if (normal[term] != term)
      APPEND(rules->rules, (ccperm_rule){CCPERM_C_RULE, term, normal[term]});
  return rules;
}

void ccperm_rules_free(ccperm_rules *rules) {
  if (!rules)
    return;
  free(rules->rules.at);
  free(rules->normal_forms.at);
  free(rules);
}

size_t ccperm_rule_count(const ccperm_rules *rules) {
  return rules->rules.count;
}

ccperm_rule ccperm_rule_at(const ccperm_rules *rules, size_t index) {
  return rules->rules.at[index];
}

uint32_t ccperm_rules_constant_count(const ccperm_rules *rules) {
  return rules->constant_count;
}

static ccperm_term oldest_in_class(const ccperm_closure *closure, ccperm_term root) {
  ccperm_term oldest = root;
  for (ccperm_term member = ccperm_next_in_class(closure, root); member != root;
       member = ccperm_next_in_class(closure, member))
    oldest = member < oldest ? member : oldest;
  return oldest;
}

/* Gives normal forms to the terms created since the last call. A new term joins one class or starts
   its own, and never merges two. A term that starts a class is irreducible. */
static void add_new_terms(ccperm_rules *rules) {
  const ccperm_closure *closure = rules->closure;
  uint32_t known = rules->normal_forms.count;
  uint32_t count = closure->terms.count;
  RESERVE(rules->normal_forms, count - known);
  rules->normal_forms.count = count;
  ccperm_term *normal = rules->normal_forms.at;
  for (ccperm_term term = known; term < count; term++)
    if (closure->roots.at[term] == term) {
      ccperm_term oldest = oldest_in_class(closure, term);
      normal[term] = oldest < known ? normal[oldest] : oldest;
    }
  for (ccperm_term term = known; term < count; term++)
    normal[term] = normal[closure->roots.at[term]];
}

ccperm_term ccperm_normal_form(ccperm_rules *rules, ccperm_term term) {
  if (term >= rules->normal_forms.count)
    add_new_terms(rules);
  return rules->normal_forms.at[term];
}
