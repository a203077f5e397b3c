/* impure: numbers the function as if each callee with a law were pure, and warns of the calls
   that would then be redundant. */
#include "checks.h"
#include "plugin/numbering/body-purity.h"

bool lacks_purity(gcall *call) {
  const function_laws *laws = laws_of_call(call);
  if (!are_in_force(laws) || !gimple_call_lhs(call) || laws->origin == LAWS_FROM_STANDARD_PACK ||
      (call_flags_with_laws(call) & (ECF_CONST | ECF_PURE)))
    return false;
  tree callee = gimple_call_fndecl(call);
  return !DECL_IN_SYSTEM_HEADER(callee) && !may_prove_pure(callee);
}

/* Compares the texts of CALL and EARLIER. If a law alone gives the value, as in f(f(x)) = x,
   there is no earlier call to compare. */
static bool is_repeated_as_written(warning_candidate &c, gcall *call, gimple *earlier) {
  if (!earlier || !is_gimple_call(earlier))
    return trace_sides(c) && own_location(call) && !from_macro_definition_at(own_location(call));
  add_statement(c, FIRST_SIDE, earlier);
  add_statement(c, SECOND_SIDE, call);
  c.texts[0] = written_span(own_location(as_a<gcall *>(earlier)));
  c.texts[1] = written_span(own_location(call));
  const bool is_nested = c.texts[1].first < c.texts[0].first && c.texts[0].end < c.texts[1].end;
  return trace_sides(c) && (is_nested || is_equal_as_written(c));
}

static void visit(numbering &n, gimple *statement, void *context) {
  gcall *call = dyn_cast<gcall *>(statement);
  const ccperm_term term = term_of_statement(n, statement);
  if (!call || term == CCPERM_NO_TERM || !lacks_purity(call))
    return;
  const available_value leader = leader_of(n, term);
  if (!fits_result(call, leader) || TREE_ADDRESSABLE(TREE_TYPE(gimple_call_lhs(call))))
    return;
  warning_candidate c(*static_cast<check_context *>(context));
  gimple *earlier = leader.is_argument ? nullptr : leader.statement;
  if (!add_equality(c, term, leader.term) || !is_repeated_as_written(c, call, earlier))
    return;
  const location_t location = written_range(own_location(call));
  tree callee = gimple_call_fndecl(call);
  const owned_text name = name_of_function(callee);
  if (!warn_at({WARN_IMPURE, location, FOLLOWS_WERROR}, "%qs would need no call if %qs were pure",
               name_of_computation(call).get(), name.get()))
    return;
  if (earlier && is_gimple_call(earlier))
    add_note(written_range(own_location(as_a<gcall *>(earlier))), "%qs would give its value",
             name_of_computation(earlier).get());
  note_reasons(c, location);
  add_note(DECL_SOURCE_LOCATION(callee),
           "declare %qs %<const%> or %<pure%> if it has no side effects", name.get());
}

void check_impure_calls(function *fun) {
  numbering_assumptions assumed = {};
  assumed.laws_imply_purity = assumed.purity_from_bodies = true;
  const speculative_numbering n(fun, assumed);
  check_context in(n);
  walk_dominators(n, visit, &in);
}
