/* Weighs statements, loops and callees. See cost.h. */
#include "cost.h"
#include "plugin/laws/function-laws.h"
#include "plugin/numbering/origins.h"
#include "plugin/support/budgets.h"
#include "plugin/support/queries.h"

#include "sreal.h"

/* A call that GCC can replace with a call on vectors, and a function of the C library that is not
   mathematical, such as strlen. */
const unsigned VECTOR_CALL_COST = 30;
const unsigned BUILT_IN_CALL_COST = 20;
/* The most iterations that a loop is given where GCC has only guessed their number. */
const unsigned MAX_GUESSED_ITERATIONS = 8;
/* In percent. A path does not take an edge that a profile finds less likely than the first, nor one
   that is as rare as the second, which is what __builtin_expect gives. */
const int LIKELY_ENOUGH = 45;
const int RARE = 10;

static const char COST_ATTRIBUTE[] = "ccperm cost";

namespace {
/* A cost for each trial length. A path that never ends normally has none. */
struct cost {
  unsigned at[TRIAL_COUNT];
  bool is_dead_end;
};

/* One function's part in an estimate. */
struct weighing {
  work &found;
  call_context context;
  function *fun;
  hash_set<gimple *> *only; /* the statements that count; null for all */
  const class loop *body;   /* of the nest, if FUN may be inlined into it */
  unsigned depth, *budget;
  hash_map<basic_block, cost> &rest; /* from the start of a block to the end of the iteration */
};
} // namespace

static cost fixed_cost(unsigned amount) {
  cost sum = {};
  for (unsigned &entry : sum.at)
    entry = amount;
  return sum;
}

static unsigned saturate(uint64_t amount) {
  return MIN(amount, OPAQUE_CALL_COST);
}

static cost operator+(cost a, const cost &b) {
  for (unsigned i = 0; i < TRIAL_COUNT; i++)
    a.at[i] = saturate(a.at[i] + b.at[i]);
  a.is_dead_end |= b.is_dead_end;
  return a;
}

static cost choose(cost a, const cost &b, bool takes_more) {
  if (a.is_dead_end || b.is_dead_end)
    return a.is_dead_end ? b : a;
  for (unsigned i = 0; i < TRIAL_COUNT; i++)
    a.at[i] = takes_more ? MAX(a.at[i], b.at[i]) : MIN(a.at[i], b.at[i]);
  return a;
}

static cost weigh_from(weighing &w, basic_block block, const class loop *loop);

static cost cost_of_built_in(const weighing &w, gcall *call) {
  if (!gimple_call_builtin_p(call, BUILT_IN_NORMAL) || gimple_inexpensive_call_p(call))
    return fixed_cost(1);
  // clang-format off
  switch (DECL_FUNCTION_CODE(gimple_call_fndecl(call))) {
  CASE_FLT_FN(BUILT_IN_FMA): CASE_FLT_FN(BUILT_IN_FMIN): CASE_FLT_FN(BUILT_IN_FMAX):
  CASE_FLT_FN(BUILT_IN_COPYSIGN): CASE_FLT_FN(BUILT_IN_FDIM): CASE_FLT_FN(BUILT_IN_RINT):
  CASE_FLT_FN(BUILT_IN_NEARBYINT): CASE_FLT_FN(BUILT_IN_FLOOR): CASE_FLT_FN(BUILT_IN_CEIL):
  CASE_FLT_FN(BUILT_IN_TRUNC): CASE_FLT_FN(BUILT_IN_ROUND): CASE_FLT_FN(BUILT_IN_SQRT):
    return fixed_cost(eni_time_weights.div_mod_cost);
  /* GCC expands these in line for many arguments, and for all under -ffast-math. */
  CASE_FLT_FN(BUILT_IN_POW):
    if (is_invariant_across_calls(w.context, gimple_call_arg(call, 1), nullptr))
      return fixed_cost(eni_time_weights.div_mod_cost);
    break;
  CASE_FLT_FN(BUILT_IN_POWI): CASE_FLT_FN(BUILT_IN_CABS): CASE_FLT_FN(BUILT_IN_HYPOT):
  CASE_FLT_FN(BUILT_IN_FMOD): CASE_FLT_FN(BUILT_IN_REMAINDER):
    if (flag_unsafe_math_optimizations)
      return fixed_cost(BUILT_IN_CALL_COST);
    break;
  default:
    break;
  }
  // clang-format on
  const bool is_mathematical =
      FLOAT_TYPE_P(gimple_call_return_type(call)) && replacement_internal_fn(call) == IFN_LAST;
  return fixed_cost(is_mathematical ? LIBRARY_CALL_COST : BUILT_IN_CALL_COST);
}

/* Turns the cost of one iteration into that of LENGTH, which may be known only at run time. */
static cost repeat(weighing &w, cost each, tree length, unsigned lanes) {
  const bool is_constant = TREE_CODE(length) == INTEGER_CST;
  if (!is_constant)
    w.found.lengths.safe_push(length);
  for (unsigned i = 0; i < TRIAL_COUNT; i++) {
    const uint64_t times = is_constant ? saturate(MAX(tree_to_shwi(length), 0)) : TRIAL_LENGTHS[i];
    each.at[i] = saturate(each.at[i] * CEIL(times, lanes));
  }
  return each;
}

/* The record is the position of the parameter that gives the length of the callee's loops, or -1,
   and then the cost for each trial length. */
static cost recorded_cost(weighing &w, gcall *call, const cgraph_node *callee, tree record) {
  const HOST_WIDE_INT position = tree_to_shwi(TREE_VALUE(record));
  cost found = {};
  for (unsigned &entry : found.at) {
    record = TREE_CHAIN(record);
    entry = tree_to_uhwi(TREE_VALUE(record));
  }
  /* A clone may have lost that parameter. */
  const bool has_parameter = position >= 0 && position < gimple_call_num_args(call) &&
                             !DECL_ABSTRACT_ORIGIN(callee->decl) &&
                             INTEGRAL_TYPE_P(TREE_TYPE(gimple_call_arg(call, position)));
  tree length =
      has_parameter ? value_at_anchor(w.context, gimple_call_arg(call, position)) : nullptr;
  if (length && TREE_CODE(length) != INTEGER_CST) {
    w.found.lengths.safe_push(fold_convert(long_long_integer_type_node, length));
    return found;
  }
  unsigned trial = 0;
  while (trial + 1 < TRIAL_COUNT && (length ? wi::to_widest(length) >= TRIAL_LENGTHS[trial + 1]
                                            : MAX_GUESSED_ITERATIONS >= TRIAL_LENGTHS[trial + 1]))
    trial++;
  return fixed_cost(found.at[trial]);
}

static cost cost_of_call(weighing &w, gcall *call) {
  tree callee = gimple_call_fndecl(call);
  callee = callee || w.context.call ? callee : w.found.target;
  /* Fortran gives the mathematical functions their vector forms whatever the flags. */
  if (callee && has_vector_form(callee) &&
      (!fndecl_built_in_p(callee) || flag_unsafe_math_optimizations ||
       (flag_tree_loop_vectorize && flag_vect_cost_model != VECT_COST_MODEL_VERY_CHEAP)))
    return fixed_cost(VECTOR_CALL_COST);
  /* Once the callers are inlined, GCC hoists a call whose arguments do not change. */
  bool is_hoisted = w.context.call && w.body && (!gimple_vdef(call) || gimple_call_builtin_p(call));
  for (unsigned i = 0; is_hoisted && i < gimple_call_num_args(call); i++)
    is_hoisted = is_invariant_across_calls(w.context, gimple_call_arg(call, i), w.body);
  if (is_hoisted)
    return fixed_cost(0);
  if (gimple_call_internal_p(call) || (callee && fndecl_built_in_p(callee)))
    return cost_of_built_in(w, call);
  /* GCC may yet find the target of an indirect call, and inline it. But whoever puts laws on a
     pointer asks for its calls to be saved. */
  cgraph_node *node = callee ? cgraph_node::get(callee) : nullptr;
  if (!callee && (laws_of_indirect_call(call) || (!w.context.call && w.found.presumes_law)))
    return fixed_cost(OPAQUE_CALL_COST);
  w.found.has_unknown_callee |= !callee;
  if (!callee)
    return fixed_cost(eni_time_weights.indirect_call_cost);
  if (lookup_attribute("noipa", DECL_ATTRIBUTES(callee)))
    return fixed_cost(OPAQUE_CALL_COST);
  node = node ? node->ultimate_alias_target() : nullptr;
  function *body = node ? DECL_STRUCT_FUNCTION(node->decl) : nullptr;
  if (body && body->cfg && loops_for_fn(body) && symtab->state < EXPANSION) {
    if (w.depth == MAX_WEIGHED_CALL_DEPTH)
      return fixed_cost(eni_time_weights.call_cost);
    basic_block start = ENTRY_BLOCK_PTR_FOR_FN(body);
    /* The loads of a body that the link may replace must not be made in its caller. */
    const call_context context = {call, &w.context, start, w.context.anchor,
                                  visible_body(callee) && !DECL_EXTERNAL(callee) &&
                                      is_sure_to_run(w.context, call)};
    hash_map<basic_block, cost> rest;
    weighing inner = {
        w.found,     context,  body, nullptr, DECL_UNINLINABLE(body->decl) ? nullptr : w.body,
        w.depth + 1, w.budget, rest};
    return weigh_from(inner, start, start->loop_father);
  }
  if (tree record = node ? lookup_attribute(COST_ATTRIBUTE, DECL_ATTRIBUTES(node->decl)) : nullptr)
    return recorded_cost(w, call, node, TREE_VALUE(record));
  if (node && (node->definition || node->body_removed || node->in_other_partition))
    return fixed_cost(eni_time_weights.call_cost);
  w.found.awaits_link |= flag_generate_lto && !DECL_IN_SYSTEM_HEADER(callee);
  return fixed_cost(OPAQUE_CALL_COST);
}

static cost cost_of_block(weighing &w, basic_block block) {
  cost sum = {};
  for (gimple_stmt_iterator at = gsi_start_nondebug_bb(block); !gsi_end_p(at) && *w.budget > 0;
       gsi_next_nondebug(&at)) {
    if (w.only && !w.only->contains(gsi_stmt(at)))
      continue;
    --*w.budget;
    gcall *call = dyn_cast<gcall *>(gsi_stmt(at));
    sum = sum + (call ? cost_of_call(w, call)
                      : fixed_cost(estimate_num_insns(gsi_stmt(at), &eni_time_weights)));
  }
  return sum;
}

/* How many iterations of LOOP one vector instruction might do. */
static unsigned vector_lanes(weighing &w, const class loop *loop, tree length) {
  /* At -O2 GCC vectorises a loop only if no iterations are left over. */
  const bool is_even = TREE_CODE(length) == INTEGER_CST && TREE_INT_CST_LOW(length) % 2 == 0;
  if (!flag_tree_loop_vectorize || loop->inner ||
      (flag_vect_cost_model == VECT_COST_MODEL_VERY_CHEAP && !is_even))
    return 1;
  for (gphi_iterator at = gsi_start_phis(loop->header); !gsi_end_p(at); gsi_next(&at))
    if (FLOAT_TYPE_P(TREE_TYPE(gimple_phi_result(at.phi()))) && !flag_associative_math)
      return 1;
  unsigned lanes = 1, exits = 0;
  basic_block block;
  FOR_EACH_BB_FN (block, w.fun) {
    if (block->loop_father != loop)
      continue;
    for (edge e : successors(block))
      exits += !flow_bb_inside_loop_p(loop, e->dest);
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at)) {
      scalar_mode mode;
      if (gimple_assign_load_p(gsi_stmt(at)) &&
          is_a<scalar_mode>(TYPE_MODE(TREE_TYPE(gimple_assign_lhs(gsi_stmt(at)))), &mode))
        lanes =
            MAX(lanes,
                constant_lower_bound(GET_MODE_NUNITS(targetm.vectorize.preferred_simd_mode(mode))));
    }
  }
  return exits == 1 ? lanes : 1;
}

static unsigned guessed_iterations(const class loop *loop) {
  profile_count entries = profile_count::zero();
  for (edge e : *loop->header->preds)
    if (!flow_bb_inside_loop_p(loop, e->src))
      entries += e->count();
  if (!entries.nonzero_p() || !loop->header->count.initialized_p())
    return 1;
  const int64_t expected = loop->header->count.to_sreal_scale(entries).to_int();
  return MIN(MAX(expected, 1), entries.reliable_p() ? OPAQUE_CALL_COST : MAX_GUESSED_ITERATIONS);
}

static cost weigh_onwards(weighing &w, basic_block block, const class loop *loop);

/* The cost of all of INNER, and of the rest of an iteration of LOOP after it. */
static cost weigh_loop(weighing &w, const class loop *inner, const class loop *loop) {
  cost each = cost_of_block(w, inner->header) + weigh_onwards(w, inner->header, inner);
  each = each.is_dead_end ? fixed_cost(0) : each;
  counted_loop counted = {};
  tree length =
      gimple_in_ssa_p(w.fun) && find_counted_loop(inner, &counted) && !counted.may_stop_early
          ? trip_count_at_anchor(w.context, counted)
          : NULL_TREE;
  const unsigned lanes = length ? vector_lanes(w, inner, length) : 1;
  if (!length) {
    w.found.has_unknown_loop = true;
    length = build_int_cst(long_long_integer_type_node, guessed_iterations(inner));
  }
  if (dump_file && (dump_flags & TDF_DETAILS)) {
    fprintf(dump_file, "  loop %d of %s: cost %u for %u iterations at a time, length ", inner->num,
            function_name(w.fun), each.at[0], lanes);
    print_generic_stmt(dump_file, length);
  }
  const cost all = repeat(w, each, length, lanes);
  if (counted.exit && flow_bb_inside_loop_p(loop, counted.exit->dest))
    return all + weigh_from(w, counted.exit->dest, loop);
  cost after = {{}, true};
  basic_block block;
  FOR_EACH_BB_FN (block, w.fun)
    if (flow_bb_inside_loop_p(inner, block))
      for (edge e : successors(block))
        if (!(e->flags & EDGE_COMPLEX) && loop_exit_edge_p(inner, e) &&
            flow_bb_inside_loop_p(loop, e->dest))
          after = choose(after, weigh_from(w, e->dest, loop), false);
  return all + after;
}

/* GCC's guesses from the shape of the code are not trusted, except that two values differ. A cutoff
   such as `if (d > 8) return 0` is guessed to be rare, and is usually the rule. */
static bool is_unlikely(edge e) {
  const gcond *test = safe_dyn_cast<gcond *>(final_statement(e->src));
  if (e->probability.initialized_p()) {
    const int percent = 100 * e->probability.to_reg_br_prob_base() / REG_BR_PROB_BASE;
    if (percent <= RARE || (e->probability.reliable_p() && percent < LIKELY_ENOUGH))
      return true;
  }
  return test && !CONSTANT_CLASS_P(gimple_cond_rhs(test)) && !e->probability.reliable_p() &&
         gimple_cond_code(test) == (e->flags & EDGE_TRUE_VALUE ? EQ_EXPR : NE_EXPR);
}

/* The cost from the end of BLOCK to the end of the iteration of LOOP. */
static cost weigh_onwards(weighing &w, basic_block block, const class loop *loop) {
  const gimple *branch = final_statement(block);
  const bool is_ours =
      !w.only && !w.context.call && w.context.anchor && branch && !gimple_has_location(branch);
  cost best = {{}, true};
  for (bool takes_unlikely : {false, true})
    if (best.is_dead_end)
      for (edge e : successors(block))
        if (!(e->flags & EDGE_COMPLEX) &&
            (!loop_outer(loop) || flow_bb_inside_loop_p(loop, e->dest)) &&
            (takes_unlikely || !is_unlikely(e) ||
             (is_ours && !(e->probability <= profile_probability::very_unlikely()))))
          best = choose(best, weigh_from(w, e->dest, loop), is_ours);
  return best;
}

static cost weigh_from(weighing &w, basic_block block, const class loop *loop) {
  if (block == EXIT_BLOCK_PTR_FOR_FN(w.fun) || (block == loop->header && loop_outer(loop)) ||
      *w.budget == 0)
    return fixed_cost(0);
  if (const cost *known = w.rest.get(block))
    return *known;
  --*w.budget;
  /* This is what a cycle that is no natural loop finds. */
  w.rest.put(block, fixed_cost(0));
  cost found = {{}, !block->succs};
  if (block->loop_father == loop && block->succs) {
    found = block->index == ENTRY_BLOCK ? found : cost_of_block(w, block);
    found = found + weigh_onwards(w, block, loop);
  } else if (block == block->loop_father->header && block->succs) {
    found = weigh_loop(w, block->loop_father, loop);
  }
  w.rest.put(block, found);
  return found;
}

static void weigh(hash_set<gimple *> *only, basic_block start, gimple *anchor, work &found) {
  unsigned budget = MAX_WEIGHED_STATEMENTS;
  const call_context context = {
      nullptr, nullptr, anchor && !found.is_at_loop ? gimple_bb(anchor) : start, anchor, true};
  hash_map<basic_block, cost> rest;
  weighing w = {
      found, context, cfun, only, loop_outer(start->loop_father) ? start->loop_father : nullptr,
      0,     &budget, rest};
  cost sum = start->index == ENTRY_BLOCK ? fixed_cost(0) : cost_of_block(w, start);
  sum = sum + weigh_onwards(w, start, start->loop_father);
  for (unsigned i = 0; i < TRIAL_COUNT; i++)
    found.cost[i] = sum.is_dead_end ? 0 : sum.at[i];
}

void weigh_statements(const vec<gimple *> &statements, basic_block start, gimple *anchor,
                      work &found) {
  hash_set<gimple *> only;
  for (unsigned i = 0; i < statements.length(); i++)
    only.add(statements[i]);
  weigh(&only, start, anchor, found);
}

void weigh_iteration(class loop *loop, gimple *anchor, work &found) {
  weigh(nullptr, loop->header, anchor, found);
}

tree costs_at_least(const work &found, unsigned least) {
  unsigned trial = 0;
  while (trial < TRIAL_COUNT && found.cost[trial] < least)
    trial++;
  tree condition = constant_boolean_node(trial < TRIAL_COUNT, boolean_type_node);
  for (unsigned i = 0; i < found.lengths.length() && trial > 0 && trial < TRIAL_COUNT; i++) {
    tree length = found.lengths[i], needed = build_int_cst(TREE_TYPE(length), TRIAL_LENGTHS[trial]);
    condition = fold_build2(BIT_AND_EXPR, boolean_type_node, condition,
                            fold_build2(GE_EXPR, boolean_type_node, length, needed));
  }
  return condition;
}

/* Lists the blocks and edges where NAME is used by something that GCC cannot sink along with it. */
static void list_fixed_uses(tree name, hash_set<void *> &places) {
  use_operand_p use;
  imm_use_iterator at;
  FOR_EACH_IMM_USE_FAST (use, at, name) {
    gimple *user = USE_STMT(use);
    tree result = is_a<gphi *>(user) || is_gimple_debug(user) ? NULL_TREE : gimple_get_lhs(user);
    if (gphi *phi = dyn_cast<gphi *>(user))
      places.add(gimple_phi_arg_edge(phi, PHI_ARG_INDEX_FROM_USE(use)));
    else if (is_gimple_debug(user))
      continue;
    else if (!result || TREE_CODE(result) != SSA_NAME || gimple_vdef(user) || stmt_ends_bb_p(user))
      places.add(gimple_bb(user));
    else if (places.elements() < MAX_UNIT_STATEMENTS && !places.add(user))
      list_fixed_uses(result, places);
  }
}

bool is_usually_needed(gimple *statement) {
  tree result = gimple_get_lhs(statement);
  if (!result || TREE_CODE(result) != SSA_NAME || gimple_vdef(statement) ||
      stmt_ends_bb_p(statement))
    return true;
  hash_set<void *> places;
  list_fixed_uses(result, places);
  const class loop *loop = gimple_bb(statement)->loop_father;
  auto_vec<basic_block, 16> pending;
  pending.quick_push(gimple_bb(statement));
  while (!pending.is_empty()) {
    basic_block block = pending.pop();
    if (places.add(block))
      continue;
    for (edge e : successors(block)) {
      /* An inner loop is taken to run, and to end. */
      const bool leaves = loop_exit_edge_p(block->loop_father, e);
      if (places.contains(e) || (e->flags & EDGE_COMPLEX) || is_unlikely(e) ||
          (leaves && e->dest != EXIT_BLOCK_PTR_FOR_FN(cfun)))
        continue;
      if (e->dest == loop->header || e->dest == EXIT_BLOCK_PTR_FOR_FN(cfun))
        return false;
      pending.safe_push(e->dest);
    }
  }
  return true;
}

/* The position of the one parameter that all of LENGTHS are, or -1. */
static int position_of_length(const vec<tree> &lengths) {
  tree parameter = NULL_TREE;
  for (unsigned i = 0; i < lengths.length(); i++) {
    tree length = lengths[i];
    while (CONVERT_EXPR_P(length))
      length = TREE_OPERAND(length, 0);
    tree next = incoming_value_of(length, PARM_DECL);
    if (!next || (parameter && next != parameter))
      return -1;
    parameter = next;
  }
  return parameter ? list_length(DECL_ARGUMENTS(cfun->decl)) - list_length(parameter) : -1;
}

void record_function_cost() {
  work found;
  weigh(nullptr, ENTRY_BLOCK_PTR_FOR_FN(cfun), nullptr, found);
  tree record = NULL_TREE;
  for (unsigned i = TRIAL_COUNT; i-- > 0;)
    record = tree_cons(NULL_TREE, build_int_cst(integer_type_node, found.cost[i]), record);
  record = tree_cons(NULL_TREE, build_int_cst(integer_type_node, position_of_length(found.lengths)),
                     record);
  DECL_ATTRIBUTES(cfun->decl) =
      tree_cons(get_identifier(COST_ATTRIBUTE), record, DECL_ATTRIBUTES(cfun->decl));
}
