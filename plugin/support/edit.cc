#include "edit.h"

edge edge_before(gimple *statement) {
  gimple_stmt_iterator previous = gsi_for_stmt(statement);
  gsi_prev(&previous);
  if (gsi_end_p(previous))
    return split_block_after_labels(gimple_bb(statement));
  return split_block(gimple_bb(statement), gsi_stmt(previous));
}

edge edge_after(gimple *statement) {
  if (stmt_ends_bb_p(statement))
    return find_fallthru_edge(gimple_bb(statement)->succs);
  return split_block(gimple_bb(statement), statement);
}

void fill_block(basic_block block, gimple_seq code) {
  gimple_stmt_iterator end = gsi_last_bb(block);
  gsi_insert_seq_after(&end, code, GSI_NEW_STMT);
}

edge append_code(edge e, gimple_seq code) {
  basic_block block = split_edge(e);
  fill_block(block, code);
  return single_succ_edge(block);
}

branch append_branch(edge e, tree condition, profile_probability probability) {
  gcc_assert(!dom_info_available_p(CDI_DOMINATORS));
  gcond *test = gimple_build_cond(NE_EXPR, condition, boolean_false_node, NULL_TREE, NULL_TREE);
  edge not_taken = append_code(e, gimple_seq_alloc_with_stmt(test));
  basic_block from = not_taken->src;
  not_taken->flags = (not_taken->flags & ~EDGE_FALLTHRU) | EDGE_FALSE_VALUE;
  not_taken->probability = probability.invert();
  basic_block taken = create_empty_bb(from);
  add_bb_to_loop(taken, from->loop_father);
  make_edge(from, taken, EDGE_TRUE_VALUE)->probability = probability;
  taken->count = from->count.apply_probability(probability);
  return {taken, not_taken};
}

tree new_temporary(tree type) {
  type = TYPE_MAIN_VARIANT(type);
  return is_gimple_reg_type(type) ? make_ssa_name(type) : create_tmp_var(type);
}

void finish_edits(function *fun) {
  loops_state_set(fun, LOOPS_NEED_FIXUP);
  mark_virtual_operands_for_renaming(fun);
  cleanup_tree_cfg(TODO_update_ssa_only_virtuals);
  if (need_ssa_update_p(fun))
    update_ssa(TODO_update_ssa_only_virtuals);
}
