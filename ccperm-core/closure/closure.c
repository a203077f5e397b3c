/* Terms, unions, and the propagation of congruence. */
#include "state.h"

#include <libiberty.h>
#include <stdlib.h>
#include <string.h>

/* How many terms the laws may make in one call, beyond a few for each signature that it renews.
   Only projections or involutions at many positions of one symbol come near it. */
enum { SPARE_COMPLETIONS = 1 << 13, COMPLETIONS_PER_SIGNATURE = 8 };

ccperm_closure *ccperm_closure_new(bool proofs) {
  ccperm_closure *closure = XCNEW(ccperm_closure);
  closure->proofs = proofs;
  RESERVE(closure->arguments, 1); /* so that arguments_of never adds to a null pointer */
  return closure;
}

void ccperm_closure_free(ccperm_closure *closure) {
  if (!closure)
    return;
  void *arrays[] = {closure->roots.at,       closure->terms.at,         closure->arguments.at,
                    closure->uses.at,        closure->signatures.slots, closure->symbols.at,
                    closure->laws.at,        closure->constants.at,     closure->pending.at,
                    closure->stale.at,       closure->completions.at,   closure->trail.at,
                    closure->scopes.at,      closure->forest.at,        closure->edges.at,
                    closure->permutations.at};
  for (size_t i = 0; i < ARRAY_SIZE(arrays); i++)
    free(arrays[i]);
  free(closure);
}

void ccperm_reserve(ccperm_closure *closure, uint32_t terms, uint32_t arguments) {
  RESERVE(closure->roots, terms);
  RESERVE(closure->terms, terms);
  RESERVE(closure->arguments, arguments);
  RESERVE(closure->uses, arguments);
}

static ccperm_term add_term(ccperm_closure *closure, ccperm_symbol symbol) {
  ccperm_term term = closure->terms.count;
  APPEND(closure->roots, term);
  APPEND(closure->terms, (term_record){.symbol = symbol,
                                       .first_argument = closure->arguments.count,
                                       .state = TERM_REDUNDANT,
                                       .next_in_class = term,
                                       .first_use = NO_INDEX,
                                       .weight = 1});
  if (closure->proofs)
    APPEND(closure->forest, (proof_node){.parent = CCPERM_NO_TERM, .skip_to = term});
  return term;
}

ccperm_term ccperm_constant(ccperm_closure *closure) {
  return add_term(closure, CCPERM_NO_SYMBOL);
}

static void list(ccperm_closure *closure, ccperm_term term, uint32_t hash) {
  closure->terms.at[term].state = TERM_LISTED;
  closure->terms.at[term].hash = hash;
  table_insert(&closure->signatures, hash, term);
  remember(closure, UNDO_LISTING, term, 0);
  if (symbol_of(closure, term)->law_count)
    ccperm_match_laws(closure, term);
}

static void join_twin(ccperm_closure *closure, ccperm_term term, const lookup *found) {
  closure->terms.at[term].state = TERM_REDUNDANT;
  if (same_class(closure, term, found->twin))
    return;
  ccperm_step_kind kind = found->permuted ? CCPERM_STEP_PERMUTATION : CCPERM_STEP_CONGRUENCE;
  APPEND(closure->pending, (equation){term, found->twin, kind, closure->permutations.count});
  if (found->permuted && closure->proofs)
    for (uint32_t i = 0; i < symbol_of(closure, term)->degree; i++)
      APPEND(closure->permutations, found->permutation.image[i]);
}

static void add_uses(ccperm_closure *closure, ccperm_term term) {
  for (uint32_t i = closure->terms.at[term].first_argument; i < closure->arguments.count; i++) {
    term_record *used = &closure->terms.at[closure->roots.at[closure->arguments.at[i]]];
    closure->uses.at[i] = (use_record){term, used->first_use};
    used->first_use = i;
    used->weight++;
  }
  remember(closure, UNDO_USES, term, 0);
}

ccperm_term ccperm_add_application(ccperm_closure *closure, ccperm_symbol symbol,
                                   const ccperm_term *arguments, const lookup *found) {
  const symbol_record *record = &closure->symbols.at[symbol];
  ccperm_term term = add_term(closure, symbol);
  uint32_t width = record->arity + record->constant_count;
  RESERVE(closure->arguments, width);
  RESERVE(closure->uses, width);
  ccperm_term *stored = closure->arguments.at + closure->arguments.count;
  for (uint32_t i = 0; i < record->arity; i++)
    stored[i] = arguments[i];
  for (uint32_t i = 0; i < record->constant_count; i++)
    stored[record->arity + i] = closure->constants.at[record->first_constant + i];
  closure->uses.count = closure->arguments.count += width;

  /* A twin that is older stays a twin for as long as this term lives. */
  if (found->twin != CCPERM_NO_TERM) {
    join_twin(closure, term, found);
    return term;
  }
  add_uses(closure, term);
  list(closure, term, found->hash);
  if (record->nests)
    ccperm_nest_laws(closure, term);
  return term;
}

/* Stale terms are renewed oldest first. A term is younger than its arguments, so in a cascade it
   waits for all of them and gets one new signature, not one for each. */
static void queue_stale(ccperm_closure *closure, ccperm_term term) {
  RESERVE(closure->stale, 1);
  ccperm_term *heap = closure->stale.at;
  uint32_t hole = closure->stale.count++;
  for (; hole && heap[(hole - 1) / 2] > term; hole = (hole - 1) / 2)
    heap[hole] = heap[(hole - 1) / 2];
  heap[hole] = term;
}

static ccperm_term take_oldest_stale(ccperm_closure *closure) {
  ccperm_term *heap = closure->stale.at;
  ccperm_term oldest = heap[0];
  ccperm_term last = TAKE_LAST(closure->stale);
  size_t hole = 0;
  for (size_t child = 1; child < closure->stale.count; hole = child, child = 2 * child + 1) {
    child += heap[child + 1] < heap[child]; /* past the end lies LAST itself */
    if (last <= heap[child])
      break;
    heap[hole] = heap[child];
  }
  heap[hole] = last;
  return oldest;
}

/* The argument in slot USE has gone from one class to another. */
static void disturb(ccperm_closure *closure, uint32_t use, ccperm_term kept, ccperm_term gone) {
  ccperm_term user = closure->uses.at[use].user;
  term_record *record = &closure->terms.at[user];
  if (record->state == TERM_REDUNDANT)
    return;
  if (record->state == TERM_LISTED) {
    ccperm_table_remove(&closure->signatures, record->hash, user);
    remember(closure, UNDO_UNLISTING, user, record->hash);
    record->state = TERM_STALE;
    queue_stale(closure, user);
  }
  uint32_t position = use - record->first_argument;
  if (position < closure->symbols.at[record->symbol].arity)
    record->hash += hash_argument(position, kept) - hash_argument(position, gone);
}

static void absorb(ccperm_closure *closure, ccperm_term kept, ccperm_term gone) {
  term_record *terms = closure->terms.at;
  ccperm_term member = gone;
  do {
    closure->roots.at[member] = kept;
    member = terms[member].next_in_class;
  } while (member != gone);
  member = terms[gone].next_in_class;
  terms[gone].next_in_class = terms[kept].next_in_class;
  terms[kept].next_in_class = member;
  terms[kept].weight += terms[gone].weight;

  uint32_t last = NO_INDEX;
  for (uint32_t use = terms[gone].first_use; use != NO_INDEX; use = closure->uses.at[use].next) {
    disturb(closure, use, kept, gone);
    last = use;
  }
  if (last != NO_INDEX) {
    closure->uses.at[last].next = terms[kept].first_use;
    terms[kept].first_use = terms[gone].first_use;
  }
  remember(closure, UNDO_UNION, gone, last);
}

/* The lighter class goes; of two alike, the younger. */
static void unite(ccperm_closure *closure, equation reason) {
  ccperm_term left = closure->roots.at[reason.left];
  ccperm_term right = closure->roots.at[reason.right];
  if (left == right)
    return;
  uint32_t left_weight = closure->terms.at[left].weight;
  uint32_t right_weight = closure->terms.at[right].weight;
  bool left_goes = left_weight != right_weight ? left_weight < right_weight : left > right;
  ccperm_term kept = left_goes ? right : left;
  ccperm_term gone = left_goes ? left : right;
  if (closure->proofs)
    ccperm_link_proof(closure, reason, left_goes ? reason.left : reason.right);
  absorb(closure, kept, gone);
  if (closure->observer)
    closure->observer(closure->observer_context, kept, gone);
}

static void refresh(ccperm_closure *closure, ccperm_term term) {
  lookup found;
  ccperm_look_up_stale(closure, term, &found);
  if (found.twin == CCPERM_NO_TERM)
    list(closure, term, found.hash);
  else
    join_twin(closure, term, &found);
}

/* Terms are made last, when the classes have settled, so that they only fill in the finitely many
   signatures over the classes that exist. */
static void propagate(ccperm_closure *closure) {
  uint64_t most_terms = (uint64_t)closure->terms.count + SPARE_COMPLETIONS;
  ccperm_term first_made = closure->terms.count;
  for (;;) {
    if (closure->pending.count) {
      unite(closure, TAKE_LAST(closure->pending));
    } else if (closure->stale.count) {
      ccperm_term term = take_oldest_stale(closure);
      most_terms += term < first_made ? COMPLETIONS_PER_SIGNATURE : 0;
      refresh(closure, term);
    } else if (!closure->completions.count) {
      return;
    } else if (closure->terms.count < most_terms) {
      ccperm_run_completion(closure, TAKE_LAST(closure->completions));
    } else {
      closure->completions.count = 0;
      closure->incomplete = true;
    }
  }
}

static ccperm_term add_and_propagate(ccperm_closure *closure, ccperm_symbol symbol,
                                     const ccperm_term *arguments, const lookup *found) {
  ccperm_term term = ccperm_add_application(closure, symbol, arguments, found);
  if (closure->pending.count || closure->completions.count)
    propagate(closure);
  return term;
}

ccperm_term ccperm_apply(ccperm_closure *closure, ccperm_symbol symbol,
                         const ccperm_term *arguments) {
  lookup found;
  ccperm_look_up(closure, symbol, arguments, &found);
  size_t size = closure->symbols.at[symbol].arity * sizeof *arguments;
  if (found.twin != CCPERM_NO_TERM &&
      (size == 0 || memcmp(arguments, arguments_of(closure, found.twin), size) == 0))
    return found.twin;
  return add_and_propagate(closure, symbol, arguments, &found);
}

ccperm_term ccperm_apply_or_find(ccperm_closure *closure, ccperm_symbol symbol,
                                 const ccperm_term *arguments) {
  lookup found;
  ccperm_look_up(closure, symbol, arguments, &found);
  if (found.twin != CCPERM_NO_TERM)
    return found.twin;
  return add_and_propagate(closure, symbol, arguments, &found);
}

void ccperm_merge(ccperm_closure *closure, ccperm_term a, ccperm_term b, uint32_t label) {
  unite(closure, (equation){a, b, CCPERM_STEP_ASSUMPTION, label});
  propagate(closure);
}

ccperm_term ccperm_find(const ccperm_closure *closure, ccperm_term term) {
  return closure->roots.at[term];
}

bool ccperm_equal(const ccperm_closure *closure, ccperm_term a, ccperm_term b) {
  return same_class(closure, a, b);
}

uint32_t ccperm_term_count(const ccperm_closure *closure) {
  return closure->terms.count;
}

ccperm_symbol ccperm_term_symbol(const ccperm_closure *closure, ccperm_term term) {
  return closure->terms.at[term].symbol;
}

uint32_t ccperm_term_arity(const ccperm_closure *closure, ccperm_term term) {
  return closure->terms.at[term].symbol == CCPERM_NO_SYMBOL ? 0 : symbol_of(closure, term)->arity;
}

ccperm_term ccperm_term_argument(const ccperm_closure *closure, ccperm_term term, uint32_t index) {
  return arguments_of(closure, term)[index];
}

ccperm_term ccperm_next_in_class(const ccperm_closure *closure, ccperm_term term) {
  return closure->terms.at[term].next_in_class;
}

void ccperm_observe_unions(ccperm_closure *closure, ccperm_union_observer *observer,
                           void *context) {
  closure->observer = observer;
  closure->observer_context = context;
}

uint64_t ccperm_work(const ccperm_closure *closure) {
  return closure->work;
}

bool ccperm_complete(const ccperm_closure *closure) {
  return !closure->incomplete;
}
