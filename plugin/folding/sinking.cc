/* Predicts whether a fold would stop GCC from sinking a call to where its result is used.

     x = gcd (a, b);
     if (rare1) use (x);
     if (rare2) use (gcd (b, a));

   GCC sinks the first call into the first branch, and then both calls are rare. With `x` in place
   of the second call, it would have to stay where it is, and run every time. Such a fold waits for
   the instance of the pass that follows sinking. */
#include "plugin/numbering/effects.h"
#include "plugin/support/budgets.h"
#include "redundancy.h"

namespace {
/* The statements that would sink together with one, and where their results are needed. */
struct sinkable_set {
  auto_vec<gimple *, 16> members;
  /* The lowest block that dominates the uses which cannot sink, or null if none is known. */
  basic_block needed_in = nullptr;
};
} // namespace

/* As statement_sink_location decides. */
static bool can_sink(gimple *statement) {
  tree result = gimple_get_lhs(statement);
  return result && TREE_CODE(result) == SSA_NAME && !gimple_vdef(statement) &&
         !gimple_has_side_effects(statement) && !stmt_ends_bb_p(statement);
}

/* After inlining, or once a local aggregate has been split into registers, the value may turn out
   to be used only in a branch. */
static bool may_become_conditional(gimple *user, pipeline_stage stage) {
  if (is_gimple_assign(user) && writes_temporary(cfun, user))
    return true;
  if (stage >= AFTER_INLINING)
    return false;
  if (is_a<greturn *>(user))
    return !DECL_UNINLINABLE(current_function_decl);
  tree callee = is_gimple_call(user) ? gimple_call_fndecl(user) : NULL_TREE;
  return callee && !DECL_UNINLINABLE(callee) &&
         (flag_generate_lto || visible_body(callee, AVAIL_UNSET));
}

static void note_need(sinkable_set &set, basic_block block) {
  set.needed_in =
      set.needed_in ? nearest_common_dominator(CDI_DOMINATORS, set.needed_in, block) : block;
}

/* Stopping at the budget only leaves out uses, so the call appears to sink further than it does. */
static void collect_sinkable(gimple *call, pipeline_stage stage, sinkable_set &set) {
  unsigned budget = MAX_SINKING_USES;
  set.members.safe_push(call);
  for (unsigned i = 0; i < set.members.length() && budget > 0; i++) {
    use_operand_p use;
    imm_use_iterator at;
    FOR_EACH_IMM_USE_FAST (use, at, gimple_get_lhs(set.members[i])) {
      gimple *user = USE_STMT(use);
      if (is_gimple_debug(user) || set.members.contains(user))
        continue;
      if (budget == 0)
        break;
      budget--;
      if (gphi *phi = dyn_cast<gphi *>(user))
        note_need(set, gimple_phi_arg_edge(phi, PHI_ARG_INDEX_FROM_USE(use))->src);
      else if (can_sink(user))
        set.members.safe_push(user);
      else if (!may_become_conditional(user, stage))
        note_need(set, gimple_bb(user));
    }
  }
  /* Nothing sinks into a loop. */
  while (set.needed_in && bb_loop_depth(set.needed_in) > bb_loop_depth(gimple_bb(call)))
    set.needed_in = get_immediate_dominator(CDI_DOMINATORS, set.needed_in);
}

/* Whether the values of SET are needed whenever BLOCK runs. */
static bool is_needed_with(const sinkable_set &set, basic_block block) {
  if (!set.needed_in)
    return false;
  if (dominated_by_p(CDI_DOMINATORS, block, set.needed_in))
    return true;
  calculate_dominance_info(CDI_POST_DOMINATORS);
  return flow_bb_inside_loop_p(block->loop_father, set.needed_in) &&
         dominated_by_p(CDI_POST_DOMINATORS, block, set.needed_in);
}

/* SOURCE is to gain a use in BLOCK, for the statement that heads REUSERS. */
static bool pins_source(const value_source *source, basic_block block, const sinkable_set &reusers,
                        pipeline_stage stage) {
  if (source->join) {
    for (unsigned i = 0; i < source->incoming.length(); i++)
      if (source->incoming[i] &&
          pins_source(source->incoming[i], EDGE_PRED(source->join, i)->src, reusers, stage))
        return true;
    return false;
  }
  gimple *call = source->leader.statement;
  if (!call || CONSTANT_CLASS_P(source->leader.value) || source->leader.is_argument ||
      !is_gimple_call(call) || !can_sink(call))
    return false;
  sinkable_set users;
  collect_sinkable(call, stage, users);
  /* Two values that are combined are needed together. */
  for (gimple *member : users.members)
    if (reusers.members.contains(member))
      return false;
  return !is_needed_with(users, block) && !is_needed_with(reusers, gimple_bb(call));
}

bool would_prevent_sinking(gimple *statement, const value_source *source, pipeline_stage stage) {
  if (stage >= AFTER_PRE || !flag_tree_sink || !is_gimple_call(statement))
    return false;
  sinkable_set reusers;
  if (can_sink(statement))
    collect_sinkable(statement, stage, reusers);
  else
    note_need(reusers, gimple_bb(statement));
  return pins_source(source, gimple_bb(statement), reusers, stage);
}
