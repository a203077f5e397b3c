/* See indirect-pairs.h. */
#include "indirect-pairs.h"

#include "cost.h"
#include "emitter.h"
#include "layout.h"
#include "plugin/laws/exemption.h"
#include "plugin/support/budgets.h"
#include "plugin/support/check.h"
#include "plugin/support/edit.h"
#include "plugin/support/options.h"
#include "plugin/support/passes.h"
#include "targets.h"

#include "ccperm-core/laws/spelling.h"

/* A cheaper target would not repay the tests, which any other target pays for too. */
const unsigned LEAST_TARGET_COST = 100;

namespace {
/* Reads values as if no memory changed. */
class value_reader final : public term_reader {
public:
  explicit value_reader(term_table &table) : term_reader(table, LIKELY) {}

private:
  bool is_leaf(tree value, term_id *term) override {
    if (TREE_CODE(value) != SSA_NAME || is_gimple_assign(SSA_NAME_DEF_STMT(value)))
      return false;
    *term = table.leaf(SSA_NAME, value);
    return true;
  }
};

struct call_pair {
  gcall *first, *second;
  tree first_result; /* kept here, since FIRST may be the second call of another pair */
  bool has_stores_between;
  const function_laws *laws;
  auto_vec<tree> targets;   /* empty if the pointer has laws of its own */
  auto_vec<tree> arguments; /* of FIRST, in the order in which SECOND is likely to pass them */
};
} // namespace

static bool is_candidate(const gcall *call) {
  tree result = gimple_call_lhs(call);
  if (gimple_call_internal_p(call) || gimple_call_fndecl(call) || gimple_call_chain(call) ||
      !result || TREE_CODE(result) != SSA_NAME || SSA_NAME_OCCURS_IN_ABNORMAL_PHI(result) ||
      !gimple_vdef(call) || gimple_call_num_args(call) < 2 ||
      gimple_call_num_args(call) > CCPERM_MAX_DEGREE || !can_be_tag(target_of(call)) ||
      gimple_call_va_arg_pack_p(const_cast<gcall *>(call)) || is_exempt(cfun, call))
    return false;
  for (unsigned i = 0; i < gimple_call_num_args(call); i++)
    if (!is_register_value(gimple_call_arg(call, i)) || !can_be_tag(gimple_call_arg(call, i)))
      return false;
  return true;
}

/* The tests that this file adds have no location. */
static bool is_guarded(const gcall *call) {
  for (edge e : *gimple_bb(call)->preds) {
    const gcond *test = safe_dyn_cast<gcond *>(final_statement(e->src));
    if (test && !gimple_has_location(test))
      return true;
  }
  return false;
}

/* Finds the last call before SECOND, if it is sure to have returned and only stores lie between. */
static bool find_first(call_pair &pair) {
  gimple *before = SSA_NAME_DEF_STMT(gimple_vuse(pair.second));
  for (unsigned steps = 0; is_gimple_assign(before) && steps < MAX_STORES_BACK; steps++) {
    pair.has_stores_between = true;
    before = SSA_NAME_DEF_STMT(gimple_vuse(before));
  }
  pair.first = dyn_cast<gcall *>(before);
  if (!pair.first || !is_candidate(pair.first) ||
      gimple_call_num_args(pair.first) != gimple_call_num_args(pair.second) ||
      !types_compatible_p(gimple_call_fntype(pair.first), gimple_call_fntype(pair.second)))
    return false;
  pair.first_result = gimple_call_lhs(pair.first);
  if (!stmt_ends_bb_p(pair.first))
    return true;
  edge returned = find_fallthru_edge(gimple_bb(pair.first)->succs);
  return returned && single_pred_p(returned->dest) &&
         dominated_by_p(CDI_DOMINATORS, gimple_bb(pair.second), returned->dest);
}

/* A store may change what a pure function reads, and may be to errno. */
static bool allows_stores_between(const call_pair &pair, errno_purity purity) {
  return !pair.has_stores_between || (purity.flags == ECF_CONST && !purity.errno_values);
}

static bool is_worth_testing_for(const call_pair &pair, tree target) {
  auto_vec<gimple *, 1> call;
  call.quick_push(pair.second);
  work found;
  found.target = target;
  weigh_statements(call, gimple_bb(pair.second), pair.second, found);
  return options.check || !integer_zerop(costs_at_least(found, LEAST_TARGET_COST));
}

static bool find_laws(call_pair &pair) {
  pair.laws = laws_of_indirect_call(pair.first);
  if (are_in_force(pair.laws) && pair.laws->group && pair.laws->stated_purity)
    return allows_stores_between(pair,
                                 {pair.laws->stated_purity & ECF_CONST ? ECF_CONST : ECF_PURE, 0});
  auto_vec<tree> all;
  pair.laws = find_targets_with_laws(pair.first, all);
  for (tree target : all)
    if (allows_stores_between(pair, purity_but_for_errno(target)) &&
        is_worth_testing_for(pair, target))
      pair.targets.safe_push(target);
  return !pair.targets.is_empty();
}

/* Returns whether the two calls look like one function on the same arguments, up to its group. */
static bool match_calls(call_pair &pair) {
  term_table table;
  value_reader reader(table);
  auto_vec<term_id, 8> terms[2];
  for (unsigned i = 0; i < gimple_call_num_args(pair.first); i++) {
    terms[0].safe_push(reader.term_of(gimple_call_arg(pair.first, i)));
    terms[1].safe_push(reader.term_of(gimple_call_arg(pair.second, i)));
    pair.arguments.safe_push(gimple_call_arg(pair.first, i));
  }
  for (term_id term : terms[0])
    if (!terms[1].contains(term))
      return false;
  if (reader.term_of(target_of(pair.first)) != reader.term_of(target_of(pair.second)) ||
      !find_laws(pair))
    return false;
  const unsigned degree = ccperm_group_degree(pair.laws->group);
  term_id images[2][CCPERM_MAX_DEGREE];
  ccperm_permutation used[2];
  for (unsigned side = 0; side < 2; side++)
    ccperm_group_canonical(pair.laws->group, terms[side].address(), images[side], &used[side]);
  for (unsigned i = 0; i < degree; i++)
    pair.arguments[used[1].image[i]] = gimple_call_arg(pair.first, used[0].image[i]);
  for (unsigned i = 0; i < pair.arguments.length(); i++)
    if (reader.term_of(pair.arguments[i]) != terms[1][i] ||
        !types_compatible_p(TREE_TYPE(pair.arguments[i]),
                            TREE_TYPE(gimple_call_arg(pair.second, i))))
      return false;
  return true;
}

static void jump_if_different(emitter &code, tree a, tree b, basic_block label) {
  if (a != b)
    code.jump_if(compare(NE_EXPR, code.evaluate(as_tag(a)), code.evaluate(as_tag(b))), label,
                 profile_probability::very_unlikely());
}

/* Falls through if the second call would return what the first did. */
static void test_pair(emitter &code, const call_pair &pair, basic_block miss) {
  if (!pair.targets.is_empty()) {
    basic_block is_known = code.new_label();
    for (unsigned i = 0; i < pair.targets.length(); i++)
      code.jump_if(compare(EQ_EXPR, target_of(pair.first), build_fold_addr_expr(pair.targets[i])),
                   is_known, profile_probability::even());
    code.jump(miss);
    code.place(is_known);
  }
  jump_if_different(code, target_of(pair.first), target_of(pair.second), miss);
  for (unsigned i = 0; i < pair.arguments.length(); i++)
    jump_if_different(code, pair.arguments[i], gimple_call_arg(pair.second, i), miss);
}

static void check_pair(emitter &code, const call_pair &pair, tree computed) {
  char *group = ccperm_spell_group(pair.laws->group);
  char *laws = concat("'", group, "' of the callee", nullptr);
  const check_site site = {pair.second, laws, gimple_location(pair.first), pair.laws->approximate};
  code.resume(emit_check(code.pause(), site, computed, pair.first_result));
  free(laws);
  free(group);
}

static void rewrite_pair(const call_pair &pair) {
  tree result = gimple_call_lhs(pair.second), computed = copy_ssa_name(result, pair.second);
  move_products_past(pair.second, pair.second);
  emitter after(edge_after(pair.second));
  basic_block hit = after.new_label(), done = after.new_label();
  gimple_call_set_lhs(pair.second, computed);
  update_stmt(pair.second);
  tree value = after.new_variable("value", computed);
  if (options.check) {
    test_pair(after, pair, done);
    check_pair(after, pair, computed);
  } else {
    emitter before(edge_before(pair.second));
    basic_block miss = before.new_label();
    test_pair(before, pair, miss);
    before.jump(hit);
    before.place(miss);
    after.jump(done);
  }
  after.place(hit);
  after.assign(value, pair.first_result);
  after.place(done);
  after.assign(result, value);
}

static void announce_pair(const call_pair &pair) {
  if (dump_enabled_p())
    dump_printf_loc(MSG_OPTIMIZED_LOCATIONS, pair.second,
                    "ccperm: %s an indirect call, after a test at run time\n",
                    options.no_fold ? "could fold"
                    : options.check ? "checked"
                                    : "folded");
}

static void find_pairs(auto_delete_vec<call_pair> &pairs) {
  auto_vec<gcall *> calls;
  basic_block block;
  FOR_EACH_BB_FN (block, cfun)
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at))
      if (gcall *call = dyn_cast<gcall *>(gsi_stmt(at)))
        if (is_candidate(call) && (options.check || optimize_bb_for_speed_p(block)))
          calls.safe_push(call);
  if (calls.length() < 2)
    return;
  const bool owns_dominators = !dom_info_available_p(CDI_DOMINATORS);
  calculate_dominance_info(CDI_DOMINATORS);
  for (gcall *call : calls) {
    call_pair *pair = new call_pair{nullptr, call, NULL_TREE, false, nullptr, {}, {}};
    if (!is_guarded(call) && find_first(*pair) && match_calls(*pair) &&
        (!should_fold() || may_make_change(call)))
      pairs.safe_push(pair);
    else
      delete pair;
  }
  if (owns_dominators)
    free_dominance_info(CDI_DOMINATORS);
}

bool reuse_indirect_calls() {
  if (flag_rounding_math || flag_signaling_nans || cfun->can_throw_non_call_exceptions)
    return false;
  auto_delete_vec<call_pair> pairs;
  find_pairs(pairs);
  for (const call_pair *pair : pairs)
    announce_pair(*pair);
  if (pairs.is_empty() || !should_fold())
    return false;
  free_dominance_info(CDI_DOMINATORS);
  for (const call_pair *pair : pairs)
    rewrite_pair(*pair);
  finish_emitting();
  return true;
}
