#include "problem.h"

#include <libiberty.h>
#include <stdlib.h>
#include <string.h>

void problem_init(problem *p) {
  *p = (problem){0};
  names_init(&p->names);
  RESERVE(p->operands, 1);
  RESERVE(p->parameter_sorts, 1);
  for (unsigned sort = 0; sort < FIRST_DECLARED_SORT; sort++)
    APPEND(p->sort_names, WORD_BOOL);
  declare_sort_name(p, WORD_BOOL, SORT_BOOL, 0);
  for (function_id id = 0; id < FIRST_DECLARED_FUNCTION; id++) {
    name_id name = id >= OP_NOT ? WORD_NOT + id - OP_NOT : WORD_FORALL + (id == OP_EXISTS);
    APPEND(p->functions, (function){.name = name, .sort = SORT_BOOL, .body = NO_INDEX});
    if (id >= OP_NOT)
      declare_name(p, name, MEANS_FUNCTION, id);
  }
  declare_name(p, WORD_TRUE, MEANS_NODE, add_leaf(p, OP_CONSTANT, WORD_TRUE, SORT_BOOL));
  declare_name(p, WORD_FALSE, MEANS_NODE, add_leaf(p, OP_CONSTANT, WORD_FALSE, SORT_BOOL));
}

void problem_free(problem *p) {
  for (function_id id = 0; id < p->functions.count; id++)
    ccperm_group_free(p->functions.at[id].group);
  names_free(&p->names);
  void *arrays[] = {
      p->sort_names.at, p->functions.at, p->parameter_sorts.at, p->nodes.at,      p->operands.at,
      p->shared.slots,  p->equations.at, p->distincts.at,       p->generators.at, p->laws.at,
      p->changed.at,    p->declared.at,  p->scopes.at,          p->numerals.at,   p->named.at};
  for (size_t i = 0; i < ARRAY_SIZE(arrays); i++)
    free(arrays[i]);
}

void declare_name(problem *p, name_id name, meaning_kind kind, uint32_t index) {
  p->names.records.at[name].meaning = (meaning){kind, index};
  if (p->scopes.count)
    APPEND(p->declared, (declared_name){name, false});
}

void declare_sort_name(problem *p, name_id name, sort_id sort, uint16_t arity) {
  p->names.records.at[name].sort = sort;
  p->names.records.at[name].sort_arity = arity;
  if (p->scopes.count)
    APPEND(p->declared, (declared_name){name, true});
}

static bool of_theory(sort_id sort) {
  return sort == SORT_OF_THEORY || sort == SORT_UNKNOWN;
}

node_id add_leaf(problem *p, function_id head, name_id name, sort_id sort) {
  uint8_t flags = (head == OP_VARIABLE ? NODE_OPEN : 0) | (of_theory(sort) ? NODE_INTERPRETED : 0);
  APPEND(p->nodes, (node){head, name, 0, sort, flags});
  return p->nodes.count - 1;
}

node_id add_node(problem *p, function_id head, sort_id sort, const node_id *operands,
                 uint32_t count) {
  const bool is_interpreted = head < FIRST_DECLARED_FUNCTION || of_theory(sort) ||
                              p->functions.at[head].has_theory_parameter;
  uint8_t flags = is_interpreted ? NODE_INTERPRETED : 0;
  uint32_t first = p->operands.count;
  RESERVE(p->operands, count);
  for (uint32_t i = 0; i < count; i++) {
    p->operands.at[first + i] = operands[i];
    flags |= p->nodes.at[operands[i]].flags;
  }
  p->operands.count += count;
  APPEND(p->nodes, (node){head, first, count, sort, flags & (NODE_OPEN | NODE_INTERPRETED)});
  return p->nodes.count - 1;
}

static uint32_t hash_node(function_id head, const node_id *operands, uint32_t count) {
  uint32_t hash = scramble(head);
  for (uint32_t i = 0; i < count; i++)
    hash = scramble((uint64_t)hash << 32 | operands[i]);
  return hash;
}

node_id add_shared_node(problem *p, function_id head, sort_id sort, const node_id *operands,
                        uint32_t count) {
  uint32_t hash = hash_node(head, operands, count);
  uint32_t cursor = hash;
  node_id id;
  while ((id = table_next(&p->shared, hash, &cursor)) != NO_INDEX)
    if (p->nodes.at[id].head == head && p->nodes.at[id].count == count &&
        memcmp(operands_of(p, id), operands, count * sizeof *operands) == 0)
      return id;
  id = add_node(p, head, sort, operands, count);
  p->nodes.at[id].flags |= NODE_SHARED;
  table_insert(&p->shared, hash, id);
  return id;
}

node_id add_numeral(problem *p, name_id name) {
  if (p->names.records.at[name].meaning.kind == MEANS_NOTHING) {
    const node_id numeral = add_leaf(p, OP_CONSTANT, name, SORT_INT);
    APPEND(p->numerals, numeral);
    declare_name(p, name, MEANS_NODE, numeral);
  }
  return p->names.records.at[name].meaning.index;
}

void note_unsupported(problem *p, location where, const char *format, name_id name) {
  if (!p->unsupported.format)
    p->unsupported = (unsupported_use){format, name, where};
}

problem_scope problem_extent(const problem *p) {
  return (problem_scope){.nodes = p->nodes.count,
                         .operands = p->operands.count,
                         .functions = p->functions.count,
                         .parameter_sorts = p->parameter_sorts.count,
                         .sort_names = p->sort_names.count,
                         .declared = p->declared.count,
                         .equations = p->equations.count,
                         .distincts = p->distincts.count,
                         .generators = p->generators.count,
                         .laws = p->laws.count,
                         .numerals = p->numerals.count,
                         .named = p->named.count,
                         .skolem_count = p->skolem_count,
                         .revision = p->revision,
                         .unsupported = p->unsupported,
                         .unread_declarations = p->unread_declarations};
}

void problem_push(problem *p) {
  APPEND(p->scopes, problem_extent(p));
}

void problem_pop(problem *p) {
  problem_scope scope = TAKE_LAST(p->scopes);
  retract_axioms(p, &scope);
  while (p->declared.count > scope.declared) {
    declared_name removed = TAKE_LAST(p->declared);
    if (removed.is_sort)
      p->names.records.at[removed.name].sort = NO_SORT;
    else
      p->names.records.at[removed.name].meaning.kind = MEANS_NOTHING;
  }
  for (node_id id = scope.nodes; id < p->nodes.count; id++) {
    const node *removed = &p->nodes.at[id];
    if (removed->flags & NODE_SHARED)
      ccperm_table_remove(&p->shared, hash_node(removed->head, operands_of(p, id), removed->count),
                          id);
  }
  p->nodes.count = scope.nodes;
  p->operands.count = scope.operands;
  p->functions.count = scope.functions;
  p->parameter_sorts.count = scope.parameter_sorts;
  p->sort_names.count = scope.sort_names;
  p->equations.count = scope.equations;
  p->distincts.count = scope.distincts;
  p->numerals.count = scope.numerals;
  p->named.count = scope.named;
  p->skolem_count = scope.skolem_count;
  p->revision = scope.revision;
  p->unsupported = scope.unsupported;
  p->unread_declarations = scope.unread_declarations;
}
