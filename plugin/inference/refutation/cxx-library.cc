/* Calls of the C++ library, and of comparison operators that are defined elsewhere. */
#include "library.h"

namespace refutation {

/* Both of libstdc++'s strings start with the pointer to their characters. Their other members are
   never read, since every call that would read them is modelled here or stops the run. */
reg characters_of_string(translator &t, reg address) {
  return t.emit(CCPERM_INSN_LOAD, address, t.program.string_access);
}

void prepare_library_member(translator &t, const place &where, tree field) {
  const char *name = name_or_empty(DECL_NAME(field));
  if (strncmp(name, "_M_", strlen("_M_")) != 0)
    return;
  tree type = TREE_TYPE(field), owner = DECL_CONTEXT(field);
  if (is_one_of(name, "_M_start _M_finish") && POINTER_TYPE_P(type) &&
      strncmp(name_or_empty(TYPE_IDENTIFIER(owner)), "_Vector_impl", strlen("_Vector_impl")) == 0)
    t.emit_to(0, CCPERM_INSN_SEQUENCE, t.address_of(where), 0, size_or_zero(TREE_TYPE(type)));
  else if (library_class_of(owner) != ORDINARY_CLASS)
    t.give_up("a member of a library class is read");
}

static bool is_text(const call_parts &call, unsigned position) {
  tree type = operand_type(call.type, position);
  return library_class_of(type) == STRING_CLASS ||
         (POINTER_TYPE_P(type) && TYPE_MAIN_VARIANT(TREE_TYPE(type)) == char_type_node &&
          TREE_CODE(TREE_VALUE(chain_index(position, TYPE_ARG_TYPES(call.type)))) == POINTER_TYPE);
}

/* The characters of an argument that is_text. */
static reg text_of(translator &t, const call_parts &call, unsigned position) {
  reg value = t.evaluate(call.arguments[position]);
  return POINTER_TYPE_P(operand_type(call.type, position)) ? value : characters_of_string(t, value);
}

static reg length_of(translator &t, reg text) {
  return t.call_library(CCPERM_STRING_LENGTH, {text, t.constant(UINT64_MAX)});
}

/* TEXT + INDEX, if that is no further than its terminator. */
static reg advance(translator &t, reg text, reg index) {
  const ccperm_scalar wide = {CCPERM_SCALAR_UNSIGNED, 64};
  reg length = t.call_library(CCPERM_STRING_LENGTH, {text, index});
  t.emit_to(0, CCPERM_INSN_BOUND, t.emit(CCPERM_INSN_XOR, length, index, 0, wide));
  return t.emit(CCPERM_INSN_OFFSET, text, index);
}

static reg set_string(translator &t, reg address, reg text, reg limit) {
  t.store(at_address(address), ptr_type_node,
          t.call_library(CCPERM_DUPLICATE_STRING, {text, limit}));
  return address;
}

static reg compare_texts(translator &t, reg a, reg b) {
  return t.call_library(CCPERM_COMPARE_WHOLE_STRINGS, {a, b, t.constant(UINT64_MAX)});
}

/* The result of a comparison operator, given two scalars that compare as its operands do. */
static reg finish_comparison(translator &t, const call_parts &call, reg a, reg b) {
  const ccperm_scalar type = machine_type(integer_type_node);
  if (comparison_code(call.decl) != MINUS_EXPR)
    return t.compare(comparison_code(call.decl), a, b, type);
  reg is_greater = t.compare(GT_EXPR, a, b, type);
  t.store(at_address(call.result_slot), signed_char_type_node,
          t.emit(CCPERM_INSN_SUBTRACT, is_greater, t.compare(LT_EXPR, a, b, type), 0, type));
  return call.result_slot;
}

static bool translate_comparison(translator &t, const call_parts &call, reg &result) {
  tree left = operand_type(call.type, 0), right = operand_type(call.type, 1);
  tree type = TREE_TYPE(call.type);
  if (call.arguments.length() != 2 ||
      (comparison_code(call.decl) == MINUS_EXPR ? !is_comparison_category(type)
                                                : TREE_CODE(type) != BOOLEAN_TYPE))
    return false;
  if (*standard_name(call.decl) && is_text(call, 0) && is_text(call, 1)) {
    reg a = text_of(t, call, 0);
    reg order = compare_texts(t, a, text_of(t, call, 1));
    result = finish_comparison(t, call, order, t.constant(0));
    return true;
  }
  bool is_hidden = !t.program.runs_body_of(call.decl) ||
                   (library_class_of(left) == OPAQUE_CLASS && DECL_IN_SYSTEM_HEADER(call.decl));
  if (!is_hidden || left != right || !RECORD_OR_UNION_TYPE_P(left) || !size_or_zero(left))
    return false;
  reg ranks[2];
  for (unsigned i = 0; i < 2; i++)
    ranks[i] =
        t.emit(CCPERM_INSN_LOAD, t.evaluate(call.arguments[i]), t.program.rank_access_for(left));
  result = finish_comparison(t, call, ranks[0], ranks[1]);
  return true;
}

/* FOUND points into TEXT, or is null. */
static reg position_in(translator &t, reg text, reg found) {
  const ccperm_scalar size = machine_type(sizetype);
  reg position = t.constant(zext_hwi(-1, size.bits));
  unsigned to_end = t.jump(CCPERM_INSN_JUMP_UNLESS, found);
  t.emit_to(position, CCPERM_INSN_MOVE, t.emit(CCPERM_INSN_DISTANCE, found, text, 0, size));
  t.land(to_end);
  return position;
}

/* A member function that looks for its first argument in TEXT. */
static reg search_string(translator &t, const call_parts &call, const char *name, reg text) {
  const vec<tree> &arguments = call.arguments;
  bool takes_text = is_text(call, 1),
       takes_character = operand_type(call.type, 1) == char_type_node;
  if (strcmp(name, "starts_with") == 0 && takes_text) {
    reg prefix = text_of(t, call, 1);
    reg order = t.call_library(CCPERM_COMPARE_STRINGS, {text, prefix, length_of(t, prefix)});
    return t.compare(EQ_EXPR, order, t.constant(0), machine_type(integer_type_node));
  }
  if (arguments.length() == 3 && is_one_of(name, "rfind find_last_of") && takes_character) {
    /* The search must start at the end. */
    t.emit_to(
        0, CCPERM_INSN_BOUND,
        t.emit(CCPERM_INSN_COMPLEMENT, t.evaluate(arguments[2]), 0, 0, machine_type(sizetype)));
    return position_in(
        t, text, t.call_library(CCPERM_FIND_LAST_CHARACTER, {text, t.evaluate(arguments[1])}));
  }
  if (arguments.length() != 3 || strcmp(name, "find") != 0 || !(takes_text || takes_character))
    return t.give_up("a member of std::string is not modelled");
  reg start = advance(t, text, t.evaluate(arguments[2]));
  return position_in(
      t, text,
      takes_text ? t.call_library(CCPERM_FIND_STRING, {start, text_of(t, call, 1)})
                 : t.call_library(CCPERM_FIND_CHARACTER, {start, t.evaluate(arguments[1])}));
}

/* An iterator is an aggregate that holds just the pointer. */
static reg return_pointer(translator &t, const call_parts &call, reg pointer) {
  if (is_machine_aggregate(TREE_TYPE(call.type)))
    t.store(at_address(call.result_slot), ptr_type_node, pointer);
  return pointer;
}

static reg return_view(translator &t, const call_parts &call, reg text) {
  auto_vec<scalar_part> parts;
  find_scalar_parts(TREE_TYPE(call.type), 0, HOST_WIDE_INT_MAX, parts);
  for (const scalar_part &part : parts)
    t.store({call.result_slot, false, part.position, part.field}, part.type,
            POINTER_TYPE_P(part.type) ? text : length_of(t, text));
  return call.result_slot;
}

/* A member function of std::string that has no argument. */
static reg observe_string(translator &t, const call_parts &call, const char *name) {
  reg text = text_of(t, call, 0);
  if (is_one_of(name, "size length"))
    return length_of(t, text);
  if (is_one_of(name, "c_str data begin cbegin front"))
    return return_pointer(t, call, text);
  if (is_one_of(name, "end cend back")) {
    reg end = t.emit(CCPERM_INSN_OFFSET, text, length_of(t, text));
    return return_pointer(t, call, *name == 'b' ? t.emit(CCPERM_INSN_MEMBER, end, 0, -1) : end);
  }
  if (strcmp(name, "empty") == 0)
    return t.compare(EQ_EXPR, t.load(at_address(text), char_type_node), t.constant(0),
                     machine_type(char_type_node));
  if (strcmp(standard_name(TREE_TYPE(call.type)), "basic_string_view") == 0)
    return return_view(t, call, text);
  return t.give_up("a member of std::string is not modelled");
}

static reg call_string_member(translator &t, const call_parts &call, const char *name) {
  const vec<tree> &arguments = call.arguments;
  unsigned count = arguments.length();
  if (call.constructs && count == 1)
    return set_string(t, call.result_slot, call.result_slot, t.constant(0));
  if (count == 1)
    return observe_string(t, call, name);
  bool takes_text = is_text(call, 1);
  if (takes_text && (call.constructs || strcmp(name, "operator=") == 0) &&
      (count == 2 || (count == 3 && !INTEGRAL_TYPE_P(operand_type(call.type, 2))))) {
    reg address = call.constructs ? call.result_slot : t.evaluate(arguments[0]);
    return set_string(t, address, text_of(t, call, 1), t.constant(UINT64_MAX));
  }
  if (call.constructs)
    return t.give_up("a member of std::string is not modelled");
  reg text = text_of(t, call, 0);
  if (is_one_of(name, "operator[] at"))
    return advance(t, text, t.evaluate(arguments[1]));
  if (strcmp(name, "compare") == 0 && count == 2 && takes_text)
    return compare_texts(t, text, text_of(t, call, 1));
  if ((strcmp(name, "substr") == 0 && count == 3) ||
      (strcmp(name, "compare") == 0 && count == 4 && is_text(call, 3))) {
    reg start = advance(t, text, t.evaluate(arguments[1])), limit = t.evaluate(arguments[2]);
    if (count == 3)
      return set_string(t, call.result_slot, start, limit);
    reg part = t.call_library(CCPERM_DUPLICATE_STRING, {start, limit});
    return compare_texts(t, part, text_of(t, call, 3));
  }
  return search_string(t, call, name, text);
}

/* Sizes and look-ups are made up, as the results of unknown functions are. */
static reg call_opaque_member(translator &t, const call_parts &call, const char *name) {
  if (is_one_of(name, "size empty front back index at operator[] operator() count find end"))
    return t.call(call, CCPERM_CALL_UNKNOWN, DECL_UID(call.decl));
  return t.give_up("a member of a library class is not modelled");
}

static bool translate_string_function(translator &t, const call_parts &call, reg &result) {
  const char *name = standard_name(call.decl);
  const vec<tree> &arguments = call.arguments;
  if (strcmp(name, "operator+") == 0 && arguments.length() == 2 && is_text(call, 0) &&
      is_text(call, 1)) {
    reg first = text_of(t, call, 0);
    t.store(at_address(call.result_slot), ptr_type_node,
            t.call_library(CCPERM_CONCATENATE_STRINGS, {first, text_of(t, call, 1)}));
    return true;
  }
  if (!is_one_of(name, "stoi stol stoll stoul stoull") || !is_text(call, 0) ||
      !integer_zerop(arguments[1]) || !tree_fits_uhwi_p(arguments[2]) ||
      tree_to_uhwi(arguments[2]) != 10)
    return false;
  result = t.call_library(CCPERM_PARSE_INTEGER, {text_of(t, call, 0), t.constant(1)});
  return true;
}

bool translate_cxx_library_call(translator &t, const call_parts &call, reg &result) {
  const char *name = name_or_empty(DECL_NAME(call.decl));
  if (comparison_code(call.decl) != ERROR_MARK && translate_comparison(t, call, result))
    return true;
  if (DECL_CXX_DESTRUCTOR_P(call.decl) || DECL_IS_OPERATOR_DELETE_P(call.decl))
    return true;
  if (DECL_IS_REPLACEABLE_OPERATOR_NEW_P(call.decl)) {
    result = t.call_library(CCPERM_ALLOCATE_MEMORY, {t.evaluate(call.arguments[0])});
    return true;
  }
  if (TREE_CODE(call.type) != METHOD_TYPE)
    return translate_string_function(t, call, result);
  tree owner = operand_type(call.type, 0);
  library_class kind = library_class_of(owner);
  /* A copy of a std::shared_ptr would change the count of its owners. */
  if (call.constructs && call.arguments.length() == 2 && operand_type(call.type, 1) == owner &&
      kind != STRING_CLASS &&
      (kind != ORDINARY_CLASS || !definition_of(call.decl) ||
       strcmp(standard_name(owner), "__shared_count") == 0))
    t.store(at_address(call.result_slot), owner, t.evaluate(call.arguments[1]));
  else if (kind == STRING_CLASS)
    result = call_string_member(t, call, name);
  else if (kind == OPAQUE_CLASS)
    result = call_opaque_member(t, call, name);
  else
    return false;
  return true;
}

} // namespace refutation
