#include "argument-pairs.h"

#include "parse-trees.h"
#include "plugin/support/source-names.h"

#include "ccperm-core/laws/orbits.h"

static void add_pair(vec<argument_pair> &pairs, const argument_pair &pair) {
  for (unsigned i = 0; i < pairs.length(); i++)
    if (pairs[i].positions[0] == pair.positions[0] && pairs[i].positions[1] == pair.positions[1])
      return;
  pairs.safe_push(pair);
}

void collect_pairs_by_law(const function_laws *laws, vec<argument_pair> &pairs) {
  for (unsigned i = 0; laws && i < laws->laws.length(); i++) {
    const ccperm_law &law = laws->laws[i];
    if (!ccperm_law_repeats_argument(law.kind))
      continue;
    ccperm_law_orbit orbit;
    ccperm_find_law_orbit(&law, laws->arity > 2 ? laws->group : nullptr, &orbit);
    for (unsigned j = 0; j < orbit.count; j++) {
      const unsigned a = orbit.pairs[j].left, b = orbit.pairs[j].right;
      add_pair(pairs, {{MIN(a, b), MAX(a, b)}, PAIR_BY_LAW, laws, law});
    }
  }
}

static bool is_in_namespace_std(tree decl) {
  for (tree scope = DECL_CONTEXT(decl); scope; scope = get_containing_scope(scope))
    if (TREE_CODE(scope) == NAMESPACE_DECL && strcmp(identifier_of(scope), "std") == 0)
      return true;
  return false;
}

static bool is_among(const char *name, std::initializer_list<const char *> names) {
  for (const char *known : names)
    if (strcmp(name, known) == 0)
      return true;
  return false;
}

static bool is_c_copy_function(tree decl) {
  return (fndecl_built_in_p(decl, BUILT_IN_NORMAL) || DECL_IN_SYSTEM_HEADER(decl)) &&
         is_among(name_of_function(decl).get(),
                  {"memcpy", "memmove", "mempcpy", "memccpy", "bcopy", "strcpy", "strncpy",
                   "stpcpy", "stpncpy", "strlcpy", "strcat", "strncat", "strlcat", "wmemcpy",
                   "wmemmove", "wcscpy", "wcsncpy", "wcscat", "wcsncat"});
}

static bool find_standard_pair(tree callee, argument_pair &pair) {
  const char *name = identifier_of(callee);
  const bool is_standard = is_in_namespace_std(callee);
  const bool is_algorithm = is_standard && TREE_CODE(TREE_TYPE(callee)) != METHOD_TYPE;
  if (is_c_copy_function(callee) || (is_standard && is_among(name, {"swap", "iter_swap"})))
    pair = {{0, 1}, PAIR_OF_COPY, nullptr, {}};
  else if (is_algorithm && is_among(name, {"copy", "copy_n", "swap_ranges"}))
    pair = {{0, 2}, PAIR_OF_COPY, nullptr, {}};
  else if (is_algorithm && is_among(name, {"equal", "mismatch", "lexicographical_compare"}))
    pair = {{0, 2}, PAIR_OF_COMPARISON, nullptr, {}};
  else
    return false;
  return true;
}

/* The object of a member function, a reference and a value all compare alike. */
static tree compared_type(tree parameter, bool is_object) {
  if (is_object || TREE_CODE(parameter) == REFERENCE_TYPE)
    parameter = TREE_TYPE(parameter);
  return TYPE_MAIN_VARIANT(parameter);
}

static bool are_comparable(tree a, tree b) {
  if (POINTER_TYPE_P(a) && POINTER_TYPE_P(b))
    return TYPE_MAIN_VARIANT(TREE_TYPE(a)) == TYPE_MAIN_VARIANT(TREE_TYPE(b));
  return a == b || (POINTER_TYPE_P(b) && a == TYPE_MAIN_VARIANT(TREE_TYPE(b)));
}

/* The position of the first of two adjacent parameters of one type, or -1. At most one other
   parameter, such as a context, may come before them. */
static int first_compared_position(tree decl) {
  tree parameter = TYPE_ARG_TYPES(TREE_TYPE(decl));
  bool is_object = TREE_CODE(TREE_TYPE(decl)) == METHOD_TYPE;
  for (int i = 0; i < 2 && parameter && TREE_CHAIN(parameter); i++, is_object = false) {
    tree first = compared_type(TREE_VALUE(parameter), is_object);
    parameter = TREE_CHAIN(parameter);
    if (are_comparable(first, compared_type(TREE_VALUE(parameter), false)))
      return i;
  }
  return -1;
}

static bool has_comparison_name(tree decl) {
  if (is_among(identifier_of(decl),
               {"operator==", "operator!=", "operator<", "operator>", "operator<=", "operator>="}))
    return true;
  /* Some functions build a comparison, or change what they compare. */
  return has_word(decl, "*cmp *compare comparator *equal *equals eq streq same less greater") &&
         !has_word(decl, "exchange xchg swap set store emit gen build make create icmp fcmp");
}

bool is_comparison_function(tree decl) {
  return INTEGRAL_TYPE_P(TREE_TYPE(TREE_TYPE(decl))) && has_comparison_name(decl);
}

void collect_pairs_by_name(tree callee, vec<argument_pair> &pairs) {
  argument_pair pair = {};
  if (find_standard_pair(callee, pair))
    return add_pair(pairs, pair);
  const int first = is_comparison_function(callee) ? first_compared_position(callee) : -1;
  if (first >= 0)
    add_pair(pairs, {{(unsigned)first, (unsigned)first + 1}, PAIR_OF_COMPARISON, nullptr, {}});
}
