/* Decides whether a function is worth numbering, and whether a fold would make it faster. */
#include "plugin/support/options.h"
#include "redundancy.h"

/* GCC already folds strcmp (s, s), and that is its only law. */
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

/* Whether CALL becomes about one instruction. */
static bool is_instruction(gcall *call) {
  return gimple_inexpensive_call_p(call) || replacement_internal_fn(call) != IFN_LAST;
}

/* GCC can vectorise a loop around such a call, but not with a branch or a recurrence added to it.
 */
static bool may_be_vectorised(tree callee) {
  return fndecl_built_in_p(callee) || has_vector_form(callee);
}

/* Whether the body of CALLEE will still make a call or run a loop once it has been inlined. */
static bool has_costly_body(tree callee) {
  function *body = visible_body(callee, AVAIL_UNSET);
  if (!body)
    return false;
  const cgraph_node *node = cgraph_node::get(body->decl);
  for (cgraph_edge *call = node->callees; call; call = call->next_callee)
    if (!is_instruction(call->call_stmt) && !has_vector_form(call->callee->decl) &&
        !gimple_call_noreturn_p(call->call_stmt))
      return true;
  for (unsigned i = 1; loops_for_fn(body) && i < number_of_loops(body); i++) {
    const class loop *loop = get_loop(body, i);
    const HOST_WIDE_INT most = loop ? get_max_loop_iterations_int(loop) : 0;
    if (most < 0 || most > param_max_completely_peel_times)
      return true;
  }
  return node->indirect_calls;
}

static bool stays_a_call(tree callee, pipeline_stage stage) {
  if (may_be_vectorised(callee))
    return stage == AFTER_UNROLLING;
  return stage >= AFTER_INLINING || DECL_UNINLINABLE(callee) ||
         (!flag_generate_lto && !visible_body(callee, AVAIL_UNSET));
}

static bool crosses_back_edge(const value_source *source) {
  for (unsigned i = 0; source->join && i < source->incoming.length(); i++)
    if (source->incoming[i] &&
        (dominated_by_p(CDI_DOMINATORS, EDGE_PRED(source->join, i)->src, source->join) ||
         crosses_back_edge(source->incoming[i])))
      return true;
  return false;
}

/* A value from the previous iteration makes the iterations depend on each other. */
static bool is_worth_a_recurrence(gcall *call, pipeline_stage stage) {
  tree callee = gimple_call_fndecl(call);
  if (flag_tree_parallelize_loops > 1 && stage != AFTER_UNROLLING)
    return false;
  return stays_a_call(callee, stage) || (!may_be_vectorised(callee) && has_costly_body(callee));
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
static bool is_worth_guarding(numbering &n, gcall *call, basic_block join, pipeline_stage stage) {
  tree callee = gimple_call_fndecl(call);
  if (!optimize_bb_for_speed_p(gimple_bb(call)) || is_instruction(call) ||
      is_guarded_already(call, join))
    return false;
  if (stage < AFTER_INLINING)
    return !may_be_vectorised(callee) && has_costly_body(callee) && !is_invariant_call(n, call);
  return stage != AFTER_INLINING && stays_a_call(callee, stage);
}

/* Two instances are enough, as each guard adds PHIs and tests that the next one must number. A
   guard merges a pointer with null, after which __builtin_object_size no longer knows its object.
 */
static bool is_guarded_in_self_test(gimple *statement, pipeline_stage stage) {
  return (stage == BEFORE_INLINING || stage == AFTER_PRE) &&
         (is_gimple_call(statement) || !POINTER_TYPE_P(TREE_TYPE(gimple_get_lhs(statement))));
}

/* An accessor such as operator[] has the unit 0, but nobody asked for that law, and GCC does as
   well without it. */
static bool vanishes_when_inlined(gcall *call, const value_source *source, pipeline_stage stage) {
  const function_laws *laws = laws_of_call(call);
  tree callee = gimple_call_fndecl(call);
  return laws && laws->origin == LAWS_INFERRED && !laws->group && stage == BEFORE_INLINING &&
         !source->join && DECL_DECLARED_INLINE_P(callee) && !DECL_UNINLINABLE(callee) &&
         !has_costly_body(callee);
}

const char *find_drawback(numbering &n, gimple *statement, const value_source *source,
                          pipeline_stage stage) {
  if (options.self_test)
    return !source->partial || is_guarded_in_self_test(statement, stage) ? nullptr : "of self-test";
  gcall *call = dyn_cast<gcall *>(statement);
  if (call && vanishes_when_inlined(call, source, stage))
    return "inlining will remove it";
  if (source->partial && !is_worth_guarding(n, call, source->join, stage))
    return "a branch around it may not pay";
  /* Under `check` every call stays, and without optimisation there is no later instance. */
  if (options.check || !optimize)
    return nullptr;
  if (crosses_back_edge(source) && !is_worth_a_recurrence(call, stage))
    return "a recurrence may prevent vectorisation";
  return would_prevent_sinking(statement, source, stage) ? "the earlier call could not sink"
                                                         : nullptr;
}
