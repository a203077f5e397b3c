/* Replaces existentially quantified variables by new constants, so that (not (forall ((x U)) P))
   can be decided as (not P) with a constant for x. */
#include "problem.h"

#include <stdlib.h>

static int by_id(const void *a, const void *b) {
  return (*(const node_id *)a > *(const node_id *)b) - (*(const node_id *)a < *(const node_id *)b);
}

static void set_copy(assertion_scratch *scratch, node_id id, node_id copy) {
  scratch->copies.at[id] = copy;
  APPEND(scratch->copied, id);
}

/* Lists the nodes under BODY that contain variables, operands first. */
static bool list_open_nodes(const problem *p, assertion_scratch *scratch, node_id body,
                            uint32_t *budget) {
  const uint32_t first = scratch->copied.count;
  if (scratch->copies.at[body] == NO_INDEX)
    set_copy(scratch, body, body);
  for (uint32_t i = first; i < scratch->copied.count; i++) {
    const node *n = &p->nodes.at[scratch->copied.at[i]];
    if (*budget <= n->count)
      return false;
    *budget -= n->count + 1;
    for (uint32_t j = 0; j < n->count; j++) {
      const node_id operand = p->operands.at[n->first + j];
      const node_id copy = scratch->copies.at[operand];
      /* Two expansions of one define-fun share its variables, so one may shadow the other. */
      if ((n->head == OP_FORALL || n->head == OP_EXISTS) && j > 0 && copy != NO_INDEX &&
          copy != operand)
        return false;
      if (copy == NO_INDEX && (p->nodes.at[operand].flags & NODE_OPEN))
        set_copy(scratch, operand, operand);
    }
  }
  qsort(scratch->copied.at + first, scratch->copied.count - first, sizeof(node_id), by_id);
  return true;
}

static void copy_nodes(problem *p, assertion_scratch *scratch, uint32_t first) {
  index_vector operands = {0};
  for (uint32_t i = first; i < scratch->copied.count; i++) {
    const node_id id = scratch->copied.at[i];
    const node original = p->nodes.at[id];
    operands.count = 0;
    for (uint32_t j = 0; j < original.count; j++) {
      const node_id operand = p->operands.at[original.first + j];
      APPEND(operands,
             scratch->copies.at[operand] == NO_INDEX ? operand : scratch->copies.at[operand]);
    }
    if (original.count)
      scratch->copies.at[id] =
          add_shared_node(p, original.head, original.sort, operands.at, operands.count);
  }
  free(operands.at);
}

node_id skolemise(problem *p, assertion_scratch *scratch, node_id quantifier, uint32_t *budget) {
  const node binder = p->nodes.at[quantifier];
  while (scratch->copies.count < p->nodes.count)
    APPEND(scratch->copies, NO_INDEX);
  for (uint32_t i = 1; i < binder.count; i++) {
    const node_id variable = p->operands.at[binder.first + i];
    const name_id name = names_intern_generated(&p->names, "@sk%u", ++p->skolem_count);
    set_copy(scratch, variable, add_leaf(p, OP_CONSTANT, name, p->nodes.at[variable].sort));
  }
  const uint32_t first = scratch->copied.count;
  const node_id body = p->operands.at[binder.first];
  node_id result = NO_INDEX;
  if (list_open_nodes(p, scratch, body, budget)) {
    copy_nodes(p, scratch, first);
    result = scratch->copies.at[body];
  }
  while (scratch->copied.count)
    scratch->copies.at[TAKE_LAST(scratch->copied)] = NO_INDEX;
  return result;
}
