/* What the word `stable` leaves open. It promises that no other code changes the memory that a
   function reads, but not that the nest leaves its own local variables alone. */
#include "accesses.h"
#include "plugin/numbering/body-purity.h"
#include "plugin/numbering/origins.h"

static bool takes_address(gimple *, tree operand, tree, void *variable) {
  return get_base_address(operand) == static_cast<tree>(variable);
}

static bool mentions_address(gimple *statement, tree variable) {
  return !is_gimple_debug(statement) &&
         walk_stmt_load_store_addr_ops(statement, variable, nullptr, nullptr, takes_address);
}

bool is_address_exposed(function *fun, tree variable, hash_set<gimple *> &sources) {
  basic_block block;
  FOR_EACH_BB_FN (block, fun) {
    for (gphi_iterator at = gsi_start_phis(block); !gsi_end_p(at); gsi_next(&at))
      if (mentions_address(at.phi(), variable))
        return true;
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at))
      if ((!is_gimple_call(gsi_stmt(at)) || sources.contains(gsi_stmt(at))) &&
          mentions_address(gsi_stmt(at), variable))
        return true;
  }
  return false;
}

void list_source_functions(const gimple *statement, tree function, vec<tree> &functions) {
  for (tree scope = gimple_block(statement); scope && TREE_CODE(scope) == BLOCK;
       scope = BLOCK_SUPERCONTEXT(scope))
    if (inlined_function_outer_scope_p(scope) &&
        TREE_CODE(block_ultimate_origin(scope)) == FUNCTION_DECL)
      functions.safe_push(block_ultimate_origin(scope));
  functions.safe_push(function);
}

/* READER, and the statements that its operands are computed by. */
static void find_sources(gimple *reader, hash_set<gimple *> &sources) {
  auto_vec<gimple *, 16> pending;
  pending.quick_push(reader);
  while (!pending.is_empty()) {
    gimple *statement = pending.pop();
    use_operand_p use;
    ssa_op_iter at;
    if (gimple_bb(statement) && !sources.add(statement))
      FOR_EACH_PHI_OR_STMT_USE(use, statement, at, SSA_OP_USE)
    if (TREE_CODE(USE_FROM_PTR(use)) == SSA_NAME)
      pending.safe_push(SSA_NAME_DEF_STMT(USE_FROM_PTR(use)));
  }
}

static bool frees_memory(const gimple *statement) {
  tree callee = is_gimple_call(statement) ? gimple_call_fndecl(statement) : NULL_TREE;
  return callee && (fndecl_built_in_p(callee, BUILT_IN_FREE) || DECL_IS_OPERATOR_DELETE_P(callee));
}

/* Whether SOURCE may give a pointer to memory that a local object of the loop's body owns. */
static bool may_be_owned(gimple *source, const vec<tree> &short_lived) {
  if (const gcall *call = dyn_cast<gcall *>(source))
    return (gimple_call_return_flags(call) & ERF_NOALIAS) ||
           (gimple_call_num_args(call) > 0 && POINTER_TYPE_P(gimple_call_return_type(call)) &&
            short_lived.contains(origin_of_pointer(gimple_call_arg(call, 0))));
  return gimple_assign_load_p(source) && POINTER_TYPE_P(TREE_TYPE(gimple_assign_lhs(source))) &&
         short_lived.contains(get_base_address(gimple_assign_rhs1(source)));
}

stable_reader::stable_reader(gimple *reader, const class loop *loop, const vec<tree> &temporaries) {
  hash_set<gimple *> sources;
  find_sources(reader, sources);
  auto_vec<tree> stored, short_lived, candidates;
  basic_block block;
  FOR_EACH_BB_FN (block, cfun)
    for (gimple_stmt_iterator at = gsi_start_bb(block);
         !gsi_end_p(at) && flow_bb_inside_loop_p(loop, block); gsi_next(&at)) {
      gimple *statement = gsi_stmt(at);
      reads_own_allocation |= !temporaries.is_empty() && frees_memory(statement);
      tree base = gimple_store_p(statement) ? get_base_address(gimple_get_lhs(statement)) : nullptr;
      if (base && DECL_P(base))
        (gimple_clobber_p(statement) ? short_lived : stored).safe_push(base);
    }
  for (gimple *source : sources)
    reads_own_allocation |= source != reader && flow_bb_inside_loop_p(loop, gimple_bb(source)) &&
                            may_be_owned(source, short_lived);
  for (unsigned i = 0; i < vec_safe_length(cfun->local_decls); i++)
    candidates.safe_push((*cfun->local_decls)[i]);
  for (tree parameter = DECL_ARGUMENTS(cfun->decl); parameter; parameter = DECL_CHAIN(parameter))
    candidates.safe_push(parameter);
  for (tree variable : candidates)
    if (auto_var_in_fn_p(variable, cfun->decl) && TREE_ADDRESSABLE(variable) &&
        !temporaries.contains(variable) && ref_maybe_used_by_stmt_p(reader, variable, false) &&
        (stored.contains(variable) || is_address_exposed(cfun, variable, sources)))
      locals.safe_push(variable);
}

bool stable_reader::may_be_changed_by(const memory_access &write) const {
  if (gimple_clobber_p(write.statement))
    return false;
  /* A variable-length array is a local variable too. */
  tree origin = write.reference ? origin_of(write.reference) : NULL_TREE;
  if (reads_own_allocation ||
      (origin && TREE_CODE(origin) == SSA_NAME && gimple_alloca_call_p(SSA_NAME_DEF_STMT(origin))))
    return true;
  for (unsigned i = 0; i < locals.length(); i++)
    if (stmt_may_clobber_ref_p(write.statement, locals[i], false))
      return true;
  return false;
}
