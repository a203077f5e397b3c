/* Finds the statements of a unit, and its inputs and outputs. */
#include "emitter.h"
#include "layout.h"
#include "plugin/laws/exemption.h"
#include "plugin/numbering/body-purity.h"
#include "plugin/support/budgets.h"
#include "unit.h"

typedef hash_set<gimple *> statement_set;

basic_block block_of_unit(gimple *seed, const class loop *inner) {
  return inner ? entry_edge(inner)->src : gimple_bb(seed);
}

bool may_be_errno(tree reference) {
  if (TREE_CODE(reference) != MEM_REF)
    return DECL_P(reference) && DECL_EXTERNAL(reference) && DECL_NAME(reference) &&
           id_equal(DECL_NAME(reference), "errno");
  tree pointer = TREE_OPERAND(reference, 0);
  gimple *definition = TREE_CODE(pointer) == SSA_NAME ? SSA_NAME_DEF_STMT(pointer) : nullptr;
  return definition && integer_zerop(TREE_OPERAND(reference, 1)) &&
         !(is_gimple_assign(definition) &&
           gimple_assign_rhs_code(definition) == POINTER_PLUS_EXPR) &&
         alias_sets_conflict_p(get_alias_set(reference), get_alias_set(integer_type_node));
}

/* Whether STATEMENT does nothing but give a value to an SSA name, and perhaps set errno. */
static bool only_computes(gimple *statement) {
  tree result = gimple_get_lhs(statement);
  if (!result || TREE_CODE(result) != SSA_NAME || SSA_NAME_OCCURS_IN_ABNORMAL_PHI(result) ||
      gimple_has_volatile_ops(statement) || stmt_ends_bb_p(statement) || is_exempt(cfun, statement))
    return false;
  const gcall *call = dyn_cast<gcall *>(statement);
  if (!call)
    return true;
  const errno_purity purity = purity_but_for_errno(call);
  return gimple_call_fndecl(call) && !gimple_call_chain(call) && purity.flags &&
         !(purity.errno_values && stmt_could_throw_p(cfun, statement));
}

static void list_statements(const class loop *loop, vec<gimple *> &statements) {
  basic_block *blocks = get_loop_body_in_dom_order(loop);
  for (unsigned i = 0; i < loop->num_nodes; i++) {
    for (gphi_iterator at = gsi_start_nonvirtual_phis(blocks[i]); !gsi_end_p(at);
         gsi_next_nonvirtual_phi(&at))
      statements.safe_push(at.phi());
    for (gimple_stmt_iterator at = gsi_start_nondebug_after_labels_bb(blocks[i]); !gsi_end_p(at);
         gsi_next_nondebug(&at))
      if (gimple_code(gsi_stmt(at)) != GIMPLE_PREDICT)
        statements.safe_push(gsi_stmt(at));
  }
  free(blocks);
}

edge exit_of_computing_loop(const class loop *loop) {
  if (!loop->header || !loop->latch || !entry_edge(loop) || loop->num_nodes > MAX_UNIT_STATEMENTS ||
      entry_edge(loop)->src->loop_father != loop_outer(loop))
    return nullptr;
  auto_vec<gimple *> statements;
  list_statements(loop, statements);
  edge exit = nullptr;
  for (gimple *statement : statements) {
    if (!is_a<gcond *>(statement) && !is_a<gphi *>(statement) && !only_computes(statement))
      return nullptr;
    for (edge e : successors(gimple_bb(statement)))
      if (is_a<gcond *>(statement) && !flow_bb_inside_loop_p(loop, e->dest)) {
        if (exit)
          return nullptr;
        exit = e;
      }
  }
  return exit && exit->dest->loop_father == loop_outer(loop) &&
                 statements.length() <= MAX_UNIT_STATEMENTS
             ? exit
             : nullptr;
}

const char *obstacle_in_loop(const class loop *loop) {
  auto_vec<gimple *> statements;
  list_statements(loop, statements);
  for (gimple *statement : statements)
    if (is_gimple_call(statement) && !only_computes(statement))
      return "its inner loop makes a call that is not known to be 'const' or 'pure'";
  for (gimple *statement : statements)
    if (gimple_store_p(statement))
      return "its inner loop stores to memory, and not only to variables in registers";
  if (!exit_of_computing_loop(loop))
    return "its inner loop has several exits, or is too large";
  for (gimple *statement : statements)
    if (is_gimple_call(statement) && !gimple_call_builtin_p(statement))
      return "its inner loop makes a call that is not known to be symmetric";
  return nullptr;
}

/* The block after a seed that ends its own, if nothing else leads there. */
static basic_block block_after(gimple *seed, const class loop *inner) {
  edge e = inner ? exit_of_computing_loop(inner) : find_fallthru_edge(gimple_bb(seed)->succs);
  return e && single_pred_p(e->dest) ? e->dest : nullptr;
}

/* The statements that follow the seed in a row and only compute, with the debug statements. */
static void list_tail(gimple *seed, const class loop *inner, vec<gimple *> &tail) {
  gimple_stmt_iterator at = gsi_for_stmt(seed);
  gsi_next(&at);
  if (stmt_ends_bb_p(seed)) {
    basic_block next = block_after(seed, inner);
    if (!next || (!inner && phi_nodes(next)))
      return;
    at = gsi_after_labels(next);
  }
  for (unsigned count = 0; !gsi_end_p(at) && count < MAX_UNIT_TAIL; gsi_next(&at)) {
    if (!is_gimple_debug(gsi_stmt(at)) && !only_computes(gsi_stmt(at)))
      break;
    count += !is_gimple_debug(gsi_stmt(at));
    tail.safe_push(gsi_stmt(at));
  }
}

void list_unit_ends(gimple *seed, const class loop *inner, vec<gimple *> &ends) {
  if (!inner && TREE_CODE(gimple_get_lhs(seed)) != SSA_NAME)
    return;
  auto_vec<gimple *> tail;
  list_tail(seed, inner, tail);
  statement_set dependent;
  dependent.add(seed);
  for (gimple *statement : tail) {
    tree name;
    ssa_op_iter at;
    FOR_EACH_SSA_TREE_OPERAND (name, statement, at, SSA_OP_USE) {
      gimple *definition = SSA_NAME_DEF_STMT(name);
      basic_block block = gimple_bb(definition);
      if (dependent.contains(definition) ||
          (inner && block &&
           (flow_bb_inside_loop_p(inner, block) ||
            (is_a<gphi *>(definition) && block == gimple_bb(statement)))))
        dependent.add(statement);
    }
    gcall *call = dyn_cast<gcall *>(statement);
    if (call && dependent.contains(call) && !gimple_inexpensive_call_p(call))
      ends.safe_insert(0, call);
  }
}

/* Divides the statements up to END into those that END needs and the others. */
static bool add_tail(unit &u, gimple *end) {
  auto_vec<gimple *> tail;
  list_tail(u.seed, u.inner, tail);
  while (tail.last() != end)
    tail.pop();
  statement_set needed;
  needed.add(end);
  for (unsigned i = tail.length(); i-- > 0;) {
    tree name;
    ssa_op_iter at;
    if (needed.contains(tail[i]))
      FOR_EACH_SSA_TREE_OPERAND (name, tail[i], at, SSA_OP_USE)
        needed.add(SSA_NAME_DEF_STMT(name));
  }
  for (gimple *statement : tail) {
    (needed.contains(statement) ? u.members : u.bystanders).safe_push(statement);
    /* A bystander will run after the members that may set errno. */
    if (!needed.contains(statement) &&
        (is_gimple_call(statement) ||
         (gimple_assign_load_p(statement) && may_be_errno(gimple_assign_rhs1(statement)))))
      return false;
  }
  return true;
}

static void add_input(unit &u, tree value) {
  if (!is_gimple_min_invariant(value) && !u.inputs.contains(value))
    u.inputs.safe_push(value);
}

static void find_inputs(unit &u, statement_set &members) {
  for (tree part : u.parts)
    add_input(u, part);
  for (gimple *statement : u.members) {
    use_operand_p use;
    ssa_op_iter at;
    if (statement == u.call())
      continue;
    FOR_EACH_PHI_OR_STMT_USE(use, statement, at, SSA_OP_USE) {
      tree value = USE_FROM_PTR(use);
      if (TREE_CODE(value) == SSA_NAME && !members.contains(SSA_NAME_DEF_STMT(value)))
        add_input(u, value);
    }
  }
}

static void find_outputs(unit &u, statement_set &members) {
  for (gimple *statement : u.members) {
    tree result =
        is_a<gphi *>(statement) ? gimple_phi_result(statement) : gimple_get_lhs(statement);
    bool is_used = result && TREE_CODE(result) != SSA_NAME;
    use_operand_p use;
    imm_use_iterator at;
    if (result && !is_used)
      FOR_EACH_IMM_USE_FAST (use, at, result)
        is_used |= !is_gimple_debug(USE_STMT(use)) && !members.contains(USE_STMT(use));
    if (is_used)
      u.outputs.safe_push(result);
  }
}

static bool fits_in_slot(tree type) {
  const HOST_WIDE_INT size = int_size_in_bytes(type);
  return size > 0 && size <= MAX_SLOT_VALUE_BYTES && !TREE_ADDRESSABLE(type) &&
         TYPE_ALIGN_UNIT(TYPE_MAIN_VARIANT(type)) <= slot_alignment();
}

/* An indirect call has a slot only if it goes to one of the known targets. */
static bool may_throw_when_reused(const unit &u, gimple *member) {
  bool may_throw = member != u.seed || u.targets.is_empty();
  for (unsigned i = 0; i < u.targets.length(); i++)
    may_throw |= !TREE_NOTHROW(u.targets[i]);
  return may_throw && is_gimple_call(member) && stmt_could_throw_p(cfun, member);
}

bool outline_unit(unit &u, gimple *end) {
  if (u.inner) {
    list_statements(u.inner, u.members);
    if (basic_block next = end ? block_after(u.seed, u.inner) : nullptr)
      for (gphi_iterator at = gsi_start_nonvirtual_phis(next); !gsi_end_p(at);
           gsi_next_nonvirtual_phi(&at))
        u.members.safe_push(at.phi());
  } else {
    u.members.safe_push(u.seed);
  }
  if (end && !add_tail(u, end))
    return false;
  if (u.call())
    read_seed_call(u);
  statement_set members;
  for (gimple *statement : u.members) {
    members.add(statement);
    const gcall *call = dyn_cast<gcall *>(statement);
    u.sets_errno |= call && purity_but_for_errno(call).errno_values;
  }
  find_inputs(u, members);
  find_outputs(u, members);
  for (tree input : u.inputs)
    if (!can_be_tag(input))
      u.refusal = "one of its inputs is not an integer, a pointer, a float or a double";
  for (tree output : u.outputs)
    if (!fits_in_slot(TREE_TYPE(output)) || TREE_THIS_VOLATILE(output))
      u.refusal = "its result is too large, or cannot simply be copied";
  for (gimple *statement : u.members)
    if (u.sets_errno && gimple_assign_load_p(statement) &&
        may_be_errno(gimple_assign_rhs1(statement)))
      u.refusal = "it may both set errno and read it";
  /* An exception would leave errno cleared; see reuse.cc. */
  for (gimple *statement : u.members)
    if (u.sets_errno && may_throw_when_reused(u, statement))
      u.refusal = "it may both set errno and throw";
  return !u.outputs.is_empty() && u.inputs.length() <= MAX_UNIT_INPUTS;
}
