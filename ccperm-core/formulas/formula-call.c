/* Calls within formulas, normalised by their callees' laws. */
#include "formula-store.h"

#include "laws/law-words.h"

#include <string.h>

static void add_law(ccperm_callee *callee, ccperm_callee_law added) {
  for (const ccperm_callee_law *known = callee->laws; known < callee->laws + callee->law_count;
       known++)
    if (known->law.kind == added.law.kind && known->law.left == added.law.left &&
        known->law.right == added.law.right && known->constant == added.constant)
      return;
  callee->laws = XRESIZEVEC(ccperm_callee_law, callee->laws, callee->law_count + 1);
  callee->laws[callee->law_count++] = added;
}

/* Moving laws costs the square of their number, and a callee does without those past this. */
#define MAX_MOVED_LAWS 128

uint64_t ccperm_formula_callee(ccperm_formulas *store, unsigned arity, const ccperm_group *group,
                               const ccperm_law *laws, size_t law_count,
                               const ccperm_formula *constants) {
  ccperm_callee callee = {group && ccperm_group_degree(group) <= arity ? group : NULL, NULL, 0};
  for (size_t i = 0; i < law_count; i++) {
    ccperm_law law = laws[i];
    if (ccperm_law_is_unary(law.kind))
      law.right = law.left;
    add_law(&callee, (ccperm_callee_law){
                         law, ccperm_law_has_constant(law.kind) ? constants[law.constant] : NULL});
  }
  size_t generators = callee.group ? ccperm_group_generator_count(group) : 0;
  for (size_t i = 0; i < callee.law_count && callee.law_count < MAX_MOVED_LAWS; i++)
    for (size_t g = 0; g < generators; g++) {
      const uint8_t *image = ccperm_group_generator(group, g)->image;
      unsigned degree = ccperm_group_degree(group);
      ccperm_callee_law moved = callee.laws[i];
      moved.law.left = moved.law.left < degree ? image[moved.law.left] : moved.law.left;
      moved.law.right = moved.law.right < degree ? image[moved.law.right] : moved.law.right;
      add_law(&callee, moved);
    }
  store->callees = XRESIZEVEC(ccperm_callee, store->callees, store->callee_count + 1);
  store->callees[store->callee_count] = callee;
  return store->callee_count++;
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
  const ccperm_callee *callee = &store->callees[shape->detail];
  put_in_canonical_order(callee->group, shape->operands);
  for (size_t i = 0; i < callee->law_count; i++) {
    ccperm_formula value = apply_law(callee, &callee->laws[i], shape);
    if (value && ccperm_same_sort(value->sort, shape->sort))
      return value;
  }
  return ccperm_intern(store, shape);
}
