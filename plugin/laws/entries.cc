#include "entries.h"

#include "attributes.h"
#include "types.h"

static tree enclosing_scope(tree scope) {
  if (TREE_CODE(scope) == BLOCK)
    return BLOCK_SUPERCONTEXT(scope);
  return TYPE_P(scope) ? TYPE_CONTEXT(scope) : DECL_CONTEXT(scope);
}

static bool is_identifier(tree name, const char *text, size_t length) {
  return name && IDENTIFIER_LENGTH(name) == length &&
         memcmp(IDENTIFIER_POINTER(name), text, length) == 0;
}

static tree name_of_scope(tree scope) {
  return TYPE_P(scope) ? TYPE_IDENTIFIER(scope) : DECL_NAME(scope);
}

static bool scope_has_name(tree scope, const char *text, size_t length) {
  if (!TYPE_P(scope) || !lang_GNU_C())
    return is_identifier(name_of_scope(scope), text, length);
  /* A C struct is often known only by a typedef. */
  for (tree type = TYPE_MAIN_VARIANT(scope); type; type = TYPE_NEXT_VARIANT(type))
    if (is_identifier(TYPE_IDENTIFIER(type), text, length))
      return true;
  return false;
}

static bool may_be_omitted(tree scope) {
  /* The DWARF attribute of an inline namespace. The header that defines it is not installed for
     plugins. */
  const int dw_at_export_symbols = 0x89;
  return TREE_CODE(scope) == NAMESPACE_DECL &&
         (!DECL_NAME(scope) || id_equal(DECL_NAME(scope), "::") ||
          lang_hooks.decls.decl_dwarf_attribute(scope, dw_at_export_symbols) == 1);
}

/* Whether SCOPE is named by the first LENGTH characters of QUALIFIERS, which are names that each
   end in "::". */
static bool scope_is(tree scope, const char *qualifiers, size_t length) {
  if (!scope || TREE_CODE(scope) == TRANSLATION_UNIT_DECL)
    return length == 0;
  if (TREE_CODE(scope) == BLOCK)
    return scope_is(enclosing_scope(scope), qualifiers, length);
  if (may_be_omitted(scope) && scope_is(enclosing_scope(scope), qualifiers, length))
    return true;
  if (length == 0)
    return false;
  const size_t end = length - strlen("::");
  size_t start = end;
  while (start > 0 && qualifiers[start - 1] != ':')
    start--;
  return scope_has_name(scope, qualifiers + start, end - start) &&
         scope_is(enclosing_scope(scope), qualifiers, start);
}

/* The scope that DECL is a member of. An `extern` declaration in a block declares a member of the
   enclosing namespace. */
static tree scope_of_member(tree decl) {
  if (TREE_CODE(decl) == FUNCTION_DECL && fndecl_built_in_p(decl, BUILT_IN_NORMAL))
    return NULL_TREE;
  tree scope = DECL_CONTEXT(decl);
  if (scope && TREE_CODE(scope) == FUNCTION_DECL && TREE_PUBLIC(decl))
    while (scope && TREE_CODE(scope) != NAMESPACE_DECL)
      scope = enclosing_scope(scope);
  return scope;
}

bool has_qualifiers_of(tree decl, const ccperm_law_entry &entry) {
  return scope_is(scope_of_member(decl), entry.name, entry.last_name - entry.name);
}

char *name_in_law_file(tree decl) {
  if (!DECL_NAME(decl))
    return nullptr;
  char *name = xstrdup(IDENTIFIER_POINTER(DECL_NAME(decl)));
  for (tree scope = scope_of_member(decl); scope && TREE_CODE(scope) != TRANSLATION_UNIT_DECL;
       scope = enclosing_scope(scope)) {
    if (may_be_omitted(scope))
      continue;
    if ((TREE_CODE(scope) == FUNCTION_DECL && TREE_CODE(decl) != PARM_DECL) ||
        TREE_CODE(scope) == BLOCK || !name_of_scope(scope)) {
      free(name);
      return nullptr;
    }
    name = reconcat(name, IDENTIFIER_POINTER(name_of_scope(scope)), "::", name, nullptr);
  }
  return name;
}

/* Whether TYPE, or a type that it is a typedef of, has the name in WANTED. */
static bool is_type_named(tree type, const ccperm_parameter_type &wanted) {
  /* Built-in functions are declared without this typedef, and C calls the other type _Bool. */
  if (strcmp(wanted.last_name, "size_t") == 0)
    return TYPE_MAIN_VARIANT(type) == TYPE_MAIN_VARIANT(size_type_node);
  if (strcmp(wanted.name, "bool") == 0)
    return TREE_CODE(type) == BOOLEAN_TYPE;
  const size_t qualifiers = wanted.last_name - wanted.name;
  for (; type; type = typedef_variant_p(type) ? DECL_ORIGINAL_TYPE(TYPE_NAME(type)) : NULL_TREE) {
    tree name = TYPE_IDENTIFIER(type);
    if (name && id_equal(name, wanted.last_name) &&
        (!qualifiers || scope_is(enclosing_scope(typedef_variant_p(type) ? TYPE_NAME(type) : type),
                                 wanted.name, qualifiers)))
      return true;
  }
  return false;
}

static bool type_matches(tree type, const ccperm_parameter_type &wanted) {
  for (unsigned level = 0; level < wanted.is_reference + wanted.pointers; level++) {
    if (TREE_CODE(type) != (level == 0 && wanted.is_reference ? REFERENCE_TYPE : POINTER_TYPE))
      return false;
    type = TREE_TYPE(type);
  }
  return strcmp(wanted.name, "_") == 0 ? TREE_CODE(type) != REFERENCE_TYPE
                                       : is_type_named(type, wanted);
}

bool has_signature_of(tree decl, const ccperm_law_entry &entry) {
  if (entry.parameter_count == 0)
    return true;
  tree list = TYPE_ARG_TYPES(function_type_of(decl));
  if (TREE_CODE(function_type_of(decl)) == METHOD_TYPE)
    list = TREE_CHAIN(list);
  for (size_t i = 0; i < entry.parameter_count; i++, list = TREE_CHAIN(list))
    if (!list || VOID_TYPE_P(TREE_VALUE(list)) ||
        !type_matches(TREE_VALUE(list), entry.parameters[i]))
      return false;
  return !list || VOID_TYPE_P(TREE_VALUE(list));
}

bool is_declared_in(tree decl, const char *headers) {
  const char *path = DECL_SOURCE_FILE(decl);
  return ccperm_headers_match(headers, path ? path : "");
}

/* Without a suffix the value is not rounded yet, because the type that it needs is not known. */
static tree real_literal(const char *text) {
  REAL_VALUE_TYPE value;
  if (strcmp(text, "nan") == 0) {
    real_nan(&value, "", 1, TYPE_MODE(long_double_type_node));
  } else if (strstr(text, "inf")) {
    real_from_string(&value, "Inf");
    value = *text == '-' ? real_value_negate(&value) : value;
  } else {
    const char suffix = TOLOWER(text[strlen(text) - 1]);
    char *digits = xstrndup(text, strlen(text) - (ISALPHA(suffix) ? 1 : 0));
    real_from_string(&value, digits);
    free(digits);
    if (suffix == 'f' || suffix == 'd')
      value =
          real_value_truncate(TYPE_MODE(suffix == 'f' ? float_type_node : double_type_node), value);
  }
  return build_real(long_double_type_node, value);
}

static tree limit_type(long long type) {
  static_assert(itk_unsigned_long_long + 1 == int{CCPERM_LIMIT_OF_SIZE}, "the orders must agree");
  if (type < CCPERM_LIMIT_OF_SIZE)
    return integer_types[type];
  return type == CCPERM_LIMIT_OF_SIZE ? size_type_node : ptrdiff_type_node;
}

static tree literal_of(const ccperm_argument &argument) {
  switch (argument.kind) {
  case CCPERM_ARGUMENT_INTEGER:
    return build_int_cst(long_long_integer_type_node, argument.integer);
  case CCPERM_ARGUMENT_UNSIGNED:
    return build_int_cst(long_long_unsigned_type_node, argument.integer);
  case CCPERM_ARGUMENT_MINIMUM:
    return TYPE_MIN_VALUE(limit_type(argument.integer));
  case CCPERM_ARGUMENT_MAXIMUM:
    return TYPE_MAX_VALUE(limit_type(argument.integer));
  case CCPERM_ARGUMENT_STRING:
    return string_argument(argument.text, argument.length);
  default:
    return real_literal(argument.text);
  }
}

tree add_attribute_of_statement(const ccperm_statement &statement, tree list) {
  tree arguments = NULL_TREE;
  for (size_t i = statement.argument_count; i-- > 0;)
    arguments = tree_cons(NULL_TREE, literal_of(statement.arguments[i]), arguments);
  return add_law_attribute(statement.word, arguments, list);
}

tree attributes_of_entry(const ccperm_law_entry &entry) {
  tree list = NULL_TREE;
  for (size_t i = 0; i < entry.statement_count; i++)
    list = add_attribute_of_statement(entry.statements[i], list);
  return list;
}
