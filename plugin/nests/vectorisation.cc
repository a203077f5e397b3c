/* See vectorisation.h. GCC vectorises an outer loop only if it holds one inner loop and no call,
   and if each access in the inner loop stays in place or moves by one element with the outer. */
#include "vectorisation.h"

#include "cost.h"
#include "plugin/numbering/origins.h"
#include "plugin/support/budgets.h"
#include "plugin/support/queries.h"

/* The step of a value that is no linear function of the loop's counter, or not known to be. */
const HOST_WIDE_INT IRREGULAR = HOST_WIDE_INT_MIN;
const HOST_WIDE_INT LARGEST_STEP = 1 << 20;

namespace {
struct outer_loop {
  const class loop *loop;
  unsigned budget;
  unsigned inner_loops;
};
} // namespace

static HOST_WIDE_INT step_of(outer_loop &p, const call_context &context, tree value,
                             unsigned depth);

static HOST_WIDE_INT combine(HOST_WIDE_INT a, HOST_WIDE_INT factor, HOST_WIDE_INT b) {
  if (a == IRREGULAR || b == IRREGULAR || (a != 0 && absu_hwi(factor) > LARGEST_STEP))
    return IRREGULAR;
  const HOST_WIDE_INT sum = (a ? a * factor : 0) + b;
  return absu_hwi(sum) > LARGEST_STEP ? IRREGULAR : sum;
}

static HOST_WIDE_INT step_of_address(outer_loop &p, const call_context &context, tree reference,
                                     unsigned depth) {
  const reference_parts parts = split_reference(reference);
  tree pointer = TREE_CODE(parts.base) == MEM_REF ? TREE_OPERAND(parts.base, 0) : NULL_TREE;
  return combine(step_of(p, context, pointer, depth), 1, step_of(p, context, parts.offset, depth));
}

static HOST_WIDE_INT step_of_operation(outer_loop &p, const call_context &context, tree_code code,
                                       tree a, tree b, unsigned depth) {
  const HOST_WIDE_INT left = step_of(p, context, a, depth), right = step_of(p, context, b, depth);
  if (CONVERT_EXPR_CODE_P(code))
    return left;
  if (code == PLUS_EXPR || code == POINTER_PLUS_EXPR || code == MINUS_EXPR)
    return combine(right, code == MINUS_EXPR ? -1 : 1, left);
  if (code == MULT_EXPR && b && TREE_CODE(b) == INTEGER_CST)
    return combine(left, TREE_INT_CST_LOW(b), 0);
  return left == 0 && right == 0 ? 0 : IRREGULAR;
}

/* A variable of an inner loop moves with the outer one as its start does. */
static HOST_WIDE_INT step_of_phi(outer_loop &p, const call_context &context, gphi *phi,
                                 unsigned depth) {
  const class loop *loop = gimple_bb(phi)->loop_father;
  if (loop->header != gimple_bb(phi) || !entry_edge(loop))
    return IRREGULAR;
  if (!context.call && loop == p.loop)
    return constant_step(phi) ? constant_step(phi) : IRREGULAR;
  return step_of(p, context, PHI_ARG_DEF_FROM_EDGE(phi, entry_edge(loop)), depth);
}

static bool is_in_inner_loop(const outer_loop &p, const call_context &context, basic_block block) {
  return context.call ? loop_outer(block->loop_father) ||
                            is_in_inner_loop(p, *context.caller, gimple_bb(context.call))
                      : flow_loop_nested_p(p.loop, block->loop_father);
}

/* A pointer that the inner loop loads anew each time, as in x[k][j] on `double **`, has no step. */
static HOST_WIDE_INT step_of_load(outer_loop &p, const call_context &context, gimple *load,
                                  unsigned depth) {
  tree result = gimple_assign_lhs(load);
  const bool varies_inside = is_in_inner_loop(p, context, gimple_bb(load)) &&
                             !is_invariant_across_calls(context, result, p.loop);
  return step_of_address(p, context, gimple_assign_rhs1(load), depth) == 0 && !varies_inside
             ? 0
             : IRREGULAR;
}

/* By how much VALUE, which may be null, grows in one iteration of the outer loop. */
static HOST_WIDE_INT step_of(outer_loop &p, const call_context &context, tree value,
                             unsigned depth) {
  if (!value || is_gimple_min_invariant(value))
    return 0;
  if (depth++ == MAX_STRIDE_DEPTH || p.budget == 0)
    return IRREGULAR;
  p.budget--;
  if (TREE_CODE(value) == ADDR_EXPR)
    return step_of_address(p, context, TREE_OPERAND(value, 0), depth);
  if (UNARY_CLASS_P(value) || BINARY_CLASS_P(value))
    return step_of_operation(p, context, TREE_CODE(value), TREE_OPERAND(value, 0),
                             BINARY_CLASS_P(value) ? TREE_OPERAND(value, 1) : NULL_TREE, depth);
  if (TREE_CODE(value) != SSA_NAME)
    return IRREGULAR;
  if (tree parameter = context.call ? incoming_value_of(value, PARM_DECL) : NULL_TREE)
    return step_of(p, *context.caller, argument_of(context, parameter), depth);
  gimple *definition = SSA_NAME_DEF_STMT(value);
  basic_block block = gimple_bb(definition);
  if (!block || (!context.call && !flow_bb_inside_loop_p(p.loop, block)))
    return 0;
  if (gphi *phi = dyn_cast<gphi *>(definition))
    return step_of_phi(p, context, phi, depth);
  if (!is_gimple_assign(definition) || gimple_num_ops(definition) > 3)
    return IRREGULAR;
  if (gimple_assign_load_p(definition))
    return step_of_load(p, context, definition, depth);
  if (gimple_assign_single_p(definition))
    return step_of(p, context, gimple_assign_rhs1(definition), depth);
  return step_of_operation(p, context, gimple_assign_rhs_code(definition),
                           gimple_assign_rhs1(definition), gimple_assign_rhs2(definition), depth);
}

static bool is_unrolled(const call_context &context, const class loop *loop) {
  counted_loop counted;
  tree count = find_counted_loop(loop, &counted) ? trip_count_at_anchor(context, counted) : nullptr;
  return count && TREE_CODE(count) == INTEGER_CST &&
         wi::to_widest(count) <= param_max_completely_peel_times;
}

static bool blocks_allow(outer_loop &p, const call_context &context, function *fun, unsigned depth);

static bool call_allows(outer_loop &p, const call_context &context, gcall *call, unsigned depth) {
  tree callee = gimple_call_fndecl(call);
  if (gimple_call_internal_p(call) || gimple_inexpensive_call_p(call) ||
      (callee && has_vector_form(callee)) ||
      (!gimple_vdef(call) && replacement_internal_fn(call) != IFN_LAST))
    return true;
  function *body = symtab->state < EXPANSION ? visible_body(callee) : nullptr;
  if (!body || DECL_UNINLINABLE(body->decl) || !gimple_in_ssa_p(body) || !loops_for_fn(body) ||
      depth == MAX_WEIGHED_CALL_DEPTH)
    return false;
  return blocks_allow(p, {call, &context, nullptr, nullptr, false}, body, depth + 1);
}

static bool statement_allows(outer_loop &p, const call_context &context, gimple *statement,
                             bool is_in_loop, unsigned depth) {
  if (gcall *call = dyn_cast<gcall *>(statement))
    return call_allows(p, context, call, depth);
  if (!is_in_loop || !gimple_assign_load_p(statement))
    return !is_a<gasm *>(statement);
  tree reference = gimple_assign_rhs1(statement);
  const HOST_WIDE_INT step = step_of_address(p, context, reference, 0);
  return step == 0 ||
         (step != IRREGULAR && abs_hwi(step) == int_size_in_bytes(TREE_TYPE(reference)));
}

static bool blocks_allow(outer_loop &p, const call_context &context, function *fun,
                         unsigned depth) {
  basic_block block;
  FOR_EACH_BB_FN (block, fun) {
    if (!context.call && !flow_bb_inside_loop_p(p.loop, block))
      continue;
    const class loop *loop = block->loop_father;
    const bool is_inner = loop != p.loop && loop_outer(loop) && !is_unrolled(context, loop);
    if (is_inner && block == loop->header && ++p.inner_loops > 1)
      return false;
    for (gimple_stmt_iterator at = gsi_start_nondebug_bb(block); !gsi_end_p(at);
         gsi_next_nondebug(&at))
      if (p.budget == 0 ||
          (p.budget--, !statement_allows(p, context, gsi_stmt(at), is_inner, depth)))
        return false;
  }
  return true;
}

/* Whether VALUE, in the function of NODE, is a constant or a parameter for which a caller in this
   file passes one. GCC may then make a copy of the function for that constant. */
static bool may_be_constant(const cgraph_node *node, tree value, unsigned depth) {
  HOST_WIDE_INT addend = 0;
  value = value ? strip_addend(value, &addend) : NULL_TREE;
  tree parameter = value ? incoming_value_of(value, PARM_DECL) : NULL_TREE;
  if (!parameter || depth == 0 || symtab->state >= EXPANSION ||
      lookup_attribute("noipa", DECL_ATTRIBUTES(node->decl)))
    return value && TREE_CODE(value) == INTEGER_CST;
  for (cgraph_edge *e = node->callers; e; e = e->next_caller)
    if (e->call_stmt &&
        may_be_constant(e->caller,
                        argument_of({e->call_stmt, nullptr, nullptr, nullptr, false}, parameter),
                        depth - 1))
      return true;
  return false;
}

/* At -O2 GCC vectorises a loop only if it knows that no iterations are left over. */
static bool may_have_even_count(const call_context &context, const class loop *loop) {
  counted_loop counted;
  if (!find_counted_loop(loop, &counted))
    return false;
  tree count = trip_count_at_anchor(context, counted);
  if (count && TREE_CODE(count) == INTEGER_CST)
    return TREE_INT_CST_LOW(count) % 2 == 0;
  return may_be_constant(cgraph_node::get(current_function_decl), counted.bound, 2);
}

bool may_vectorise_around(const class loop *loop) {
  if (!flag_tree_loop_vectorize || !loop_outer(loop))
    return false;
  const call_context context = {nullptr, nullptr, nullptr, nullptr, false};
  if (flag_vect_cost_model == VECT_COST_MODEL_VERY_CHEAP && !may_have_even_count(context, loop))
    return false;
  outer_loop p = {loop, MAX_WEIGHED_STATEMENTS, 0};
  return blocks_allow(p, context, cfun, 0);
}
