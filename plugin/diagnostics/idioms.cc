#include "idioms.h"

#include "argument-pairs.h"
#include "parse-trees.h"
#include "plugin/support/budgets.h"

#include "ccperm-core/source/names.h"
#include "ccperm-core/source/operands.h"

static const char test_words[] = "test* *test *tests";
static const char comparing_macro_words[] =
    "eq ne neq lt le gt ge *equal *equals streq strne strcaseeq strcasene *cmp cmpint cmpuint "
    "cmpstr "
    "cmpfloat cmphex compare same near close less greater min max least greatest order differ*";

static bool token_has_word(const ccperm_token *token, const char *words) {
  return ccperm_name_has_word(token->text, token->length, words);
}

/* Calls IS_WANTED on the current function and on the functions and classes around it. */
template <typename Predicate> static bool is_within(Predicate is_wanted) {
  for (tree scope = current_function_decl;
       scope && (TREE_CODE(scope) == FUNCTION_DECL || TYPE_P(scope));
       scope = get_containing_scope(scope))
    if (is_wanted(scope))
      return true;
  return false;
}

bool is_test_code() {
  const char *path = DECL_SOURCE_FILE(current_function_decl), *file = lbasename(path ? path : "");
  /* A predicate may well be called test_bit or hitTest. */
  return ccperm_name_has_word(file, strlen(file), test_words) || is_within([](tree scope) {
           return TREE_CODE(scope) == FUNCTION_DECL &&
                  (strcmp(identifier_of(scope), "main") == 0 ||
                   (has_word(scope, test_words) &&
                    TREE_CODE(TREE_TYPE(TREE_TYPE(scope))) != BOOLEAN_TYPE));
         });
}

bool is_test_of_macro(location_t location) {
  const char *header = file_of_written_macro(location);
  const char *path = DECL_SOURCE_FILE(current_function_decl);
  if (!header || !path)
    return false;
  const char *subject = lbasename(header), *file = lbasename(path);
  const size_t length = strcspn(subject, ".");
  return strncmp(file, subject, length) == 0 && !ISLOWER(file[length]) &&
         ccperm_name_has_word(file + length, strlen(file + length), test_words);
}

bool is_template_instance() {
  return is_within([](tree scope) { return !!lang_hooks.get_innermost_generic_args(scope); });
}

bool is_in_assertion(const ccperm_token *token) {
  for (; token; token = ccperm_invocation_around(token))
    if (token_has_word(token, "*assert *check expect verify require ensure*"))
      return true;
  return false;
}

bool may_compare_arguments(const char *name, bool is_ordering) {
  return name && (is_ordering || ccperm_name_has_word(name, strlen(name), comparing_macro_words));
}

bool find_compared_arguments(const ccperm_token *token, ccperm_span texts[2]) {
  if (!token || !ccperm_has_repeated_argument(token, texts))
    return false;
  /* MAX3(a, a, b) fills a spare place, and FIT(side, side) describes a square. */
  const bool is_binary = ccperm_argument_count(token + 1) == 2;
  if (token_has_word(token, comparing_macro_words))
    return is_binary || !token_has_word(token, "min max least greatest");
  return is_binary && texts[0].end - texts[0].first > 1;
}

/* Mathematical libraries reach the parts of a number through unions. */
static bool is_variable(tree value) {
  if (TREE_CODE(value) == REALPART_EXPR || TREE_CODE(value) == IMAGPART_EXPR ||
      (TREE_CODE(value) == COMPONENT_REF &&
       TREE_CODE(TREE_TYPE(TREE_OPERAND(value, 0))) == UNION_TYPE))
    value = strip_reference(TREE_OPERAND(value, 0));
  return DECL_P(value);
}

repeated_value repeated_value_of(tree node, tree operand, tree type, const ccperm_token *token) {
  tree value = strip_reference(operand);
  type = TREE_CODE(type) == REFERENCE_TYPE ? TREE_TYPE(type) : type;
  /* A reference to *p is bound as p. */
  const bool is_pointee = TREE_CODE(TREE_TYPE(value)) == POINTER_TYPE && !POINTER_TYPE_P(type);
  return {node, value, type, token, is_variable(value) && !is_pointee};
}

static bool may_hold_nan(tree type, unsigned depth = 0) {
  if (FLOAT_TYPE_P(type) || has_word(type, "*float float* half real decimal double"))
    return true;
  if (TREE_CODE(type) == ARRAY_TYPE)
    return may_hold_nan(TREE_TYPE(type), depth);
  if (RECORD_OR_UNION_TYPE_P(type) && depth < MAX_TYPE_DEPTH)
    for (tree field = TYPE_FIELDS(type); field; field = DECL_CHAIN(field))
      if (TREE_CODE(field) == FIELD_DECL && may_hold_nan(TREE_TYPE(field), depth + 1))
        return true;
  return false;
}

static bool is_template_argument_of(tree type, tree instance, unsigned depth) {
  tree arguments = lang_hooks.get_innermost_generic_args(instance);
  for (int i = 0; arguments && i < TREE_VEC_LENGTH(arguments); i++) {
    tree argument = TREE_VEC_ELT(arguments, i);
    if (!argument || !TYPE_P(argument))
      continue;
    while (POINTER_TYPE_P(argument))
      argument = TREE_TYPE(argument);
    if (TYPE_MAIN_VARIANT(argument) == TYPE_MAIN_VARIANT(type) ||
        (RECORD_OR_UNION_TYPE_P(argument) && depth < MAX_TYPE_DEPTH &&
         is_template_argument_of(type, argument, depth + 1)))
      return true;
  }
  return false;
}

/* Whether the value may have another type in another instance of the template. */
static bool is_generic(const repeated_value &repeated) {
  return is_template_instance() && (repeated.is_variable || is_within([&](tree scope) {
                                      return is_template_argument_of(repeated.type, scope, 0);
                                    }));
}

static bool may_be_nan(const repeated_value &repeated) {
  return may_hold_nan(repeated.type) || is_generic(repeated);
}

/* Whether A and B are the same member, element or getter, of any objects. */
static bool are_same_member(tree a, tree b) {
  a = strip_reference(a);
  b = strip_reference(b);
  if (TREE_CODE(a) != TREE_CODE(b))
    return false;
  switch (TREE_CODE(a)) {
  case COMPONENT_REF:
    return TREE_OPERAND(a, 1) == TREE_OPERAND(b, 1);
  case INDIRECT_REF:
    return are_same_member(TREE_OPERAND(a, 0), TREE_OPERAND(b, 0));
  case ARRAY_REF:
  case POINTER_PLUS_EXPR:
    return are_same_trees(TREE_OPERAND(a, 1), TREE_OPERAND(b, 1));
  case CALL_EXPR:
    /* The name, because a const object and a writable one select different overloads. */
    if (!callee_of_tree(a) || !callee_of_tree(b) ||
        DECL_NAME(callee_of_tree(a)) != DECL_NAME(callee_of_tree(b)))
      return false;
    return call_expr_nargs(a) != 2 || call_expr_nargs(b) != 2 ||
           are_same_trees(argument_of_tree(a, 1), argument_of_tree(b, 1));
  default:
    return false;
  }
}

static bool are_counterparts(tree a, tree b) {
  return are_same_member(a, b) && !are_same_trees(strip_reference(a), strip_reference(b));
}

static bool share_a_variable(tree a, tree b) {
  return find_tree(a, [b](tree variable) {
    return (VAR_P(variable) || TREE_CODE(variable) == PARM_DECL) &&
           find_tree(b, [variable](tree node) { return node == variable; });
  });
}

/* In `a.x == b.x && a.y == a.y`, the function compares a with another object and never reads b.y.
   Code that allows for a NaN reads the member of both. */
static bool lacks_counterpart(const repeated_value &repeated) {
  tree body = DECL_SAVED_TREE(current_function_decl);
  const auto compares_counterparts = [&](tree node) {
    return COMPARISON_CLASS_P(node) &&
           are_counterparts(TREE_OPERAND(node, 0), TREE_OPERAND(node, 1)) &&
           share_a_variable(repeated.value, node);
  };
  return are_same_member(repeated.value, repeated.value) &&
         (is_comparison_function(current_function_decl) ||
          find_tree(body, compares_counterparts)) &&
         !find_tree(body, [&](tree node) {
           return EXPR_P(node) && are_counterparts(node, repeated.value);
         });
}

static bool is_user_class(tree type) {
  return RECORD_OR_UNION_TYPE_P(type) && TYPE_STUB_DECL(TYPE_MAIN_VARIANT(type)) &&
         !DECL_IN_SYSTEM_HEADER(TYPE_STUB_DECL(TYPE_MAIN_VARIANT(type)));
}

/* A test may check that a hash or a cached pointer is the same each time. */
static bool may_test_determinism(tree value) {
  tree callee = is_call_tree(value) ? callee_of_tree(value) : NULL_TREE;
  return callee && strcmp(identifier_of(callee), "operator[]") != 0 &&
         (TREE_CODE(TREE_TYPE(callee)) != METHOD_TYPE || call_expr_nargs(value) > 1 ||
          TREE_CODE(TREE_TYPE(value)) == POINTER_TYPE ||
          has_word(callee, "hash* begin end cbegin cend"));
}

/* Whether the code checks that an operator is reflexive, or that a function is deterministic. */
static bool tests_the_operation(const repeated_value &repeated) {
  if (is_test_code() && (is_user_class(repeated.type) || may_test_determinism(repeated.value)))
    return true;
  return repeated.is_variable && is_in_assertion(repeated.token) &&
         (is_user_class(repeated.type) || is_generic(repeated));
}

static bool is_about_nans() {
  return is_within([](tree scope) { return has_word(scope, "*nan *nans *finite inf isinf"); });
}

bool is_deliberate_comparison(const repeated_value &repeated, bool is_reflexive) {
  return is_about_nans() || tests_the_operation(repeated) ||
         (is_reflexive && may_be_nan(repeated) && !lacks_counterpart(repeated));
}

bool is_deliberate_macro_argument(const repeated_value &repeated) {
  return is_about_nans() || tests_the_operation(repeated) ||
         (repeated.is_variable && may_be_nan(repeated) &&
          !token_has_word(repeated.token, "lt gt min max"));
}

bool is_within_comparison(tree node) {
  while (node && !COMPARISON_CLASS_P(node))
    node = TREE_TYPE(node) && !VOID_TYPE_P(TREE_TYPE(node)) ? parent_of(node) : NULL_TREE;
  return node;
}

static bool is_absolute_value(tree node) {
  tree callee = is_call_tree(node) ? callee_of_tree(node) : NULL_TREE;
  return TREE_CODE(node) == ABS_EXPR || (callee && has_word(callee, "*abs fabsf fabsl"));
}

static bool has_same_operands(tree node) {
  return BINARY_CLASS_P(node) && are_same_trees(TREE_OPERAND(node, 0), TREE_OPERAND(node, 1));
}

/* With floating point, x - x == 0 tests for a finite number, and x - x, x / x and (x - x) / (x - x)
   raise exceptions and make NaNs. Such code works on a variable that stands alone. */
bool is_deliberate_arithmetic(const repeated_value &repeated) {
  if (is_about_nans() || is_test_code() || tests_the_operation(repeated))
    return true;
  if (!may_be_nan(repeated))
    return false;
  tree user = parent_of(repeated.node);
  if (has_same_operands(repeated.value) ||
      (user &&
       (TREE_CODE(user) == EQ_EXPR || TREE_CODE(user) == NE_EXPR || has_same_operands(user)) &&
       TREE_CODE(user) != MULT_EXPR))
    return true;
  if (!repeated.is_variable || (user && is_absolute_value(user)))
    return false;
  /* A variable such as x1 is one of a family. */
  const char *name = DECL_P(repeated.value) ? identifier_of(repeated.value) : "";
  return !*name || !ISDIGIT(name[strlen(name) - 1]);
}
