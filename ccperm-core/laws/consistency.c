#include "consistency.h"

#include "budgets.h"
#include "groups/tools.h"
#include "orbits.h"

#include <libiberty.h>
#include <stdlib.h>
#include <string.h>

/* A value below FIRST_CONSTANT is a variable, numbered by the first position at which it occurs. */
typedef uint32_t value;
enum { FIRST_CONSTANT = CCPERM_MAX_DEGREE };

/* f(arguments) = result */
typedef struct {
  value arguments[CCPERM_MAX_DEGREE];
  value result;
  const ccperm_law *law;
  const ccperm_law *through; /* the self-composition law that it was derived with, or null */
  bool permuted;
} rule;

/* Unifies A and B throughout CALL. Fails if they are different constants. */
static bool unify(rule *call, unsigned arity, value a, value b) {
  if (a == b)
    return true;
  if (a >= FIRST_CONSTANT && b >= FIRST_CONSTANT)
    return false;
  bool keeps_a = a >= FIRST_CONSTANT || (b < FIRST_CONSTANT && a < b);
  value variable = keeps_a ? b : a;
  value replacement = keeps_a ? a : b;
  for (unsigned i = 0; i < arity; i++)
    if (call->arguments[i] == variable)
      call->arguments[i] = replacement;
  if (call->result == variable)
    call->result = replacement;
  return true;
}

static value value_of_operand(const ccperm_theory *theory, const ccperm_law *law,
                              ccperm_operand operand) {
  if (!ccperm_is_constant_operand(operand))
    return operand;
  const char *spelling = theory->constants[law->constant + operand - CCPERM_CONSTANT_OPERAND];
  uint32_t first = 0;
  while (theory->constants[first] != spelling)
    first++;
  return FIRST_CONSTANT + first;
}

/* The rule for LAW, which is not about f(f(x)), when it is moved to the positions AT. */
static rule rule_of_law(const ccperm_theory *theory, const ccperm_law *law,
                        ccperm_position_pair at) {
  const ccperm_law moved = ccperm_law_at(*law, at);
  const ccperm_rewrite rewrite = ccperm_rewrite_of_law(&moved);
  rule stated = {.result = value_of_operand(theory, law, rewrite.result),
                 .law = law,
                 .permuted = !ccperm_same_law(law, &moved)};
  for (unsigned i = 0; i < theory->arity; i++)
    stated.arguments[i] = i;
  unify(&stated, theory->arity, rewrite.tested, value_of_operand(theory, law, rewrite.against));
  return stated;
}

static rule rule_as_stated(const ccperm_theory *theory, const ccperm_law *law) {
  return rule_of_law(theory, law, (ccperm_position_pair){law->left, law->right});
}

/* The value in CALL of PATTERN, which is a variable or constant of another rule. */
static value match(const rule *call, value pattern) {
  return pattern >= FIRST_CONSTANT ? pattern : call->arguments[pattern];
}

/* Variables are named in order of their first appearance in the message. */
typedef struct {
  unsigned letter[CCPERM_MAX_DEGREE];
  unsigned count;
} variable_names;

static void show_value(const ccperm_theory *theory, value shown, variable_names *letters,
                       ccperm_error *error) {
  if (shown >= FIRST_CONSTANT) {
    ccperm_append_error(error, "%s", theory->constants[shown - FIRST_CONSTANT]);
    return;
  }
  if (!letters->letter[shown])
    letters->letter[shown] = ++letters->count;
  unsigned number = letters->letter[shown];
  if (number <= 3)
    ccperm_append_error(error, "%c", "xyz"[number - 1]);
  else
    ccperm_append_error(error, "x%u", number);
}

static void show_source(const rule *source, ccperm_error *error) {
  ccperm_append_error(error, " by '%s'", ccperm_law_info(source->law->kind)->word);
  if (source->through)
    ccperm_append_error(error, " with '%s'", ccperm_law_info(source->through->kind)->word);
  if (source->permuted)
    ccperm_append_error(error, " with the arguments permuted");
}

static void show_rule(const ccperm_theory *theory, const rule *call, variable_names *letters,
                      ccperm_error *error) {
  ccperm_fail(error, "%s(", theory->function);
  for (unsigned i = 0; i < theory->arity; i++) {
    show_value(theory, call->arguments[i], letters, error);
    ccperm_append_error(error, i + 1 < theory->arity ? ", " : ") is ");
  }
  show_value(theory, call->result, letters, error);
  show_source(call, error);
}

/* Whether two rules give the same result on the most general call that both apply to. */
static bool agree(const ccperm_theory *theory, const rule *first, const rule *second,
                  ccperm_error *error) {
  rule call = *first;
  for (unsigned i = 0; i < theory->arity; i++)
    if (!unify(&call, theory->arity, call.arguments[i], match(&call, second->arguments[i])))
      return true;
  value result = match(&call, second->result);
  if (result == call.result)
    return true;
  variable_names letters = {0};
  show_rule(theory, &call, &letters, error);
  ccperm_append_error(error, ", and ");
  show_value(theory, result, &letters, error);
  show_source(second, error);
  return false;
}

/* By symmetry it is enough to move the second law of each pair. */
static bool agrees_with_flat_laws(const ccperm_theory *theory, const rule *first,
                                  ccperm_error *error) {
  for (const ccperm_law *law = theory->laws; law < theory->laws + theory->law_count; law++) {
    if (ccperm_law_is_self_composition(law->kind))
      continue;
    ccperm_law_orbit orbit;
    ccperm_find_law_orbit(law, theory->group, &orbit);
    for (unsigned i = 0; i < orbit.count; i++) {
      rule second = rule_of_law(theory, law, orbit.pairs[i]);
      if (!agree(theory, first, &second, error))
        return false;
    }
  }
  return true;
}

/* A rule that rewrites the inner call of f(f(x)) implies a new rule, and so on. */
typedef struct {
  rule rules[CCPERM_MAX_DERIVED_RULES];
  unsigned count;
} rule_set;

/* Renumbers the variables of MOVED. Fails if the result is a variable that is not among the
   arguments. */
static bool renumber(rule *moved, unsigned arity) {
  const rule old = *moved;
  bool is_determined = old.result >= FIRST_CONSTANT;
  for (unsigned i = arity; i-- > 0;) {
    if (old.arguments[i] >= FIRST_CONSTANT)
      continue;
    for (unsigned j = i; j < arity; j++)
      if (old.arguments[j] == old.arguments[i])
        moved->arguments[j] = i;
    if (old.result == old.arguments[i]) {
      moved->result = i;
      is_determined = true;
    }
  }
  return is_determined;
}

static bool add_rule(const ccperm_theory *theory, rule_set *set, const rule *found,
                     ccperm_error *error) {
  rule added = *found;
  if (!renumber(&added, theory->arity)) {
    variable_names letters = {0};
    show_rule(theory, found, &letters, error);
    return ccperm_append_error(error, ", whatever that value is");
  }
  if (set->count == CCPERM_MAX_DERIVED_RULES)
    return true;
  for (const rule *known = set->rules; known < set->rules + set->count; known++)
    if (known->result == added.result &&
        memcmp(known->arguments, added.arguments, theory->arity * sizeof(value)) == 0)
      return true;
  for (const rule *known = set->rules; known < set->rules + set->count; known++)
    if (!agree(theory, known, &added, error))
      return false;
  set->rules[set->count++] = added;
  return true;
}

static bool add_consequences(const ccperm_theory *theory, rule_set *set, const rule *inner,
                             ccperm_error *error) {
  for (const ccperm_law *law = theory->laws; law < theory->laws + theory->law_count; law++) {
    rule outer = *inner;
    outer.through = law;
    outer.arguments[law->left] = inner->result;
    if (ccperm_law_info(law->kind)->result == CCPERM_X)
      outer.result = inner->arguments[law->left];
    if (ccperm_law_is_self_composition(law->kind) && !add_rule(theory, set, &outer, error))
      return false;
  }
  for (size_t g = 0; g < ccperm_generators_in(theory->group); g++) {
    rule moved = *inner;
    moved.permuted = true;
    for (unsigned i = 0; i < theory->arity; i++)
      moved.arguments[i] = inner->arguments[ccperm_group_generator(theory->group, g)->image[i]];
    if (!add_rule(theory, set, &moved, error))
      return false;
  }
  return true;
}

static bool self_compositions_agree(const ccperm_theory *theory, ccperm_error *error) {
  rule_set *set = XNEW(rule_set);
  set->count = 0;
  bool agreed = true;
  for (size_t i = 0; agreed && i < theory->law_count; i++)
    if (!ccperm_law_is_self_composition(theory->laws[i].kind)) {
      rule stated = rule_as_stated(theory, &theory->laws[i]);
      agreed = add_rule(theory, set, &stated, error);
    }
  for (unsigned i = 0; agreed && i < set->count; i++)
    agreed = add_consequences(theory, set, &set->rules[i], error);
  free(set);
  return agreed;
}

bool ccperm_check_consistency(const ccperm_theory *theory, ccperm_error *error) {
  bool has_self_composition = false;
  for (size_t i = 0; i < theory->law_count; i++) {
    if (ccperm_law_is_self_composition(theory->laws[i].kind)) {
      has_self_composition = true;
      continue;
    }
    rule stated = rule_as_stated(theory, &theory->laws[i]);
    if (!agrees_with_flat_laws(theory, &stated, error))
      return false;
  }
  return !has_self_composition || self_compositions_agree(theory, error);
}
