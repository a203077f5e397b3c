/* Substitution rebuilds a formula from its leaves, so that each node is normalised again. */
#include "store.h"

static ccperm_formula rewrite(ccperm_formulas *store, ccperm_formula x);

static ccperm_formula rebuild(ccperm_formulas *store, ccperm_formula x) {
  ccperm_formula operands[CCPERM_MAX_OPERANDS];
  bool changed = false;
  for (size_t i = 0; i < x->count; i++) {
    operands[i] = rewrite(store, x->operands[i]);
    changed |= operands[i] != x->operands[i];
    if (x->op == CCPERM_OP_SELECT && ccperm_is_constant(operands[0]))
      return rewrite(store, x->operands[operands[0]->detail ? 1 : 2]);
  }
  bool depends_on_facts = x->op == CCPERM_OP_COMPARE || x->op == CCPERM_OP_MIN ||
                          x->op == CCPERM_OP_MAX || x->op == CCPERM_OP_ABS;
  if (changed || (depends_on_facts && store->facts))
    return ccperm_formula_make(store, x->op, x->sort, x->detail, operands, x->count);
  return x->count == 0 || ccperm_formulas_step(store) ? x : store->unknown;
}

static ccperm_formula rewrite(ccperm_formulas *store, ccperm_formula x) {
  if (x->traversal != store->traversals) {
    x->image = rebuild(store, x);
    x->traversal = store->traversals;
  }
  return x->image;
}

ccperm_formula ccperm_substitute(ccperm_formulas *store, ccperm_formula formula,
                                 const ccperm_formula *from, const ccperm_formula *to,
                                 size_t count) {
  store->traversals++;
  for (size_t i = 0; i < count; i++) {
    if (from[i] == store->unknown)
      return store->unknown;
    from[i]->traversal = store->traversals;
    from[i]->image = to[i];
  }
  return rewrite(store, formula);
}
