/* Translates calls. */
#include "translator.h"

#include "library.h"

namespace refutation {

tree callee_of(tree node) {
  tree callee = TREE_OPERAND(node, 1);
  if (!callee)
    return NULL_TREE;
  callee = tree_strip_nop_conversions(callee);
  return TREE_CODE(callee) == ADDR_EXPR && TREE_CODE(TREE_OPERAND(callee, 0)) == FUNCTION_DECL
             ? TREE_OPERAND(callee, 0)
             : NULL_TREE;
}

reg translator::emit_call(const ccperm_call_site &site) {
  return emit(CCPERM_INSN_CALL, 0, 0, ccperm_add_call_site(&program, &site));
}

static void add_operand(ccperm_call_site &site, reg from,
                        ccperm_passing passing = CCPERM_PASS_SCALAR, tree object = NULL_TREE) {
  site.operands[site.operand_count++] = {from, (uint8_t)passing,
                                         object ? (uint32_t)size_or_zero(object) : 0};
}

reg translator::call_library(ccperm_library_function function,
                             std::initializer_list<reg> arguments) {
  ccperm_call_site site = {};
  site.kind = CCPERM_CALL_LIBRARY;
  site.callee = function;
  for (reg argument : arguments)
    add_operand(site, argument);
  return emit_call(site);
}

/* TYPE is that of the parameter. Strings and scalars are passed to an unknown function by their
   values, so that it gives equal results for equal ones. */
static void add_unknown_operand(translator &t, ccperm_call_site &site, tree argument, tree type) {
  reg value = t.evaluate(argument);
  bool is_address = POINTER_TYPE_P(TREE_TYPE(argument));
  tree object = is_address ? TREE_TYPE(POINTER_TYPE_P(type) ? type : TREE_TYPE(argument)) : type;
  bool is_read_only = !POINTER_TYPE_P(type) || TYPE_READONLY(object);
  if (!is_address && !is_machine_aggregate(type))
    add_operand(site, value);
  else if (is_read_only && library_class_of(object) == STRING_CLASS)
    add_operand(site, characters_of_string(t, value), CCPERM_PASS_STRING);
  else if (TREE_CODE(type) == REFERENCE_TYPE && is_read_only && is_machine_scalar(object))
    add_operand(site, t.load({value, false, 0, NULL_TREE}, object));
  else if (TYPE_MAIN_VARIANT(object) == char_type_node)
    add_operand(site, value, CCPERM_PASS_STRING);
  else
    add_operand(site, value, is_read_only ? CCPERM_PASS_OBJECT : CCPERM_PASS_MUTABLE, object);
}

reg translator::call(const call_parts &call, ccperm_call_kind kind, uint32_t callee) {
  ccperm_call_site site = {};
  site.kind = kind;
  site.callee = callee;
  site.source = call.node;
  tree result = TREE_TYPE(call.type), parameter = TYPE_ARG_TYPES(call.type);
  site.has_result = call.is_used && is_machine_scalar(result);
  site.result = site.has_result ? program.access_for(result) : 0;
  if (is_machine_aggregate(result))
    add_operand(site, call.result_slot, CCPERM_PASS_RESULT, result);
  for (unsigned i = 0; i < call.arguments.length(); i++) {
    tree argument = call.arguments[i];
    if (i == 0 && call.constructs)
      add_operand(site, call.result_slot, CCPERM_PASS_RESULT, DECL_CONTEXT(call.decl));
    else if (kind == CCPERM_CALL_UNKNOWN)
      add_unknown_operand(*this, site, argument,
                          parameter && !VOID_TYPE_P(TREE_VALUE(parameter)) ? TREE_VALUE(parameter)
                                                                           : TREE_TYPE(argument));
    else
      add_operand(site, evaluate(argument));
    parameter = parameter ? TREE_CHAIN(parameter) : NULL_TREE;
  }
  return emit_call(site);
}

/* The address of the object that CALL makes. The C++ front end's node names one in operand 2. */
void translator::find_result_slot(call_parts &call, const reg *wanted) {
  tree result = TREE_TYPE(call.type);
  bool names_slot = TREE_CODE(call.node) != CALL_EXPR;
  call.constructs = call.decl && DECL_CXX_CONSTRUCTOR_P(call.decl);
  if (wanted)
    call.result_slot = *wanted;
  else if (names_slot)
    call.result_slot = address_of(TREE_OPERAND(call.node, 2));
  else if (call.constructs)
    call.result_slot = evaluate(call.arguments[0]);
  else if (is_machine_aggregate(result))
    call.result_slot = temporary(result);
}

reg translator::evaluate_call(tree node, const reg *result_slot, bool is_used) {
  call_parts parts = {};
  parts.node = node;
  parts.decl = callee_of(node);
  parts.is_used = is_used;
  tree callee = TREE_OPERAND(node, 1);
  /* The internal functions that have no result are checks of the sanitizers, and annotations. */
  if (!callee)
    return VOID_TYPE_P(TREE_TYPE(node)) ? 0 : give_up("an internal function is called");
  parts.type = TREE_TYPE(TREE_TYPE(callee));
  for (int i = 3; i < TREE_OPERAND_LENGTH(node); i++)
    parts.arguments.safe_push(TREE_OPERAND(node, i));
  if (parts.arguments.length() >= CCPERM_MAX_ARGUMENTS || !FUNC_OR_METHOD_TYPE_P(parts.type))
    return give_up("a call has too many arguments");
  if (parts.decl && TREE_THIS_VOLATILE(parts.decl))
    return emit(CCPERM_INSN_STOP, 0, 0, (intptr_t) "a path aborts or throws");
  find_result_slot(parts, result_slot);

  if (TREE_CODE(callee) == OBJ_TYPE_REF)
    return call(parts, CCPERM_CALL_UNKNOWN, ~(uint32_t)tree_to_uhwi(OBJ_TYPE_REF_TOKEN(callee)));
  if (!parts.decl)
    return call(parts, CCPERM_CALL_INDIRECT, evaluate(callee));
  reg result = 0;
  if (translate_library_call(*this, parts, result))
    return result;
  if (!program.runs_body_of(parts.decl))
    return call(parts, CCPERM_CALL_UNKNOWN, DECL_UID(parts.decl));
  uint32_t symbol = program.symbol_for(parts.decl);
  return symbol && !DECL_STATIC_CHAIN(parts.decl) ? call(parts, CCPERM_CALL_DIRECT, symbol)
                                                  : give_up("a function is not modelled");
}

} // namespace refutation
