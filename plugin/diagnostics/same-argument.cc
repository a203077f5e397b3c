/* same-argument: a call whose result an idempotent or nilpotent law gives, because two of its
   arguments are equal. */
#include "checks.h"
#include "plugin/laws/theory.h"

#include "ccperm-core/laws/orbits.h"

static void add_pair(vec<argument_pair> &pairs, unsigned a, unsigned b, const ccperm_law &law) {
  for (unsigned i = 0; i < pairs.length(); i++)
    if (pairs[i].positions[0] == MIN(a, b) && pairs[i].positions[1] == MAX(a, b))
      return;
  pairs.safe_push({{MIN(a, b), MAX(a, b)}, law});
}

void collect_argument_pairs(const function_laws *laws, vec<argument_pair> &pairs) {
  for (unsigned i = 0; i < laws->laws.length(); i++) {
    const ccperm_law &law = laws->laws[i];
    if (!ccperm_law_repeats_argument(law.kind))
      continue;
    ccperm_law_orbit orbit;
    ccperm_find_law_orbit(&law, laws->arity > 2 ? laws->group : nullptr, &orbit);
    for (unsigned j = 0; j < orbit.count; j++)
      add_pair(pairs, orbit.pairs[j].left, orbit.pairs[j].right, law);
  }
}

bool is_literal(tree operand) {
  if (TREE_CODE(operand) == ADDR_EXPR)
    operand = get_base_address(TREE_OPERAND(operand, 0));
  return operand && CONSTANT_CLASS_P(operand);
}

const ccperm_token *token_of_call(location_t location) {
  const ccperm_token *token = written_token(location);
  return token && lang_GNU_CXX() && ccperm_token_is(token, "(") ? token - 1 : token;
}

bool warn_same_argument(location_t location, tree callee, const ccperm_span texts[2]) {
  const ccperm_token *token = token_of_call(location);
  /* A claim may test the law itself. A call that the parser has folded leaves no tree inside the
     claim, so this looks at the text. */
  for (const ccperm_token *name = token; name; name = ccperm_invocation_around(name))
    if (ccperm_token_is(name, "CCPERM_PROVE"))
      return false;
  const owned_text name = name_of_function(callee);
  if (ccperm_same_span(texts[0], texts[1]))
    return warn_at({WARN_SAME_ARGUMENT, written_range(location), FOLLOWS_WERROR},
                   "%qs is given %qs twice", name.get(), spell(texts[0]).get());
  return warn_at({WARN_SAME_ARGUMENT, written_range(location), FOLLOWS_WERROR},
                 "%qs is given the same value twice, as %qs and as %qs", name.get(),
                 spell(texts[0]).get(), spell(texts[1]).get());
}

void note_result_by_law(location_t location, tree callee, const argument_pair &pair) {
  const function_laws *laws = laws_of_function(callee);
  const owned_text name = name_of_function(callee), law(spell_law(laws, pair.law));
  location = location_of_laws(laws, written_range(location));
  if (pair.law.kind == CCPERM_LAW_NILPOTENT)
    add_note(location, "%qs is %qs, so the result is always %qs", name.get(), law.get(),
             name_of_operand(laws->constants[pair.law.constant], nullptr).get());
  else
    add_note(location, "%qs is %qs, so the result is always that argument", name.get(), law.get());
}

static tree parameter_type(const gcall *call, unsigned position) {
  return TREE_VALUE(chain_index(position, TYPE_ARG_TYPES(TREE_TYPE(gimple_call_fndecl(call)))));
}

/* The value behind a const reference, and otherwise the argument itself. */
static ccperm_term value_of_argument(numbering &n, gcall *call, unsigned position) {
  tree type = parameter_type(call, position), object = TREE_TYPE(type);
  if (TREE_CODE(type) != REFERENCE_TYPE || !TYPE_READONLY(object) || TYPE_VOLATILE(object) ||
      !COMPLETE_TYPE_P(object) || TREE_ADDRESSABLE(object))
    return term_of_argument(n, call, position);
  tree reference =
      fold_build2(MEM_REF, object, gimple_call_arg(call, position), build_int_cst(type, 0));
  return term_of_operand(n, reference, call);
}

static bool check_pair(check_context &in, gcall *call, const argument_pair &pair) {
  numbering &n = in.n;
  ccperm_term terms[2];
  for (unsigned side = 0; side < 2; side++)
    terms[side] = term_of_argument(n, call, pair.positions[side]);
  if (!are_equal(n, terms[0], terms[1]))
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
      !is_equal_as_written(c) || !warn_same_argument(location, callee, c.texts))
    return false;
  note_reasons(c, written_range(location));
  note_result_by_law(location, callee, pair);
  return true;
}

void check_arguments(check_context &in, gcall *call) {
  const function_laws *laws = laws_of_call(call);
  if (!laws || is_exempt(function_of(in.n), call))
    return;
  auto_vec<argument_pair, 4> pairs;
  collect_argument_pairs(laws, pairs);
  for (const argument_pair &pair : pairs)
    if (check_pair(in, call, pair))
      return;
}
