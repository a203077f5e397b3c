/* Replaces redundant calls and comparisons. No call is added, moved or given other arguments: one
   whose value is missing on some paths stays where it is, behind a test. */
#include "phi-insertion.h"
#include "plugin/support/check.h"
#include "plugin/support/edit.h"
#include "plugin/support/options.h"

/* Collects the SSA names that may have lost their last use. */
static void note_operands(gimple *statement, bitmap maybe_dead) {
  tree operand;
  ssa_op_iter at;
  FOR_EACH_SSA_TREE_OPERAND (operand, statement, at, SSA_OP_USE)
    bitmap_set_bit(maybe_dead, SSA_NAME_VERSION(operand));
}

static void drop_memory_effect(gimple *statement) {
  tree memory = gimple_vdef(statement);
  if (!memory || TREE_CODE(memory) != SSA_NAME)
    return;
  unlink_stmt_vdef(statement);
  gimple_set_vdef(statement, NULL_TREE);
  release_ssa_name(memory);
}

static gassign *build_copy(tree target, tree value, const gimple *origin) {
  gassign *copy = gimple_build_assign(target, value);
  gimple_set_location(copy, gimple_location(origin));
  return copy;
}

static void decide_condition(gcond *condition, tree value) {
  if (integer_zerop(value))
    gimple_cond_make_false(condition);
  else
    gimple_cond_make_true(condition);
  update_stmt(condition);
}

/* The result keeps its name, so a variable bound to it stays visible in a debugger. */
static void replace_statement(gimple *statement, tree value, bitmap lost_throws) {
  if (gcond *condition = dyn_cast<gcond *>(statement)) {
    decide_condition(condition, value);
    return;
  }
  if (stmt_ends_bb_p(statement))
    bitmap_set_bit(lost_throws, gimple_bb(statement)->index);
  gimple_stmt_iterator at = gsi_for_stmt(statement);
  gassign *copy = build_copy(gimple_get_lhs(statement), value, statement);
  if (TREE_CODE(gimple_assign_lhs(copy)) == SSA_NAME)
    drop_memory_effect(statement);
  else
    gimple_move_vops(copy, statement);
  gsi_replace(&at, copy, true);
}

/* Lets STATEMENT compute into a temporary, which it returns. */
static tree redirect_result(gimple *statement) {
  tree computed = new_temporary(TREE_TYPE(gimple_get_lhs(statement)));
  gimple_set_lhs(statement, computed);
  if (TREE_CODE(computed) == SSA_NAME && !gimple_has_side_effects(statement))
    drop_memory_effect(statement);
  update_stmt(statement);
  return computed;
}

/* Joins the block SUPPLIED to the edge COMPUTED, and gives TARGET the value of whichever ran. */
static void merge_results(tree target, basic_block supplied, tree supplied_value, edge computed,
                          tree computed_value, const gimple *origin) {
  edge from_computed = append_code(
      computed,
      gimple_seq_alloc_with_stmt(build_copy(
          TREE_CODE(target) == SSA_NAME ? copy_ssa_name(target) : target, computed_value, origin)));
  tree kept = gimple_assign_lhs(final_statement(from_computed->src));
  basic_block merge = split_edge(from_computed);
  edge first = single_pred_edge(merge);
  edge second = make_single_succ_edge(supplied, merge, EDGE_FALLTHRU);
  merge->count += supplied->count;
  if (TREE_CODE(target) != SSA_NAME) {
    fill_block(supplied, gimple_seq_alloc_with_stmt(
                             build_copy(unshare_expr(target), supplied_value, origin)));
    return;
  }
  gphi *phi = create_phi_node(target, merge);
  add_phi_arg(phi, kept, first, gimple_location(origin));
  add_phi_arg(phi, supplied_value, second, gimple_location(origin));
}

static profile_probability chance_of(const value_source *source) {
  if (!source || !source->join)
    return source ? profile_probability::always() : profile_probability::never();
  profile_count count = profile_count::zero();
  for (unsigned i = 0; i < source->incoming.length(); i++)
    count += EDGE_PRED(source->join, i)->count().apply_probability(chance_of(source->incoming[i]));
  const profile_probability chance = count.probability_in(source->join->count);
  return chance.initialized_p() ? chance : profile_probability::even();
}

static void guard_call(gimple *call, const delivery &arrival, profile_probability chance) {
  tree target = gimple_get_lhs(call);
  const branch skip = append_branch(edge_before(call), arrival.present, chance);
  edge after = edge_after(call);
  gimple_bb(call)->count = skip.not_taken->count();
  merge_results(target, skip.taken, arrival.value, after, redirect_result(call), call);
}

/* The statement that computed the predicted value, or else the law that gave it. */
static location_t place_of_prediction(const redundancy &fold) {
  const value_source *source = fold.source;
  while (source->join) {
    unsigned i = 0;
    while (!source->incoming[i])
      i++;
    source = source->incoming[i];
  }
  if (source->leader.statement && gimple_has_location(source->leader.statement))
    return gimple_location(source->leader.statement);
  const gcall *call = dyn_cast<gcall *>(fold.statement);
  const function_laws *laws = call ? laws_of_call(call) : nullptr;
  return laws ? laws->location : gimple_location(fold.statement);
}

static check_site site_of(const redundancy &fold) {
  return {fold.statement, fold.laws, place_of_prediction(fold)};
}

static void check_condition(const redundancy &fold, gcond *condition, tree predicted) {
  gimple_seq code = nullptr;
  tree actual = gimple_build(&code, gimple_cond_code(condition), boolean_type_node,
                             gimple_cond_lhs(condition), gimple_cond_rhs(condition));
  emit_check(append_code(edge_before(condition), code), site_of(fold), actual,
             constant_boolean_node(!integer_zerop(predicted), boolean_type_node));
  decide_condition(condition, predicted);
}

/* The program goes on with the predicted value, as it would without `check`. */
static void check_statement(const redundancy &fold, const delivery &arrival) {
  gimple *statement = fold.statement;
  if (gcond *condition = dyn_cast<gcond *>(statement)) {
    check_condition(fold, condition, arrival.value);
    return;
  }
  tree target = gimple_get_lhs(statement);
  edge after = edge_after(statement);
  tree actual = redirect_result(statement);
  if (!arrival.present) {
    append_code(emit_check(after, site_of(fold), actual, arrival.value),
                gimple_seq_alloc_with_stmt(build_copy(target, arrival.value, statement)));
    return;
  }
  const branch known = append_branch(after, arrival.present, profile_probability::even());
  merge_results(target, known.taken, arrival.value, known.not_taken, actual, statement);
  emit_check(single_pred_edge(known.taken), site_of(fold), actual, arrival.value);
}

static bool is_removable(function *fun, gimple *statement) {
  if (gimple_has_volatile_ops(statement) || stmt_could_throw_p(fun, statement) ||
      stmt_ends_bb_p(statement))
    return false;
  const gcall *call = dyn_cast<gcall *>(statement);
  if (!call)
    return is_gimple_assign(statement);
  int flags = call_flags_with_laws(call);
  return (flags & (ECF_CONST | ECF_PURE)) && !(flags & ECF_LOOPING_CONST_OR_PURE);
}

/* GCC would inline a dead call first, and does not know what a law file says of purity. */
static void remove_dead_code(function *fun, bitmap maybe_dead) {
  while (!bitmap_empty_p(maybe_dead)) {
    unsigned version = bitmap_first_set_bit(maybe_dead);
    bitmap_clear_bit(maybe_dead, version);
    tree name = ssa_name(version);
    if (!name || !has_zero_uses(name) || !is_removable(fun, SSA_NAME_DEF_STMT(name)))
      continue;
    gimple *dead = SSA_NAME_DEF_STMT(name);
    note_operands(dead, maybe_dead);
    drop_memory_effect(dead);
    gimple_stmt_iterator at = gsi_for_stmt(dead);
    gsi_remove(&at, true);
    release_defs(dead);
  }
}

void apply_plan(function *fun, const fold_plan &plan) {
  const vec<redundancy> &folds = plan.redundancies;
  auto_vec<profile_probability> chances;
  for (unsigned i = 0; i < folds.length(); i++)
    chances.safe_push(chance_of(folds[i].source));
  free_dominance_info(CDI_DOMINATORS);
  auto_vec<delivery> deliveries;
  deliver_supplies(plan, deliveries);

  auto_bitmap maybe_dead, lost_throws;
  bitmap_tree_view(maybe_dead);
  /* Backwards, since splitting a block costs by the length of its tail. */
  for (unsigned i = folds.length(); i-- > 0;) {
    if (options.check)
      check_statement(folds[i], deliveries[i]);
    else if (deliveries[i].present)
      guard_call(folds[i].statement, deliveries[i], chances[i]);
  }
  for (unsigned i = 0; i < folds.length() && !options.check; i++) {
    if (deliveries[i].present)
      continue;
    note_operands(folds[i].statement, maybe_dead);
    replace_statement(folds[i].statement, deliveries[i].value, lost_throws);
  }
  remove_dead_code(fun, maybe_dead);
  gimple_purge_all_dead_eh_edges(lost_throws);
  finish_edits(fun);
}
