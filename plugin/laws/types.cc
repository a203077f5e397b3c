#include "types.h"

tree function_type_of(tree decl) {
  tree type = decl && DECL_P(decl) ? TREE_TYPE(decl) : NULL_TREE;
  if (type && (VAR_P(decl) || TREE_CODE(decl) == FIELD_DECL || TREE_CODE(decl) == PARM_DECL)) {
    type = strip_array_types(type);
    return POINTER_TYPE_P(type) && TREE_CODE(TREE_TYPE(type)) == FUNCTION_TYPE ? TREE_TYPE(type)
                                                                               : NULL_TREE;
  }
  return type && TREE_CODE(decl) == FUNCTION_DECL && FUNC_OR_METHOD_TYPE_P(type) ? type : NULL_TREE;
}

bool is_undeduced_type(tree type) {
  while (POINTER_TYPE_P(type) || TREE_CODE(type) == ARRAY_TYPE)
    type = TREE_TYPE(type);
  return TREE_CODE(type) > LAST_AND_UNUSED_TREE_CODE || type == error_mark_node;
}

static bool same_ignoring_qualifiers(tree a, tree b) {
  while (TREE_CODE(a) == TREE_CODE(b) && (POINTER_TYPE_P(a) || TREE_CODE(a) == ARRAY_TYPE)) {
    a = TREE_TYPE(a);
    b = TREE_TYPE(b);
  }
  return VOID_TYPE_P(a) || VOID_TYPE_P(b) || types_compatible_p(a, b);
}

bool law_types_agree(tree a, tree b) {
  if (!types_compatible_p(a, b))
    return false;
  /* GIMPLE treats all pointers alike, but a law between a FILE * and a char * is a mistake.
     Pointed-to types are simplified for streaming, but by then the laws have been checked. */
  bool as_written = !in_lto_p && symtab->state < IPA;
  return !as_written || !POINTER_TYPE_P(a) || same_ignoring_qualifiers(TREE_TYPE(a), TREE_TYPE(b));
}

static tree literal_of_vector(tree constructor) {
  for (unsigned i = 0; i < CONSTRUCTOR_NELTS(constructor); i++) {
    tree_code code = TREE_CODE(CONSTRUCTOR_ELT(constructor, i)->value);
    if (code != INTEGER_CST && code != REAL_CST)
      return NULL_TREE;
  }
  return build_vector_from_ctor(TREE_TYPE(constructor), CONSTRUCTOR_ELTS(constructor));
}

static tree literal_of_conversion(tree conversion) {
  tree type = TREE_TYPE(conversion);
  tree operand = literal_value(TREE_OPERAND(conversion, 0));
  if (!operand || !type || TREE_CODE(operand) == STRING_CST)
    return operand;
  tree converted = fold_unary(TREE_CODE(conversion), type, operand);
  return converted && CONSTANT_CLASS_P(converted) ? converted : NULL_TREE;
}

static tree literal_of_variable(tree variable) {
  tree initial = DECL_INITIAL(variable);
  bool is_fixed = TREE_READONLY(variable) && !TREE_THIS_VOLATILE(variable) && initial;
  /* A variable may be initialised with itself. */
  return is_fixed &&
                 ((TREE_CONSTANT(initial) && !DECL_P(initial)) || TREE_CODE(initial) == CONSTRUCTOR)
             ? literal_value(initial)
             : NULL_TREE;
}

tree literal_value(tree expression) {
  if (!expression)
    return NULL_TREE;
  expression = tree_strip_any_location_wrapper(expression);
  switch (TREE_CODE(expression)) {
  case INTEGER_CST:
  case REAL_CST:
  case COMPLEX_CST:
  case VECTOR_CST:
    return TREE_OVERFLOW(expression) ? NULL_TREE : expression;
  case STRING_CST:
    return expression;
  case ADDR_EXPR:
    return TREE_CODE(TREE_OPERAND(expression, 0)) == STRING_CST ? TREE_OPERAND(expression, 0)
                                                                : NULL_TREE;
  case CONST_DECL:
    return literal_value(DECL_INITIAL(expression));
  case VAR_DECL:
    return literal_of_variable(expression);
  case COMPOUND_LITERAL_EXPR:
    return literal_value(DECL_INITIAL(COMPOUND_LITERAL_EXPR_DECL(expression)));
  case TARGET_EXPR:
    return literal_value(TARGET_EXPR_INITIAL(expression));
  case CONSTRUCTOR:
    return TREE_TYPE(expression) && VECTOR_TYPE_P(TREE_TYPE(expression))
               ? literal_of_vector(expression)
               : NULL_TREE;
  case NOP_EXPR:
  case CONVERT_EXPR:
  case NON_LVALUE_EXPR:
    return literal_of_conversion(expression);
  default:
    return NULL_TREE;
  }
}

static tree integer_as_integer(const widest_int &value, tree type) {
  unsigned precision = TREE_CODE(type) == BOOLEAN_TYPE ? 1 : TYPE_PRECISION(type);
  /* -1 and ~0 are how people write an unsigned type's largest value. */
  signop sign = wi::neg_p(value) && precision > 1 ? SIGNED : TYPE_SIGN(type);
  return wi::ext(value, precision, sign) == value ? wide_int_to_tree(type, value) : NULL_TREE;
}

static tree as_integer(tree literal, tree type) {
  if (TREE_CODE(literal) == INTEGER_CST)
    return integer_as_integer(wi::to_widest(literal), type);
  HOST_WIDE_INT value = 0;
  if (TREE_CODE(literal) == REAL_CST && real_isinteger(TREE_REAL_CST_PTR(literal), &value))
    return integer_as_integer(value, type);
  return NULL_TREE;
}

static tree as_real(tree literal, tree type) {
  REAL_VALUE_TYPE exact;
  if (TREE_CODE(literal) == INTEGER_CST)
    exact = real_value_from_int_cst(NULL_TREE, literal);
  else if (TREE_CODE(literal) == REAL_CST)
    exact = TREE_REAL_CST(literal);
  else
    return NULL_TREE;
  /* Rounding is allowed, as it is in a call, but overflow and underflow are not: 1e300 is not a
     float. */
  REAL_VALUE_TYPE rounded = real_value_truncate(TYPE_MODE(type), exact);
  return rounded.cl == exact.cl ? build_real(type, rounded) : NULL_TREE;
}

static tree as_type(tree literal, tree type);

static tree as_complex(tree literal, tree type) {
  bool has_parts = TREE_CODE(literal) == COMPLEX_CST;
  tree real = as_type(has_parts ? TREE_REALPART(literal) : literal, TREE_TYPE(type));
  tree imaginary = as_type(has_parts ? TREE_IMAGPART(literal) : integer_zero_node, TREE_TYPE(type));
  return real && imaginary ? build_complex(type, real, imaginary) : NULL_TREE;
}

static tree as_vector(tree literal, tree type) {
  if (TREE_CODE(literal) == VECTOR_CST)
    return types_compatible_p(TREE_TYPE(literal), type) ? literal : NULL_TREE;
  tree element = as_type(literal, TREE_TYPE(type));
  return element ? build_vector_from_val(type, element) : NULL_TREE;
}

static tree as_pointer(tree literal, tree type) {
  bool is_address = TREE_CODE(literal) == INTEGER_CST &&
                    (integer_zerop(literal) || POINTER_TYPE_P(TREE_TYPE(literal)));
  return is_address ? wide_int_to_tree(type, wi::to_widest(literal)) : NULL_TREE;
}

static tree as_type(tree literal, tree type) {
  if (INTEGRAL_TYPE_P(type))
    return as_integer(literal, type);
  switch (TREE_CODE(type)) {
  case REAL_TYPE:
    return as_real(literal, type);
  case COMPLEX_TYPE:
    return as_complex(literal, type);
  case VECTOR_TYPE:
    return as_vector(literal, type);
  case POINTER_TYPE:
    return as_pointer(literal, type);
  default:
    return NULL_TREE;
  }
}

tree convert_law_constant(tree literal, tree type, ccperm_error *error) {
  if (tree constant = as_type(literal, TYPE_MAIN_VARIANT(type)))
    return constant;
  if (TREE_CODE(type) == REFERENCE_TYPE)
    ccperm_fail(error, "a reference is an address, so no constant has type '%s'; pass it by value",
                spell_type(type));
  else if (AGGREGATE_TYPE_P(type))
    ccperm_fail(error, "a law cannot name a constant of the aggregate type '%s'", spell_type(type));
  else if (TREE_CODE(literal) == STRING_CST)
    ccperm_fail(error, "its constant must be a number, not a string");
  else
    ccperm_fail(error, "%s is not a value of type '%s'", spell_constant(literal), spell_type(type));
  return NULL_TREE;
}

bool same_law_constant(tree a, tree b) {
  return types_compatible_p(TREE_TYPE(a), TREE_TYPE(b)) && operand_equal_p(a, b, OEP_BITWISE);
}

unsigned intern_law_constants(vec<tree> &table, const tree *constants, unsigned count) {
  for (unsigned first = 0; first + count <= table.length(); first++) {
    unsigned same = 0;
    while (same < count && same_law_constant(table[first + same], constants[same]))
      same++;
    if (same == count)
      return first;
  }
  for (unsigned i = 0; i < count; i++)
    table.safe_push(constants[i]);
  return table.length() - count;
}

tree type_of_law_constant(tree decl, const ccperm_law &law, unsigned number) {
  const ccperm_rewrite rewrite = ccperm_rewrite_of_law(&law);
  if (rewrite.result == CCPERM_CONSTANT_OPERAND + number)
    return TREE_TYPE(function_type_of(decl));
  return TREE_VALUE(chain_index(rewrite.tested, TYPE_ARG_TYPES(function_type_of(decl))));
}

/* Prints CONSTANT with the fewest digits that parse back to the same value. */
static const char *spell_real(tree constant) {
  const REAL_VALUE_TYPE *value = TREE_REAL_CST_PTR(constant);
  if (real_isnan(value))
    return "__builtin_nan(\"\")";
  if (real_isinf(value))
    return real_isneg(value) ? "-__builtin_inf()" : "__builtin_inf()";
  if (real_isnegzero(value))
    return "-0.0";
  HOST_WIDE_INT whole = 0;
  if (real_isinteger(value, &whole))
    return xasprintf(HOST_WIDE_INT_PRINT_DEC ".0", whole);
  const unsigned most_digits = 40;
  char text[2 * most_digits];
  for (unsigned digits = 2; digits <= most_digits; digits++) {
    real_to_decimal(text, value, sizeof text, digits, 1);
    REAL_VALUE_TYPE read_back;
    real_from_string3(&read_back, text, TYPE_MODE(TREE_TYPE(constant)));
    if (real_identical(&read_back, value))
      break;
  }
  return xstrdup(text);
}

static const char *spell_integer(tree constant) {
  char text[WIDE_INT_PRINT_BUFFER_SIZE];
  print_dec(wi::to_wide(constant), text, TYPE_SIGN(TREE_TYPE(constant)));
  /* C would parse the plain spelling as the negation of a number that is too large. */
  if (tree_fits_shwi_p(constant) && tree_to_shwi(constant) == HOST_WIDE_INT_MIN)
    return xstrdup("-9223372036854775807 - 1");
  const char *suffix = tree_fits_shwi_p(constant) ? "" : "u";
  bool needs_cast = POINTER_TYPE_P(TREE_TYPE(constant)) && !integer_zerop(constant);
  return concat(needs_cast ? "(void *)" : "", text, suffix, nullptr);
}

/* C has `true` only after <stdbool.h>, and a suggested law must compile. */
static bool has_boolean_literals() {
  tree name = lang_GNU_C() ? maybe_get_identifier("true") : NULL_TREE;
  return lang_GNU_CXX() || (name && cpp_user_macro_p(CPP_HASHNODE(GCC_IDENT_TO_HT_IDENT(name))));
}

const char *spell_constant(tree constant) {
  switch (TREE_CODE(constant)) {
  case INTEGER_CST:
    if (TREE_CODE(TREE_TYPE(constant)) == BOOLEAN_TYPE && has_boolean_literals())
      return integer_zerop(constant) ? "false" : "true";
    return spell_integer(constant);
  case REAL_CST:
    return spell_real(constant);
  case COMPLEX_CST:
    if (same_law_constant(TREE_IMAGPART(constant), build_zero_cst(TREE_TYPE(TREE_TYPE(constant)))))
      return spell_constant(TREE_REALPART(constant));
    return concat(spell_constant(TREE_REALPART(constant)), " + ",
                  spell_constant(TREE_IMAGPART(constant)), "i", nullptr);
  default:
    if (tree element = uniform_vector_p(constant))
      return spell_constant(element);
    return print_generic_expr_to_str(constant);
  }
}

const char *spell_type(tree type) {
  return print_generic_expr_to_str(type);
}
