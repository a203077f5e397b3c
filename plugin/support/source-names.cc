#include "budgets.h"
#include "expression-printer.h"

#include "internal-fn.h"

tree named_variable(tree operand) {
  tree decl = TREE_CODE(operand) == SSA_NAME ? SSA_NAME_VAR(operand) : operand;
  if (!decl || (!VAR_P(decl) && TREE_CODE(decl) != PARM_DECL) || !DECL_NAME(decl) ||
      strpbrk(IDENTIFIER_POINTER(DECL_NAME(decl)), ". "))
    return NULL_TREE;
  return !DECL_ARTIFICIAL(decl) || id_equal(DECL_NAME(decl), "this") ? decl : NULL_TREE;
}

gimple *last_store_to(tree object, gimple *user) {
  tree memory = user ? gimple_vuse(user) : NULL_TREE;
  for (unsigned i = 0; memory && i < MAX_STORES_BACK; i++) {
    gimple *store = SSA_NAME_DEF_STMT(memory);
    tree target = gimple_get_lhs(store);
    if (target && get_base_address(target) == object)
      return gimple_clobber_p(store) ? nullptr : store;
    memory = gimple_vuse(store);
  }
  return nullptr;
}

owned_text name_of_function(tree decl) {
  const char *name = DECL_NAME(decl) ? IDENTIFIER_POINTER(DECL_NAME(decl)) : "...";
  if (*name == '_' && strchr(name, ' '))
    return owned_text(xstrdup(lang_hooks.decl_printable_name(decl, 0)));
  if (strncmp(name, "__builtin_", strlen("__builtin_")) == 0)
    name += strlen("__builtin_");
  /* A clone's name has a suffix that starts with a dot. */
  return owned_text(xstrndup(name, 1 + strcspn(name + 1, ".")));
}

/* The assignment that computes the nameless OPERAND, looking through copies and conversions. */
static gassign *hidden_assignment(tree *operand) {
  for (;;) {
    gassign *assignment = TREE_CODE(*operand) == SSA_NAME && !named_variable(*operand)
                              ? dyn_cast<gassign *>(SSA_NAME_DEF_STMT(*operand))
                              : nullptr;
    if (!assignment || (!CONVERT_EXPR_CODE_P(gimple_assign_rhs_code(assignment)) &&
                        !gimple_assign_ssa_name_copy_p(assignment)))
      return assignment;
    *operand = gimple_assign_rhs1(assignment);
  }
}

static bool is_hidden_operation(tree operand, tree_code code, tree operands[2]) {
  gassign *assignment = hidden_assignment(&operand);
  if (!assignment || gimple_assign_rhs_code(assignment) != code)
    return false;
  operands[0] = gimple_assign_rhs1(assignment);
  operands[1] = gimple_assign_rhs2(assignment);
  return true;
}

static HOST_WIDE_INT signed_value(tree constant) {
  return sext_hwi(TREE_INT_CST_LOW(constant),
                  MIN(TYPE_PRECISION(TREE_TYPE(constant)), HOST_BITS_PER_WIDE_INT));
}

static HOST_WIDE_INT size_of_pointee(tree pointer) {
  tree type = TREE_TYPE(pointer);
  return POINTER_TYPE_P(type) ? MAX(int_size_in_bytes(TREE_TYPE(type)), 1) : 1;
}

static bool is_reference(tree type) {
  return TREE_CODE(type) == REFERENCE_TYPE;
}

bool expression_printer::can_go_deeper() {
  bool can = nesting < 2 * MAX_NAME_NESTING && ++parts < MAX_NAME_OPERANDS;
  put_if(!can, "...");
  return can;
}

void expression_printer::constant(tree constant) {
  tree type = TREE_TYPE(constant);
  if (TREE_CODE(type) == ENUMERAL_TYPE)
    for (tree item = TYPE_VALUES(type); item; item = TREE_CHAIN(item)) {
      tree known = TREE_VALUE(item);
      if (tree_int_cst_equal(DECL_P(known) ? DECL_INITIAL(known) : known, constant))
        return put(IDENTIFIER_POINTER(TREE_PURPOSE(item)));
    }
  char text[64];
  if (TREE_CODE(type) == BOOLEAN_TYPE) {
    put(integer_zerop(constant) ? "false" : "true");
  } else if (TREE_CODE(constant) == INTEGER_CST) {
    bool is_huge = TYPE_PRECISION(type) >= 32 && wi::neg_p(wi::to_wide(constant)) &&
                   wi::gts_p(wi::to_wide(constant), -0x10000);
    pp_wide_int(&pp, wi::to_wide(constant), is_huge ? SIGNED : TYPE_SIGN(type));
  } else if (TREE_CODE(constant) == REAL_CST && real_isfinite(TREE_REAL_CST_PTR(constant))) {
    real_to_decimal(text, TREE_REAL_CST_PTR(constant), sizeof text, 0, 1);
    snprintf(text, sizeof text, "%.9g", strtod(text, nullptr));
    put(text);
  } else {
    dump_generic_node(&pp, constant, 0, TDF_NONE, false);
  }
}

void expression_printer::variable(tree decl, int context) {
  if (named_variable(decl))
    return put(IDENTIFIER_POINTER(DECL_NAME(decl)));
  if (VAR_P(decl) && DECL_HAS_DEBUG_EXPR_P(decl))
    return value(DECL_DEBUG_EXPR(decl), context);
  gimple *store = last_store_to(decl, user);
  if (store && gimple_get_lhs(store) == decl)
    return computation(store, context);
  put(store ? "{...}" : "...");
}

/* Prints the index (OFFSET + EXTRA) / SIZE. GIMPLE has the offset of v[i + 1] as (i + 1) * SIZE,
   or as i * SIZE + SIZE. */
void expression_printer::index(tree offset, HOST_WIDE_INT extra, HOST_WIDE_INT size, int context) {
  tree operands[2];
  if (is_hidden_operation(offset, PLUS_EXPR, operands) && TREE_CODE(operands[1]) == INTEGER_CST) {
    offset = operands[0];
    extra += signed_value(operands[1]);
  }
  if (TREE_CODE(offset) == INTEGER_CST)
    return pp_wide_integer(&pp, (signed_value(offset) + extra) / size);
  HOST_WIDE_INT factor = 1;
  if (is_hidden_operation(offset, MULT_EXPR, operands) && TREE_CODE(operands[1]) == INTEGER_CST &&
      signed_value(operands[1]) % size == 0) {
    offset = operands[0];
    factor = signed_value(operands[1]);
  }
  const int product = op_code_prio(MULT_EXPR), sum = op_code_prio(PLUS_EXPR);
  value(offset, factor != size ? product : extra ? sum : context);
  if (factor != size)
    put_term(factor % size ? " / " : " * ", factor % size ? size : factor / size);
  if (extra)
    put_term(extra < 0 ? " - " : " + ", absu_hwi(extra / size));
}

void expression_printer::pointee(tree pointer, HOST_WIDE_INT offset, int context) {
  tree operands[2] = {pointer, size_zero_node};
  if (!offset && is_hidden_operation(pointer, ADDR_EXPR, operands))
    pointer = operands[0];
  if (!offset && TREE_CODE(pointer) == ADDR_EXPR)
    return value(TREE_OPERAND(pointer, 0), context);
  if (!offset && is_reference(TREE_TYPE(pointer)))
    return value(pointer, context);
  const HOST_WIDE_INT size = size_of_pointee(pointer);
  if (offset % size) {
    put("*((char *)");
    value(pointer, UNARY);
    put_term(" + ", offset);
    put(")");
  } else if (is_hidden_operation(pointer, POINTER_PLUS_EXPR, operands) || offset) {
    value(operands[0], POSTFIX);
    put("[");
    index(operands[1], offset, size, LOOSEST);
    put("]");
  } else {
    put(context > UNARY ? "(*" : "*");
    value(pointer, UNARY);
    put_if(context > UNARY, ")");
  }
}

/* Prints `p->`, `object.` or `v[i].` */
void expression_printer::member_prefix(tree pointer) {
  const gassign *assignment = hidden_assignment(&pointer);
  tree_code code = assignment ? gimple_assign_rhs_code(assignment) : TREE_CODE(pointer);
  bool has_object =
      code == ADDR_EXPR || code == POINTER_PLUS_EXPR || is_reference(TREE_TYPE(pointer));
  if (has_object)
    pointee(pointer, 0, POSTFIX);
  else
    value(pointer, POSTFIX);
  put(has_object ? "." : "->");
}

/* Base classes and anonymous members have no name. */
static bool is_nameless_member(tree reference) {
  return TREE_CODE(reference) == COMPONENT_REF && !DECL_NAME(TREE_OPERAND(reference, 1));
}

void expression_printer::component(tree reference) {
  tree object = TREE_OPERAND(reference, 0);
  if (is_nameless_member(reference))
    return value(object, POSTFIX);
  while (is_nameless_member(object))
    object = TREE_OPERAND(object, 0);
  if (TREE_CODE(object) == MEM_REF && integer_zerop(TREE_OPERAND(object, 1))) {
    member_prefix(TREE_OPERAND(object, 0));
  } else {
    value(object, POSTFIX);
    put(".");
  }
  put(IDENTIFIER_POINTER(DECL_NAME(TREE_OPERAND(reference, 1))));
}

void expression_printer::expression(tree operand, int context) {
  switch (TREE_CODE(operand)) {
  case COMPONENT_REF:
    return component(operand);
  case MEM_REF:
    return pointee(TREE_OPERAND(operand, 0), signed_value(TREE_OPERAND(operand, 1)), context);
  case ARRAY_REF:
    value(TREE_OPERAND(operand, 0), POSTFIX);
    put("[");
    value(TREE_OPERAND(operand, 1), LOOSEST);
    return put("]");
  case ADDR_EXPR:
    operand = TREE_OPERAND(operand, 0);
    put_if(TREE_CODE(TREE_TYPE(operand)) != ARRAY_TYPE && TREE_CODE(operand) != FUNCTION_DECL, "&");
    return value(operand, MAX(context, UNARY));
  case FUNCTION_DECL:
    return put(name_of_function(operand).get());
  case VIEW_CONVERT_EXPR:
    return value(TREE_OPERAND(operand, 0), context);
  case REALPART_EXPR:
  case IMAGPART_EXPR:
    put(TREE_CODE(operand) == REALPART_EXPR ? "__real__ " : "__imag__ ");
    return value(TREE_OPERAND(operand, 0), UNARY);
  default:
    return put(TREE_CODE(operand) == CONSTRUCTOR ? "{...}" : "...");
  }
}

void expression_printer::value(tree operand, int context) {
  if (!can_go_deeper())
    return;
  nesting++;
  tree decl = TREE_CODE(operand) == SSA_NAME ? SSA_NAME_VAR(operand) : NULL_TREE;
  if (CONSTANT_CLASS_P(operand))
    constant(operand);
  else if (VAR_P(operand) || TREE_CODE(operand) == PARM_DECL)
    variable(operand, context);
  else if (decl && (named_variable(decl) || (VAR_P(decl) && DECL_HAS_DEBUG_EXPR_P(decl))))
    variable(decl, context);
  else if (TREE_CODE(operand) == SSA_NAME)
    computation(SSA_NAME_DEF_STMT(operand), context);
  else
    expression(operand, context);
  nesting--;
}

const char *function_for(tree_code code) {
  if (code == MIN_EXPR || code == MAX_EXPR)
    return code == MIN_EXPR ? "min" : "max";
  if (code == ABS_EXPR || code == ABSU_EXPR)
    return "abs";
  return ISALPHA(*op_symbol_code(code)) || strchr(op_symbol_code(code), '?')
             ? get_tree_code_name(code)
             : nullptr;
}

bool is_conversion(tree_code code) {
  return CONVERT_EXPR_CODE_P(code) || code == FLOAT_EXPR || code == FIX_TRUNC_EXPR ||
         code == PAREN_EXPR;
}

/* Print only conversions that can lose information, as the others are seldom written. */
static bool is_worth_a_cast(tree to, tree from) {
  return INTEGRAL_TYPE_P(to) &&
         (SCALAR_FLOAT_TYPE_P(from) ||
          (INTEGRAL_TYPE_P(from) && TYPE_PRECISION(to) < TYPE_PRECISION(from) &&
           TYPE_PRECISION(to) > 1));
}

void expression_printer::operation(tree_code code, tree type, tree first, tree second,
                                   int context) {
  if (is_conversion(code)) {
    tree name = TYPE_IDENTIFIER(type);
    if (!name || !is_worth_a_cast(type, TREE_TYPE(first)))
      return value(first, context);
    pp_printf(&pp, "(%s)", IDENTIFIER_POINTER(name));
    return value(first, UNARY);
  }
  const char *function = function_for(code);
  const int priority = function ? LOOSEST : op_code_prio(code);
  const bool enclosed = function || priority < context;
  put_if(function, function);
  put_if(enclosed, "(");
  if (!second && !function)
    put(code == BIT_NOT_EXPR && TREE_CODE(type) == BOOLEAN_TYPE ? "!" : op_symbol_code(code));
  value(first, priority);
  if (second && code == PLUS_EXPR && TREE_CODE(second) == INTEGER_CST && INTEGRAL_TYPE_P(type) &&
      signed_value(second) < 0 && signed_value(second) > -0x10000) {
    put_term(" - ", -signed_value(second));
  } else if (second) {
    if (function)
      put(", ");
    else
      put_between(code);
    if (code == POINTER_PLUS_EXPR)
      index(second, 0, size_of_pointee(first), priority);
    else
      value(second, priority + 1);
  }
  put_if(enclosed, ")");
}

void expression_printer::call(gcall *call) {
  tree type = gimple_call_fntype(call), callee = gimple_call_fndecl(call);
  const unsigned hidden = callee && TREE_CODE(type) == METHOD_TYPE && gimple_call_num_args(call);
  if (hidden)
    member_prefix(gimple_call_arg(call, 0));
  if (gimple_call_internal_p(call))
    put(internal_fn_name(gimple_call_internal_fn(call)));
  else
    value(gimple_call_fn(call), POSTFIX);
  put("(");
  tree parameter = type ? TYPE_ARG_TYPES(type) : NULL_TREE;
  for (unsigned i = 0; i < gimple_call_num_args(call); i++) {
    put_if(i > hidden, ", ");
    if (i >= hidden && parameter && is_reference(TREE_VALUE(parameter)))
      pointee(gimple_call_arg(call, i), 0, LOOSEST);
    else if (i >= hidden)
      value(gimple_call_arg(call, i), LOOSEST);
    parameter = parameter ? TREE_CHAIN(parameter) : NULL_TREE;
  }
  put(")");
}

void expression_printer::computation(gimple *statement, int context) {
  gimple *outer = user;
  user = statement;
  if (gcall *as_call = dyn_cast<gcall *>(statement))
    call(as_call);
  else if (const gcond *condition = dyn_cast<gcond *>(statement))
    operation(gimple_cond_code(condition), boolean_type_node, gimple_cond_lhs(condition),
              gimple_cond_rhs(condition), context);
  else if (gimple_assign_single_p(statement))
    value(gimple_assign_rhs1(statement), context);
  else if (is_gimple_assign(statement) && !gimple_assign_rhs3(statement))
    operation(gimple_assign_rhs_code(statement), TREE_TYPE(gimple_assign_lhs(statement)),
              gimple_assign_rhs1(statement), gimple_assign_rhs2(statement), context);
  else
    put("...");
  user = outer;
}

owned_text name_of_operand(tree operand, gimple *user) {
  expression_printer out(user);
  out.value(operand, LOOSEST);
  return out.finish();
}

owned_text name_of_computation(gimple *statement) {
  expression_printer out(statement);
  out.computation(statement, LOOSEST);
  return out.finish();
}
