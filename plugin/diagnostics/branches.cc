/* duplicate-branches: both arms of a choice have the same effects and give the same values. */
#include "checks.h"
#include "plugin/support/budgets.h"

#include "ccperm-core/groups/tools.h"
#include "ccperm-core/source/conditions.h"

namespace {
/* Straight-line code, up to the first join. */
struct arm {
  auto_vec<gimple *, 16> statements;
  edge exit = nullptr;      /* null if it never returns */
  gimple *anchor = nullptr; /* locates the text: the first call with a law, or the last store */
};
} // namespace

static bool follow_arm(edge entry, arm &out) {
  for (basic_block block = entry->dest;; block = out.exit->dest) {
    for (gimple_stmt_iterator at = gsi_start_nondebug_bb(block); !gsi_end_p(at);
         gsi_next_nondebug(&at)) {
      gimple *statement = gsi_stmt(at);
      if (is_a<gcond *>(statement) || is_a<gswitch *>(statement) || is_a<gasm *>(statement) ||
          is_a<ggoto *>(statement) || out.statements.length() == MAX_ARM_STATEMENTS)
        return false;
      if (gimple_clobber_p(statement) || !gimple_has_ops(statement) || is_a<glabel *>(statement))
        continue;
      out.statements.safe_push(statement);
      if (!(out.anchor && is_gimple_call(out.anchor)) &&
          (is_gimple_call(statement) ? has_equations(laws_of_call(as_a<gcall *>(statement)))
                                     : is_gimple_assign(statement)))
        out.anchor = statement;
    }
    out.exit = single_succ_p(block) ? single_succ_edge(block) : find_fallthru_edge(block->succs);
    if (!out.exit || !single_pred_p(out.exit->dest) || out.exit->dest->index == EXIT_BLOCK)
      return out.anchor;
  }
}

static bool stores_to(const arm &code, tree object) {
  for (unsigned i = 0; i < code.statements.length(); i++)
    if (tree target = gimple_get_lhs(code.statements[i]))
      if (get_base_address(target) == object)
        return true;
  return false;
}

static bool is_impure_call(numbering &n, gimple *statement) {
  return is_gimple_call(statement) &&
         !(assumed_call_flags(n, as_a<gcall *>(statement)) & (ECF_CONST | ECF_PURE));
}

/* Collects the side effects of CODE, apart from stores to temporaries that OTHER does not have. */
static void collect_effects(numbering &n, const arm &code, const arm &other, vec<gimple *> &out) {
  for (unsigned i = 0; i < code.statements.length(); i++) {
    gimple *statement = code.statements[i];
    tree target = gimple_get_lhs(statement);
    tree object = target ? get_base_address(target) : NULL_TREE;
    bool is_store = object && TREE_CODE(object) != SSA_NAME &&
                    (!VAR_P(object) || named_variable(object) || stores_to(other, object));
    if (is_store || is_impure_call(n, statement) || is_a<greturn *>(statement) ||
        gimple_has_volatile_ops(statement))
      out.safe_push(statement);
  }
}

/* The positions of TERMS in the order that is canonical under the laws of CALL. */
static ccperm_permutation canonical_order(numbering &n, gcall *call,
                                          const vec<ccperm_term> &terms) {
  ccperm_permutation order = ccperm_no_movement();
  const function_laws *laws = laws_of_call(call);
  if (!laws || !laws->group || (laws->approximate && !assumptions_of(n).approximate_laws))
    return order;
  uint32_t classes[CCPERM_MAX_DEGREE], image[CCPERM_MAX_DEGREE];
  const unsigned degree = ccperm_group_degree(laws->group);
  for (unsigned i = 0; i < degree; i++)
    classes[i] = oldest_member(n, terms[i]);
  ccperm_permutation used;
  ccperm_group_canonical(laws->group, classes, image, &used);
  memcpy(order.image, used.image, degree);
  return order;
}

static bool match_calls(warning_candidate &c, gcall *const calls[2]) {
  const unsigned count = gimple_call_num_args(calls[0]);
  if (!gimple_call_fndecl(calls[0]) ||
      gimple_call_fndecl(calls[0]) != gimple_call_fndecl(calls[1]) ||
      count != gimple_call_num_args(calls[1]) || count > CCPERM_MAX_DEGREE)
    return false;
  auto_vec<ccperm_term, 8> terms[2];
  for (unsigned side = 0; side < 2; side++)
    for (unsigned i = 0; i < count; i++)
      terms[side].safe_push(term_of_operand(c.n, gimple_call_arg(calls[side], i), calls[side]));
  const ccperm_permutation first = canonical_order(c.n, calls[0], terms[0]);
  const ccperm_permutation second = canonical_order(c.n, calls[1], terms[1]);
  for (unsigned i = 0; i < count; i++) {
    if (!add_equality(c, terms[0][first.image[i]], terms[1][second.image[i]]))
      return false;
    if (!are_equal(c.n, terms[0][i], terms[1][i]))
      c.permuted_call = calls[0];
  }
  return true;
}

static bool match_targets(warning_candidate &c, tree a, tree b) {
  const bool a_is_memory = a && TREE_CODE(a) != SSA_NAME,
             b_is_memory = b && TREE_CODE(b) != SSA_NAME;
  if (!a_is_memory || !b_is_memory)
    return a_is_memory == b_is_memory;
  return types_compatible_p(TREE_TYPE(a), TREE_TYPE(b)) &&
         add_equality(c, address_of(c.n, a), address_of(c.n, b));
}

/* Whether A and B are equal, or are the results of impure calls that match. */
static bool match_values(warning_candidate &c, tree a, tree b,
                         const auto_vec<gimple *, 8> effects[2]) {
  if (!a || !b || operand_equal_p(a, b, 0))
    return !a == !b;
  if (!is_gimple_val(a) || !is_gimple_val(b))
    return false;
  const ccperm_term first = term_of(c.n, a), second = term_of(c.n, b);
  add_operand(c, FIRST_SIDE, a, nullptr);
  add_operand(c, SECOND_SIDE, b, nullptr);
  for (unsigned i = 0; i < effects[0].length(); i++)
    if (is_impure_call(c.n, effects[0][i]) && term_of_statement(c.n, effects[0][i]) == first &&
        term_of_statement(c.n, effects[1][i]) == second)
      return true;
  return add_equality(c, first, second);
}

static bool match_effect(warning_candidate &c, unsigned index,
                         const auto_vec<gimple *, 8> effects[2]) {
  gimple *a = effects[0][index], *b = effects[1][index];
  add_statement(c, FIRST_SIDE, a);
  add_statement(c, SECOND_SIDE, b);
  if (is_a<greturn *>(a) || is_a<greturn *>(b))
    return gimple_code(a) == gimple_code(b) &&
           match_values(c, gimple_op(a, 0), gimple_op(b, 0), effects);
  if (!match_targets(c, gimple_get_lhs(a), gimple_get_lhs(b)))
    return false;
  if (!is_impure_call(c.n, a) || !is_impure_call(c.n, b))
    return add_equality(c, term_of_statement(c.n, a), term_of_statement(c.n, b));
  gcall *const calls[] = {as_a<gcall *>(a), as_a<gcall *>(b)};
  return match_calls(c, calls);
}

static bool match_arms(warning_candidate &c, const arm arms[2]) {
  auto_vec<gimple *, 8> effects[2];
  collect_effects(c.n, arms[0], arms[1], effects[0]);
  collect_effects(c.n, arms[1], arms[0], effects[1]);
  if (effects[0].length() != effects[1].length())
    return false;
  for (unsigned i = 0; i < effects[0].length(); i++)
    if (!match_effect(c, i, effects))
      return false;
  if (!arms[0].exit || arms[0].exit->dest->index == EXIT_BLOCK)
    return true;
  for (gphi_iterator at = gsi_start_nonvirtual_phis(arms[0].exit->dest); !gsi_end_p(at);
       gsi_next_nonvirtual_phi(&at))
    if (!match_values(c, PHI_ARG_DEF_FROM_EDGE(at.phi(), arms[0].exit),
                      PHI_ARG_DEF_FROM_EDGE(at.phi(), arms[1].exit), effects))
      return false;
  return true;
}

static bool end_together(const arm arms[2]) {
  if (!arms[0].exit || !arms[1].exit)
    return arms[0].exit == arms[1].exit;
  return arms[0].exit != arms[1].exit && arms[0].exit->dest == arms[1].exit->dest;
}

static bool find_arm_texts(warning_candidate &c, const arm arms[2]) {
  const ccperm_token *first = token_within(arms[0].anchor), *second = token_within(arms[1].anchor);
  if (!first || !second || ccperm_file_around(first) != ccperm_file_around(second) ||
      !ccperm_arms_around(MIN(first, second), MAX(first, second), c.texts))
    return false;
  if (first > second)
    std::swap(c.texts[0], c.texts[1]);
  return true;
}

/* The colon of a ?:, or the keyword `if`. The location of CONDITION would not do, because the
   operand of && or || that is tested last depends on the optimisation level. */
static location_t location_of_choice(ccperm_span first, ccperm_span second, gcond *condition) {
  const location_t near = gimple_location(condition);
  if (first.end + 1 == second.first && ccperm_token_is(first.end, ":"))
    return location_of_span({first.first, second.end}, first.end, near);
  const ccperm_token *word = ccperm_if_around(written_token(near));
  return word ? location_of_span({word, word[1].partner + 1}, word, near) : written_range(near);
}

static void warn_of_arms(warning_candidate &c, gcond *condition) {
  const bool in_order = c.texts[0].first < c.texts[1].first;
  const ccperm_span first = c.texts[!in_order], second = c.texts[in_order];
  const location_t location = location_of_choice(first, second, condition);
  if (report({{WARN_DUPLICATE_BRANCHES, location, FOLLOWS_WERROR}, {first, second}}))
    note_reasons(c, location);
}

void check_branches(check_context &in, gcond *condition) {
  edge entries[2] = {};
  extract_true_false_edges_from_block(gimple_bb(condition), &entries[0], &entries[1]);
  arm arms[2];
  if (!follow_arm(entries[0], arms[0]) || !follow_arm(entries[1], arms[1]) || !end_together(arms))
    return;
  warning_candidate c(in);
  if (match_arms(c, arms) && trace_sides(c) && c.calls_with_laws >= 2 && find_arm_texts(c, arms) &&
      is_equal_as_written(c))
    warn_of_arms(c, condition);
}
