/* Calls within formulas, normalised by their callees' laws. */
#include "store.h"

#include "laws/orbits.h"

#include <string.h>

/* Every call is held against each, so past this many a law counts only where it is stated. */
enum { MAX_MOVED_LAWS = 128 };

static void add_law(ccperm_callee *callee, const ccperm_law *law, ccperm_formula constant) {
  ccperm_law_orbit orbit;
  ccperm_find_law_orbit(law, callee->group, &orbit);
  for (unsigned i = 0; i < orbit.count && (i == 0 || callee->laws.count < MAX_MOVED_LAWS); i++)
    APPEND(callee->laws, (ccperm_callee_law){ccperm_law_at(*law, orbit.pairs[i]), constant});
}

uint64_t ccperm_formula_callee(ccperm_formulas *store, unsigned arity, const ccperm_group *group,
                               const ccperm_law *laws, size_t law_count,
                               const ccperm_formula *constants) {
  ccperm_callee callee = {.group = group && ccperm_group_degree(group) <= arity ? group : NULL};
  for (const ccperm_law *law = laws; law_count > 0; law++, law_count--)
    add_law(&callee, law, ccperm_law_has_constant(law->kind) ? constants[law->constant] : NULL);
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

/* The inner call, if CALL is f(f(x)) at POSITION with the other arguments the same in both. */
static ccperm_formula repeated_call(const ccperm_callee *callee, const ccperm_shape *call,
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

/* The value that STATED gives CALL, or null. */
static ccperm_formula apply_law(const ccperm_callee *callee, const ccperm_callee_law *stated,
                                const ccperm_shape *call) {
  ccperm_formula left = call->operands[stated->law.left];
  ccperm_formula right = call->operands[stated->law.right];
  switch (stated->law.kind) {
  case CCPERM_LAW_IDEMPOTENT:
    return left == right ? left : NULL;
  case CCPERM_LAW_NILPOTENT:
    return left == right ? stated->constant : NULL;
  case CCPERM_LAW_LEFT_UNIT:
    return left == stated->constant ? right : NULL;
  case CCPERM_LAW_RIGHT_UNIT:
    return right == stated->constant ? left : NULL;
  case CCPERM_LAW_LEFT_ABSORBING:
    return left == stated->constant ? left : NULL;
  case CCPERM_LAW_RIGHT_ABSORBING:
    return right == stated->constant ? right : NULL;
  default: {
    ccperm_formula inner = repeated_call(callee, call, stated->law.left);
    return inner && stated->law.kind == CCPERM_LAW_INVOLUTION ? inner->operands[stated->law.left]
                                                              : inner;
  }
  }
}

ccperm_formula ccperm_normal_call(ccperm_formulas *store, ccperm_shape *shape) {
  const ccperm_callee *callee = &store->callees.at[shape->detail];
  put_in_canonical_order(callee->group, shape->operands);
  for (size_t i = 0; i < callee->laws.count; i++) {
    ccperm_formula value = apply_law(callee, &callee->laws.at[i], shape);
    if (value && ccperm_same_sort(value->sort, shape->sort))
      return value;
  }
  return ccperm_intern(store, shape);
}
