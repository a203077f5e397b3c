#include "phi-insertion.h"
#include "plugin/support/edit.h"

namespace {
struct insertion {
  hash_map<gimple *, tree> saved_results;
  bool edges_pending = false;
};
} // namespace

/* Memory may change before the value is needed, so it is copied where it is known to hold. GCC's
   later passes remove the copy where the original survives. */
static tree save_from_memory(const available_value &leader) {
  tree saved = new_temporary(TREE_TYPE(leader.value));
  gassign *copy = gimple_build_assign(saved, unshare_expr(leader.value));
  gimple_set_location(copy, gimple_location(leader.statement));
  gimple_stmt_iterator at = gsi_for_stmt(leader.statement);
  if (!leader.is_argument && !stmt_ends_bb_p(leader.statement)) {
    gsi_insert_after(&at, copy, GSI_SAME_STMT);
    return saved;
  }
  if (!leader.is_argument)
    at = gsi_after_labels(block_with_result(leader.statement));
  gsi_insert_before(&at, copy, GSI_SAME_STMT);
  return saved;
}

static tree operand_of_leader(insertion &state, const available_value &leader) {
  /* GCC gives a name the range that `if (x > 10) __builtin_unreachable ()` implies when all its
     uses are behind that test. The new use may not be. */
  if (TREE_CODE(leader.value) == SSA_NAME)
    reset_flow_sensitive_info(leader.value);
  if (TREE_CODE(leader.value) == SSA_NAME || is_gimple_min_invariant(leader.value))
    return unshare_expr_without_location(leader.value);
  if (leader.is_argument)
    return save_from_memory(leader);
  tree &saved = state.saved_results.get_or_insert(leader.statement);
  if (!saved)
    saved = save_from_memory(leader);
  return saved;
}

static tree merge_at_join(insertion &state, basic_block join, tree type, const vec<tree> &values) {
  tree merged = new_temporary(type);
  gphi *phi = TREE_CODE(merged) == SSA_NAME ? create_phi_node(merged, join) : nullptr;
  for (unsigned i = 0; i < values.length(); i++) {
    if (phi)
      add_phi_arg(phi, values[i], EDGE_PRED(join, i), UNKNOWN_LOCATION);
    else
      gsi_insert_on_edge(EDGE_PRED(join, i), gimple_build_assign(merged, values[i]));
  }
  state.edges_pending |= !phi;
  return merged;
}

static replacement insert_phis(insertion &state, const value_source *source, tree type) {
  if (!source)
    return {build_zero_cst(type), boolean_false_node};
  if (!source->join)
    return {operand_of_leader(state, source->leader), NULL_TREE};
  auto_vec<tree, 8> values, flags;
  for (unsigned i = 0; i < source->incoming.length(); i++) {
    const replacement reused = insert_phis(state, source->incoming[i], type);
    values.safe_push(reused.value);
    flags.safe_push(reused.guard ? reused.guard : boolean_true_node);
  }
  tree value = merge_at_join(state, source->join, type, values);
  return {value, source->partial ? merge_at_join(state, source->join, boolean_type_node, flags)
                                 : NULL_TREE};
}

void insert_replacements(const fold_plan &plan, vec<replacement> &replacements) {
  insertion state;
  for (unsigned i = 0; i < plan.redundancies.length(); i++) {
    const redundancy &fold = plan.redundancies[i];
    tree target = gimple_get_lhs(fold.statement);
    tree type = target ? TYPE_MAIN_VARIANT(TREE_TYPE(target)) : boolean_type_node;
    replacements.safe_push(insert_phis(state, fold.source, type));
  }
  if (state.edges_pending)
    gsi_commit_edge_inserts();
}
