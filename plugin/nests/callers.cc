/* Carries scratch memory from the function that holds a nest's outer loops to the one that holds
   the rest. That is an OpenMP region, which GCC has outlined by now, or a function that the outer
   loops call.

     state = {};                                  state = {};
     shared = {.omp_data_o, &state};              for (i ...)
     GOMP_parallel (region, &shared, ...);          state.row = i, row.ccperm (...) [chain: &state];
     .omp_data_o = shared.first;                  release (&state);
     release (&state);  */
#include "plugin/numbering/origins.h"
#include "plugin/support/edit.h"
#include "scratch.h"

bool find_region_starts(cgraph_node *node, vec<caller_link> &links) {
  ipa_ref *reference = nullptr;
  if (!DECL_ARTIFICIAL(node->decl) || node->callers || node->offloadable)
    return false;
  for (unsigned i = 0; node->iterate_referring(i, reference); i++) {
    gcall *call = safe_dyn_cast<gcall *>(reference->stmt);
    if (!call || !calls_openmp(call, "GOMP_parallel") ||
        calls_openmp(call, "GOMP_parallel_reductions") || gimple_call_num_args(call) < 2 ||
        origin_of_pointer(gimple_call_arg(call, 0)) != node->decl)
      return false;
    tree data = gimple_call_arg(call, 1);
    if (!integer_zerop(data) && !(TREE_CODE(data) == ADDR_EXPR && VAR_P(TREE_OPERAND(data, 0)) &&
                                  int_size_in_bytes(TREE_TYPE(TREE_OPERAND(data, 0))) > 0))
      return false;
    links.safe_push({as_a<cgraph_node *>(reference->referring), call, true});
  }
  return !links.is_empty();
}

cgraph_node *clone_for_caller() {
  cgraph_node *clone =
      cgraph_node::get(current_function_decl)
          ->create_version_clone_with_body(vNULL, nullptr, nullptr, nullptr, nullptr, "ccperm");
  if (!clone)
    return nullptr;
  /* The debug information expects a static chain to point to a record with a field. */
  tree frame = make_node(RECORD_TYPE);
  finish_builtin_struct(frame, "scratch",
                        build_decl(UNKNOWN_LOCATION, FIELD_DECL, NULL_TREE, ptr_type_node),
                        NULL_TREE);
  tree chain =
      build_decl(UNKNOWN_LOCATION, PARM_DECL, get_identifier("scratch"), build_pointer_type(frame));
  DECL_ARTIFICIAL(chain) = DECL_IGNORED_P(chain) = TREE_USED(chain) = true;
  DECL_CONTEXT(chain) = clone->decl;
  DECL_ARG_TYPE(chain) = TREE_TYPE(chain);
  DECL_STRUCT_FUNCTION(clone->decl)->static_chain_decl = chain;
  DECL_STATIC_CHAIN(clone->decl) = true;
  /* The copy writes to its caller's state. */
  TREE_READONLY(clone->decl) = DECL_PURE_P(clone->decl) = false;
  DECL_LOOPING_CONST_OR_PURE_P(clone->decl) = false;
  return clone;
}

static tree shared_variables(const caller_link &link) {
  tree data = gimple_call_arg(link.call, 1);
  return integer_zerop(data) ? NULL_TREE : TREE_OPERAND(data, 0);
}

/* Where the address of the states goes, after the variables that a region shares. */
static HOST_WIDE_INT offset_of_states(const caller_link &link) {
  tree data = shared_variables(link);
  return data ? ROUND_UP(int_size_in_bytes(TREE_TYPE(data)), (HOST_WIDE_INT)POINTER_SIZE_UNITS) : 0;
}

tree receive_states(emitter &code, const caller_link &link) {
  if (!link.is_parallel)
    return get_or_create_ssa_default_def(cfun, cfun->static_chain_decl);
  tree data = get_or_create_ssa_default_def(cfun, DECL_ARGUMENTS(current_function_decl));
  return code.evaluate(memory_at(data, offset_of_states(link), ptr_type_node));
}

static void pass_to_region(const caller_link &link, tree states) {
  tree data = shared_variables(link);
  const HOST_WIDE_INT offset = offset_of_states(link);
  tree shared = create_tmp_var(
      build_array_type_nelts(ptr_type_node, offset / POINTER_SIZE_UNITS + 1), "shared");
  TREE_ADDRESSABLE(shared) = true;
  tree address = build_fold_addr_expr(shared);
  emitter before(edge_before(link.call)), after(edge_after(link.call));
  before.assign(memory_at(address, offset, ptr_type_node), states);
  if (data) {
    SET_DECL_ALIGN(shared, MAX(DECL_ALIGN(shared), DECL_ALIGN(data)));
    before.assign(memory_at(address, 0, TREE_TYPE(data)), data);
    after.assign(data, memory_at(address, 0, TREE_TYPE(data)));
  }
  gimple_call_set_arg(link.call, 1, address);
}

static void scope_to_call(const caller_link &link, const scratch_state &state) {
  emitter before(edge_before(link.call)), after(edge_after(link.call));
  clear_state(before, state);
  release_state(after, state);
}

static void scope_to_loop(const caller_link &link, const unit &u, const scratch_state &state,
                          tree is_large) {
  tree last_row = NULL_TREE, coordinates[CCPERM_MAX_COUNTERS] = {};
  {
    emitter entry(entry_edge(u.levels[0].loop));
    basic_block ready = entry.new_label();
    is_large = entry.evaluate(is_large);
    entry.assign(state.word(CREDIT), integer_minus_one_node);
    entry.jump_if(is_zero(is_large), ready, profile_probability::unlikely());
    clear_state(entry, state);
    entry.assign(state.word(CREDIT), size_int(initial_credit(u)));
    entry.place(ready);
    last_row = entry.new_variable("row", build_all_ones_cst(long_long_unsigned_type_node));
  }
  for (unsigned i = 0; i < u.levels.length() && u.levels[i].is_in_caller; i++)
    coordinates[i] = coordinate_of(u, u.levels[i]);
  {
    emitter before(edge_before(link.call));
    for (unsigned i = 0; i < u.levels.length() && u.levels[i].is_in_caller; i++)
      before.assign(state.word(FIRST_COORDINATE + i), coordinates[i]);
    tree is_new_row =
        fold_convert(pointer_sized_int_node, compare(NE_EXPR, coordinates[0], last_row));
    before.assign(state.word(CREDIT),
                  fold_build2(MINUS_EXPR, pointer_sized_int_node, state.word(CREDIT), is_new_row));
    before.assign(last_row, coordinates[0]);
  }
  release_on_exits(u.levels[0].loop, state, is_large);
}

void provide_states(const caller_link &link, const vec<unit *> &units) {
  tree callee = current_function_decl;
  push_cfun(DECL_STRUCT_FUNCTION(link.caller->decl));
  calculate_dominance_info(CDI_DOMINATORS);
  auto_vec<tree> is_large;
  for (unsigned i = 0; i < units.length(); i++)
    is_large.safe_push(units[i]->scope == LOOP_OF_CALLER ? has_enough_rows(*units[i]) : NULL_TREE);
  free_dominance_info(CDI_DOMINATORS);
  tree states = new_states(units.length());
  for (unsigned i = 0; i < units.length(); i++) {
    const scratch_state state = {states, i, false};
    if (units[i]->scope == LOOP_OF_CALLER)
      scope_to_loop(link, *units[i], state, is_large[i]);
    else
      scope_to_call(link, state);
  }
  if (link.is_parallel) {
    pass_to_region(link, states);
  } else {
    gimple_call_set_fndecl(link.call, callee);
    gimple_call_set_chain(link.call, states);
  }
  /* What points-to analysis found of the call leaves out the new variables. */
  pt_solution_reset(gimple_call_use_set(link.call));
  pt_solution_reset(gimple_call_clobber_set(link.call));
  update_stmt(link.call);
  finish_emitting();
  cgraph_edge::rebuild_edges();
  pop_cfun();
}
