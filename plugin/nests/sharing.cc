/* Scratch memory that outlives the current function is shared by several runs of it, perhaps in
   several threads. This shows that each of them would compute the same value. */
#include "plugin/support/budgets.h"
#include "plugin/support/queries.h"
#include "unit.h"

static tree find_thread_local(tree *operand, int *, void *) {
  return VAR_P(*operand) && DECL_THREAD_LOCAL_P(*operand) ? *operand : NULL_TREE;
}

static bool names_thread_local(gphi *phi) {
  for (unsigned i = 0; i < gimple_phi_num_args(phi); i++)
    if (walk_tree(gimple_phi_arg_def_ptr(phi, i), find_thread_local, nullptr, nullptr))
      return true;
  return false;
}

/* Whether STATEMENT may give another result in another thread. */
static bool may_depend_on_thread(gimple *statement, tree callee, int purity, unsigned *budget) {
  for (unsigned i = 0; i < gimple_num_ops(statement); i++)
    if (walk_tree(gimple_op_ptr(statement, i), find_thread_local, nullptr, nullptr))
      return true;
  if (!is_gimple_call(statement) || gimple_call_internal_p(statement) ||
      gimple_call_noreturn_p(as_a<gcall *>(statement)))
    return is_a<gasm *>(statement);
  if (!callee || calls_openmp(statement, "omp_") || calls_openmp(statement, "pthread_") ||
      calls_openmp(statement, "thread_pointer") || calls_openmp(statement, "__errno_location"))
    return true;
  function *body = visible_body(callee);
  if (!body)
    return !(purity & ECF_CONST) && !fndecl_built_in_p(callee) && !is_stable_function(callee);
  basic_block block;
  FOR_EACH_BB_FN (block, body)
    for (gphi_iterator at = gsi_start_phis(block); !gsi_end_p(at); gsi_next(&at))
      if (names_thread_local(at.phi()))
        return true;
  FOR_EACH_BB_FN (block, body)
    for (gimple_stmt_iterator at = gsi_start_nondebug_bb(block); !gsi_end_p(at);
         gsi_next_nondebug(&at)) {
      gcall *call = dyn_cast<gcall *>(gsi_stmt(at));
      if (*budget == 0 ||
          (--*budget, may_depend_on_thread(gsi_stmt(at), call ? gimple_call_fndecl(call) : nullptr,
                                           call ? call_flags_with_laws(call) : 0, budget)))
        return true;
    }
  return false;
}

/* Returns false if it takes `stable` to show that the unit's callees read the same in all threads.
 */
static bool is_same_in_all_threads(unit &u, gimple *member) {
  unsigned budget = MAX_PURITY_STATEMENTS;
  gcall *call = dyn_cast<gcall *>(member);
  if (member != u.seed || u.targets.is_empty())
    return !may_depend_on_thread(member, call ? gimple_call_fndecl(call) : NULL_TREE,
                                 member == u.seed ? u.purity
                                 : call           ? call_flags_with_laws(call)
                                                  : 0,
                                 &budget);
  for (tree target : u.targets)
    if (may_depend_on_thread(member, target, u.purity, &budget))
      return false;
  return true;
}

static tree find_local(tree *operand, int *, void *data) {
  const unit &u = *static_cast<const unit *>(data);
  return (VAR_P(*operand) || TREE_CODE(*operand) == PARM_DECL ||
          TREE_CODE(*operand) == RESULT_DECL) &&
                 !is_global_var(*operand) && !u.temporaries.contains(*operand)
             ? *operand
             : NULL_TREE;
}

void require_same_in_all_runs(unit &u) {
  for (gimple *member : u.members) {
    gphi *phi = dyn_cast<gphi *>(member);
    const bool is_seed_call = member == u.call();
    const unsigned count = phi            ? gimple_phi_num_args(phi)
                           : is_seed_call ? u.parts.length()
                                          : gimple_num_ops(member);
    for (unsigned i = 0; i < count; i++) {
      tree operand = phi            ? gimple_phi_arg_def(phi, i)
                     : is_seed_call ? u.parts[i]
                                    : gimple_op(member, i);
      if (operand && !u.inputs.contains(operand) && walk_tree(&operand, find_local, &u, nullptr))
        u.refusal = "it uses a local variable, of which each row or thread has its own";
    }
    if (!u.is_threaded() || (phi ? !names_thread_local(phi) : is_same_in_all_threads(u, member)))
      continue;
    if (!is_seed_call)
      u.refusal = "it may give another result in another thread";
    else if (!has_stable_callee(u, member))
      u.obstacles |= NEEDS_STABLE;
  }
}
