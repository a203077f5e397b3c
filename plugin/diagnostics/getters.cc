#include "getters.h"

#include "argument-pairs.h"
#include "parse-trees.h"
#include "plugin/support/budgets.h"
#include "plugin/support/id-hash.h"

/* A member function with one of these words in its name may change state even if it is const. */
static const char stateful_words[] =
    "next read pop take fetch load try lock wait poll recv receive advance step consume skip now "
    "elapsed rand* sample roll draw uniform generate create clone new alloc* make run exec* call";

/* The variable that a store to TARGET changes, or null if the store goes through a pointer. */
static tree variable_stored_by(tree target) {
  tree base = get_base_address(strip_wrappers(target));
  if (base && (INDIRECT_REF_P(base) || TREE_CODE(base) == MEM_REF) &&
      TREE_CODE(strip_wrappers(TREE_OPERAND(base, 0))) == RESULT_DECL)
    base = strip_wrappers(TREE_OPERAND(base, 0));
  return base && DECL_P(base) ? base : NULL_TREE;
}

/* Scans ROOT, which is the body of FUNCTION, or an expression if FUNCTION is null. */
static bool has_own_effect(tree root, tree function, vec<tree> &callees) {
  hash_set<tree, true> declared;
  return find_tree(root, [&](tree node) -> bool {
    switch (TREE_CODE(node)) {
    case BIND_EXPR:
      for (tree decl = BIND_EXPR_VARS(node); decl; decl = DECL_CHAIN(decl))
        if (VAR_P(decl) && !is_global_var(decl))
          declared.add(decl);
      return false;
    case MODIFY_EXPR:
    case PREINCREMENT_EXPR:
    case PREDECREMENT_EXPR:
    case POSTINCREMENT_EXPR:
    case POSTDECREMENT_EXPR: {
      tree variable = variable_stored_by(TREE_OPERAND(node, 0));
      return !variable || (DECL_NAME(variable) && !declared.contains(variable) &&
                           !(function && auto_var_in_fn_p(variable, function)));
    }
    case CALL_EXPR:
    case AGGR_INIT_EXPR:
      if (tree callee = callee_of_tree(node)) {
        callees.safe_push(callee);
        return false;
      }
      /* An internal function has no address. The front end adds those for sanitizers and hints. */
      return TREE_OPERAND(node, 1);
    case ASM_EXPR:
    case VA_ARG_EXPR:
    case CO_AWAIT_EXPR:
    case CO_YIELD_EXPR:
      return true;
    default:
      return (REFERENCE_CLASS_P(node) || VAR_P(node) || TREE_CODE(node) == PARM_DECL) &&
             TREE_THIS_VOLATILE(node);
    }
  });
}

bool collect_callees(tree node, vec<tree> &callees) {
  return !has_own_effect(node, NULL_TREE, callees);
}

static bool is_method(tree decl) {
  return TREE_CODE(TREE_TYPE(decl)) == METHOD_TYPE;
}

static bool is_const_method(tree decl) {
  return is_method(decl) && TYPE_READONLY(TREE_TYPE(TREE_VALUE(TYPE_ARG_TYPES(TREE_TYPE(decl)))));
}

/* Whether DECL could change an argument, other than its object or a temporary. */
static bool has_writable_parameter(tree decl) {
  tree parameter = TYPE_ARG_TYPES(TREE_TYPE(decl));
  for (parameter = is_method(decl) ? TREE_CHAIN(parameter) : parameter; parameter;
       parameter = TREE_CHAIN(parameter)) {
    tree type = TREE_VALUE(parameter);
    if (POINTER_TYPE_P(type) && !TYPE_READONLY(TREE_TYPE(type)) &&
        !(TREE_CODE(type) == REFERENCE_TYPE && TYPE_REF_IS_RVALUE(type)))
      return true;
  }
  return false;
}

/* A member function that is not const only so that it can return a writable reference. */
static bool is_accessor(tree decl) {
  if (!is_method(decl))
    return false;
  for (const char *name : {"operator[]", "operator->"})
    if (strcmp(identifier_of(decl), name) == 0)
      return true;
  for (tree member = TYPE_FIELDS(DECL_CONTEXT(decl)); member; member = DECL_CHAIN(member))
    if (TREE_CODE(member) == FUNCTION_DECL && DECL_NAME(member) == DECL_NAME(decl) &&
        is_const_method(member))
      return true;
  return false;
}

static bool is_call_operator(tree decl) {
  return strcmp(identifier_of(decl), "operator()") == 0;
}

static bool is_declared_like_getter(tree decl) {
  if (has_writable_parameter(decl) || has_word(decl, stateful_words) || is_call_operator(decl) ||
      (is_method(decl) && has_word(DECL_CONTEXT(decl), "atomic")))
    return false;
  return is_const_method(decl) || is_accessor(decl) || is_comparison_function(decl);
}

/* A mathematical function is not pure, because it may set errno. */
static bool is_mathematical(tree decl) {
  return fndecl_built_in_p(decl, BUILT_IN_NORMAL) && FLOAT_TYPE_P(TREE_TYPE(TREE_TYPE(decl))) &&
         !has_writable_parameter(decl);
}

static getter_kind classify(tree decl, unsigned depth);

static getter_kind classify_body(tree decl, unsigned depth) {
  auto_vec<tree, 16> callees;
  if (depth > MAX_GETTER_DEPTH || has_own_effect(DECL_SAVED_TREE(decl), decl, callees))
    return NOT_A_GETTER;
  /* An override may have effects. */
  getter_kind kind = !DECL_VIRTUAL_P(decl)           ? KNOWN_GETTER
                     : is_declared_like_getter(decl) ? PRESUMED_GETTER
                                                     : NOT_A_GETTER;
  for (unsigned i = 0; i < callees.length() && kind != NOT_A_GETTER; i++) {
    const getter_kind inner = classify(callees[i], depth + 1);
    kind = MIN(kind, inner);
  }
  return kind;
}

static getter_kind classify_uncached(tree decl, unsigned depth) {
  const function_laws *laws = laws_of_function(decl);
  if ((flags_from_decl_or_type(decl) & (ECF_CONST | ECF_PURE | ECF_NORETURN)) ||
      (laws && laws->stated_purity) || is_mathematical(decl) || DECL_CXX_DESTRUCTOR_P(decl))
    return KNOWN_GETTER;
  /* The allocation in a temporary such as std::string("text") does not affect its value. Nor does
     a standard class that a getter binds to a member, as std::tie and std::lock_guard do. */
  if (DECL_CXX_CONSTRUCTOR_P(decl))
    return !has_writable_parameter(decl) || (depth > 0 && DECL_IN_SYSTEM_HEADER(decl))
               ? KNOWN_GETTER
               : NOT_A_GETTER;
  const getter_kind by_body = DECL_SAVED_TREE(decl) ? classify_body(decl, depth) : NOT_A_GETTER;
  /* The lookups of the standard containers are beyond the scan. */
  if (by_body != NOT_A_GETTER || (DECL_SAVED_TREE(decl) && !DECL_IN_SYSTEM_HEADER(decl)))
    return by_body;
  return is_declared_like_getter(decl) ? PRESUMED_GETTER : NOT_A_GETTER;
}

static getter_kind classify(tree decl, unsigned depth) {
  static auto *known = new hash_map<id_hash, getter_kind>;
  if (const getter_kind *kind = known->get(DECL_UID(decl)))
    return *kind;
  known->put(DECL_UID(decl), NOT_A_GETTER); /* for a recursive call */
  const getter_kind kind = classify_uncached(decl, depth);
  known->put(DECL_UID(decl), kind);
  return kind;
}

/* A function that reads nothing has real work to do in another configuration or another class. */
static bool is_stub(tree decl) {
  if (!DECL_SAVED_TREE(decl) || DECL_IN_SYSTEM_HEADER(decl) || DECL_CXX_CONSTRUCTOR_P(decl) ||
      DECL_CXX_DESTRUCTOR_P(decl))
    return false;
  return !has_variable(DECL_SAVED_TREE(decl)) && !find_tree(DECL_SAVED_TREE(decl), is_call_tree);
}

getter_kind getter_kind_of(tree callee) {
  /* A call of a function object with no arguments is meant to generate a new value. */
  if (is_stub(callee) || (is_call_operator(callee) && type_num_arguments(TREE_TYPE(callee)) == 1))
    return NOT_A_GETTER;
  return classify(callee, 0);
}
