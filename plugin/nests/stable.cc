/* What the word `stable` leaves open. It promises that no other code changes the memory that a
   function reads, but not that the nest leaves its own local variables alone. */
#include "accesses.h"
#include "plugin/numbering/body-purity.h"
#include "plugin/numbering/origins.h"

/* A variable is known by its declaration, or by the SSA name of its address if it has none. */
typedef hash_set<tree> variable_set;

static void add_variable(variable_set &variables, tree origin) {
  if (origin)
    variables.add(origin);
}

static void add_pointed_to(variable_set &variables, tree value) {
  if (value && (TREE_CODE(value) == SSA_NAME || TREE_CODE(value) == ADDR_EXPR) &&
      POINTER_TYPE_P(TREE_TYPE(value)))
    add_variable(variables, origin_of_pointer(value));
}

static bool add_addressed(gimple *, tree operand, tree, void *variables) {
  tree base = get_base_address(operand);
  add_variable(*static_cast<variable_set *>(variables), base && DECL_P(base) ? base : NULL_TREE);
  return false;
}

static void add_exposed_by(gimple *statement, variable_set &exposed) {
  walk_stmt_load_store_addr_ops(statement, &exposed, nullptr, nullptr, add_addressed);
  if (gphi *phi = dyn_cast<gphi *>(statement)) {
    for (unsigned i = 0; i < gimple_phi_num_args(phi); i++)
      if (POINTER_TYPE_P(TREE_TYPE(gimple_phi_result(phi))) &&
          !origin_of_pointer(gimple_phi_result(phi)))
        add_pointed_to(exposed, gimple_phi_arg_def(phi, i));
  } else if (is_gimple_call(statement) || gimple_store_p(statement) || is_a<gasm *>(statement) ||
             (gimple_assign_cast_p(statement) &&
              !POINTER_TYPE_P(TREE_TYPE(gimple_assign_lhs(statement))))) {
    for (unsigned i = 1; i < gimple_num_ops(statement); i++)
      add_pointed_to(exposed, gimple_op(statement, i));
  }
}

/* Adds the variables whose address goes anywhere but straight into a call that is not among
   SOURCES. */
static void add_exposed(hash_set<gimple *> &sources, variable_set &exposed) {
  basic_block block;
  FOR_EACH_BB_FN (block, cfun) {
    for (gphi_iterator at = gsi_start_phis(block); !gsi_end_p(at); gsi_next(&at))
      add_exposed_by(at.phi(), exposed);
    for (gimple_stmt_iterator at = gsi_start_nondebug_bb(block); !gsi_end_p(at);
         gsi_next_nondebug(&at))
      if (!is_gimple_call(gsi_stmt(at)) || sources.contains(gsi_stmt(at)))
        add_exposed_by(gsi_stmt(at), exposed);
  }
}

void list_source_functions(const gimple *statement, tree function, vec<tree> &functions) {
  for (tree scope = statement ? gimple_block(statement) : NULL_TREE;
       scope && TREE_CODE(scope) == BLOCK; scope = BLOCK_SUPERCONTEXT(scope))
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

/* Fortran takes its automatic and allocatable arrays from malloc. */
bool is_local_in_source(tree origin) {
  if (DECL_P(origin))
    return !DECL_EXTERNAL(origin) && decl_function_context(origin);
  if (TREE_CODE(origin) != SSA_NAME)
    return false;
  const gimple *definition = SSA_NAME_DEF_STMT(origin);
  tree parameter = incoming_value_of(origin, PARM_DECL);
  return incoming_value_of(origin, RESULT_DECL) || gimple_alloca_call_p(definition) ||
         (lang_GNU_Fortran() ? gimple_call_builtin_p(definition, BUILT_IN_MALLOC)
                             : parameter && DECL_BY_REFERENCE(parameter));
}

/* Lists the local variables whose address is taken, and the addresses of the other locals. */
static void list_locals(vec<tree> &locals) {
  auto_vec<tree> variables;
  for (unsigned i = 0; i < vec_safe_length(cfun->local_decls); i++)
    variables.safe_push((*cfun->local_decls)[i]);
  for (tree parameter = DECL_ARGUMENTS(cfun->decl); parameter; parameter = DECL_CHAIN(parameter))
    variables.safe_push(parameter);
  variables.safe_push(DECL_RESULT(cfun->decl));
  for (tree variable : variables)
    if (is_local_in_source(variable) && TREE_ADDRESSABLE(variable))
      locals.safe_push(variable);
  unsigned version = 0;
  tree name = NULL_TREE;
  FOR_EACH_SSA_NAME (version, name, cfun)
    if (POINTER_TYPE_P(TREE_TYPE(name)) && is_local_in_source(name))
      locals.safe_push(name);
}

/* A parameter or a result has a type, and an allocation has none. */
static ao_ref all_of(tree local) {
  ao_ref all;
  if (DECL_P(local) || SSA_NAME_IS_DEFAULT_DEF(local))
    ao_ref_init(&all, DECL_P(local) ? local : build_simple_mem_ref(local));
  else
    ao_ref_init_from_ptr_and_size(&all, local, NULL_TREE);
  return all;
}

/* Adds the variables that a call outside LOOP may keep a pointer to, as set_weights (w) would, and
   that a call in LOOP is given to store to. An object's own methods are taken not to publish it. */
static void add_published_and_stored(const class loop *loop, variable_set &stored) {
  variable_set published;
  auto_vec<tree> written;
  basic_block block;
  FOR_EACH_BB_FN (block, cfun)
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at)) {
      gcall *call = dyn_cast<gcall *>(gsi_stmt(at));
      if (!call || gimple_call_internal_p(call))
        continue;
      if (flow_bb_inside_loop_p(loop, block))
        list_written_pointers(call, written);
      else if (!gimple_call_builtin_p(call))
        for (unsigned i = TREE_CODE(gimple_call_fntype(call)) == METHOD_TYPE;
             i < gimple_call_num_args(call); i++)
          add_pointed_to(published, gimple_call_arg(call, i));
    }
  for (tree pointer : written)
    if (origin_of_pointer(pointer) && published.contains(origin_of_pointer(pointer)))
      add_pointed_to(stored, pointer);
}

stable_reader::stable_reader(gimple *reader, const class loop *loop, const vec<tree> &temporaries) {
  hash_set<gimple *> sources;
  find_sources(reader, sources);
  auto_vec<tree> short_lived, variables;
  variable_set at_risk;
  basic_block block;
  FOR_EACH_BB_FN (block, cfun)
    for (gimple_stmt_iterator at = gsi_start_bb(block);
         !gsi_end_p(at) && flow_bb_inside_loop_p(loop, block); gsi_next(&at)) {
      gimple *statement = gsi_stmt(at);
      reads_own_allocation |= !temporaries.is_empty() && frees_memory(statement);
      tree base = gimple_store_p(statement) ? get_base_address(gimple_get_lhs(statement)) : nullptr;
      if (base && !gimple_clobber_p(statement))
        add_variable(at_risk, origin_of(base));
      else if (base && DECL_P(base))
        short_lived.safe_push(base);
    }
  add_published_and_stored(loop, at_risk);
  add_exposed(sources, at_risk);
  for (gimple *source : sources)
    reads_own_allocation |= source != reader && flow_bb_inside_loop_p(loop, gimple_bb(source)) &&
                            may_be_owned(source, short_lived);
  list_locals(variables);
  for (tree variable : variables) {
    ao_ref all = all_of(variable);
    if (temporaries.contains(variable) ||
        !ref_maybe_used_by_stmt_p(reader, &all, !is_gimple_call(reader)))
      continue;
    (at_risk.contains(variable) ? locals : escaped).safe_push(all);
  }
}

bool stable_reader::may_be_changed_by(const memory_access &write) const {
  if (gimple_clobber_p(write.statement))
    return false;
  for (unsigned i = 0; i < locals.length(); i++) {
    ao_ref local = locals[i];
    if (stmt_may_clobber_ref_p_1(write.statement, &local))
      return true;
  }
  return reads_own_allocation;
}
