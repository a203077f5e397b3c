/* Carries out a plan. No call is added, moved or given other arguments. A call whose value is
   missing on some paths stays where it is, behind a test. */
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
static void replace_statement(gimple *statement, tree value, bitmap dead_eh_blocks) {
  if (gcond *condition = dyn_cast<gcond *>(statement)) {
    decide_condition(condition, value);
    return;
  }
  if (stmt_ends_bb_p(statement))
    bitmap_set_bit(dead_eh_blocks, gimple_bb(statement)->index);
  gimple_stmt_iterator at = gsi_for_stmt(statement);
  gassign *copy = build_copy(gimple_get_lhs(statement), value, statement);
  if (TREE_CODE(gimple_assign_lhs(copy)) == SSA_NAME)
    drop_memory_effect(statement);
  else
    gimple_move_vops(copy, statement);
  gsi_replace(&at, copy, true);
}

/* Makes STATEMENT assign to a new temporary, and returns the temporary. */
static tree redirect_result(gimple *statement) {
  tree computed = new_temporary(TREE_TYPE(gimple_get_lhs(statement)));
  gimple_set_lhs(statement, computed);
  if (TREE_CODE(computed) == SSA_NAME && !gimple_has_side_effects(statement))
    drop_memory_effect(statement);
  update_stmt(statement);
  return computed;
}

/* Joins the block SKIPPED with the edge COMPUTED, and gives TARGET the value from whichever ran. */
static void merge_results(tree target, basic_block skipped, tree reused_value, edge computed,
                          tree computed_value, const gimple *origin) {
  edge from_computed = append_code(
      computed,
      gimple_seq_alloc_with_stmt(build_copy(
          TREE_CODE(target) == SSA_NAME ? copy_ssa_name(target) : target, computed_value, origin)));
  tree kept = gimple_assign_lhs(final_statement(from_computed->src));
  basic_block merge = split_edge(from_computed);
  edge first = single_pred_edge(merge);
  edge second = make_single_succ_edge(skipped, merge, EDGE_FALLTHRU);
  merge->count += skipped->count;
  if (TREE_CODE(target) != SSA_NAME) {
    fill_block(skipped,
               gimple_seq_alloc_with_stmt(build_copy(unshare_expr(target), reused_value, origin)));
    return;
  }
  gphi *phi = create_phi_node(target, merge);
  add_phi_arg(phi, kept, first, gimple_location(origin));
  add_phi_arg(phi, reused_value, second, gimple_location(origin));
}

static profile_probability probability_of(const value_source *source) {
  if (!source || !source->join)
    return source ? profile_probability::always() : profile_probability::never();
  profile_count count = profile_count::zero();
  for (unsigned i = 0; i < source->incoming.length(); i++)
    count +=
        EDGE_PRED(source->join, i)->count().apply_probability(probability_of(source->incoming[i]));
  const profile_probability probability = count.probability_in(source->join->count);
  return probability.initialized_p() ? probability : profile_probability::even();
}

static void guard_call(gimple *call, const replacement &reused, profile_probability probability) {
  tree target = gimple_get_lhs(call);
  const branch skip = append_branch(edge_before(call), reused.guard, probability);
  edge after = edge_after(call);
  gimple_bb(call)->count = skip.not_taken->count();
  merge_results(target, skip.taken, reused.value, after, redirect_result(call), call);
}

/* The location of the statement that computed the predicted value, or else of the law. */
static location_t location_of_prediction(const redundancy &fold) {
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
  return {fold.statement, fold.laws, location_of_prediction(fold),
          has_approximate_laws(fold.statement)};
}

static void check_condition(const redundancy &fold, gcond *condition, tree predicted) {
  gimple_seq code = nullptr;
  tree actual = gimple_build(&code, gimple_cond_code(condition), boolean_type_node,
                             gimple_cond_lhs(condition), gimple_cond_rhs(condition));
  emit_check(append_code(edge_before(condition), code), site_of(fold), actual,
             constant_boolean_node(!integer_zerop(predicted), boolean_type_node));
  decide_condition(condition, predicted);
}

/* The program continues with the predicted value, as it would without `check`. */
static void check_statement(const redundancy &fold, const replacement &reused) {
  gimple *statement = fold.statement;
  if (gcond *condition = dyn_cast<gcond *>(statement)) {
    check_condition(fold, condition, reused.value);
    return;
  }
  tree target = gimple_get_lhs(statement);
  edge after = edge_after(statement);
  tree actual = redirect_result(statement);
  if (!reused.guard) {
    append_code(emit_check(after, site_of(fold), actual, reused.value),
                gimple_seq_alloc_with_stmt(build_copy(target, reused.value, statement)));
    return;
  }
  const branch known = append_branch(after, reused.guard, profile_probability::even());
  merge_results(target, known.taken, reused.value, known.not_taken, actual, statement);
  emit_check(single_pred_edge(known.taken), site_of(fold), actual, reused.value);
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

/* This cannot wait for GCC's DCE. GCC would inline a dead call first, and does not know that a law
   file declares a function pure. */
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
  auto_vec<profile_probability> probabilities;
  for (unsigned i = 0; i < folds.length(); i++)
    probabilities.safe_push(probability_of(folds[i].source));
  free_dominance_info(CDI_DOMINATORS);
  auto_vec<replacement> replacements;
  insert_replacements(plan, replacements);

  auto_bitmap maybe_dead, dead_eh_blocks;
  bitmap_tree_view(maybe_dead);
  /* Go backwards, because splitting a block takes time in proportion to the statements after the
     split. */
  for (unsigned i = folds.length(); i-- > 0;) {
    if (options.check)
      check_statement(folds[i], replacements[i]);
    else if (replacements[i].guard)
      guard_call(folds[i].statement, replacements[i], probabilities[i]);
  }
  for (unsigned i = 0; i < folds.length() && !options.check; i++) {
    if (replacements[i].guard)
      continue;
    note_operands(folds[i].statement, maybe_dead);
    replace_statement(folds[i].statement, replacements[i].value, dead_eh_blocks);
  }
  remove_dead_code(fun, maybe_dead);
  gimple_purge_all_dead_eh_edges(dead_eh_blocks);
  finish_edits(fun);
}
