#include "program.h"

#include "library.h"
#include "plugin/support/budgets.h"
#include "translator.h"

namespace refutation {

bool is_machine_scalar(tree type) {
  if (SCALAR_FLOAT_TYPE_P(type))
    return !DECIMAL_FLOAT_TYPE_P(type) && TYPE_PRECISION(type) >= 32;
  return POINTER_TYPE_P(type) || TREE_CODE(type) == NULLPTR_TYPE ||
         (INTEGRAL_TYPE_P(type) && TYPE_PRECISION(type) && TYPE_PRECISION(type) <= 64);
}

bool is_machine_aggregate(tree type) {
  return AGGREGATE_TYPE_P(type);
}

ccperm_scalar machine_type(tree type) {
  if (POINTER_TYPE_P(type) || TREE_CODE(type) == NULLPTR_TYPE)
    return {CCPERM_SCALAR_POINTER, (uint8_t)TYPE_PRECISION(ptr_type_node)};
  ccperm_scalar_kind kind = SCALAR_FLOAT_TYPE_P(type) ? CCPERM_SCALAR_REAL
                            : TYPE_UNSIGNED(type)     ? CCPERM_SCALAR_UNSIGNED
                                                      : CCPERM_SCALAR_SIGNED;
  return {(uint8_t)kind, (uint8_t)TYPE_PRECISION(type)};
}

HOST_WIDE_INT size_or_zero(tree type) {
  tree size = TYPE_SIZE_UNIT(type);
  return size && tree_fits_shwi_p(size) && tree_to_shwi(size) < INT_MAX / BITS_PER_UNIT
             ? tree_to_shwi(size)
             : 0;
}

uint64_t machine_bits(tree constant) {
  if (TREE_CODE(constant) == INTEGER_CST)
    return TYPE_UNSIGNED(TREE_TYPE(constant)) ? wi::to_wide(constant).to_uhwi()
                                              : wi::to_wide(constant).to_shwi();
  long words[2];
  real_to_target(words, TREE_REAL_CST_PTR(constant), &ieee_double_format);
  return (uint64_t)(uint32_t)words[1] << 32 | (uint32_t)words[0];
}

tree constant_from_bits(tree type, uint64_t bits) {
  if (!SCALAR_FLOAT_TYPE_P(type))
    return build_int_cst(type, (HOST_WIDE_INT)bits);
  const long words[2] = {(long)(uint32_t)bits, (long)(bits >> 32)};
  REAL_VALUE_TYPE real;
  real_from_target(&real, words, &ieee_double_format);
  return build_real(type, real);
}

bool find_scalar_parts(tree type, HOST_WIDE_INT start, HOST_WIDE_INT end, vec<scalar_part> &parts,
                       HOST_WIDE_INT position) {
  HOST_WIDE_INT size = size_or_zero(type) * BITS_PER_UNIT;
  if (position >= end || position + size <= start)
    return true;
  if (is_machine_scalar(type)) {
    parts.safe_push({type, NULL_TREE, position, size});
    return parts.length() <= MAX_WORD_PARTS;
  }
  if (TREE_CODE(type) == ARRAY_TYPE) {
    HOST_WIDE_INT stride = size_or_zero(TREE_TYPE(type)) * BITS_PER_UNIT;
    for (HOST_WIDE_INT at = position; stride && at < position + size && at < end; at += stride)
      if (!find_scalar_parts(TREE_TYPE(type), start, end, parts, at))
        return false;
    return true;
  }
  if (TREE_CODE(type) != RECORD_TYPE || library_class_of(type) != ORDINARY_CLASS)
    return false;
  for (tree field = TYPE_FIELDS(type); field; field = DECL_CHAIN(field)) {
    if (TREE_CODE(field) != FIELD_DECL || !DECL_SIZE(field) || integer_zerop(DECL_SIZE(field)))
      continue;
    HOST_WIDE_INT at = position + int_bit_position(field), bits = tree_to_shwi(DECL_SIZE(field));
    if (!is_machine_scalar(TREE_TYPE(field))) {
      if (!find_scalar_parts(TREE_TYPE(field), start, end, parts, at))
        return false;
    } else if (at < end && at + bits > start)
      parts.safe_push({TREE_TYPE(field), field, at, bits});
  }
  return true;
}

tree definition_of(tree decl) {
  cgraph_node *node = cgraph_node::get(decl);
  if (node && node->alias && node->analyzed)
    node = node->ultimate_alias_target();
  if (!node || !node->definition || node->lowered || !DECL_SAVED_TREE(node->decl))
    return NULL_TREE;
  bool is_replaceable = (DECL_WEAK(decl) && !DECL_COMDAT(decl)) || DECL_FUNCTION_VERSIONED(decl);
  return is_replaceable ? NULL_TREE : node->decl;
}

tree constant_initializer(tree decl) {
  tree value = DECL_INITIAL(decl);
  bool is_fixed =
      TREE_CODE(decl) == CONST_DECL || (TREE_READONLY(decl) && !TREE_THIS_VOLATILE(decl) &&
                                        !(DECL_WEAK(decl) && !DECL_COMDAT(decl)));
  return is_fixed && value && value != error_mark_node && TREE_CONSTANT(value) ? value : NULL_TREE;
}

uint64_t enumerator_value(tree entry) {
  tree value = TREE_VALUE(entry);
  return machine_bits(TREE_CODE(value) == CONST_DECL ? DECL_INITIAL(value) : value);
}

static bool has_enumerator(void *type, uint64_t value) {
  for (tree entry = TYPE_VALUES((tree)type); entry; entry = TREE_CHAIN(entry))
    if (enumerator_value(entry) == value)
      return true;
  return false;
}

static void translate_symbol(ccperm_program *program, uint32_t symbol) {
  translator(*static_cast<machine_program *>(program)).translate_function(symbol);
}

machine_program::machine_program() : ccperm_program() {
  translate = translate_symbol;
  fold_call = fold_built_in_call;
  is_enumerator = has_enumerator;
  pointer_bits = TYPE_PRECISION(ptr_type_node);
  ccperm_add_program_symbol(this, ccperm_program_symbol());
  character = access_for(char_type_node);
  ccperm_access pointer = accesses.at[access_for(ptr_type_node)];
  pointer.domain = CCPERM_DOMAIN_REFERENCE;
  string_access = ccperm_add_access(this, pointer);
}

uint32_t machine_program::add_symbol(ccperm_symbol_kind kind, tree source) {
  if (symbols.count >= CCPERM_MAX_SYMBOLS)
    return 0;
  ccperm_program_symbol symbol = {};
  symbol.kind = kind;
  symbol.source = source;
  return ccperm_add_program_symbol(this, symbol);
}

uint32_t machine_program::add_constant(unsigned char *bytes, uint64_t size) {
  uint32_t symbol = add_symbol(CCPERM_SYMBOL_CONSTANT, NULL_TREE);
  if (symbol) {
    symbols.at[symbol].bytes = bytes;
    symbols.at[symbol].size = size;
  } else
    free(bytes);
  return symbol;
}

bool machine_program::add_initializers(tree type, tree value, HOST_WIDE_INT position,
                                       HOST_WIDE_INT size, vec<ccperm_initializer> &parts) {
  value = tree_strip_nop_conversions(value);
  if (parts.length() >= MAX_CONSTANT_PARTS)
    return false;
  if (TREE_CODE(value) == INTEGER_CST || TREE_CODE(value) == REAL_CST) {
    parts.safe_push({position, (uint32_t)size, 0, machine_bits(value)});
    return is_machine_scalar(type);
  }
  if (TREE_CODE(value) == ADDR_EXPR) {
    tree object = TREE_OPERAND(value, 0);
    uint32_t symbol = DECL_P(object) || TREE_CODE(object) == STRING_CST ? symbol_for(object) : 0;
    parts.safe_push({position, (uint32_t)size, symbol, 0});
    return symbol && symbols.at[symbol].kind != CCPERM_SYMBOL_VARIABLE;
  }
  if (TREE_CODE(value) != CONSTRUCTOR)
    return false;
  for (unsigned i = 0; i < CONSTRUCTOR_NELTS(value); i++) {
    scalar_part part = {};
    if (!locate_element(value, i, part) ||
        !add_initializers(part.type, CONSTRUCTOR_ELT(value, i)->value, position + part.position,
                          part.size, parts))
      return false;
  }
  return true;
}

/* Bytes serve for a table of numbers. One with addresses in it is listed scalar by scalar. */
bool machine_program::define_constant(uint32_t symbol, tree type, tree value) {
  HOST_WIDE_INT size = size_or_zero(type);
  if (!size || size > MAX_CONSTANT_BYTES)
    return false;
  symbols.at[symbol].size = size;
  unsigned char *bytes = XCNEWVEC(unsigned char, size);
  if (!SCALAR_FLOAT_TYPE_P(type) && native_encode_initializer(value, bytes, size) == size) {
    symbols.at[symbol].bytes = bytes;
    return true;
  }
  free(bytes);
  auto_vec<ccperm_initializer> parts;
  if (!add_initializers(type, value, 0, size * BITS_PER_UNIT, parts))
    return false;
  symbols.at[symbol].initializers = XDUPVEC(ccperm_initializer, parts.address(), parts.length());
  symbols.at[symbol].initializer_count = parts.length();
  return true;
}

uint32_t machine_program::constant_for(tree value) {
  uint32_t symbol = add_symbol(CCPERM_SYMBOL_CONSTANT, value);
  return symbol && define_constant(symbol, TREE_TYPE(value), value) ? symbol : 0;
}

uint32_t machine_program::symbol_for(tree object) {
  if (uint32_t *known = symbol_numbers.get(object))
    return *known;
  bool is_function = TREE_CODE(object) == FUNCTION_DECL;
  uint32_t symbol =
      add_symbol(is_function ? CCPERM_SYMBOL_FUNCTION : CCPERM_SYMBOL_VARIABLE, object);
  if (!symbol)
    return 0;
  symbol_numbers.put(object, symbol);
  if (is_function) {
    symbols.at[symbol].has_body = definition_of(object);
    symbols.at[symbol].is_comparison = comparison_code(object) != ERROR_MARK;
    return symbol;
  }
  tree value = DECL_P(object) ? constant_initializer(object) : object;
  if (value && define_constant(symbol, TREE_TYPE(object), value))
    symbols.at[symbol].kind = CCPERM_SYMBOL_CONSTANT;
  return symbol;
}

/* A char that is a member by itself is more likely to be a small number or a flag than text. */
static ccperm_domain domain_of(tree type, tree field) {
  if (TREE_CODE(type) == BOOLEAN_TYPE)
    return CCPERM_DOMAIN_TRUTH;
  if (TREE_CODE(type) == ENUMERAL_TYPE && TYPE_VALUES(type) && TREE_CHAIN(TYPE_VALUES(type)))
    return CCPERM_DOMAIN_ENUMERATION;
  if (TREE_CODE(type) == REFERENCE_TYPE)
    return CCPERM_DOMAIN_REFERENCE;
  if (machine_type(type).kind == CCPERM_SCALAR_POINTER)
    return CCPERM_DOMAIN_POINTER;
  return TYPE_MAIN_VARIANT(type) == char_type_node && !field ? CCPERM_DOMAIN_CHARACTER
                                                             : CCPERM_DOMAIN_NUMBER;
}

uint32_t machine_program::access_for(tree type, tree field) {
  bool is_known = false;
  uint32_t &number = access_numbers.get_or_insert({type, field ? field : type}, &is_known);
  if (is_known)
    return number;
  tree declared = field && DECL_BIT_FIELD_TYPE(field) ? DECL_BIT_FIELD_TYPE(field) : type;
  ccperm_access access = {};
  access.type = machine_type(type);
  access.domain = domain_of(declared, field);
  access.size = field ? tree_to_uhwi(DECL_SIZE(field)) : size_or_zero(type) * BITS_PER_UNIT;
  access.type.bits = MIN(access.type.bits, access.size);
  access.member = field ? DECL_UID(field) : 0;
  access.source = declared;
  access.is_start =
      field && has_word(DECL_NAME(field), "start begin beg first from lo low lower min base");
  access.is_end = field && has_word(DECL_NAME(field), "end stop last to hi high upper max limit");
  if (access.domain == CCPERM_DOMAIN_ENUMERATION)
    for (tree entry = TYPE_VALUES(declared);
         entry && access.enumerator_count < CCPERM_TRIED_ENUMERATORS; entry = TREE_CHAIN(entry))
      access.enumerators[access.enumerator_count++] = enumerator_value(entry);
  return number = ccperm_add_access(this, access);
}

uint32_t machine_program::rank_access_for(tree type) {
  type = TYPE_MAIN_VARIANT(type);
  bool is_known = false;
  uint32_t &number = access_numbers.get_or_insert({type, void_node}, &is_known);
  if (is_known)
    return number;
  ccperm_access access = {};
  access.type = {CCPERM_SCALAR_UNSIGNED, 8};
  access.domain = CCPERM_DOMAIN_RANK;
  access.size = size_or_zero(type) * BITS_PER_UNIT;
  access.source = type;
  return number = ccperm_add_access(this, access);
}

bool machine_program::describe_subject(tree decl, ccperm_subject &subject) {
  subject = {};
  subject.program = this;
  subject.function = definition_of(decl) ? symbol_for(decl) : 0;
  for (tree parameter = DECL_ARGUMENTS(decl); parameter; parameter = DECL_CHAIN(parameter)) {
    tree type = TREE_TYPE(parameter);
    if (subject.parameter_count == ARRAY_SIZE(subject.parameters))
      return false;
    if (is_machine_scalar(type) && !DECL_BY_REFERENCE(parameter))
      subject.parameters[subject.parameter_count] = {true, access_for(type)};
    subject.parameter_count++;
  }
  tree result = TREE_TYPE(TREE_TYPE(decl));
  auto_vec<scalar_part> parts;
  if (!find_scalar_parts(result, 0, HOST_WIDE_INT_MAX, parts) || parts.is_empty() ||
      parts.length() > CCPERM_MAX_RESULT_PARTS)
    return false;
  subject.aggregate_size = is_machine_aggregate(result) ? size_or_zero(result) : 0;
  for (const scalar_part &part : parts)
    subject.parts[subject.part_count++] = {part.position, access_for(part.type, part.field)};
  return subject.function;
}

} // namespace refutation
