/* See versions.h. */
#include "versions.h"

#include "cost.h"
#include "plugin/support/budgets.h"
#include "plugin/support/check.h"
#include "plugin/support/edit.h"

#include "cfgloopmanip.h"

static const char MARK[] = "/* ccperm %1 */";

/* An asm that gives RESULT the value of OPERAND. */
static gasm *build_identity(const char *text, tree result, tree operand, unsigned number) {
  vec<tree, va_gc> *inputs = nullptr, *outputs = nullptr;
  vec_safe_push(outputs, asm_operand("=r", result));
  vec_safe_push(inputs, asm_operand("i", build_int_cst(unsigned_type_node, number)));
  vec_safe_push(inputs, asm_operand("0", operand));
  gasm *identity = gimple_build_asm_vec(text, inputs, outputs, nullptr, nullptr);
  SSA_NAME_DEF_STMT(result) = identity;
  return identity;
}

tree mark_version_condition(gimple_seq *code, tree condition, unsigned least_cost) {
  tree result = make_ssa_name(unsigned_type_node);
  tree operand = gimple_convert(code, unsigned_type_node, condition);
  gimple_seq_add_stmt(code, build_identity(MARK, result, operand, least_cost));
  return result;
}

static bool is_mark(const gimple *statement) {
  const gasm *mark = dyn_cast<const gasm *>(statement);
  return mark && strcmp(gimple_asm_string(mark), MARK) == 0;
}

/* The mark whose result STATEMENT compares with zero, or null. */
static gimple *mark_tested_by(gimple *statement) {
  const gcond *test = safe_dyn_cast<gcond *>(statement);
  if (!test || TREE_CODE(gimple_cond_lhs(test)) != SSA_NAME ||
      !integer_zerop(gimple_cond_rhs(test)) ||
      (gimple_cond_code(test) != NE_EXPR && gimple_cond_code(test) != EQ_EXPR))
    return nullptr;
  gimple *definition = SSA_NAME_DEF_STMT(gimple_cond_lhs(test));
  return is_mark(definition) ? definition : nullptr;
}

bool has_version_branch(const class loop *loop) {
  basic_block block;
  FOR_EACH_BB_FN (block, cfun)
    if (flow_bb_inside_loop_p(loop, block) && mark_tested_by(final_statement(block)))
      return true;
  return false;
}

static gasm *find_mark() {
  basic_block block;
  FOR_EACH_BB_FN (block, cfun)
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at))
      if (is_mark(gsi_stmt(at)))
        return as_a<gasm *>(gsi_stmt(at));
  return nullptr;
}

/* The innermost loop with a branch on MARK that does not hold MARK itself, or null. */
static class loop *loop_of_branches(gasm *mark) {
  class loop *found = nullptr;
  basic_block block;
  FOR_EACH_BB_FN (block, cfun)
    if (mark_tested_by(final_statement(block)) == mark &&
        !flow_bb_inside_loop_p(block->loop_father, gimple_bb(mark)) &&
        (!found || loop_depth(block->loop_father) > loop_depth(found)))
      found = block->loop_father;
  return found;
}

static void decide_branches(gasm *mark, const class loop *loop, bool is_enabled) {
  basic_block block;
  FOR_EACH_BB_FN (block, cfun) {
    gimple *test = final_statement(block);
    if (!flow_bb_inside_loop_p(loop, block) || mark_tested_by(test) != mark)
      continue;
    gimple_cond_set_lhs(as_a<gcond *>(test), build_int_cst(unsigned_type_node, is_enabled));
    update_stmt(test);
  }
}

static void unswitch(gasm *mark, class loop *loop) {
  while (!flow_bb_inside_loop_p(loop_outer(loop), gimple_bb(mark)))
    loop = loop_outer(loop);
  if (!can_duplicate_loop_p(loop))
    return;
  tree result = TREE_VALUE(gimple_asm_output_op(mark, 0));
  tree condition = build2(NE_EXPR, boolean_type_node, result, build_zero_cst(TREE_TYPE(result)));
  /* Both versions keep the whole profile, so that GCC optimises each as it would the original. */
  const profile_probability even = profile_probability::even(), all = profile_probability::always();
  initialize_original_copy_tables();
  class loop *original = loop_version(loop, condition, nullptr, even, even, all, all, true);
  free_original_copy_tables();
  if (!original)
    return;
  update_ssa(TODO_update_ssa);
  decide_branches(mark, loop, true);
  decide_branches(mark, original, false);
}

/* The condition of MARK, with the verdict on a cost that had to wait for the link. */
static tree final_condition(gasm *mark, class loop *loop) {
  tree condition = TREE_VALUE(gimple_asm_input_op(mark, 1));
  const unsigned least_cost = tree_to_uhwi(TREE_VALUE(gimple_asm_input_op(mark, 0)));
  if (!least_cost || !loop)
    return condition;
  work found;
  weigh_iteration(loop, mark, found);
  return fold_build2(BIT_AND_EXPR, unsigned_type_node, condition,
                     fold_convert(unsigned_type_node, costs_at_least(found, least_cost)));
}

static void resolve_mark(gasm *mark, bool may_copy) {
  loop_optimizer_init(LOOPS_NORMAL);
  class loop *loop = loop_of_branches(mark);
  tree condition = final_condition(mark, loop);
  if (dump_file) {
    fprintf(dump_file, "Versioning loop %d on ", loop ? loop->num : 0);
    print_generic_stmt(dump_file, condition);
  }
  if (may_copy && loop && TREE_CODE(condition) != INTEGER_CST)
    unswitch(mark, loop);
  gimple_stmt_iterator at = gsi_for_stmt(mark);
  condition =
      force_gimple_operand_gsi(&at, unshare_expr(condition), true, NULL_TREE, true, GSI_SAME_STMT);
  /* The condition stays hidden. If GCC knew that a callee's loop is long, it might transform the
     reduced nest quite unlike the original, and for the worse. */
  tree result = TREE_VALUE(gimple_asm_output_op(mark, 0));
  gsi_replace(&at,
              TREE_CODE(condition) == INTEGER_CST ? (gimple *)gimple_build_assign(result, condition)
                                                  : build_identity("", result, condition, 0),
              false);
  loop_optimizer_finalize();
  free_dominance_info(CDI_DOMINATORS);
  finish_edits(cfun);
}

void version_marked_loops() {
  /* Copying a loop copies the marks in it. */
  for (unsigned count = 0; gasm *mark = find_mark(); count++)
    resolve_mark(mark, count < MAX_VERSIONED_LOOPS);
}
