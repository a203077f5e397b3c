/* Translates parameters, types, constants and SSA names to formulas. */
#include "body.h"

#include "plugin/laws/types.h"

ccperm_sort sort_of_type(body_reader &r, tree type) {
  if (INTEGRAL_TYPE_P(type) && TYPE_PRECISION(type) <= CCPERM_MAX_WIDTH)
    return ccperm_integer_sort(TYPE_PRECISION(type));
  if (POINTER_TYPE_P(type) && ADDR_SPACE_GENERIC_P(TYPE_ADDR_SPACE(TREE_TYPE(type))) &&
      TYPE_PRECISION(type) == TYPE_PRECISION(sizetype) && TYPE_PRECISION(type) <= CCPERM_MAX_WIDTH)
    return {CCPERM_SORT_POINTER, static_cast<uint16_t>(TYPE_PRECISION(type))};
  if (SCALAR_FLOAT_TYPE_P(type) && !DECIMAL_FLOAT_TYPE_P(type) &&
      !MODE_COMPOSITE_P(TYPE_MODE(type)))
    return {CCPERM_SORT_REAL, static_cast<uint16_t>(TYPE_MODE(type))};
  uint16_t number = 0;
  while (number < r.types.length() && !types_compatible_p(r.types[number], type))
    number++;
  if (number == r.types.length())
    r.types.safe_push(type);
  return {CCPERM_SORT_OTHER, number};
}

ccperm_formula opaque(body_reader &r, opaque_kind kind, uint64_t number, tree type,
                      const ccperm_formula *operands, size_t count, ccperm_operator op) {
  return ccperm_formula_make(r.store, op, sort_of_type(r, type), number << CHAR_BIT | kind,
                             operands, count);
}

ccperm_formula named_value(body_reader &r, tree what, tree type) {
  unsigned number = 0;
  while (number < r.names.length() && r.names[number] != what &&
         !(CONSTANT_CLASS_P(what) && TREE_CODE(what) != STRING_CST &&
           same_law_constant(r.names[number], what)))
    number++;
  if (number == r.names.length())
    r.names.safe_push(what);
  return opaque(r, OPAQUE_NAME, number, type, nullptr, 0);
}

static ccperm_formula value_of_constant(body_reader &r, tree constant) {
  ccperm_sort sort = sort_of_type(r, TREE_TYPE(constant));
  if (TREE_CODE(constant) == INTEGER_CST && sort.kind != CCPERM_SORT_OTHER)
    return ccperm_formula_constant(r.store, sort, TREE_INT_CST_LOW(constant));
  if (TREE_CODE(constant) != REAL_CST || sort.kind != CCPERM_SORT_REAL ||
      real_isnan(TREE_REAL_CST_PTR(constant)) ||
      !exact_real_truncate(&ieee_double_format, TREE_REAL_CST_PTR(constant)))
    return named_value(r, constant, TREE_TYPE(constant));
  char text[64];
  real_to_hexadecimal(text, TREE_REAL_CST_PTR(constant), sizeof text, 0, true);
  return ccperm_formula_real(r.store, sort, strtod(text, nullptr));
}

tree constant_tree(ccperm_formula constant, tree type) {
  gcc_assert(constant->op == CCPERM_OP_CONSTANT);
  type = TYPE_MAIN_VARIANT(type);
  if (constant->sort.kind != CCPERM_SORT_REAL)
    return build_int_cstu(type, constant->detail);
  const unsigned half = 32;
  long halves[] = {static_cast<long>(constant->detail & UINT32_MAX),
                   static_cast<long>(constant->detail >> half)};
  if (FLOAT_WORDS_BIG_ENDIAN)
    std::swap(halves[0], halves[1]);
  REAL_VALUE_TYPE value;
  real_from_target(&value, halves, &ieee_double_format);
  return build_real(type, value);
}

ccperm_formula parameter_value(const body_reader &r, tree decl) {
  unsigned position = 0;
  for (tree parameter = DECL_ARGUMENTS(r.fun->decl); parameter; parameter = DECL_CHAIN(parameter)) {
    if (parameter == decl)
      return r.body.parameters[position];
    position++;
  }
  return nullptr;
}

static ccperm_formula value_of_vector(body_reader &r, tree constructor) {
  auto_vec<ccperm_formula> elements;
  for (unsigned i = 0; i < CONSTRUCTOR_NELTS(constructor); i++)
    elements.safe_push(value_of(r, CONSTRUCTOR_ELT(constructor, i)->value));
  return opaque(r, OPAQUE_CODE, CONSTRUCTOR, TREE_TYPE(constructor), elements.address(),
                elements.length());
}

static ccperm_formula value_of_assignment(body_reader &r, gassign *assignment) {
  tree first = gimple_assign_rhs1(assignment);
  if (!gimple_assign_single_p(assignment)) {
    tree operands[] = {first, gimple_assign_rhs2(assignment), gimple_assign_rhs3(assignment)};
    return value_of_operation(r, gimple_assign_rhs_code(assignment),
                              TREE_TYPE(gimple_assign_lhs(assignment)), operands);
  }
  if (TREE_CODE(first) == CONSTRUCTOR)
    return TREE_CLOBBER_P(first) ? r.unknown : value_of_vector(r, first);
  return contents_of(r, first, gimple_vuse(assignment));
}

static ccperm_formula value_of_definition(body_reader &r, tree name) {
  gimple *definition = SSA_NAME_DEF_STMT(name);
  if (gphi *phi = dyn_cast<gphi *>(definition))
    return is_loop_header(gimple_bb(phi))
               ? value_of_loop_phi(r, phi)
               : value_at_phi(r, phi, [&](tree argument) { return value_of(r, argument); });
  if (virtual_operand_p(name))
    return errno_after(r, definition);
  if (gassign *assignment = dyn_cast<gassign *>(definition))
    return value_of_assignment(r, assignment);
  if (gcall *call = dyn_cast<gcall *>(definition))
    return value_of_call(r, call);
  ccperm_formula parameter =
      SSA_NAME_IS_DEFAULT_DEF(name) ? parameter_value(r, SSA_NAME_VAR(name)) : nullptr;
  return parameter ? parameter : r.unknown;
}

static ccperm_formula value_of_name(body_reader &r, tree name) {
  scope_guard guard(r, scope_of_block(r, gimple_bb(SSA_NAME_DEF_STMT(name))));
  if (ccperm_formula *known = r.current->values.get(name))
    return *known;
  ccperm_formula value = value_of_definition(r, name);
  /* A conversion that GIMPLE considers useless may still be between two different sorts. */
  if (!virtual_operand_p(name) && !ccperm_same_sort(value->sort, sort_of_type(r, TREE_TYPE(name))))
    value = r.unknown;
  r.current->values.put(name, value);
  return value;
}

ccperm_formula value_of(body_reader &r, tree operand) {
  tree_code code = TREE_CODE(operand);
  if (code == SSA_NAME)
    return value_of_name(r, operand);
  if (code == ADDR_EXPR)
    return address_of(r, TREE_OPERAND(operand, 0), TREE_TYPE(operand));
  if (CONSTANT_CLASS_P(operand))
    return value_of_constant(r, operand);
  if (!UNARY_CLASS_P(operand) && !BINARY_CLASS_P(operand) && !COMPARISON_CLASS_P(operand))
    return r.unknown;
  tree operands[] = {TREE_OPERAND(operand, 0),
                     UNARY_CLASS_P(operand) ? NULL_TREE : TREE_OPERAND(operand, 1), NULL_TREE};
  return value_of_operation(r, code, TREE_TYPE(operand), operands);
}

/* Whether the type at POSITION agrees with the type at each position in SET. All must be tested
   because agreement is not transitive: void * agrees with every pointer. */
static bool agrees_with_all(const vec<tree> &types, unsigned position, uint64_t set) {
  for (; set; set &= set - 1)
    if (!law_types_agree(types[position], types[ctz_hwi(set)]))
      return false;
  return true;
}

static void declare_parameters(body_reader &r) {
  ccperm_body &body = r.body;
  tree result = TREE_TYPE(TREE_TYPE(r.fun->decl));
  tree declared = TYPE_ARG_TYPES(TREE_TYPE(r.fun->decl));
  auto_vec<tree, CCPERM_MAX_DEGREE> types;
  for (tree decl = DECL_ARGUMENTS(r.fun->decl); decl;
       decl = DECL_CHAIN(decl), declared = TREE_CHAIN(declared)) {
    unsigned position = body.arity++;
    types.quick_push(TREE_VALUE(declared));
    body.parameters[position] = ccperm_formula_make(
        r.store, CCPERM_OP_VARIABLE, sort_of_type(r, TREE_TYPE(decl)), position, nullptr, 0);
    uint64_t same_type = uint64_t{1} << position;
    if (law_types_agree(result, types[position]) && types_compatible_p(result, TREE_TYPE(decl)))
      body.has_result_type |= same_type;
    for (unsigned earlier = 0; earlier < position && pow2p_hwi(same_type); earlier++)
      if (agrees_with_all(types, position, body.same_type[earlier]))
        same_type |= body.same_type[earlier];
    for (uint64_t rest = same_type; rest; rest &= rest - 1)
      body.same_type[ctz_hwi(rest)] = same_type;
  }
}

body_reader::body_reader(function *fun, float_model model, unsigned errno_values)
    : fun(fun), model(model), errno_values(errno_values), rules(real_rules(model)),
      store(ccperm_formulas_new(rules, MAX_INFERENCE_STEPS)),
      unknown(ccperm_formula_unknown(store)), body(), current(new scope(nullptr, nullptr, 0)) {
  gcc_assert(gimple_in_ssa_p(fun));
  gcc_assert(!flag_checking || !summarise_body(fun).obstacle);
  body.store = store;
  scopes.safe_push(current);
  declare_parameters(*this);
  body.result = value_of_function(*this);
}
