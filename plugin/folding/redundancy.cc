/* Finds the calls whose value is already available, and the comparisons that the laws decide. */
#include "redundancy.h"
#include "plugin/numbering/proof-notes.h"
#include "plugin/support/budgets.h"
#include "plugin/support/options.h"

namespace {
struct finder {
  fold_plan &plan;
  auto_vec<gimple *> remaining; /* candidates whose value no dominator has */
};
} // namespace

fold_plan::~fold_plan() {
  for (const redundancy &found : redundancies)
    free(found.laws);
}

static const function_laws *laws_in_term(numbering &n, gimple *statement) {
  return is_gimple_call(statement) ? symbol_of(n, term_of_statement(n, statement)).laws : nullptr;
}

/* Other redundancies are left to GCC, so that code without laws compiles as it did. This pass takes
   the calls of functions for which the user stated laws, any value whose proof uses a law, and
   calls that return aggregates, which GCC does not number. */
static bool concerns_laws(numbering &n, fold_plan &plan, gimple *statement,
                          const value_source *source) {
  const function_laws *laws = laws_in_term(n, statement);
  if (laws && laws->origin != LAWS_FROM_STANDARD_PACK && laws->origin != LAWS_INFERRED)
    return true;
  if (!laws && is_gimple_call(statement) && AGGREGATE_TYPE_P(TREE_TYPE(gimple_get_lhs(statement))))
    return true;
  if (plan.proof_steps > PROOF_STEP_ALLOWANCE + PROOF_STEPS_PER_TERM * term_count(n))
    return laws != nullptr;
  return law_takes_part(n, source, &plan.proof_steps);
}

/* A value from SOURCE must be defined on every path to the end of BLOCK. */
static void verify_source(const value_source *source, basic_block block) {
  if (!source->join) {
    const available_value &leader = source->leader;
    gcc_assert(leader.value && !source->partial);
    gcc_assert(!leader.statement || CONSTANT_CLASS_P(leader.value) ||
               dominated_by_p(CDI_DOMINATORS, block, gimple_bb(leader.statement)));
    return;
  }
  gcc_assert(dominated_by_p(CDI_DOMINATORS, block, source->join));
  gcc_assert(source->incoming.length() == EDGE_COUNT(source->join->preds));
  for (unsigned i = 0; i < source->incoming.length(); i++) {
    const value_source *on_edge = source->incoming[i];
    gcc_assert(source->partial || (on_edge && !on_edge->partial));
    if (on_edge)
      verify_source(on_edge, EDGE_PRED(source->join, i)->src);
  }
}

static void record(numbering &n, fold_plan &plan, gimple *statement, value_source *source) {
  if (!(options.self_test || concerns_laws(n, plan, statement, source)) ||
      is_exempt(function_of(n), statement))
    return;
  if (const char *drawback = find_drawback(n, statement, source, plan.stage)) {
    if (dump_file) {
      fprintf(dump_file, "Kept at this stage, because %s: ", drawback);
      print_gimple_stmt(dump_file, statement, 0);
    }
    return;
  }
  if (should_fold() && !may_make_change(statement))
    return;
  if (flag_checking)
    verify_source(source, gimple_bb(statement));
  if (options.report)
    report_equality(n, statement, source);
  plan.redundancies.safe_push(
      {statement, source, options.check ? describe_laws_used(n, source, AT_RUN_TIME) : nullptr});
}

static bool is_foldable_call(numbering &n, gcall *call) {
  tree target = gimple_call_lhs(call);
  if (!target || TREE_ADDRESSABLE(TREE_TYPE(target)) || int_size_in_bytes(TREE_TYPE(target)) <= 0 ||
      tree_could_throw_p(target))
    return false;
  const symbol_info symbol = symbol_of(n, term_of_statement(n, call));
  /* A built-in function without a law is left to GCC, which may treat it specially. */
  return symbol.kind == SYMBOL_CALL && symbol.detail == gimple_call_fndecl(call) &&
         !gimple_call_internal_p(call) &&
         (symbol.laws || !symbol.detail || !fndecl_built_in_p(symbol.detail));
}

static bool is_foldable_comparison(gimple *statement) {
  /* The comparisons that `check` has added have no location, and must stay. */
  if (options.check && !gimple_has_location(statement))
    return false;
  if (is_a<gcond *>(statement))
    return true;
  return is_gimple_assign(statement) &&
         TREE_CODE_CLASS(gimple_assign_rhs_code(statement)) == tcc_comparison;
}

/* Under `self-test`, any computation or load whose result is a register. */
static bool is_testable(gimple *statement) {
  tree target = gimple_get_lhs(statement);
  if (!options.self_test || !target || TREE_CODE(target) != SSA_NAME ||
      SSA_NAME_OCCURS_IN_ABNORMAL_PHI(target) || gimple_has_side_effects(statement) ||
      (options.check && !gimple_has_location(statement)))
    return false;
  if (const gcall *call = dyn_cast<gcall *>(statement))
    return !is_branch_hint(call);
  return !gimple_assign_single_p(statement) || !is_gimple_val(gimple_assign_rhs1(statement));
}

/* Whether reading an operand of STATEMENT is an effect, which would be lost along with it. A call
   reads its aggregate arguments from memory itself. */
static bool has_observable_read(gimple *statement) {
  const gcall *call = dyn_cast<gcall *>(statement);
  if (!call)
    return stmt_could_throw_p(cfun, statement);
  for (unsigned i = 0; i < gimple_call_num_args(call); i++) {
    tree argument = gimple_call_arg(call, i);
    if (TREE_CODE(argument) == WITH_SIZE_EXPR)
      argument = TREE_OPERAND(argument, 0);
    if (TREE_THIS_VOLATILE(argument) || tree_could_throw_p(argument))
      return true;
  }
  return false;
}

static bool is_candidate(numbering &n, gimple *statement) {
  const ccperm_term term = term_of_statement(n, statement);
  if (term == CCPERM_NO_TERM || has_observable_read(statement))
    return false;
  if (is_testable(statement))
    return true;
  if (gcall *call = dyn_cast<gcall *>(statement))
    return is_foldable_call(n, call);
  return is_foldable_comparison(statement) && constant_of(n, term);
}

static void visit(numbering &n, gimple *statement, void *context) {
  finder &state = *static_cast<finder *>(context);
  if (!is_candidate(n, statement))
    return;
  const ccperm_term term = term_of_statement(n, statement);
  const available_value leader = leader_of(n, term);
  if (fits_result(statement, leader)) {
    value_source *source = new_value_source(state.plan.sources, term);
    source->leader = leader;
    record(n, state.plan, statement, source);
  } else if (laws_in_term(n, statement) || is_testable(statement)) {
    state.remaining.safe_push(statement);
  }
}

static void find_at_joins(numbering &n, fold_plan &plan, const vec<gimple *> &candidates) {
  join_search *search = start_join_search(n, plan.sources);
  for (unsigned i = 0; i < candidates.length(); i++) {
    if (value_source *source = search_joins(search, candidates[i]))
      record(n, plan, candidates[i], source);
  }
  finish_join_search(search);
}

void find_redundancies(const sound_numbering &n, fold_plan &plan) {
  learn_from_control_flow(n);
  finder state = {plan, {}};
  walk_dominators(n, visit, &state);
  if (!state.remaining.is_empty())
    find_at_joins(n, plan, state.remaining);
  free_dominance_info(CDI_POST_DOMINATORS);
}
