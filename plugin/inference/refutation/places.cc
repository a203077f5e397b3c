/* Translates lvalues, assignments and the initialization of objects. */
#include "translator.h"

#include "library.h"

namespace refutation {

reg translator::temporary(tree type) {
  prologue.safe_push({CCPERM_INSN_ALLOCATE, {}, {}, fresh(), 0, 0, size_or_zero(type)});
  return prologue.last().to;
}

reg translator::address_of(const place &where) {
  if (where.is_register || where.position % BITS_PER_UNIT)
    return give_up("an object has no address");
  return where.position ? emit(CCPERM_INSN_MEMBER, where.base, 0, where.position / BITS_PER_UNIT)
                        : where.base;
}

reg translator::load(const place &where, tree type) {
  if (where.is_register)
    return where.base;
  if (where.field && DECL_VIRTUAL_P(where.field))
    return give_up("a virtual table is read");
  return emit(CCPERM_INSN_LOAD, where.base, program.access_for(type, where.field), where.position);
}

/* A base class may be smaller than its type, as its padding can hold other members. */
static HOST_WIDE_INT size_of_place(const place &where, tree type) {
  return where.field && DECL_SIZE_UNIT(where.field) && tree_fits_shwi_p(DECL_SIZE_UNIT(where.field))
             ? tree_to_shwi(DECL_SIZE_UNIT(where.field))
             : size_or_zero(type);
}

void translator::store(const place &where, tree type, reg value) {
  if (where.is_register)
    emit_to(where.base, CCPERM_INSN_MOVE, value);
  else if (is_machine_scalar(type))
    emit_to(value, CCPERM_INSN_STORE, where.base, program.access_for(type, where.field),
            where.position);
  else if (!is_machine_aggregate(type))
    give_up("a type is not modelled");
  else if (!is_empty_type(type))
    emit_to(address_of(where), CCPERM_INSN_COPY, value, 0, size_of_place(where, type));
}

place translator::place_of_variable(tree variable) {
  if (place *known = places.get(variable))
    return *known;
  if ((VAR_P(variable) || TREE_CODE(variable) == PARM_DECL) && DECL_HAS_VALUE_EXPR_P(variable))
    return place_of(DECL_VALUE_EXPR(variable));
  if (TREE_CODE(variable) == FUNCTION_DECL || TREE_CODE(variable) == STRING_CST ||
      TREE_CODE(variable) == CONST_DECL || is_global_var(variable)) {
    uint32_t symbol = program.symbol_for(variable);
    return at_address(symbol && !(VAR_P(variable) && TREE_THIS_VOLATILE(variable))
                          ? emit(CCPERM_INSN_ADDRESS, 0, 0, symbol)
                          : give_up("a variable is not modelled"));
  }
  place where = {};
  if (is_machine_scalar(TREE_TYPE(variable)) && !TREE_ADDRESSABLE(variable)) {
    where = {fresh(), true, 0, NULL_TREE};
    prologue.safe_push({CCPERM_INSN_UNDEFINE, {}, {}, where.base, 0, 0, 0});
  } else
    where = at_address(temporary(TREE_TYPE(variable)));
  places.put(variable, where);
  return where;
}

place translator::place_of_member(tree node) {
  tree field = TREE_OPERAND(node, 1);
  place where = place_of(TREE_OPERAND(node, 0));
  if (where.is_register || TREE_CODE(field) != FIELD_DECL || !DECL_FIELD_OFFSET(field) ||
      TREE_CODE(DECL_FIELD_OFFSET(field)) != INTEGER_CST ||
      TYPE_REVERSE_STORAGE_ORDER(DECL_CONTEXT(field)))
    return at_address(give_up("a member has no fixed place"));
  prepare_library_member(*this, where, field);
  return {where.base, false, where.position + int_bit_position(field), field};
}

place translator::place_of_element(tree node) {
  tree array = TREE_OPERAND(node, 0), index = TREE_OPERAND(node, 1);
  HOST_WIDE_INT stride = size_or_zero(TREE_TYPE(node));
  if (!stride || !integer_zerop(array_ref_low_bound(node)))
    return at_address(give_up("an array has no fixed layout"));
  place where = place_of(array);
  where.field = NULL_TREE;
  const ccperm_scalar size = machine_type(sizetype);
  reg number = evaluate(index);
  /* An array of one element at the end of a structure usually stands for more. */
  HOST_WIDE_INT count = size_or_zero(TREE_TYPE(array)) / stride;
  if (count > 1)
    emit_to(0, CCPERM_INSN_BOUND, number, 0, count);
  number = convert(number, machine_type(TREE_TYPE(index)), size);
  reg offset = stride == 1 ? number : emit(CCPERM_INSN_MULTIPLY, number, constant(stride), 0, size);
  return at_address(emit(CCPERM_INSN_OFFSET, address_of(where), offset));
}

/* An object that holds the value of NODE, which is not an lvalue. */
place translator::place_of_value(tree node) {
  tree type = TREE_TYPE(node);
  if (!type || !(is_machine_scalar(type) || is_machine_aggregate(type)))
    return at_address(give_up("a type is not modelled"));
  place where = at_address(temporary(type));
  initialize(where, type, node);
  return where;
}

bool translator::is_lvalue(tree node) {
  switch (TREE_CODE(node)) {
  case VAR_DECL:
  case PARM_DECL:
  case RESULT_DECL:
  case CONST_DECL:
  case FUNCTION_DECL:
  case STRING_CST:
  case COMPONENT_REF:
  case ARRAY_REF:
  case INDIRECT_REF:
  case MEM_REF:
  case VIEW_CONVERT_EXPR:
  case MODIFY_EXPR:
  case INIT_EXPR:
  case PREINCREMENT_EXPR:
  case PREDECREMENT_EXPR:
  case TARGET_EXPR:
  case COMPOUND_LITERAL_EXPR:
    return true;
  default:
    return false;
  }
}

place translator::place_of(tree node) {
  node = skip_to_value(node);
  tree operand = EXPR_P(node) && TREE_OPERAND_LENGTH(node) ? TREE_OPERAND(node, 0) : NULL_TREE;
  place where = {};
  switch (TREE_CODE(node)) {
  case COMPONENT_REF:
    return place_of_member(node);
  case ARRAY_REF:
    return place_of_element(node);
  case INDIRECT_REF:
    return at_address(evaluate(operand));
  case MEM_REF:
    return {evaluate(operand), false, mem_ref_offset(node).force_shwi().coeffs[0] * BITS_PER_UNIT,
            NULL_TREE};
  case VIEW_CONVERT_EXPR:
    where = place_of(operand);
    return where.is_register && !types_compatible_p(TREE_TYPE(node), TREE_TYPE(operand))
               ? at_address(give_up("the bytes of a value are not known"))
               : where;
  case NOP_EXPR:
  case CONVERT_EXPR:
    return is_machine_aggregate(TREE_TYPE(node)) ? place_of(operand) : place_of_value(node);
  case SAVE_EXPR:
    return is_machine_aggregate(TREE_TYPE(node)) ? at_address(evaluate(node))
                                                 : place_of_value(node);
  case MODIFY_EXPR:
  case INIT_EXPR:
    return assign(node);
  case PREINCREMENT_EXPR:
  case PREDECREMENT_EXPR:
    increment(node, &where);
    return where;
  case COMPOUND_LITERAL_EXPR:
    execute(operand);
    return place_of(DECL_EXPR_DECL(operand));
  case TARGET_EXPR:
    if (place *known = places.get(operand))
      return *known;
    where = at_address(temporary(TREE_TYPE(node)));
    initialize_slot(where, node);
    return where;
  default:
    return is_lvalue(node) ? place_of_variable(node) : place_of_value(node);
  }
}

/* Makes the temporary object of the TARGET_EXPR NODE at WHERE. */
void translator::initialize_slot(const place &where, tree node) {
  tree value = TARGET_EXPR_INITIAL(node);
  places.put(TARGET_EXPR_SLOT(node), where);
  if (value && !VOID_TYPE_P(TREE_TYPE(value)))
    initialize(where, TREE_TYPE(node), value);
  else
    execute(value);
}

bool locate_element(tree constructor, unsigned index, scalar_part &part) {
  tree type = TREE_TYPE(constructor), key = CONSTRUCTOR_ELT(constructor, index)->index;
  if (TREE_CODE(type) == ARRAY_TYPE) {
    HOST_WIDE_INT stride = size_or_zero(TREE_TYPE(type)) * BITS_PER_UNIT;
    if (key && !tree_fits_shwi_p(key))
      return false;
    part = {TREE_TYPE(type), NULL_TREE, stride * (key ? tree_to_shwi(key) : index), stride};
    return true;
  }
  if (!key || TREE_CODE(key) != FIELD_DECL || !DECL_SIZE(key) || !tree_fits_shwi_p(DECL_SIZE(key)))
    return false;
  part = {TREE_TYPE(key), key, int_bit_position(key), tree_to_shwi(DECL_SIZE(key))};
  return true;
}

void translator::initialize_members(const place &where, tree constructor) {
  if (TREE_CLOBBER_P(constructor) || is_empty_type(TREE_TYPE(constructor)))
    return;
  emit_to(address_of(where), CCPERM_INSN_CLEAR, 0, 0, size_of_place(where, TREE_TYPE(constructor)));
  for (unsigned i = 0; i < CONSTRUCTOR_NELTS(constructor) && !is_over_budget(); i++) {
    scalar_part part = {};
    if (locate_element(constructor, i, part))
      initialize({where.base, false, where.position + part.position, part.field}, part.type,
                 CONSTRUCTOR_ELT(constructor, i)->value);
    else
      give_up("an initializer is not modelled");
  }
}

/* An aggregate is made in place where the language says so, as it may hold its own address. */
void translator::initialize(const place &where, tree type, tree value) {
  value = skip_to_value(value);
  if (TREE_CLOBBER_P(value) || has_code_name(value, "empty_class_expr"))
    return;
  bool is_new_temporary = TREE_CODE(value) == TARGET_EXPR && !places.get(TARGET_EXPR_SLOT(value));
  if (!is_machine_aggregate(type) || TREE_CODE(value) == SAVE_EXPR ||
      (is_lvalue(value) && !is_new_temporary))
    store(where, type, evaluate(value));
  else if (is_new_temporary)
    initialize_slot(where, value);
  else if (TREE_CODE(value) == CONSTRUCTOR)
    initialize_members(where, value);
  else if (is_call(value)) {
    reg address = address_of(where);
    evaluate_call(value, &address, true);
  } else if (TREE_CODE(value) == COND_EXPR) {
    unsigned to_else = jump(CCPERM_INSN_JUMP_UNLESS, evaluate(COND_EXPR_COND(value)));
    initialize(where, type, COND_EXPR_THEN(value));
    unsigned to_end = jump(CCPERM_INSN_JUMP);
    land(to_else);
    initialize(where, type, COND_EXPR_ELSE(value));
    land(to_end);
  } else if (CONVERT_EXPR_P(value))
    initialize(where, type, TREE_OPERAND(value, 0));
  else
    give_up(get_tree_code_name(TREE_CODE(value)));
}

place translator::assign(tree node) {
  tree target = TREE_OPERAND(node, 0), value = TREE_OPERAND(node, 1), type = TREE_TYPE(target);
  if (TREE_CLOBBER_P(value))
    return at_address(constant(0));
  if (TREE_CODE(node) == INIT_EXPR) {
    place where = place_of(target);
    initialize(where, type, value);
    return where;
  }
  reg computed = evaluate(value);
  place where = place_of(target);
  store(where, type, computed);
  return where;
}

/* Returns the old value. WHERE, unless null, gets the operand. */
reg translator::increment(tree node, place *where) {
  tree type = TREE_TYPE(TREE_OPERAND(node, 0));
  if (!is_machine_scalar(type))
    return give_up("a type is not modelled");
  bool adds = TREE_CODE(node) == PREINCREMENT_EXPR || TREE_CODE(node) == POSTINCREMENT_EXPR;
  place operand = place_of(TREE_OPERAND(node, 0));
  reg old = emit(CCPERM_INSN_MOVE, load(operand, type)), step = evaluate(TREE_OPERAND(node, 1));
  if (POINTER_TYPE_P(type))
    step = adds ? step : emit(CCPERM_INSN_NEGATE, step, 0, 0, machine_type(sizetype));
  ccperm_opcode opcode = POINTER_TYPE_P(type) ? CCPERM_INSN_OFFSET
                         : adds               ? CCPERM_INSN_ADD
                                              : CCPERM_INSN_SUBTRACT;
  store(operand, type, emit(opcode, old, step, 0, machine_type(type)));
  if (where)
    *where = operand;
  return old;
}

} // namespace refutation
