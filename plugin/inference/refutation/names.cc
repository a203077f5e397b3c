/* Recognises the library's classes and C++'s operators, by language hooks alone. */
#include "library.h"

namespace refutation {

bool is_one_of(const char *name, const char *list) {
  size_t length = strlen(name);
  for (const char *at = length ? strstr(list, name) : nullptr; at; at = strstr(at + length, name))
    if ((at == list || at[-1] == ' ') && (at[length] == ' ' || !at[length]))
      return true;
  return false;
}

bool has_word(tree name, const char *list) {
  char word[8];
  size_t length = 0;
  for (const char *c = name_or_empty(name);; c++) {
    if (length && (!ISALPHA(*c) || (ISUPPER(*c) && ISLOWER(c[-1])))) {
      word[MIN(length, sizeof word - 1)] = 0;
      if (is_one_of(word, list))
        return true;
      length = 0;
    }
    if (!*c)
      return false;
    if (ISALPHA(*c) && length < sizeof word)
      word[length++] = TOLOWER(*c);
  }
}

const char *standard_name(tree node) {
  tree decl = TYPE_P(node) ? TYPE_NAME(TYPE_MAIN_VARIANT(node)) : node;
  if (!decl || !DECL_P(decl))
    return "";
  tree outermost = NULL_TREE;
  for (tree scope = DECL_CONTEXT(decl); scope && TREE_CODE(scope) == NAMESPACE_DECL;
       scope = DECL_CONTEXT(scope))
    outermost = scope;
  return outermost && DECL_NAME(outermost) && id_equal(DECL_NAME(outermost), "std")
             ? name_or_empty(DECL_NAME(decl))
             : "";
}

tree template_argument(tree type, int index) {
  tree arguments = lang_hooks.get_innermost_generic_args(TYPE_MAIN_VARIANT(type));
  tree argument =
      arguments && TREE_CODE(arguments) == TREE_VEC && index < TREE_VEC_LENGTH(arguments)
          ? TREE_VEC_ELT(arguments, index)
          : NULL_TREE;
  return argument && TYPE_P(argument) ? argument : NULL_TREE;
}

library_class library_class_of(tree type) {
  const char *name = TREE_CODE(type) == RECORD_TYPE ? standard_name(type) : "";
  if (!*name || *name == '_')
    return ORDINARY_CLASS;
  if (strcmp(name, "basic_string") == 0) {
    tree traits = template_argument(type, 1);
    return template_argument(type, 0) == char_type_node && traits && *standard_name(traits)
               ? STRING_CLASS
               : OPAQUE_CLASS;
  }
  if (strcmp(name, "vector") == 0)
    return template_argument(type, 0) == boolean_type_node ? OPAQUE_CLASS : VECTOR_CLASS;
  return is_one_of(name, "map multimap set multiset unordered_map unordered_multimap unordered_set "
                         "unordered_multiset list forward_list deque valarray function variant any "
                         "path locale type_info type_index error_code")
             ? OPAQUE_CLASS
             : ORDINARY_CLASS;
}

tree_code comparison_code(tree decl) {
  static const struct {
    const char *symbol;
    tree_code code;
  } operators[] = {{"==", EQ_EXPR}, {"!=", NE_EXPR}, {"<", LT_EXPR},     {">", GT_EXPR},
                   {"<=", LE_EXPR}, {">=", GE_EXPR}, {"<=>", MINUS_EXPR}};
  const char *name = name_or_empty(DECL_NAME(decl));
  if (name[0] == 'o' && strncmp(name, "operator", strlen("operator")) == 0)
    for (const auto &row : operators)
      if (strcmp(name + strlen("operator"), row.symbol) == 0)
        return row.code;
  return ERROR_MARK;
}

bool is_lambda_class(tree type) {
  tree name = TYPE_IDENTIFIER(TYPE_MAIN_VARIANT(type));
  /* The second flag is the C++ front end's IDENTIFIER_LAMBDA_P. */
  return name && IDENTIFIER_ANON_P(name) && TREE_PROTECTED(name);
}

bool is_comparison_category(tree type) {
  return is_one_of(standard_name(type), "strong_ordering weak_ordering partial_ordering");
}

tree operand_type(tree function_type, unsigned position) {
  tree parameter = chain_index(position, TYPE_ARG_TYPES(function_type));
  tree type = parameter ? TREE_VALUE(parameter) : void_type_node;
  bool is_this = position == 0 && TREE_CODE(function_type) == METHOD_TYPE;
  return TYPE_MAIN_VARIANT(is_this || TREE_CODE(type) == REFERENCE_TYPE ? TREE_TYPE(type) : type);
}

} // namespace refutation
