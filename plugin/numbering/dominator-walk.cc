/* Walks the dominator tree. Each block opens a scope, which holds the equalities that its guarding
   branch implies, and a leader for each value that has been computed. */
#include "plugin/support/budgets.h"
#include "state.h"

/* Whether a copy of OPERAND can be inserted next to its statement without any effect. */
static bool can_copy(tree operand) {
  tree type = TREE_TYPE(operand);
  return !TREE_THIS_VOLATILE(operand) && !TREE_ADDRESSABLE(type) && int_size_in_bytes(type) > 0 &&
         TREE_CODE(operand) != WITH_SIZE_EXPR && !tree_could_throw_p(operand);
}

available_value result_of(numbering &n, gimple *statement) {
  tree target = gimple_get_lhs(statement);
  if (!target)
    return {};
  if (TREE_CODE(target) == SSA_NAME)
    return {target, statement, false, term_of(n, target), 0};
  if (is_gimple_call(statement) && can_copy(target))
    return {target, statement, false, term_of_statement(n, statement), 0};
  return {};
}

/* Aggregate arguments are leaders too, because a law may say that a call returns one of them. */
static void offer_arguments(numbering &n, gcall *call) {
  for (unsigned i = 0; i < gimple_call_num_args(call); i++) {
    tree argument = gimple_call_arg(call, i);
    ccperm_term term = term_of_argument(n, call, i);
    if (term != CCPERM_NO_TERM && AGGREGATE_TYPE_P(TREE_TYPE(argument)) && can_copy(argument))
      offer_leader(n, {argument, call, true, term, 0});
  }
}

/* Folds TERM if the facts in scope make its operands constant. A normal form can hold operators
   that no statement computes, so this descends DEPTH levels. */
static void evaluate_in_scope(numbering &n, ccperm_term term, gimple *statement, unsigned depth) {
  const symbol_info symbol = symbol_of(n, term);
  if (symbol.kind != SYMBOL_OPERATOR || symbol.arity == 0 || symbol.arity > 2 ||
      constant_of(n, term))
    return;
  const ccperm_term operands[] = {argument_of(n, term, 0), argument_of(n, term, symbol.arity - 1)};
  if (depth > 0)
    evaluate_in_scope(n, operands[0], statement, depth - 1);
  tree constant =
      evaluate_operation(n, (tree_code)symbol.number, symbol.type, operands, symbol.arity);
  if (!constant)
    return;
  ccperm_term known = known_constant_term(n, constant);
  if (known != CCPERM_NO_TERM)
    assume_equal(n, term, known, ASSUMED_BY_ARITHMETIC, statement);
  else
    offer_leader(n, {constant, statement, false, term, 0});
}

namespace {
class scope_walker : public dom_walker {
public:
  scope_walker(numbering &n, statement_visitor *visit, void *context)
      : dom_walker(CDI_DOMINATORS), n(n), visit(visit), context(context),
        work_limit(ccperm_work(n.closure) + FACT_WORK_ALLOWANCE +
                   FACT_WORK_PER_TERM * n.terms.length()) {}

  edge before_dom_children(basic_block block) final;
  void after_dom_children(basic_block) final { leave_scope(n); }

private:
  bool can_afford_facts();
  void enter_block(basic_block block);
  void visit_statement(gimple *statement);

  numbering &n;
  statement_visitor *visit;
  void *context;
  uint64_t work_limit;
};
} // namespace

bool scope_walker::can_afford_facts() {
  if (ccperm_work(n.closure) <= work_limit)
    return true;
  note_budget_spent(n, "work on the equalities of branches");
  return false;
}

void scope_walker::enter_block(basic_block block) {
  for (unsigned next = info_of(n, block).first_fact; next && can_afford_facts();) {
    const fact &known = n.facts[next - 1];
    ccperm_merge(n.closure, known.a, known.b, known.label);
    next = known.next;
  }
  gimple *thrower = single_pred_p(block) ? final_statement(single_pred(block)) : nullptr;
  if (thrower && block_with_result(thrower) == block)
    offer_leader(n, result_of(n, thrower));
  for (gphi_iterator at = gsi_start_nonvirtual_phis(block); !gsi_end_p(at);
       gsi_next_nonvirtual_phi(&at))
    offer_leader(n, result_of(n, at.phi()));
}

void scope_walker::visit_statement(gimple *statement) {
  ccperm_term term = term_of_statement(n, statement);
  if (gcall *call = dyn_cast<gcall *>(statement))
    offer_arguments(n, call);
  else if (term != CCPERM_NO_TERM && can_afford_facts())
    evaluate_in_scope(n, term, statement, 2);
  if (n.contradiction)
    return;
  visit(n, statement, context);
  if (!stmt_ends_bb_p(statement))
    offer_leader(n, result_of(n, statement));
}

edge scope_walker::before_dom_children(basic_block block) {
  enter_scope(n);
  if (rpo_index(n, block) == 0)
    return nullptr;
  enter_block(block);
  for (gimple_stmt_iterator at = gsi_start_nondebug_bb(block); !gsi_end_p(at) && !n.contradiction;
       gsi_next_nondebug(&at))
    visit_statement(gsi_stmt(at));
  return n.contradiction ? STOP : nullptr;
}

void walk_dominators(numbering &n, statement_visitor *visit, void *context) {
  scope_walker(n, visit, context).walk(ENTRY_BLOCK_PTR_FOR_FN(n.fun));
}
