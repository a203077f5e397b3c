/* Facts: the equalities that a condition or a case label implies in the block that it guards. */
#include "plugin/support/budgets.h"
#include "state.h"

namespace {
struct guarded_block {
  numbering &n;
  basic_block block;
  uint32_t label;
};
} // namespace

void add_fact(numbering &n, basic_block block, ccperm_term a, ccperm_term b, uint32_t label) {
  unsigned &first = info_of(n, block).first_fact;
  n.facts.safe_push({a, b, label, first});
  first = n.facts.length();
}

/* Whether every value that compares equal to TERM is interchangeable with it. That is false of
   floating-point zeros, and of pointers, which may compare equal and point into different objects.
   */
static bool has_one_representation(numbering &n, ccperm_term term) {
  tree type = n.terms[term].type;
  if (INTEGRAL_TYPE_P(type))
    return true;
  tree constant = constant_of(n, term);
  if (!constant)
    return false;
  if (POINTER_TYPE_P(type))
    return integer_zerop(constant);
  /* A machine that flushes subnormal numbers to zero compares them all as equal. */
  return TREE_CODE(constant) == REAL_CST && !DECIMAL_FLOAT_TYPE_P(type) &&
         !MODE_COMPOSITE_P(TYPE_MODE(type)) && TREE_REAL_CST(constant).cl == rvc_normal &&
         REAL_EXP(TREE_REAL_CST_PTR(constant)) >= REAL_MODE_FORMAT(TYPE_MODE(type))->emin;
}

/* The operand of an integer conversion that loses nothing, or CCPERM_NO_TERM. */
static ccperm_term before_widening(numbering &n, ccperm_term term) {
  if (!is_operation(n, term, NOP_EXPR))
    return CCPERM_NO_TERM;
  ccperm_term inner = argument_of(n, term, 0);
  tree from = n.terms[inner].type, to = n.terms[term].type;
  return INTEGRAL_TYPE_P(from) && INTEGRAL_TYPE_P(to) && TYPE_PRECISION(from) <= TYPE_PRECISION(to)
             ? inner
             : CCPERM_NO_TERM;
}

static void learn_equal(guarded_block &in, ccperm_term a, ccperm_term b, unsigned depth);

static void learn_value(guarded_block &in, ccperm_term term, const wide_int &value,
                        unsigned depth) {
  tree type = in.n.terms[term].type;
  tree constant = wide_int_to_tree(type, wide_int::from(value, TYPE_PRECISION(type), UNSIGNED));
  learn_equal(in, term, constant_term(in.n, constant), depth);
}

static void learn_nonzero(guarded_block &in, ccperm_term term, unsigned depth) {
  numbering &n = in.n;
  tree type = n.terms[term].type;
  if (depth > MAX_CONDITION_DEPTH || !INTEGRAL_TYPE_P(type))
    return;
  if (TYPE_PRECISION(type) == 1) {
    learn_value(in, term, wi::one(1), depth);
  } else if (is_operation(n, term, NOP_EXPR)) {
    learn_nonzero(in, argument_of(n, term, 0), depth + 1);
  } else if (is_operation(n, term, BIT_AND_EXPR)) {
    learn_nonzero(in, argument_of(n, term, 0), depth + 1);
    learn_nonzero(in, argument_of(n, term, 1), depth + 1);
  }
}

static void learn_unequal(guarded_block &in, ccperm_term a, ccperm_term b, unsigned depth) {
  if (constant_of(in.n, a))
    std::swap(a, b);
  tree constant = constant_of(in.n, b);
  if (!constant || !INTEGRAL_TYPE_P(TREE_TYPE(constant)))
    return;
  if (integer_zerop(constant))
    learn_nonzero(in, a, depth);
  else if (TYPE_PRECISION(TREE_TYPE(constant)) == 1)
    learn_value(in, a, wi::zero(1), depth);
}

/* Learns what follows for A and B when `A CODE B` has the integer VALUE. */
static void learn_from_result(guarded_block &in, tree_code code, ccperm_term a, ccperm_term b,
                              const wide_int &value, unsigned depth) {
  bool zero = value == 0;
  tree addend = code == PLUS_EXPR ? constant_of(in.n, b) : NULL_TREE;
  if ((code == EQ_EXPR && !zero) ||
      ((code == NE_EXPR || code == MINUS_EXPR || code == BIT_XOR_EXPR) && zero)) {
    learn_equal(in, a, b, depth);
  } else if (code == EQ_EXPR || code == NE_EXPR) {
    learn_unequal(in, a, b, depth);
  } else if ((code == BIT_IOR_EXPR && zero) || (code == BIT_AND_EXPR && value == -1)) {
    learn_value(in, a, value, depth);
    learn_value(in, b, value, depth);
  } else if (addend && TREE_CODE(addend) == INTEGER_CST) {
    learn_value(in, a, value - wi::to_wide(addend), depth);
  }
}

static void learn_equal(guarded_block &in, ccperm_term a, ccperm_term b, unsigned depth) {
  numbering &n = in.n;
  if (constant_of(n, a))
    std::swap(a, b);
  if (depth++ > MAX_CONDITION_DEPTH || !has_one_representation(n, b))
    return;
  if (!constant_of(n, b) && (may_carry_provenance(n, a) || may_carry_provenance(n, b)))
    return;
  add_fact(n, in.block, a, b, in.label);

  ccperm_term narrow_a = before_widening(n, a), narrow_b = before_widening(n, b);
  if (narrow_a != CCPERM_NO_TERM && narrow_b != CCPERM_NO_TERM &&
      n.terms[narrow_a].type == n.terms[narrow_b].type)
    learn_equal(in, narrow_a, narrow_b, depth);
  tree constant = constant_of(n, b);
  const symbol_info symbol = symbol_of(n, a);
  if (!constant || TREE_CODE(constant) != INTEGER_CST || symbol.kind != SYMBOL_OPERATOR)
    return;
  const wide_int value = wi::to_wide(constant);
  if (narrow_a != CCPERM_NO_TERM)
    learn_value(in, narrow_a, value, depth);
  else if (symbol.number == BIT_NOT_EXPR && INTEGRAL_TYPE_P(symbol.type))
    learn_value(in, argument_of(n, a, 0), ~value, depth);
  else if (symbol.arity == 2 && INTEGRAL_TYPE_P(symbol.type))
    learn_from_result(in, (tree_code)symbol.number, argument_of(n, a, 0), argument_of(n, a, 1),
                      value, depth);
}

static bool guards_its_destination(edge e) {
  return single_pred_edge_ignoring_loop_edges(e->dest, false) == e;
}

static void collect_condition_facts(numbering &n, gcond *condition) {
  edge e;
  edge_iterator at;
  FOR_EACH_EDGE (e, at, gimple_bb(condition)->succs) {
    if (!guards_its_destination(e))
      continue;
    guarded_block in = {n, e->dest, new_label(n, ASSUMED_BY_BRANCH, condition)};
    tree outcome = e->flags & EDGE_TRUE_VALUE ? boolean_true_node : boolean_false_node;
    learn_equal(in, term_of_statement(n, condition), constant_term(n, outcome), 0);
  }
}

static void collect_switch_facts(numbering &n, gswitch *statement) {
  hash_map<basic_block, unsigned> labels_of_block;
  for (unsigned i = 0; i < gimple_switch_num_labels(statement); i++)
    labels_of_block.get_or_insert(gimple_switch_label_bb(n.fun, statement, i))++;
  tree index = gimple_switch_index(statement);
  for (unsigned i = 1; i < gimple_switch_num_labels(statement); i++) {
    tree label = gimple_switch_label(statement, i);
    edge e = gimple_switch_edge(n.fun, statement, i);
    if (CASE_HIGH(label) || *labels_of_block.get(e->dest) > 1 || !guards_its_destination(e))
      continue;
    guarded_block in = {n, e->dest, new_label(n, ASSUMED_BY_BRANCH, statement)};
    learn_equal(in, term_of(n, index),
                constant_term(n, fold_convert(TREE_TYPE(index), CASE_LOW(label))), 0);
  }
}

void collect_branch_facts(numbering &n) {
  gcc_assert(n.scopes.is_empty());
  for (basic_block block : n.order) {
    n.current_block = block;
    gimple *last = final_statement(block);
    if (gcond *condition = safe_dyn_cast<gcond *>(last))
      collect_condition_facts(n, condition);
    else if (gswitch *statement = safe_dyn_cast<gswitch *>(last))
      collect_switch_facts(n, statement);
  }
}
