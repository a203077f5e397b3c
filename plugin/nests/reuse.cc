/* Makes a unit look for its outputs in scratch memory, and leave them there:

     slot = null, hit = false;
     if (enabled && credit >= 0) {
       bring the tuple and the tag into canonical order;
       if (there is room for the tuple's tile, and the tag matches its headers) {
         if (the tuple's slot is empty) slot = that slot;
         else if (the tag matches it) hit = true, outputs = its outputs;
       }
     }
     if (!hit) {
       the unit;
       if (slot && it did not set errno) fill the slot with the tag and the outputs;
     }  */
#include "cost.h"
#include "plugin/support/budgets.h"
#include "plugin/support/check.h"
#include "plugin/support/edit.h"
#include "plugin/support/options.h"
#include "plugin/support/queries.h"
#include "scratch.h"
#include "versions.h"

#include "ccperm-core/laws/spelling.h"

const int MISMATCH_PENALTY = 2;

namespace {
struct reuse {
  reuse(unit &u, const scratch_state &state, unsigned HOST_WIDE_INT limit);

  unit &u;
  const scratch_state &state;
  const tile_layout layout;
  const scratch_area area;
  auto_vec<tree> tags; /* a variable for each input, or null if it is not part of the tag */
  auto_vec<tree> outputs;
  tree tuple[CCPERM_MAX_COUNTERS] = {};
  tree is_large = NULL_TREE;
  tree enabled = NULL_TREE, row_enabled = NULL_TREE;
  tree credit = NULL_TREE, last_row = NULL_TREE;
  tree slot = NULL_TREE, hit = NULL_TREE, saved_errno = NULL_TREE;
};
} // namespace

reuse::reuse(unit &u, const scratch_state &state, unsigned HOST_WIDE_INT limit)
    : u(u), state(state), layout(u), area{state, layout, limit} {
  for (unsigned i = 0; i < u.inputs.length(); i++)
    tags.safe_push(is_tagged(u, i) ? create_tmp_reg(tag_type(u.inputs[i]), "tag") : NULL_TREE);
  for (tree output : u.outputs)
    outputs.safe_push(create_tmp_reg(TYPE_MAIN_VARIANT(TREE_TYPE(output)), "output"));
}

/* Threads start at different iterations, so among them an index is known by its value. */
tree coordinate_of(const unit &u, const loop_index &level) {
  bool is_by_value = false;
  for (unsigned i = 0; i < u.levels.length(); i++)
    is_by_value |= u.levels[i].is_shared;
  if (is_by_value && level.variable && INTEGRAL_TYPE_P(TREE_TYPE(level.variable)))
    return fold_convert(long_long_unsigned_type_node, level.variable);
  return count_iterations_of(level.loop);
}

static tree add_mark(emitter &code, tree condition, unsigned least_cost) {
  gimple_seq mark = nullptr;
  tree result = mark_version_condition(&mark, code.evaluate(condition), least_cost);
  code.add(mark);
  return result;
}

static tree has_credit(const reuse &r) {
  return compare(GE_EXPR, r.credit, integer_zero_node);
}

static void add_credit(const reuse &r, emitter &code, int amount) {
  tree type = TREE_TYPE(r.credit);
  code.assign(r.credit, fold_build2(PLUS_EXPR, type, r.credit, build_int_cst(type, amount)));
}

/* Passes on what this run of the function has earned, when the caller's loop is the scope. */
static void return_credit(const reuse &r, tree at_entry) {
  auto_vec<gimple *> returns;
  for (edge e : *EXIT_BLOCK_PTR_FOR_FN(cfun)->preds)
    returns.safe_push(final_statement(e->src));
  for (gimple *statement : returns) {
    emitter code(edge_before(statement));
    add_to_word(code, r.state.word(CREDIT),
                fold_build2(MINUS_EXPR, TREE_TYPE(r.credit), r.credit, at_entry),
                r.state.is_threaded);
  }
}

static void enter_scope(reuse &r, edge entry) {
  const unit &u = r.u;
  emitter code(entry);
  tree type = signed_type_for(pointer_sized_int_node);
  tree credit = u.scope == LOOP_OF_CALLER
                    ? code.evaluate(fold_convert(
                          type, load_acquire(code, r.state.word(CREDIT), u.is_threaded())))
                    : build_int_cst(type, initial_credit(u));
  r.credit = code.new_variable("credit", credit);
  r.last_row = code.new_variable("row", build_all_ones_cst(long_long_unsigned_type_node));
  r.is_large = code.evaluate(u.is_large);
  /* The lookup itself is part of the iteration that the link weighs. */
  r.enabled = add_mark(code, both(u.pays_at_entry, compare(GE_EXPR, credit, integer_zero_node)),
                       u.awaits_link ? u.least_cost + 150 : 0);
  for (unsigned i = 0; i < u.levels.length(); i++)
    if (u.levels[i].is_in_caller)
      r.tuple[i] = code.evaluate(
          fold_convert(long_long_unsigned_type_node, r.state.word(FIRST_COORDINATE + i)));
  if (u.scope == LOOP_OF_CALLER)
    return_credit(r, credit);
  if (u.scope != ONE_LOOP)
    return;
  basic_block done = code.new_label();
  code.jump_if(is_zero(r.enabled), done, profile_probability::unlikely());
  clear_state(code, r.state);
  code.place(done);
}

/* A row that starts after the nest has given up runs the original loop. */
static void version_rows(reuse &r) {
  const loop_index &innermost = r.u.levels.last();
  if (innermost.is_in_caller)
    return;
  emitter code(entry_edge(innermost.loop));
  r.row_enabled = add_mark(code, has_credit(r), 0);
}

static tree pays_here(const reuse &r, payoff pays) {
  return either(both(r.is_large, pays.if_large), pays.if_small);
}

/* Jumps to NONE, at a price, unless the seed has a known target and costs enough. */
static void test_unit(const reuse &r, emitter &code, basic_block none) {
  const unit &u = r.u;
  if (integer_onep(pays_here(r, u.pays_now)) && u.targets.is_empty())
    return;
  basic_block pays = code.new_label(), is_cheap = code.new_label();
  for (unsigned i = 0; i < u.targets.length(); i++) {
    basic_block next = code.new_label();
    code.jump_if(
        compare(NE_EXPR, u.parts[u.parts.length() - 1], build_fold_addr_expr(u.targets[i])), next,
        profile_probability::even());
    code.jump_if(options.check ? boolean_true_node : pays_here(r, u.target_pays[i]), pays,
                 profile_probability::likely());
    code.jump(is_cheap);
    code.place(next);
  }
  if (u.targets.is_empty()) {
    code.jump_if(pays_here(r, u.pays_now), pays, profile_probability::likely());
  } else {
    /* Any other target may change memory, after which no slot can be trusted. */
    code.assign(r.credit, integer_minus_one_node);
    code.jump(none);
  }
  code.place(is_cheap);
  add_credit(r, code, -MISMATCH_PENALTY);
  code.jump(none);
  code.place(pays);
}

static void permute(emitter &code, const vec<tree> &variables, const ccperm_permutation &map) {
  auto_vec<tree, 8> values;
  for (unsigned i = 0; i < variables.length(); i++)
    values.safe_push(map.image[i] == i ? NULL_TREE : code.evaluate(variables[map.image[i]]));
  for (unsigned i = 0; i < variables.length(); i++)
    if (values[i])
      code.assign(variables[i], values[i]);
}

/* Applies mirrors to the tuple and to the tag until none makes the tuple earlier. */
static void canonicalise(const reuse &r, emitter &code, vec<tree> &tuple) {
  const vec<tree> &tags = r.tags;
  for (unsigned i = 0; i < tags.length(); i++)
    if (tags[i])
      code.assign(tags[i], as_tag(code.evaluate(r.u.inputs[i])));
  for (unsigned i = 0; i < r.u.levels.length(); i++)
    tuple.safe_push(code.new_variable("index", r.tuple[i]));
  basic_block again = code.new_label();
  code.place(again);
  for (unsigned i = 0; i < r.u.mirrors.length(); i++) {
    basic_block next = code.new_label();
    code.jump_if(is_zero(image_is_earlier(tuple.address(), tuple.length(), r.u.mirrors[i])), next,
                 profile_probability::even());
    permute(code, tuple, r.u.mirrors[i]);
    permute(code, tags, r.u.input_maps[i]);
    if (r.u.elements.length() > 1)
      code.jump(again);
    code.place(next);
  }
}

/* Falls through if HEADER holds the tag, which it is given if it is empty. */
static void match_header(emitter &code, const cell_access &header, basic_block mismatch,
                         basic_block failed) {
  basic_block empty = code.new_label(), matched = code.new_label();
  read_cell(code, header, empty, mismatch);
  code.jump(matched);
  code.place(empty);
  fill_cell(code, header, failed);
  code.place(matched);
}

static void read_tile(const reuse &r, emitter &code, const tree *tuple, basic_block done) {
  tree tile = find_tile(code, r.u, r.area, tuple, r.credit, done);
  basic_block empty = code.new_label(), mismatch = code.new_label();
  for (unsigned level = 0; level < ARRAY_SIZE(r.layout.headers); level++)
    if (r.layout.headers[level].size)
      match_header(code,
                   {r.layout.headers[level], find_header(code, r.layout, tile, tuple, level),
                    r.tags, r.outputs, r.state.is_threaded},
                   mismatch, done);
  tree slot = find_slot(code, r.layout, tile, tuple);
  read_cell(code, {r.layout.slot, slot, r.tags, r.outputs, r.state.is_threaded}, empty, mismatch);
  code.assign(r.hit, boolean_true_node);
  add_credit(r, code, 1);
  code.jump(done);
  code.place(mismatch);
  add_credit(r, code, -MISMATCH_PENALTY);
  code.jump(done);
  code.place(empty);
  code.assign(r.slot, slot);
}

/* Hides from GCC which way the lookup went. It would otherwise copy the start of the unit's loop to
   each exit of the lookup, and then fail to vectorise the loop for the PHIs that this makes. */
static void join_exits(const reuse &r, emitter &code) {
  vec<tree, va_gc> *inputs = nullptr, *outputs = nullptr, *clobbers = nullptr;
  const tree results[] = {make_ssa_name(TREE_TYPE(r.slot)), make_ssa_name(unsigned_type_node)};
  vec_safe_push(inputs, asm_operand("0", code.evaluate(r.slot)));
  vec_safe_push(inputs, asm_operand("1", code.evaluate(fold_convert(unsigned_type_node, r.hit))));
  for (tree result : results)
    vec_safe_push(outputs, asm_operand("=r", result));
  vec_safe_push(clobbers, build_tree_list(NULL_TREE, build_string(sizeof "memory", "memory")));
  gasm *barrier = gimple_build_asm_vec("", inputs, outputs, clobbers, nullptr);
  for (tree result : results)
    SSA_NAME_DEF_STMT(result) = barrier;
  code.add(gimple_seq_alloc_with_stmt(barrier));
  code.assign(r.slot, results[0]);
  code.assign(r.hit, is_nonzero(results[1]));
}

static void look_up(reuse &r, emitter &code) {
  const unit &u = r.u;
  r.slot = code.new_variable("slot", null_pointer_node);
  r.hit = code.new_variable("hit", boolean_false_node);
  r.saved_errno = code.new_variable("errno", integer_zero_node);
  for (vec<tree> *variables : {&r.tags, &r.outputs})
    for (tree variable : *variables)
      if (variable && is_gimple_reg_type(TREE_TYPE(variable)))
        code.assign(variable, build_zero_cst(TREE_TYPE(variable)));
  basic_block done = code.new_label(), same_row = code.new_label(), disabled = code.new_label();
  for (tree enabled : {r.enabled, r.row_enabled})
    if (enabled)
      code.jump_if(is_zero(enabled), disabled, profile_probability::unlikely());
  if (!u.levels[0].is_in_caller) {
    code.jump_if(compare(EQ_EXPR, r.tuple[0], r.last_row), same_row, profile_probability::likely());
    code.assign(r.last_row, r.tuple[0]);
    add_credit(r, code, -1);
  }
  code.place(same_row);
  code.jump_if(invert_truthvalue(has_credit(r)), done, profile_probability::very_unlikely());
  test_unit(r, code, done);
  /* A pair on the diagonal has no mirror image. */
  if (u.levels.length() == 2)
    code.jump_if(compare(EQ_EXPR, r.tuple[0], r.tuple[1]), done,
                 profile_probability::very_unlikely());
  auto_vec<tree, CCPERM_MAX_COUNTERS> tuple;
  canonicalise(r, code, tuple);
  read_tile(r, code, tuple.address(), done);
  code.place(done);
  if (u.inner || visible_body(u.call() ? gimple_call_fndecl(u.seed) : NULL_TREE))
    join_exits(r, code);
  code.place(disabled);
}

/* A value is remembered only if computing it left errno alone, so a hit has no need to set it. */
static void clear_errno(const reuse &r, emitter &code) {
  basic_block done = code.new_label();
  code.jump_if(is_zero(r.slot), done, profile_probability::unlikely());
  tree error = errno_reference(code);
  code.assign(r.saved_errno, error);
  code.assign(error, integer_zero_node);
  code.place(done);
}

static void fill_slot(const reuse &r, emitter &code, const vec<tree> &computed) {
  basic_block done = code.new_label();
  code.jump_if(is_zero(r.slot), done, profile_probability::unlikely());
  if (r.u.sets_errno) {
    tree error = errno_reference(code);
    code.jump_if(is_nonzero(error), done, profile_probability::very_unlikely());
    code.assign(error, r.saved_errno);
  }
  fill_cell(code, {r.layout.slot, r.slot, r.tags, computed, r.state.is_threaded}, done);
  code.place(done);
}

static char *describe_laws(const unit &u) {
  tree callee = u.call() ? gimple_call_fndecl(u.seed) : NULL_TREE;
  const char *name = callee ? lang_hooks.decl_printable_name(callee, 1) : "the callee";
  char *group = ccperm_spell_group(u.laws ? u.laws->group : nullptr);
  const bool is_stable = u.call() && is_stable_call(u.call());
  char *text =
      !u.call() ? xstrdup(u.inner ? "the symmetry of an inner loop" : "the symmetry of a formula")
                : concat("'",
                         *group                  ? group
                         : u.purity == ECF_CONST ? "const"
                                                 : "pure",
                         "'", is_stable ? " or 'stable'" : "", " of '", name, "'", nullptr);
  free(group);
  return text;
}

static void check_outputs(const reuse &r, emitter &code, const vec<tree> &computed,
                          basic_block hit) {
  basic_block missed = code.new_label();
  code.jump_if(is_zero(r.hit), missed, profile_probability::even());
  char *laws = describe_laws(r.u);
  for (unsigned i = 0; i < r.outputs.length(); i++) {
    gimple *producer =
        TREE_CODE(computed[i]) == SSA_NAME ? SSA_NAME_DEF_STMT(computed[i]) : r.u.seed;
    const check_site site = {gimple_has_location(producer) ? producer : r.u.seed, laws,
                             gimple_location(r.u.seed), r.u.laws && r.u.laws->approximate};
    tree predicted = r.outputs[i];
    predicted = is_gimple_reg_type(TREE_TYPE(predicted)) ? code.evaluate(predicted) : predicted;
    code.resume(emit_check(code.pause(), site, computed[i], predicted));
  }
  free(laws);
  code.jump(hit);
  code.place(missed);
}

tree rewrite_unit(unit &u, const scratch_state &state, edge entry, unsigned HOST_WIDE_INT limit) {
  free_dominance_info(CDI_DOMINATORS);
  reuse r(u, state, limit);
  enter_scope(r, entry);
  for (unsigned i = 0; i < u.levels.length(); i++)
    if (!u.levels[i].is_in_caller)
      r.tuple[i] = coordinate_of(u, u.levels[i]);
  version_rows(r);
  {
    emitter after(gather_members(u));
    basic_block hit = after.new_label(), done = after.new_label();
    {
      emitter before(u.inner ? entry_edge(u.inner) : edge_before(u.seed));
      look_up(r, before);
      if (!options.check)
        before.jump_if(r.hit, hit, profile_probability::even());
      if (u.sets_errno)
        clear_errno(r, before);
    }
    auto_vec<tree> computed;
    for (tree output : u.outputs)
      computed.safe_push(rename_within_unit(u, output));
    if (options.check)
      check_outputs(r, after, computed, hit);
    fill_slot(r, after, computed);
    for (unsigned i = 0; i < computed.length(); i++)
      if (TREE_CODE(computed[i]) == SSA_NAME)
        after.assign(r.outputs[i], computed[i]);
    after.jump(done);
    after.place(hit);
    for (unsigned i = 0; i < computed.length(); i++)
      if (TREE_CODE(computed[i]) != SSA_NAME)
        after.assign(computed[i], r.outputs[i]);
    after.place(done);
    for (unsigned i = 0; i < computed.length(); i++)
      if (TREE_CODE(computed[i]) == SSA_NAME)
        after.assign(u.outputs[i], r.outputs[i]);
  }
  return r.enabled;
}
