#include "source-names.h"

#include "internal-fn.h"

const unsigned MAX_NESTING = 12;
const unsigned MAX_PARTS = 96;
const unsigned MAX_STORES_BACK = 32;

/* As op_code_prio() counts. */
const int LOOSEST = 0, UNARY = 14, POSTFIX = 16;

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
  /* A clone's name goes on after a dot. */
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

namespace {
/* Each method's CONTEXT is the priority below which its text needs parentheses. */
class printer {
public:
  explicit printer(gimple *user) : user(user) {}
  owned_text finish() { return owned_text(xstrdup(pp_formatted_text(&pp))); }

  void value(tree operand, int context);
  void computation(gimple *statement, int context);
  void term(numbering &n, ccperm_term term, int context);

private:
  void put(const char *text) { pp_string(&pp, text); }
  void put_if(bool wanted, const char *text) { put(wanted ? text : ""); }
  void put_term(const char *sign, HOST_WIDE_INT number) {
    put(sign);
    pp_wide_integer(&pp, number);
  }
  void put_between(tree_code code) {
    put(" ");
    put(code == EXACT_DIV_EXPR ? "/" : op_symbol_code(code));
    put(" ");
  }
  bool can_go_deeper();
  void constant(tree constant);
  void variable(tree decl, int context);
  void expression(tree operand, int context);
  void index(tree offset, HOST_WIDE_INT extra, HOST_WIDE_INT size, int context);
  void pointee(tree pointer, HOST_WIDE_INT offset, int context);
  void member_prefix(tree pointer);
  void component(tree reference);
  void operation(tree_code code, tree type, tree first, tree second, int context);
  void call(gcall *call);
  void application(numbering &n, ccperm_term whole, int context);

  pretty_printer pp;
  gimple *user;
  unsigned nesting = 0, parts = 0;
};
} // namespace

bool printer::can_go_deeper() {
  bool can = nesting < 2 * MAX_NESTING && ++parts < MAX_PARTS;
  put_if(!can, "...");
  return can;
}

void printer::constant(tree constant) {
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

void printer::variable(tree decl, int context) {
  if (named_variable(decl))
    return put(IDENTIFIER_POINTER(DECL_NAME(decl)));
  if (VAR_P(decl) && DECL_HAS_DEBUG_EXPR_P(decl))
    return value(DECL_DEBUG_EXPR(decl), context);
  gimple *store = last_store_to(decl, user);
  if (store && gimple_get_lhs(store) == decl)
    return computation(store, context);
  put(store ? "{...}" : "...");
}

/* (OFFSET + EXTRA) / SIZE. GIMPLE has v[i + 1] as (i + 1) * SIZE, or as i * SIZE + SIZE. */
void printer::index(tree offset, HOST_WIDE_INT extra, HOST_WIDE_INT size, int context) {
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

void printer::pointee(tree pointer, HOST_WIDE_INT offset, int context) {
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

/* `p->`, `object.` or `v[i].` */
void printer::member_prefix(tree pointer) {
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

void printer::component(tree reference) {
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

void printer::expression(tree operand, int context) {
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

void printer::value(tree operand, int context) {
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

/* The name of a function that does what CODE does, if C has no operator for it. */
static const char *function_for(tree_code code) {
  if (code == MIN_EXPR || code == MAX_EXPR)
    return code == MIN_EXPR ? "min" : "max";
  if (code == ABS_EXPR || code == ABSU_EXPR)
    return "abs";
  return ISALPHA(*op_symbol_code(code)) || strchr(op_symbol_code(code), '?')
             ? get_tree_code_name(code)
             : nullptr;
}

static bool is_conversion(tree_code code) {
  return CONVERT_EXPR_CODE_P(code) || code == FLOAT_EXPR || code == FIX_TRUNC_EXPR ||
         code == PAREN_EXPR;
}

/* Conversions that lose nothing are seldom written. */
static bool is_worth_a_cast(tree to, tree from) {
  return INTEGRAL_TYPE_P(to) &&
         (SCALAR_FLOAT_TYPE_P(from) ||
          (INTEGRAL_TYPE_P(from) && TYPE_PRECISION(to) < TYPE_PRECISION(from) &&
           TYPE_PRECISION(to) > 1));
}

void printer::operation(tree_code code, tree type, tree first, tree second, int context) {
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

void printer::call(gcall *call) {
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

void printer::computation(gimple *statement, int context) {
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

/* The numbering reads a struct field by field, at addresses that the source never spells. */
static bool has_unwritten_load(numbering &n, ccperm_term record) {
  for (unsigned i = 0; i < symbol_of(n, record).arity; i++) {
    const ccperm_term field = argument_of(n, record, i);
    if (symbol_of(n, field).kind == SYMBOL_LOAD && !n.terms[field].source &&
        !statement_of_term(n, field))
      return true;
  }
  return false;
}

/* For a term that no statement computes: one that a law or a normal form made. */
void printer::application(numbering &n, ccperm_term whole, int context) {
  const symbol_info symbol = symbol_of(n, whole);
  const tree_code code = symbol.kind == SYMBOL_OPERATOR ? (tree_code)symbol.number : ERROR_MARK;
  if (symbol.kind == SYMBOL_LOAD || is_conversion(code)) {
    put_if(symbol.kind == SYMBOL_LOAD, "*");
    return term(n, argument_of(n, whole, 0), symbol.kind == SYMBOL_LOAD ? UNARY : context);
  }
  const bool is_infix = code != ERROR_MARK && symbol.arity == 2 && !function_for(code);
  const bool is_call = symbol.kind == SYMBOL_CALL && symbol.detail;
  if (!is_infix && !is_call && symbol.kind != SYMBOL_RECORD)
    return put("...");
  if (symbol.kind == SYMBOL_RECORD && has_unwritten_load(n, whole))
    return put("{...}");
  const int priority = is_infix ? op_code_prio(code) : LOOSEST;
  if (is_call)
    put(name_of_function(symbol.detail).get());
  put(is_call || (is_infix && priority < context) ? "(" : is_infix ? "" : "{");
  for (unsigned i = 0; i < symbol.arity - (is_call && symbol.number == ECF_PURE); i++) {
    put_if(i && !is_infix, ", ");
    if (i && is_infix)
      put_between(code);
    term(n, argument_of(n, whole, i), priority + i * is_infix);
  }
  put(is_call || (is_infix && priority < context) ? ")" : is_infix ? "" : "}");
}

void printer::term(numbering &n, ccperm_term term, int context) {
  if (!can_go_deeper())
    return;
  nesting++;
  tree source = n.terms[term].source;
  gimple *statement = statement_of_term(n, term);
  tree target = statement ? gimple_get_lhs(statement) : NULL_TREE;
  if (source && (named_variable(source) || !statement)) {
    put_if(DECL_P(source) && TREE_CODE(TREE_TYPE(source)) != ARRAY_TYPE, "&");
    value(source, context);
  } else if (target && named_variable(target) && (nesting > 1 || is_a<gphi *>(statement))) {
    value(target, context);
  } else if (statement && !(source && CONSTANT_CLASS_P(source))) {
    computation(statement, context);
  } else if (source) {
    value(source, context);
  } else {
    application(n, term, context);
  }
  nesting--;
}

static void note_witness(numbering &n, ccperm_term term, gimple *statement) {
  if (term != CCPERM_NO_TERM && !n.witnesses[term])
    n.witnesses[term] = statement;
}

gimple *statement_of_term(numbering &n, ccperm_term term) {
  if (n.witnesses.is_empty()) {
    n.witnesses.safe_grow_cleared(ccperm_term_count(n.closure), true);
    for (basic_block block : n.order) {
      for (gphi_iterator at = gsi_start_nonvirtual_phis(block); !gsi_end_p(at);
           gsi_next_nonvirtual_phi(&at))
        note_witness(n, n.name_terms[SSA_NAME_VERSION(gimple_phi_result(at.phi()))], at.phi());
      for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at))
        note_witness(n, term_of_statement(n, gsi_stmt(at)), gsi_stmt(at));
    }
  }
  return term < n.witnesses.length() ? n.witnesses[term] : nullptr;
}

owned_text name_of_operand(tree operand, gimple *user) {
  printer out(user);
  out.value(operand, LOOSEST);
  return out.finish();
}

owned_text name_of_computation(gimple *statement) {
  printer out(statement);
  out.computation(statement, LOOSEST);
  return out.finish();
}

owned_text name_of_term(numbering &n, ccperm_term term) {
  printer out(nullptr);
  out.term(n, term, LOOSEST);
  return out.finish();
}
