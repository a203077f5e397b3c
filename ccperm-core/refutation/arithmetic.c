/* The machine's operators on scalars. Signed overflow wraps, and is noted in the evidence. */
#include "machine.h"

#include <math.h>

static uint64_t round_real(machine *m, double real, ccperm_scalar type) {
  if (type.bits > 64)
    m->run->seen |= SAW_INEXACT;
  return bits_of(type.bits == 32 ? (float)real : real);
}

static bool real_to_integer(machine *m, ccperm_scalar type, const value *a, uint64_t *bits) {
  double real = real_of(a->bits), half = (double)((uint64_t)1 << (type.bits - 1));
  bool is_signed = type.kind == CCPERM_SCALAR_SIGNED;
  if (!(real > (is_signed ? -half : 0) - 1 && real < (is_signed ? half : 2 * half)))
    return stop(m, "a real number does not fit an integer");
  *bits = real < 0 ? (uint64_t)(int64_t)real : (uint64_t)real;
  ccperm_observe_truncation(m, a, real == (real < 0 ? (double)(int64_t)*bits : (double)*bits));
  return true;
}

static bool convert(machine *m, const ccperm_instruction *op, value *v) {
  bool from_signed = op->from.kind == CCPERM_SCALAR_SIGNED;
  if (op->type.kind == CCPERM_SCALAR_REAL) {
    double real = op->from.kind == CCPERM_SCALAR_REAL ? real_of(v->bits)
                  : from_signed                       ? (double)(int64_t)v->bits
                                                      : (double)v->bits;
    v->bits = round_real(m, real, op->type);
    return true;
  }
  if (op->from.kind == CCPERM_SCALAR_REAL)
    return real_to_integer(m, op->type, v, &v->bits);
  uint64_t bits = extend(v->bits, op->type);
  if (bits != v->bits ||
      ((int64_t)bits < 0 && from_signed != (op->type.kind == CCPERM_SCALAR_SIGNED)))
    m->run->seen |= SAW_LOST_BITS;
  v->bits = bits;
  return true;
}

bool ccperm_compute_unary(machine *m, const ccperm_instruction *op, value *to, const value *a) {
  *to = *a;
  if (op->opcode == CCPERM_INSN_CONVERT)
    return convert(m, op, to);
  if (op->opcode == CCPERM_INSN_NOT) {
    to->bits = !to->bits;
    return true;
  }
  ccperm_observe_quantity(m, to);
  const uint64_t sign = (uint64_t)1 << 63;
  if (op->type.kind == CCPERM_SCALAR_REAL)
    to->bits = op->opcode == CCPERM_INSN_NEGATE ? to->bits ^ sign : to->bits & ~sign;
  else if (op->opcode == CCPERM_INSN_COMPLEMENT)
    to->bits = extend(~to->bits, op->type);
  else if (op->opcode == CCPERM_INSN_NEGATE || (to->bits & sign)) {
    uint64_t negated = extend(-to->bits, op->type);
    if (op->type.kind == CCPERM_SCALAR_SIGNED && negated && negated == to->bits)
      m->run->seen |= SAW_OVERFLOW;
    to->bits = negated;
  }
  return true;
}

static bool compute_real(machine *m, const ccperm_instruction *op, double a, double b,
                         uint64_t *bits) {
  if (op->opcode == CCPERM_INSN_DIVIDE && b == 0)
    return stop(m, "a division by zero");
  double real = op->opcode == CCPERM_INSN_ADD        ? a + b
                : op->opcode == CCPERM_INSN_SUBTRACT ? a - b
                : op->opcode == CCPERM_INSN_MULTIPLY ? a * b
                                                     : a / b;
  *bits = round_real(m, real, op->type);
  return isfinite(real_of(*bits)) || !isfinite(a) || !isfinite(b) || stop(m, "a real overflows");
}

/* Addition, subtraction or multiplication. */
static uint64_t compute_wrapping(machine *m, const ccperm_instruction *op, uint64_t a, uint64_t b) {
#define OVERFLOWS(a, b, result)                                                                    \
  (op->opcode == CCPERM_INSN_ADD        ? __builtin_add_overflow(a, b, result)                     \
   : op->opcode == CCPERM_INSN_SUBTRACT ? __builtin_sub_overflow(a, b, result)                     \
                                        : __builtin_mul_overflow(a, b, result))
  uint64_t bits = 0;
  bool is_signed = op->type.kind == CCPERM_SCALAR_SIGNED;
  bool wraps =
      is_signed ? OVERFLOWS((int64_t)a, (int64_t)b, (int64_t *)&bits) : OVERFLOWS(a, b, &bits);
#undef OVERFLOWS
  if (wraps || extend(bits, op->type) != bits)
    m->run->seen |= is_signed ? SAW_OVERFLOW : SAW_LOST_BITS;
  return bits;
}

static bool compute_integer(machine *m, const ccperm_instruction *op, uint64_t a, uint64_t b,
                            uint64_t *bits) {
  bool is_signed = op->type.kind == CCPERM_SCALAR_SIGNED;
  switch (op->opcode) {
  case CCPERM_INSN_DIVIDE:
  case CCPERM_INSN_REMAINDER:
    if (b == 0 || (is_signed && (int64_t)b == -1 && a && extend(-a, op->type) == a))
      return stop(m, "a division is undefined");
    if (op->opcode == CCPERM_INSN_DIVIDE)
      *bits = is_signed ? (uint64_t)((int64_t)a / (int64_t)b) : a / b;
    else
      *bits = is_signed ? (uint64_t)((int64_t)a % (int64_t)b) : a % b;
    break;
  case CCPERM_INSN_SHIFT_LEFT:
  case CCPERM_INSN_SHIFT_RIGHT:
    if (b >= op->type.bits)
      return stop(m, "a shift is undefined");
    *bits = op->opcode == CCPERM_INSN_SHIFT_LEFT ? a << b
            : is_signed                          ? (uint64_t)((int64_t)a >> b)
                                                 : a >> b;
    break;
  case CCPERM_INSN_ROTATE_LEFT:
  case CCPERM_INSN_ROTATE_RIGHT:
    a = extend(a, (ccperm_scalar){CCPERM_SCALAR_UNSIGNED, op->type.bits});
    b = (op->opcode == CCPERM_INSN_ROTATE_LEFT ? b : op->type.bits - b) % op->type.bits;
    *bits = b ? a << b | a >> (op->type.bits - b) : a;
    break;
  case CCPERM_INSN_AND:
    *bits = a & b;
    break;
  case CCPERM_INSN_OR:
    *bits = a | b;
    break;
  case CCPERM_INSN_XOR:
    *bits = a ^ b;
    break;
  case CCPERM_INSN_DISTANCE:
    *bits = a - b;
    break;
  default:
    *bits = compute_wrapping(m, op, a, b);
  }
  *bits = extend(*bits, op->type);
  return true;
}

static bool holds(const ccperm_instruction *op, const value *a, const value *b) {
  bool is_less = false, is_equal = false;
  if (op->type.kind == CCPERM_SCALAR_REAL) {
    double x = real_of(a->bits), y = real_of(b->bits);
    if (op->opcode == CCPERM_INSN_UNORDERED)
      return isunordered(x, y);
    is_less = x < y;
    is_equal = x == y;
  } else {
    is_less = op->type.kind == CCPERM_SCALAR_SIGNED ? (int64_t)a->bits < (int64_t)b->bits
                                                    : a->bits < b->bits;
    is_equal = a->bits == b->bits;
  }
  return op->opcode == CCPERM_INSN_EQUAL       ? is_equal
         : op->opcode == CCPERM_INSN_NOT_EQUAL ? !is_equal
         : op->opcode == CCPERM_INSN_LESS      ? is_less
                                               : is_less || is_equal;
}

/* Two made-up objects of one shape may lie in either order. But if a->begin and a->end were made up
   separately, nothing can be learned from their distance. */
static bool have_known_order(machine *m, const value *a, const value *b) {
  if (!a->object || !b->object || a->object == b->object)
    return true;
  return is_input(a->object) && is_input(b->object) &&
         ccperm_object_of(m, a->object)->shape == ccperm_object_of(m, b->object)->shape;
}

bool ccperm_compute_binary(machine *m, const ccperm_instruction *op, value *to, const value *a,
                           const value *b) {
  bool tests_equality = op->opcode == CCPERM_INSN_EQUAL || op->opcode == CCPERM_INSN_NOT_EQUAL;
  if (!tests_equality && !have_known_order(m, a, b))
    return give_up(m, "unrelated addresses are compared");
  value result = ccperm_combine(a, b);
  if (op->opcode >= CCPERM_INSN_EQUAL) {
    result.bits = holds(op, a, b);
    ccperm_observe_comparison(m, op, &result, a, b);
  } else {
    if (!(op->type.kind == CCPERM_SCALAR_REAL
              ? compute_real(m, op, real_of(a->bits), real_of(b->bits), &result.bits)
              : compute_integer(m, op, a->bits, b->bits, &result.bits)))
      return false;
    result.object = a->object && b->object ? 0 : a->object | b->object;
    ccperm_observe_arithmetic(m, op, &result, a, b);
  }
  *to = result;
  return true;
}
