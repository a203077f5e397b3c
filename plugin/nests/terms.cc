/* See terms.h. */
#include "terms.h"

#include "plugin/laws/function-laws.h"
#include "plugin/support/budgets.h"
#include "plugin/support/rounding.h"

static bool is_same_tree(tree a, tree b) {
  return a == b || (a && b && CONSTANT_CLASS_P(a) && CONSTANT_CLASS_P(b) &&
                    types_compatible_p(TREE_TYPE(a), TREE_TYPE(b)) && operand_equal_p(a, b, 0));
}

term_id term_table::make(int kind, tree type, tree detail, uint64_t number,
                         const vec<term_id> &operands) {
  inchash::hash hash(kind);
  hash.add_hwi(number);
  hash.add_ptr(detail && !CONSTANT_CLASS_P(detail) ? detail : NULL_TREE);
  hash.add(operands.address(), operands.length() * sizeof(term_id));
  bool has_chain = false;
  term_id &chain = by_hash.get_or_insert(hash.end(), &has_chain);
  const term_id first = has_chain ? chain : UINT32_MAX;
  for (term_id id = first; id != UINT32_MAX; id = nodes[id].next_with_hash) {
    const node &other = nodes[id];
    bool is_same =
        other.kind == kind && other.number == number && other.operand_count == operands.length() &&
        is_same_tree(other.detail, detail) &&
        (other.type == type || (type && other.type && types_compatible_p(other.type, type)));
    for (unsigned i = 0; is_same && i < operands.length(); i++)
      is_same = operand_of(id, i) == operands[i];
    if (is_same)
      return id;
  }
  chain = nodes.length();
  nodes.safe_push({kind, type, detail, number, all_operands.length(), operands.length(), first});
  all_operands.safe_splice(operands);
  return chain;
}

term_id term_table::leaf(int kind, tree detail, uint64_t number) {
  return make(kind, NULL_TREE, detail, number, vNULL);
}

term_id term_table::unknown() {
  return leaf(UNKNOWN, NULL_TREE, nodes.length());
}

/* GCC itself rewrites sin (-x) as -sin (x), and cos (-x) as cos (x). */
static bool is_odd_function(tree callee) {
  return callee && fndecl_built_in_p(callee, BUILT_IN_NORMAL) &&
         negate_mathfn_p(as_combined_fn(DECL_FUNCTION_CODE(callee)));
}

/* In floating point, b - a is either -(a - b) or, like it, +0. With integers that wrap, only a
   square or an absolute value of the same width hides the sign. */
term_id term_table::magnitude(term_id value, bool is_loose, unsigned depth) {
  const node from = nodes[value];
  if (from.operand_count == 0 || depth == MAX_MAGNITUDE_DEPTH)
    return value;
  auto_vec<term_id, 4> operands;
  for (unsigned i = 0; i < from.operand_count; i++)
    operands.safe_push(operand_of(value, i));
  if (from.kind == MINUS_EXPR && from.number == 0 && !TYPE_SATURATING(from.type)) {
    if (operands[0] > operands[1])
      std::swap(operands[0], operands[1]);
    return make(DISTANCE, from.type, NULL_TREE, 0, operands);
  }
  const node first = nodes[operands[0]];
  const bool converts = from.kind == NOP_EXPR || from.kind == FLOAT_EXPR;
  const bool is_odd = (converts && first.kind == MINUS_EXPR && INTEGRAL_TYPE_P(first.type) &&
                       TYPE_OVERFLOW_UNDEFINED(first.type)) ||
                      (from.type && SCALAR_FLOAT_TYPE_P(from.type) &&
                       (from.kind == NOP_EXPR || from.kind == PAREN_EXPR ||
                        from.kind == MULT_EXPR || from.kind == RDIV_EXPR)) ||
                      (from.kind == CALL_EXPR && is_odd_function(from.detail));
  if (!is_odd && !is_loose)
    return value;
  for (term_id &operand : operands)
    operand = magnitude(operand, is_loose, depth + 1);
  if (from.kind == MULT_EXPR && operands[0] > operands[1])
    std::swap(operands[0], operands[1]);
  return make(from.kind, from.type, from.detail, from.number, operands);
}

bool term_table::may_be_product(term_id value) const {
  const int kind = nodes[value].kind;
  return kind == MULT_EXPR || kind == RDIV_EXPR || kind == SQUARE || kind == NEGATE_EXPR ||
         kind == PAREN_EXPR || kind == COND_EXPR || kind == JOIN || kind == CALL_EXPR;
}

term_id term_table::operation(tree_code code, tree type, vec<term_id> &operands, uint64_t fused_at,
                              bool is_loose) {
  code = CONVERT_EXPR_CODE_P(code) ? NOP_EXPR : code;
  if (code == GT_EXPR || code == GE_EXPR) {
    code = swap_tree_comparison(code);
    std::swap(operands[0], operands[1]);
  }
  const bool is_scalar = INTEGRAL_TYPE_P(type) || SCALAR_FLOAT_TYPE_P(type);
  if (fused_at && FLOAT_TYPE_P(type) &&
      ((!is_scalar && (code == MULT_EXPR || code == RDIV_EXPR)) ||
       ((code == PLUS_EXPR || code == MINUS_EXPR) &&
        (may_be_product(operands[0]) || may_be_product(operands[1])))))
    return make(code, type, NULL_TREE, fused_at, operands);
  if (is_scalar && (code == ABS_EXPR || code == ABSU_EXPR))
    operands[0] = magnitude(operands[0], is_loose);
  for (unsigned side = 0; is_scalar && code == MULT_EXPR && side < 2; side++) {
    /* d * d, and (w * d) * d as w * d * d is parsed. */
    const term_id factor = operands[side], other = operands[1 - side];
    const bool is_scaled = nodes[other].kind == MULT_EXPR &&
                           (operand_of(other, 0) == factor || operand_of(other, 1) == factor);
    if (other != factor && !is_scaled)
      continue;
    auto_vec<term_id, 2> parts;
    parts.quick_push(magnitude(factor, is_loose));
    if (other != factor)
      parts.quick_push(operand_of(other, operand_of(other, 0) == factor));
    return make(SQUARE, type, NULL_TREE, 0, parts);
  }
  /* The machine's minimum and maximum pick a side on NaNs and on two zeros. */
  const bool picks_side = (code == MIN_EXPR || code == MAX_EXPR) && FLOAT_TYPE_P(type) && !is_loose;
  if (commutative_tree_code(code) && !picks_side && operands[0] > operands[1])
    std::swap(operands[0], operands[1]);
  return make(code, type, NULL_TREE, 0, operands);
}

term_id term_table::call(tree callee, const ccperm_group *group, vec<term_id> &arguments) {
  if (group && ccperm_group_degree(group) <= arguments.length()) {
    term_id image[CCPERM_MAX_DEGREE];
    ccperm_group_canonical(group, arguments.address(), image, nullptr);
    memcpy(arguments.address(), image, ccperm_group_degree(group) * sizeof *image);
  }
  return make(CALL_EXPR, NULL_TREE, callee, 0, arguments);
}

term_id term_reader::term_of_expression(tree expression) {
  if (CONSTANT_CLASS_P(expression) || DECL_P(expression))
    return table.leaf(TREE_CODE(expression), expression);
  if (!EXPR_P(expression))
    return table.unknown();
  auto_vec<term_id, 4> operands;
  for (int i = 0; i < TREE_OPERAND_LENGTH(expression); i++) {
    tree operand = TREE_OPERAND(expression, i);
    /* The operands of a reference are places, not values that might be read from elsewhere. */
    operands.safe_push(!operand                         ? table.leaf(ERROR_MARK, NULL_TREE)
                       : TREE_CODE(operand) == SSA_NAME ? term_of(operand)
                                                        : term_of_expression(operand));
  }
  /* The type of an array gives the size of its elements, and its lower bound. */
  const bool is_element = TREE_CODE(expression) == ARRAY_REF;
  return table.make(TREE_CODE(expression), TREE_TYPE(expression),
                    is_element && mode == EXACT ? array_ref_low_bound(expression) : NULL_TREE,
                    TREE_CODE(expression) == MEM_REF && REF_REVERSE_STORAGE_ORDER(expression),
                    operands);
}

term_id term_reader::term_of_call(gcall *call) {
  auto_vec<term_id, 8> arguments;
  for (unsigned i = 0; i < gimple_call_num_args(call); i++)
    arguments.safe_push(term_of(gimple_call_arg(call, i)));
  tree callee = gimple_call_fndecl(call);
  if (gimple_call_builtin_p(call, BUILT_IN_NORMAL)) {
    // clang-format off
    switch (DECL_FUNCTION_CODE(callee)) {
    CASE_FLT_FN(BUILT_IN_HYPOT): CASE_FLT_FN(BUILT_IN_COS): CASE_FLT_FN(BUILT_IN_COSH):
      for (term_id &argument : arguments)
        argument = table.magnitude(argument, mode == POSSIBLE);
      break;
    CASE_FLT_FN(BUILT_IN_POW):
      if (TREE_CODE(gimple_call_arg(call, 1)) == REAL_CST &&
          real_equal(TREE_REAL_CST_PTR(gimple_call_arg(call, 1)), &dconst2))
        arguments[0] = table.magnitude(arguments[0], mode == POSSIBLE);
      break;
    default:
      break;
    }
    // clang-format on
  }
  if (!callee && gimple_call_fn(call))
    arguments.safe_push(term_of(gimple_call_fn(call)));
  const function_laws *laws = laws_of_call(call);
  const bool has_group = mode == EXACT ? are_in_force(laws) : laws != nullptr;
  return table.call(callee, has_group ? laws->group : nullptr, arguments);
}

/* This leaves out the conditions that choose among the arguments. A proof compares those too. */
term_id term_reader::term_of_phi(gphi *phi) {
  auto_vec<term_id, 4> arguments;
  for (unsigned i = 0; i < gimple_phi_num_args(phi); i++)
    arguments.safe_push(term_of(gimple_phi_arg_def(phi, i)));
  if (arguments.length() == 1)
    return arguments[0];
  return table.make(term_table::JOIN, NULL_TREE, NULL_TREE,
                    mode == EXACT ? gimple_bb(phi)->index : 0, arguments);
}

term_id term_reader::term_of_statement(gimple *statement) {
  if (gcall *call = dyn_cast<gcall *>(statement))
    return term_of_call(call);
  if (gphi *phi = dyn_cast<gphi *>(statement))
    return term_of_phi(phi);
  if (gimple_assign_single_p(statement))
    return term_of(gimple_assign_rhs1(statement));
  const bool is_condition = is_a<gcond *>(statement);
  if (!is_condition && !is_gimple_assign(statement))
    return table.unknown();
  auto_vec<term_id, 4> operands;
  for (unsigned i = !is_condition; i < (is_condition ? 2 : gimple_num_ops(statement)); i++)
    operands.safe_push(term_of(gimple_op(statement, i)));
  if (is_condition)
    return table.operation(gimple_cond_code(statement), boolean_type_node, operands, 0, false);
  tree result = gimple_assign_lhs(statement);
  if (mode == POSSIBLE && gimple_assign_cast_p(statement))
    return operands[0];
  const bool may_fuse = mode == EXACT && may_fuse_products_once_inlined() && !flag_associative_math;
  return table.operation(gimple_assign_rhs_code(statement), TREE_TYPE(result), operands,
                         may_fuse ? SSA_NAME_VERSION(result) : 0, mode == POSSIBLE);
}

term_id term_reader::term_of(tree value) {
  if (const term_id *found = known.get(value))
    return *found;
  if (depth == MAX_PERMUTED_TERM_DEPTH)
    return table.unknown();
  /* This is what a cycle finds. A proof has defined the PHIs of its loops beforehand. */
  known.put(value, mode == EXACT ? table.unknown() : table.leaf(term_table::JOIN, NULL_TREE));
  depth++;
  term_id term = 0;
  if (!is_leaf(value, &term))
    term = TREE_CODE(value) == SSA_NAME ? term_of_statement(SSA_NAME_DEF_STMT(value))
                                        : term_of_expression(value);
  depth--;
  known.put(value, term);
  return term;
}

index_set index_reader::rename(index_set set) const {
  index_set image = set & (DEPENDS_ON_HISTORY | DEPENDS_ON_THREAD);
  for (unsigned i = 0; i < analysis.indices.length(); i++)
    image |= (set >> i & 1) << renaming.image[i];
  return image;
}

bool index_reader::is_leaf(tree value, term_id *term) {
  const index_set set = analysis.indices_of(value);
  gimple *definition = TREE_CODE(value) == SSA_NAME ? SSA_NAME_DEF_STMT(value) : nullptr;
  const int number = analysis.index_number(value);
  if (definition && set && gimple_vuse(definition))
    readers.safe_push(definition);
  if (set & DEPENDS_ON_HISTORY) {
    *term = table.unknown();
  } else if (number >= 0) {
    /* A pointer that starts where an outer loop says also depends on that loop. */
    *term = table.leaf(term_table::VARIABLE, NULL_TREE,
                       (uint64_t)rename(set) << 8 | renaming.image[number]);
  } else if (mode == POSSIBLE && set == 0) {
    *term = table.leaf(term_table::VARIABLE, NULL_TREE);
  } else if (tree source = analysis.source_of(value)) {
    *term = term_of(source);
  } else if (mode == POSSIBLE && REFERENCE_CLASS_P(value) && popcount_hwi(set) > 1) {
    guesses |= GUESSES_SYMMETRIC_TABLE;
    *term = table.leaf(MEM_REF, NULL_TREE, rename(set));
  } else if (definition && set == 0 && !is_gimple_assign(definition) &&
             !(is_gimple_call(definition) && !gimple_vdef(definition))) {
    *term = table.leaf(SSA_NAME, value);
  } else {
    return false;
  }
  return true;
}

term_id index_reader::term_of_call(gcall *call) {
  const function_laws *laws = laws_of_call(call);
  index_set all = 0;
  bool has_mixed_argument = false;
  auto_vec<term_id, 8> arguments;
  for (unsigned i = 0; i < gimple_call_num_args(call); i++) {
    tree argument = gimple_call_arg(call, i);
    if (TREE_CODE(argument) == ADDR_EXPR && VAR_P(TREE_OPERAND(argument, 0)) &&
        analysis.indices_of(TREE_OPERAND(argument, 0))) {
      argument = TREE_OPERAND(argument, 0);
      define(gimple_call_arg(call, i), term_of(argument));
    }
    all |= analysis.indices_of(argument);
    has_mixed_argument |= popcount_hwi(analysis.indices_of(argument)) > 1;
    arguments.safe_push(term_of(argument));
  }
  if (mode != POSSIBLE || (laws && laws->group) || gimple_call_builtin_p(call) ||
      has_mixed_argument || popcount_hwi(all) < 2)
    return term_reader::term_of_call(call);
  guesses |= GUESSES_SYMMETRIC_CALL;
  arguments.qsort([](const void *a, const void *b) {
    return (int)(*static_cast<const term_id *>(a) - *static_cast<const term_id *>(b));
  });
  return table.call(gimple_call_fndecl(call), nullptr, arguments);
}
