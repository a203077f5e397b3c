/* An operator, a call or a macro that is given the same expression twice:

     a.size() == a.size()      CHECK_EQ(p->x, p->x)      tautology
     p->tilt - p->tilt                                   same-operand
     tag_cmp(&v[i], &v[i])     std::swap(v[i], v[i])     same-argument  */
#include "parse-checks.h"

#include "getters.h"
#include "idioms.h"
#include "plugin/support/budgets.h"

static bool is_worth_examining(body_walk &walk, tree operand, vec<tree> &callees) {
  return has_variable(operand) && collect_callees(operand, callees) &&
         ++walk.examined_operands <= MAX_EXAMINED_OPERANDS;
}

/* Whether OPERAND could be what the macro's argument TEXT expands to. */
static bool is_named_in(tree operand, ccperm_span text) {
  return find_tree(operand, [text](tree node) {
    return DECL_P(node) && ccperm_span_has_name(text, identifier_of(node));
  });
}

/* NODE is in the body of a macro, and uses OPERAND twice. */
static void check_macro(body_walk &walk, tree node, tree operand, tree type, bool is_ordering) {
  const location_t location = walk.location;
  auto_vec<tree, 8> callees;
  if (!may_compare_arguments(written_macro_name(location), is_ordering) ||
      !is_worth_examining(walk, operand, callees))
    return;
  finding found = {{WARN_TAUTOLOGY, location}};
  found.symbol = written_token(location);
  if (!find_compared_arguments(found.symbol, found.texts) || !is_named_in(operand, found.texts[0]))
    return;
  repeated_value repeated = repeated_value_of(node, operand, type, found.symbol);
  /* The macro may pass its argument through a function. */
  repeated.is_variable = found.texts[0].end - found.texts[0].first == 1;
  found.site.location =
      location_of_span({found.symbol, found.symbol[1].partner + 1}, found.symbol, location);
  if (!is_deliberate_macro_argument(repeated) && !is_test_of_macro(location))
    report_if_getters(found, callees, true);
}

/* The `-` whose right operand ends at LAST, or null. */
static const ccperm_token *minus_before(const ccperm_token *last) {
  ccperm_span sides[2];
  for (const ccperm_token *at = ccperm_start_of_item(last); at->parent && at != last->parent;
       at = ccperm_start_of_item(at - 1))
    if (ccperm_token_is(at, "- ;"))
      return ccperm_operands_of(at, sides) && sides[1].end == last + 1 ? at : nullptr;
  return nullptr;
}

/* The C front end gives the comparison in `!(a == b)` the location of the `!`. C++ locates an
   operator that returns a class at the last token of its operands. */
static const ccperm_token *operator_of(tree node, location_t location) {
  const ccperm_token *token = written_token(location);
  ccperm_span sides[2];
  if (token && ccperm_token_is(token, "!") && ccperm_token_is(token + 1, "("))
    return ccperm_comparison_around(token + 2, sides) ? sides[0].end : nullptr;
  const bool returns_class = is_call_tree(node) && !INTEGRAL_TYPE_P(TREE_TYPE(node));
  return token && returns_class && token->kind != CCPERM_TOKEN_OPERATOR ? minus_before(token)
                                                                        : token;
}

/* NODE is a built-in or an overloaded operator, and both of its operands are OPERAND. */
static void check_operands(body_walk &walk, tree node, tree operand, tree type) {
  auto_vec<tree, 8> callees;
  if (!is_worth_examining(walk, operand, callees))
    return;
  finding found = {{WARN_TAUTOLOGY, UNKNOWN_LOCATION}};
  found.symbol = operator_of(node, walk.location);
  if (!found.symbol || !ccperm_operands_of(found.symbol, found.texts) ||
      !ccperm_same_expression(found.texts[0], found.texts[1]))
    return;
  found.site.location =
      location_of_span({found.texts[0].first, found.texts[1].end}, found.symbol, walk.location);
  const repeated_value repeated = repeated_value_of(node, operand, type, found.symbol);
  const bool is_built_in = !is_call_tree(node);
  if (ccperm_token_is(found.symbol, CCPERM_COMPARISONS)) {
    const bool is_reflexive = !ccperm_token_is(found.symbol, "< > <=>");
    found.has_known_result = is_built_in && !(is_reflexive && FLOAT_TYPE_P(type));
    /* An operator that returns a class or a vector builds an expression or a mask. */
    if ((INTEGRAL_TYPE_P(TREE_TYPE(node)) || ccperm_token_is(found.symbol, "<=>")) &&
        !is_deliberate_comparison(repeated, is_reflexive))
      report_if_getters(found, callees, true);
  } else if (ccperm_token_is(found.symbol, is_built_in ? "- / % & | ^" : "-") &&
             !VECTOR_TYPE_P(type) && !is_deliberate_arithmetic(repeated)) {
    found.site.kind = WARN_SAME_OPERAND;
    report_if_getters(found, callees, is_within_comparison(node));
  }
}

void check_operator(body_walk &walk, tree node) {
  if (TREE_OPERAND_LENGTH(node) != 2 || TREE_CODE(node) == PLUS_EXPR ||
      TREE_CODE(node) == MULT_EXPR || !are_same_trees(TREE_OPERAND(node, 0), TREE_OPERAND(node, 1)))
    return;
  tree operand = TREE_OPERAND(node, 0), type = TREE_TYPE(operand);
  const tree_code code = TREE_CODE(node);
  if (!written_macro_name(walk.location))
    check_operands(walk, node, operand, type);
  else if (COMPARISON_CLASS_P(node) || code == MINUS_EXPR)
    check_macro(walk, node, operand, type, code == LT_EXPR || code == GT_EXPR);
}

/* The type of the value that CALL passes at POSITION. That of `this` is the class. */
static tree type_of_argument(tree call, tree callee, unsigned position) {
  tree type = TREE_TYPE(argument_of_tree(call, position));
  const bool is_object = position == 0 && TREE_CODE(TREE_TYPE(callee)) == METHOD_TYPE;
  return is_object && POINTER_TYPE_P(type) ? TREE_TYPE(type) : type;
}

static bool are_same_arguments(tree call, unsigned first, unsigned second) {
  return second < (unsigned)call_expr_nargs(call) &&
         are_same_trees(argument_of_tree(call, first), argument_of_tree(call, second));
}

/* A law shows the intent of a function. A name only suggests it, so more is left alone. */
static bool is_deliberate_call(tree call, tree callee, const argument_pair &pair) {
  if (is_test_code())
    return true;
  if (pair.reason != PAIR_OF_COMPARISON)
    return false;
  const unsigned position = pair.positions[0];
  const repeated_value repeated = repeated_value_of(call, argument_of_tree(call, position),
                                                    type_of_argument(call, callee, position),
                                                    written_token(EXPR_LOCATION(call)));
  if (repeated.is_variable && is_in_assertion(repeated.token))
    return true;
  /* Libraries of floating-point arithmetic test for a NaN with their own equality. */
  return is_deliberate_comparison(repeated, repeated.is_variable && has_word(callee, "eq *equal"));
}

static void check_pair(body_walk &walk, tree call, tree callee, const argument_pair &pair) {
  tree operand = argument_of_tree(call, pair.positions[0]);
  finding found = {{WARN_SAME_ARGUMENT, written_range(EXPR_LOCATION(call))}};
  found.callee = callee;
  found.pair = pair;
  auto_vec<tree, 8> callees;
  if (!is_worth_examining(walk, operand, callees) ||
      !find_argument_texts(EXPR_LOCATION(call), callee, pair.positions, found.texts))
    return;
  /* The object of a member call has no `*` where the argument has one. */
  ccperm_span second = found.texts[1];
  if (TREE_CODE(TREE_TYPE(callee)) == METHOD_TYPE && pair.positions[0] == 0 &&
      ccperm_token_is(second.first, "* &") &&
      !ccperm_same_token(second.first, found.texts[0].first))
    second.first++;
  if (!ccperm_same_expression(found.texts[0], second))
    return;
  /* GCC folds a call such as strcmp(s, s) before the checks on GIMPLE can see it. */
  if (pair.reason == PAIR_BY_LAW && fndecl_built_in_p(callee, BUILT_IN_NORMAL) &&
      !TREE_SIDE_EFFECTS(operand) &&
      operand_equal_p(operand, argument_of_tree(call, pair.positions[1]), 0)) {
    found.site.werror = FOLLOWS_WERROR;
    report(found);
  } else if (!is_deliberate_call(call, callee, pair)) {
    const bool selects = pair.reason == PAIR_BY_LAW && ccperm_law_returns_argument(pair.law.kind);
    report_if_getters(found, callees, !selects || is_within_comparison(call));
  }
}

/* The position of the first argument that a later one repeats, or -1. */
static int find_repeated_argument(tree call) {
  const unsigned count = MIN((unsigned)call_expr_nargs(call), MAX_COMPARED_ARGUMENTS);
  for (unsigned first = 0; first + 1 < count; first++) {
    tree argument = strip_reference(argument_of_tree(call, first));
    for (unsigned second = first + 1; second < count && !CONSTANT_CLASS_P(argument); second++)
      if (are_same_arguments(call, first, second))
        return first;
  }
  return -1;
}

static bool is_binary_operator(tree call, tree callee) {
  return call_expr_nargs(call) == 2 &&
         strncmp(identifier_of(callee), "operator", strlen("operator")) == 0;
}

void check_call(body_walk &walk, tree call) {
  const int position = find_repeated_argument(call);
  tree callee = position >= 0 ? callee_of_tree(call) : NULL_TREE;
  if (!callee)
    return;
  auto_vec<argument_pair, 4> pairs;
  collect_pairs_by_law(laws_of_function(callee), pairs);
  const bool is_operator = pairs.is_empty() && is_binary_operator(call, callee);
  if (!is_operator)
    collect_pairs_by_name(callee, pairs);
  for (const argument_pair &pair : pairs)
    if (are_same_arguments(call, pair.positions[0], pair.positions[1]))
      return check_pair(walk, call, callee, pair);
  tree operand = argument_of_tree(call, position), type = type_of_argument(call, callee, position);
  if (written_macro_name(walk.location))
    check_macro(walk, call, operand, type, false);
  else if (is_operator)
    check_operands(walk, call, operand, type);
}
