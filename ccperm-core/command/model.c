#include "model.h"

#include "closure/state.h"

#include <stdlib.h>

void model_init(model *m, problem *p) {
  *m = (model){0};
  solver_init(&m->solver, p, SOLVE_FAST);
  m->is_valid = solver_find_model(&m->solver) == ANSWER_SAT;
  m->decided_booleans = m->solver.booleans.count;
}

void model_free(model *m) {
  solver_free(&m->solver);
  free(m->value_of_mark.at);
  free(m->stack.at);
}

/* Where the value of TERM's class is stored. Merging two applications of the value symbol is a
   conflict, so no later case split can merge two classes that have values. */
static node_id *value_slot(model *m, ccperm_term term) {
  const ccperm_term mark = ccperm_apply_or_find(m->solver.closure, m->solver.value_symbol, &term);
  while (m->value_of_mark.count <= mark)
    APPEND(m->value_of_mark, NO_INDEX);
  return &m->value_of_mark.at[mark];
}

static bool is_true(const model *m, node_id id) {
  const solver *s = &m->solver;
  return ccperm_equal(s->closure, s->term_of_node.at[id], truth_term(s, true));
}

static bool are_equal(const model *m, node_id a, node_id b) {
  const solver *s = &m->solver;
  return ccperm_equal(s->closure, s->term_of_node.at[a], s->term_of_node.at[b]);
}

static bool all_distinct(const model *m, const node_id *operands, uint32_t count) {
  for (uint32_t i = 0; i < count; i++)
    for (uint32_t j = 0; j < i; j++)
      if (are_equal(m, operands[i], operands[j]))
        return false;
  return true;
}

static bool truth_of_connective(const model *m, function_id head, const node_id *operands,
                                uint32_t count) {
  uint32_t true_count = 0;
  uint32_t same_as_first = 0;
  for (uint32_t i = 0; i < count; i++) {
    true_count += is_true(m, operands[i]);
    same_as_first += are_equal(m, operands[0], operands[i]);
  }
  switch (head) {
  case OP_NOT:
    return true_count == 0;
  case OP_AND:
    return true_count == count;
  case OP_OR:
    return true_count > 0;
  case OP_IMPLIES:
    return is_true(m, operands[count - 1]) || true_count < count - 1;
  case OP_XOR:
    return true_count % 2;
  case OP_EQUAL:
    return same_as_first == count;
  default:
    return all_distinct(m, operands, count);
  }
}

/* Settles the value of a node whose term exists. */
static void settle(model *m, node_id id) {
  solver *s = &m->solver;
  const sort_id sort = s->p->nodes.at[id].sort;
  for (uint32_t i = 0; i < s->collapses.count; i++)
    if (s->collapses.at[i].sort == sort)
      ccperm_merge(s->closure, s->term_of_node.at[id], s->collapses.at[i].term, LABEL_COLLAPSE);
  if (sort == SORT_BOOL)
    APPEND(s->booleans, s->term_of_node.at[id]);
  if (m->decided_booleans < s->booleans.count)
    m->is_valid &= solver_decide_booleans(s, m->decided_booleans) == ANSWER_SAT;
  m->decided_booleans = s->booleans.count;
}

/* Gives a term to a node whose operands have theirs. */
static void build_term(model *m, node_id id) {
  solver *s = &m->solver;
  const node *n = &s->p->nodes.at[id];
  const node_id *operands = operands_of(s->p, id);
  for (uint32_t i = 0; i < n->count; i++)
    settle(m, operands[i]);
  if (n->head == OP_ITE)
    s->term_of_node.at[id] = s->term_of_node.at[operands[is_true(m, operands[0]) ? 1 : 2]];
  else if (n->head >= OP_NOT && n->head < FIRST_DECLARED_FUNCTION)
    s->term_of_node.at[id] = truth_term(s, truth_of_connective(m, n->head, operands, n->count));
  else
    solver_term(s, id);
}

static bool is_evaluable(const problem *p, const node *n) {
  return (n->head == OP_CONSTANT || n->head >= OP_NOT) && n->sort != SORT_OF_THEORY &&
         n->sort != SORT_UNKNOWN && !p->functions.at[n->head].has_theory_parameter;
}

static bool build_terms(model *m, node_id root) {
  const solver *s = &m->solver;
  m->stack.count = 0;
  APPEND(m->stack, root);
  while (m->stack.count) {
    const node_id id = LAST(m->stack);
    const uint32_t depth = m->stack.count;
    if (!is_evaluable(s->p, &s->p->nodes.at[id]))
      return false;
    if (s->term_of_node.at[id] == CCPERM_NO_TERM)
      for (uint32_t i = 0; i < s->p->nodes.at[id].count; i++)
        if (s->term_of_node.at[operands_of(s->p, id)[i]] == CCPERM_NO_TERM)
          APPEND(m->stack, operands_of(s->p, id)[i]);
    if (m->stack.count != depth)
      continue;
    if (s->term_of_node.at[id] == CCPERM_NO_TERM)
      build_term(m, id);
    m->stack.count--;
  }
  return true;
}

/* Declares a constant that nothing in the problem mentions, to serve as a value of SORT. */
static node_id new_value(model *m, sort_id sort) {
  problem *p = m->solver.p;
  name_id name = NO_INDEX;
  while (name == NO_INDEX || p->names.records.at[name].meaning.kind != MEANS_NOTHING) {
    char text[sizeof "|@v4294967295"];
    (void)snprintf(text, sizeof text, sort == SORT_INT ? "|%u" : "@v%u",
                   sort == SORT_INT ? m->next_integer++ : m->next_abstract++);
    name = names_intern_unpadded(&p->names, text);
  }
  const node_id value = add_leaf(p, OP_CONSTANT, name, sort);
  declare_name(p, name, MEANS_NODE, value);
  return value;
}

node_id model_evaluate(model *m, node_id id) {
  solver *s = &m->solver;
  solver_extend(s);
  for (; m->numerals < s->p->numerals.count; m->numerals++) {
    const node_id numeral = s->p->numerals.at[m->numerals];
    *value_slot(m, solver_term(s, numeral)) = numeral;
  }
  if (!m->is_valid || !build_terms(m, id))
    return NO_INDEX;
  settle(m, id);
  if (!m->is_valid || s->conflict.found || !ccperm_complete(s->closure))
    return NO_INDEX;
  const sort_id sort = s->p->nodes.at[id].sort;
  if (sort == SORT_BOOL)
    return is_true(m, id) ? NODE_TRUE : NODE_FALSE;
  node_id *value = value_slot(m, s->term_of_node.at[id]);
  if (*value == NO_INDEX) {
    *value = new_value(m, sort);
    solver_extend(s);
    s->term_of_node.at[*value] = s->term_of_node.at[id];
  }
  return *value;
}
