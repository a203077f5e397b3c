/* The C library's string functions, as in the C locale. */
#include "machine.h"

#include <safe-ctype.h>

static const ccperm_access *character_access(machine *m) {
  return &m->program->accesses.at[m->program->character];
}

bool ccperm_read_byte(machine *m, const value *s, uint64_t index, value *byte) {
  if ((m->fuel -= 2) < 0)
    return give_up(m, "a run takes too many steps");
  if (!ccperm_load(m, s, (int64_t)index * 8, character_access(m), byte))
    return false;
  byte->bits &= 0xff;
  return !(byte->flags & VALUE_UNDEFINED) || stop(m, "an undefined value is used");
}

/* std::equal compares vectors of integers with memcmp. Each element is one input all the same. */
static bool read_raw_byte(machine *m, const value *s, uint64_t index, value *byte) {
  uint32_t stride = is_input(s->object) ? ccperm_object_of(m, s->object)->stride : 0;
  if ((stride != 2 && stride != 4 && stride != 8) || offset_of(s) % stride)
    return ccperm_read_byte(m, s, index, byte);
  const ccperm_access element = {{CCPERM_SCALAR_UNSIGNED, 8 * stride},
                                 .size = 8 * stride,
                                 .source = character_access(m)->source};
  if (!ccperm_load(m, s, (int64_t)(index - index % stride) * 8, &element, byte))
    return false;
  byte->bits = byte->bits >> index % stride * 8 & 0xff;
  return true;
}

static bool compute(machine *m, ccperm_opcode opcode, value *result, const value *a,
                    const value *b) {
  const ccperm_instruction op = {.opcode = opcode, .type = {CCPERM_SCALAR_SIGNED, 32}};
  return ccperm_compute_binary(m, &op, result, a, b);
}

static bool string_length(machine *m, const value *s, uint64_t limit, value *result) {
  value length = {0};
  for (value byte; length.bits < limit; length.bits++) {
    if (!ccperm_read_byte(m, s, length.bits, &byte))
      return false;
    length.left |= byte.left;
    length.right |= byte.right;
    length.flags |= byte.flags & VALUE_SHARED;
    if (!byte.bits)
      break;
  }
  *result = length;
  return true;
}

static void fold_case(machine *m, value *byte) {
  if (byte->origin)
    ccperm_add_hint(m, byte->origin, 'B');
  if (byte->bits >= 'A' && byte->bits <= 'Z')
    byte->bits += 'a' - 'A';
}

/* The result is the difference of the first unequal bytes, as with glibc. */
static bool compare_bytes(machine *m, ccperm_library_function function, const value *arguments,
                          value *result) {
  bool (*read)(machine *, const value *, uint64_t, value *) =
      function == CCPERM_COMPARE_MEMORY ? read_raw_byte : ccperm_read_byte;
  /* The outcome for no bytes at all is a tie of the two arguments. */
  value difference = ccperm_combine(&arguments[0], &arguments[1]);
  difference.origin = 0;
  difference.flags |= has_both_sides(&difference) ? VALUE_COMPARED | VALUE_TIED : 0;
  for (uint64_t i = 0; i < arguments[2].bits && !difference.bits; i++) {
    value a, b, is_less;
    if (!read(m, &arguments[0], i, &a) || !read(m, &arguments[1], i, &b))
      return false;
    if (function == CCPERM_COMPARE_FOLDED_STRINGS) {
      fold_case(m, &a);
      fold_case(m, &b);
    }
    uint64_t path = m->run->path;
    bool has_literal = (a.flags | b.flags) & VALUE_LITERAL;
    compute(m, has_literal ? CCPERM_INSN_EQUAL : CCPERM_INSN_LESS, &is_less, &a, &b);
    /* How many bytes matched is part of the path only on the way to a literal. */
    m->run->path = has_literal ? m->run->path : path;
    difference = is_less;
    difference.bits = a.bits - b.bits;
    if (function == CCPERM_COMPARE_WHOLE_STRINGS && !a.bits != !b.bits) {
      value length;
      if (!string_length(m, &arguments[!a.bits], arguments[2].bits, &length))
        return false;
      difference.bits = a.bits ? length.bits - i : i - length.bits;
    }
    if (!a.bits && function != CCPERM_COMPARE_MEMORY)
      break;
  }
  *result = difference;
  return true;
}

/* The address of S[INDEX], or null if INDEX is negative. It depends on LAST, a test of a byte. */
static value found_at(const value *s, int64_t index, const value *last) {
  value address = index < 0 ? (value){0} : *s;
  address.bits += index < 0 ? 0 : index;
  address.left |= last->left;
  address.right |= last->right;
  return address;
}

static bool find_character(machine *m, const value *arguments, bool finds_last, value *result) {
  value wanted = arguments[1], byte = {.bits = 1}, matches = {0};
  wanted.bits &= 0xff;
  int64_t found = -1;
  for (int64_t i = 0; byte.bits && (found < 0 || finds_last); i++) {
    if (!ccperm_read_byte(m, &arguments[0], i, &byte))
      return false;
    compute(m, CCPERM_INSN_EQUAL, &matches, &byte, &wanted);
    found = matches.bits ? i : found;
  }
  *result = found_at(&arguments[0], found, &matches);
  return true;
}

static bool find_string(machine *m, const value *arguments, value *result) {
  value operands[3] = {arguments[0], arguments[1]}, byte = {.bits = 1}, order = {0};
  if (!string_length(m, &arguments[1], UINT64_MAX, &operands[2]))
    return false;
  for (int64_t i = 0; byte.bits; i++, operands[0].bits++) {
    if (!compare_bytes(m, CCPERM_COMPARE_STRINGS, operands, &order))
      return false;
    if (!order.bits) {
      *result = found_at(&arguments[0], i, &order);
      return true;
    }
    if (!ccperm_read_byte(m, &arguments[0], i, &byte))
      return false;
  }
  *result = found_at(&arguments[0], -1, &order);
  return true;
}

static bool duplicate_string(machine *m, const value *arguments, value *result) {
  value length, copy;
  if (!string_length(m, &arguments[0], arguments[1].bits, &length) ||
      !ccperm_allocate(m, length.bits + 1, &copy))
    return false;
  /* The terminator keeps the side of the string, so that an empty copy still has one. */
  const store terminator = {STORE_SCALAR, .size = 8,
                            .value = {.left = length.left, .right = length.right}};
  *result = copy;
  return ccperm_copy(m, &copy, &arguments[0], length.bits) &&
         ccperm_store(m, &copy, (int64_t)length.bits * 8, terminator);
}

static bool concatenate_strings(machine *m, const value *arguments, value *result) {
  value first, second, copy;
  if (!string_length(m, &arguments[0], UINT64_MAX, &first) ||
      !string_length(m, &arguments[1], UINT64_MAX, &second) ||
      !ccperm_allocate(m, first.bits + second.bits + 1, &copy))
    return false;
  *result = copy;
  copy.bits += first.bits;
  return ccperm_copy(m, result, &arguments[0], first.bits) &&
         ccperm_copy(m, &copy, &arguments[1], second.bits + 1);
}

/* Reads a few decimal digits. Signs and spaces are not modelled. */
static bool parse_integer(machine *m, const value *arguments, value *result) {
  value number = {0}, byte;
  unsigned digits = 0;
  for (;; digits++) {
    if (!ccperm_read_byte(m, &arguments[0], digits, &byte))
      return false;
    for (char digit = '1'; digit <= '2' && byte.origin && !digits; digit++)
      ccperm_add_hint(m, byte.origin, digit);
    number.left |= byte.left;
    number.right |= byte.right;
    if (!ISDIGIT(byte.bits))
      break;
    number.bits = 10 * number.bits + byte.bits - '0';
  }
  if (digits > 9 || (!digits && (ISSPACE(byte.bits) || byte.bits == '-' || byte.bits == '+')))
    return give_up(m, "a number is not modelled");
  *result = number;
  return digits || !arguments[1].bits || stop(m, "a path aborts or throws");
}

bool ccperm_call_library(machine *m, ccperm_library_function function, const value *arguments,
                         value *result) {
  switch (function) {
  case CCPERM_STRING_LENGTH:
    return string_length(m, &arguments[0], arguments[1].bits, result);
  case CCPERM_FIND_CHARACTER:
  case CCPERM_FIND_LAST_CHARACTER:
    return find_character(m, arguments, function == CCPERM_FIND_LAST_CHARACTER, result);
  case CCPERM_FIND_STRING:
    return find_string(m, arguments, result);
  case CCPERM_DUPLICATE_STRING:
    return duplicate_string(m, arguments, result);
  case CCPERM_CONCATENATE_STRINGS:
    return concatenate_strings(m, arguments, result);
  case CCPERM_PARSE_INTEGER:
    return parse_integer(m, arguments, result);
  case CCPERM_COPY_MEMORY:
    *result = arguments[0];
    return ccperm_copy(m, &arguments[0], &arguments[1], arguments[2].bits);
  case CCPERM_ALLOCATE_MEMORY:
    return ccperm_allocate(m, arguments[0].bits, result);
  default:
    ccperm_observe_quantity(m, &arguments[2]);
    return compare_bytes(m, function, arguments, result);
  }
}
