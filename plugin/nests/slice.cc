/* What a stored value depends on, and what serves only to compute it. */
#include "nest.h"

typedef hash_set<gimple *> statement_set;

static bool is_join(gimple *statement) {
  basic_block block = gimple_bb(statement);
  return is_a<gphi *>(statement) && block != block->loop_father->header;
}

static void add_operand_sources(gimple *statement, vec<gimple *> &found) {
  use_operand_p use;
  ssa_op_iter at;
  FOR_EACH_PHI_OR_STMT_USE(use, statement, at, SSA_OP_USE)
  if (TREE_CODE(USE_FROM_PTR(use)) == SSA_NAME)
    found.safe_push(SSA_NAME_DEF_STMT(USE_FROM_PTR(use)));
}

static void add_choices(const nest &loops, basic_block join, vec<gimple *> &found) {
  auto_vec<basic_block, 8> arms;
  find_arms(join, arms);
  for (basic_block block : arms)
    if (branches_within(loops, block))
      found.safe_push(final_statement(block));
}

static void add_temporaries_read(gimple *reader, const vec<gimple *> &writers,
                                 vec<gimple *> &found) {
  for (unsigned i = 0; i < writers.length(); i++)
    if (ref_maybe_used_by_stmt_p(reader, gimple_get_lhs(writers[i]), false))
      found.safe_push(writers[i]);
}

void close_over_sources(const nest &loops, vec<gimple *> &sources) {
  auto_vec<gimple *> temporaries, pending;
  for (basic_block block : loops.blocks)
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at))
      if (writes_temporary(function_of(loops.n), gsi_stmt(at)) && !gimple_clobber_p(gsi_stmt(at)))
        temporaries.safe_push(gsi_stmt(at));
  pending.safe_splice(sources);
  sources.truncate(0);
  statement_set seen;
  while (!pending.is_empty()) {
    gimple *statement = pending.pop();
    if (!is_inside(outermost(loops), statement) || seen.add(statement))
      continue;
    sources.safe_push(statement);
    add_operand_sources(statement, pending);
    if (is_join(statement))
      add_choices(loops, gimple_bb(statement), pending);
    else if (!is_a<gphi *>(statement) && gimple_vuse(statement))
      add_temporaries_read(statement, temporaries, pending);
  }
}

void add_control(const nest &loops, const vec<control_dependence> &controls,
                 vec<gimple *> &sources) {
  for (unsigned i = 0; i < loops.levels.length(); i++)
    sources.safe_push(final_statement(loops.levels[i].exit->src));
  for (unsigned i = 0; i < controls.length(); i++)
    sources.safe_push(controls[i].condition);
}

static gimple *find_producer(gimple *store) {
  if (is_gimple_call(store))
    return store;
  tree value = gimple_assign_rhs1(store);
  if (TREE_CODE(value) == SSA_NAME)
    return SSA_NAME_OCCURS_IN_ABNORMAL_PHI(value) ? nullptr : SSA_NAME_DEF_STMT(value);
  gimple *writer = SSA_NAME_DEF_STMT(gimple_vuse(store));
  return DECL_P(value) && is_gimple_call(writer) && gimple_call_lhs(writer) == value ? writer
                                                                                     : nullptr;
}

static bool only_computes(const table &t, gimple *statement) {
  if (is_a<gphi *>(statement))
    return is_join(statement);
  if (is_a<gcond *>(statement))
    return true;
  tree target = gimple_get_lhs(statement);
  if (!target || gimple_has_volatile_ops(statement) ||
      is_exempt(function_of(t.loops.n), statement) ||
      (TREE_CODE(target) != SSA_NAME && statement != t.producer))
    return false;
  /* A handler in the nest would have to run for the mirror image as well. */
  if (stmt_ends_bb_p(statement) && branches_within(t.loops, gimple_bb(statement)))
    return false;
  const gcall *call = dyn_cast<gcall *>(statement);
  return !call || errno_values_of(call) || (call_flags_with_laws(call) & (ECF_CONST | ECF_PURE));
}

/* What the inner loop does not change is left for GCC to hoist. */
static bool varies(const table &t, gimple *statement) {
  const ccperm_term term = term_of_statement(t.loops.n, statement);
  return term == CCPERM_NO_TERM || !is_invariant_in(t.loops, innermost(t.loops), term);
}

static bool has_only_members(basic_block block, statement_set &members) {
  for (gimple_stmt_iterator at = gsi_start_nondebug_after_labels_bb(block); !gsi_end_p(at);
       gsi_next_nondebug(&at))
    if (!members.contains(gsi_stmt(at)) && gimple_code(gsi_stmt(at)) != GIMPLE_PREDICT)
      return false;
  return true;
}

/* Whether nothing but MEMBERS can tell which way CONDITION went. */
static bool decides_only(const table &t, gcond *condition, statement_set &members) {
  auto_vec<basic_block, 8> pending;
  auto_bitmap seen;
  pending.quick_push(gimple_bb(condition));
  /* Each path is followed until it meets all the others, on the way to the producer. */
  while (!pending.is_empty()) {
    basic_block block = pending.pop();
    edge e;
    edge_iterator at;
    FOR_EACH_EDGE (e, at, block->succs) {
      if (!is_in_body(t.loops, e->dest))
        return false;
      if (!bitmap_set_bit(seen, e->dest->index))
        continue;
      for (gphi_iterator phi = gsi_start_nonvirtual_phis(e->dest); !gsi_end_p(phi);
           gsi_next_nonvirtual_phi(&phi))
        if (!members.contains(phi.phi()))
          return false;
      if (dominated_by_p(CDI_DOMINATORS, gimple_bb(t.producer), e->dest))
        continue;
      if (!has_only_members(e->dest, members))
        return false;
      pending.safe_push(e->dest);
    }
  }
  return true;
}

static bool serves_only(const table &t, gimple *statement, statement_set &members) {
  if (gcond *condition = dyn_cast<gcond *>(statement))
    return decides_only(t, condition, members);
  use_operand_p use;
  imm_use_iterator at;
  FOR_EACH_IMM_USE_FAST (use, at, result_of_definition(statement))
    if (!is_gimple_debug(USE_STMT(use)) && !members.contains(USE_STMT(use)))
      return false;
  return true;
}

static void list_in_order(const nest &loops, statement_set &members, vec<gimple *> &ordered) {
  for (basic_block block : loops.blocks) {
    for (gphi_iterator at = gsi_start_phis(block); !gsi_end_p(at); gsi_next(&at))
      if (members.contains(at.phi()))
        ordered.safe_push(at.phi());
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at))
      if (members.contains(gsi_stmt(at)))
        ordered.safe_push(gsi_stmt(at));
  }
}

static void find_members(table &t, bitmap may_miss, statement_set &members) {
  auto_vec<gimple *> sources, ordered;
  sources.safe_push(t.producer);
  close_over_sources(t.loops, sources);
  for (gimple *source : sources)
    if (is_in_body(t.loops, gimple_bb(source)) &&
        !bitmap_bit_p(may_miss, gimple_bb(source)->index) && only_computes(t, source) &&
        varies(t, source))
      members.add(source);
  list_in_order(t.loops, members, ordered);
  for (unsigned i = ordered.length(); i-- > 0;)
    if (ordered[i] != t.producer && !serves_only(t, ordered[i], members))
      members.remove(ordered[i]);
}

/* What comes before the first call is cheap, and GCC sinks it to its users. */
static void list_skipped(table &t, statement_set &members) {
  auto_vec<gimple *> ordered;
  list_in_order(t.loops, members, ordered);
  for (gimple *statement : ordered)
    if (gphi *phi = dyn_cast<gphi *>(statement))
      t.skipped_phis.safe_push(phi);
    else if (is_gimple_call(statement) || (!t.skipped.is_empty() && !is_a<gcond *>(statement)))
      t.skipped.safe_push(statement);
}

bool find_skipped(table &t) {
  t.producer = find_producer(t.store);
  if (!t.producer || !is_inside(innermost(t.loops), t.producer))
    return false;
  auto_bitmap may_miss;
  mark_blocks_that_may_miss(t.loops, gimple_bb(t.store), may_miss);
  statement_set members;
  find_members(t, may_miss, members);
  if (!members.contains(t.producer) || !members.contains(t.loops.call))
    return false;
  list_skipped(t, members);
  basic_block top = gimple_bb(t.producer);
  for (gimple *statement : t.skipped)
    top = nearest_common_dominator(CDI_DOMINATORS, top, gimple_bb(statement));
  t.lookup = top == gimple_bb(t.skipped[0]) ? t.skipped[0] : final_statement(top);
  return t.lookup && is_in_body(t.loops, top) && !bitmap_bit_p(may_miss, top->index);
}
