#include "parse-trees.h"

#include "plugin/support/budgets.h"

#include "ccperm-core/source/names.h"

static bool is_wrapper(tree node) {
  switch (TREE_CODE(node)) {
  CASE_CONVERT:
  case NON_LVALUE_EXPR:
  case VIEW_CONVERT_EXPR:
  case PAREN_EXPR:
  case CLEANUP_POINT_EXPR:
  case EXPR_STMT:
    return TREE_OPERAND(node, 0);
  default:
    return false;
  }
}

tree strip_wrappers(tree node) {
  while (is_wrapper(node))
    node = TREE_OPERAND(node, 0);
  return node;
}

static bool is_reference(tree node) {
  return TREE_TYPE(node) && TREE_CODE(TREE_TYPE(node)) == REFERENCE_TYPE;
}

tree strip_reference(tree node) {
  for (;;) {
    node = strip_wrappers(node);
    if (TREE_CODE(node) == ADDR_EXPR ||
        (INDIRECT_REF_P(node) && is_reference(TREE_OPERAND(node, 0))))
      node = TREE_OPERAND(node, 0);
    else if (TREE_CODE(node) == TARGET_EXPR && TARGET_EXPR_INITIAL(node))
      node = TARGET_EXPR_INITIAL(node);
    else
      return node;
  }
}

bool is_marker(tree node) {
  return TREE_CODE(node) == DEBUG_BEGIN_STMT || TREE_CODE(node) == PREDICT_EXPR;
}

namespace {
class tree_comparer {
public:
  bool same(tree a, tree b);

private:
  bool same_decls(tree a, tree b) const;
  bool same_operands(tree a, tree b);
  bool same_statements(tree a, tree b);
  bool same_elements(tree a, tree b);

  unsigned nodes = 0;
  unsigned scopes = 0; /* the BIND_EXPRs around the nodes that are being compared */
};
} // namespace

/* Each of the two trees has its own temporaries, and its own copies of the variables it declares.
 */
bool tree_comparer::same_decls(tree a, tree b) const {
  if (!VAR_P(a) && TREE_CODE(a) != LABEL_DECL)
    return false;
  return DECL_NAME(a) == DECL_NAME(b) && (!DECL_NAME(a) || scopes > 0);
}

bool tree_comparer::same_operands(tree a, tree b) {
  const int count = TREE_OPERAND_LENGTH(a);
  const bool is_scope = TREE_CODE(a) == BIND_EXPR;
  bool are_same = count == TREE_OPERAND_LENGTH(b);
  scopes += is_scope;
  /* The last operand differs most often: the field in a.b.c, or the constant in f(x) == 1. */
  for (int i = count; are_same && i-- > 0;)
    are_same = same(TREE_OPERAND(a, i), TREE_OPERAND(b, i));
  scopes -= is_scope;
  return are_same;
}

static void skip_markers(tree_stmt_iterator &at) {
  while (!tsi_end_p(at) && is_marker(tsi_stmt(at)))
    tsi_next(&at);
}

bool tree_comparer::same_statements(tree a, tree b) {
  for (tree_stmt_iterator x = tsi_start(a), y = tsi_start(b);; tsi_next(&x), tsi_next(&y)) {
    skip_markers(x);
    skip_markers(y);
    if (tsi_end_p(x) || tsi_end_p(y))
      return tsi_end_p(x) && tsi_end_p(y);
    if (!same(tsi_stmt(x), tsi_stmt(y)))
      return false;
  }
}

bool tree_comparer::same_elements(tree a, tree b) {
  if (CONSTRUCTOR_NELTS(a) != CONSTRUCTOR_NELTS(b))
    return false;
  for (unsigned i = 0; i < CONSTRUCTOR_NELTS(a); i++)
    if (!same(CONSTRUCTOR_ELT(a, i)->value, CONSTRUCTOR_ELT(b, i)->value))
      return false;
  return true;
}

bool tree_comparer::same(tree a, tree b) {
  if (!a || !b)
    return a == b;
  a = strip_wrappers(a);
  b = strip_wrappers(b);
  if (a == b)
    return true;
  if (TREE_CODE(a) != TREE_CODE(b) || ++nodes > MAX_COMPARED_NODES)
    return false;
  switch (TREE_CODE(a)) {
  case INTEGER_CST:
  case REAL_CST:
  case STRING_CST:
    return operand_equal_p(a, b, 0);
  case STATEMENT_LIST:
    return same_statements(a, b);
  case CONSTRUCTOR:
    return same_elements(a, b);
  default:
    return DECL_P(a) ? same_decls(a, b) : !EXPR_P(a) || same_operands(a, b);
  }
}

bool are_same_trees(tree a, tree b) {
  return tree_comparer().same(a, b);
}

static tree virtual_callee(tree reference) {
  tree method = TREE_TYPE(TREE_TYPE(reference));
  if (TREE_CODE(method) != METHOD_TYPE)
    return NULL_TREE;
  for (tree member = TYPE_FIELDS(TYPE_METHOD_BASETYPE(method)); member; member = DECL_CHAIN(member))
    if (TREE_CODE(member) == FUNCTION_DECL && DECL_VINDEX(member) &&
        TREE_CODE(DECL_VINDEX(member)) == INTEGER_CST &&
        tree_int_cst_equal(DECL_VINDEX(member), OBJ_TYPE_REF_TOKEN(reference)))
      return member;
  return NULL_TREE;
}

tree callee_of_tree(tree call) {
  tree target = TREE_OPERAND(call, 1) ? strip_wrappers(TREE_OPERAND(call, 1)) : NULL_TREE;
  if (target && TREE_CODE(target) == OBJ_TYPE_REF)
    return virtual_callee(target);
  tree callee = target && TREE_CODE(target) == ADDR_EXPR ? TREE_OPERAND(target, 0) : NULL_TREE;
  return callee && TREE_CODE(callee) == FUNCTION_DECL ? callee : NULL_TREE;
}

tree parent_of(tree node) {
  return find_tree(DECL_SAVED_TREE(current_function_decl), [node](tree parent) {
    const int count = EXPR_P(parent) ? TREE_OPERAND_LENGTH(parent) : 0;
    for (int i = 0; i < count && !is_wrapper(parent); i++)
      if (TREE_OPERAND(parent, i) && strip_wrappers(TREE_OPERAND(parent, i)) == node)
        return true;
    return false;
  });
}

static bool is_named_constant(tree decl) {
  return VAR_P(decl) && TREE_READONLY(decl) && !AGGREGATE_TYPE_P(TREE_TYPE(decl)) &&
         (is_global_var(decl) || (DECL_INITIAL(decl) && TREE_CONSTANT(DECL_INITIAL(decl))));
}

bool has_variable(tree node) {
  return find_tree(node, [](tree part) {
    if (VAR_P(part) || TREE_CODE(part) == PARM_DECL)
      return DECL_NAME(part) && !is_named_constant(part);
    return INDIRECT_REF_P(part) && !is_reference(TREE_OPERAND(part, 0));
  });
}

const char *identifier_of(tree node) {
  tree name = TYPE_P(node) ? TYPE_IDENTIFIER(node) : DECL_NAME(node);
  return name ? IDENTIFIER_POINTER(name) : "";
}

bool has_word(tree node, const char *words) {
  const char *name = identifier_of(node);
  return ccperm_name_has_word(name, strlen(name), words);
}

tree end_statement(tree block, bool is_last) {
  while (block) {
    const bool is_void = !TREE_TYPE(block) || VOID_TYPE_P(TREE_TYPE(block));
    block = strip_wrappers(block);
    if (TREE_CODE(block) == BIND_EXPR) {
      block = BIND_EXPR_BODY(block);
    } else if (TREE_CODE(block) == STATEMENT_LIST) {
      tree_stmt_iterator at = is_last ? tsi_last(block) : tsi_start(block);
      while (!tsi_end_p(at) && is_marker(tsi_stmt(at)))
        is_last ? tsi_prev(&at) : tsi_next(&at);
      block = tsi_end_p(at) ? NULL_TREE : tsi_stmt(at);
    } else {
      /* An empty statement is a conversion of zero to void. */
      return is_void && CONSTANT_CLASS_P(block) ? NULL_TREE : block;
    }
  }
  return NULL_TREE;
}
