/* The policy: which counterexamples are plain bugs, and which have an excuse.

   The search knows nothing of a program's invariants, such as that two serial numbers are never
   equal or that a range never ends before it starts. Comparators rely on a few kinds of invariant
   again and again, and each rule here recognises a counterexample that one of them would rule out.
   Those are reported only as comparator-strict. An excuse is worded to follow "this needs". */
#include "search.h"

#include <math.h>

const char ccperm_no_verdict[] = "";
static const char at_tolerance[] = "values at the edge of a tolerance";

/* The calls of a demonstration, taken together. */
static evidence summarize(const demonstration *d) {
  evidence all = {0};
  for (unsigned i = 0; i < d->count; i++) {
    all.seen |= d->runs[i].seen;
    all.read_left |= d->runs[i].read_left;
    all.read_right |= d->runs[i].read_right;
    all.crosswise |= d->runs[i].crosswise;
    all.equal |= d->runs[i].equal;
  }
  return all;
}

/* Whether the last thing that RUN decided on was a test of one argument by itself. */
static bool ends_in_test(const evidence *run) {
  return has_side(&run->decider) && !(run->decider.flags & VALUE_COMPARED);
}

/* Whether that was a comparison which found the same field equal in both arguments. */
static bool ends_in_tie(const evidence *run) {
  return (run->decider.flags & VALUE_TIED) && run->decider.left == run->decider.right;
}

static uint64_t deciding_fields(const evidence *run) {
  return run->decider.left | run->decider.right;
}

/* An integer that is never used as a quantity may be a flag, as in `a.f != b.f ? a.f : ...`. */
static bool is_unlikely_flag(const usage *u, const ccperm_field *field, uint64_t number) {
  for (unsigned i = 0; i < field->hint_count; i++)
    if (field->hints[i] == number)
      return false;
  return number == 2 && field->access.domain == CCPERM_DOMAIN_NUMBER && !(u->ordered & field->bit);
}

/* The largest or the smallest integer of a wide type. The code may test for one. */
static bool is_extreme(const ccperm_access *access, uint64_t number) {
  uint64_t largest =
      UINT64_MAX >> (64 - access->type.bits + (access->type.kind == CCPERM_SCALAR_SIGNED));
  return access->domain == CCPERM_DOMAIN_NUMBER && access->type.bits >= 32 &&
         (number == largest || (access->type.kind == CCPERM_SCALAR_SIGNED && number == ~largest));
}

static const char *excuse_in_values(const comparator_search *c, const evidence *all) {
  const ccperm_inputs *in = &c->s.m.inputs;
  bool has_large = false, has_extreme = false;
  unsigned modes = 0;
  for (unsigned i = 0; i < in->reads.count; i++) {
    const ccperm_cell *cell = &in->cells.at[in->reads.at[i]];
    const ccperm_field *field = &in->fields.at[cell->field];
    if (field->access.type.kind == CCPERM_SCALAR_REAL && isnan(real_of(cell->value)))
      return "a NaN";
    if (is_unlikely_flag(&c->s.m.usage, field, cell->value))
      return "a value other than 0 and 1 in what may be a flag";
    if (field->access.type.kind <= CCPERM_SCALAR_SIGNED &&
        field->access.domain != CCPERM_DOMAIN_CHARACTER)
      has_large |= cell->value + CCPERM_MAX_SMALL_INTEGER > 2 * CCPERM_MAX_SMALL_INTEGER ||
                   (field->access.type.kind == CCPERM_SCALAR_UNSIGNED && (int64_t)cell->value < 0);
    has_extreme |=
        field->access.type.kind <= CCPERM_SCALAR_SIGNED && is_extreme(&field->access, cell->value);
    modes +=
        field->is_shared && cell->value != field->initial && !(c->s.m.usage.ordered & field->bit);
  }
  if (all->seen & SAW_OVERFLOW)
    return "an overflow, and assumes that it wraps";
  if (has_large && (all->seen & SAW_LOST_BITS))
    return "a value that wraps or is narrowed";
  if (has_extreme)
    return "the largest or the smallest integer";
  return modes > 1 ? "two settings of the comparator at once" : NULL;
}

/* A field that is only ever read from one side, and not compared, is likely to be the same in all
   elements: a common length, or a pointer to the context of the sort. */
static bool needs_uncommon_field(const comparator_search *c, const demonstration *d) {
  const ccperm_inputs *in = &c->s.m.inputs;
  const usage *u = &c->s.m.usage;
  uint64_t one_sided = (u->read_left ^ u->read_right) & ~u->compared;
  /* But `if (a->pinned) return -1;` has plainly forgotten b. */
  for (unsigned i = 0; i < d->count && c->comparator.role == CCPERM_THREE_WAY; i++)
    if (d->order[i] && ends_in_test(&d->runs[i]) &&
        !(d->runs[i].decider.flags & (VALUE_POINTER_TEST | VALUE_MISSED_CASE)))
      one_sided &= ~deciding_fields(&d->runs[i]);
  for (unsigned i = 0; i < in->reads.count; i++) {
    const ccperm_cell *cell = &in->cells.at[in->reads.at[i]];
    for (unsigned j = 0; j < i && (in->fields.at[cell->field].bit & one_sided); j++) {
      const ccperm_cell *other = &in->cells.at[in->reads.at[j]];
      if (other->field == cell->field && other->value != cell->value)
        return true;
    }
  }
  return false;
}

/* As in `a.last < b.first`, where neither field is ever compared with itself, or where an
   ordering's fields are named like that. */
static bool compares_ranges(const comparator_search *c, const evidence *all) {
  const usage *u = &c->s.m.usage;
  return (all->seen & SAW_RANGE) || (all->crosswise && !(all->crosswise & u->straight)) ||
         (c->comparator.role <= CCPERM_OR_EQUAL && (all->crosswise & u->starts) &&
          (all->crosswise & u->ends));
}

/* As in `a < b ? order->less : order->greater`. */
static bool needs_unrelated_settings(const demonstration *d) {
  return d->count == 2 && (d->runs[0].read_shared & ~d->runs[1].read_shared) &&
         (d->runs[1].read_shared & ~d->runs[0].read_shared);
}

static const char *excuse_for_three_way_pair(const comparator_search *c, const demonstration *d) {
  const char *const no_zero = "two elements that tie, for which it has no result of 0";
  const evidence *forward = &d->runs[0], *backward = &d->runs[1];
  if (d->order[0] == d->order[1] && ends_in_test(forward) && ends_in_test(backward) &&
      forward->return_site == backward->return_site)
    return no_zero;
  for (unsigned i = 0; i < 2; i++)
    if (d->order[i] && ends_in_tie(&d->runs[i]))
      return no_zero;
  bool has_both_signs = c->was_negative && c->was_positive;
  for (unsigned i = 0; i < 2; i++)
    if (!d->order[i] && (d->runs[i].decider.flags & VALUE_MARGIN) && has_both_signs &&
        !d->runs[i].crosswise)
      return at_tolerance;
  /* `a != b` takes one path too, but it cannot put anything in order. */
  return forward->result.bits == backward->result.bits && forward->path == backward->path &&
                 (has_both_signs || !c->s.m.usage.compared)
             ? no_zero
             : NULL;
}

/* These never excuse `a < a`, which is a violation of its own. */
static const char *excuse_for_ordered_pair(const demonstration *d, const evidence *all) {
  if (ends_in_test(&d->runs[0]) && ends_in_test(&d->runs[1]) &&
      deciding_fields(&d->runs[0]) == deciding_fields(&d->runs[1]) &&
      d->runs[0].return_site == d->runs[1].return_site)
    return "two elements that both claim the first place";
  /* As in `!(a < b) && a != b`, where != looks at more than < does. */
  const unsigned both = SAW_UNEQUAL | SAW_ORDERED_TIE;
  return d->runs[0].path == d->runs[1].path && (all->seen & both) == both &&
                 ends_in_tie(&d->runs[0])
             ? "elements that differ in one key and not in another"
             : NULL;
}

static const char *excuse_for_equality(const comparator_search *c, ccperm_violation violation,
                                       const demonstration *d, const evidence *all) {
  const char *const flag = "a value that may be marked as not valid";
  if (violation == CCPERM_SELF_RELATION && (d->runs[0].decider.flags & VALUE_IDENTITY))
    return ccperm_no_verdict;
  if (c->comparator.compares_iterators || !c->s.m.usage.read_right)
    return "values other than an iterator and the end of its range";
  for (unsigned i = 0; i < d->count; i++) {
    const evidence *run = &d->runs[i];
    if ((run->decider.flags & VALUE_MARGIN) && !all->crosswise)
      return at_tolerance;
    if (!ends_in_test(run))
      continue;
    if (violation == CCPERM_SELF_RELATION ? !(run->decider.flags & VALUE_MISMATCHED)
                                          : !(deciding_fields(run) & c->s.m.usage.ordered))
      return flag;
  }
  return NULL;
}

/* Calls 2 * PAIR and the next compare two elements both ways. */
static const char *excuse_for_tie(const usage *u, const demonstration *d, unsigned pair) {
  const evidence *forward = &d->runs[2 * pair], *backward = forward + 1;
  bool has_sentinel = forward->matched & backward->matched & u->ordered & u->compared;
  if (has_sentinel || (ends_in_test(forward) && ends_in_test(backward)))
    return "an element that ties with others whatever they are";
  /* As in `a.file != b.file ? a.file->name < b.file->name : a.line < b.line`. */
  return ends_in_tie(forward) || ends_in_tie(backward)
             ? "different elements with the same key, which may be unique"
             : NULL;
}

static const char *excuse_for_triple(const comparator_search *c, ccperm_violation violation,
                                     const demonstration *d, const evidence *all) {
  if (all->seen & SAW_TOLERANCE)
    return "values within a tolerance, or a degenerate product";
  if (all->seen & SAW_TRUNCATION)
    return NULL;
  if (c->comparator.role == CCPERM_THREE_WAY && c->has_cycle)
    return "three elements that may never meet";
  for (unsigned pair = 0; pair < 3; pair++) {
    const char *excuse = excuse_for_tie(&c->s.m.usage, d, pair);
    if (excuse && !d->order[2 * pair] && !d->order[2 * pair + 1])
      return excuse;
  }
  /* As in `a.file == b.file ? a.line < b.line : a.file_number < b.file_number`. */
  return violation == CCPERM_INTRANSITIVE &&
                 (all->equal & ~c->s.m.usage.ordered & ~c->s.m.usage.flags)
             ? "fields that may depend on each other"
             : NULL;
}

const char *ccperm_excuse_for(const comparator_search *c, ccperm_violation violation,
                              const demonstration *d) {
  const evidence all = summarize(d);
  /* An unknown getter may return the very field that it is compared with. */
  if (!(all.read_left | all.read_right) || (all.crosswise & c->s.m.usage.invented))
    return ccperm_no_verdict;
  const char *excuse = NULL;
  if (violation >= CCPERM_INTRANSITIVE)
    excuse = excuse_for_triple(c, violation, d, &all);
  else if (c->comparator.role > CCPERM_STRICT_ORDER)
    excuse = excuse_for_equality(c, violation, d, &all);
  else if (c->comparator.role == CCPERM_THREE_WAY)
    excuse = excuse_for_three_way_pair(c, d);
  else if (violation == CCPERM_PAIR_RELATION)
    excuse = excuse_for_ordered_pair(d, &all);
  if (excuse == ccperm_no_verdict)
    return excuse;

  const char *in_values = excuse_in_values(c, &all);
  if (in_values)
    return in_values;
  if (d->runs[0].ends_in_default && d->runs[d->count - 1].ends_in_default)
    return "a kind or a mode that it has no case for";
  if ((all.seen & SAW_GEOMETRY) && d->count == 2 && d->order[0] == d->order[1])
    return "shapes that cross, or are degenerate";
  if (compares_ranges(c, &all))
    return "ranges that are reversed, empty or overlapping";
  if (needs_uncommon_field(c, d))
    return "elements that differ in a field which it reads from only one of them";
  return needs_unrelated_settings(d) ? "two settings of the comparator at once" : excuse;
}
