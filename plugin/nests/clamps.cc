/* See clamps.h. */
#include "clamps.h"

#include "cost.h"
#include "plugin/laws/exemption.h"
#include "plugin/numbering/body-purity.h"
#include "plugin/support/budgets.h"
#include "plugin/support/edit.h"
#include "plugin/support/options.h"
#include "plugin/support/passes.h"
#include "scratch.h"
#include "versions.h"

/* When the test at the cutoff is worth making. The nest runs its original loop in the first rows,
   and again for good once its credit is negative at the start of a row. */
struct clamp_policy {
  int first_rows, credit_for_hit, credit_for_miss;
};
/* A call such as exp costs less than a branch that is mispredicted, so nearly all values must be at
   the cutoff, and the nest must be large enough to hide the row that finds out. */
const clamp_policy FOR_CHEAP_CALLS = {32, 1, -7}, FOR_COSTLY_CALLS = {0, 15, -1};
const unsigned COSTLY_CALL = 8 * LIBRARY_CALL_COST;

namespace {
/* A call whose arguments depend only on VALUE and on what SCOPE does not change. */
struct clamped_call {
  gcall *call;
  const class loop *scope;
  tree value, bound;
  clamp_policy policy;
};
} // namespace

static bool is_invariant(tree value, const class loop *loop) {
  if (TREE_CODE(value) != SSA_NAME)
    return is_gimple_min_invariant(value);
  basic_block block = gimple_bb(SSA_NAME_DEF_STMT(value));
  return !SSA_NAME_OCCURS_IN_ABNORMAL_PHI(value) && !ssa_undefined_value_p(value, false) &&
         (!block || !flow_bb_inside_loop_p(loop, block));
}

/* Whether a comparison of one of PHI's own arguments chooses among them. */
static bool is_chosen_by_size(gphi *phi) {
  basic_block block = gimple_bb(phi);
  const gcond *test =
      safe_dyn_cast<gcond *>(final_statement(get_immediate_dominator(CDI_DOMINATORS, block)));
  bool compares_argument = false;
  for (unsigned i = 0; test && i < gimple_phi_num_args(phi); i++) {
    tree argument = gimple_phi_arg_def(phi, i);
    compares_argument |= TREE_CODE(argument) == SSA_NAME &&
                         (argument == gimple_cond_lhs(test) || argument == gimple_cond_rhs(test));
  }
  return compares_argument && block != block->loop_father->header;
}

/* Lists the values among which DEFINITION chooses, if it is a choice. */
static void list_choices(gimple *definition, vec<tree> &choices) {
  if (gphi *phi = dyn_cast<gphi *>(definition)) {
    for (unsigned i = 0; i < gimple_phi_num_args(phi) && is_chosen_by_size(phi); i++)
      choices.safe_push(gimple_phi_arg_def(phi, i));
  } else if (is_gimple_assign(definition)) {
    const tree_code code = gimple_assign_rhs_code(definition);
    for (unsigned i = code == COND_EXPR ? 2 : 1; i < gimple_num_ops(definition); i++)
      if (code == COND_EXPR || code == MIN_EXPR || code == MAX_EXPR)
        choices.safe_push(gimple_op(definition, i));
  } else if (is_gimple_call(definition)) {
    // clang-format off
    switch (gimple_call_combined_fn(definition)) {
    CASE_FLT_FN(CFN_BUILT_IN_FMIN): CASE_FLT_FN(CFN_BUILT_IN_FMAX): case CFN_FMIN: case CFN_FMAX:
      choices.safe_push(gimple_call_arg(definition, 0));
      choices.safe_push(gimple_call_arg(definition, 1));
      break;
    default:
      break;
    }
    // clang-format on
  }
}

/* Whether OPERAND is arithmetic on invariants and on one clamped value, which this finds. */
static bool follows_clamp(clamped_call &found, tree operand, unsigned depth) {
  if (operand == found.value || is_invariant(operand, found.scope))
    return true;
  if (TREE_CODE(operand) != SSA_NAME || depth == MAX_CLAMP_DEPTH)
    return false;
  gimple *definition = SSA_NAME_DEF_STMT(operand);
  auto_vec<tree, 4> choices;
  if (!found.value && can_be_tag(operand) && !POINTER_TYPE_P(TREE_TYPE(operand)))
    list_choices(definition, choices);
  for (tree choice : choices)
    if (is_invariant(choice, found.scope)) {
      found.value = operand;
      found.bound = choice;
      return true;
    }
  if (!is_gimple_assign(definition) || gimple_assign_single_p(definition))
    return false;
  for (unsigned i = 1; i < gimple_num_ops(definition); i++)
    if (!follows_clamp(found, gimple_op(definition, i), depth + 1))
      return false;
  return true;
}

static bool is_candidate(gcall *call) {
  tree result = gimple_call_lhs(call);
  const errno_purity purity = purity_but_for_errno(call);
  return gimple_call_fndecl(call) && result && TREE_CODE(result) == SSA_NAME &&
         !SSA_NAME_OCCURS_IN_ABNORMAL_PHI(result) && purity.flags == ECF_CONST &&
         !gimple_call_chain(call) && !stmt_ends_bb_p(call) && !is_exempt(cfun, call) &&
         !(purity.errno_values && (stmt_could_throw_p(cfun, call) || missing_run_time_support()));
}

/* The scope is the largest nest in which the arguments follow a clamp. */
static bool find_clamp(gcall *call, clamped_call *found) {
  class loop *inner = gimple_bb(call)->loop_father;
  for (unsigned depth = 1; depth < loop_depth(inner); depth++) {
    *found = {call, superloop_at_depth(inner, depth), NULL_TREE, NULL_TREE, {}};
    bool follows = entry_edge(found->scope) && entry_edge(inner);
    for (unsigned i = 0; follows && i < gimple_call_num_args(call); i++)
      follows = follows_clamp(*found, gimple_call_arg(call, i), 0);
    if (follows)
      return found->value;
  }
  return false;
}

static bool is_costly(clamped_call &c) {
  gcall *call = c.call;
  auto_vec<gimple *, 1> statements;
  statements.quick_push(call);
  work found;
  weigh_statements(statements, gimple_bb(call), call, found);
  c.policy = found.cost[0] >= COSTLY_CALL ? FOR_COSTLY_CALLS : FOR_CHEAP_CALLS;
  return found.cost[0] >= LIBRARY_CALL_COST;
}

/* Makes the call, and sets IS_KNOWN unless it sets errno. Returns its result. */
static tree call_at_bound(emitter &code, gcall *call, tree is_known) {
  const bool sets_errno = purity_but_for_errno(call).errno_values;
  tree error = sets_errno ? errno_reference(code) : NULL_TREE;
  tree saved = sets_errno ? code.evaluate(error) : NULL_TREE;
  if (sets_errno)
    code.assign(error, integer_zero_node);
  gcall *copy = as_a<gcall *>(gimple_copy(call));
  gimple_call_set_lhs(copy, copy_ssa_name(gimple_call_lhs(call), copy));
  gimple_set_vuse(copy, NULL_TREE);
  gimple_set_vdef(copy, NULL_TREE);
  code.add(gimple_seq_alloc_with_stmt(copy));
  maybe_duplicate_eh_stmt(copy, call);
  basic_block done = code.new_label();
  if (sets_errno) {
    code.jump_if(is_nonzero(error), done, profile_probability::very_unlikely());
    code.assign(error, saved);
  }
  code.assign(is_known, boolean_true_node);
  code.place(done);
  return gimple_call_lhs(copy);
}

/* The variable stays on the stack, which leaves the registers to the program's own loop. */
static tree new_stack_variable(emitter &code, const char *name, tree value) {
  tree variable = create_tmp_var(TYPE_MAIN_VARIANT(TREE_TYPE(value)), name);
  TREE_THIS_VOLATILE(variable) = TREE_SIDE_EFFECTS(variable) = true;
  code.assign(variable, value);
  return variable;
}

static void add_to(emitter &code, tree variable, int amount) {
  tree type = TREE_TYPE(variable);
  code.assign(variable, fold_build2(PLUS_EXPR, type, variable, build_int_cst(type, amount)));
}

/* Jumps to AT_BOUND if the value is at its cutoff, and the nest has not given up. */
static void test_clamp(const clamped_call &c, tree credit, tree rows, basic_block at_bound) {
  gimple_seq mark = nullptr;
  tree enabled = NULL_TREE;
  {
    emitter row(entry_edge(gimple_bb(c.call)->loop_father));
    add_to(row, rows, 1);
    tree is_on = both(compare(GE_EXPR, row.evaluate(credit), size_zero_node),
                      compare(GT_EXPR, row.evaluate(rows), size_int(c.policy.first_rows)));
    enabled = mark_version_condition(&mark, row.evaluate(is_on), 0);
    row.add(mark);
  }
  emitter code(edge_before(c.call));
  basic_block call = code.new_label();
  code.jump_if(is_zero(enabled), call, profile_probability::unlikely());
  add_to(code, credit, c.policy.credit_for_miss);
  code.jump_if(compare(EQ_EXPR, code.evaluate(as_tag(c.value)), code.evaluate(as_tag(c.bound))),
               at_bound, profile_probability::even());
  code.place(call);
}

static void rewrite_call(const clamped_call &c) {
  tree result = gimple_call_lhs(c.call), computed = copy_ssa_name(result, c.call);
  tree is_known = NULL_TREE, kept = NULL_TREE, credit = NULL_TREE, rows = NULL_TREE;
  {
    emitter entry(entry_edge(c.scope));
    is_known = new_stack_variable(entry, "is_known", boolean_false_node);
    kept = new_stack_variable(entry, "kept", build_zero_cst(TREE_TYPE(result)));
    credit = new_stack_variable(entry, "credit", build_int_cst(long_long_integer_type_node, 0));
    rows = new_stack_variable(entry, "rows", build_int_cst(long_long_integer_type_node, 0));
  }
  gimple_call_set_lhs(c.call, computed);
  update_stmt(c.call);
  move_products_past(c.call, c.call);
  emitter after(edge_after(c.call));
  basic_block at_bound = after.new_label(), known = after.new_label(), done = after.new_label();
  test_clamp(c, credit, rows, at_bound);
  tree value = after.new_variable("value", computed);
  after.jump(done);
  after.place(at_bound);
  add_to(after, credit, c.policy.credit_for_hit - c.policy.credit_for_miss);
  after.jump_if(is_known, known, profile_probability::very_likely());
  after.assign(kept, call_at_bound(after, c.call, is_known));
  after.place(known);
  after.assign(value, kept);
  after.place(done);
  after.assign(result, value);
}

void reuse_clamped_calls() {
  if (flag_rounding_math || flag_signaling_nans || cfun->can_throw_non_call_exceptions)
    return;
  auto_vec<clamped_call> calls;
  const bool owns_dominators = !dom_info_available_p(CDI_DOMINATORS);
  calculate_dominance_info(CDI_DOMINATORS);
  basic_block block;
  FOR_EACH_BB_FN (block, cfun)
    for (gimple_stmt_iterator at = gsi_start_bb(block);
         !gsi_end_p(at) && loop_depth(block->loop_father) >= 2 && optimize_bb_for_speed_p(block);
         gsi_next(&at)) {
      gcall *call = dyn_cast<gcall *>(gsi_stmt(at));
      clamped_call found = {};
      if (call && is_candidate(call) && find_clamp(call, &found) && is_costly(found) &&
          calls.length() < MAX_UNITS_REWRITTEN && (!should_fold() || may_make_change(call)))
        calls.safe_push(found);
    }
  if (owns_dominators)
    free_dominance_info(CDI_DOMINATORS);
  for (const clamped_call &c : calls)
    if (dump_enabled_p())
      dump_printf_loc(MSG_OPTIMIZED_LOCATIONS, c.call,
                      "ccperm: %s the value of '%s' where its argument is at a cutoff\n",
                      should_fold() ? "reused" : "could reuse",
                      lang_hooks.decl_printable_name(gimple_call_fndecl(c.call), 1));
  if (calls.is_empty() || !should_fold())
    return;
  free_dominance_info(CDI_DOMINATORS);
  for (const clamped_call &c : calls)
    rewrite_call(c);
  finish_emitting();
  version_marked_loops();
}
