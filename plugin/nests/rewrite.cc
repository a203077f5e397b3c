/* Makes a nest load each value whose mirror image it has stored:

     enabled = the run-time test;
     for each tuple t:
       reuse = enabled && mirror(t) < t, for some mirror;
       value = reuse ? table[mirror(t)] : the calls and what else computes it;
       table[t] = value;

   Nothing moves: statements that are skipped stay where they are, behind a test of REUSE. The loops
   are unswitched on ENABLED later; see versions.h. */
#include "cost.h"
#include "emitter.h"
#include "nest.h"
#include "plugin/support/check.h"
#include "plugin/support/edit.h"
#include "plugin/support/options.h"
#include "plugin/support/rounding.h"
#include "versions.h"

namespace {
struct rewriting {
  explicit rewriting(table &t) : t(t) {}

  table &t;
  tree pays = NULL_TREE;   /* whether the call is costly enough */
  tree usable = NULL_TREE; /* whether the conditions hold */
  tree is_due = NULL_TREE; /* whether they are still to be tested, at the first store */
  tree enabled = NULL_TREE, reuse = NULL_TREE, loaded = NULL_TREE;
  tree tuple[CCPERM_MAX_COUNTERS] = {};
};
} // namespace

static edge join_edge(basic_block side, basic_block join) {
  join->count += side->count;
  return make_single_succ_edge(side, join, EDGE_FALLTHRU);
}

/* Replaces *EXPRESSION with a variable that SETUP gives its value. ENTRY comes before SETUP. */
static void set_aside(emitter &entry, emitter &setup, tree *expression) {
  if (TREE_CODE(*expression) == INTEGER_CST)
    return;
  tree value = DECL_P(*expression) ? build_fold_addr_expr(*expression) : *expression;
  *expression = entry.new_variable("form", build_zero_cst(TREE_TYPE(value)));
  setup.assign(*expression, value);
}

static void test_conditions(rewriting &r, emitter &entry, emitter &setup) {
  tree passes = boolean_true_node;
  for (tree condition : r.t.conditions)
    passes = both(passes, setup.evaluate(condition));
  setup.assign(r.usable, passes);
  for (affine &form : r.t.operands) {
    if (form.base)
      set_aside(entry, setup, &form.base);
    set_aside(entry, setup, &form.start);
    for (tree &step : form.steps)
      set_aside(entry, setup, &step);
  }
}

/* Where the test cannot be made before the nest, each row chooses its version. */
static void enable(rewriting &r) {
  const bool by_rows = r.t.is_tested_late || r.t.is_cost_sampled;
  emitter code(entry_edge((by_rows ? innermost(r.t.loops) : outermost(r.t.loops)).loop));
  tree condition = code.evaluate(both(r.pays, either(r.usable, r.is_due)));
  gimple_seq mark = nullptr;
  r.enabled = mark_version_condition(&mark, condition, r.t.awaits_link ? TABLE_LOAD_COST : 0);
  code.add(mark);
}

static void enter_nest(rewriting &r) {
  const table &t = r.t;
  emitter start(entry_edge(outermost(t.loops).loop));
  r.pays = start.new_variable("pays", t.is_cost_sampled ? boolean_true_node : t.pays);
  r.usable = start.new_variable("usable", boolean_false_node);
  r.is_due = start.new_variable("due", constant_boolean_node(t.is_tested_late, boolean_type_node));
  emitter setup(t.is_tested_late ? edge_before(t.store) : entry_edge(outermost(t.loops).loop));
  enable(r);
  basic_block done = setup.new_label();
  if (t.is_tested_late) {
    setup.jump_if(is_zero(r.enabled), done, profile_probability::unlikely());
    setup.jump_if(is_zero(r.is_due), done, profile_probability::very_likely());
    setup.assign(r.is_due, boolean_false_node);
  } else {
    setup.jump_if(is_zero(r.pays), done, profile_probability::unlikely());
  }
  test_conditions(r, start, setup);
  setup.place(done);
}

static void sample_cost(rewriting &r) {
  emitter code(edge_before(r.t.loops.call));
  basic_block done = code.new_label();
  code.jump_if(is_zero(r.enabled), done, profile_probability::unlikely());
  /* The arguments of a call that is skipped have no values. */
  code.jump_if(r.reuse, done, profile_probability::even());
  code.assign(r.pays, r.t.pays);
  code.place(done);
}

static tree value_at(const rewriting &r, const affine &form, const ccperm_permutation &mirror,
                     tree type) {
  tree sum = form.start;
  for (unsigned i = 0; i < r.t.loops.levels.length(); i++)
    sum = wide_operation(PLUS_EXPR, sum,
                         wide_operation(MULT_EXPR, form.steps[i], r.tuple[mirror.image[i]]));
  return fold_convert(type, form.base ? fold_build_pointer_plus(form.base, sum) : sum);
}

static void load_mirror_image(const rewriting &r, const ccperm_permutation &mirror, emitter &code) {
  tree element = unshare_expr(gimple_get_lhs(r.t.store));
  auto_vec<tree *> names;
  list_names(&element, names);
  for (unsigned i = 0; i < names.length(); i++) {
    tree name = make_ssa_name(TREE_TYPE(*names[i]));
    code.assign(name, value_at(r, r.t.operands[i], mirror, TREE_TYPE(name)));
    *names[i] = name;
  }
  /* An inlined function's `restrict` says nothing of another iteration. */
  tree base = get_base_address(element);
  if (TREE_CODE(base) == MEM_REF && MR_DEPENDENCE_CLIQUE(base) > 1)
    MR_DEPENDENCE_CLIQUE(base) = MR_DEPENDENCE_BASE(base) = 0;
  code.add(gimple_seq_alloc_with_stmt(gimple_build_assign(r.loaded, element)));
}

static void look_up(rewriting &r) {
  tree type = TYPE_MAIN_VARIANT(TREE_TYPE(result_of_definition(r.t.producer)));
  emitter code(edge_before(r.t.lookup));
  r.reuse = code.new_variable("reuse", boolean_false_node);
  r.loaded = code.new_variable("loaded", build_zero_cst(type));
  basic_block done = code.new_label();
  code.jump_if(is_zero(r.enabled), done, profile_probability::unlikely());
  if (r.t.is_tested_late)
    code.jump_if(is_zero(r.usable), done, profile_probability::very_unlikely());
  for (const ccperm_permutation &mirror : r.t.group.mirrors) {
    basic_block next = code.new_label();
    code.jump_if(is_zero(image_is_earlier(r.tuple, r.t.loops.levels.length(), mirror)), next,
                 profile_probability::even());
    load_mirror_image(r, mirror, code);
    code.assign(r.reuse, boolean_true_node);
    code.jump(done);
    code.place(next);
  }
  code.place(done);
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

/* Needs dominators. */
static void list_addends(const table &t, vec<tree> &addends) {
  for (unsigned i = 0; i < t.skipped.length() && may_reorder_or_widen(); i++) {
    const gassign *sum = dyn_cast<gassign *>(t.skipped[i]);
    if (sum && TREE_CODE(TREE_TYPE(gimple_assign_lhs(sum))) == REAL_TYPE &&
        (gimple_assign_rhs_code(sum) == PLUS_EXPR || gimple_assign_rhs_code(sum) == MINUS_EXPR) &&
        dominated_by_p(CDI_DOMINATORS, gimple_bb(t.producer), gimple_bb(sum)))
      addends.safe_push(gimple_assign_rhs1(sum));
  }
}

static void check_value(rewriting &r, edge reused, char *laws, const vec<tree> &addends) {
  gimple *blamed = gimple_has_location(r.t.producer) ? r.t.producer : r.t.loops.call;
  const gimple *original = gimple_has_location(r.t.store) ? r.t.store : blamed;
  bool is_approximate = false;
  for (gimple *statement : r.t.skipped)
    is_approximate |= has_approximate_laws(statement);
  emit_check(reused, {blamed, laws, gimple_location(original), is_approximate, &addends},
             result_of_definition(r.t.producer), r.loaded);
}

void rewrite_nest(const loop_numbering &n, table &t) {
  gcc_assert(&n == t.loops.for_rewriting);
  char *laws = describe_symmetry(t.loops, t.group, AT_RUN_TIME);
  auto_vec<tree> addends;
  list_addends(t, addends);
  free_dominance_info(CDI_DOMINATORS);
  rewriting r(t);
  enter_nest(r);
  for (unsigned i = 0; i < t.loops.levels.length(); i++)
    r.tuple[i] = count_iterations_of(t.loops.levels[i].loop);
  look_up(r);
  if (t.is_cost_sampled)
    sample_cost(r);
  edge reused = choose_value(r);
  if (options.check)
    check_value(r, reused, laws, addends);
  else
    skip_computation(r);
  free(laws);
  finish_emitting();
}
