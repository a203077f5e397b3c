/* A claim is proved when no feasible path leads from its start to its call of __ccperm_fails.
   This handles &&, || and ?: alike, because each operand is numbered with the equalities that the
   operands before it imply. */
#include "prove.h"
#include "plugin/support/budgets.h"

#include "plugin/numbering/proof-notes.h"
#include "plugin/support/options.h"
#include "plugin/support/passes.h"
#include "plugin/support/source-locations.h"

namespace {
enum truth { IS_FALSE, IS_TRUE, IS_UNKNOWN };

struct claim {
  gcall *start;
  gcall *failure;          /* null until a feasible path to it is found */
  gcond *undecided;        /* the last condition on that path whose value is unknown */
  bool undecided_was_true; /* the value that the path assumes for it */
  edge jump; /* the first edge of that path that an exception, a switch or a goto chose */
};

struct prover {
  auto_vec<claim> claims;
  hash_map<gimple *, truth> results; /* has an entry for each reachable statement */
  hash_set<gimple *> decided;        /* the conditions in claims whose value is known */
  hash_set<edge> entries;            /* the edge into each claim */
  auto_bitmap reaches_failure;       /* the blocks that reach a failure by no edge in ENTRIES */
  auto_vec<edge> path;
  unsigned steps = 0;
};
} // namespace

static bool calls_marker(const gimple *statement, const char *name) {
  tree callee = statement && is_gimple_call(statement) ? gimple_call_fndecl(statement) : NULL_TREE;
  return callee && DECL_NAME(callee) && id_equal(DECL_NAME(callee), name);
}

static truth truth_of_constant(tree constant) {
  if (!constant || TREE_CODE(constant) != INTEGER_CST)
    return IS_UNKNOWN;
  return integer_zerop(constant) ? IS_FALSE : IS_TRUE;
}

static void note_result(numbering &n, gimple *statement, void *context) {
  const ccperm_term term = term_of_statement(n, statement);
  static_cast<prover *>(context)->results.put(
      statement, term == CCPERM_NO_TERM ? IS_UNKNOWN : truth_of_constant(constant_of(n, term)));
}

static truth negation(truth value) {
  return value == IS_UNKNOWN ? IS_UNKNOWN : value == IS_TRUE ? IS_FALSE : IS_TRUE;
}

static truth truth_on_path(prover &state, gimple *statement);

/* Whether OPERAND is nonzero at the end of the current path. */
static truth truth_on_path(prover &state, tree operand) {
  if (TREE_CODE(operand) != SSA_NAME)
    return truth_of_constant(operand);
  gphi *phi = dyn_cast<gphi *>(SSA_NAME_DEF_STMT(operand));
  if (!phi)
    return truth_on_path(state, SSA_NAME_DEF_STMT(operand));
  for (edge e : state.path)
    if (e->dest == gimple_bb(phi) && ++state.steps < MAX_CLAIM_PATH_STEPS)
      return truth_on_path(state, PHI_ARG_DEF_FROM_EDGE(phi, e));
  return IS_UNKNOWN;
}

/* If a claim has temporaries to destroy, its value reaches the last test through a PHI. */
static truth truth_on_path(prover &state, gimple *statement) {
  const truth *known = state.results.get(statement);
  if (!known || *known != IS_UNKNOWN || (!is_a<gcond *>(statement) && !is_a<gassign *>(statement)))
    return known ? *known : IS_UNKNOWN;
  const tree_code code = gimple_expr_code(statement);
  const unsigned first = is_a<gassign *>(statement);
  tree operand = gimple_op(statement, first);
  if ((code == NE_EXPR || code == EQ_EXPR) && integer_zerop(gimple_op(statement, first + 1))) {
    const truth nonzero = truth_on_path(state, operand);
    return code == NE_EXPR ? nonzero : negation(nonzero);
  }
  if (code == SSA_NAME || code == INTEGER_CST)
    return truth_on_path(state, operand);
  if (TREE_CODE(TREE_TYPE(operand)) != BOOLEAN_TYPE)
    return IS_UNKNOWN;
  if (code == BIT_NOT_EXPR)
    return negation(truth_on_path(state, operand));
  return CONVERT_EXPR_CODE_P(code) ? truth_on_path(state, operand) : IS_UNKNOWN;
}

static bool is_on_path(const prover &state, basic_block block) {
  for (unsigned i = 0; i < state.path.length(); i++)
    if (state.path[i]->dest == block)
      return true;
  return false;
}

/* Searches depth first from E, and returns true once it has set the failure of SUBJECT. After a
   cycle, or past the budget, it treats every condition as unknown and visits each block once. */
static bool find_failure(prover &state, claim &subject, edge e, hash_set<basic_block> &visited) {
  basic_block block = e->dest;
  if (!bitmap_bit_p(state.reaches_failure, block->index))
    return false;
  if (is_on_path(state, block))
    state.steps = MAX_CLAIM_PATH_STEPS;
  const bool exact = ++state.steps < MAX_CLAIM_PATH_STEPS;
  gimple *last = final_statement(block);
  if ((last && !state.results.get(last)) || (!exact && visited.add(block)))
    return false;
  if (calls_marker(last, "__ccperm_fails")) {
    subject.failure = as_a<gcall *>(last);
    return true;
  }
  state.path.safe_push(e);
  gcond *condition = safe_dyn_cast<gcond *>(last);
  const truth outcome = condition && exact ? truth_on_path(state, condition) : IS_UNKNOWN;
  if (condition && *state.results.get(condition) != IS_UNKNOWN)
    state.decided.add(condition);
  for (unsigned i = 0; i < EDGE_COUNT(block->succs) && !subject.failure; i++) {
    edge next = EDGE_SUCC(block, i);
    const bool taken = next->flags & EDGE_TRUE_VALUE;
    if (state.entries.contains(next) || (outcome != IS_UNKNOWN && (outcome == IS_TRUE) != taken) ||
        !find_failure(state, subject, next, visited))
      continue;
    if (condition && outcome == IS_UNKNOWN && !subject.undecided) {
      subject.undecided = condition;
      subject.undecided_was_true = taken;
    }
    if (!condition && !single_succ_p(block) && !(next->flags & EDGE_FALLTHRU))
      subject.jump = next;
  }
  gcc_assert(state.path.last() == e);
  state.path.pop();
  return subject.failure;
}

/* The condition that guards the claim at START, or null if GCC has removed the claim. */
static gcond *test_of_claim(const gcall *start) {
  gcond *test = safe_dyn_cast<gcond *>(final_statement(gimple_bb(start)));
  return test && gimple_cond_lhs(test) == gimple_call_lhs(start) ? test : nullptr;
}

static edge edge_into_claim(gcond *test) {
  edge if_true = nullptr, if_false = nullptr;
  extract_true_false_edges_from_block(gimple_bb(test), &if_true, &if_false);
  return gimple_cond_code(test) == NE_EXPR ? if_true : if_false;
}

/* An exception or a computed goto can lead out of a claim. The search for a failure must not wander
   from there through the rest of the function, or into another claim. */
static void find_blocks_reaching_failure(function *fun, prover &state) {
  for (const claim &subject : state.claims)
    if (gcond *test = test_of_claim(subject.start))
      state.entries.add(edge_into_claim(test));
  auto_vec<basic_block> worklist;
  basic_block block;
  FOR_EACH_BB_FN (block, fun)
    if (calls_marker(final_statement(block), "__ccperm_fails"))
      worklist.safe_push(block);
  while (!worklist.is_empty()) {
    block = worklist.pop();
    if (block->index < NUM_FIXED_BLOCKS || !bitmap_set_bit(state.reaches_failure, block->index))
      continue;
    for (unsigned i = 0; i < EDGE_COUNT(block->preds); i++)
      if (!state.entries.contains(EDGE_PRED(block, i)))
        worklist.safe_push(EDGE_PRED(block, i)->src);
  }
}

static void note_jump(edge jump, location_t fallback) {
  gimple *statement = final_statement(jump->src);
  const bool is_located = statement && gimple_has_location(statement);
  inform(is_located ? written_location(gimple_location(statement)) : fallback,
         jump->flags & EDGE_EH ? "it may be false if an exception is thrown here"
                               : "it may be false after a jump from here");
}

static bool was_reported(location_t location) {
  static auto *reported = new hash_set<id_hash>;
  return reported->add(get_pure_location(location));
}

static void report_failures_at(numbering &n, gimple *statement, void *context) {
  for (const claim &subject : static_cast<prover *>(context)->claims) {
    if (!subject.failure ||
        statement != (subject.undecided ? subject.undecided : (gimple *)subject.failure) ||
        was_reported(gimple_location(subject.start)))
      continue;
    const location_t location = written_location(gimple_location(subject.start));
    const char *text = gimple_call_num_args(subject.failure) == 1
                           ? c_getstr(gimple_call_arg(subject.failure, 0))
                           : nullptr;
    auto_diagnostic_group group;
    error_at(location, subject.undecided || subject.jump ? "cannot prove %qs" : "%qs is false here",
             text ? text : "?");
    if (subject.jump)
      note_jump(subject.jump, location);
    if (subject.undecided)
      explain_undecided_condition(n, subject.undecided, !subject.undecided_was_true, location);
    if (const char *budget = spent_budget(n))
      inform(location, "the claim may still be true: this function exceeds the limit on %s",
             budget);
  }
}

static void report_at(numbering &n, gimple *statement, void *context) {
  if (!static_cast<prover *>(context)->decided.contains(statement))
    return;
  value_source source = {};
  source.wanted = term_of_statement(n, statement);
  source.leader = leader_of(n, source.wanted);
  report_equality(n, statement, &source);
}

static void check_claims(function *fun, prover &state) {
  numbering_assumptions assumed = {};
  assumed.purity_from_bodies = assumed.despite_exemption = true;
  const speculative_numbering n(fun, assumed);
  learn_from_control_flow(n);
  walk_dominators(n, note_result, &state);
  find_blocks_reaching_failure(fun, state);
  bool any_failed = false;
  for (claim &subject : state.claims) {
    hash_set<basic_block> visited;
    state.steps = 0;
    gcond *test = test_of_claim(subject.start);
    if (test && state.results.get(test))
      any_failed |= find_failure(state, subject, edge_into_claim(test), visited);
  }
  if (options.report)
    walk_dominators(n, report_at, &state);
  if (any_failed)
    walk_dominators(n, report_failures_at, &state);
}

static void remove_claim(gcall *start) {
  if (gcond *test = test_of_claim(start)) {
    edge dead = edge_into_claim(test);
    basic_block block = dead->src;
    gimple_stmt_iterator at = gsi_for_stmt(test);
    gsi_remove(&at, true);
    remove_edge(dead);
    edge rest = single_succ_edge(block);
    rest->flags = (rest->flags & ~(EDGE_TRUE_VALUE | EDGE_FALSE_VALUE)) | EDGE_FALLTHRU;
    rest->probability = profile_probability::always();
    rest->goto_locus = UNKNOWN_LOCATION;
  }
  gimple_stmt_iterator at = gsi_for_stmt(start);
  unlink_stmt_vdef(start);
  gsi_remove(&at, true);
  release_defs(start);
}

/* Abnormal edges can keep the end of a removed claim in the CFG, although it never runs. */
static void remove_stranded_markers(function *fun) {
  basic_block block;
  FOR_EACH_BB_FN (block, fun) {
    gimple *last = final_statement(block);
    if (!calls_marker(last, "__ccperm_holds") && !calls_marker(last, "__ccperm_fails"))
      continue;
    gimple_stmt_iterator at = gsi_for_stmt(last);
    unlink_stmt_vdef(last);
    gsi_replace(&at, gimple_build_call(builtin_decl_explicit(BUILT_IN_UNREACHABLE), 0), false);
    release_defs(last);
  }
}

void prove_claims(function *fun) {
  static const bool header_was_used = maybe_get_identifier("__ccperm_claims");
  if (!header_was_used)
    return;
  prover state;
  for (cgraph_edge *call = cgraph_node::get(fun->decl)->callees; call; call = call->next_callee)
    if (calls_marker(call->call_stmt, "__ccperm_claims") &&
        gimple_call_num_args(call->call_stmt) == 1) {
      /* The marker is pure so that it clobbers no memory. A distinct argument keeps two markers
         from being numbered as one value. */
      gimple_call_set_arg(call->call_stmt, 0,
                          build_int_cst(integer_type_node, state.claims.length()));
      state.claims.safe_push({call->call_stmt, nullptr, nullptr, false, nullptr});
    }
  if (state.claims.is_empty())
    return;
  check_claims(fun, state);
  free_dominance_info(CDI_DOMINATORS);
  for (const claim &subject : state.claims)
    remove_claim(subject.start);
  if (current_loops)
    loops_state_set(LOOPS_NEED_FIXUP);
  cleanup_tree_cfg(TODO_update_ssa);
  remove_stranded_markers(fun);
  update_call_graph(fun, BEFORE_INLINING);
}
