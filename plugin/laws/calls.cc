/* Answers questions about one call. */
#include "function-laws.h"

#include "types.h"

static bool relates_result_to_argument(const function_laws *laws) {
  for (const ccperm_law &law : laws->laws)
    if (ccperm_law_returns_argument(law.kind))
      return true;
  return false;
}

static bool argument_fits(tree argument, tree parameter, const function_laws *laws) {
  tree type = TREE_TYPE(argument);
  if (useless_type_conversion_p(parameter, type))
    return true;
  /* An object that cannot be copied is passed by address, and the result cannot equal that
     address. */
  if (TREE_ADDRESSABLE(parameter))
    return POINTER_TYPE_P(type) && !relates_result_to_argument(laws);
  return INTEGRAL_TYPE_P(parameter) && TYPE_PRECISION(parameter) < TYPE_PRECISION(type) &&
         useless_type_conversion_p(integer_type_node, type);
}

/* A call through a cast, or one that precedes the prototype, may pass arguments of any type. */
static bool call_fits(const gcall *call, tree type, const function_laws *laws) {
  unsigned count = gimple_call_num_args(call);
  if (count < laws->arity || (count > laws->arity && prototype_p(type) && !stdarg_p(type)) ||
      gimple_call_va_arg_pack_p(const_cast<gcall *>(call)))
    return false;
  tree result = gimple_call_return_type(call);
  if (!types_compatible_p(result, TREE_TYPE(type)))
    return false;
  tree parameter = TYPE_ARG_TYPES(type);
  for (unsigned i = 0; i < laws->arity; i++, parameter = TREE_CHAIN(parameter))
    if (!argument_fits(gimple_call_arg(call, i), TREE_VALUE(parameter), laws))
      return false;
  return true;
}

const function_laws *laws_of_call(const gcall *call) {
  tree callee = gimple_call_fndecl(call);
  const function_laws *laws = laws_of_function(callee);
  /* A nested function's static chain is an extra argument that the laws do not cover. */
  return laws && !gimple_call_chain(call) && call_fits(call, TREE_TYPE(callee), laws) ? laws
                                                                                      : nullptr;
}

int call_flags_with_laws(const gcall *call) {
  int flags = gimple_call_flags(call);
  const function_laws *laws = laws_of_call(call);
  if (!laws || !laws->stated_purity || laws->warnings_only ||
      (flags & (ECF_NORETURN | ECF_RETURNS_TWICE)))
    return flags;
  int purity = (flags | laws->stated_purity) & ECF_CONST ? ECF_CONST : ECF_PURE;
  return (flags & ~(ECF_CONST | ECF_PURE | ECF_LOOPING_CONST_OR_PURE)) | purity;
}

tree function_pointer_in(tree reference) {
  while (TREE_CODE(reference) == ARRAY_REF)
    reference = TREE_OPERAND(reference, 0);
  tree decl = TREE_CODE(reference) == COMPONENT_REF ? TREE_OPERAND(reference, 1) : reference;
  /* A variable of an inlined function has the name and the scope of its original. */
  return TREE_CODE(decl) != FUNCTION_DECL && function_type_of(decl) ? DECL_ORIGIN(decl) : NULL_TREE;
}

/* Without strict aliasing, identical code folding may merge two functions that load different
   fields at the same offset, after which a field's name means nothing. */
static bool field_names_are_reliable() {
  return flag_strict_aliasing || !flag_ipa_icf || !cfun->after_inlining;
}

static bool has_facts(tree pointer) {
  return pointer && (TREE_CODE(pointer) != FIELD_DECL || field_names_are_reliable()) &&
         (laws_of_function(pointer) || is_stable_function(pointer));
}

/* The variable or field that CALL's target was copied from, and that IS_WANTED; or null. */
static tree find_pointer(const gcall *call, bool is_wanted(tree)) {
  tree target = gimple_call_fn(call);
  while (target && TREE_CODE(target) == SSA_NAME) {
    tree variable = SSA_NAME_VAR(target) ? function_pointer_in(SSA_NAME_VAR(target)) : NULL_TREE;
    if (is_wanted(variable))
      return variable;
    gimple *definition = SSA_NAME_DEF_STMT(target);
    target = gimple_assign_single_p(definition) ? gimple_assign_rhs1(definition) : NULL_TREE;
  }
  tree pointer = target ? function_pointer_in(target) : NULL_TREE;
  return is_wanted(pointer) ? pointer : NULL_TREE;
}

static tree pointer_called_by(const gcall *call) {
  return find_pointer(call, has_facts);
}

static bool has_name_in_source(tree pointer) {
  if (!pointer || !DECL_NAME(pointer) || DECL_ARTIFICIAL(pointer) || DECL_IN_SYSTEM_HEADER(pointer))
    return false;
  if (TREE_CODE(pointer) != FIELD_DECL)
    return !VAR_P(pointer) || !decl_function_context(pointer);
  /* Fortran keeps type-bound procedures in a record of its own, which it does not mark as such. */
  tree record = TYPE_IDENTIFIER(DECL_CONTEXT(pointer));
  return !record || strncmp(IDENTIFIER_POINTER(record), "__vtype_", strlen("__vtype_")) != 0;
}

tree pointer_named_by(const gcall *call) {
  return find_pointer(call, has_name_in_source);
}

const function_laws *laws_of_indirect_call(const gcall *call) {
  tree pointer = pointer_called_by(call);
  const function_laws *laws = laws_of_function(pointer);
  return laws && !gimple_call_chain(call) && call_fits(call, function_type_of(pointer), laws)
             ? laws
             : nullptr;
}

bool is_stable_call(const gcall *call) {
  tree callee = gimple_call_fndecl(call);
  return is_stable_function(callee ? callee : pointer_called_by(call));
}
