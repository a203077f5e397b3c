/* Makes a nest load each value whose mirror image it has stored:

     usable = the run-time test;
     for each tuple t:
       reuse = usable && mirror(t) < t, for some mirror;
       value = reuse ? table[mirror(t)] : the calls and what else computes it;
       table[t] = value;

   Nothing moves: statements that are skipped stay where they are, behind a test of REUSE. */
#include "nest.h"
#include "plugin/support/check.h"
#include "plugin/support/edit.h"
#include "plugin/support/options.h"

namespace {
struct rewriting {
  explicit rewriting(table &t) : t(t) {}

  table &t;
  gimple_seq on_entry = nullptr; /* to the nest */
  gimple_seq setup = nullptr;    /* there too, or at the first store */
  tree usable = NULL_TREE, reuse = NULL_TREE, loaded = NULL_TREE;
  tree tuple[CCPERM_MAX_COUNTERS] = {};
};
} // namespace

static tree evaluate(gimple_seq *code, tree expression) {
  gimple_seq more = nullptr;
  tree value = force_gimple_operand(unshare_expr(expression), &more, true, NULL_TREE);
  gimple_seq_add_seq(code, more);
  return value;
}

static void assign(gimple_seq *code, tree variable, tree expression) {
  tree value = evaluate(code, expression);
  gimple_seq_add_stmt(code, gimple_build_assign(variable, value));
}

static edge join_edge(basic_block side, basic_block join) {
  join->count += side->count;
  return make_single_succ_edge(side, join, EDGE_FALLTHRU);
}

/* Something that has the value of EXPRESSION once the setup has run. */
static tree set_aside(rewriting &r, tree expression, const char *name) {
  if (TREE_CODE(expression) == INTEGER_CST)
    return expression;
  tree variable = create_tmp_reg(TYPE_MAIN_VARIANT(TREE_TYPE(expression)), name);
  if (r.t.is_tested_late)
    assign(&r.on_entry, variable, build_zero_cst(TREE_TYPE(variable)));
  assign(&r.setup, variable, expression);
  return variable;
}

static void prepare(rewriting &r) {
  tree passes = boolean_true_node;
  for (tree condition : r.t.conditions)
    passes = fold_build2(BIT_AND_EXPR, boolean_type_node, passes, evaluate(&r.setup, condition));
  r.usable = set_aside(r, passes, "usable");
  for (affine &form : r.t.operands) {
    if (form.base)
      form.base =
          set_aside(r, DECL_P(form.base) ? build_fold_addr_expr(form.base) : form.base, "base");
    form.start = set_aside(r, form.start, "start");
    for (tree &step : form.steps)
      step = set_aside(r, step, "step");
  }
}

static void place_setup(rewriting &r) {
  if (r.t.is_tested_late) {
    tree is_due = create_tmp_reg(boolean_type_node, "due");
    assign(&r.on_entry, is_due, boolean_true_node);
    assign(&r.setup, is_due, boolean_false_node);
    const branch first =
        append_branch(edge_before(r.t.store), is_due, profile_probability::very_unlikely());
    fill_block(first.taken, r.setup);
    join_edge(first.taken, split_edge(first.not_taken));
  } else {
    gimple_seq_add_seq(&r.on_entry, r.setup);
  }
}

static void count_tuple(rewriting &r) {
  for (unsigned i = 0; i < r.t.loops.levels.length(); i++) {
    const nest_level &level = r.t.loops.levels[i];
    r.tuple[i] = create_tmp_reg(wide_type(), "count");
    gimple_seq start = i == 0 ? r.on_entry : nullptr, advance = nullptr;
    assign(&start, r.tuple[i], wide_constant(0));
    assign(&advance, r.tuple[i], wide_operation(PLUS_EXPR, r.tuple[i], wide_constant(1)));
    append_code(level.entry, start);
    append_code(level.back, advance);
  }
}

static tree is_earlier(const rewriting &r, const ccperm_permutation &mirror) {
  uint8_t positions[CCPERM_MAX_COUNTERS];
  unsigned count = ccperm_deciding_positions(&mirror, r.t.loops.levels.length(), positions);
  /* a < b || (a == b && rest) is a < b + rest, with no branch. */
  tree earlier = boolean_false_node;
  while (count-- > 0) {
    const unsigned position = positions[count];
    earlier = fold_build2(
        LT_EXPR, boolean_type_node, r.tuple[mirror.image[position]],
        wide_operation(PLUS_EXPR, r.tuple[position], fold_convert(wide_type(), earlier)));
  }
  return earlier;
}

static tree value_at(const rewriting &r, const affine &form, const ccperm_permutation &mirror,
                     tree type) {
  tree sum = form.start;
  for (unsigned i = 0; i < r.t.loops.levels.length(); i++)
    sum = wide_operation(PLUS_EXPR, sum,
                         wide_operation(MULT_EXPR, form.steps[i], r.tuple[mirror.image[i]]));
  return fold_convert(type, form.base ? fold_build_pointer_plus(form.base, sum) : sum);
}

static void load_mirror_image(const rewriting &r, const ccperm_permutation &mirror,
                              gimple_seq *code) {
  tree element = unshare_expr(gimple_get_lhs(r.t.store));
  auto_vec<tree *> names;
  list_names(&element, names);
  for (unsigned i = 0; i < names.length(); i++) {
    tree name = make_ssa_name(TREE_TYPE(*names[i]));
    assign(code, name, value_at(r, r.t.operands[i], mirror, TREE_TYPE(name)));
    *names[i] = name;
  }
  /* An inlined function's `restrict` says nothing of another iteration. */
  tree base = get_base_address(element);
  if (TREE_CODE(base) == MEM_REF && MR_DEPENDENCE_CLIQUE(base) > 1)
    MR_DEPENDENCE_CLIQUE(base) = MR_DEPENDENCE_BASE(base) = 0;
  gassign *load = gimple_build_assign(r.loaded, element);
  gimple_set_no_warning(load, true);
  gimple_seq_add_stmt(code, load);
}

static void look_up(rewriting &r) {
  tree type = TYPE_MAIN_VARIANT(TREE_TYPE(result_of_definition(r.t.producer)));
  r.reuse = create_tmp_reg(boolean_type_node, "reuse");
  r.loaded = create_tmp_reg(type, "loaded");
  gimple_seq code = nullptr;
  assign(&code, r.reuse, boolean_false_node);
  gimple_seq_add_stmt(&code, gimple_build_assign(r.loaded, build_zero_cst(type)));
  tree unusable = evaluate(&code, invert_truthvalue(r.usable));
  basic_block done = split_edge(append_code(edge_before(r.t.lookup), code));
  edge e = single_pred_edge(done);
  if (!integer_zerop(unusable)) {
    const branch failed = append_branch(e, unusable, profile_probability::very_unlikely());
    make_single_succ_edge(failed.taken, done, EDGE_FALLTHRU);
    e = failed.not_taken;
  }
  for (const ccperm_permutation &mirror : r.t.group.mirrors) {
    gimple_seq test = nullptr, load = nullptr;
    tree earlier = evaluate(&test, is_earlier(r, mirror));
    const branch found = append_branch(append_code(e, test), earlier, profile_probability::even());
    load_mirror_image(r, mirror, &load);
    assign(&load, r.reuse, boolean_true_node);
    fill_block(found.taken, load);
    make_single_succ_edge(found.taken, done, EDGE_FALLTHRU);
    e = found.not_taken;
  }
}

/* Makes those uses of NAME that are outside HOME read a phi, which has OTHER on the edge SIDE. */
static void merge_name(tree name, basic_block home, edge side, tree other, bool is_real) {
  tree merged = make_ssa_name(TREE_TYPE(name));
  gimple *user = nullptr;
  imm_use_iterator users;
  FOR_EACH_IMM_USE_STMT (user, users, name) {
    if (gimple_bb(user) == home)
      continue;
    use_operand_p use;
    if (is_gimple_debug(user) && !is_real)
      gimple_debug_bind_reset_value(user);
    else
      FOR_EACH_IMM_USE_ON_STMT (use, users)
        SET_USE(use, merged);
    update_stmt(user);
  }
  gphi *phi = create_phi_node(merged, side->dest);
  add_phi_arg(phi, name, EDGE_PRED(side->dest, 1 - side->dest_idx), UNKNOWN_LOCATION);
  add_phi_arg(phi, other, side, UNKNOWN_LOCATION);
}

/* What skipped statements define is zero, which only other skipped ones are given. */
static void skip_run(rewriting &r, unsigned first, unsigned end) {
  const vec<gimple *> &skipped = r.t.skipped;
  const branch skip =
      append_branch(edge_before(skipped[first]), r.reuse,
                    profile_probability::always().apply_scale(1, r.t.group.order).invert());
  edge after = edge_after(skipped[end - 1]);
  basic_block home = gimple_bb(skipped[first]);
  home->count = skip.not_taken->count();
  edge side = join_edge(skip.taken, split_edge(after));
  for (unsigned i = first; i < end; i++) {
    tree name = gimple_get_lhs(skipped[i]);
    if (TREE_CODE(name) == SSA_NAME)
      merge_name(name, home, side, build_zero_cst(TREE_TYPE(name)), false);
  }
}

static bool are_adjacent(gimple *first, gimple *second) {
  gimple_stmt_iterator at = gsi_for_stmt(first);
  gsi_next_nondebug(&at);
  return !gsi_end_p(at) && gsi_stmt(at) == second;
}

static void skip_computation(rewriting &r) {
  const vec<gimple *> &skipped = r.t.skipped;
  for (unsigned first = 0, end = 1; first < skipped.length(); end++)
    if (end == skipped.length() || !are_adjacent(skipped[end - 1], skipped[end])) {
      skip_run(r, first, end);
      first = end;
    }
  for (gphi *phi : r.t.skipped_phis)
    reset_flow_sensitive_info(gimple_phi_result(phi));
}

/* Returns the edge on which the loaded value takes the place of the computed one. */
static edge choose_value(rewriting &r) {
  gimple *producer = r.t.producer;
  tree value = result_of_definition(producer);
  edge after =
      is_a<gphi *>(producer) ? split_block_after_labels(gimple_bb(producer)) : edge_after(producer);
  const branch reused = append_branch(after, r.reuse, profile_probability::even());
  tree target =
      TREE_CODE(value) == SSA_NAME ? make_ssa_name(TREE_TYPE(value)) : unshare_expr(value);
  fill_block(reused.taken, gimple_seq_alloc_with_stmt(gimple_build_assign(target, r.loaded)));
  edge side = join_edge(reused.taken, split_edge(reused.not_taken));
  if (TREE_CODE(value) == SSA_NAME)
    merge_name(value, nullptr, side, target, true);
  return single_pred_edge(reused.taken);
}

/* A fused multiply-add rounds a * x + b * y differently from b * y + a * x. */
static bool may_be_fused(const table &t) {
  return t.producer != t.loops.call && flag_fp_contract_mode == FP_CONTRACT_FAST &&
         direct_internal_fn_supported_p(IFN_FMA, double_type_node, OPTIMIZE_FOR_BOTH);
}

static void check_value(rewriting &r, edge reused, char *laws) {
  gimple *blamed = gimple_has_location(r.t.producer) ? r.t.producer : r.t.loops.call;
  const gimple *original = gimple_has_location(r.t.store) ? r.t.store : blamed;
  emit_check(reused, {blamed, laws, gimple_location(original)}, result_of_definition(r.t.producer),
             r.loaded, may_be_fused(r.t));
}

void rewrite_nest(const loop_numbering &n, table &t) {
  gcc_assert(&n == t.loops.for_rewriting);
  char *laws = describe_symmetry(t.loops, t.group, AT_RUN_TIME);
  free_dominance_info(CDI_DOMINATORS);
  rewriting r(t);
  prepare(r);
  place_setup(r);
  count_tuple(r);
  look_up(r);
  edge reused = choose_value(r);
  if (options.check)
    check_value(r, reused, laws);
  else
    skip_computation(r);
  free(laws);
  loops_state_set(function_of(t.loops.n), LOOPS_NEED_FIXUP);
  mark_virtual_operands_for_renaming(function_of(t.loops.n));
  update_ssa(TODO_update_ssa);
  finish_edits(function_of(t.loops.n));
}
