/* See unit-search.h. */
#include "unit-search.h"

#include "cost.h"
#include "messages.h"
#include "plugin/support/options.h"
#include "plugin/support/warnings.h"
#include "scratch.h"
#include "versions.h"

bool is_ready(const unit &u) {
  return !u.refusal && !(u.obstacles & ~NEEDS_SCRATCH);
}

static bool is_optimised_for_size(function *fun) {
  return opt_for_fn(fun->decl, optimize_size) || optimize_function_for_size_p(fun) ||
         lookup_attribute("cold", DECL_ATTRIBUTES(fun->decl));
}

/* Null if the function and the loops allow the rewriting; otherwise why not. */
static const char *find_general_obstacle(const unit_search &s, const unit &u) {
  function *owner = u.scope == ONE_LOOP ? cfun : DECL_STRUCT_FUNCTION(u.link.caller->decl);
  if (is_optimised_for_size(cfun) || is_optimised_for_size(owner))
    return "the function is optimised for size";
  if (flag_tree_parallelize_loops > 1)
    return "GCC may run it on several threads, under -ftree-parallelize-loops";
  if (flag_rounding_math || flag_signaling_nans || cfun->can_throw_non_call_exceptions)
    return "under these flags its arithmetic may depend on the environment, or trap";
  for (class loop *loop = block_of_unit(u.seed, u.inner)->loop_father; loop;
       loop = loop_outer(loop))
    if (loop->safelen || loop->can_be_parallel || loop->simduid)
      return "a pragma lets its iterations run in any order";
  for (unsigned i = 0; i < u.levels.length(); i++)
    if (!entry_edge(u.levels[i].loop) || u.levels[i].loop->safelen)
      return "one of its loops has several entries, or may run in any order";
  if (u.scope != ONE_REGION && !can_release_on_exits(owner, u.levels[0].loop))
    return "a computed goto or a second return could leave the nest without freeing the memory";
  if (u.scope == LOOP_OF_CALLER && s.links.length() > 1)
    return "its parallel region is started from several places";
  if (u.scope == LOOP_OF_CALLER && !u.link.is_parallel && !s.is_clone &&
      (!tree_versionable_function_p(current_function_decl) ||
       DECL_STATIC_CHAIN(current_function_decl) ||
       cgraph_node::get(current_function_decl)->calls_comdat_local ||
       lookup_attribute("noipa", DECL_ATTRIBUTES(current_function_decl))))
    return "the outer loop is in a caller, and this function may not be cloned";
  return can_number_slots(u) ? missing_run_time_support() : "its group has too many cosets";
}

static void dump_unit(const unit &u, const char *verdict) {
  if (!dump_file)
    return;
  fprintf(dump_file, "Unit of %u statements in %s, from ", u.members.length(), function_name(cfun));
  print_gimple_stmt(dump_file, u.seed, 0);
  for (unsigned i = 0; i < u.inputs.length(); i++) {
    fputs("  input ", dump_file);
    print_generic_expr(dump_file, u.inputs[i]);
    fprintf(dump_file, " follows the indices %#x\n", u.analysis.indices_of(u.inputs[i]));
  }
  for (unsigned i = 0; i < u.levels.length(); i++)
    fprintf(dump_file, "  level %u is loop %d%s%s\n", i, u.levels[i].loop->num,
            u.levels[i].is_in_caller ? " of the caller" : "",
            u.levels[i].is_shared ? ", shared among threads" : "");
  const owned_text obstacles = describe_obstacles(u);
  fprintf(dump_file, "  %s\n",
          verdict            ? verdict
          : *obstacles.get() ? obstacles.get()
                             : "it can be reused");
}

/* Null if U looks symmetric, whether or not something stands in its way; otherwise why not. */
static const char *analyse(unit_search &s, unit &u, gimple *end) {
  if (!outline_unit(u, end))
    return "its statements cannot be gathered, or it has too many inputs";
  if (!find_unit_symmetry(u))
    return "no exchange of indices is known to leave it the same";
  if (!visits_both_orders(u))
    return "the nest visits each pair in one order only";
  if (!(u.laws && u.laws->group) && (u.guesses & GUESSES_SAME_RANGE) &&
      (u.guesses & (GUESSES_SYMMETRIC_TABLE | GUESSES_ANYTHING)))
    return "it would take a symmetric table, and the table is not even known to be square";
  const class loop *innermost = block_of_unit(u.seed, u.inner)->loop_father;
  if (u.levels.last().loop !=
      (loop_outer(innermost) ? innermost : gimple_bb(u.link.call)->loop_father))
    return "it does not vary in the innermost loop, so GCC will hoist it";
  if (s.link.call && !s.link.is_parallel && u.scope == ONE_LOOP)
    return "it does not involve the caller";
  /* The region is matched with its caller later, in the search of the whole file. */
  if (u.scope != ONE_LOOP && !u.link.call)
    return s.is_early ? "threads share one of its loops" : nullptr;
  weigh_unit(u);
  if (!(u.obstacles & TOO_CHEAP))
    require_stable_memory(u);
  if (const char *obstacle = find_general_obstacle(s, u))
    u.refusal = obstacle;
  u.obstacles |= may_prevent_fusion(u) ? NEEDS_NO_FUSION : 0;
  u.obstacles |= options.scratch ? 0 : NEEDS_SCRATCH;
  return nullptr;
}

static index_analysis &analysis_for(unit_search &s, basic_block block) {
  bool is_known = false;
  index_analysis *&analysis = s.analysis_of.get_or_insert(block->loop_father, &is_known);
  if (!is_known) {
    analysis = new index_analysis(block, s.link);
    s.analyses.safe_push(analysis);
  }
  return *analysis;
}

/* Takes the longest unit from SEED that is ready, or else keeps the shortest for its remark. */
static void try_seed(unit_search &s, gimple *seed, class loop *inner) {
  basic_block block = block_of_unit(seed, inner);
  if (s.taken.contains(seed) || is_exempt(cfun, seed) || has_version_branch(block->loop_father))
    return;
  auto_vec<gimple *> ends;
  list_unit_ends(seed, inner, ends);
  if (!is_difference(seed))
    ends.safe_push(nullptr);
  unit *best = nullptr;
  for (unsigned i = 0; i < ends.length() && s.budget > 0 && !(best && is_ready(*best)); i++) {
    s.budget--;
    unit *u = new unit(seed, inner, analysis_for(s, block), s.link);
    const char *verdict = analyse(s, *u, ends[i]);
    dump_unit(*u, verdict);
    if (!verdict && !(is_difference(seed) && (u->refusal || u->obstacles & TOO_CHEAP)) &&
        !(best && (u->obstacles & TOO_CHEAP)))
      std::swap(best, u);
    delete u;
  }
  if (!best)
    return;
  s.units.safe_push(best);
  for (vec<gimple *> *statements : {&best->members, &best->bystanders})
    for (gimple *statement : *statements)
      if (is_ready(*best))
        s.taken.add(statement);
}

/* Whether the two operands of STATEMENT follow one index each, and not the same one. */
static bool is_of_two_indices(index_analysis &analysis, gimple *statement) {
  const index_set a = analysis.indices_of(gimple_assign_rhs1(statement)) & ~DEPENDS_ON_THREAD;
  const index_set b = analysis.indices_of(gimple_assign_rhs2(statement)) & ~DEPENDS_ON_THREAD;
  return popcount_hwi(a) == 1 && popcount_hwi(b) == 1 && a != b;
}

bool is_seed(unit_search &s, gimple *statement) {
  gcall *call = dyn_cast<gcall *>(statement);
  if (s.is_early)
    return call && gimple_call_lhs(call) && laws_of_call(call) && laws_of_call(call)->group;
  if (is_difference(statement))
    return is_of_two_indices(analysis_for(s, gimple_bb(statement)), statement);
  if (!call)
    return is_gimple_assign(statement) && gimple_assign_rhs_code(statement) == RDIV_EXPR;
  return gimple_call_lhs(call) && !gimple_call_internal_p(call) &&
         !gimple_inexpensive_call_p(call) && !(gimple_call_flags(call) & ECF_RETURNS_TWICE) &&
         (TREE_CODE(gimple_call_lhs(call)) != SSA_NAME ||
          !SSA_NAME_OCCURS_IN_ABNORMAL_PHI(gimple_call_lhs(call)));
}

/* Whether STATEMENT combines two loads as a distance or a dot product would. */
static bool combines_elements(index_analysis &analysis, gimple *statement) {
  if (!is_gimple_assign(statement) || gimple_num_ops(statement) != 3)
    return false;
  const tree_code code = gimple_assign_rhs_code(statement);
  for (tree operand : {gimple_assign_rhs1(statement), gimple_assign_rhs2(statement)})
    if (TREE_CODE(operand) != SSA_NAME || !gimple_assign_load_p(SSA_NAME_DEF_STMT(operand)) ||
        gimple_bb(SSA_NAME_DEF_STMT(operand))->loop_father != gimple_bb(statement)->loop_father)
      return false;
  return (code == MINUS_EXPR || code == MULT_EXPR || code == EQ_EXPR || code == NE_EXPR ||
          code == BIT_XOR_EXPR) &&
         is_of_two_indices(analysis, statement);
}

/* If STATEMENT combines x[i][k] with x[j][k], INNER gets a remark even if it cannot be a unit. */
static void sketch_unit(unit_search &s, class loop *inner, gimple *statement) {
  counted_loop counted;
  if (!entry_edge(inner) || !find_counted_loop(inner, &counted))
    return;
  index_analysis &analysis = analysis_for(s, entry_edge(inner)->src);
  if (!combines_elements(analysis, statement))
    return;
  unit u(final_statement(counted.exit->src), inner, analysis, s.link);
  u.is_sketch = true;
  u.inputs.safe_push(gimple_assign_rhs1(statement));
  u.inputs.safe_push(gimple_assign_rhs2(statement));
  if (!find_unit_symmetry(u) || !visits_both_orders(u) || u.guesses ||
      u.levels.last().loop != loop_outer(inner) || changes_own_inputs(u))
    return;
  u.refusal = obstacle_in_loop(inner);
  if (u.refusal)
    hold_unit(u);
}

/* How many indices a statement in LOOP may have. One loop of a region may have several. */
static unsigned depth_of(const unit_search &s, const class loop *loop) {
  return loop_depth(loop) + (s.link.call ? loop_depth(gimple_bb(s.link.call)->loop_father) : 0) +
         s.link.is_parallel;
}

void find_units(unit_search &s) {
  const bool owns_dominators = !dom_info_available_p(CDI_DOMINATORS);
  calculate_dominance_info(CDI_DOMINATORS);
  const bool wants_remarks =
      symtab->state < EXPANSION && (dump_enabled_p() || options.warn[WARN_SYMMETRIC_LOOP]);
  auto_vec<int> order;
  order.safe_grow(n_basic_blocks_for_fn(cfun), true);
  order.truncate(pre_and_rev_post_order_compute_fn(cfun, nullptr, order.address(), false));
  for (int index : order) {
    basic_block block = BASIC_BLOCK_FOR_FN(cfun, index);
    class loop *loop = block->loop_father;
    if (depth_of(s, loop) < 2)
      continue;
    if (block == loop->header && depth_of(s, loop) > 2 && !s.is_early)
      if (edge exit = exit_of_computing_loop(loop))
        try_seed(s, final_statement(exit->src), loop);
    const bool may_sketch = wants_remarks && loop_depth(loop) > 2 && !loop->inner && !s.is_early;
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at)) {
      if (may_sketch)
        sketch_unit(s, loop, gsi_stmt(at));
      if (is_seed(s, gsi_stmt(at)))
        try_seed(s, gsi_stmt(at), nullptr);
    }
  }
  if (wants_remarks)
    for (unit *u : s.units)
      if ((u->obstacles || u->refusal) && deserves_remark(*u) && !changes_own_inputs(*u))
        hold_unit(*u);
  if (owns_dominators)
    free_dominance_info(CDI_DOMINATORS);
}
