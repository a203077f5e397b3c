/* Calls of the C library and of GCC's built-ins. Characters are classified as in the C locale. */
#include "library.h"

#include "fold-const-call.h"

namespace refutation {

/* A function with fewer arguments than the machine's has no limit on the length. */
static const struct {
  const char *names;
  ccperm_library_function function;
  unsigned arity;
} string_functions[] = {
    {"strlen strnlen", CCPERM_STRING_LENGTH, 2},
    {"memcmp bcmp", CCPERM_COMPARE_MEMORY, 3},
    {"strcmp strncmp strcoll g_strcmp0", CCPERM_COMPARE_STRINGS, 3},
    {"strcasecmp strncasecmp g_ascii_strcasecmp g_ascii_strncasecmp", CCPERM_COMPARE_FOLDED_STRINGS,
     3},
    {"strchr", CCPERM_FIND_CHARACTER, 2},
    {"strrchr", CCPERM_FIND_LAST_CHARACTER, 2},
    {"strstr", CCPERM_FIND_STRING, 2},
    {"strdup strndup g_strdup", CCPERM_DUPLICATE_STRING, 2},
    {"memcpy memmove", CCPERM_COPY_MEMORY, 3},
    {"malloc alloca", CCPERM_ALLOCATE_MEMORY, 1},
};

static bool translate_c_string_function(translator &t, const call_parts &call, const char *name,
                                        reg &result) {
  unsigned count = call.arguments.length();
  for (const auto &row : string_functions) {
    if (!count || count > row.arity || count + 1 < row.arity || !is_one_of(name, row.names))
      continue;
    reg operands[3] = {};
    for (unsigned i = 0; i < row.arity; i++)
      operands[i] = i < count ? t.evaluate(call.arguments[i]) : t.constant(UINT64_MAX);
    result = t.call_library(row.function, {operands[0], operands[1], operands[2]});
    return true;
  }
  return false;
}

/* Each class is a list of ranges. The order is that of the bits in glibc's table. */
static const struct {
  const char *name, *ranges;
} character_classes[] = {{"isupper", "AZ"},       {"islower", "az"},
                         {"isalpha", "azAZ"},     {"isdigit", "09"},
                         {"isxdigit", "09afAF"},  {"isspace", "  \t\r"},
                         {"isprint", " ~"},       {"isgraph", "!~"},
                         {"isblank", "  \t\t"},   {"iscntrl", "\1\37\177\177"},
                         {"ispunct", "!/:@[`{~"}, {"isalnum", "azAZ09"}};

/* Comparisons with the ends of the ranges tell the search which characters to try. */
static reg test_character(translator &t, reg character, const char *ranges) {
  const ccperm_scalar type = machine_type(integer_type_node);
  reg is_member = t.constant(0);
  for (; *ranges; ranges += 2) {
    reg is_above = t.compare(GE_EXPR, character, t.constant(ranges[0]), type);
    reg is_below = t.compare(LE_EXPR, character, t.constant(ranges[1]), type);
    is_member = t.emit(CCPERM_INSN_OR, is_member,
                       t.emit(CCPERM_INSN_AND, is_above, is_below, 0, type), 0, type);
  }
  return is_member;
}

static reg change_case(translator &t, reg character, bool lowers) {
  const ccperm_scalar type = machine_type(integer_type_node);
  reg result = t.emit(CCPERM_INSN_MOVE, character);
  unsigned to_end =
      t.jump(CCPERM_INSN_JUMP_UNLESS, test_character(t, character, lowers ? "AZ" : "az"));
  t.emit_to(result, CCPERM_INSN_MOVE,
            t.emit(CCPERM_INSN_XOR, character, t.constant('a' - 'A'), 0, type));
  t.land(to_end);
  return result;
}

static unsigned glibc_class_bits(int character) {
  unsigned bits = 0;
  for (unsigned i = 0; i < ARRAY_SIZE(character_classes); i++)
    for (const char *range = character_classes[i].ranges; *range; range += 2)
      if (character >= range[0] && character <= range[1])
        bits |= 1 << (i ^ 8);
  return bits;
}

/* glibc's macros index tables from -128 to 255, through the address of a pointer to entry 0. */
static reg glibc_table(translator &t, const char *name) {
  bool has_classes = strstr(name, "_b_"), lowers = strstr(name, "lower");
  const unsigned entries = 384, width = has_classes ? 2 : 4;
  unsigned char *bytes = XNEWVEC(unsigned char, entries *width);
  for (unsigned i = 0; i < entries * width; i++) {
    int c = (int)(i / width) - 128;
    unsigned entry = has_classes ? glibc_class_bits(c)
                     : c < 0     ? c
                     : lowers    ? TOLOWER(c)
                                 : TOUPPER(c);
    bytes[i] = entry >> i % width * 8;
  }
  uint32_t symbol = t.program.add_constant(bytes, entries * width);
  if (!symbol)
    return t.give_up("there are too many symbols");
  t.program.symbols.at[symbol].hints = has_classes ? "B0 " : "B";
  place pointer = {t.temporary(ptr_type_node), false, 0, NULL_TREE};
  t.store(pointer, ptr_type_node,
          t.emit(CCPERM_INSN_MEMBER, t.emit(CCPERM_INSN_ADDRESS, 0, 0, symbol), 0, 128 * width));
  return pointer.base;
}

static bool translate_character_function(translator &t, const call_parts &call, const char *name,
                                         reg &result) {
  if (is_one_of(name, "__ctype_b_loc __ctype_tolower_loc __ctype_toupper_loc")) {
    result = glibc_table(t, name);
    return true;
  }
  if (call.arguments.length() != 1 || !INTEGRAL_TYPE_P(TREE_TYPE(call.arguments[0])))
    return false;
  if (is_one_of(name, "tolower toupper g_ascii_tolower g_ascii_toupper")) {
    result = change_case(t, t.evaluate(call.arguments[0]), strstr(name, "lower"));
    return true;
  }
  for (const auto &row : character_classes)
    if (strcmp(name, row.name) == 0) {
      result = test_character(t, t.evaluate(call.arguments[0]), row.ranges);
      return true;
    }
  return false;
}

/* Whether GCC could fold CALL if its arguments were constants. */
static bool is_arithmetic_built_in(const call_parts &call) {
  if (!fndecl_built_in_p(call.decl, BUILT_IN_NORMAL) || !is_machine_scalar(TREE_TYPE(call.type)) ||
      call.arguments.is_empty() || call.arguments.length() > 3)
    return false;
  for (tree argument : call.arguments)
    if (!is_machine_scalar(TREE_TYPE(argument)) || POINTER_TYPE_P(TREE_TYPE(argument)))
      return false;
  return true;
}

bool fold_built_in_call(const ccperm_call_site *site, const uint64_t *arguments, uint64_t *result) {
  tree call = (tree)site->source, type = TREE_TYPE(call), operands[3] = {};
  for (unsigned i = 0; i < site->operand_count; i++)
    operands[i] = constant_from_bits(TREE_TYPE(CALL_EXPR_ARG(call, i)), arguments[i]);
  combined_fn function = as_combined_fn((built_in_function)site->callee);
  tree folded = site->operand_count == 1 ? fold_const_call(function, type, operands[0])
                : site->operand_count == 2
                    ? fold_const_call(function, type, operands[0], operands[1])
                    : fold_const_call(function, type, operands[0], operands[1], operands[2]);
  if (!folded || (TREE_CODE(folded) != INTEGER_CST && TREE_CODE(folded) != REAL_CST))
    return false;
  *result = machine_bits(folded);
  return true;
}

/* A static local variable is taken as initialized already, with contents that are an input. The
   size of its guard depends on the target. */
static bool is_guard_test(const call_parts &call, const char *name) {
  if (!is_one_of(name, "__atomic_load_1 __atomic_load_4 __atomic_load_8"))
    return false;
  tree address = tree_strip_nop_conversions(call.arguments[0]);
  return TREE_CODE(address) == ADDR_EXPR && VAR_P(TREE_OPERAND(address, 0)) &&
         DECL_ARTIFICIAL(TREE_OPERAND(address, 0));
}

static bool translate_c_function(translator &t, const call_parts &call, const char *name,
                                 reg &result) {
  const vec<tree> &arguments = call.arguments;
  if (translate_c_string_function(t, call, name, result) ||
      translate_character_function(t, call, name, result))
    return true;
  if (is_one_of(name, "constant_p is_constant_evaluated free g_free prefetch"))
    result = t.constant(0);
  else if (is_guard_test(call, name))
    result = t.constant(1);
  else if (is_one_of(name, "atoi atol atoll") && arguments.length() == 1)
    result = t.call_library(CCPERM_PARSE_INTEGER, {t.evaluate(arguments[0]), t.constant(0)});
  else if (is_one_of(name, "expect expect_with_probability") && fndecl_built_in_p(call.decl))
    result = t.evaluate(arguments[0]);
  else if (is_one_of(name, "abs labs llabs fabs fabsf fabsl") && arguments.length() == 1)
    result = t.emit(CCPERM_INSN_ABSOLUTE, t.evaluate(arguments[0]), 0, 0,
                    machine_type(TREE_TYPE(call.type)));
  else if (strcmp(name, "memset") == 0 && arguments.length() == 3 && integer_zerop(arguments[1]) &&
           tree_fits_uhwi_p(arguments[2]) && tree_to_uhwi(arguments[2]) < INT_MAX) {
    result = t.evaluate(arguments[0]);
    t.emit_to(result, CCPERM_INSN_CLEAR, 0, 0, tree_to_uhwi(arguments[2]));
  } else if (is_arithmetic_built_in(call))
    result = t.call(call, CCPERM_CALL_BUILT_IN, DECL_FUNCTION_CODE(call.decl));
  else if (strcmp(name, "__dynamic_cast") == 0 || fndecl_built_in_p(call.decl))
    result = t.give_up("a built-in is not modelled");
  else
    return false;
  return true;
}

bool translate_library_call(translator &t, const call_parts &call, reg &result) {
  if (translate_cxx_library_call(t, call, result))
    return true;
  /* The program's own function may have any name. The headers' inline ones only add checks. */
  if (!DECL_FILE_SCOPE_P(call.decl) || is_machine_aggregate(TREE_TYPE(call.type)) ||
      (definition_of(call.decl) && !DECL_IN_SYSTEM_HEADER(call.decl)))
    return false;
  const char *name = name_or_empty(DECL_NAME(call.decl));
  if (strncmp(name, "__builtin_", strlen("__builtin_")) == 0)
    name += strlen("__builtin_");
  return translate_c_function(t, call, name, result);
}

} // namespace refutation
