/* Gives every statement of a function its term, in reverse postorder. */
#include "state.h"

static void order_blocks(numbering &n) {
  auto_vec<int> indices;
  indices.safe_grow(n_basic_blocks_for_fn(n.fun), true);
  int count = pre_and_rev_post_order_compute_fn(n.fun, nullptr, indices.address(), false);
  n.blocks.safe_grow_cleared(last_basic_block_for_fn(n.fun), true);
  for (int i = 0; i < count; i++) {
    n.order.safe_push(BASIC_BLOCK_FOR_FN(n.fun, indices[i]));
    n.blocks[indices[i]].rpo_index = i + 1;
  }
  /* A block can be in a cycle only if a retreating edge spans its RPO index. */
  unsigned cycles_end = 0;
  for (basic_block block : n.order) {
    edge e;
    edge_iterator at;
    FOR_EACH_EDGE (e, at, block->preds)
      cycles_end = MAX(cycles_end, rpo_index(n, e->src));
    info_of(n, block).in_cycle = cycles_end >= rpo_index(n, block);
  }
}

static bool is_forward_join(numbering &n, basic_block block) {
  edge e;
  edge_iterator at;
  FOR_EACH_EDGE (e, at, block->preds)
    if (is_retreating(n, e) ||
        (rpo_index(n, e->src) == 0 && e->src != ENTRY_BLOCK_PTR_FOR_FN(n.fun)))
      return false;
  return true;
}

static ccperm_term number_join(numbering &n, gphi *phi) {
  auto_vec<ccperm_term, 4> arguments;
  const ccperm_term first = term_of(n, gimple_phi_arg_def(phi, 0));
  bool all_same = true, all_equal = true;
  for (unsigned i = 0; i < gimple_phi_num_args(phi); i++) {
    arguments.safe_push(i ? term_of(n, gimple_phi_arg_def(phi, i)) : first);
    all_same &= arguments[i] == first;
    all_equal &= are_equal(n, arguments[i], first);
  }
  if (all_same)
    return first;
  const symbol_info key = {
      SYMBOL_PHI, arguments.length(),    representative_type(n, TREE_TYPE(gimple_phi_result(phi))),
      NULL_TREE,  gimple_bb(phi)->index, nullptr};
  ccperm_symbol symbol = find_symbol(n, key);
  if (symbol == CCPERM_NO_SYMBOL) {
    auto_vec<ccperm_law, 1> laws;
    if (key.arity == 2)
      laws.quick_push({CCPERM_LAW_IDEMPOTENT, 0, 1, CCPERM_NO_TERM});
    symbol = declare_symbol(n, key, nullptr, laws);
  }
  ccperm_term term = apply_symbol(n, symbol, arguments.address());
  if (all_equal)
    assume_equal(n, term, first, ASSUMED_BY_JOIN, phi);
  else
    learn_select(n, term, phi);
  return term;
}

/* Collects the operands of VALUE if it extracts part of a register or builds a vector. */
static bool collect_register_operands(tree value, vec<tree> &operands) {
  if (TREE_CODE(value) == CONSTRUCTOR && VECTOR_TYPE_P(TREE_TYPE(value))) {
    for (unsigned i = 0; i < CONSTRUCTOR_NELTS(value); i++)
      operands.safe_push(CONSTRUCTOR_ELT(value, i)->value);
    return true;
  }
  tree_code code = TREE_CODE(value);
  if ((code != REALPART_EXPR && code != IMAGPART_EXPR && code != VIEW_CONVERT_EXPR &&
       code != BIT_FIELD_REF) ||
      TREE_CODE(TREE_OPERAND(value, 0)) != SSA_NAME)
    return false;
  for (int i = 0; i < TREE_OPERAND_LENGTH(value); i++)
    operands.safe_push(TREE_OPERAND(value, i));
  return true;
}

static ccperm_term number_operation(numbering &n, tree_code code, tree type,
                                    const vec<tree> &operands) {
  auto_vec<ccperm_term, 4> terms;
  for (unsigned i = 0; i < operands.length(); i++)
    terms.safe_push(term_of(n, operands[i]));
  return operation(n, code, type, terms.address(), terms.length());
}

static ccperm_term number_assignment(numbering &n, gassign *assignment) {
  if (gimple_clobber_p(assignment))
    return CCPERM_NO_TERM;
  auto_vec<tree, 4> operands;
  if (!gimple_assign_single_p(assignment)) {
    for (unsigned i = 1; i < gimple_num_ops(assignment); i++)
      operands.quick_push(gimple_op(assignment, i));
  } else if (!collect_register_operands(gimple_assign_rhs1(assignment), operands)) {
    return term_of_operand(n, gimple_assign_rhs1(assignment), assignment);
  }
  return number_operation(n, gimple_assign_rhs_code(assignment),
                          TREE_TYPE(gimple_assign_lhs(assignment)), operands);
}

static ccperm_term number_value(numbering &n, gimple *statement) {
  if (gassign *assignment = dyn_cast<gassign *>(statement))
    return number_assignment(n, assignment);
  if (gcall *call = dyn_cast<gcall *>(statement))
    return number_call(n, call);
  if (const gcond *condition = dyn_cast<gcond *>(statement)) {
    const ccperm_term operands[] = {term_of(n, gimple_cond_lhs(condition)),
                                    term_of(n, gimple_cond_rhs(condition))};
    return operation(n, gimple_cond_code(condition), boolean_type_node, operands, 2);
  }
  return CCPERM_NO_TERM;
}

static void number_statement(numbering &n, gimple *statement) {
  note_escapes(n, statement, n.statements.add(statement));
  ccperm_term term = number_value(n, statement);
  tree target = gimple_get_lhs(statement);
  if (target && TREE_CODE(target) == SSA_NAME) {
    n.name_terms[SSA_NAME_VERSION(target)] = term;
    term = term_of(n, target);
  } else if (target && !gimple_clobber_p(statement)) {
    if (term == CCPERM_NO_TERM)
      term = new_leaf(n, TREE_TYPE(target), NULL_TREE, gimple_bb(statement));
    learn_store(n, statement, term);
  }
  n.statements.get(statement)->term = term;
}

static void number_block(numbering &n, basic_block block) {
  n.current_block = block;
  tree memory = info_of(n, get_immediate_dominator(CDI_DOMINATORS, block)).memory_at_exit;
  bool forward = is_forward_join(n, block);
  for (gphi_iterator at = gsi_start_phis(block); !gsi_end_p(at); gsi_next(&at)) {
    tree result = gimple_phi_result(at.phi());
    if (virtual_operand_p(result)) {
      memory = result;
      continue;
    }
    note_escapes(n, at.phi(), 0);
    if (forward)
      n.name_terms[SSA_NAME_VERSION(result)] = number_join(n, at.phi());
    term_of(n, result);
  }
  for (gimple_stmt_iterator at = gsi_start_nondebug_bb(block); !gsi_end_p(at);
       gsi_next_nondebug(&at)) {
    number_statement(n, gsi_stmt(at));
    if (gimple_vdef(gsi_stmt(at)))
      memory = gimple_vdef(gsi_stmt(at));
  }
  info_of(n, block).memory_at_exit = memory;
}

/* The value of a name cannot depend on a leaf that is defined after the name. */
static void verify_names(numbering &n) {
  unsigned version;
  tree name;
  FOR_EACH_SSA_NAME (version, name, n.fun) {
    const ccperm_term term = n.name_terms[version];
    basic_block block = gimple_bb(SSA_NAME_DEF_STMT(name));
    gcc_assert(term == CCPERM_NO_TERM || !block || defining_index(n, term) <= rpo_index(n, block));
  }
}

numbering::numbering(function *fun, const numbering_assumptions &assumed, bool is_speculative)
    : fun(fun), assumed(assumed), is_speculative(is_speculative), closure(ccperm_closure_new(true)),
      owns_dominators(!dom_info_available_p(CDI_DOMINATORS)) {
  this->assumed.approximate_laws |= flag_unsafe_math_optimizations != 0;
  calculate_dominance_info(CDI_DOMINATORS);
  track_classes(*this);
  order_blocks(*this);
  name_terms.reserve_exact(num_ssa_names);
  for (unsigned i = 0; i < num_ssa_names; i++)
    name_terms.quick_push(CCPERM_NO_TERM);
  if (gimple_vop(fun))
    info_of(*this, ENTRY_BLOCK_PTR_FOR_FN(fun)).memory_at_exit =
        ssa_default_def(fun, gimple_vop(fun));
  for (basic_block block : order)
    number_block(*this, block);
  if (flag_checking)
    verify_names(*this);
}

/* Free the dominators that we computed. The order in which later passes walk them depends on when
   they were computed, and could change the object file. */
numbering::~numbering() {
  gcc_assert(scopes.is_empty());
  if (owns_dominators)
    free_dominance_info(CDI_DOMINATORS);
  ccperm_closure_free(closure);
}

numbering_owner::numbering_owner(function *fun, const numbering_assumptions &assumed,
                                 bool is_speculative)
    : state(new numbering(fun, assumed, is_speculative)) {}

numbering_owner::~numbering_owner() {
  delete state;
}

static numbering_assumptions assume_invariant(const class loop *loop) {
  numbering_assumptions assumed = {};
  assumed.invariant_loop = loop;
  return assumed;
}

loop_numbering::loop_numbering(function *fun, const class loop *loop)
    : numbering_owner(fun, assume_invariant(loop), false) {}

void learn_from_control_flow(numbering &n) {
  number_loops_optimistically(n);
  collect_branch_facts(n);
}
