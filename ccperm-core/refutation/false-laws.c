/* Declared laws. Each is an equation between at most two calls and one expected value, which is
   read from the table of the kinds of law. */
#include "laws/kinds.h"
#include "search.h"

#include <math.h>

typedef struct {
  search s;
  bool is_approximate;
  /* The law swaps two arguments and no others, so a key of each may be made up. */
  bool allows_keys;
  value arguments[CCPERM_MAX_ARGUMENTS];
  uint32_t constant; /* the symbol that CCPERM_LAW_CONSTANT stands for */
  /* The object that holds what the last call must give. If there is none, the calls must agree. */
  value expected;
  witness found;
} law_search;

static value argument_of(const law_search *l, int source, const value *earlier) {
  if (source == CCPERM_EARLIER_RESULT)
    return *earlier;
  return source == CCPERM_LAW_CONSTANT ? address_of(l->constant) : l->arguments[source];
}

static bool is_shown(const value *pointer) {
  return pointer->object ? is_input(pointer->object) : !pointer->bits;
}

/* Zeros of different signs count as equal, and a NaN as equal to anything. */
static bool differ(const law_search *l, ccperm_scalar type, const value *a, const value *b,
                   unsigned seen) {
  if (type.kind == CCPERM_SCALAR_POINTER)
    return is_shown(a) && is_shown(b) && a->bits != b->bits;
  if (type.kind != CCPERM_SCALAR_REAL)
    return a->bits != b->bits;
  double x = real_of(a->bits), y = real_of(b->bits);
  bool allows_rounding = l->is_approximate || (seen & SAW_INEXACT);
  return fabs(x - y) > (allows_rounding ? 1e-3 * (1 + fabs(x) + fabs(y)) : 0);
}

/* The law may rest on what a variable holds or on what an unknown function does. So these can be
   made up only where each call takes the same key of both arguments, as in `key(a) - key(b)`. */
static bool is_justified(const law_search *l, const evidence *runs) {
  const ccperm_inputs *in = &l->s.m.inputs;
  uint64_t keys = l->allows_keys ? runs[0].read_left & runs[0].read_right & runs[1].read_left &
                                       runs[1].read_right
                                 : 0;
  for (unsigned i = 0; i < in->reads.count; i++) {
    const ccperm_cell *cell = &in->cells.at[in->reads.at[i]];
    const ccperm_object *object = &in->objects.at[cell->object];
    const ccperm_field *field = &in->fields.at[cell->field];
    bool leads_to_table =
        field->is_shared && field->access.type.kind == CCPERM_SCALAR_POINTER && keys;
    if ((object->is_global || object->is_invented) && !(field->bit & keys) && !leads_to_table)
      return false;
  }
  return true;
}

static ccperm_shown_value shown(const value *parts, unsigned count) {
  ccperm_shown_value result = {{0}, {0}};
  for (unsigned i = 0; i < count; i++) {
    bool is_pointer = is_input(parts[i].object);
    result.bits[i] = is_pointer ? (uint64_t)offset_of(&parts[i]) : parts[i].bits;
    result.objects[i] = is_pointer ? parts[i].object - FIRST_INPUT : 0;
  }
  return result;
}

/* Makes the calls on the cells as they stand, and puts their results in the verdict. */
static bool breaks_law(law_search *l, uint64_t *path) {
  const ccperm_subject *subject = l->s.subject;
  const ccperm_program *program = subject->program;
  ccperm_verdict *verdict = l->s.verdict;
  evidence runs[2] = {{0}};
  value parts[2][CCPERM_MAX_RESULT_PARTS] = {{{0}}}, addresses[CCPERM_MAX_ARGUMENTS], earlier = {0};
  ccperm_begin_trial(&l->s.m);
  for (unsigned i = 0; i < verdict->call_count; i++) {
    for (unsigned j = 0; j < subject->parameter_count; j++)
      addresses[j] = argument_of(l, verdict->calls[i].arguments[j], &earlier);
    bool has_result = ccperm_call_subject(&l->s, addresses, &runs[i], parts[i], &earlier);
    *path = mix(mix(*path, runs[i].path), (uintptr_t)runs[i].stopped);
    if (!has_result)
      return false;
    verdict->calls[i].result = shown(parts[i], subject->part_count);
    verdict->calls[i].return_site = runs[i].return_site;
  }

  /* The expected value takes the place that the last call does not have. */
  value *last = parts[verdict->call_count - 1], *other = parts[verdict->call_count == 1];
  unsigned seen = runs[0].seen | runs[1].seen;
  bool differs = false;
  for (unsigned i = 0; i < subject->part_count; i++) {
    const ccperm_access *access = &program->accesses.at[subject->parts[i].access];
    if (l->expected.object &&
        !ccperm_load(&l->s.m, &l->expected, subject->parts[i].position, access, &other[i]))
      return false;
    differs |= differ(l, access->type, &last[i], &other[i], seen);
  }
  verdict->expected = shown(other, subject->part_count);
  return differs && !(seen & SAW_OVERFLOW) && is_justified(l, runs);
}

static bool still_breaks_law(search *s, const witness *w) {
  (void)w;
  uint64_t path = 0;
  return breaks_law((law_search *)s, &path);
}

static uint64_t try_law(search *s) {
  uint64_t path = 0;
  if (breaks_law((law_search *)s, &path))
    s->is_done = ccperm_capture(s, &((law_search *)s)->found);
  return path;
}

static void start(law_search *l, const ccperm_subject *subject, bool approximate,
                  ccperm_verdict *verdict) {
  ccperm_start_search(&l->s, subject, verdict);
  l->is_approximate = approximate;
  l->s.trial = try_law;
  l->s.tries_rounding = !approximate;
  l->s.extra_steps = CCPERM_LAW_EXTRA_STEPS;
  for (unsigned i = 0; i < subject->parameter_count; i++) {
    l->arguments[i] = ccperm_argument(&l->s, i, i);
    verdict->calls[0].arguments[i] = verdict->calls[1].arguments[i] = (int)i;
  }
}

static void finish(law_search *l) {
  ccperm_verdict *verdict = l->s.verdict;
  for (unsigned i = 0; i < l->s.subject->parameter_count; i++)
    verdict->arguments[i] = l->arguments[i].object - FIRST_INPUT;
  verdict->has_expected = l->expected.object;
  ccperm_explore(&l->s);
  if (l->s.is_done) {
    ccperm_shrink(&l->s, &l->found, still_breaks_law);
    l->s.m.is_replay = true;
    still_breaks_law(&l->s, &l->found);
    verdict->violation = CCPERM_FALSE_LAW;
  }
  ccperm_finish_search(&l->s);
}

void ccperm_refute_permutation(const ccperm_subject *subject, const ccperm_permutation *permutation,
                               bool approximate, ccperm_verdict *verdict) {
  law_search l = {0};
  start(&l, subject, approximate, verdict);
  verdict->call_count = 2;
  unsigned moved = 0;
  for (unsigned i = 0; i < subject->parameter_count; i++) {
    verdict->calls[1].arguments[i] = permutation->image[i];
    if (permutation->image[i] == i)
      continue;
    /* The arguments in one cycle have one shape, and its first is the left one. */
    unsigned first = i;
    for (unsigned j = permutation->image[i]; j != i; j = permutation->image[j])
      first = j < first ? j : first;
    l.arguments[i] = ccperm_argument(&l.s, first, i);
    *(i == first ? &l.arguments[i].left : &l.arguments[i].right) = ARGUMENT_BIT;
    moved++;
  }
  l.allows_keys = l.s.skips_mirrors = moved == 2;
  finish(&l);
}

void ccperm_refute_law(const ccperm_subject *subject, const ccperm_law *law,
                       const uint32_t *constants, bool approximate, ccperm_verdict *verdict) {
  const ccperm_law_kind_info *info = ccperm_law_info(law->kind);
  law_search l = {.constant = constants[0]};
  start(&l, subject, approximate, verdict);
  int x = info->left == CCPERM_C ? law->right : law->left;
  l.arguments[x].left = ARGUMENT_BIT;
  const int sources[] = {
      [CCPERM_X] = x, [CCPERM_F_OF_X] = CCPERM_EARLIER_RESULT, [CCPERM_C] = CCPERM_LAW_CONSTANT};
  verdict->call_count = 1 + ccperm_law_is_self_composition(law->kind);
  int *last = verdict->calls[verdict->call_count - 1].arguments;
  last[law->left] = sources[info->left];
  if (!ccperm_law_is_unary(law->kind))
    last[law->right] = sources[info->right];
  if (info->result != CCPERM_F_OF_X)
    l.expected = info->result == CCPERM_X ? l.arguments[x]
                                          : address_of(constants[info->result == CCPERM_C2]);
  finish(&l);
}
