/* See scratch-search.h. */
#include "scratch-search.h"

#include "cost.h"
#include "messages.h"
#include "plugin/support/budgets.h"
#include "plugin/support/options.h"
#include "plugin/support/warnings.h"
#include "scratch.h"
#include "unit-search.h"
#include "versions.h"

bool wants_scratch_search() {
  return options.scratch || dump_enabled_p() || options.warn[WARN_SYMMETRIC_LOOP];
}

static void list_ready(const unit_search &s, vec<unit *> &ready) {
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

static bool rewrite_units(unit_search &s) {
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
  unit_search s(links, false);
  find_units(s);
  if (rewrite_units(s))
    cgraph_edge::rebuild_edges();
}

/* Looks at the current function first, and makes a copy for the caller only if that will change. */
static void search_from_caller(const caller_link &link) {
  auto_vec<caller_link> links;
  links.safe_push(link);
  unit_search original(links, false);
  find_units(original);
  auto_vec<unit *> ready;
  list_ready(original, ready);
  if (!should_fold())
    rewrite_units(original);
  cgraph_node *clone = ready.is_empty() || !should_fold() ? nullptr : clone_for_caller();
  if (!clone)
    return;
  push_cfun(DECL_STRUCT_FUNCTION(clone->decl));
  unit_search copy(links, false);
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

static void keep_costly_calls(unit_search &s) {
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
  unit_search s(no_links, stage == BEFORE_INLINING);
  if (s.is_early && options.scratch && should_fold())
    keep_costly_calls(s);
  else if (number_of_loops(cfun) >= 3 && (s.is_early || options.scratch))
    find_units(s);
  if (!s.is_early)
    rewrite_units(s);
}
