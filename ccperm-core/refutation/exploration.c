/* Enumerates inputs, simplest first.

   The first input has every cell at its initial value. Each other input is an earlier one with one
   move made: a new value for one cell, or for the same field in two arguments. Only cells that the
   earlier trial read are changed, as the others cannot matter. So once a comparator has been
   decided by its first key, its later keys are not varied.

   Inputs that took a new path are extended first. The rest get a share of the time afterwards. */
#include "search.h"

#include <libiberty.h>
#include <stdlib.h>

typedef struct {
  uint32_t parent;
  setting move[2]; /* a cell of 0 is no setting */
  uint64_t hash;   /* of the whole input */
  /* Moves are made in the order in which cells are read, so that no input is made twice. */
  uint16_t first_movable;
  uint8_t depth, cost;
  bool is_novel, is_symmetric;
  uint64_t knowledge; /* when it was last extended, or 0 */
} node;

/* Twice the entries that there can be: one for each input, and one for its path. */
enum { SET_SIZE = 4 * CCPERM_MAX_EXPLORED_INPUTS };

typedef struct {
  search *s;
  VECTOR(node) nodes;
  uint32_t *set; /* of hashes */
  long step_limit;
} exploration;

/* Returns false if HASH was there already. */
static bool add_to_set(exploration *e, uint64_t hash) {
  uint32_t entry = hash >> 32 | 1;
  for (unsigned i = hash % SET_SIZE;; i = (i + 1) % SET_SIZE) {
    if (e->set[i] == entry)
      return false;
    if (!e->set[i]) {
      e->set[i] = entry;
      return true;
    }
  }
}

/* Changes whenever some field gains a value to try. */
static uint64_t knowledge(const exploration *e) {
  const usage *u = &e->s->m.usage;
  return mix(mix(mix(u->hints, u->ordered), u->compared), u->compared & u->tested) | 1;
}

static bool can_go_on(const exploration *e) {
  return !e->s->is_done && e->s->m.steps < e->step_limit &&
         e->nodes.count < CCPERM_MAX_EXPLORED_INPUTS;
}

static void make_move(search *s, const setting move[2]) {
  s->m.inputs.cells.at[move[0].cell].value = move[0].value;
  s->m.inputs.cells.at[move[1].cell].value = move[1].value;
}

static void undo_move(search *s, const setting move[2]) {
  for (unsigned i = 0; i < 2; i++) {
    ccperm_cell *cell = &s->m.inputs.cells.at[move[i].cell];
    cell->value = s->m.inputs.fields.at[cell->field].initial;
  }
}

/* The moves of N's parent must have been made. */
static void try_input(exploration *e, node n) {
  for (unsigned i = 0; i < 2; i++)
    n.hash += mix(mix(0, n.move[i].cell), n.move[i].value);
  if (!can_go_on(e) || !add_to_set(e, n.hash))
    return;
  unsigned cells = e->s->m.inputs.cells.count;
  make_move(e->s, n.move);
  uint64_t path = e->s->trial(e->s);
  undo_move(e->s, n.move);
  n.is_novel = add_to_set(e, mix(path, 1)) || e->s->m.inputs.cells.count > cells;
  APPEND(e->nodes, n);
}

/* Tries the values of one field in FIRST and in SECOND, which may be 0. */
static void try_moves(exploration *e, node child, uint16_t first, uint16_t second) {
  const ccperm_inputs *in = &e->s->m.inputs;
  const ccperm_field field = in->fields.at[in->cells.at[first].field];
  const field_values values = ccperm_values_of(e->s, in->cells.at[first].field);
  for (unsigned i = 0; i < values.count; i++)
    for (unsigned j = 0; j < (second ? values.count : 1); j++) {
      uint64_t a = values.at[i], b = second ? values.at[j] : field.initial;
      unsigned smaller = i < j ? i : j, larger = i < j ? j : i;
      bool is_mirror = second && i > j && child.is_symmetric;
      /* A special value is paired with the two simplest values and with other special ones. */
      bool is_needless = larger >= values.ordinary && smaller >= 2 && smaller < values.ordinary;
      if ((a == field.initial && b == field.initial) || is_mirror || is_needless)
        continue;
      node n = child;
      n.move[0] = (setting){first, a};
      n.move[1] = (setting){second, second ? b : 0};
      n.is_symmetric &= second ? a == b : field.is_shared;
      /* What the code asks for is free, so that a long keyword can be spelled out. */
      n.cost += larger < values.ordinary && field.access.domain != CCPERM_DOMAIN_POINTER;
      if (n.cost <= CCPERM_MAX_INPUT_COST)
        try_input(e, n);
    }
}

static bool is_moved(const exploration *e, uint32_t index, uint16_t cell) {
  for (; index; index = e->nodes.at[index].parent)
    if (e->nodes.at[index].move[0].cell == cell || e->nodes.at[index].move[1].cell == cell)
      return true;
  return false;
}

/* Removes and returns the first cell from LATER on that has the field of CELL, or returns 0. */
static uint16_t take_partner(const ccperm_inputs *in, uint16_t cell, uint16_t *later,
                             const uint16_t *end) {
  for (; cell && later < end; later++)
    if (in->cells.at[*later].field == in->cells.at[cell].field) {
      uint16_t partner = *later;
      *later = 0;
      return partner;
    }
  return 0;
}

/* Tries each move from the input of node INDEX, whose trial has just been run. Fields that are
   compared with other fields come first, since a large class may use up the budget. */
static void try_children(exploration *e, uint32_t index) {
  const ccperm_inputs *in = &e->s->m.inputs;
  uint16_t reads[CCPERM_MAX_WITNESS_CELLS];
  unsigned count =
      in->reads.count < CCPERM_MAX_WITNESS_CELLS ? in->reads.count : CCPERM_MAX_WITNESS_CELLS;
  for (unsigned i = 0; i < count; i++)
    reads[i] = is_moved(e, index, in->reads.at[i]) ? 0 : in->reads.at[i];

  uint16_t partners[CCPERM_MAX_WITNESS_CELLS];
  for (unsigned i = 0; i < count; i++)
    partners[i] = take_partner(in, reads[i], reads + i + 1, reads + count);

  const node parent = e->nodes.at[index];
  const uint64_t crosswise = e->s->m.usage.crosswise;
  for (int is_crosswise = crosswise != 0; is_crosswise >= 0; is_crosswise--)
    for (unsigned i = parent.first_movable; i < count && can_go_on(e); i++)
      if (reads[i] &&
          ((in->fields.at[in->cells.at[reads[i]].field].bit & crosswise) != 0) == is_crosswise)
        try_moves(e,
                  (node){index, .hash = parent.hash, .first_movable = i + 1,
                         .depth = parent.depth + 1, .cost = parent.cost,
                         .is_symmetric = parent.is_symmetric},
                  reads[i], partners[i]);
}

static void extend_node(exploration *e, uint32_t index) {
  for (uint32_t i = index; i; i = e->nodes.at[i].parent)
    make_move(e->s, e->nodes.at[i].move);
  e->s->trial(e->s);
  e->nodes.at[index].knowledge = knowledge(e);
  try_children(e, index);
  for (uint32_t i = index; i; i = e->nodes.at[i].parent)
    undo_move(e->s, e->nodes.at[i].move);
}

/* Extends the novel inputs from FIRST on. Returns false if none was due. */
static bool extend_novel_nodes(exploration *e, uint32_t first) {
  bool has_extended = false;
  for (uint32_t i = first; i < e->nodes.count && can_go_on(e); i++) {
    const node *n = &e->nodes.at[i];
    if (n->is_novel && n->knowledge != knowledge(e) && n->depth < CCPERM_MAX_INPUT_MOVES) {
      extend_node(e, i);
      has_extended = true;
    }
  }
  return has_extended;
}

void ccperm_explore(search *s) {
  exploration e = {s, .set = XCNEWVEC(uint32_t, SET_SIZE),
                   .step_limit = s->m.steps + CCPERM_MAX_SEARCH_STEPS};
  APPEND(e.nodes, (node){.is_novel = true, .is_symmetric = s->skips_mirrors});
  while (extend_novel_nodes(&e, 0))
    ;

  /* The rest gets time in proportion to the variety that the function has shown. */
  bool has_result = s->verdict->stopped_runs < s->verdict->runs;
  long limit = !has_result ? 0 : (1 + CCPERM_ORDINARY_INPUT_SHARE) * s->m.steps + s->extra_steps;
  for (uint32_t i = 0; i < e.nodes.count && can_go_on(&e) && s->m.steps < limit; i++)
    if (!e.nodes.at[i].knowledge && e.nodes.at[i].depth < CCPERM_MAX_INPUT_MOVES) {
      uint32_t first_child = e.nodes.count;
      extend_node(&e, i);
      extend_novel_nodes(&e, first_child);
    }
  free(e.nodes.at);
  free(e.set);
}
