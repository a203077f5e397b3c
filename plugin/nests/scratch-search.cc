/* See scratch-search.h. */
#include "scratch-search.h"

#include "cost.h"
#include "messages.h"
#include "plugin/support/budgets.h"
#include "plugin/support/options.h"
#include "plugin/support/warnings.h"
#include "scratch.h"
#include "versions.h"

namespace {
/* The search in one function, as seen from at most one caller. */
struct search {
  search(const vec<caller_link> &links, bool is_early)
      : links(links), link(links.length() > 0 ? links[0] : caller_link{}), is_early(is_early) {}

  const vec<caller_link> &links;
  const caller_link link;
  const bool is_early;   /* before inlining, when only calls with laws are looked at */
  bool is_clone = false; /* the function is the copy that was made for the caller */
  hash_map<class loop *, index_analysis *> analysis_of;
  auto_delete_vec<index_analysis> analyses;
  auto_delete_vec<unit> units; /* all that look symmetric */
  hash_set<gimple *> taken;    /* by a unit that will be rewritten */
  unsigned budget = MAX_UNITS_TRIED;
};
} // namespace

bool wants_scratch_search() {
  return options.scratch || dump_enabled_p() || options.warn[WARN_SYMMETRIC_LOOP];
}

static bool is_ready(const unit &u) {
  return !u.refusal && !(u.obstacles & ~NEEDS_SCRATCH);
}

static bool is_optimised_for_size(function *fun) {
  return opt_for_fn(fun->decl, optimize_size) || optimize_function_for_size_p(fun) ||
         lookup_attribute("cold", DECL_ATTRIBUTES(fun->decl));
}

/* Null if the function and the loops allow the rewriting; otherwise why not. */
static const char *find_general_obstacle(const search &s, const unit &u) {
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
static const char *analyse(search &s, unit &u, gimple *end) {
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

static index_analysis &analysis_for(search &s, basic_block block) {
  bool is_known = false;
  index_analysis *&analysis = s.analysis_of.get_or_insert(block->loop_father, &is_known);
  if (!is_known) {
    analysis = new index_analysis(block, s.link);
    s.analyses.safe_push(analysis);
  }
  return *analysis;
}

/* Takes the longest unit from SEED that is ready, or else keeps the shortest for its remark. */
static void try_seed(search &s, gimple *seed, class loop *inner) {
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

static bool is_seed(search &s, gimple *statement) {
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
static void sketch_unit(search &s, class loop *inner, gimple *statement) {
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
static unsigned depth_of(const search &s, const class loop *loop) {
  return loop_depth(loop) + (s.link.call ? loop_depth(gimple_bb(s.link.call)->loop_father) : 0) +
         s.link.is_parallel;
}

static void find_units(search &s) {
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

static void list_ready(const search &s, vec<unit *> &ready) {
  for (unsigned i = 0; i < s.units.length() && ready.length() < MAX_UNITS_REWRITTEN; i++)
    if (is_ready(*s.units[i]) && options.scratch)
      ready.safe_push(s.units[i]);
}

/* Units that are alive at once share the limit on memory. */
static unsigned HOST_WIDE_INT limit_for(const unit &u, const vec<unit *> &all) {
  unsigned sharers = 0;
  for (unsigned i = 0; i < all.length(); i++) {
    const class loop *own = u.scope_here(), *other = all[i]->scope_here();
    sharers += own == other || flow_loop_nested_p(own, other) || flow_loop_nested_p(other, own);
  }
  return options.scratch / sharers;
}

namespace {
/* Scratch memory that the current function must free when it leaves LOOP. */
struct owned_scratch {
  class loop *loop;
  scratch_state state;
  tree is_live;
};
} // namespace

static bool rewrite_units(search &s) {
  auto_vec<unit *> ready, chosen, linked;
  list_ready(s, ready);
  for (unit *u : ready)
    if (!should_fold() || may_make_change(u->seed)) {
      announce_unit(*u);
      chosen.safe_push(u);
    }
  if (chosen.is_empty() || !should_fold())
    return false;
  free_dominance_info(CDI_DOMINATORS);
  tree states = NULL_TREE;
  basic_block received = nullptr;
  auto_vec<owned_scratch> owned;
  for (unit *u : chosen) {
    if (u->scope == ONE_LOOP) {
      const scratch_state state = {new_states(1), 0, false};
      class loop *loop = u->levels[0].loop;
      owned.safe_push(
          {loop, state, rewrite_unit(*u, state, entry_edge(loop), limit_for(*u, chosen))});
      continue;
    }
    if (!states) {
      received = split_edge(single_succ_edge(ENTRY_BLOCK_PTR_FOR_FN(cfun)));
      emitter code(single_pred_edge(received));
      states = receive_states(code, s.link);
    }
    rewrite_unit(*u, {states, linked.length(), u->is_threaded()}, single_pred_edge(received),
                 limit_for(*u, chosen));
    linked.safe_push(u);
  }
  /* This comes last, since the exception edges that it adds would split the other units. */
  for (const owned_scratch &scratch : owned)
    release_on_exits(scratch.loop, scratch.state, scratch.is_live);
  finish_emitting();
  for (unsigned i = 0; i < s.links.length() && !linked.is_empty(); i++)
    provide_states(s.links[i], linked);
  return true;
}

bool may_hold_units(function *fun) {
  return fun && fun->cfg && gimple_in_ssa_p(fun) && loops_for_fn(fun) && !can_be_reentered(fun) &&
         !is_exempt(fun) && !loops_state_satisfies_p(fun, LOOPS_NEED_FIXUP);
}

static void search_alone(cgraph_node *node) {
  auto_vec<caller_link> links;
  if (!find_region_starts(node, links))
    links.truncate(0);
  for (const caller_link &link : links)
    if (!may_hold_units(DECL_STRUCT_FUNCTION(link.caller->decl)))
      return;
  if (number_of_loops(cfun) < (links.is_empty() ? 3 : 2))
    return;
  search s(links, false);
  find_units(s);
  if (rewrite_units(s))
    cgraph_edge::rebuild_edges();
}

/* Looks at the current function first, and makes a copy for the caller only if that will change. */
static void search_from_caller(const caller_link &link) {
  auto_vec<caller_link> links;
  links.safe_push(link);
  search original(links, false);
  find_units(original);
  auto_vec<unit *> ready;
  list_ready(original, ready);
  if (!should_fold())
    rewrite_units(original);
  cgraph_node *clone = ready.is_empty() || !should_fold() ? nullptr : clone_for_caller();
  if (!clone)
    return;
  push_cfun(DECL_STRUCT_FUNCTION(clone->decl));
  search copy(links, false);
  copy.is_clone = true;
  find_units(copy);
  if (rewrite_units(copy))
    cgraph_edge::rebuild_edges();
  pop_cfun();
}

/* The dispatcher among a function's versions would not pass on the pointer to the scratch memory.
 */
static bool has_dispatcher(tree decl) {
  return DECL_FUNCTION_VERSIONED(decl) || lookup_attribute("target_clones", DECL_ATTRIBUTES(decl));
}

/* Lists the calls in the loops of NODE to functions whose bodies might hold a unit. */
static void list_calls_in_loops(cgraph_node *node, vec<gcall *> &calls) {
  for (cgraph_edge *e = node->callees; e && calls.length() < MAX_CALLERS_TRIED;
       e = e->next_callee) {
    function *body = visible_body(e->callee->decl);
    const class loop *loop = gimple_bb(e->call_stmt)->loop_father;
    if (may_hold_units(body) && !has_dispatcher(body->decl) && body != cfun && loop_outer(loop) &&
        !has_version_branch(loop) && loop_depth(loop) + (number_of_loops(body) > 1) >= 2 &&
        !is_exempt(cfun, e->call_stmt) && !gimple_call_chain(e->call_stmt) &&
        !laws_of_call(e->call_stmt) && gimple_call_fndecl(e->call_stmt) == body->decl)
      calls.safe_push(e->call_stmt);
  }
}

static void search_callees(cgraph_node *node) {
  auto_vec<gcall *> calls;
  list_calls_in_loops(node, calls);
  for (gcall *call : calls) {
    push_cfun(visible_body(gimple_call_fndecl(call)));
    search_from_caller({node, call, false});
    pop_cfun();
  }
}

void search_file_for_units() {
  auto_vec<cgraph_node *> nodes;
  cgraph_node *each = nullptr;
  FOR_EACH_FUNCTION_WITH_GIMPLE_BODY(each)
  if (may_hold_units(DECL_STRUCT_FUNCTION(each->decl)) &&
      number_of_loops(DECL_STRUCT_FUNCTION(each->decl)) > 1)
    nodes.safe_push(each);
  for (void (*step)(cgraph_node *) : {search_alone, search_callees})
    for (cgraph_node *node : nodes) {
      push_cfun(DECL_STRUCT_FUNCTION(node->decl));
      if (should_fold() || (options.no_fold && optimize))
        step(node);
      pop_cfun();
    }
}

/* The main inliner still can, after the search of the file. */
static void keep_from_early_inliner(gcall *call) {
  cgraph_edge *e = cgraph_node::get(current_function_decl)->get_edge(call);
  if (e && e->callee && !DECL_DISREGARD_INLINE_LIMITS(e->callee->decl))
    e->inline_failed = CIF_FUNCTION_NOT_INLINABLE;
}

static void keep_costly_calls(search &s) {
  const bool is_region = flag_openmp && DECL_ARTIFICIAL(current_function_decl);
  const bool owns_dominators = !dom_info_available_p(CDI_DOMINATORS);
  calculate_dominance_info(CDI_DOMINATORS);
  basic_block block;
  FOR_EACH_BB_FN (block, cfun)
    for (gimple_stmt_iterator at = gsi_start_bb(block);
         !gsi_end_p(at) && loop_depth(block->loop_father) + is_region >= 2; gsi_next(&at)) {
      if (!is_seed(s, gsi_stmt(at)) || has_version_branch(block->loop_father))
        continue;
      auto_vec<gimple *, 1> call;
      call.quick_push(gsi_stmt(at));
      work found;
      weigh_statements(call, block, gsi_stmt(at), found);
      if (!integer_zerop(costs_at_least(found, scratch_cost(POINTER_SIZE_UNITS))))
        keep_from_early_inliner(as_a<gcall *>(gsi_stmt(at)));
    }
  if (owns_dominators)
    free_dominance_info(CDI_DOMINATORS);
}

void search_function_for_units(pipeline_stage stage) {
  if (!may_hold_units(cfun) || !(should_fold() || (options.no_fold && optimize)))
    return;
  const auto_vec<caller_link> no_links;
  search s(no_links, stage == BEFORE_INLINING);
  if (s.is_early && options.scratch && should_fold())
    keep_costly_calls(s);
  else if (number_of_loops(cfun) >= 3 && (s.is_early || options.scratch))
    find_units(s);
  if (!s.is_early)
    rewrite_units(s);
}
