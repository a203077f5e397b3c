#include "emitter.h"

#include "plugin/support/edit.h"

#include "ccperm-core/groups/mirrors.h"

emitter::emitter(edge e) : block(nullptr), end(split_edge(e)) {
  resume(single_pred_edge(end));
}

emitter::~emitter() {
  const profile_count count = end->count;
  jump(end);
  end->count = count;
}

/* Opens a block on E, whose destination is END. */
void emitter::resume(edge e) {
  block = split_edge(e);
  remove_edge(single_succ_edge(block));
}

edge emitter::pause() {
  edge e = make_single_succ_edge(block, end, EDGE_FALLTHRU);
  block = nullptr;
  return e;
}

void emitter::add(gimple_seq code) {
  /* The program did not write this code, so GCC must not warn of it. */
  for (gimple_stmt_iterator at = gsi_start(code); !gsi_end_p(at); gsi_next(&at))
    gimple_set_no_warning(gsi_stmt(at), true);
  fill_block(block, code);
}

tree emitter::evaluate(tree expression) {
  gimple_seq code = nullptr;
  tree value = force_gimple_operand(unshare_expr(expression), &code, true, NULL_TREE);
  if (VAR_P(value)) {
    tree copy = make_ssa_name(TREE_TYPE(value));
    gimple_seq_add_stmt(&code, gimple_build_assign(copy, value));
    value = copy;
  }
  add(code);
  return value;
}

void emitter::assign(tree target, tree expression) {
  tree value = is_gimple_reg_type(TREE_TYPE(target))
                   ? evaluate(fold_convert(TYPE_MAIN_VARIANT(TREE_TYPE(target)), expression))
                   : unshare_expr(expression);
  if (TREE_CODE(value) == MEM_REF)
    TREE_OPERAND(value, 0) = evaluate(TREE_OPERAND(value, 0));
  target = unshare_expr(target);
  if (TREE_CODE(target) == MEM_REF)
    TREE_OPERAND(target, 0) = evaluate(TREE_OPERAND(target, 0));
  add(gimple_seq_alloc_with_stmt(gimple_build_assign(target, value)));
}

tree emitter::new_variable(const char *name, tree initial_value) {
  tree variable = create_tmp_reg(TYPE_MAIN_VARIANT(TREE_TYPE(initial_value)), name);
  assign(variable, initial_value);
  return variable;
}

tree emitter::call(tree callee, std::initializer_list<tree> arguments) {
  auto_vec<tree, 4> values;
  tree parameter = TYPE_ARG_TYPES(TREE_TYPE(callee));
  for (tree argument : arguments) {
    values.safe_push(evaluate(fold_convert(TREE_VALUE(parameter), argument)));
    parameter = TREE_CHAIN(parameter);
  }
  gcall *statement = gimple_build_call_vec(callee, values);
  tree type = TREE_TYPE(TREE_TYPE(callee));
  tree result = VOID_TYPE_P(type) ? NULL_TREE : make_ssa_name(type);
  gimple_call_set_lhs(statement, result);
  gimple_call_set_nothrow(statement, true);
  add(gimple_seq_alloc_with_stmt(statement));
  return result;
}

basic_block emitter::new_label() {
  basic_block label = create_empty_bb(end->prev_bb);
  add_bb_to_loop(label, end->loop_father);
  label->count = profile_count::zero();
  return label;
}

static void connect(basic_block from, basic_block to, int flags, profile_probability probability) {
  edge e = make_edge(from, to, flags);
  e->probability = probability;
  /* A label that has code already is the head of a loop. */
  if (!to->succs)
    to->count += e->count();
}

void emitter::place(basic_block label) {
  jump(label);
  block = label;
}

void emitter::jump(basic_block label) {
  if (block)
    connect(block, label, EDGE_FALLTHRU, profile_probability::always());
  block = nullptr;
}

void emitter::jump_if(tree condition, basic_block label, profile_probability probability) {
  const bool is_comparison = COMPARISON_CLASS_P(condition);
  tree left = evaluate(is_comparison ? TREE_OPERAND(condition, 0) : condition);
  tree right =
      is_comparison ? evaluate(TREE_OPERAND(condition, 1)) : build_zero_cst(TREE_TYPE(left));
  add(gimple_seq_alloc_with_stmt(gimple_build_cond(is_comparison ? TREE_CODE(condition) : NE_EXPR,
                                                   left, right, NULL_TREE, NULL_TREE)));
  basic_block next = new_label();
  connect(block, label, EDGE_TRUE_VALUE, probability);
  connect(block, next, EDGE_FALSE_VALUE, probability.invert());
  block = next;
}

tree count_iterations_of(const class loop *loop) {
  tree type = long_long_unsigned_type_node;
  tree counter = emitter(entry_edge(loop)).new_variable("count", build_zero_cst(type));
  auto_vec<edge, 4> back_edges;
  for (edge e : *loop->header->preds)
    if (flow_bb_inside_loop_p(loop, e->src))
      back_edges.safe_push(e);
  for (edge e : back_edges)
    emitter(e).assign(counter, build2(PLUS_EXPR, type, counter, build_one_cst(type)));
  return counter;
}

tree image_is_earlier(const tree *tuple, unsigned depth, const ccperm_permutation &mirror) {
  uint8_t positions[CCPERM_MAX_COUNTERS];
  unsigned count = ccperm_deciding_positions(&mirror, depth, positions);
  /* a < b || (a == b && rest) is a < b + rest, which needs no branch. */
  tree earlier = boolean_false_node, type = TREE_TYPE(tuple[0]);
  while (count-- > 0)
    earlier =
        compare(LT_EXPR, tuple[mirror.image[positions[count]]],
                fold_build2(PLUS_EXPR, type, tuple[positions[count]], fold_convert(type, earlier)));
  return earlier;
}

void finish_emitting() {
  free_dominance_info(CDI_DOMINATORS);
  loops_state_set(cfun, LOOPS_NEED_FIXUP);
  mark_virtual_operands_for_renaming(cfun);
  cleanup_tree_cfg(TODO_update_ssa);
  if (need_ssa_update_p(cfun))
    update_ssa(TODO_update_ssa);
}
