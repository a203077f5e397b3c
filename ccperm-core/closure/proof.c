/* The proof forest of Nieuwenhuis and Oliveras has one tree for each class and one edge for each
   union. The premises of an edge are proved by older edges, so sorting by age orders the steps of a
   proof. */
#include "state.h"

#include <assert.h>
#include <libiberty.h>
#include <stdlib.h>

void ccperm_link_proof(ccperm_closure *closure, equation reason, ccperm_term from) {
  ccperm_term parent = from == reason.left ? reason.right : reason.left;
  uint32_t edge = closure->edges.count;
  APPEND(closure->edges, reason);
  while (from != CCPERM_NO_TERM) {
    proof_node old = closure->forest.at[from];
    closure->forest.at[from].parent = parent;
    closure->forest.at[from].edge = edge;
    parent = from;
    edge = old.edge;
    from = old.parent;
  }
}

/* Later unions may have reversed the edge. */
void ccperm_unlink_last_proof(ccperm_closure *closure) {
  equation edge = TAKE_LAST(closure->edges);
  proof_node *forest = closure->forest.at;
  forest[forest[edge.left].parent == edge.right ? edge.left : edge.right].parent = CCPERM_NO_TERM;
}

typedef struct {
  ccperm_term a, b;
} goal;

typedef struct {
  const ccperm_closure *closure;
  proof_node *forest;
  VECTOR(goal) goals;
  VECTOR(uint32_t) edges;
  VECTOR(ccperm_term) visited;
} explanation;

/* Returns the highest ancestor of TERM that is reached by edges already in the proof. */
static ccperm_term skip(proof_node *forest, ccperm_term term) {
  while (forest[term].skip_to != term)
    term = forest[term].skip_to = forest[forest[term].skip_to].skip_to;
  return term;
}

/* Finds the nearest common ancestor. It climbs from the two ends alternately, so that its cost
   depends on the length of the path and not on the height of the tree. */
static ccperm_term meeting_point(explanation *state, goal wanted) {
  proof_node *forest = state->forest;
  ccperm_term ends[2] = {wanted.a, wanted.b};
  ccperm_term met = CCPERM_NO_TERM;
  for (unsigned side = 0; met == CCPERM_NO_TERM; side ^= 1) {
    if (ends[side] == CCPERM_NO_TERM)
      continue;
    ccperm_term term = skip(forest, ends[side]);
    if (forest[term].visited)
      met = term;
    forest[term].visited = true;
    APPEND(state->visited, term);
    ends[side] = forest[term].parent;
  }
  while (state->visited.count)
    forest[TAKE_LAST(state->visited)].visited = false;
  return met;
}

static void queue_law_premise(explanation *state, const placed_law *law,
                              const ccperm_term *arguments) {
  if (!law->is_self_composition)
    APPEND(state->goals, (goal){arguments[law->rewrite.tested],
                                operand_term(law, arguments, law->rewrite.against)});
}

/* The position in the edge's left term of the argument at POSITION in its right term. */
static uint32_t source_of(const ccperm_closure *closure, const equation *edge, uint32_t position) {
  bool moves =
      edge->kind == CCPERM_STEP_PERMUTATION && position < symbol_of(closure, edge->left)->degree;
  return moves ? closure->permutations.at[edge->detail + position] : position;
}

static void queue_premises(explanation *state, const equation *edge) {
  const ccperm_closure *closure = state->closure;
  if (edge->kind == CCPERM_STEP_ASSUMPTION)
    return;
  const ccperm_term *left = arguments_of(closure, edge->left);
  if (edge->kind == CCPERM_STEP_LAW) {
    queue_law_premise(state, &closure->laws.at[edge->detail], left);
    return;
  }
  const ccperm_term *right = arguments_of(closure, edge->right);
  for (uint32_t i = 0; i < symbol_of(closure, edge->left)->arity; i++)
    APPEND(state->goals, (goal){left[source_of(closure, edge, i)], right[i]});
}

static void take_path(explanation *state, ccperm_term from, ccperm_term top) {
  proof_node *forest = state->forest;
  for (from = skip(forest, from); from != top; from = skip(forest, from)) {
    APPEND(state->edges, forest[from].edge);
    queue_premises(state, &state->closure->edges.at[forest[from].edge]);
    forest[from].skip_to = forest[from].parent;
  }
}

static int by_age(const void *a, const void *b) {
  uint32_t first = *(const uint32_t *)a;
  uint32_t second = *(const uint32_t *)b;
  return (first > second) - (first < second);
}

static ccperm_step step_of(const ccperm_closure *closure, const equation *edge) {
  ccperm_step step = {.kind = edge->kind, .left = edge->left, .right = edge->right};
  if (edge->kind == CCPERM_STEP_ASSUMPTION)
    step.label = edge->detail;
  if (edge->kind == CCPERM_STEP_LAW)
    step.law = closure->laws.at[edge->detail].law;
  for (uint32_t i = 0; i < CCPERM_MAX_DEGREE; i++)
    step.permutation.image[i] = (uint8_t)source_of(closure, edge, i);
  return step;
}

ccperm_proof ccperm_explain(ccperm_closure *closure, ccperm_term a, ccperm_term b) {
  assert(closure->proofs && same_class(closure, a, b));
  explanation state = {.closure = closure, .forest = closure->forest.at};
  APPEND(state.goals, (goal){a, b});
  while (state.goals.count) {
    goal wanted = TAKE_LAST(state.goals);
    ccperm_term top = meeting_point(&state, wanted);
    take_path(&state, wanted.a, top);
    take_path(&state, wanted.b, top);
  }
  ccperm_proof proof = {NULL, state.edges.count};
  if (proof.count) {
    qsort(state.edges.at, proof.count, sizeof *state.edges.at, by_age);
    proof.steps = XNEWVEC(ccperm_step, proof.count);
  }
  for (size_t i = 0; i < proof.count; i++) {
    const equation *edge = &closure->edges.at[state.edges.at[i]];
    proof.steps[i] = step_of(closure, edge);
    state.forest[edge->left].skip_to = edge->left;
    state.forest[edge->right].skip_to = edge->right;
  }
  free(state.goals.at);
  free(state.edges.at);
  free(state.visited.at);
  return proof;
}

void ccperm_proof_free(ccperm_proof *proof) {
  free(proof->steps);
  *proof = (ccperm_proof){NULL, 0};
}
