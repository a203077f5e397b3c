/* duplicate-condition for a test that is written twice:

     a == 0 || b == 0 || a == 0
     if (n > 9) ... else if (n > 9) ...
     if (n > 9) return 1;  if (n > 9) return 2;

   A test that is repeated inside its own branch is usually defensive, and gets no warning here. */
#include "parse-checks.h"

#include "getters.h"
#include "plugin/support/budgets.h"

#include "ccperm-core/source/conditions.h"
#include "ccperm-core/source/statements.h"

namespace {
/* An operand of || or &&, or a whole condition. */
struct test {
  tree value;
  bool is_disjunct;
  tree statement; /* the conditional that it belongs to, if it is part of a chain */
};

/* The operands of one condition that repeat earlier tests. */
struct repetitions {
  unsigned count = 0;
  finding first = {{WARN_DUPLICATE_CONDITION, UNKNOWN_LOCATION}};
  auto_vec<tree, 8> callees; /* these must all be getters */
};
} // namespace

/* Adds the last operands of the chain of || or && at NODE to TESTS, in the order of evaluation. */
static void flatten(tree node, bool is_disjunction, tree statement, vec<test> &tests) {
  const unsigned start = tests.length();
  auto_vec<tree, 16> stack;
  stack.quick_push(node);
  while (!stack.is_empty() && tests.length() - start < MAX_EARLIER_OPERANDS) {
    tree top = stack.pop(), inner = strip_wrappers(top);
    if (!is_logical(inner, is_disjunction)) {
      tests.safe_push({top, is_disjunction, statement});
      continue;
    }
    stack.safe_push(TREE_OPERAND(inner, 0));
    stack.safe_push(TREE_OPERAND(inner, 1));
  }
  for (unsigned i = start, j = tests.length(); i + 1 < j; i++, j--)
    std::swap(tests[i], tests[j - 1]);
}

static bool are_same_tests(tree a, tree b) {
  a = strip_wrappers(a);
  b = strip_wrappers(b);
  return are_same_trees(a, b) ||
         (COMPARISON_CLASS_P(a) && swap_tree_comparison(TREE_CODE(a)) == TREE_CODE(b) &&
          are_same_trees(TREE_OPERAND(a, 0), TREE_OPERAND(b, 1)) &&
          are_same_trees(TREE_OPERAND(a, 1), TREE_OPERAND(b, 0)));
}

/* A conversion to bool may have no location, or that of the operator that asked for it. */
static location_t location_within(tree value) {
  tree inner = strip_wrappers(value);
  if (EXPR_HAS_LOCATION(inner) && !is_logical(inner, true) && !is_logical(inner, false) &&
      !is_call_tree(inner) && TREE_CODE(inner) != NE_EXPR)
    return EXPR_LOCATION(inner);
  location_t found = UNKNOWN_LOCATION;
  find_tree(value, [&found](tree node) {
    const ccperm_token *token =
        EXPR_HAS_LOCATION(node) ? written_token(EXPR_LOCATION(node)) : nullptr;
    if (token && !ccperm_token_is(token, "&& || and or if ? :") && !ccperm_opens_control(token))
      found = EXPR_LOCATION(node);
    return found != UNKNOWN_LOCATION;
  });
  return found;
}

/* Whether only an assignment in this function can change VALUE. */
static bool reads_only_registers(tree value) {
  return !find_tree(value, [](tree node) {
    if (VAR_P(node) || TREE_CODE(node) == PARM_DECL)
      return TREE_ADDRESSABLE(node) || is_global_var(node) || DECL_HAS_VALUE_EXPR_P(node);
    return is_call_tree(node) || INDIRECT_REF_P(node) || TREE_CODE(node) == MEM_REF;
  });
}

static const ccperm_token *if_token_of(tree statement) {
  return ccperm_if_around(written_token(EXPR_LOCATION(statement)));
}

/* Code that an empty macro or an #if hides between two tests may change what they read. */
static bool are_adjacent_in_text(const test &earlier, const test &later,
                                 const ccperm_span texts[2]) {
  if (ccperm_file_around(texts[0].first) != ccperm_file_around(texts[1].first) ||
      texts[0].end > texts[1].first)
    return false;
  if (ccperm_span_holds(ccperm_statement_around(texts[0].first), texts[1].first))
    return !ccperm_has_directive({texts[0].end, texts[1].first});
  const ccperm_token *first = earlier.statement ? if_token_of(earlier.statement) : nullptr;
  const ccperm_token *second = later.statement ? if_token_of(later.statement) : nullptr;
  return first && second && ccperm_is_later_in_chain(first, second);
}

/* Two different macros often share a test. This spares reading the file to learn that. */
static bool come_from_different_macros(tree a, tree b) {
  const char *first = written_macro_name(EXPR_LOCATION(strip_wrappers(a)));
  const char *second = written_macro_name(EXPR_LOCATION(strip_wrappers(b)));
  return first != second;
}

/* LATER is the same tree as TESTS[INDEX], and the rest of TESTS runs between the two. If LATER
   repeats it as written, adds that to OUT. */
static bool add_repetition(const vec<test> &tests, unsigned index, const test &later,
                           repetitions &out) {
  const test &earlier = tests[index];
  auto_vec<tree, 8> callees, irrelevant_callees;
  if (come_from_different_macros(earlier.value, later.value) || TREE_CONSTANT(later.value) ||
      !collect_callees(later.value, callees) || (callees.is_empty() && !has_variable(later.value)))
    return false;
  const location_t locations[] = {location_within(earlier.value), location_within(later.value)};
  /* The text of a macro may stand for several operands, and then those in between are part of it.
   */
  const bool is_private =
      reads_only_registers(later.value) && !from_macro_expansion_at(locations[1]);
  for (unsigned i = index + 1; i < tests.length(); i++)
    if (!collect_callees(tests[i].value, is_private ? irrelevant_callees : callees))
      return false;
  ccperm_span texts[2];
  for (unsigned side = 0; side < 2; side++) {
    const ccperm_token *token = written_token(locations[side]);
    if (!token)
      return false;
    texts[side] = ccperm_logical_operand_around(token, (side ? later : earlier).is_disjunct);
  }
  if (!ccperm_same_condition(texts[0], texts[1]) || !are_adjacent_in_text(earlier, later, texts))
    return false;
  if (out.count++ == 0)
    out.first = {
        {WARN_DUPLICATE_CONDITION, location_of_span(texts[1], texts[1].first, locations[1])},
        {texts[0], texts[1]}};
  out.callees.safe_splice(callees);
  return true;
}

/* Searches TESTS, below LIMIT, for LATER. */
static bool find_repetition(const vec<test> &tests, unsigned limit, const test &later,
                            repetitions &out) {
  for (unsigned i = limit; i-- > 0 && limit - i <= MAX_EARLIER_OPERANDS;)
    if (are_same_tests(tests[i].value, later.value) && add_repetition(tests, i, later, out))
      return true;
  return false;
}

/* After `if (a)`, the condition of `else if (a && b)` is always false. */
static void find_repeated_conjunct(vec<test> &earlier, unsigned limit, const test &operand,
                                   repetitions &out) {
  if (!is_logical(strip_wrappers(operand.value), false))
    return;
  auto_vec<test, 8> conjuncts;
  flatten(operand.value, false, operand.statement, conjuncts);
  const unsigned length = earlier.length();
  for (const test &conjunct : conjuncts) {
    if (find_repetition(earlier, limit, conjunct, out))
      break;
    earlier.safe_push(conjunct);
  }
  earlier.truncate(length);
}

/* Compares the two sides of NODE. The walk reaches the other operators of the chain by itself. */
void check_logical_operator(tree node) {
  const bool is_disjunction = is_logical(node, true);
  auto_vec<test, 16> tests, later;
  flatten(TREE_OPERAND(node, 0), is_disjunction, NULL_TREE, tests);
  flatten(TREE_OPERAND(node, 1), is_disjunction, NULL_TREE, later);
  const unsigned limit = tests.length();
  for (const test &operand : later) {
    repetitions found;
    if (find_repetition(tests, limit, operand, found))
      report_if_getters(found.first, found.callees, true);
    tests.safe_push(operand);
  }
}

/* Warns if the tests in FAILED show that the branch of CONDITIONAL is never taken, and adds its own
   tests to them. A branch that repeats only some of its alternatives word for word is seldom a
   mistake. But in `if (a) ... else if (b || (a && c))`, a special case was written that never gets
   its own treatment. */
static void check_branch(vec<test> &failed, tree conditional) {
  const unsigned limit = failed.length();
  auto_vec<test, 8> operands;
  flatten(TREE_OPERAND(conditional, 0), true, conditional, operands);
  repetitions alternatives, special_cases;
  for (const test &operand : operands) {
    if (limit > 0 && !find_repetition(failed, limit, operand, alternatives))
      find_repeated_conjunct(failed, limit, operand, special_cases);
    failed.safe_push(operand);
  }
  if (special_cases.count > 0)
    report_if_getters(special_cases.first, special_cases.callees, true);
  else if (alternatives.count == operands.length())
    report_if_getters(alternatives.first, alternatives.callees, true);
}

static bool always_leaves(tree block) {
  tree last = end_statement(block, true);
  if (!last)
    return false;
  const tree_code code = TREE_CODE(last);
  return code == RETURN_EXPR || code == GOTO_EXPR || code == BREAK_STMT || code == CONTINUE_STMT ||
         code == THROW_EXPR;
}

/* Checks CONDITIONAL and each `else if` after it. FAILED has the tests that are known to be false
   before it, and is left with those that are known to be false after it. */
static void check_chain(body_walk &walk, tree conditional, vec<test> &failed) {
  bool all_leave = true;
  for (; conditional && is_conditional(conditional) && TREE_OPERAND(conditional, 0);
       conditional = end_statement(TREE_OPERAND(conditional, 2), false)) {
    walk.chained.add(conditional);
    check_branch(failed, conditional);
    all_leave = all_leave && always_leaves(TREE_OPERAND(conditional, 1)) &&
                !end_statement(TREE_OPERAND(conditional, 2), true);
  }
  if (!all_leave)
    failed.truncate(0);
}

void check_chains(body_walk &walk, tree statements) {
  auto_vec<test, 16> failed;
  if (TREE_CODE(statements) != STATEMENT_LIST) {
    if (!walk.chained.contains(statements))
      check_chain(walk, statements, failed);
    return;
  }
  for (tree_stmt_iterator at = tsi_start(statements); !tsi_end_p(at); tsi_next(&at))
    if (is_conditional(tsi_stmt(at)))
      check_chain(walk, tsi_stmt(at), failed);
    else if (!is_marker(tsi_stmt(at)))
      failed.truncate(0);
}
