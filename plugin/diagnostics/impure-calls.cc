/* impure: numbers the function as if each callee with a law were pure, and sees what would go. */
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

/* Two calls are held against each other. Where a law alone gives the value, as in f(f(x)) = x,
   the text of the call is all there is. */
static bool is_repeated_as_written(suspicion &s, gcall *call, gimple *earlier) {
  if (!earlier || !is_gimple_call(earlier))
    return trace_sides(s) && own_location(call) && !from_macro_definition_at(own_location(call));
  add_statement(s, FIRST_SIDE, earlier);
  add_statement(s, SECOND_SIDE, call);
  s.texts[0] = written_span(own_location(as_a<gcall *>(earlier)));
  s.texts[1] = written_span(own_location(call));
  const bool is_nested = s.texts[1].first < s.texts[0].first && s.texts[0].end < s.texts[1].end;
  return trace_sides(s) && (is_nested || is_as_written(s));
}

static void visit(numbering &n, gimple *statement, void *context) {
  gcall *call = dyn_cast<gcall *>(statement);
  const ccperm_term term = term_of_statement(n, statement);
  if (!call || term == CCPERM_NO_TERM || !lacks_purity(call))
    return;
  const available_value leader = leader_of(n, term);
  if (!fits_result(call, leader) || TREE_ADDRESSABLE(TREE_TYPE(gimple_call_lhs(call))))
    return;
  suspicion s(*static_cast<inspection *>(context));
  gimple *earlier = leader.is_argument ? nullptr : leader.statement;
  if (!add_equality(s, term, leader.term) || !is_repeated_as_written(s, call, earlier))
    return;
  const location_t location = written_range(own_location(call));
  tree callee = gimple_call_fndecl(call);
  const owned_text name = name_of_function(callee);
  auto_diagnostic_group group;
  if (!is_first_warning(WARN_IMPURE, written_token(location)) ||
      !warning_at(location, 0, "%qs would need no call if %qs were pure [ccperm-impure]",
                  name_of_computation(call).get(), name.get()))
    return;
  if (earlier && is_gimple_call(earlier))
    inform(written_range(own_location(as_a<gcall *>(earlier))), "%qs would give its value",
           name_of_computation(earlier).get());
  note_reasons(s, location);
  inform(DECL_SOURCE_LOCATION(callee),
         "declare %qs %<const%> or %<pure%> if it has no side effects", name.get());
}

void check_impure_calls(function *fun) {
  numbering_assumptions assumed = {};
  assumed.laws_imply_purity = assumed.purity_from_bodies = true;
  const speculative_numbering n(fun, assumed);
  inspection in(n);
  walk_dominators(n, visit, &in);
}
