/* Tracks errno through a body whose only effect is to call functions such as sqrt.

   The value of a virtual SSA name is what the calls so far have done to errno, and zero stands for
   nothing. The function's formula pairs its result with that effect. So a proved permutation keeps
   both, and sqrt (a), a + b is not commutative although its value is. */
#include "body.h"

#include "plugin/numbering/body-purity.h"

/* When GCC optimises, it replaces pow (x, 2) by x * x whatever -fmath-errno says, unless the result
   is unused. */
static bool becomes_a_square(const gcall *call) {
  // clang-format off
  switch (gimple_call_combined_fn(call)) {
  CASE_FLT_FN(CFN_BUILT_IN_POW): // clang-format on
          return optimize && !optimize_debug && gimple_call_lhs(call) &&
          TREE_CODE(gimple_call_arg(call, 1)) == REAL_CST &&
          real_equal(TREE_REAL_CST_PTR(gimple_call_arg(call, 1)), &dconst2);
  default:
    return false;
  }
}

unsigned errno_values_in_body(const gcall *call) {
  return becomes_a_square(call) ? 0 : purity_but_for_errno(call).errno_values;
}

ccperm_formula errno_after(body_reader &r, gimple *definition) {
  gcc_assert(r.errno_values);
  if (gimple_nop_p(definition))
    return ccperm_formula_constant(r.store, sort_of_type(r, integer_type_node), 0);
  ccperm_formula before = value_of(r, gimple_vuse(definition));
  gcall *call = dyn_cast<gcall *>(definition);
  if (!call || !errno_values_in_body(call))
    return before;
  const ccperm_formula operands[] = {before, errno_effect_of_call(r, call)};
  /* With only one value to store, the order of the calls does not matter. */
  if (pow2p_hwi(r.errno_values))
    return ccperm_formula_binary(r.store, CCPERM_OP_OR, 0, operands[0], operands[1]);
  return opaque(r, OPAQUE_ERRNO, 0, integer_type_node, operands, 2);
}

ccperm_formula errno_seen_by_callee(body_reader &r, gcall *call) {
  if (!r.errno_values || !gimple_vuse(call) || gimple_call_builtin_p(call, BUILT_IN_NORMAL) ||
      purity_but_for_errno(call).flags == ECF_CONST)
    return nullptr;
  ccperm_formula effect = value_of(r, gimple_vuse(call));
  return effect->op == CCPERM_OP_CONSTANT ? nullptr : effect;
}

ccperm_formula with_errno(body_reader &r, ccperm_formula value, tree type, tree memory) {
  if (!memory)
    return r.unknown;
  const ccperm_formula operands[] = {value, value_of(r, memory)};
  return opaque(r, OPAQUE_ERRNO, 1, type, operands, 2);
}

ccperm_formula allow_for_errno(body_reader &r, ccperm_formula loaded, tree reference, tree memory) {
  if (!r.errno_values || !memory)
    return loaded;
  ao_ref access;
  ao_ref_init(&access, reference);
  ccperm_formula effect = value_of(r, memory);
  if (effect->op == CCPERM_OP_CONSTANT || !targetm.ref_may_alias_errno(&access))
    return loaded;
  const ccperm_formula operands[] = {loaded, address_of(r, reference, ptr_type_node), effect};
  return opaque(r, OPAQUE_ERRNO, 2, TREE_TYPE(reference), operands, 3);
}
