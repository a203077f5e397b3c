/* tautology: a comparison of a value with itself. same-operand: a value less itself. */
#include "checks.h"
#include "idioms.h"

/* STATEMENT is in the body of a macro that copies its arguments before it compares them. */
static void check_macro(warning_candidate &c, gimple *statement) {
  const location_t location = gimple_location(statement);
  const tree_code code = gimple_expr_code(statement);
  const bool is_ordering =
      TREE_CODE_CLASS(code) == tcc_comparison && code != EQ_EXPR && code != NE_EXPR;
  finding found = {{WARN_TAUTOLOGY, location}};
  if (!may_compare_arguments(written_macro_name(location), is_ordering))
    return;
  found.symbol = written_token(location);
  /* A test may check that a call gives the same value each time. */
  if (!find_compared_arguments(found.symbol, found.texts) ||
      (is_test_code() && ccperm_token_is(found.texts[0].end - 1, ")")))
    return;
  found.site.location =
      location_of_span({found.symbol, found.symbol[1].partner + 1}, found.symbol, location);
  for (const char *name : c.names)
    if (ccperm_span_has_name(found.texts[0], name)) {
      report(found);
      return;
    }
}

/* The type as it was declared, with its typedef. */
static tree declared_type_name(tree operand) {
  gimple *definition = TREE_CODE(operand) == SSA_NAME ? SSA_NAME_DEF_STMT(operand) : nullptr;
  if (tree variable = named_variable(operand))
    return TYPE_NAME(TREE_TYPE(variable));
  if (definition && is_gimple_call(definition))
    return TYPE_NAME(gimple_call_return_type(as_a<gcall *>(definition)));
  if (definition && gimple_assign_single_p(definition))
    operand = gimple_assign_rhs1(definition);
  return TYPE_NAME(
      TREE_TYPE(TREE_CODE(operand) == COMPONENT_REF ? TREE_OPERAND(operand, 1) : operand));
}

static void check_comparison(warning_candidate &c, gimple *statement, const tree operands[2]) {
  const ccperm_token *token = token_within(statement);
  if (!token || !ccperm_comparison_around(token, c.texts) || !is_equal_as_written(c))
    return;
  /* `size_t n = length; if (n != length)` tests a conversion that narrows on another target. */
  if (!c.calls_with_laws && (declared_type_name(operands[0]) != declared_type_name(operands[1]) ||
                             !is_mistaken_copy(c, statement)))
    return;
  const location_t location = location_of_span({c.texts[0].first, c.texts[1].end}, c.texts[0].end,
                                               gimple_location(statement));
  const werror_policy werror = c.calls_with_laws ? c.in.werror_by_law : IGNORES_WERROR;
  if (report({{WARN_TAUTOLOGY, location, werror}, {c.texts[0], c.texts[1]}, c.texts[0].end, true}))
    note_reasons(c, location);
}

/* A statement has no reliable location for its operator, so that is found by its operands' names.
 */
static void check_difference(warning_candidate &c, gimple *statement, const tree operands[2]) {
  const ccperm_token *near = written_token(gimple_location(statement));
  const char *first = first_variable_of(operands[0]), *second = first_variable_of(operands[1]);
  if (!near || !first || !second)
    return;
  const ccperm_span whole = ccperm_statement_around(near);
  const ccperm_token *minus = nullptr;
  for (const ccperm_token *at = whole.first; at < whole.end; at++) {
    ccperm_span sides[2];
    if (ccperm_token_is(at, "-") && ccperm_operands_of(at, sides) &&
        ccperm_span_has_name(sides[0], first) && ccperm_span_has_name(sides[1], second) &&
        (!minus || at == near))
      minus = at;
  }
  if (!minus || !ccperm_operands_of(minus, c.texts) || !is_equal_as_written(c) ||
      !is_mistaken_copy(c, nullptr))
    return;
  const location_t location =
      location_of_span({c.texts[0].first, c.texts[1].end}, minus, gimple_location(statement));
  if (report({{WARN_SAME_OPERAND, location}, {c.texts[0], c.texts[1]}, minus}))
    note_reasons(c, location);
}

void check_operands(check_context &in, gimple *statement) {
  if (!is_a<gcond *>(statement) && !is_a<gassign *>(statement))
    return;
  const bool is_comparison = TREE_CODE_CLASS(gimple_expr_code(statement)) == tcc_comparison;
  if (!is_comparison && gimple_expr_code(statement) != MINUS_EXPR)
    return;
  const unsigned first = is_a<gassign *>(statement);
  const tree operands[] = {gimple_op(statement, first), gimple_op(statement, first + 1)};
  const ccperm_term terms[] = {term_of(in.n, operands[0]), term_of(in.n, operands[1])};
  const ccperm_term result = term_of_statement(in.n, statement);
  /* A comparison that a NaN could affect has no constant result. */
  if (!are_equal(in.n, terms[0], terms[1]) || is_constant_term(in.n, terms[0]) ||
      (is_comparison && (result == CCPERM_NO_TERM || !constant_of(in.n, result))))
    return;
  warning_candidate c(in);
  add_operand(c, FIRST_SIDE, operands[0], statement);
  add_operand(c, SECOND_SIDE, operands[1], statement);
  if (!add_equality(c, terms[0], terms[1]) || !trace_sides(c))
    return;
  if (written_macro_name(gimple_location(statement)) && operands[0] != operands[1])
    check_macro(c, statement);
  if (is_comparison)
    check_comparison(c, statement, operands);
  else if (TREE_CODE(operands[0]) == SSA_NAME && TREE_CODE(operands[1]) == SSA_NAME)
    check_difference(c, statement, operands);
}
