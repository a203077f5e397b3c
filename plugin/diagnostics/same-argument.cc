/* same-argument: a call that is given equal values where it expects different ones. */
#include "checks.h"
#include "idioms.h"

bool is_literal(tree operand) {
  if (TREE_CODE(operand) == ADDR_EXPR)
    operand = get_base_address(TREE_OPERAND(operand, 0));
  return operand && CONSTANT_CLASS_P(operand);
}

static ccperm_term term_at(numbering &n, gcall *call, unsigned position) {
  const ccperm_term term = term_of_argument(n, call, position);
  return term != CCPERM_NO_TERM ? term : term_of_operand(n, gimple_call_arg(call, position), call);
}

static tree parameter_type(const gcall *call, unsigned position) {
  return TREE_VALUE(chain_index(position, TYPE_ARG_TYPES(TREE_TYPE(gimple_call_fndecl(call)))));
}

/* The value behind a const reference, and otherwise the argument itself. */
static ccperm_term value_of_argument(numbering &n, gcall *call, unsigned position) {
  tree type = parameter_type(call, position), object = TREE_TYPE(type);
  if (TREE_CODE(type) != REFERENCE_TYPE || !TYPE_READONLY(object) || TYPE_VOLATILE(object) ||
      !COMPLETE_TYPE_P(object) || TREE_ADDRESSABLE(object))
    return term_at(n, call, position);
  tree reference =
      fold_build2(MEM_REF, object, gimple_call_arg(call, position), build_int_cst(type, 0));
  return term_of_operand(n, reference, call);
}

static bool check_pair(check_context &in, gcall *call, const argument_pair &pair,
                       werror_policy werror) {
  numbering &n = in.n;
  ccperm_term terms[2];
  for (unsigned side = 0; side < 2; side++)
    terms[side] = term_at(n, call, pair.positions[side]);
  if (!are_equal(n, terms[0], terms[1]) && pair.reason == PAIR_BY_LAW)
    for (unsigned side = 0; side < 2; side++)
      terms[side] = value_of_argument(n, call, pair.positions[side]);
  if (!are_equal(n, terms[0], terms[1]) || is_constant_term(n, terms[0]))
    return false;
  warning_candidate c(in);
  add_equality(c, terms[0], terms[1]);
  for (unsigned side = 0; side < 2; side++)
    add_operand(c, FIRST_SIDE << side, gimple_call_arg(call, pair.positions[side]), call);
  const location_t location = own_location(call);
  tree callee = gimple_call_fndecl(call);
  if (!trace_sides(c) || !find_argument_texts(location, callee, pair.positions, c.texts) ||
      !is_equal_as_written(c) || (pair.reason != PAIR_BY_LAW && !is_mistaken_copy(c, nullptr)))
    return false;
  finding found = {{WARN_SAME_ARGUMENT, written_range(location), werror}, {c.texts[0], c.texts[1]}};
  found.callee = callee;
  found.pair = pair;
  if (report(found))
    note_reasons(c, found.site.location);
  return true;
}

void check_arguments(check_context &in, gcall *call) {
  tree callee = gimple_call_fndecl(call);
  if (!callee || gimple_call_num_args(call) < 2 || is_exempt(function_of(in.n), call))
    return;
  auto_vec<argument_pair, 4> pairs;
  collect_pairs_by_law(laws_of_call(call), pairs);
  collect_pairs_by_name(callee, pairs);
  for (const argument_pair &pair : pairs)
    if (pair.positions[1] < gimple_call_num_args(call) &&
        check_pair(in, call, pair, pair.reason == PAIR_BY_LAW ? FOLLOWS_WERROR : IGNORES_WERROR))
      return;
}

/* Only a function that gives one integer for all equal arguments is taken for a comparison. In a
   template, even that may be an accident of one instance. */
void check_inferred_arguments(check_context &in, gcall *call, const function_laws *laws) {
  tree callee = gimple_call_fndecl(call);
  if (!INTEGRAL_TYPE_P(gimple_call_return_type(call)) || is_test_code() ||
      lang_hooks.get_innermost_generic_args(callee))
    return;
  auto_vec<argument_pair, 4> pairs;
  collect_pairs_by_law(laws, pairs);
  for (const argument_pair &pair : pairs)
    if (!ccperm_law_returns_argument(pair.law.kind) && check_pair(in, call, pair, IGNORES_WERROR))
      return;
}
