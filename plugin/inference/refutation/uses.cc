/* A comparator is found where it is passed to a function that sorts, or in the type of a container
   whose members are called. */
#include "uses.h"

#include "library.h"
#include "plugin/laws/function-laws.h"
#include "plugin/support/budgets.h"

namespace refutation {

namespace {
class use_finder {
public:
  explicit use_finder(comparator_uses &found) : found(found) {}
  void scan_unit(const vec<tree> &functions);

private:
  void scan(tree node);
  void scan_call(tree call);
  void scan_sort(tree call, tree callee, uint64_t parameters);
  void scan_container(tree call, tree callee);
  void follow_value(tree value, const purpose &why, unsigned depth);
  void follow_assignments(tree variable, const purpose &why, unsigned depth);
  void follow_class(tree type, const purpose &why);
  void follow_elements(tree type, const purpose &why, unsigned depth);

  comparator_uses &found;
  tree current = NULL_TREE;
  hash_set<tree> saved_nodes;
  /* Functions that pass these parameters on to a sort. */
  hash_map<tree, uint64_t> wrappers;
  bool has_new_wrapper = false;
};
} // namespace

static void record(hash_map<tree, purpose> &map, tree key, const purpose &why) {
  purpose *known = map.get(key);
  if (!known || why.location < known->location)
    map.put(key, why);
}

/* TYPE is that of an element, or of an iterator that is a class. */
void use_finder::follow_elements(tree type, const purpose &why, unsigned depth) {
  if (!type || !RECORD_OR_UNION_TYPE_P(type) || depth > MAX_COMPARATOR_INDIRECTIONS)
    return;
  const char *name = name_or_empty(TYPE_IDENTIFIER(TYPE_MAIN_VARIANT(type)));
  tree first = template_argument(type, 0);
  if (is_one_of(name, "__normal_iterator reverse_iterator move_iterator") && first)
    follow_elements(POINTER_TYPE_P(first) ? TREE_TYPE(first) : first, why, depth + 1);
  else if (is_one_of(standard_name(type), "_Deque_iterator _List_iterator vector array pair")) {
    follow_elements(first, why, depth + 1);
    if (strcmp(name, "pair") == 0)
      follow_elements(template_argument(type, 1), why, depth + 1);
  } else
    record(found.element_classes, TYPE_MAIN_VARIANT(type), why);
}

void use_finder::follow_class(tree type, const purpose &why) {
  type = TYPE_MAIN_VARIANT(type);
  record(found.functor_classes, type, why);
  found.has_reflexive_functor |= is_one_of(standard_name(type), "less_equal greater_equal");
  if (is_one_of(standard_name(type), "less greater") && why.role == CCPERM_STRICT_ORDER)
    follow_elements(template_argument(type, 0), why, 0);
  else if (tree binfo = TYPE_BINFO(type))
    for (unsigned i = 0; i < BINFO_N_BASE_BINFOS(binfo); i++)
      follow_class(BINFO_TYPE(BINFO_BASE_BINFO(binfo, i)), why);
}

void use_finder::follow_assignments(tree variable, const purpose &why, unsigned depth) {
  struct search {
    tree variable;
    auto_vec<tree> values;
  } assigned = {variable, {}};
  walk_tree_without_duplicates(
      &DECL_SAVED_TREE(current),
      [](tree *node, int *, void *data) {
        search *s = static_cast<search *>(data);
        if ((TREE_CODE(*node) == MODIFY_EXPR || TREE_CODE(*node) == INIT_EXPR) &&
            TREE_OPERAND(*node, 0) == s->variable)
          s->values.safe_push(TREE_OPERAND(*node, 1));
        return NULL_TREE;
      },
      &assigned);
  assigned.values.safe_push(DECL_INITIAL(variable));
  for (tree value : assigned.values)
    follow_value(value, why, depth + 1);
}

void use_finder::follow_value(tree value, const purpose &why, unsigned depth) {
  if (!value || value == error_mark_node || depth > MAX_COMPARATOR_INDIRECTIONS)
    return;
  while (CONVERT_EXPR_P(value) || TREE_CODE(value) == ADDR_EXPR ||
         TREE_CODE(value) == NON_LVALUE_EXPR || TREE_CODE(value) == SAVE_EXPR ||
         TREE_CODE(value) == ARRAY_REF)
    value = TREE_OPERAND(value, 0);
  tree type = TREE_TYPE(value);
  if (type && POINTER_TYPE_P(type) && RECORD_OR_UNION_TYPE_P(TREE_TYPE(type)))
    type = TREE_TYPE(type);
  if (type && RECORD_OR_UNION_TYPE_P(type) && strcmp(standard_name(type), "function") != 0) {
    follow_class(type, why);
  } else if (TREE_CODE(value) == FUNCTION_DECL) {
    /* A lambda that is converted to a pointer is a static member of its class. */
    if (DECL_NAME(value) && id_equal(DECL_NAME(value), "_FUN"))
      follow_class(DECL_CONTEXT(value), why);
    else
      record(found.functions, value, why);
  } else if (TREE_CODE(value) == COND_EXPR || TREE_CODE(value) == COMPOUND_EXPR) {
    for (int i = 1; i < TREE_OPERAND_LENGTH(value); i++)
      follow_value(TREE_OPERAND(value, i), why, depth + 1);
  } else if (TREE_CODE(value) == CONSTRUCTOR) {
    for (unsigned i = 0; i < CONSTRUCTOR_NELTS(value); i++)
      follow_value(CONSTRUCTOR_ELT(value, i)->value, why, depth + 1);
  } else if (TREE_CODE(value) == TARGET_EXPR) {
    follow_value(TARGET_EXPR_INITIAL(value), why, depth + 1);
  } else if (is_call(value) && callee_of(value) && TREE_OPERAND_LENGTH(value) > 3) {
    /* The conversion of a lambda to a pointer, or of anything to a std::function. */
    tree callee = callee_of(value);
    if (DECL_CXX_CONSTRUCTOR_P(callee) || !strncmp(name_or_empty(DECL_NAME(callee)), "__conv", 6))
      follow_value(TREE_OPERAND(value, TREE_OPERAND_LENGTH(value) - 1), why, depth + 1);
  } else if (VAR_P(value)) {
    follow_assignments(value, why, depth);
  } else if (TREE_CODE(value) == PARM_DECL && POINTER_TYPE_P(type)) {
    uint64_t bit = 1, &known = wrappers.get_or_insert(current);
    for (tree earlier = DECL_ARGUMENTS(current); earlier && earlier != value;
         earlier = DECL_CHAIN(earlier))
      bit <<= 1;
    has_new_wrapper |= bit & ~known;
    known |= bit;
  }
}

ccperm_role role_of_result(tree function_type) {
  return TREE_CODE(TREE_TYPE(function_type)) == BOOLEAN_TYPE ? CCPERM_STRICT_ORDER
                                                             : CCPERM_THREE_WAY;
}

void use_finder::scan_sort(tree call, tree callee, uint64_t parameters) {
  tree scope = DECL_CONTEXT(callee);
  bool is_standard = *standard_name(scope && TYPE_P(scope) ? scope : callee);
  for (int i = 3; i < TREE_OPERAND_LENGTH(call) && parameters; i++, parameters >>= 1) {
    if (!(parameters & 1))
      continue;
    tree type = operand_type(TREE_TYPE(callee), i - 3);
    bool is_pointer = POINTER_TYPE_P(type) && FUNC_OR_METHOD_TYPE_P(TREE_TYPE(type));
    /* The C++ library takes any result as a truth value. */
    ccperm_role role =
        is_pointer && !is_standard ? role_of_result(TREE_TYPE(type)) : CCPERM_STRICT_ORDER;
    follow_value(TREE_OPERAND(call, i),
                 {role, EXPR_LOCATION(call), callee, !is_pointer && !is_standard}, 0);
  }
}

void use_finder::scan_container(tree call, tree callee) {
  static const struct {
    const char *names;
    int argument;
    ccperm_role role;
  } containers[] = {{"set multiset", 1, CCPERM_STRICT_ORDER},
                    {"map multimap priority_queue", 2, CCPERM_STRICT_ORDER},
                    {"unordered_set unordered_multiset", 2, CCPERM_EQUALITY},
                    {"unordered_map unordered_multimap", 3, CCPERM_EQUALITY}};
  tree type = DECL_CONTEXT(callee);
  const char *name = standard_name(type);
  if (strcmp(name, "list") == 0 && id_equal(DECL_NAME(callee), "sort") &&
      TREE_OPERAND_LENGTH(call) == 4)
    follow_elements(template_argument(type, 0), {CCPERM_STRICT_ORDER, EXPR_LOCATION(call), callee},
                    0);
  for (const auto &row : containers) {
    tree comparator = is_one_of(name, row.names) ? template_argument(type, row.argument) : nullptr;
    if (!comparator || DECL_CXX_DESTRUCTOR_P(callee))
      continue;
    const purpose why = {row.role, EXPR_LOC_OR_LOC(call, DECL_SOURCE_LOCATION(current)), type};
    if (RECORD_OR_UNION_TYPE_P(comparator))
      follow_class(comparator, why);
    for (int i = 4; i < TREE_OPERAND_LENGTH(call) && DECL_CXX_CONSTRUCTOR_P(callee); i++)
      if (operand_type(TREE_TYPE(callee), i - 3) == TYPE_MAIN_VARIANT(comparator))
        follow_value(TREE_OPERAND(call, i), why, 0);
  }
}

void use_finder::scan_call(tree call) {
  tree callee = callee_of(call);
  if (!callee || !DECL_NAME(callee))
    return;
  uint64_t *passed_on = wrappers.get(callee);
  uint64_t parameters = comparator_parameters(callee) | (passed_on ? *passed_on : 0);
  /* The packs go by prototypes, and old C may call qsort without one. */
  if (!prototype_p(TREE_TYPE(callee)) && id_equal(DECL_NAME(callee), "qsort"))
    parameters |= 1 << 3;
  if (parameters)
    scan_sort(call, callee, parameters);
  else if (TREE_CODE(TREE_TYPE(callee)) == METHOD_TYPE) {
    if (*standard_name(DECL_CONTEXT(callee)))
      scan_container(call, callee);
  } else if (is_one_of(standard_name(callee),
                       "sort stable_sort partial_sort nth_element make_heap push_heap pop_heap "
                       "sort_heap merge inplace_merge")) {
    tree iterator = operand_type(TREE_TYPE(callee), 0);
    follow_elements(POINTER_TYPE_P(iterator) ? TREE_TYPE(iterator) : iterator,
                    {CCPERM_STRICT_ORDER, EXPR_LOCATION(call), callee}, 0);
  }
}

/* This sees every function that the user wrote. walk_tree would cost several times as much, as it
   asks the front end about each node and visits types. */
void use_finder::scan(tree node) {
  while (node && TREE_CODE(node) == DECL_EXPR && VAR_P(DECL_EXPR_DECL(node)))
    node = DECL_INITIAL(DECL_EXPR_DECL(node));
  if (!node)
    return;
  if (TREE_CODE(node) == STATEMENT_LIST) {
    for (tree_stmt_iterator i = tsi_start(node); !tsi_end_p(i); tsi_next(&i))
      scan(tsi_stmt(i));
    return;
  }
  if (!EXPR_P(node) || (TREE_CODE(node) == SAVE_EXPR && saved_nodes.add(node)))
    return;
  if (is_call(node))
    scan_call(node);
  /* The other operands of a TARGET_EXPR are its slot and its cleanup. */
  int end = TREE_CODE(node) == TARGET_EXPR ? 2 : TREE_OPERAND_LENGTH(node);
  for (int i = 0; i < end; i++)
    if (tree operand = TREE_OPERAND(node, i))
      if (EXPR_P(operand) || TREE_CODE(operand) == STATEMENT_LIST)
        scan(operand);
}

void use_finder::scan_unit(const vec<tree> &functions) {
  has_new_wrapper = true;
  for (unsigned round = 0; has_new_wrapper && round < MAX_SORT_WRAPPERS; round++) {
    has_new_wrapper = false;
    saved_nodes.empty();
    for (tree function : functions) {
      current = function;
      scan(DECL_SAVED_TREE(function));
    }
  }
}

void find_comparator_uses(const vec<tree> &functions, comparator_uses &found) {
  use_finder(found).scan_unit(functions);
}

} // namespace refutation
