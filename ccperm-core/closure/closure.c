/* Terms, unions, and the propagation of congruence. */
#include "budgets.h"
#include "state.h"

#include <assert.h>
#include <libiberty.h>
#include <stdlib.h>
#include <string.h>

ccperm_closure *ccperm_closure_new(bool proofs) {
  ccperm_closure *closure = XCNEW(ccperm_closure);
  closure->proofs = proofs;
  RESERVE(closure->arguments, 1); /* so that arguments_of never offsets a null pointer */
  return closure;
}

void ccperm_closure_free(ccperm_closure *closure) {
  if (!closure)
    return;
  void *arrays[] = {closure->roots.at,       closure->terms.at,         closure->arguments.at,
                    closure->uses.at,        closure->signatures.slots, closure->symbols.at,
                    closure->laws.at,        closure->constants.at,     closure->pending.at,
                    closure->stale.at,       closure->instances.at,     closure->trail.at,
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

static void insert_signature(ccperm_closure *closure, ccperm_term term, uint32_t hash) {
  closure->terms.at[term].state = TERM_IN_TABLE;
  closure->terms.at[term].hash = hash;
  table_insert(&closure->signatures, hash, term);
  log_undo(closure, UNDO_INSERTION, term, 0);
  if (symbol_of(closure, term)->law_count)
    ccperm_match_laws(closure, term);
}

static void merge_with_congruent(ccperm_closure *closure, ccperm_term term, const lookup *found) {
  closure->terms.at[term].state = TERM_REDUNDANT;
  if (same_class(closure, term, found->congruent))
    return;
  ccperm_step_kind kind = found->permuted ? CCPERM_STEP_PERMUTATION : CCPERM_STEP_CONGRUENCE;
  APPEND(closure->pending, (equation){term, found->congruent, kind, closure->permutations.count});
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
  log_undo(closure, UNDO_USES, term, 0);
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

  /* The congruent term is older, so no pop can remove it and leave this one. This term therefore
     needs no place on any use list. */
  if (found->congruent != CCPERM_NO_TERM) {
    merge_with_congruent(closure, term, found);
    return term;
  }
  add_uses(closure, term);
  insert_signature(closure, term, found->hash);
  if (record->has_self_composition)
    ccperm_queue_self_compositions(closure, term);
  return term;
}

/* Stale terms are rehashed oldest first. A term is younger than its arguments, so in a cascade of
   merges it is rehashed once, after all of them. */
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
    child += heap[child + 1] < heap[child]; /* the slot past the end still holds LAST */
    if (last <= heap[child])
      break;
    heap[hole] = heap[child];
  }
  heap[hole] = last;
  return oldest;
}

/* Marks the user of slot USE as stale, because that argument has moved to the class KEPT. */
static void invalidate_use(ccperm_closure *closure, uint32_t use, ccperm_term kept,
                           ccperm_term absorbed) {
  ccperm_term user = closure->uses.at[use].user;
  term_record *record = &closure->terms.at[user];
  if (record->state == TERM_REDUNDANT)
    return;
  if (record->state == TERM_IN_TABLE) {
    ccperm_table_remove(&closure->signatures, record->hash, user);
    log_undo(closure, UNDO_REMOVAL, user, record->hash);
    record->state = TERM_STALE;
    queue_stale(closure, user);
  }
  uint32_t position = use - record->first_argument;
  if (position < closure->symbols.at[record->symbol].arity)
    record->hash += hash_argument(position, kept) - hash_argument(position, absorbed);
}

static void move_class(ccperm_closure *closure, ccperm_term kept, ccperm_term absorbed) {
  term_record *terms = closure->terms.at;
  ccperm_term member = absorbed;
  do {
    closure->roots.at[member] = kept;
    member = terms[member].next_in_class;
  } while (member != absorbed);
  member = terms[absorbed].next_in_class;
  terms[absorbed].next_in_class = terms[kept].next_in_class;
  terms[kept].next_in_class = member;
  terms[kept].weight += terms[absorbed].weight;

  uint32_t last = NO_INDEX;
  for (uint32_t use = terms[absorbed].first_use; use != NO_INDEX;
       use = closure->uses.at[use].next) {
    invalidate_use(closure, use, kept, absorbed);
    last = use;
  }
  if (last != NO_INDEX) {
    closure->uses.at[last].next = terms[kept].first_use;
    terms[kept].first_use = terms[absorbed].first_use;
  }
  log_undo(closure, UNDO_UNION, absorbed, last);
}

/* Union by weight. On a tie, the younger class is absorbed. */
static void unite(ccperm_closure *closure, equation reason) {
  ccperm_term left = closure->roots.at[reason.left];
  ccperm_term right = closure->roots.at[reason.right];
  if (left == right)
    return;
  uint32_t left_weight = closure->terms.at[left].weight;
  uint32_t right_weight = closure->terms.at[right].weight;
  bool absorbs_left = left_weight != right_weight ? left_weight < right_weight : left > right;
  ccperm_term kept = absorbs_left ? right : left;
  ccperm_term absorbed = absorbs_left ? left : right;
  if (closure->proofs)
    ccperm_link_proof(closure, reason, absorbs_left ? reason.left : reason.right);
  move_class(closure, kept, absorbed);
  if (closure->observer)
    closure->observer(closure->observer_context, kept, absorbed);
}

static void rehash(ccperm_closure *closure, ccperm_term term) {
  lookup found;
  ccperm_look_up_stale(closure, term, &found);
  if (found.congruent == CCPERM_NO_TERM)
    insert_signature(closure, term, found.hash);
  else
    merge_with_congruent(closure, term, &found);
}

/* Runs the three queues to a fixed point. Instances of laws come last, when the classes are stable.
   They can then only add signatures over existing classes, of which there are finitely many. */
static void propagate(ccperm_closure *closure) {
  uint64_t term_limit = (uint64_t)closure->terms.count + CCPERM_SPARE_LAW_INSTANCES;
  ccperm_term first_made = closure->terms.count;
  for (;;) {
    if (closure->pending.count) {
      unite(closure, TAKE_LAST(closure->pending));
    } else if (closure->stale.count) {
      ccperm_term term = take_oldest_stale(closure);
      term_limit += term < first_made ? CCPERM_LAW_INSTANCES_PER_SIGNATURE : 0;
      rehash(closure, term);
    } else if (!closure->instances.count) {
      return;
    } else if (closure->terms.count < term_limit) {
      ccperm_add_law_instance(closure, TAKE_LAST(closure->instances));
    } else {
      closure->instances.count = 0;
      closure->incomplete = true;
    }
  }
}

static ccperm_term add_and_propagate(ccperm_closure *closure, ccperm_symbol symbol,
                                     const ccperm_term *arguments, const lookup *found) {
  ccperm_term term = ccperm_add_application(closure, symbol, arguments, found);
  if (closure->pending.count || closure->instances.count)
    propagate(closure);
  return term;
}

ccperm_term ccperm_apply(ccperm_closure *closure, ccperm_symbol symbol,
                         const ccperm_term *arguments) {
  lookup found;
  ccperm_look_up(closure, symbol, arguments, &found);
  size_t size = closure->symbols.at[symbol].arity * sizeof *arguments;
  if (found.congruent != CCPERM_NO_TERM &&
      (size == 0 || memcmp(arguments, arguments_of(closure, found.congruent), size) == 0))
    return found.congruent;
  return add_and_propagate(closure, symbol, arguments, &found);
}

ccperm_term ccperm_apply_or_find(ccperm_closure *closure, ccperm_symbol symbol,
                                 const ccperm_term *arguments) {
  lookup found;
  ccperm_look_up(closure, symbol, arguments, &found);
  if (found.congruent != CCPERM_NO_TERM)
    return found.congruent;
  return add_and_propagate(closure, symbol, arguments, &found);
}

void ccperm_merge(ccperm_closure *closure, ccperm_term a, ccperm_term b, uint32_t label) {
  assert(a < closure->terms.count && b < closure->terms.count);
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
