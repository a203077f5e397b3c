/* Translates calls to formulas. Only the laws of a callee are used, never its body. */
#include "body.h"

typedef auto_vec<ccperm_formula, 8> argument_list;

static const function_laws *usable_laws(const body_reader &r, const gcall *call) {
  /* Using the function's own laws to prove them would be circular. */
  cgraph_node *callee = cgraph_node::get(gimple_call_fndecl(call));
  if (callee && callee->ultimate_alias_target()->decl == r.fun->decl)
    return nullptr;
  const function_laws *laws = laws_of_call(call);
  bool allows_approximate =
      r.model == UP_TO_ROUNDING || (r.model == AS_COMPILED && flag_unsafe_math_optimizations);
  return are_in_force(laws, allows_approximate) ? laws : nullptr;
}

static uint64_t declare_callee(body_reader &r, const function_laws *laws) {
  if (!laws)
    return ccperm_formula_callee(r.store, 0, nullptr, nullptr, 0, nullptr);
  argument_list constants;
  for (tree constant : laws->constants)
    constants.safe_push(value_of(r, constant));
  return ccperm_formula_callee(r.store, laws->arity, laws->group, laws->laws.address(),
                               laws->laws.length(), constants.address());
}

/* Returns the detail for calls of WANTED's declaration under its key, which stands for the laws in
   use. DECLARE creates the detail on first use. */
template <typename F>
static uint64_t callee_detail(body_reader &r, body_reader::callee wanted, F declare) {
  for (const auto &callee : r.callees)
    if (callee.decl == wanted.decl && callee.key == wanted.key &&
        callee.is_errno_effect == wanted.is_errno_effect)
      return callee.detail;
  wanted.detail = declare();
  r.callees.safe_push(wanted);
  return wanted.detail;
}

/* Whether CALL ignores the sign of argument I, as GCC also assumes in match.pd. */
static bool is_even_in(const gcall *call, unsigned i) {
  // clang-format off
  switch (gimple_call_combined_fn(call)) {
  CASE_FLT_FN(CFN_BUILT_IN_COS): CASE_FLT_FN(CFN_BUILT_IN_COSH): CASE_FLT_FN(CFN_BUILT_IN_HYPOT):
    return true;
  CASE_FLT_FN(CFN_BUILT_IN_POW): {
    tree exponent = gimple_call_arg(call, 1);
    HOST_WIDE_INT n = 0;
    return i == 0 && TREE_CODE(exponent) == REAL_CST &&
           real_isinteger(TREE_REAL_CST_PTR(exponent), &n) && n % 2 == 0;
  }
  default:
    return false;
  }
  // clang-format on
}

static void read_arguments(body_reader &r, gcall *call, argument_list &arguments) {
  for (unsigned i = 0; i < gimple_call_num_args(call); i++) {
    ccperm_formula argument = contents_of(r, gimple_call_arg(call, i), gimple_vuse(call));
    if (argument->sort.kind == CCPERM_SORT_REAL && is_even_in(call, i))
      argument = ccperm_formula_unary(r.store, CCPERM_OP_REAL_ABS, 0, argument);
    arguments.safe_push(argument);
  }
}

/* A narrow argument may have been promoted to int, but laws refer to the parameter's type. */
static void undo_promotions(body_reader &r, tree callee, argument_list &arguments) {
  tree parameter = TYPE_ARG_TYPES(TREE_TYPE(callee));
  for (unsigned i = 0; i < arguments.length() && parameter; i++, parameter = TREE_CHAIN(parameter))
    if (arguments[i]->sort.kind == CCPERM_SORT_INTEGER && INTEGRAL_TYPE_P(TREE_VALUE(parameter)))
      arguments[i] = ccperm_formula_make(
          r.store, CCPERM_OP_RESIZE, sort_of_type(r, TREE_VALUE(parameter)), 0, &arguments[i], 1);
}

/* Whether GCC may later replace CALL by inline arithmetic, as it does for pow (x, 2). */
static bool may_be_inlined(const gcall *call) {
  tree callee = gimple_call_fndecl(call);
  if (fndecl_built_in_p(callee))
    return strstr(IDENTIFIER_POINTER(DECL_NAME(callee)), "pow");
  return !DECL_UNINLINABLE(callee) &&
         (flag_generate_lto || !DECL_EXTERNAL(callee) || DECL_INITIAL(callee));
}

static ccperm_formula value_of_internal_call(body_reader &r, gcall *call,
                                             const argument_list &arguments) {
  tree result = gimple_call_lhs(call);
  if (!result)
    return r.unknown;
  tree first = TREE_TYPE(gimple_call_arg(call, 0));
  tree second = TREE_TYPE(gimple_call_arg(call, 1));
  internal_fn function = gimple_call_internal_fn(call);
  bool commutes = function != IFN_SUB_OVERFLOW && types_compatible_p(first, second);
  return opaque(r, OPAQUE_CALL, function * 4 + TYPE_UNSIGNED(first) * 2 + TYPE_UNSIGNED(second),
                TREE_TYPE(result), arguments.address(), arguments.length(),
                commutes ? CCPERM_OP_SYMMETRIC : CCPERM_OP_OPAQUE);
}

/* Once CALL is inlined, a product among its ARGUMENTS may be contracted with a sum in the callee.
 */
static product_risk risk_in_arguments(body_reader &r, const gcall *call,
                                      const argument_list &arguments) {
  product_risk risk = NO_PRODUCT;
  if (fndecl_built_in_p(gimple_call_fndecl(call)) || !may_be_inlined(call))
    return risk;
  /* Any sum in the callee would also become part of the loop around the call. */
  if (contraction_depends_on_alignment(r, double_type_node))
    return PRODUCT_ON_SOME_PATH;
  for (unsigned i = 0; i < arguments.length(); i++) {
    tree type = TREE_TYPE(gimple_call_arg(call, i));
    if (SCALAR_FLOAT_TYPE_P(type) || AGGREGATE_TYPE_P(type))
      risk = higher_risk(risk, contraction_risk(r, arguments[i],
                                                AGGREGATE_TYPE_P(type) ? double_type_node : type));
  }
  return risk;
}

/* The value of CALL, or its effect on errno. Of the callee's laws, only its group covers that. */
static ccperm_formula read_call(body_reader &r, gcall *call, bool is_errno_effect) {
  if (is_branch_hint(call))
    return value_of(r, gimple_call_arg(call, 0));
  argument_list arguments;
  read_arguments(r, call, arguments);
  if (gimple_call_internal_p(call))
    return value_of_internal_call(r, call, arguments);
  tree callee = gimple_call_fndecl(call);
  const product_risk risk = risk_in_arguments(r, call, arguments);
  if (risk == PRODUCT_ON_SOME_PATH)
    return r.unknown;
  /* Like a sum that may be contracted, such a call has no laws and equals only itself. */
  const function_laws *laws = risk ? nullptr : usable_laws(r, call);
  const void *key = risk ? static_cast<const void *>(call) : laws;
  if (laws)
    undo_promotions(r, callee, arguments);
  if (ccperm_formula effect = errno_seen_by_callee(r, call))
    arguments.safe_push(effect);
  uint64_t detail = callee_detail(r, {callee, key, is_errno_effect, 0}, [&] {
    return laws && is_errno_effect
               ? ccperm_formula_callee(r.store, laws->arity, laws->group, nullptr, 0, nullptr)
               : declare_callee(r, laws);
  });
  tree type = is_errno_effect ? integer_type_node : gimple_call_return_type(call);
  ccperm_formula value = ccperm_formula_make(r.store, CCPERM_OP_CALL, sort_of_type(r, type), detail,
                                             arguments.address(), arguments.length());
  if (may_be_inlined(call))
    r.inlinable_calls.safe_push(value);
  return value;
}

/* The result is cached, because each field of an aggregate result asks for it again. */
ccperm_formula value_of_call(body_reader &r, gcall *call) {
  if (ccperm_formula *known = r.current->calls.get(call))
    return *known;
  ccperm_formula value = read_call(r, call, false);
  r.current->calls.put(call, value);
  return value;
}

ccperm_formula errno_effect_of_call(body_reader &r, gcall *call) {
  return read_call(r, call, true);
}

static bool compares_bytes(const gcall *call) {
  switch (gimple_call_combined_fn(call)) {
  case CFN_BUILT_IN_BCMP:
  case CFN_BUILT_IN_MEMCMP:
  case CFN_BUILT_IN_STRCMP:
  case CFN_BUILT_IN_STRNCMP:
  case CFN_BUILT_IN_STRCASECMP:
  case CFN_BUILT_IN_STRNCASECMP:
    return true;
  default:
    return false;
  }
}

/* strcmp is not commutative, but the test of its result against zero is. */
ccperm_formula truth_of_bytes_differ(body_reader &r, gcall *call) {
  if (!compares_bytes(call))
    return nullptr;
  const ccperm_law on_itself = {CCPERM_LAW_NILPOTENT, 0, 1, 0};
  ccperm_formula no = ccperm_formula_constant(r.store, ccperm_integer_sort(1), false);
  uint64_t detail = callee_detail(r, {gimple_call_fndecl(call), swap_group(), false, 0}, [&] {
    return ccperm_formula_callee(r.store, 2, swap_group(), &on_itself, 1, &no);
  });
  argument_list arguments;
  read_arguments(r, call, arguments);
  return ccperm_formula_make(r.store, CCPERM_OP_CALL, no->sort, detail, arguments.address(),
                             arguments.length());
}

ccperm_formula self_call_with_laws(body_reader &r, const function_laws *laws) {
  return ccperm_formula_make(r.store, CCPERM_OP_CALL, r.body.result->sort, declare_callee(r, laws),
                             r.body.parameters, r.body.arity);
}
