/* What the machine learns from each operation: which fields meet, and which values of them are
   worth trying. None of this affects a result. */
#include "machine.h"

value ccperm_combine(const value *a, const value *b) {
  const unsigned inherited = VALUE_UNDEFINED | VALUE_SHARED | VALUE_COMPARED | VALUE_DIFFERENCE |
                             VALUE_SHIFTED | VALUE_IDENTITY | VALUE_MARGIN;
  value result = {.left = a->left | b->left,
                  .right = a->right | b->right,
                  .origin = a->origin && (has_side(a) || !has_side(b)) ? a->origin : b->origin,
                  .flags = (a->flags | b->flags) & inherited};
  const unsigned outcome = VALUE_COMPARED | VALUE_TIED;
  if ((result.flags & VALUE_COMPARED) && (a->flags & outcome) != VALUE_COMPARED &&
      (b->flags & outcome) != VALUE_COMPARED)
    result.flags |= VALUE_TIED;
  return result;
}

void ccperm_observe_quantity(machine *m, const value *v) {
  m->usage.ordered |= v->left | v->right | m->inputs.fields.at[v->origin].bit;
}

static bool is_zero(ccperm_scalar type, const value *v) {
  return type.kind == CCPERM_SCALAR_REAL ? real_of(v->bits) == 0 : v->bits == 0;
}

static bool are_equal(ccperm_scalar type, const value *a, const value *b) {
  return type.kind == CCPERM_SCALAR_REAL ? real_of(a->bits) == real_of(b->bits)
                                         : a->bits == b->bits;
}

/* Suggests NUMBER, which has TYPE, as a value of the field that V came from. */
static void suggest(machine *m, const value *v, ccperm_scalar type, uint64_t number) {
  ccperm_scalar wanted = m->inputs.fields.at[v->origin].access.type;
  if (!v->origin || wanted.kind == CCPERM_SCALAR_POINTER ||
      (wanted.kind != CCPERM_SCALAR_REAL && type.kind == CCPERM_SCALAR_REAL))
    return;
  if (wanted.kind != CCPERM_SCALAR_REAL)
    number = extend(number, wanted);
  else {
    double real = type.kind == CCPERM_SCALAR_REAL ? real_of(number) : (double)(int64_t)number;
    number = bits_of(wanted.bits == 32 ? (float)real : real);
  }
  ccperm_add_hint(m, v->origin, number);
}

/* Values that are within MARGIN of 0 and of each other, though the second is not within it of 0. */
static void suggest_margin(machine *m, const value *v, ccperm_scalar type, uint64_t margin) {
  if (type.kind == CCPERM_SCALAR_REAL) {
    double size = __builtin_fabs(real_of(margin));
    suggest(m, v, type, bits_of(0.75 * size));
    suggest(m, v, type, bits_of(1.5 * size));
  } else {
    uint64_t size = (int64_t)margin < 0 ? -margin : margin;
    suggest(m, v, type, size - size / 4);
    suggest(m, v, type, size + size / 2);
  }
}

/* Suggests values for V on both sides of the test of it against LITERAL. */
static void suggest_outcomes(machine *m, const ccperm_instruction *op, const value *v,
                             const value *literal, bool is_left_operand) {
  if (v->flags & VALUE_COMPARED) {
    if ((v->flags & VALUE_DIFFERENCE) && !is_zero(op->type, literal))
      suggest_margin(m, v, op->type, literal->bits);
    return;
  }
  if (has_both_sides(v))
    return;
  if (m->inputs.fields.at[v->origin].access.type.kind == CCPERM_SCALAR_POINTER) {
    if (op->type.kind == CCPERM_SCALAR_POINTER)
      ccperm_add_hint(m, v->origin, CCPERM_NULL_TARGET);
    return;
  }
  m->usage.tested |= v->left | v->right;
  suggest(m, v, op->type, literal->bits);
  if (op->opcode != CCPERM_INSN_LESS && op->opcode != CCPERM_INSN_LESS_EQUAL)
    return;
  int step = (op->opcode == CCPERM_INSN_LESS) == is_left_operand ? -1 : 1;
  suggest(m, v, op->type,
          op->type.kind == CCPERM_SCALAR_REAL ? bits_of(real_of(literal->bits) + step)
                                              : literal->bits + step);
}

/* Whether an operation on A and B is the first to bring the two arguments together. */
static bool arguments_meet(const value *result, const value *a, const value *b) {
  return has_side(a) && has_side(b) && has_both_sides(result) && !(result->flags & VALUE_COMPARED);
}

static void observe_meeting(machine *m, const ccperm_instruction *op, value *result, const value *a,
                            const value *b) {
  evidence *run = m->run;
  uint64_t fields = result->left | result->right;
  bool is_tie = are_equal(op->type, a, b), is_identity = a->object || b->object;
  result->flags |= VALUE_COMPARED | (is_tie ? VALUE_TIED : 0) | (is_identity ? VALUE_IDENTITY : 0);
  m->usage.compared |= fields;
  if (result->left == result->right)
    m->usage.straight |= fields;
  else {
    run->crosswise |= result->left ^ result->right;
    m->usage.crosswise |= run->crosswise;
    run->seen |= result->left & result->right ? SAW_RANGE : 0;
  }
  if (!is_tie)
    run->seen |= is_identity ? 0 : SAW_UNEQUAL;
  else if (op->opcode == CCPERM_INSN_EQUAL || op->opcode == CCPERM_INSN_NOT_EQUAL)
    run->equal |= fields;
  else
    run->seen |= SAW_ORDERED_TIE;
  if (result->flags & VALUE_SHIFTED) {
    run->seen |= SAW_TOLERANCE;
    result->flags |= VALUE_MARGIN;
  }
}

static bool is_margin(ccperm_scalar type, const value *difference, const value *other) {
  return (difference->flags & VALUE_DIFFERENCE) && !(other->flags & VALUE_DIFFERENCE) &&
         !((other->flags & VALUE_LITERAL) && is_zero(type, other));
}

/* A test with == or != that does not bring the arguments together. */
static void observe_test(machine *m, const ccperm_instruction *op, value *result, const value *a,
                         const value *b) {
  bool is_equal = are_equal(op->type, a, b);
  if (op->type.kind == CCPERM_SCALAR_POINTER)
    result->flags |= VALUE_POINTER_TEST;
  else if (has_side(a) && has_side(b))
    result->flags |= !is_equal && a->origin != b->origin ? VALUE_MISMATCHED : 0;
  else if (is_equal)
    m->run->matched |= result->left | result->right;
  else if (op->opcode == CCPERM_INSN_EQUAL && (op->k || b->bits) && result->origin &&
           m->inputs.fields.at[result->origin].access.domain == CCPERM_DOMAIN_NUMBER)
    result->flags |= VALUE_MISSED_CASE;
}

void ccperm_observe_comparison(machine *m, const ccperm_instruction *op, value *result,
                               const value *a, const value *b) {
  if (!result->origin && !has_side(result))
    return;
  m->run->path = mix(m->run->path, result->bits);
  if (b->flags & VALUE_LITERAL)
    suggest_outcomes(m, op, a, b, true);
  else if (a->flags & VALUE_LITERAL)
    suggest_outcomes(m, op, b, a, false);
  else if (arguments_meet(result, a, b) && op->opcode != CCPERM_INSN_UNORDERED)
    observe_meeting(m, op, result, a, b);
  if (op->opcode == CCPERM_INSN_LESS || op->opcode == CCPERM_INSN_LESS_EQUAL)
    ccperm_observe_quantity(m, result);
  else if (!(result->flags & VALUE_COMPARED) && op->opcode != CCPERM_INSN_UNORDERED)
    observe_test(m, op, result, a, b);
  if (is_margin(op->type, a, b) || is_margin(op->type, b, a)) {
    m->run->seen |= SAW_TOLERANCE;
    result->flags |= VALUE_MARGIN;
  }
  result->flags &= ~(VALUE_DIFFERENCE | VALUE_SHIFTED);
  result->origin = 0;
}

/* V is combined with LITERAL, as in `flags & 4` or `time / 60`. */
static void suggest_for_operand(machine *m, const ccperm_instruction *op, const value *v,
                                uint64_t literal) {
  bool is_real = op->type.kind == CCPERM_SCALAR_REAL;
  if (op->opcode == CCPERM_INSN_AND)
    suggest(m, v, op->type, literal & -literal);
  else if (op->opcode == CCPERM_INSN_SHIFT_RIGHT)
    suggest(m, v, op->type, (uint64_t)1 << literal);
  else if (is_real ? op->opcode == CCPERM_INSN_ADD || op->opcode == CCPERM_INSN_SUBTRACT
                   : op->opcode == CCPERM_INSN_DIVIDE && (v->flags & VALUE_DIFFERENCE))
    suggest_margin(m, v, op->type, literal);
  else if (op->opcode == CCPERM_INSN_DIVIDE && !is_real)
    suggest(m, v, op->type, literal);
}

void ccperm_observe_arithmetic(machine *m, const ccperm_instruction *op, value *result,
                               const value *a, const value *b) {
  if (!result->origin && !has_side(result))
    return;
  bool is_bitwise = op->opcode >= CCPERM_INSN_AND && op->opcode <= CCPERM_INSN_XOR;
  bool subtracts = op->opcode == CCPERM_INSN_SUBTRACT || op->opcode == CCPERM_INSN_DISTANCE;
  /* A shift to the left only packs fields into a word. */
  if (!is_bitwise && op->opcode != CCPERM_INSN_SHIFT_LEFT)
    ccperm_observe_quantity(m, result);
  if (b->flags & VALUE_LITERAL)
    suggest_for_operand(m, op, a, b->bits);
  if (arguments_meet(result, a, b) && (subtracts || op->opcode == CCPERM_INSN_XOR)) {
    observe_meeting(m, op, result, a, b);
    result->flags |= subtracts ? VALUE_DIFFERENCE : 0;
    return;
  }
  if (is_bitwise || op->opcode == CCPERM_INSN_DISTANCE)
    return;
  bool is_offset = has_side(a) != has_side(b) && (subtracts || op->opcode == CCPERM_INSN_ADD);
  bool scales = op->opcode == CCPERM_INSN_MULTIPLY || op->opcode == CCPERM_INSN_DIVIDE;
  if (result->flags & VALUE_DIFFERENCE) {
    /* A product with a constant only picks a direction. */
    if (op->opcode != CCPERM_INSN_MULTIPLY) {
      m->run->seen |= SAW_TOLERANCE;
      result->flags |= VALUE_MARGIN;
    } else if (has_side(a) && has_side(b))
      m->run->seen |= SAW_TOLERANCE | SAW_GEOMETRY;
  } else if (is_offset ||
             (scales && (op->type.kind == CCPERM_SCALAR_REAL || has_both_sides(result))))
    result->flags |= VALUE_SHIFTED;
}

void ccperm_observe_truncation(machine *m, const value *real, bool is_exact) {
  const ccperm_scalar type = {CCPERM_SCALAR_REAL, 64};
  suggest_margin(m, real, type, bits_of(1));
  if (!is_exact && (real->flags & VALUE_DIFFERENCE))
    m->run->seen |= SAW_TRUNCATION;
}
