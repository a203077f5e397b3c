/* Calling the function under test, the values to try, and making a counterexample small. */
#include "search.h"

#include <math.h>
#include <stdlib.h>

void ccperm_start_search(search *s, const ccperm_subject *subject, ccperm_verdict *verdict) {
  *verdict = (ccperm_verdict){0};
  *s = (search){.subject = subject, .verdict = verdict};
  ccperm_start_machine(&s->m, subject->program);
}

void ccperm_finish_search(search *s) {
  ccperm_verdict *verdict = s->verdict;
  verdict->inputs = s->m.inputs;
  verdict->steps = s->m.steps;
  if (s->obstructed_runs < verdict->runs / CCPERM_OBSTRUCTED_RUNS_DIVISOR)
    verdict->obstacle = 0;
  for (unsigned i = 0; i < s->m.callees.count; i++)
    APPEND(verdict->callees, s->m.callees.at[i]);
  ccperm_stop_machine(&s->m);
}

void ccperm_free_verdict(ccperm_verdict *verdict) {
  free(verdict->inputs.objects.at);
  free(verdict->inputs.cells.at);
  free(verdict->inputs.fields.at);
  free(verdict->inputs.reads.at);
  free(verdict->inputs.views.at);
  free(verdict->callees.at);
}

static void add_value(field_values *values, uint64_t added) {
  for (unsigned i = 0; i < values->count; i++)
    if (values->at[i] == added)
      return;
  if (values->count < CCPERM_MAX_FIELD_VALUES)
    values->at[values->count++] = added;
}

static void add_number(field_values *values, const ccperm_access *access, double number) {
  if (access->type.kind == CCPERM_SCALAR_REAL)
    add_value(values, bits_of(access->type.bits == 32 ? (float)number : number));
  else if (extend((int64_t)number, access->type) == (uint64_t)(int64_t)number)
    add_value(values, (int64_t)number);
}

/* Two values are enough for a number that is only compared for equality, or only with constants. */
static void add_ordinary_values(const search *s, const ccperm_field *field, field_values *values) {
  const ccperm_access *access = &field->access;
  bool is_quantity = s->m.usage.ordered & field->bit;
  switch ((ccperm_domain)access->domain) {
  case CCPERM_DOMAIN_POINTER:
  case CCPERM_DOMAIN_REFERENCE:
    add_value(values, field->initial);
    if ((s->m.usage.compared & field->bit) && !field->starts_sequence)
      add_value(values, CCPERM_COMMON_TARGET);
    return;
  case CCPERM_DOMAIN_LENGTH:
    for (unsigned length = field->is_shared; length < 4u + field->is_shared; length++)
      add_value(values, length);
    return;
  case CCPERM_DOMAIN_ENUMERATION:
    for (unsigned i = 0; i < access->enumerator_count; i++)
      add_value(values, access->enumerators[i]);
    return;
  case CCPERM_DOMAIN_CHARACTER:
    add_value(values, 0);
    add_value(values, 'a');
    add_value(values, 'b');
    return;
  default:
    add_value(values, field->initial);
    add_number(values, access, 1);
    if ((is_quantity || (s->m.usage.compared & s->m.usage.tested & field->bit)) &&
        access->domain != CCPERM_DOMAIN_TRUTH)
      add_number(values, access, 2);
    if (is_quantity && access->domain == CCPERM_DOMAIN_NUMBER && !field->is_shared &&
        access->type.kind != CCPERM_SCALAR_UNSIGNED)
      add_number(values, access, -1);
  }
}

static void add_extreme_values(const search *s, const ccperm_field *field, field_values *values) {
  ccperm_scalar type = field->access.type;
  if (type.kind == CCPERM_SCALAR_REAL)
    add_value(values, bits_of(NAN));
  else if (s->m.usage.ordered & field->bit) {
    uint64_t top = (uint64_t)1 << (type.bits - 1);
    if (type.bits > 32)
      add_value(values, (uint64_t)1 << 31);
    add_value(values, extend(top, type));
    add_value(values, extend(type.kind == CCPERM_SCALAR_SIGNED ? top - 1 : UINT64_MAX, type));
  }
}

field_values ccperm_values_of(const search *s, uint16_t index) {
  const ccperm_field *field = &s->m.inputs.fields.at[index];
  field_values values;
  values.count = 0;
  add_ordinary_values(s, field, &values);
  values.ordinary = values.count;
  for (unsigned i = 0; i < field->hint_count; i++)
    add_value(&values, field->hints[i]);
  if (field->access.domain != CCPERM_DOMAIN_NUMBER || field->is_shared)
    return values;
  if (s->tries_extremes)
    add_extreme_values(s, field, &values);
  for (int tenths = 1;
       s->tries_rounding && field->access.type.kind == CCPERM_SCALAR_REAL && tenths <= 3; tenths++)
    add_number(&values, &field->access, tenths / 10.0);
  return values;
}

value ccperm_argument(search *s, unsigned shape, unsigned number) {
  uint64_t hash = mix(CCPERM_OBJECT_ARGUMENT, shape);
  return address_of(ccperm_intern_object(
      &s->m,
      (ccperm_object){.kind = CCPERM_OBJECT_ARGUMENT, .shape = hash, .key = mix(hash, number)}));
}

static bool run_subject(search *s, const value *addresses, value *parts, value *holder) {
  machine *m = &s->m;
  const ccperm_subject *subject = s->subject;
  value arguments[CCPERM_MAX_ARGUMENTS];
  unsigned count = 0;
  if (subject->aggregate_size && !ccperm_allocate(m, subject->aggregate_size, &arguments[count++]))
    return false;
  for (unsigned i = 0; i < subject->parameter_count; i++, count++) {
    const ccperm_parameter *parameter = &subject->parameters[i];
    if (!parameter->is_scalar)
      arguments[count] = addresses[i];
    else if (!ccperm_load(m, &addresses[i], 0, &m->program->accesses.at[parameter->access],
                          &arguments[count]))
      return false;
  }
  if (!ccperm_run(m, subject->function, arguments, count))
    return false;

  const ccperm_access *accesses = m->program->accesses.at;
  if (!subject->aggregate_size) {
    const ccperm_access *access = &accesses[subject->parts[0].access];
    parts[0] = m->run->result;
    return !holder || (ccperm_allocate(m, (access->size + 7) / 8, holder) &&
                       ccperm_store(m, holder, 0,
                                    (store){STORE_SCALAR, access->type.kind == CCPERM_SCALAR_REAL,
                                            .size = access->size, .value = parts[0]}));
  }
  for (unsigned i = 0; i < subject->part_count; i++)
    if (!ccperm_load(m, &arguments[0], subject->parts[i].position,
                     &accesses[subject->parts[i].access], &parts[i]) ||
        (parts[i].flags & VALUE_UNDEFINED))
      return stop(m, "an undefined value is used");
  if (holder)
    *holder = arguments[0];
  return true;
}

bool ccperm_call_subject(search *s, const value *addresses, evidence *run, value *parts,
                         value *holder) {
  ccperm_open_run(&s->m, run);
  bool has_result = run_subject(s, addresses, parts, holder);
  s->verdict->runs++;
  if (!has_result) {
    s->verdict->stopped_runs++;
    s->verdict->last_stop = run->stopped;
    s->obstructed_runs += run->obstacle != 0;
    if (!s->verdict->obstacle)
      s->verdict->obstacle = run->obstacle;
  }
  return has_result;
}

void ccperm_reset_cells(search *s) {
  ccperm_inputs *in = &s->m.inputs;
  for (unsigned i = 1; i < in->cells.count; i++)
    in->cells.at[i].value = in->fields.at[in->cells.at[i].field].initial;
}

bool ccperm_capture(const search *s, witness *w) {
  const ccperm_inputs *in = &s->m.inputs;
  if (in->reads.count > CCPERM_MAX_WITNESS_CELLS)
    return false;
  w->count = in->reads.count;
  w->size = 0;
  for (unsigned i = 0; i < w->count; i++) {
    const ccperm_cell *cell = &in->cells.at[in->reads.at[i]];
    w->settings[i] = (setting){in->reads.at[i], cell->value};
    w->size += cell->value == 0 ? 1 : (int64_t)cell->value < 0 ? 8 : cell->value == 1 ? 2 : 3;
  }
  return true;
}

void ccperm_restore(search *s, const witness *w) {
  ccperm_reset_cells(s);
  for (unsigned i = 0; i < w->count; i++)
    s->m.inputs.cells.at[w->settings[i].cell].value = w->settings[i].value;
}

/* Tries SMALLER in the cell of setting INDEX, and with TOGETHER in its field's equal cells too. */
static bool try_smaller(search *s, witness *w, unsigned index, uint64_t smaller, bool together,
                        bool (*fails)(search *s, const witness *w)) {
  ccperm_restore(s, w);
  const setting changed = w->settings[index];
  ccperm_cell *cells = s->m.inputs.cells.at;
  for (unsigned i = 0; i < w->count; i++)
    if (i == index || (together && w->settings[i].value == changed.value &&
                       cells[w->settings[i].cell].field == cells[changed.cell].field))
      cells[w->settings[i].cell].value = smaller;
  return fails(s, w) && ccperm_capture(s, w);
}

static bool shrink_setting(search *s, witness *w, unsigned index,
                           bool (*fails)(search *s, const witness *w)) {
  field_values values = ccperm_values_of(s, s->m.inputs.cells.at[w->settings[index].cell].field);
  for (unsigned i = 0; i < values.count && values.at[i] != w->settings[index].value; i++)
    if (try_smaller(s, w, index, values.at[i], true, fails) ||
        try_smaller(s, w, index, values.at[i], false, fails))
      return true;
  return false;
}

void ccperm_shrink(search *s, witness *w, bool (*fails)(search *s, const witness *w)) {
  long limit = s->m.steps + CCPERM_MAX_SEARCH_STEPS;
  for (bool has_shrunk = true; has_shrunk;) {
    has_shrunk = false;
    for (unsigned i = 0; i < w->count && s->m.steps < limit; i++)
      has_shrunk |= shrink_setting(s, w, i, fails);
  }
  ccperm_restore(s, w);
}
