/* Translates the values of expressions. */
#include "translator.h"

namespace refutation {

static const ccperm_scalar truth = {CCPERM_SCALAR_UNSIGNED, 1};

reg translator::convert(reg value, ccperm_scalar from, ccperm_scalar to) {
  bool widens = from.kind <= CCPERM_SCALAR_SIGNED && to.kind <= CCPERM_SCALAR_SIGNED &&
                from.bits < to.bits &&
                (from.kind == CCPERM_SCALAR_UNSIGNED || to.kind == CCPERM_SCALAR_SIGNED);
  if (widens || (from.kind == to.kind && from.bits == to.bits))
    return value;
  reg result = emit(CCPERM_INSN_CONVERT, value, 0, 0, to);
  code.last().from = from;
  return result;
}

reg translator::compare(tree_code code, reg a, reg b, ccperm_scalar type) {
  if (code == GT_EXPR || code == GE_EXPR)
    std::swap(a, b);
  return emit(code == EQ_EXPR                      ? CCPERM_INSN_EQUAL
              : code == NE_EXPR                    ? CCPERM_INSN_NOT_EQUAL
              : code == LT_EXPR || code == GT_EXPR ? CCPERM_INSN_LESS
                                                   : CCPERM_INSN_LESS_EQUAL,
              a, b, 0, type);
}

reg translator::evaluate_comparison(tree node) {
  tree_code code = TREE_CODE(node);
  tree left = TREE_OPERAND(node, 0);
  if (!is_machine_scalar(TREE_TYPE(left)))
    return give_up("a type is not modelled");
  ccperm_scalar type = machine_type(TREE_TYPE(left));
  reg a = evaluate(left), b = evaluate(TREE_OPERAND(node, 1));
  if (code == ORDERED_EXPR || code == UNORDERED_EXPR) {
    reg is_unordered = emit(CCPERM_INSN_UNORDERED, a, b, 0, type);
    return code == ORDERED_EXPR ? emit(CCPERM_INSN_NOT, is_unordered) : is_unordered;
  }
  if (code == LTGT_EXPR || code == UNEQ_EXPR) {
    reg is_less = compare(LT_EXPR, a, b, type);
    reg differ = emit(CCPERM_INSN_OR, is_less, compare(GT_EXPR, a, b, type), 0, truth);
    return code == UNEQ_EXPR ? emit(CCPERM_INSN_NOT, differ) : differ;
  }
  tree_code opposite = code == UNLT_EXPR   ? GE_EXPR
                       : code == UNLE_EXPR ? GT_EXPR
                       : code == UNGT_EXPR ? LE_EXPR
                       : code == UNGE_EXPR ? LT_EXPR
                                           : ERROR_MARK;
  return opposite == ERROR_MARK ? compare(code, a, b, type)
                                : emit(CCPERM_INSN_NOT, compare(opposite, a, b, type));
}

/* GCC makes TRUTH_AND_EXPR of && where it may. Short-circuiting it again keeps the test that
   decides apart from those that do not. */
reg translator::evaluate_logical(tree node) {
  tree_code code = TREE_CODE(node);
  tree second = TREE_OPERAND(node, 1);
  bool is_and = code == TRUTH_ANDIF_EXPR || code == TRUTH_AND_EXPR;
  reg result = emit(CCPERM_INSN_MOVE, evaluate(TREE_OPERAND(node, 0)));
  if ((code == TRUTH_AND_EXPR || code == TRUTH_OR_EXPR) && TREE_SIDE_EFFECTS(second))
    return emit(is_and ? CCPERM_INSN_AND : CCPERM_INSN_OR, result, evaluate(second), 0, truth);
  unsigned to_end = jump(is_and ? CCPERM_INSN_JUMP_UNLESS : CCPERM_INSN_JUMP_IF, result);
  emit_to(result, CCPERM_INSN_MOVE, evaluate(second));
  land(to_end);
  return result;
}

/* A conditional expression, or the minimum or maximum that GCC has made of one. */
reg translator::evaluate_choice(tree node) {
  reg result = fresh();
  if (TREE_CODE(node) != COND_EXPR) {
    reg a = evaluate(TREE_OPERAND(node, 0)), b = evaluate(TREE_OPERAND(node, 1));
    emit_to(result, CCPERM_INSN_MOVE, a);
    unsigned to_end =
        jump(CCPERM_INSN_JUMP_IF, compare(TREE_CODE(node) == MIN_EXPR ? LE_EXPR : GE_EXPR, a, b,
                                          machine_type(TREE_TYPE(node))));
    emit_to(result, CCPERM_INSN_MOVE, b);
    land(to_end);
    return result;
  }
  unsigned to_else = jump(CCPERM_INSN_JUMP_UNLESS, evaluate(COND_EXPR_COND(node)));
  emit_to(result, CCPERM_INSN_MOVE, evaluate(COND_EXPR_THEN(node)));
  unsigned to_end = jump(CCPERM_INSN_JUMP);
  land(to_else);
  emit_to(result, CCPERM_INSN_MOVE, evaluate(COND_EXPR_ELSE(node)));
  land(to_end);
  return result;
}

reg translator::evaluate_conversion(tree node) {
  tree operand = TREE_OPERAND(node, 0), from = TREE_TYPE(operand), to = TREE_TYPE(node);
  if (!is_machine_scalar(from))
    return give_up("a type is not modelled");
  reg value = evaluate(operand);
  if (POINTER_TYPE_P(to) && size_or_zero(TREE_TYPE(to)) &&
      (!POINTER_TYPE_P(from) ||
       TYPE_MAIN_VARIANT(TREE_TYPE(from)) != TYPE_MAIN_VARIANT(TREE_TYPE(to))))
    emit_to(0, CCPERM_INSN_VIEW, value, program.rank_access_for(TREE_TYPE(to)));
  return convert(value, machine_type(from), machine_type(to));
}

/* A value whose bits in MASK are those of NODE. When it optimises, GCC's folder reads neighbouring
   fields as one word. The machine knows them as separate inputs, so they are put together here. */
reg translator::evaluate_bits(tree node, uint64_t mask) {
  ccperm_scalar word = machine_type(TREE_TYPE(node));
  if (TREE_CODE(node) == BIT_XOR_EXPR) {
    reg a = evaluate_bits(TREE_OPERAND(node, 0), mask);
    return emit(CCPERM_INSN_XOR, a, evaluate_bits(TREE_OPERAND(node, 1), mask), 0, word);
  }
  if (TREE_CODE(node) != BIT_FIELD_REF)
    return evaluate(node);
  tree object = TREE_OPERAND(node, 0);
  HOST_WIDE_INT start = tree_to_shwi(TREE_OPERAND(node, 2));
  HOST_WIDE_INT end = start + tree_to_shwi(TREE_OPERAND(node, 1));
  auto_vec<scalar_part> parts;
  if (!is_machine_aggregate(TREE_TYPE(object)) ||
      !find_scalar_parts(TREE_TYPE(object), start, end, parts))
    return give_up("the fields in a word are not known");
  const ccperm_scalar wide = {CCPERM_SCALAR_UNSIGNED, 64};
  reg address = evaluate(object), result = constant(0);
  for (const scalar_part &part : parts) {
    HOST_WIDE_INT shift = part.position - start;
    if (!zext_hwi(shift < 0 ? mask << -shift : mask >> shift, MIN(part.size, 64)))
      continue;
    if (SCALAR_FLOAT_TYPE_P(part.type))
      return give_up("the fields in a word are not known");
    reg value = convert(load({address, false, part.position, part.field}, part.type),
                        machine_type(part.type), {CCPERM_SCALAR_UNSIGNED, (uint8_t)part.size});
    if (shift)
      value = emit(shift < 0 ? CCPERM_INSN_SHIFT_RIGHT : CCPERM_INSN_SHIFT_LEFT, value,
                   constant(abs_hwi(shift)), 0, wide);
    result = emit(CCPERM_INSN_OR, value, result, 0, wide);
  }
  return convert(result, wide, word);
}

static bool find_opcode(tree_code code, ccperm_opcode &opcode) {
  static const struct {
    tree_code code;
    ccperm_opcode opcode;
  } operators[] = {{PLUS_EXPR, CCPERM_INSN_ADD},
                   {MINUS_EXPR, CCPERM_INSN_SUBTRACT},
                   {POINTER_PLUS_EXPR, CCPERM_INSN_OFFSET},
                   {POINTER_DIFF_EXPR, CCPERM_INSN_DISTANCE},
                   {MULT_EXPR, CCPERM_INSN_MULTIPLY},
                   {TRUNC_DIV_EXPR, CCPERM_INSN_DIVIDE},
                   {EXACT_DIV_EXPR, CCPERM_INSN_DIVIDE},
                   {RDIV_EXPR, CCPERM_INSN_DIVIDE},
                   {TRUNC_MOD_EXPR, CCPERM_INSN_REMAINDER},
                   {LSHIFT_EXPR, CCPERM_INSN_SHIFT_LEFT},
                   {RSHIFT_EXPR, CCPERM_INSN_SHIFT_RIGHT},
                   {LROTATE_EXPR, CCPERM_INSN_ROTATE_LEFT},
                   {RROTATE_EXPR, CCPERM_INSN_ROTATE_RIGHT},
                   {BIT_AND_EXPR, CCPERM_INSN_AND},
                   {BIT_IOR_EXPR, CCPERM_INSN_OR},
                   {BIT_XOR_EXPR, CCPERM_INSN_XOR},
                   {TRUTH_XOR_EXPR, CCPERM_INSN_XOR},
                   {NEGATE_EXPR, CCPERM_INSN_NEGATE},
                   {ABS_EXPR, CCPERM_INSN_ABSOLUTE},
                   {ABSU_EXPR, CCPERM_INSN_ABSOLUTE},
                   {BIT_NOT_EXPR, CCPERM_INSN_COMPLEMENT},
                   {TRUTH_NOT_EXPR, CCPERM_INSN_NOT}};
  for (const auto &row : operators)
    if (row.code == code) {
      opcode = row.opcode;
      return true;
    }
  return false;
}

reg translator::evaluate_operator(tree node) {
  ccperm_opcode opcode = CCPERM_INSN_STOP;
  if (!find_opcode(TREE_CODE(node), opcode))
    return give_up(get_tree_code_name(TREE_CODE(node)));
  tree first = TREE_OPERAND(node, 0);
  tree second = TREE_OPERAND_LENGTH(node) > 1 ? TREE_OPERAND(node, 1) : NULL_TREE;
  bool is_masked = opcode == CCPERM_INSN_AND && TREE_CODE(second) == INTEGER_CST;
  reg a = is_masked ? evaluate_bits(first, machine_bits(second)) : evaluate(first);
  return emit(opcode, a, second ? evaluate(second) : 0, 0, machine_type(TREE_TYPE(node)));
}

reg translator::evaluate_saved(tree node) {
  if (place *known = places.get(node))
    return known->base;
  reg value = emit(CCPERM_INSN_MOVE, evaluate(TREE_OPERAND(node, 0)));
  places.put(node, {value, true, 0, {}});
  return value;
}

reg translator::evaluate_scalar(tree node) {
  switch (TREE_CODE(node)) {
  case INTEGER_CST:
  case REAL_CST:
    return constant(machine_bits(node));
  case CONST_DECL:
  case VAR_DECL:
    if (tree value = is_global_var(node) || !VAR_P(node) ? constant_initializer(node) : NULL_TREE)
      return evaluate(value);
    break;
  case ADDR_EXPR:
    return address_of(TREE_OPERAND(node, 0));
  case NOP_EXPR:
  case CONVERT_EXPR:
  case FLOAT_EXPR:
  case FIX_TRUNC_EXPR:
    return evaluate_conversion(node);
  case VIEW_CONVERT_EXPR:
    if (!is_machine_scalar(TREE_TYPE(TREE_OPERAND(node, 0))) ||
        SCALAR_FLOAT_TYPE_P(TREE_TYPE(node)) !=
            SCALAR_FLOAT_TYPE_P(TREE_TYPE(TREE_OPERAND(node, 0))))
      break;
    return evaluate_conversion(node);
  case TRUTH_ANDIF_EXPR:
  case TRUTH_ORIF_EXPR:
  case TRUTH_AND_EXPR:
  case TRUTH_OR_EXPR:
    return evaluate_logical(node);
  case COND_EXPR:
  case MIN_EXPR:
  case MAX_EXPR:
    return evaluate_choice(node);
  case BIT_FIELD_REF:
    return evaluate_bits(node, UINT64_MAX);
  case POSTINCREMENT_EXPR:
  case POSTDECREMENT_EXPR:
    return increment(node, nullptr);
  default:
    if (is_call(node))
      return evaluate_call(node, nullptr, true);
    if (COMPARISON_CLASS_P(node))
      return evaluate_comparison(node);
    if (!is_lvalue(node))
      return evaluate_operator(node);
  }
  return load(place_of(node), TREE_TYPE(node));
}

tree translator::skip_to_value(tree node) {
  for (;;) {
    tree_code code = TREE_CODE(node);
    if (code == COMPOUND_EXPR) {
      execute(TREE_OPERAND(node, 0));
      node = TREE_OPERAND(node, 1);
    } else if (code == BIND_EXPR)
      node = BIND_EXPR_BODY(node);
    else if (code == STATEMENT_LIST && STATEMENT_LIST_TAIL(node)) {
      tree_stmt_iterator i = tsi_start(node);
      for (; !tsi_one_before_end_p(i); tsi_next(&i))
        execute(tsi_stmt(i));
      node = tsi_stmt(i);
    } else if (code == NON_LVALUE_EXPR || code == PAREN_EXPR || code == CLEANUP_POINT_EXPR ||
               code == ANNOTATE_EXPR || code == TRY_FINALLY_EXPR || code == TRY_CATCH_EXPR ||
               has_code_name(node, "must_not_throw_expr"))
      node = TREE_OPERAND(node, 0);
    else
      return node;
  }
}

reg translator::evaluate(tree node) {
  if (is_over_budget())
    return 0;
  depth++;
  node = skip_to_value(node);
  tree type = TREE_TYPE(node);
  reg value = TREE_CODE(node) == SAVE_EXPR         ? evaluate_saved(node)
              : type && is_machine_scalar(type)    ? evaluate_scalar(node)
              : type && is_machine_aggregate(type) ? address_of(node)
                                                   : give_up("a type is not modelled");
  depth -= !is_over_budget();
  return value;
}

} // namespace refutation
