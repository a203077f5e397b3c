/* See targets.h. */
#include "targets.h"

#include "plugin/support/budgets.h"

#include "ipa-utils.h"

errno_purity purity_of_targets(const vec<tree> &targets) {
  errno_purity all = {targets.is_empty() ? 0 : ECF_CONST, 0};
  for (unsigned i = 0; i < targets.length(); i++) {
    const errno_purity own = purity_but_for_errno(targets[i]);
    all.flags = own.flags & ECF_CONST ? all.flags : ECF_PURE;
    all.errno_values |= own.errno_values;
  }
  return all;
}

static bool fits_call(tree decl, const gcall *call) {
  tree type = TREE_TYPE(decl), parameter = TYPE_ARG_TYPES(type);
  if (!prototype_p(type) || stdarg_p(type) ||
      !useless_type_conversion_p(gimple_call_return_type(call), TREE_TYPE(type)))
    return false;
  tree expected = TYPE_ARG_TYPES(gimple_call_fntype(call));
  for (; parameter && expected; parameter = TREE_CHAIN(parameter), expected = TREE_CHAIN(expected))
    if (!useless_type_conversion_p(TREE_VALUE(expected), TREE_VALUE(parameter)))
      return false;
  return parameter == expected;
}

static bool includes_group(const ccperm_group *larger, const ccperm_group *smaller) {
  if (ccperm_group_degree(larger) != ccperm_group_degree(smaller))
    return false;
  for (size_t i = 0; i < ccperm_group_generator_count(smaller); i++)
    if (!ccperm_group_contains(larger, ccperm_group_generator(smaller, i)))
      return false;
  return true;
}

/* A function that this file never mentions may be defined nowhere, so naming it could break the
   link. One that is inline must be emitted here anyway, or be safe to emit. */
static bool can_be_named(cgraph_node *node) {
  if (node->inlined_to || node->thunk || DECL_STATIC_CHAIN(node->decl))
    return false;
  return node->address_taken || (node->definition && TREE_PUBLIC(node->decl) &&
                                 !DECL_EXTERNAL(node->decl) && !DECL_COMDAT(node->decl));
}

const function_laws *find_targets_with_laws(gcall *call, vec<tree> &targets) {
  auto_vec<cgraph_node *> nodes;
  tree pointer = gimple_call_fn(call);
  if (virtual_method_call_p(pointer) && flag_devirtualize) {
    /* A method of a class that is never constructed need not be defined. */
    for (cgraph_node *node : possible_polymorphic_call_targets(pointer, call))
      if (node->address_taken || (node->definition && !DECL_EXTERNAL(node->decl)))
        nodes.safe_push(node);
  } else {
    cgraph_node *node = nullptr;
    FOR_EACH_FUNCTION (node)
      if (can_be_named(node))
        nodes.safe_push(node);
  }
  const function_laws *first = nullptr;
  for (cgraph_node *node : nodes) {
    const function_laws *laws = laws_of_function(node->decl);
    if (!are_in_force(laws) || !laws->group || !purity_but_for_errno(node->decl).flags ||
        !fits_call(node->decl, call) || targets.length() == MAX_INDIRECT_TARGETS ||
        (first &&
         (!includes_group(laws->group, first->group) || laws->approximate > first->approximate)))
      continue;
    first = first ? first : laws;
    targets.safe_push(node->decl);
  }
  return first;
}

tree target_of(const gcall *call) {
  tree pointer = gimple_call_fn(call);
  return TREE_CODE(pointer) == OBJ_TYPE_REF ? OBJ_TYPE_REF_EXPR(pointer) : pointer;
}
