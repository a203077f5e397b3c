/* Calls as terms: a const or pure callee is a symbol with its laws. */
#include "body-purity.h"
#include "state.h"

#include "ccperm-core/laws/kinds.h"

/* LAWS, if they are in force or assumed. */
static const function_laws *assumed_laws(const numbering_assumptions &assumed,
                                         const function_laws *laws) {
  /* An approximate law of a standard pack is wrong only in the sign of a zero. */
  if (laws && assumed.warning_laws && laws->origin == LAWS_FROM_STANDARD_PACK)
    return laws;
  if (!laws || (laws->approximate && !assumed.approximate_laws) ||
      (laws->warnings_only && !assumed.warning_laws))
    return nullptr;
  return laws;
}

static ccperm_symbol callee_symbol(numbering &n, const symbol_info &key) {
  ccperm_symbol symbol = find_symbol(n, key);
  if (symbol != CCPERM_NO_SYMBOL)
    return symbol;
  if (!key.laws)
    return declare_symbol(n, key, nullptr, vNULL);
  auto_vec<ccperm_term, 8> constants;
  for (tree constant : key.laws->constants)
    constants.safe_push(term_of(n, constant));
  return declare_symbol(n, key, key.laws->group, key.laws->laws, constants.address());
}

/* Some targets pass a narrow integer as an int, but a law speaks of the parameter's own type. */
static ccperm_term as_parameter(numbering &n, ccperm_term argument, tree parameter_type) {
  if (!INTEGRAL_TYPE_P(parameter_type) || !INTEGRAL_TYPE_P(n.terms[argument].type))
    return argument;
  return operation(n, NOP_EXPR, parameter_type, &argument, 1);
}

static void number_arguments(numbering &n, gcall *call, vec<ccperm_term> &arguments) {
  tree parameter = TYPE_ARG_TYPES(gimple_call_fntype(call));
  for (unsigned i = 0; i < gimple_call_num_args(call); i++) {
    ccperm_term argument = term_of_operand(n, gimple_call_arg(call, i), call);
    arguments.safe_push(parameter ? as_parameter(n, argument, TREE_VALUE(parameter)) : argument);
    parameter = parameter ? TREE_CHAIN(parameter) : NULL_TREE;
  }
  n.statements.get(call)->first_argument = n.arguments.length();
  n.arguments.safe_splice(arguments);
}

unsigned errno_values_of(const gcall *call) {
  if (!gimple_call_builtin_p(call, BUILT_IN_NORMAL) || !gimple_vdef(call) || flag_rounding_math)
    return 0;
  // clang-format off
  switch (DECL_FUNCTION_CODE(gimple_call_fndecl(call))) {
  CASE_FLT_FN(BUILT_IN_SQRT): CASE_FLT_FN(BUILT_IN_SIN): CASE_FLT_FN(BUILT_IN_COS):
  CASE_FLT_FN(BUILT_IN_TAN): CASE_FLT_FN(BUILT_IN_ASIN): CASE_FLT_FN(BUILT_IN_ACOS):
  CASE_FLT_FN(BUILT_IN_ACOSH): CASE_FLT_FN(BUILT_IN_FMOD): CASE_FLT_FN(BUILT_IN_REMAINDER):
    return SETS_EDOM;
  CASE_FLT_FN(BUILT_IN_EXP): CASE_FLT_FN(BUILT_IN_EXP2): CASE_FLT_FN(BUILT_IN_EXP10):
  CASE_FLT_FN(BUILT_IN_EXPM1): CASE_FLT_FN(BUILT_IN_SINH): CASE_FLT_FN(BUILT_IN_COSH):
  CASE_FLT_FN(BUILT_IN_HYPOT): CASE_FLT_FN(BUILT_IN_ERFC): CASE_FLT_FN(BUILT_IN_ATAN2):
  CASE_FLT_FN(BUILT_IN_LDEXP): CASE_FLT_FN(BUILT_IN_SCALBN): CASE_FLT_FN(BUILT_IN_FDIM):
    return SETS_ERANGE;
  CASE_FLT_FN(BUILT_IN_LOG): CASE_FLT_FN(BUILT_IN_LOG2): CASE_FLT_FN(BUILT_IN_LOG10):
  CASE_FLT_FN(BUILT_IN_LOG1P): CASE_FLT_FN(BUILT_IN_POW): CASE_FLT_FN(BUILT_IN_ATANH):
  CASE_FLT_FN(BUILT_IN_TGAMMA):
    return SETS_EDOM | SETS_ERANGE;
  default:
    return 0;
  }
  // clang-format on
}

static bool takes_only_numbers(const gcall *call) {
  for (unsigned i = 0; i < gimple_call_num_args(call); i++)
    if (!INTEGRAL_TYPE_P(TREE_TYPE(gimple_call_arg(call, i))) &&
        !FLOAT_TYPE_P(TREE_TYPE(gimple_call_arg(call, i))))
      return false;
  return true;
}

int assumed_call_flags(const numbering &n, const gcall *call) {
  const numbering_assumptions &assumed = n.assumed;
  int flags = call_flags_with_laws(call);
  if (!assumed.purity_from_bodies || (flags & (ECF_CONST | ECF_NORETURN)))
    return flags;
  flags |= purity_of_body(gimple_call_fndecl(call));
  const function_laws *laws = laws_of_call(call);
  /* For a warning it does not matter that a function like hypot may set errno. */
  if (assumed.warning_laws && takes_only_numbers(call) &&
      (errno_values_of(call) || (laws && laws->origin == LAWS_FROM_STANDARD_PACK)))
    return flags | ECF_CONST;
  return laws && assumed.laws_imply_purity ? flags | ECF_PURE : flags;
}

/* These calls are const or pure to GCC, but their value depends on their position, on what GCC
   knows there, or on arguments that inlining has yet to add. */
static bool depends_on_context(const gcall *call) {
  tree callee = gimple_call_fndecl(call);
  if (gimple_call_va_arg_pack_p(call))
    return true;
  if (!callee)
    return false;
  /* GCC finds a function const even if its arithmetic depends on the rounding mode. */
  if (!fndecl_built_in_p(callee))
    return flag_rounding_math && TREE_READONLY(callee) && declared_purity(callee) != ECF_CONST;
  return is_simple_builtin(callee) || is_object_size_builtin(callee) ||
         fndecl_built_in_p(callee, BUILT_IN_FRONTEND) ||
         fndecl_built_in_p(callee, BUILT_IN_VA_ARG_PACK) ||
         fndecl_built_in_p(callee, BUILT_IN_VA_ARG_PACK_LEN) ||
         fndecl_built_in_p(callee, BUILT_IN_THREAD_POINTER);
}

/* ECF_CONST, ECF_PURE, or 0 where the call's value is not a function of what it is given. */
static int purity_of(const numbering &n, const gcall *call) {
  int flags = assumed_call_flags(n, call);
  if (gimple_call_internal_p(call) || (flags & ECF_RETURNS_TWICE) ||
      (!n.is_speculative && depends_on_context(call)))
    return 0;
  if (flags & ECF_CONST)
    return ECF_CONST;
  if (flags & ECF_PURE)
    return gimple_vuse(call) ? ECF_PURE : 0;
  return n.assumed.invariant_loop && errno_values_of(call) ? ECF_CONST : 0;
}

ccperm_term number_call(numbering &n, gcall *call) {
  if (is_branch_hint(call))
    return term_of(n, gimple_call_arg(call, 0));
  const function_laws *laws = laws_of_call(call);
  int purity = purity_of(n, call);
  auto_vec<ccperm_term, 8> arguments;
  if (laws || purity)
    number_arguments(n, call, arguments);
  if (!purity)
    return CCPERM_NO_TERM;
  tree type = gimple_call_return_type(call);
  /* An object that is not trivially copyable may point into itself, so it equals no other. */
  if (VOID_TYPE_P(type) || TREE_ADDRESSABLE(type) ||
      (!n.assumed.despite_exemption && is_exempt(n.fun, call)))
    return CCPERM_NO_TERM;

  tree callee = gimple_call_fndecl(call);
  if (!callee)
    arguments.safe_push(term_of(n, gimple_call_fn(call)));
  if (gimple_call_chain(call))
    arguments.safe_push(term_of(n, gimple_call_chain(call)));
  if (purity == ECF_PURE)
    arguments.safe_push(CCPERM_NO_TERM);
  ccperm_symbol symbol =
      callee_symbol(n, {SYMBOL_CALL, arguments.length(), representative_type(n, type), callee,
                        purity, assumed_laws(n.assumed, laws)});
  ccperm_term term = purity == ECF_PURE
                         ? read_memory(n, reader_of(NULL_TREE, call), symbol, arguments)
                         : apply_symbol(n, symbol, arguments.address());
  if (n.symbols[symbol].laws)
    distribute_over_select(n, term, call);
  if (AGGREGATE_TYPE_P(type)) {
    learn_layout(n, term, call);
    for (unsigned i = 0; i < gimple_call_num_args(call); i++)
      if (n.terms[arguments[i]].type == n.terms[term].type)
        learn_layout(n, arguments[i], call);
  }
  return term;
}
