/* duplicate-condition: a test that an earlier one has decided. */
#include "checks.h"
#include "plugin/support/budgets.h"

#include "ccperm-core/source/conditions.h"

/* `if (x > 9) ... else if (x <= 9)` is a matter of style, and gets no warning. The front end
   may invert the condition of a ?: and swap its arms, so there only the text has the sense. */
static bool have_same_sense(const ccperm_span texts[2], bool opposite_in_gimple) {
  const bool in_choice = ccperm_token_is(texts[0].end, "?") || ccperm_token_is(texts[1].end, "?");
  return in_choice ? ccperm_have_same_sense(texts) : !opposite_in_gimple;
}

/* Without a law, the tests must be part of one condition or one chain, and must use two variables
   that were read from the same place. Two copies of a plain variable may be the sides of a square.
 */
static bool is_repeated_as_written(warning_candidate &c) {
  c.in_else_chain = ccperm_continue_one_chain(c.texts);
  if (!is_equal_as_written(c))
    return false;
  if (c.calls_with_laws >= 2)
    return true;
  for (const ccperm_definition &definition : c.definitions)
    if (definition.value.end - definition.value.first == 1)
      return false;
  return (c.in_else_chain ||
          ccperm_span_holds(ccperm_statement_around(c.texts[0].first), c.texts[1].first)) &&
         is_mistaken_copy(c, nullptr);
}

/* The cheap part of that test, which reads no text. */
static bool has_laws_or_copies(warning_candidate &c) {
  if (c.calls_with_laws >= 2)
    return true;
  for (gimple *statement : c.unshared)
    if (gimple_get_lhs(statement) && named_variable(gimple_get_lhs(statement)))
      return true;
  return false;
}

static void warn_of_repetition(warning_candidate &c, gimple *later) {
  const location_t location =
      location_of_span(c.texts[1], c.texts[1].first, gimple_location(later));
  const werror_policy werror = c.calls_with_laws >= 2 ? c.in.werror_by_law : IGNORES_WERROR;
  if (report({{WARN_DUPLICATE_CONDITION, location, werror}, {c.texts[0], c.texts[1]}}))
    note_reasons(c, location);
}

/* When optimising, the front end turns `x || y` into `x | y` if both operands are cheap. */
static void check_joined_tests(check_context &in, gimple *statement) {
  if (!is_gimple_assign(statement) ||
      (gimple_expr_code(statement) != BIT_IOR_EXPR && gimple_expr_code(statement) != BIT_AND_EXPR))
    return;
  tree operands[] = {gimple_assign_rhs1(statement), gimple_assign_rhs2(statement)};
  if (TREE_CODE(operands[0]) != SSA_NAME || TREE_CODE(operands[1]) != SSA_NAME ||
      !are_equal(in.n, term_of(in.n, operands[0]), term_of(in.n, operands[1])))
    return;
  warning_candidate c(in);
  const ccperm_token *tokens[2];
  for (unsigned side = 0; side < 2; side++)
    tokens[side] = token_of_operand(operands[side], statement);
  const unsigned first = tokens[0] > tokens[1];
  add_operand(c, FIRST_SIDE, operands[first], statement);
  add_operand(c, SECOND_SIDE, operands[!first], statement);
  add_equality(c, term_of(in.n, operands[0]), term_of(in.n, operands[1]));
  if (trace_sides(c) && has_laws_or_copies(c) &&
      ccperm_conditions_around(tokens[first], tokens[!first], c.texts) && is_repeated_as_written(c))
    warn_of_repetition(c, statement);
}

namespace {
struct test {
  gcond *condition;
  ccperm_term term; /* the comparison by == or <, of which this may be the negation */
  bool negated;
  unsigned previous; /* 1 + the index of the test of the same comparison before it */
};
} // namespace

static test test_of(numbering &n, gcond *condition) {
  const tree_code code = gimple_cond_code(condition);
  const bool negated = code == NE_EXPR || ((code == LE_EXPR || code == GE_EXPR) &&
                                           !HONOR_NANS(gimple_cond_lhs(condition)));
  if (!negated)
    return {condition, term_of_statement(n, condition), false, 0};
  const ccperm_term operands[] = {term_of(n, gimple_cond_lhs(condition)),
                                  term_of(n, gimple_cond_rhs(condition))};
  return {condition,
          operation(n, invert_tree_comparison(code, false), boolean_type_node, operands, 2), true,
          0};
}

static bool is_control_dependent(gcond *later, gcond *earlier) {
  edge e;
  edge_iterator at;
  FOR_EACH_EDGE (e, at, gimple_bb(earlier)->succs)
    if (single_pred_p(e->dest) && dominated_by_p(CDI_DOMINATORS, gimple_bb(later), e->dest))
      return true;
  return false;
}

static bool uses_law(const warning_candidate &c) {
  for (unsigned i = 0; i < c.steps.length(); i++)
    if (applies_function_law(c.n, c.steps[i]))
      return true;
  return false;
}

/* As in `if (strchr(s, '/')) return; ... if (!*s || strchr(s, '/'))`, where the later condition
   spells out all that it requires. */
static bool is_defensive_operand(const warning_candidate &c) {
  return !c.in_else_chain && !uses_law(c) &&
         (ccperm_token_is(c.texts[1].first - 1, "|| && or and") ||
          ccperm_token_is(c.texts[1].end, "|| && or and"));
}

/* A condition that repeats several tests of an earlier statement is one mistake. WARNED is the
   start of the last such condition that got a warning. */
static bool check_pair_of_tests(check_context &in, const test &earlier, const test &later,
                                const ccperm_token *&warned) {
  if (!is_control_dependent(later.condition, earlier.condition))
    return false;
  warning_candidate c(in);
  add_statement(c, FIRST_SIDE, earlier.condition);
  add_statement(c, SECOND_SIDE, later.condition);
  if (!add_equality(c, earlier.term, later.term) || !trace_sides(c) || !has_laws_or_copies(c) ||
      !ccperm_conditions_around(token_within(earlier.condition), token_within(later.condition),
                                c.texts) ||
      !have_same_sense(c.texts, earlier.negated != later.negated) || !is_repeated_as_written(c))
    return false;
  if (!ccperm_span_holds(ccperm_statement_around(c.texts[0].first), c.texts[1].first)) {
    const ccperm_token *whole = ccperm_control_around(c.texts[1].first).first;
    if (is_defensive_operand(c) || (whole && whole == warned))
      return false;
    warned = whole;
  }
  warn_of_repetition(c, later.condition);
  return true;
}

/* At -O0, GCC keeps empty blocks for their line numbers. */
static bool is_forwarder_block(basic_block block) {
  return single_succ_p(block) && single_pred_p(block) && block->index >= NUM_FIXED_BLOCKS &&
         (!final_statement(block) || is_a<glabel *>(final_statement(block)));
}

static edge edge_into(edge e) {
  while (is_forwarder_block(e->src))
    e = single_pred_edge(e->src);
  return e;
}

static gcond *test_before(edge e) {
  return e->src->index >= NUM_FIXED_BLOCKS ? safe_dyn_cast<gcond *>(final_statement(e->src))
                                           : nullptr;
}

/* If BLOCK is reached only when `a && b && c` is false, collects those tests in order. */
static bool collect_failed_tests(numbering &n, basic_block block, vec<gcond *> &tests) {
  if (EDGE_COUNT(block->preds) < 2 || EDGE_COUNT(block->preds) > MAX_EARLIER_TESTS)
    return false;
  for (unsigned i = 0; i < EDGE_COUNT(block->preds); i++) {
    edge e = edge_into(EDGE_PRED(block, i));
    if (!test_before(e) || !(e->flags & EDGE_FALSE_VALUE) || !rpo_index(n, e->src))
      return false;
    unsigned place = 0;
    while (place < tests.length() && rpo_index(n, gimple_bb(tests[place])) < rpo_index(n, e->src))
      place++;
    tests.safe_insert(place, test_before(e));
  }
  return true;
}

/* The test that comes next when CONDITION is true, or null. */
static gcond *next_conjunct(gcond *condition) {
  edge if_true = nullptr, if_false = nullptr;
  extract_true_false_edges_from_block(gimple_bb(condition), &if_true, &if_false);
  while (is_forwarder_block(if_true->dest))
    if_true = single_succ_edge(if_true->dest);
  return single_pred_p(if_true->dest) ? safe_dyn_cast<gcond *>(final_statement(if_true->dest))
                                      : nullptr;
}

static ccperm_span text_of_conjunction(const vec<gcond *> &tests) {
  ccperm_span whole = {};
  for (unsigned i = 0; i < tests.length(); i++) {
    const ccperm_token *token = token_within(tests[i]);
    const ccperm_span around = token ? ccperm_control_around(token) : ccperm_span{};
    if (i && around.first != whole.first)
      return {};
    whole = around;
  }
  return whole;
}

/* In `if (a && b) ... else if (a && b)`, no single test decides a later one. */
static void check_conjunctions(check_context &in, gcond *first) {
  auto_vec<gcond *, 4> tests[2];
  if (!collect_failed_tests(in.n, gimple_bb(first), tests[0]))
    return;
  warning_candidate c(in);
  gcond *later = first;
  for (gcond *earlier : tests[0]) {
    if (!later ||
        !add_equality(c, term_of_statement(in.n, earlier), term_of_statement(in.n, later)))
      return;
    add_statement(c, FIRST_SIDE, earlier);
    add_statement(c, SECOND_SIDE, later);
    tests[1].safe_push(later);
    later = next_conjunct(later);
  }
  if (!trace_sides(c) || !has_laws_or_copies(c))
    return;
  for (unsigned side = 0; side < 2; side++)
    c.texts[side] = text_of_conjunction(tests[side]);
  if (ccperm_have_same_conjunct_count(c.texts) && is_repeated_as_written(c))
    warn_of_repetition(c, first);
}

void check_repeated_conditions(check_context &in) {
  auto_vec<test> tests;
  hash_map<id_hash, unsigned> latest_by_class;
  const ccperm_token *warned = nullptr;
  for (basic_block block : blocks_in_rpo(in.n)) {
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at))
      check_joined_tests(in, gsi_stmt(at));
    gcond *condition = safe_dyn_cast<gcond *>(final_statement(block));
    if (!condition || constant_of(in.n, term_of_statement(in.n, condition)))
      continue;
    check_conjunctions(in, condition);
    test later = test_of(in.n, condition);
    unsigned &latest = latest_by_class.get_or_insert(oldest_member(in.n, later.term));
    unsigned index = later.previous = latest;
    for (unsigned i = 0; index && i < MAX_EARLIER_TESTS; i++, index = tests[index - 1].previous)
      if (check_pair_of_tests(in, tests[index - 1], later, warned))
        break;
    tests.safe_push(later);
    latest = tests.length();
  }
}
