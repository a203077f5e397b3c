/* Walks the body of each function once, just after it is parsed or instantiated. */
#include "parse-checks.h"

#include "plugin/laws/exemption.h"
#include "plugin/support/call-locations.h"

/* CCPERM_PROVE(x == x) is no mistake. prove.h shows the tree that a claim expands to. */
static bool is_claim(tree conditional) {
  tree test =
      TREE_OPERAND(conditional, 0) ? strip_wrappers(TREE_OPERAND(conditional, 0)) : NULL_TREE;
  if (test && TREE_CODE(test) == TRUTH_ANDIF_EXPR)
    test = strip_wrappers(TREE_OPERAND(test, 1));
  if (!test || TREE_CODE(test) != NE_EXPR)
    return false;
  tree call = strip_wrappers(TREE_OPERAND(test, 0));
  tree callee = is_call_tree(call) ? callee_of_tree(call) : NULL_TREE;
  return callee && strcmp(identifier_of(callee), "__ccperm_claims") == 0;
}

static tree record_call(tree *node, int *go_inside, void *context) {
  body_walk &walk = *static_cast<body_walk *>(context);
  if (is_call_tree(*node)) {
    walk.calls.safe_push(EXPR_LOCATION(*node));
    record_argument_locations(*node);
  } else if (TREE_CODE(*node) == SAVE_EXPR || TREE_CODE(*node) == TARGET_EXPR) {
    *go_inside = !walk.shared.add(*node);
  } else if (TYPE_P(*node)) {
    *go_inside = false;
  }
  return NULL_TREE;
}

/* Whether the code in NODE is never evaluated. */
static bool is_unevaluated(tree node) {
  return TREE_CODE(node) == SIZEOF_EXPR || (is_conditional(node) && is_claim(node));
}

static tree visit(tree *node, int *go_inside, void *context) {
  body_walk &walk = *static_cast<body_walk *>(context);
  const bool is_skipped = is_unevaluated(*node);
  walk.location = EXPR_LOC_OR_LOC(*node, walk.location);
  if (is_skipped) {
    walk_tree(node, record_call, context, nullptr);
    *go_inside = false;
    return NULL_TREE;
  }
  switch (TREE_CODE(*node)) {
  case CALL_EXPR:
  case AGGR_INIT_EXPR:
    check_call(walk, *node);
    break;
  case BIND_EXPR:
    walk.scopes.safe_push(BIND_EXPR_VARS(*node));
    break;
  case STATEMENT_LIST:
    check_chains(walk, *node);
    break;
  case COND_EXPR:
  case IF_STMT:
    check_chains(walk, *node);
    check_arms(*node);
    break;
  case TRUTH_ANDIF_EXPR:
  case TRUTH_ORIF_EXPR:
  case TRUTH_AND_EXPR:
  case TRUTH_OR_EXPR:
    check_logical_operator(*node);
    break;
  default:
    if (BINARY_CLASS_P(*node) || COMPARISON_CLASS_P(*node))
      check_operator(walk, *node);
    if (COMPARISON_CLASS_P(*node))
      check_merged_comparison(walk, *node);
  }
  return record_call(node, go_inside, context);
}

void check_parsed_body(tree decl) {
  function *fun = DECL_STRUCT_FUNCTION(decl);
  if (!fun || !wants_warnings(fun) || seen_error() || is_exempt(fun))
    return;
  gcc_assert(decl == current_function_decl);
  body_walk walk;
  walk_tree(&DECL_SAVED_TREE(decl), visit, &walk, nullptr);
  if (options.warn[WARN_SAME_ARGUMENT] && !DECL_ARTIFICIAL(decl))
    check_folded_calls(walk);
}
