/* Adds a problem to a closure. Nothing is added until a check-sat, so an axiom that follows the
   ground facts costs nothing extra. An axiom about a function that is already in the closure forces
   a new closure. */
#include "solver.h"

#include "closure/declare.h"
#include "closure/state.h"
#include "input-limits.h"

#include <libiberty.h>
#include <stdlib.h>
#include <string.h>

void solver_init(solver *s, problem *p, solver_mode mode) {
  *s = (solver){.p = p, .mode = mode};
}

void solver_free(solver *s) {
  ccperm_closure_free(s->closure);
  void *arrays[] = {s->term_of_node.at, s->symbol_of_function.at,
                    s->mapped.at,       s->node_of_term.at,
                    s->origins.at,      s->booleans.at,
                    s->probes.at,       s->collapses.at,
                    s->scopes.at,       s->stack.at,
                    s->arguments.at,    s->placeholders.at,
                    s->laws.at,         s->placed_laws.at};
  for (size_t i = 0; i < ARRAY_SIZE(arrays); i++)
    free(arrays[i]);
}

static void discard(solver *s) {
  solver_free(s);
  solver_init(s, s->p, s->mode);
}

static void extend(index_vector *map, uint32_t count) {
  if (count <= map->count)
    return;
  RESERVE(*map, count - map->count);
  memset(map->at + map->count, 0xff, (count - map->count) * sizeof *map->at);
  map->count = count;
}

static void map_node(solver *s, node_id id, ccperm_term term) {
  s->term_of_node.at[id] = term;
  if (s->scopes.count)
    APPEND(s->mapped, id);
}

ccperm_term solver_constant(solver *s, node_id origin) {
  ccperm_term term = ccperm_constant(s->closure);
  if (s->mode != SOLVE_FAST) {
    extend(&s->node_of_term, term + 1);
    s->node_of_term.at[term] = origin;
  }
  return term;
}

/* A law's constant may itself contain the function being declared. A compound constant is therefore
   represented by a placeholder, which is merged with the real term afterwards. */
static ccperm_term law_constant(solver *s, node_id id) {
  ccperm_term term = s->term_of_node.at[id];
  if (term == CCPERM_NO_TERM) {
    term = solver_constant(s, id);
    if (s->p->nodes.at[id].count) {
      APPEND(s->placeholders, term);
      APPEND(s->placeholders, id);
    } else {
      map_node(s, id, term);
    }
  }
  if (s->p->nodes.at[id].sort == SORT_BOOL)
    APPEND(s->booleans, term);
  return term;
}

static ccperm_symbol declare_function(solver *s, function_id id) {
  const problem *p = s->p;
  ccperm_term constants[CCPERM_MAX_LAW_CONSTANTS * MAX_LAWS_OF_FUNCTION];
  s->laws.count = 0;
  for (uint32_t i = p->functions.at[id].last_law, count = 0; i != NO_INDEX;
       i = p->laws.at[i].previous) {
    ccperm_law law = p->laws.at[i].law;
    const node_id nodes[] = {law.constant, p->laws.at[i].second_constant};
    law.constant = count;
    for (unsigned k = 0; k < ccperm_law_constant_count(law.kind); k++)
      constants[count++] = law_constant(s, nodes[k != 0]);
    APPEND(s->laws, law);
  }
  APPEND(s->origins, (symbol_origin){id, 0});
  return s->symbol_of_function.at[id] = ccperm_declare_with_constants(
             s->closure, s->p->functions.at[id].arity, group_of_function(s->p, id), s->laws.at,
             s->laws.count, constants);
}

static ccperm_symbol symbol_for(solver *s, function_id id) {
  ccperm_symbol symbol = s->symbol_of_function.at[id];
  return symbol != CCPERM_NO_SYMBOL ? symbol : declare_function(s, id);
}

/* Creates the node's term if all its operands have terms. Otherwise pushes the missing operands on
   the stack and returns false. */
static bool try_to_build(solver *s, node_id id) {
  const node *n = &s->p->nodes.at[id];
  if (!n->count) {
    map_node(s, id, solver_constant(s, id));
    return true;
  }
  const node_id *operands = operands_of(s->p, id);
  uint32_t stacked = s->stack.count;
  RESERVE(s->arguments, n->count);
  for (uint32_t i = n->count; i-- > 0;)
    if ((s->arguments.at[i] = s->term_of_node.at[operands[i]]) == CCPERM_NO_TERM)
      APPEND(s->stack, operands[i]);
  if (s->stack.count != stacked)
    return false;
  ccperm_symbol symbol = symbol_for(s, n->head);
  const function *f = &s->p->functions.at[n->head];
  uint32_t booleans = s->booleans.count;
  for (uint32_t i = 0; i < n->count; i++)
    if (s->p->parameter_sorts.at[f->first_sort + i] == SORT_BOOL)
      APPEND(s->booleans, s->arguments.at[i]);
  ccperm_term term = s->mode == SOLVE_FAST
                         ? ccperm_apply_or_find(s->closure, symbol, s->arguments.at)
                         : ccperm_apply(s->closure, symbol, s->arguments.at);
  /* A self-composition law may use the result as an argument. */
  if (s->booleans.count != booleans && n->sort == SORT_BOOL && f->last_law != NO_INDEX)
    APPEND(s->booleans, term);
  map_node(s, id, term);
  return true;
}

static ccperm_term build(solver *s, node_id id) {
  APPEND(s->stack, id);
  while (s->stack.count)
    if (s->term_of_node.at[LAST(s->stack)] != CCPERM_NO_TERM || try_to_build(s, LAST(s->stack)))
      s->stack.count--;
  return s->term_of_node.at[id];
}

static void merge_placeholders(solver *s) {
  while (s->placeholders.count) {
    node_id id = TAKE_LAST(s->placeholders);
    ccperm_term placeholder = TAKE_LAST(s->placeholders);
    ccperm_merge(s->closure, placeholder, build(s, id), LABEL_PLACEHOLDER);
  }
}

ccperm_term solver_term(solver *s, node_id id) {
  if (s->term_of_node.at[id] == CCPERM_NO_TERM) {
    build(s, id);
    merge_placeholders(s);
  }
  return s->term_of_node.at[id];
}

ccperm_symbol solver_symbol(solver *s, function_id id) {
  ccperm_symbol symbol = symbol_for(s, id);
  merge_placeholders(s);
  return symbol;
}

static void note_conflict(solver *s, ccperm_symbol symbol, ccperm_term left, ccperm_term right) {
  if (!s->conflict.found)
    s->conflict = (conflict){true, left, right, s->origins.at[symbol].distinct};
}

static void watch_union(void *context, ccperm_term kept, ccperm_term removed) {
  solver *s = context;
  ccperm_symbol symbol = ccperm_term_symbol(s->closure, removed);
  if (symbol != CCPERM_NO_SYMBOL && s->origins.at[symbol].function == NO_INDEX)
    note_conflict(s, symbol, ccperm_term_argument(s->closure, kept, 0),
                  ccperm_term_argument(s->closure, removed, 0));
}

static ccperm_symbol declare_distinct(solver *s, uint32_t index) {
  APPEND(s->origins, (symbol_origin){NO_INDEX, index});
  return ccperm_declare(s->closure, 1, NULL, NULL, 0);
}

static void add_distinct(solver *s, ccperm_symbol symbol, const node_id *nodes, uint32_t count) {
  for (uint32_t i = 0; i < count; i++) {
    ccperm_term term = solver_term(s, nodes[i]);
    ccperm_term next = ccperm_term_count(s->closure);
    ccperm_term mark = ccperm_apply_or_find(s->closure, symbol, &term);
    if (mark != next)
      note_conflict(s, symbol, ccperm_term_argument(s->closure, mark, 0), term);
    if (s->p->nodes.at[nodes[i]].sort == SORT_BOOL)
      APPEND(s->booleans, term);
  }
}

static bool is_leaf(const solver *s, node_id id) {
  return !s->p->nodes.at[id].count;
}

/* A constant that has no term yet can share the term of the other side, which saves a merge. */
static void add_equation(solver *s, uint32_t index) {
  node_id left = s->p->equations.at[index].left;
  node_id right = s->p->equations.at[index].right;
  if (s->mode == SOLVE_FAST) {
    bool left_is_new = is_leaf(s, left) && s->term_of_node.at[left] == CCPERM_NO_TERM;
    node_id defined = left_is_new ? left : right;
    ccperm_term value = solver_term(s, left_is_new ? right : left);
    if (is_leaf(s, defined) && s->term_of_node.at[defined] == CCPERM_NO_TERM) {
      map_node(s, defined, value);
      return;
    }
  }
  ccperm_term first = solver_term(s, left);
  ccperm_merge(s->closure, first, solver_term(s, right), index);
}

/* Equations between constants are added first, so that terms containing them are hashed only
   once. */
static void add_facts(solver *s, const problem_scope *end) {
  const problem *p = s->p;
  for (int pass = 0; pass < 2; pass++)
    for (uint32_t i = s->equations; i < end->equations; i++)
      if ((is_leaf(s, p->equations.at[i].left) && is_leaf(s, p->equations.at[i].right)) == !pass)
        add_equation(s, i);
  s->equations = end->equations;
  for (; s->mode != SOLVE_EQUATIONS && s->distincts < end->distincts; s->distincts++) {
    asserted_distinct distinct = p->distincts.at[s->distincts];
    add_distinct(s, declare_distinct(s, s->distincts), p->operands.at + distinct.first,
                 distinct.count);
  }
  for (; s->mode != SOLVE_EQUATIONS && s->numerals < end->numerals; s->numerals++)
    add_distinct(s, s->value_symbol, &p->numerals.at[s->numerals], 1);
}

static void discard_if_laws_changed(solver *s) {
  while (s->p->changed.count) {
    function_id id = TAKE_LAST(s->p->changed);
    if (id < s->symbol_of_function.count && s->symbol_of_function.at[id] != CCPERM_NO_SYMBOL)
      discard(s);
  }
}

void solver_extend(solver *s) {
  extend(&s->term_of_node, s->p->nodes.count);
  extend(&s->symbol_of_function, s->p->functions.count);
}

void solver_update(solver *s) {
  problem *p = s->p;
  if (s->mode != SOLVE_EQUATIONS)
    discard_if_laws_changed(s);
  solver_extend(s);
  if (!s->closure) {
    s->closure = ccperm_closure_new(s->mode == SOLVE_WITH_PROOF);
    ccperm_reserve(s->closure, p->nodes.count, p->operands.count);
    ccperm_observe_unions(s->closure, watch_union, s);
    s->value_symbol = declare_distinct(s, NO_INDEX);
    if (s->mode != SOLVE_EQUATIONS)
      add_distinct(s, s->value_symbol, (const node_id[]){NODE_TRUE, NODE_FALSE}, 2);
  }
  while (s->scopes.count < p->scopes.count) {
    add_facts(s, &p->scopes.at[s->scopes.count]);
    solver_push(s);
  }
  problem_scope now = problem_extent(p);
  add_facts(s, &now);
}

void solver_push(solver *s) {
  ccperm_push(s->closure);
  APPEND(s->scopes,
         (solver_scope){s->equations, s->distincts, s->numerals, s->mapped.count, s->origins.count,
                        s->booleans.count, s->probes.count, s->collapses.count, s->conflict});
}

void solver_pop(solver *s) {
  ccperm_pop(s->closure);
  solver_scope scope = TAKE_LAST(s->scopes);
  while (s->mapped.count > scope.mapped)
    s->term_of_node.at[TAKE_LAST(s->mapped)] = CCPERM_NO_TERM;
  while (s->origins.count > scope.symbols) {
    function_id id = TAKE_LAST(s->origins).function;
    if (id != NO_INDEX)
      s->symbol_of_function.at[id] = CCPERM_NO_SYMBOL;
  }
  s->equations = scope.equations;
  s->distincts = scope.distincts;
  s->numerals = scope.numerals;
  s->booleans.count = scope.booleans;
  s->probes.count = scope.probes;
  s->collapses.count = scope.collapses;
  s->conflict = scope.conflict;
}

void solver_follow_pop(solver *s) {
  /* The pop may remove whatever exceeded a budget, but a closure stays incomplete, so start a new
     one. */
  if (s->scopes.count > s->p->scopes.count && !ccperm_complete(s->closure))
    discard(s);
  while (s->scopes.count > s->p->scopes.count)
    solver_pop(s);
}
