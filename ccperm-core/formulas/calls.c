/* Normalises calls by the laws of their callees. */
#include "store.h"

#include "laws/orbits.h"

#include <assert.h>
#include <string.h>

static void add_law(ccperm_callee *callee, const ccperm_law *law, const ccperm_formula *constants) {
  ccperm_callee_law placed = {0};
  for (unsigned i = 0; i < ccperm_law_constant_count(law->kind); i++)
    placed.constants[i] = constants[law->constant + i];
  ccperm_law_orbit orbit;
  ccperm_find_law_orbit(law, callee->group, &orbit);
  for (unsigned i = 0; i < orbit.count && (i == 0 || callee->laws.count < CCPERM_MAX_CALLEE_LAWS);
       i++) {
    placed.law = ccperm_law_at(*law, orbit.pairs[i]);
    APPEND(callee->laws, placed);
  }
}

uint64_t ccperm_formula_callee(ccperm_formulas *store, unsigned arity, const ccperm_group *group,
                               const ccperm_law *laws, size_t law_count,
                               const ccperm_formula *constants) {
  ccperm_callee callee = {.group = group && ccperm_group_degree(group) <= arity ? group : NULL};
  for (const ccperm_law *law = laws; law_count > 0; law++, law_count--)
    add_law(&callee, law, constants);
  APPEND(store->callees, callee);
  return store->callees.count - 1;
}

static void put_in_canonical_order(const ccperm_group *group, ccperm_formula *arguments) {
  if (!group)
    return;
  unsigned degree = ccperm_group_degree(group);
  uint32_t tuple[CCPERM_MAX_DEGREE] = {0};
  uint32_t image[CCPERM_MAX_DEGREE];
  ccperm_formula given[CCPERM_MAX_DEGREE];
  for (unsigned i = 0; i < degree; i++) {
    given[i] = arguments[i];
    tuple[i] = arguments[i]->id;
  }
  ccperm_permutation used;
  ccperm_group_canonical(group, tuple, image, &used);
  for (unsigned i = 0; i < degree; i++)
    arguments[i] = given[used.image[i]];
}

/* If CALL is f(f(x)) at POSITION, with the same other arguments in both, returns the inner call. */
static ccperm_formula repeated_call(const ccperm_callee *callee, const ccperm_expression *call,
                                    unsigned position) {
  size_t size = call->count * sizeof(ccperm_formula);
  for (size_t i = 0; i < call->count; i++) {
    ccperm_formula inner = call->operands[i];
    if (inner->op != CCPERM_OP_CALL || inner->detail != call->detail || inner->count != call->count)
      continue;
    ccperm_formula again[CCPERM_MAX_OPERANDS];
    memcpy(again, inner->operands, size);
    again[position] = inner;
    put_in_canonical_order(callee->group, again);
    if (memcmp(again, call->operands, size) == 0)
      return inner;
  }
  return NULL;
}

static ccperm_formula operand_value(const ccperm_callee_law *stated, const ccperm_expression *call,
                                    ccperm_operand operand) {
  return ccperm_is_constant_operand(operand) ? stated->constants[operand - CCPERM_CONSTANT_OPERAND]
                                             : call->operands[operand];
}

/* The value that STATED rewrites CALL to, or null if it does not match. */
static ccperm_formula apply_law(const ccperm_callee *callee, const ccperm_callee_law *stated,
                                const ccperm_expression *call) {
  const ccperm_law *law = &stated->law;
  if (ccperm_law_is_self_composition(law->kind)) {
    ccperm_formula inner = repeated_call(callee, call, law->left);
    const bool gives_x = ccperm_law_info(law->kind)->result == CCPERM_X;
    return inner && gives_x ? inner->operands[law->left] : inner;
  }
  const ccperm_rewrite rewrite = ccperm_rewrite_of_law(law);
  if (call->operands[rewrite.tested] != operand_value(stated, call, rewrite.against))
    return NULL;
  return operand_value(stated, call, rewrite.result);
}

ccperm_formula ccperm_normal_call(ccperm_formulas *store, ccperm_expression *expr) {
  assert(expr->detail < store->callees.count);
  const ccperm_callee *callee = &store->callees.at[expr->detail];
  put_in_canonical_order(callee->group, expr->operands);
  for (size_t i = 0; i < callee->laws.count; i++) {
    ccperm_formula value = apply_law(callee, &callee->laws.at[i], expr);
    if (value && ccperm_same_sort(value->sort, expr->sort))
      return value;
  }
  return ccperm_intern(store, expr);
}
