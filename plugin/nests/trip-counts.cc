/* The lengths of loops, as expressions that a nest can test before it makes a call.

   GCC's own analysis of iterations does not serve here. It needs preheaders and scalar evolutions,
   which would change a function that the plugin then leaves alone, and it works only on cfun. */
#include "cost.h"
#include "plugin/numbering/origins.h"
#include "plugin/support/budgets.h"

static tree strip_copies(tree value) {
  while (TREE_CODE(value) == SSA_NAME) {
    gimple *definition = SSA_NAME_DEF_STMT(value);
    if (!gimple_assign_ssa_name_copy_p(definition) &&
        !(is_gimple_assign(definition) && CONVERT_EXPR_CODE_P(gimple_assign_rhs_code(definition))))
      break;
    value = gimple_assign_rhs1(definition);
  }
  return value;
}

tree strip_addend(tree value, HOST_WIDE_INT *addend) {
  value = strip_copies(value);
  *addend = 0;
  const gassign *sum =
      TREE_CODE(value) == SSA_NAME ? dyn_cast<gassign *>(SSA_NAME_DEF_STMT(value)) : nullptr;
  const tree_code code = sum ? gimple_assign_rhs_code(sum) : ERROR_MARK;
  if ((code != PLUS_EXPR && code != MINUS_EXPR && code != POINTER_PLUS_EXPR) ||
      TREE_CODE(gimple_assign_rhs2(sum)) != INTEGER_CST)
    return value;
  tree constant = gimple_assign_rhs2(sum);
  const HOST_WIDE_INT step = sext_hwi(
      TREE_INT_CST_LOW(constant), MIN(TYPE_PRECISION(TREE_TYPE(constant)), HOST_BITS_PER_WIDE_INT));
  if (absu_hwi(step) > INT_MAX)
    return value;
  *addend = code == MINUS_EXPR ? -step : step;
  return strip_copies(gimple_assign_rhs1(sum));
}

/* The index of the one edge that enters PHI's loop, if the only other is its back edge; or -1. */
static int entry_index(gphi *phi) {
  const class loop *loop = gimple_bb(phi)->loop_father;
  if (gimple_phi_num_args(phi) != 2 || loop->header != gimple_bb(phi))
    return -1;
  const bool first_is_inside = flow_bb_inside_loop_p(loop, gimple_phi_arg_edge(phi, 0)->src);
  const bool second_is_inside = flow_bb_inside_loop_p(loop, gimple_phi_arg_edge(phi, 1)->src);
  return first_is_inside == second_is_inside ? -1 : first_is_inside;
}

HOST_WIDE_INT constant_step(gphi *phi) {
  const int entry = entry_index(phi);
  HOST_WIDE_INT step = 0;
  return entry >= 0 &&
                 strip_addend(gimple_phi_arg_def(phi, 1 - entry), &step) == gimple_phi_result(phi)
             ? step
             : 0;
}

static bool read_exit(const class loop *loop, edge exit, counted_loop *found) {
  const gcond *test = safe_dyn_cast<gcond *>(final_statement(exit->src));
  if (!test)
    return false;
  tree sides[] = {gimple_cond_lhs(test), gimple_cond_rhs(test)};
  tree_code code = gimple_cond_code(test);
  if (exit->flags & EDGE_TRUE_VALUE)
    code = invert_tree_comparison(code, false);
  for (unsigned side = 0; side < 2; side++) {
    HOST_WIDE_INT addend = 0;
    tree counter = strip_addend(sides[side], &addend);
    gphi *phi =
        TREE_CODE(counter) == SSA_NAME ? dyn_cast<gphi *>(SSA_NAME_DEF_STMT(counter)) : nullptr;
    if (!phi || gimple_bb(phi) != loop->header || !constant_step(phi))
      continue;
    found->exit = exit;
    found->variable = phi;
    found->start = gimple_phi_arg_def(phi, entry_index(phi));
    found->bound = sides[1 - side];
    found->step = constant_step(phi);
    found->is_inclusive = code == LE_EXPR || code == GE_EXPR;
    return true;
  }
  return false;
}

/* Whether no iteration of LOOP can miss BLOCK. The dominators of a callee are not at hand. */
static bool runs_in_every_iteration(const class loop *loop, basic_block block) {
  auto_vec<basic_block, 16> pending;
  hash_set<basic_block> seen;
  pending.quick_push(loop->header);
  while (!pending.is_empty()) {
    basic_block next = pending.pop();
    if (next == block || seen.add(next))
      continue;
    for (edge e : successors(next)) {
      if (e->dest == loop->header)
        return false;
      if (flow_bb_inside_loop_p(loop, e->dest))
        pending.safe_push(e->dest);
    }
  }
  return true;
}

bool find_counted_loop(const class loop *loop, counted_loop *found) {
  *found = {};
  auto_vec<basic_block, 16> blocks;
  blocks.quick_push(loop->header);
  for (unsigned i = 0; i < blocks.length() && i < MAX_COUNTED_LOOP_BLOCKS; i++)
    for (edge e : successors(blocks[i])) {
      if (flow_bb_inside_loop_p(loop, e->dest)) {
        if (!blocks.contains(e->dest))
          blocks.safe_push(e->dest);
      } else if (!(e->flags & EDGE_COMPLEX) && EDGE_COUNT(e->dest->succs) > 0 &&
                 runs_in_every_iteration(loop, e->src) &&
                 (found->exit || !read_exit(loop, e, found))) {
        found->may_stop_early = true;
      }
    }
  return found->exit;
}

gimple *statement_before(const class loop *loop) {
  basic_block block = get_immediate_dominator(CDI_DOMINATORS, loop->header);
  while (block->index != ENTRY_BLOCK && !final_statement(block))
    block = get_immediate_dominator(CDI_DOMINATORS, block);
  return block->index == ENTRY_BLOCK ? nullptr : final_statement(block);
}

bool is_sure_to_run(const call_context &context, const gimple *statement) {
  basic_block block = context.start;
  bool is_past_anchor = context.call || !context.anchor || gimple_bb(context.anchor) != block;
  for (unsigned steps = 0; context.is_sure_to_run && steps < MAX_STRAIGHT_BLOCKS; steps++) {
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at)) {
      const gimple *next = gsi_stmt(at);
      is_past_anchor |= next == context.anchor;
      if (next == statement)
        return is_past_anchor;
      /* A store could change the pointer that a later load goes through. */
      if (is_past_anchor && (is_gimple_call(next) || gimple_vdef(next) || is_a<const gasm *>(next)))
        return false;
    }
    if (!single_succ_p(block))
      break;
    block = single_succ(block);
  }
  return false;
}

namespace {
struct translation {
  const call_context &context;
  unsigned *budget;
  bool failed;
};
} // namespace

static tree translate(const call_context &context, tree value, unsigned *budget);

tree argument_of(const call_context &context, tree parameter) {
  unsigned position = 0;
  tree next = DECL_ARGUMENTS(DECL_CONTEXT(parameter));
  for (; next && next != parameter; next = DECL_CHAIN(next))
    position++;
  return next && position < gimple_call_num_args(context.call)
             ? gimple_call_arg(context.call, position)
             : NULL_TREE;
}

static bool is_invariant(const call_context &context, tree value, const class loop *loop,
                         unsigned *budget) {
  if (TREE_CODE(value) != SSA_NAME)
    return CONSTANT_CLASS_P(value) ||
           (TREE_CODE(value) == ADDR_EXPR && is_gimple_ip_invariant(value));
  gimple *definition = SSA_NAME_DEF_STMT(value);
  if (tree parameter = context.call ? incoming_value_of(value, PARM_DECL) : NULL_TREE)
    return argument_of(context, parameter) &&
           is_invariant(*context.caller, argument_of(context, parameter), loop, budget);
  if (!context.call && loop &&
      (!gimple_bb(definition) || !flow_bb_inside_loop_p(loop, gimple_bb(definition))))
    return true;
  if (*budget == 0 || !gimple_bb(definition) || is_a<gphi *>(definition) ||
      (gimple_vuse(definition) && !loop))
    return false;
  --*budget;
  for (unsigned i = 0; is_gimple_call(definition) && i < gimple_call_num_args(definition); i++)
    if (!is_invariant(context, gimple_call_arg(definition, i), loop, budget))
      return false;
  if (!is_gimple_assign(definition))
    return is_gimple_call(definition) && gimple_call_builtin_p(definition);
  /* A load from a local variable may be of what an iteration has put there. */
  tree base =
      gimple_vuse(definition) ? get_base_address(gimple_assign_rhs1(definition)) : NULL_TREE;
  if (base && DECL_P(base) && !is_global_var(base))
    return false;
  for (unsigned i = 1; i < gimple_num_ops(definition); i++) {
    auto_vec<tree, 4> names;
    walk_tree(gimple_op_ptr(definition, i), list_name, static_cast<vec<tree> *>(&names), nullptr);
    for (tree name : names)
      if (!is_invariant(context, name, loop, budget))
        return false;
  }
  return true;
}

bool is_invariant_across_calls(const call_context &context, tree value, const class loop *loop) {
  unsigned budget = MAX_TRIP_COUNT_OPERATIONS;
  return is_invariant(context, value, loop, &budget);
}

static tree argument_for(const call_context &context, tree parameter, unsigned *budget) {
  tree argument = argument_of(context, parameter);
  if (!argument)
    return NULL_TREE;
  if (!useless_type_conversion_p(TREE_TYPE(parameter), TREE_TYPE(argument)) &&
      !(INTEGRAL_TYPE_P(TREE_TYPE(parameter)) && INTEGRAL_TYPE_P(TREE_TYPE(argument))))
    return NULL_TREE;
  tree value = translate(*context.caller, argument, budget);
  return value && INTEGRAL_TYPE_P(TREE_TYPE(value)) ? fold_convert(TREE_TYPE(parameter), value)
                                                    : value;
}

static tree translate_operand(tree *operand, int *descend, void *data) {
  translation &in = *static_cast<translation *>(data);
  if (TREE_CODE(*operand) == MEM_REF)
    MR_DEPENDENCE_CLIQUE(*operand) = MR_DEPENDENCE_BASE(*operand) = 0;
  if (TREE_CODE(*operand) != SSA_NAME && !VAR_P(*operand) && TREE_CODE(*operand) != PARM_DECL &&
      TREE_CODE(*operand) != RESULT_DECL)
    return NULL_TREE;
  *descend = false;
  tree value = translate(in.context, *operand, in.budget);
  in.failed |= !value;
  if (value)
    *operand = value;
  return NULL_TREE;
}

static tree translate_reference(const call_context &context, tree reference, unsigned *budget) {
  translation in = {context, budget, false};
  reference = unshare_expr(reference);
  walk_tree(&reference, translate_operand, &in, nullptr);
  return in.failed ? NULL_TREE : reference;
}

static tree translate_binary(const call_context &context, gassign *definition, unsigned *budget) {
  const tree_code code = gimple_assign_rhs_code(definition);
  tree type = TREE_TYPE(gimple_assign_lhs(definition)), right = gimple_assign_rhs2(definition);
  const bool may_overflow = code == PLUS_EXPR || code == MINUS_EXPR || code == MULT_EXPR;
  const bool divides = code == EXACT_DIV_EXPR || code == TRUNC_DIV_EXPR || code == RSHIFT_EXPR;
  if (!may_overflow && code != MIN_EXPR && code != MAX_EXPR && code != POINTER_PLUS_EXPR &&
      code != POINTER_DIFF_EXPR &&
      !(divides && TREE_CODE(right) == INTEGER_CST && tree_int_cst_sgn(right) > 0))
    return NULL_TREE;
  tree left = translate(context, gimple_assign_rhs1(definition), budget);
  right = left ? translate(context, right, budget) : NULL_TREE;
  if (!right)
    return NULL_TREE;
  if (!may_overflow)
    return fold_build2(code, type, left, right);
  tree wrapping = unsigned_type_for(type);
  return fold_convert(type, fold_build2(code, wrapping, fold_convert(wrapping, left),
                                        fold_convert(wrapping, right)));
}

static tree translate_definition(const call_context &context, gassign *definition,
                                 unsigned *budget) {
  tree type = TREE_TYPE(gimple_assign_lhs(definition)), operand = gimple_assign_rhs1(definition);
  if ((!INTEGRAL_TYPE_P(type) && !POINTER_TYPE_P(type)) || gimple_has_volatile_ops(definition))
    return NULL_TREE;
  if (gimple_assign_rhs_class(definition) == GIMPLE_BINARY_RHS)
    return translate_binary(context, definition, budget);
  if (gimple_assign_load_p(definition) && tree_could_trap_p(operand) &&
      !is_sure_to_run(context, definition))
    return NULL_TREE;
  if (!gimple_assign_single_p(definition) &&
      !CONVERT_EXPR_CODE_P(gimple_assign_rhs_code(definition)))
    return NULL_TREE;
  tree value = translate(context, operand, budget);
  return value ? fold_convert(type, value) : NULL_TREE;
}

static bool is_defined_before(tree name, gimple *anchor) {
  gimple *definition = SSA_NAME_DEF_STMT(name);
  if (SSA_NAME_IS_DEFAULT_DEF(name))
    return incoming_value_of(name, PARM_DECL);
  if (!anchor)
    return false;
  if (gimple_bb(definition) != gimple_bb(anchor))
    return dominated_by_p(CDI_DOMINATORS, gimple_bb(anchor), gimple_bb(definition));
  gimple_stmt_iterator at = gsi_start_bb(gimple_bb(anchor));
  while (gsi_stmt(at) != anchor && gsi_stmt(at) != definition)
    gsi_next(&at);
  return is_a<gphi *>(definition) || gsi_stmt(at) != anchor;
}

static tree translate(const call_context &context, tree value, unsigned *budget) {
  if (TREE_CODE(value) == INTEGER_CST)
    return value;
  if (*budget == 0)
    return NULL_TREE;
  --*budget;
  if (DECL_P(value)) {
    if (!context.call || is_global_var(value))
      return VAR_P(value) && DECL_HARD_REGISTER(value) ? NULL_TREE : value;
    return TREE_CODE(value) == PARM_DECL ? argument_for(context, value, budget) : NULL_TREE;
  }
  if (TREE_CODE(value) == ADDR_EXPR)
    return context.call || !is_gimple_min_invariant(value) ? NULL_TREE : unshare_expr(value);
  if (TREE_CODE(value) != SSA_NAME)
    return REFERENCE_CLASS_P(value) ? translate_reference(context, value, budget) : NULL_TREE;
  if (SSA_NAME_OCCURS_IN_ABNORMAL_PHI(value))
    return NULL_TREE;
  if (!context.call && is_defined_before(value, context.anchor))
    return value;
  if (tree parameter = incoming_value_of(value, PARM_DECL))
    return argument_for(context, parameter, budget);
  gassign *definition = dyn_cast<gassign *>(SSA_NAME_DEF_STMT(value));
  return definition ? translate_definition(context, definition, budget) : NULL_TREE;
}

tree value_at_anchor(const call_context &context, tree value) {
  unsigned budget = MAX_TRIP_COUNT_OPERATIONS;
  return translate(context, value, &budget);
}

tree trip_count_at_anchor(const call_context &context, const counted_loop &loop) {
  tree ends[] = {value_at_anchor(context, loop.start), value_at_anchor(context, loop.bound)};
  tree type = long_long_integer_type_node, wrapping = long_long_unsigned_type_node;
  for (tree &end : ends) {
    if (!end)
      return NULL_TREE;
    end =
        fold_convert(wrapping, POINTER_TYPE_P(TREE_TYPE(end)) ? fold_convert(sizetype, end) : end);
  }
  const bool upwards = loop.step > 0;
  tree distance = fold_build2(MINUS_EXPR, wrapping, ends[upwards], ends[!upwards]);
  distance = fold_build2(PLUS_EXPR, wrapping, distance, build_int_cst(wrapping, loop.is_inclusive));
  return fold_build2(TRUNC_DIV_EXPR, type, fold_convert(type, distance),
                     build_int_cst(type, absu_hwi(loop.step)));
}
