#include "entries.h"

#include "attributes.h"

static tree enclosing_scope(tree scope) {
  return TYPE_P(scope) ? TYPE_CONTEXT(scope) : DECL_CONTEXT(scope);
}

static tree name_of_scope(tree scope) {
  return TYPE_P(scope) ? TYPE_IDENTIFIER(scope) : DECL_NAME(scope);
}

static bool may_be_omitted(tree scope) {
  /* DWARF's mark of an inline namespace. Its header is not installed for plugins. */
  const int dw_at_export_symbols = 0x89;
  return TREE_CODE(scope) == NAMESPACE_DECL &&
         (!DECL_NAME(scope) || id_equal(DECL_NAME(scope), "::") ||
          lang_hooks.decls.decl_dwarf_attribute(scope, dw_at_export_symbols) == 1);
}

/* The LENGTH characters of QUALIFIERS are names that each end in "::". */
static bool scope_is(tree scope, const char *qualifiers, size_t length) {
  if (!scope || TREE_CODE(scope) == TRANSLATION_UNIT_DECL)
    return length == 0;
  if (may_be_omitted(scope) && scope_is(enclosing_scope(scope), qualifiers, length))
    return true;
  tree name = name_of_scope(scope);
  if (!name || length < IDENTIFIER_LENGTH(name) + strlen("::"))
    return false;
  size_t start = length - strlen("::") - IDENTIFIER_LENGTH(name);
  return (start == 0 || qualifiers[start - 1] == ':') &&
         memcmp(qualifiers + start, IDENTIFIER_POINTER(name), IDENTIFIER_LENGTH(name)) == 0 &&
         scope_is(enclosing_scope(scope), qualifiers, start);
}

bool has_qualifiers_of(tree decl, const ccperm_law_entry &entry) {
  tree scope = DECL_CONTEXT(decl);
  bool is_local_extern = scope && TREE_CODE(scope) == FUNCTION_DECL && TREE_PUBLIC(decl);
  if (is_local_extern || fndecl_built_in_p(decl, BUILT_IN_NORMAL))
    scope = NULL_TREE;
  return scope_is(scope, entry.name, entry.last_name - entry.name);
}

bool is_declared_in(tree decl, const char *headers) {
  const char *path = DECL_SOURCE_FILE(decl);
  return ccperm_headers_match(headers, path ? path : "");
}

/* Left unrounded, as the type where it will stand is not known yet. */
static tree real_literal(const char *text) {
  REAL_VALUE_TYPE value;
  if (strcmp(text, "nan") == 0)
    real_nan(&value, "", 1, TYPE_MODE(long_double_type_node));
  else
    real_from_string(&value, strcmp(text, "inf") == 0 || strcmp(text, "-inf") == 0 ? "Inf" : text);
  if (strcmp(text, "-inf") == 0)
    value = real_value_negate(&value);
  return build_real(long_double_type_node, value);
}

static tree literal_of(const ccperm_argument &argument) {
  switch (argument.kind) {
  case CCPERM_ARGUMENT_INTEGER:
    return build_int_cst(long_long_integer_type_node, argument.integer);
  case CCPERM_ARGUMENT_UNSIGNED:
    return build_int_cst(long_long_unsigned_type_node, argument.integer);
  case CCPERM_ARGUMENT_STRING:
    return string_argument(argument.text, argument.length);
  default:
    return real_literal(argument.text);
  }
}

tree attributes_of_entry(const ccperm_law_entry &entry) {
  tree attributes = NULL_TREE;
  for (size_t i = 0; i < entry.statement_count; i++) {
    const ccperm_statement &statement = entry.statements[i];
    tree arguments = NULL_TREE;
    for (size_t j = statement.argument_count; j-- > 0;)
      arguments = tree_cons(NULL_TREE, literal_of(statement.arguments[j]), arguments);
    attributes = add_law_attribute(statement.word, arguments, attributes);
  }
  return attributes;
}
