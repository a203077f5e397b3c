#include "law-consistency.h"

#include "law-orbits.h"

/* Below FIRST_CONSTANT, the variable of that number. */
typedef uint32_t value;
enum { FIRST_CONSTANT = CCPERM_MAX_DEGREE };

/* f(arguments) = result */
typedef struct {
  value arguments[CCPERM_MAX_DEGREE];
  value result;
  const ccperm_law *law;
  const ccperm_law *through; /* the unary law that it was derived with, or null */
} rule;

/* Makes A and B one throughout CALL. Fails on two constants. */
static bool unify(rule *call, unsigned arity, value a, value b) {
  if (a == b)
    return true;
  if (a >= FIRST_CONSTANT && b >= FIRST_CONSTANT)
    return false;
  value variable = a < b ? a : b;
  value replacement = a < b ? b : a;
  for (unsigned i = 0; i < arity; i++)
    if (call->arguments[i] == variable)
      call->arguments[i] = replacement;
  if (call->result == variable)
    call->result = replacement;
  return true;
}

/* Narrows CALL to where the binary LAW applies at AT, and gives what the law makes of it. */
static bool apply(const ccperm_law *law, ccperm_position_pair at, unsigned arity, rule *call,
                  value *result) {
  value constant = FIRST_CONSTANT + law->constant;
  bool on_right = law->kind == CCPERM_LAW_RIGHT_UNIT || law->kind == CCPERM_LAW_RIGHT_ABSORBING;
  const value *tested = &call->arguments[on_right ? at.right : at.left];
  const value *other = &call->arguments[on_right ? at.left : at.right];
  bool on_equal = law->kind == CCPERM_LAW_IDEMPOTENT || law->kind == CCPERM_LAW_NILPOTENT;
  if (!unify(call, arity, *tested, on_equal ? *other : constant))
    return false;
  bool gives_argument = law->kind == CCPERM_LAW_IDEMPOTENT || law->kind == CCPERM_LAW_LEFT_UNIT ||
                        law->kind == CCPERM_LAW_RIGHT_UNIT;
  *result = gives_argument ? *other : constant;
  return true;
}

static rule rule_of_law(const ccperm_law *law, unsigned arity) {
  rule stated = {.law = law};
  for (unsigned i = 0; i < arity; i++)
    stated.arguments[i] = i;
  apply(law, (ccperm_position_pair){law->left, law->right}, arity, &stated, &stated.result);
  return stated;
}

/* Variables get letters in the order in which the message meets them. */
typedef struct {
  unsigned letter[CCPERM_MAX_DEGREE];
  unsigned count;
} lettering;

static void show_value(const ccperm_theory *theory, value shown, lettering *letters,
                       ccperm_fault *fault) {
  if (shown >= FIRST_CONSTANT) {
    ccperm_fail_further(fault, "%s", theory->constants[shown - FIRST_CONSTANT]);
    return;
  }
  if (!letters->letter[shown])
    letters->letter[shown] = ++letters->count;
  unsigned number = letters->letter[shown];
  if (number <= 3)
    ccperm_fail_further(fault, "%c", "xyz"[number - 1]);
  else
    ccperm_fail_further(fault, "x%u", number);
}

static void show_law(const ccperm_law *law, const char *before, ccperm_fault *fault) {
  ccperm_fail_further(fault, "%s'%s'", before, ccperm_word_name(ccperm_word_of_law(law->kind)));
}

static void show_rule(const ccperm_theory *theory, const rule *call, lettering *letters,
                      ccperm_fault *fault) {
  ccperm_fail(fault, "%s(", theory->function);
  for (unsigned i = 0; i < theory->arity; i++) {
    show_value(theory, call->arguments[i], letters, fault);
    ccperm_fail_further(fault, i + 1 < theory->arity ? ", " : ") is ");
  }
  show_value(theory, call->result, letters, fault);
  show_law(call->law, " by ", fault);
  if (call->through)
    show_law(call->through, " with ", fault);
}

static bool agrees_with_law(const ccperm_theory *theory, const rule *first, const ccperm_law *law,
                            ccperm_fault *fault) {
  ccperm_law_orbit orbit;
  ccperm_find_law_orbit(law, theory->generators, theory->generator_count, &orbit);
  for (unsigned i = 0; i < orbit.count; i++) {
    rule call = *first;
    value result = 0;
    if (!apply(law, orbit.pairs[i], theory->arity, &call, &result) || result == call.result)
      continue;
    lettering letters = {0};
    show_rule(theory, &call, &letters, fault);
    ccperm_fail_further(fault, ", and ");
    show_value(theory, result, &letters, fault);
    show_law(law, " by ", fault);
    return i > 0 && ccperm_fail_further(fault, " with the arguments permuted");
  }
  return true;
}

/* By symmetry it is enough to move the second law of each pair. */
static bool agrees_with_all(const ccperm_theory *theory, const rule *first, ccperm_fault *fault) {
  for (size_t i = 0; i < theory->law_count; i++)
    if (!ccperm_law_is_unary(theory->laws[i].kind) &&
        !agrees_with_law(theory, first, &theory->laws[i], fault))
      return false;
  return true;
}

static bool result_is_determined(const ccperm_theory *theory, const rule *call,
                                 ccperm_fault *fault) {
  for (unsigned i = 0; i < theory->arity; i++)
    if (call->arguments[i] == call->result)
      return true;
  if (call->result >= FIRST_CONSTANT)
    return true;
  lettering letters = {0};
  show_rule(theory, call, &letters, fault);
  return ccperm_fail_further(fault, ", whatever that value is");
}

/* INNER may rewrite the inner call of UNARY's f(f(x)), which gives a new rule. */
static bool agrees_when_nested(const ccperm_theory *theory, const rule *inner,
                               const ccperm_law *unary, ccperm_fault *fault) {
  ccperm_law_orbit orbit;
  ccperm_find_law_orbit(unary, theory->generators, theory->generator_count, &orbit);
  for (unsigned i = 0; i < orbit.count; i++) {
    unsigned position = orbit.pairs[i].left;
    rule outer = *inner;
    outer.through = unary;
    outer.arguments[position] = inner->result;
    if (unary->kind == CCPERM_LAW_INVOLUTION)
      outer.result = inner->arguments[position];
    if (!result_is_determined(theory, &outer, fault) || !agrees_with_all(theory, &outer, fault))
      return false;
  }
  return true;
}

bool ccperm_check_consistency(const ccperm_theory *theory, ccperm_fault *fault) {
  for (size_t i = 0; i < theory->law_count; i++) {
    if (ccperm_law_is_unary(theory->laws[i].kind))
      continue;
    rule stated = rule_of_law(&theory->laws[i], theory->arity);
    if (!agrees_with_all(theory, &stated, fault))
      return false;
    for (size_t j = 0; j < theory->law_count; j++)
      if (ccperm_law_is_unary(theory->laws[j].kind) &&
          !agrees_when_nested(theory, &stated, &theory->laws[j], fault))
        return false;
  }
  return true;
}
