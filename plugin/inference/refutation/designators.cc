/* From positions and bits back to the names and the values of the source. */
#include "input-printer.h"

#include "library.h"

namespace refutation {

/* Bases, anonymous members and the library's private ones have no name that the user would write.
 */
static void append_member(text_buffer &out, tree field) {
  const char *name = name_or_empty(DECL_NAME(field));
  if (strcmp(name, "_M_engaged") == 0)
    ccperm_append(&out.text, ".has_value()");
  else if (strcmp(name, "_M_len") == 0)
    ccperm_append(&out.text, ".size()");
  else if (*name && !(*name == '_' && *standard_name(DECL_CONTEXT(field))) &&
           strncmp(name, "_M_", strlen("_M_")) != 0) {
    /* A lambda's class has its captures under their names with two underscores before them. */
    bool is_capture = strncmp(name, "__", 2) == 0 && is_lambda_class(DECL_CONTEXT(field));
    ccperm_append(&out.text, ".%s", name + (is_capture ? 2 : 0));
  }
}

static bool is_scalar_for(tree type, HOST_WIDE_INT size, const ccperm_access &access) {
  return is_machine_scalar(type) && access.domain != CCPERM_DOMAIN_RANK && size == access.size &&
         MAX(machine_type(type).kind, CCPERM_SCALAR_SIGNED) ==
             MAX(access.type.kind, CCPERM_SCALAR_SIGNED);
}

static tree append_field(text_buffer &out, tree field, HOST_WIDE_INT position,
                         const ccperm_access &access) {
  if (TREE_CODE(field) != FIELD_DECL || TREE_CODE(DECL_FIELD_OFFSET(field)) != INTEGER_CST)
    return NULL_TREE;
  tree type = TREE_TYPE(field), size = DECL_SIZE(field);
  position -= int_bit_position(field);
  HOST_WIDE_INT bits = size && tree_fits_shwi_p(size) ? tree_to_shwi(size) : 0;
  bool is_flexible =
      TREE_CODE(type) == ARRAY_TYPE && size_or_zero(type) <= size_or_zero(TREE_TYPE(type));
  if (position < 0 || (position >= bits && !is_flexible))
    return NULL_TREE;
  text_buffer rest;
  tree found = !is_machine_scalar(type) ? append_designator(rest, type, position, access)
               : position == 0 && is_scalar_for(type, bits, access)
                   ? (DECL_BIT_FIELD_TYPE(field) ? DECL_BIT_FIELD_TYPE(field) : type)
                   : NULL_TREE;
  if (found) {
    append_member(out, field);
    ccperm_append(&out.text, "%s", rest.get());
  }
  return found;
}

tree append_designator(text_buffer &out, tree type, HOST_WIDE_INT position,
                       const ccperm_access &access) {
  library_class kind = library_class_of(type);
  if (access.domain == CCPERM_DOMAIN_RANK ? TYPE_MAIN_VARIANT(type) == access.source
                                          : kind == STRING_CLASS || kind == VECTOR_CLASS)
    return type;
  if (TREE_CODE(type) == ARRAY_TYPE) {
    HOST_WIDE_INT stride = size_or_zero(TREE_TYPE(type)) * BITS_PER_UNIT;
    text_buffer rest;
    tree found =
        stride ? append_designator(rest, TREE_TYPE(type), position % stride, access) : nullptr;
    if (found)
      ccperm_append(&out.text, "[%ld]%s", (long)(position / stride), rest.get());
    return found;
  }
  if (!RECORD_OR_UNION_TYPE_P(type))
    return position == 0 && is_scalar_for(type, size_or_zero(type) * BITS_PER_UNIT, access)
               ? type
               : NULL_TREE;
  for (tree field = TYPE_FIELDS(type); field; field = DECL_CHAIN(field))
    if (tree found = append_field(out, field, position, access))
      return found;
  return NULL_TREE;
}

/* With the fewest digits that read back as the same number. */
static void print_real(text_buffer &out, tree type, uint64_t bits) {
  double real = 0;
  memcpy(&real, &bits, sizeof real);
  char digits[32];
  for (int precision = 6; precision <= 17; precision++) {
    snprintf(digits, sizeof digits, "%.*g", precision, real);
    double back = strtod(digits, nullptr);
    if (TYPE_PRECISION(type) == 32 ? (float)back == (float)real : back == real)
      break;
  }
  ccperm_append(&out.text, "%s", __builtin_isnan(real) ? "NAN" : digits);
}

void print_scalar(text_buffer &out, tree type, uint64_t bits) {
  if (SCALAR_FLOAT_TYPE_P(type))
    return print_real(out, type, bits);
  tree constant = constant_from_bits(type, bits);
  bits = machine_bits(constant);
  if (TREE_CODE(type) == BOOLEAN_TYPE)
    return ccperm_append(&out.text, bits ? "true" : "false");
  if (TREE_CODE(type) == ENUMERAL_TYPE)
    for (tree entry = TYPE_VALUES(type); entry; entry = TREE_CHAIN(entry))
      if (enumerator_value(entry) == bits)
        return ccperm_append(&out.text, "%s", IDENTIFIER_POINTER(TREE_PURPOSE(entry)));
  if (TYPE_MAIN_VARIANT(type) == char_type_node && bits < 128 && ISALNUM(bits))
    ccperm_append(&out.text, "'%c'", (int)bits);
  else
    ccperm_append(&out.text, TYPE_UNSIGNED(type) ? "%" PRIu64 : "%" PRId64, bits);
}

} // namespace refutation
