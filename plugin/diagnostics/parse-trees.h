/* Questions about the front end's trees, as PLUGIN_PRE_GENERICIZE sees them. C has folded each
   expression, so that `n - n` and `n == n` are gone. C++ has folded only initialisers. */
#ifndef CCPERM_PARSE_TREES_H
#define CCPERM_PARSE_TREES_H

#include "plugin/support/gcc-compat.h"

#include "tree-iterator.h"

/* NODE without conversions, location wrappers and other nodes that only enclose a value. */
tree strip_wrappers(tree node);
/* Also looks through the binding of a reference, to the object or the value that is bound. */
tree strip_reference(tree node);

/* Whether A and B have the same structure, names and constants. Unlike operand_equal_p, this
   accepts calls, temporaries, statements and the front end's own tree codes. It ignores
   conversions, so the caller must compare the text as well. */
bool are_same_trees(tree a, tree b);

/* CALL is a CALL_EXPR, or the AGGR_INIT_EXPR by which C++ constructs an object. */
inline bool is_call_tree(tree node) {
  return TREE_CODE(node) == CALL_EXPR || TREE_CODE(node) == AGGR_INIT_EXPR;
}
inline tree argument_of_tree(tree call, unsigned position) {
  return TREE_OPERAND(call, position + 3);
}
/* For a virtual call, this is the function in the static type. Null for any other indirect call. */
tree callee_of_tree(tree call);

/* Whether NODE is an `if` statement or a ?: expression. Both have three operands. */
inline bool is_conditional(tree node) {
  return TREE_CODE(node) == COND_EXPR || TREE_CODE(node) == IF_STMT;
}
/* Whether NODE is a || or a &&, as IS_DISJUNCTION says. */
inline bool is_logical(tree node, bool is_disjunction) {
  const tree_code code = TREE_CODE(node);
  return is_disjunction ? code == TRUTH_ORIF_EXPR || code == TRUTH_OR_EXPR
                        : code == TRUTH_ANDIF_EXPR || code == TRUTH_AND_EXPR;
}
/* The first or the last statement that BLOCK runs, or null if it is empty. */
tree end_statement(tree block, bool is_last);
/* Whether NODE is a statement that is only there for debug information or branch prediction. */
bool is_marker(tree node);

/* The first node in ROOT for which IS_WANTED returns true, or null. Operands of sizeof are skipped.
 */
template <typename Predicate> tree find_tree(tree root, Predicate is_wanted) {
  const walk_tree_fn visit = [](tree *node, int *go_inside, void *context) -> tree {
    *go_inside = !TYPE_P(*node) && TREE_CODE(*node) != SIZEOF_EXPR;
    return (*static_cast<Predicate *>(context))(*node) ? *node : NULL_TREE;
  };
  return walk_tree_without_duplicates(&root, visit, &is_wanted);
}

/* The innermost expression in the current function that has NODE as an operand, not counting
   wrappers; or null. */
tree parent_of(tree node);

/* Whether NODE reads a variable or memory, and is not only made of constants. */
bool has_variable(tree node);

/* Empty for a declaration or a type with no name. */
const char *identifier_of(tree node);
/* Whether the name of NODE has one of WORDS, in the sense of ccperm_name_has_word. */
bool has_word(tree node, const char *words);

#endif
