/* The laws of comparators, and the choice of the counterexample to show. */
#include "search.h"

#include <stdlib.h>

static bool is_equality(ccperm_role role) {
  return role == CCPERM_EQUALITY || role == CCPERM_INEQUALITY;
}

static value element_address(uint16_t element, bool is_left) {
  value address = address_of(FIRST_INPUT + element);
  *(is_left ? &address.left : &address.right) = ARGUMENT_BIT;
  return address;
}

/* std::partial_ordering::unordered is the only result of operator<=> that is not -1, 0 or 1. */
static bool interpret_result(comparator_search *c, const value *result, int *order) {
  const ccperm_subject *subject = c->s.subject;
  bool is_signed =
      subject->program->accesses.at[subject->parts[0].access].type.kind == CCPERM_SCALAR_SIGNED;
  int64_t number = is_signed ? (int64_t)result->bits : (int32_t)result->bits;
  if (c->comparator.role != CCPERM_THREE_WAY) {
    *order = (result->bits != 0) != (c->comparator.role == CCPERM_INEQUALITY);
    return true;
  }
  *order = (number > 0) - (number < 0);
  return !subject->aggregate_size || number == *order;
}

bool ccperm_compare(comparator_search *c, uint16_t left, uint16_t right, demonstration *d) {
  search *s = &c->s;
  value addresses[CCPERM_MAX_ARGUMENTS], parts[CCPERM_MAX_RESULT_PARTS];
  for (unsigned i = 0; i < s->subject->parameter_count; i++)
    addresses[i] = address_of(FIRST_INPUT + s->verdict->arguments[i]);
  addresses[c->comparator.left] = element_address(left, true);
  addresses[c->comparator.right] = element_address(right, false);

  unsigned index = d->count++;
  d->sides[index][0] = left;
  d->sides[index][1] = right;
  d->order[index] = 0;
  ccperm_forget_locals(&s->m);
  if (!ccperm_call_subject(s, addresses, &d->runs[index], parts, NULL) ||
      !interpret_result(c, &parts[0], &d->order[index]))
    return false;
  d->runs[index].result = parts[0];
  c->was_negative |= d->order[index] < 0;
  c->was_positive |= d->order[index] > 0;
  return true;
}

static bool pair_is_lawful(ccperm_role role, int forward, int backward) {
  return role == CCPERM_THREE_WAY      ? forward == -backward
         : role == CCPERM_STRICT_ORDER ? !(forward && backward)
         : is_equality(role)           ? forward == backward
                                       : true;
}

bool ccperm_order_pair(comparator_search *c, uint16_t a, uint16_t b, demonstration *d, int *sign) {
  if (!ccperm_compare(c, a, b, d) || !ccperm_compare(c, b, a, d))
    return false;
  int forward = d->order[d->count - 2], backward = d->order[d->count - 1];
  *sign = c->comparator.role == CCPERM_THREE_WAY ? forward : backward - forward;
  return pair_is_lawful(c->comparator.role, forward, backward);
}

/* An element with the same contents at another address, which `this == &other` does not catch. */
static uint16_t copy_of(comparator_search *c, uint16_t element) {
  uint64_t shape = c->s.m.inputs.objects.at[element].shape;
  const ccperm_object copy = {.kind = CCPERM_OBJECT_COPY,
                              .index = element,
                              .shape = shape,
                              .key = mix(mix(0, CCPERM_OBJECT_COPY), element)};
  return ccperm_intern_object(&c->s.m, copy) - FIRST_INPUT;
}

bool ccperm_demonstrate(comparator_search *c, const witness *w, demonstration *d) {
  ccperm_role role = c->comparator.role;
  const uint16_t *e = w->elements;
  int ab = 0, bc = 0, ac = 0;
  d->count = 0;
  ccperm_begin_trial(&c->s.m);
  if (w->violation == CCPERM_SELF_RELATION)
    return ccperm_compare(c, e[0], e[1], d) && d->order[0] == (role == CCPERM_STRICT_ORDER);
  if (w->violation == CCPERM_PAIR_RELATION)
    return ccperm_compare(c, e[0], e[1], d) && ccperm_compare(c, e[1], e[0], d) &&
           !pair_is_lawful(role, d->order[0], d->order[1]);
  if (!ccperm_order_pair(c, e[0], e[1], d, &ab) || !ccperm_order_pair(c, e[1], e[2], d, &bc) ||
      !ccperm_order_pair(c, e[0], e[2], d, &ac))
    return false;
  return w->violation == CCPERM_INTRANSITIVE ? ab < 0 && bc < 0 && ac >= 0 : !ab && !bc && ac < 0;
}

void ccperm_consider(comparator_search *c, ccperm_violation violation, const uint16_t elements[3]) {
  if (c->witnesses.count >= CCPERM_MAX_WITNESSES)
    return;
  RESERVE(c->witnesses, 1);
  witness *w = &c->witnesses.at[c->witnesses.count];
  w->violation = violation;
  memcpy(w->elements, elements, sizeof w->elements);
  demonstration d;
  if (!ccperm_demonstrate(c, w, &d) || !ccperm_capture(&c->s, w))
    return;
  uint64_t kind = mix(violation, (uintptr_t)ccperm_excuse_for(c, violation, &d));
  for (unsigned i = 0; i < d.count; i++)
    kind = mix(mix(kind, d.runs[i].path), d.runs[i].decider.flags);
  for (unsigned i = 0; i < c->kinds.count; i++)
    if (c->kinds.at[i] == kind) {
      if (w->size < c->witnesses.at[i].size)
        c->witnesses.at[i] = *w;
      return;
    }
  APPEND(c->kinds, kind);
  c->witnesses.count++;
}

/* Whether the arguments were told apart by one and the same field. Another input then has the two
   equal there, and shows what a copy would. */
static bool is_plainly_unequal(const evidence *run) {
  const unsigned flags = run->decider.flags & (VALUE_COMPARED | VALUE_TIED | VALUE_IDENTITY);
  return !run->stopped && !run->crosswise && flags == VALUE_COMPARED;
}

/* Runs the calls of a trial, and returns a hash of their paths. */
static uint64_t run_pair(comparator_search *c, demonstration *d, bool *breaks_pair,
                         bool *breaks_self) {
  ccperm_role role = c->comparator.role;
  const uint16_t *e = c->s.verdict->elements;
  d->count = 0;
  ccperm_begin_trial(&c->s.m);
  bool has_forward = ccperm_compare(c, e[0], e[1], d);
  bool has_backward = ccperm_compare(c, e[1], e[0], d);
  *breaks_pair = has_forward && has_backward && !pair_is_lawful(role, d->order[0], d->order[1]);
  if (role == CCPERM_STRICT_ORDER)
    *breaks_self = *breaks_pair;
  else if (role != CCPERM_THREE_WAY && !d->order[0] && !is_plainly_unequal(&d->runs[0]))
    *breaks_self = ccperm_compare(c, e[1], c->copy, d) && !d->order[2];
  uint64_t hash = 0;
  for (unsigned i = 0; i < d->count; i++)
    hash = mix(mix(mix(hash, d->runs[i].path), d->order[i]), (uintptr_t)d->runs[i].stopped);
  return hash;
}

static uint64_t try_pair(search *s) {
  comparator_search *c = (comparator_search *)s;
  const uint16_t *e = s->verdict->elements;
  demonstration d;
  bool breaks_pair = false, breaks_self = false;
  uint64_t hash = run_pair(c, &d, &breaks_pair, &breaks_self);
  if (!breaks_pair && !breaks_self)
    return hash;
  if (breaks_self)
    ccperm_consider(
        c, CCPERM_SELF_RELATION,
        (uint16_t[3]){e[1], c->comparator.role == CCPERM_STRICT_ORDER ? e[1] : c->copy});
  if (breaks_pair)
    ccperm_consider(c, CCPERM_PAIR_RELATION, (uint16_t[3]){e[0], e[1]});
  /* The exploration goes on from the cells that the whole trial reads. */
  return run_pair(c, &d, &breaks_pair, &breaks_self);
}

static const char *judge(comparator_search *c, const witness *w) {
  demonstration d;
  return ccperm_demonstrate(c, w, &d) ? ccperm_excuse_for(c, w->violation, &d) : ccperm_no_verdict;
}

static bool is_simpler(const witness *a, const witness *b) {
  return a->violation != b->violation ? a->violation < b->violation : a->size < b->size;
}

/* The simplest witness, of those with no excuse if there are any. Null if there is none. */
static witness *best_witness(comparator_search *c, const char **excuse) {
  witness *best = NULL;
  for (unsigned i = 0; i < c->witnesses.count; i++) {
    witness *w = &c->witnesses.at[i];
    ccperm_restore(&c->s, w);
    const char *own = judge(c, w);
    if (own != ccperm_no_verdict && (!best || (!own == !*excuse ? is_simpler(w, best) : !own))) {
      best = w;
      *excuse = own;
    }
  }
  ccperm_reset_cells(&c->s);
  return best;
}

static bool still_fails(search *s, const witness *w) {
  return judge((comparator_search *)s, w) == s->verdict->excuse;
}

/* Of a triple's six calls, those that state its three relations. */
static void show(comparator_search *c, const witness *w) {
  ccperm_verdict *verdict = c->s.verdict;
  demonstration d;
  c->s.m.is_replay = true;
  ccperm_demonstrate(c, w, &d);
  verdict->violation = w->violation;
  memcpy(verdict->elements, w->elements, sizeof w->elements);
  for (unsigned i = 0; i<d.count; i += d.count> 2 ? 2 : 1) {
    ccperm_shown_call *call = &verdict->calls[verdict->call_count++];
    call->arguments[0] = d.sides[i][0];
    call->arguments[1] = d.sides[i][1];
    call->result.bits[0] = d.runs[i].result.bits;
    call->return_site = d.runs[i].return_site;
    verdict->cuts_difference |= (d.runs[i].seen & SAW_TRUNCATION) && !d.order[i];
  }
}

void ccperm_refute_comparator(const ccperm_subject *subject, const ccperm_comparator *comparator,
                              ccperm_verdict *verdict) {
  comparator_search c = {.comparator = *comparator};
  ccperm_start_search(&c.s, subject, verdict);
  c.s.trial = try_pair;
  c.s.skips_mirrors = true;
  c.s.tries_extremes = comparator->tries_extremes;
  c.s.extra_steps = comparator->is_sorted_by ? CCPERM_SORTED_EXTRA_STEPS : 0;
  for (unsigned i = 0; i < 2; i++)
    verdict->elements[i] = ccperm_argument(&c.s, 0, i).object - FIRST_INPUT;
  c.copy = copy_of(&c, verdict->elements[1]);
  for (unsigned i = 0; i < subject->parameter_count; i++)
    if (i != comparator->left && i != comparator->right)
      verdict->arguments[i] = ccperm_argument(&c.s, 1 + i, 0).object - FIRST_INPUT;

  ccperm_explore(&c.s);
  witness *best = best_witness(&c, &verdict->excuse);
  if ((!best || verdict->excuse) && comparator->is_sorted_by &&
      comparator->role <= CCPERM_STRICT_ORDER && verdict->stopped_runs < verdict->runs) {
    ccperm_search_triples(&c);
    best = best_witness(&c, &verdict->excuse);
  }
  if (best) {
    if (!verdict->excuse || comparator->tries_extremes)
      ccperm_shrink(&c.s, best, still_fails);
    ccperm_restore(&c.s, best);
    show(&c, best);
  }
  free(c.witnesses.at);
  free(c.kinds.at);
  ccperm_finish_search(&c.s);
}
