/* Decides whether a function is worth numbering, and whether a call is worth a branch around it. */
#include "plugin/support/options.h"
#include "redundancy.h"

/* Whether CALLEE is a built-in like strcmp, whose only law GCC applies by itself to equal
   arguments. */
static bool is_standard_comparison(const function_laws *laws, tree callee) {
  for (unsigned i = 0; i < laws->laws.length(); i++)
    if (laws->laws[i].kind != CCPERM_LAW_NILPOTENT)
      return false;
  return laws->origin == LAWS_FROM_STANDARD_PACK && !laws->group && fndecl_built_in_p(callee);
}

static bool may_fold(const gcall *call, pipeline_stage stage) {
  const function_laws *laws = laws_of_call(call);
  if (!are_in_force(laws))
    return false;
  if (stage == BEFORE_INLINING)
    return true;
  tree callee = gimple_call_fndecl(call);
  /* A call that cannot be inlined will be seen again by the instance after inlining. */
  if (stage == BETWEEN_INLINERS)
    return !DECL_UNINLINABLE(callee) && visible_body(callee, AVAIL_UNSET);
  return !is_standard_comparison(laws, callee);
}

bool may_find_folds(function *fun, pipeline_stage stage) {
  if (options.self_test)
    return true;
  basic_block block;
  FOR_EACH_BB_FN (block, fun)
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at))
      if (is_gimple_call(gsi_stmt(at)) && may_fold(as_a<gcall *>(gsi_stmt(at)), stage))
        return true;
  return false;
}

/* A branch around a few inlined instructions saves nothing, and can prevent vectorisation. */
static bool has_costly_body(tree callee) {
  function *body = visible_body(callee, AVAIL_UNSET);
  if (!body)
    return false;
  const cgraph_node *node = cgraph_node::get(body->decl);
  for (cgraph_edge *call = node->callees; call; call = call->next_callee)
    if (!is_inexpensive_builtin(call->callee->decl))
      return true;
  return node->indirect_calls || (loops_for_fn(body) && number_of_loops(body) > 1);
}

static bool is_invariant_call(numbering &n, gcall *call) {
  const class loop *loop = gimple_bb(call)->loop_father;
  return loop && loop_outer(loop) && loop->header &&
         is_loop_invariant(n, term_of_statement(n, call), loop);
}

/* An earlier instance of the pass leaves a guarded call behind a test of a phi at the join. */
static bool is_guarded_already(gcall *call, basic_block join) {
  basic_block block = gimple_bb(call);
  const gcond *test =
      single_pred_p(block) ? safe_dyn_cast<gcond *>(final_statement(single_pred(block))) : nullptr;
  tree flag = test ? gimple_cond_lhs(test) : NULL_TREE;
  return flag && TREE_CODE(flag) == SSA_NAME && !SSA_NAME_VAR(flag) &&
         TREE_CODE(TREE_TYPE(flag)) == BOOLEAN_TYPE && is_a<gphi *>(SSA_NAME_DEF_STMT(flag)) &&
         gimple_bb(SSA_NAME_DEF_STMT(flag)) == join;
}

/* PRE may still hoist the call, or remove the redundancy without a flag. So before PRE, guard only
   a call that inlining may remove. */
bool is_worth_guarding(numbering &n, gimple *statement, basic_block join, pipeline_stage stage) {
  /* Two instances are enough. Each guard adds PHIs and tests that the next one must number. */
  if (options.self_test)
    return stage == BEFORE_INLINING || stage == AFTER_PRE;
  gcall *call = as_a<gcall *>(statement);
  tree callee = gimple_call_fndecl(call);
  if (!optimize_bb_for_speed_p(gimple_bb(call)) || is_inexpensive_builtin(callee) ||
      is_guarded_already(call, join) || (has_vector_form(callee) && stage != AFTER_UNROLLING))
    return false;
  if (stage < AFTER_INLINING)
    return has_costly_body(callee) && !is_invariant_call(n, call);
  return stage != AFTER_INLINING;
}
