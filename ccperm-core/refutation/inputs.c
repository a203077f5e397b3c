/* Makes up the inputs as the machine reads them. */
#include "machine.h"

#include "budgets.h"

static uint16_t add_object(machine *m, ccperm_object object) {
  if (m->inputs.objects.count >= CCPERM_MAX_INPUT_OBJECTS)
    return 0;
  APPEND(m->inputs.objects, object);
  return m->inputs.objects.count - 1;
}

uint16_t ccperm_intern_object(machine *m, ccperm_object model) {
  m->fuel -= m->inputs.objects.count / 16;
  for (unsigned i = 1; i < m->inputs.objects.count; i++)
    if (m->inputs.objects.at[i].key == model.key)
      return FIRST_INPUT + i;
  uint16_t index = add_object(m, model);
  return index ? FIRST_INPUT + index : 0;
}

ccperm_object *ccperm_object_of(machine *m, uint16_t object) {
  ccperm_object *found = &m->inputs.objects.at[object - FIRST_INPUT];
  return found->kind == CCPERM_OBJECT_COPY ? &m->inputs.objects.at[found->index] : found;
}

void ccperm_add_hint(machine *m, uint16_t index, uint64_t hint) {
  ccperm_field *field = &m->inputs.fields.at[index];
  ccperm_domain domain = field->access.domain;
  if (hint == field->initial || field->hint_count == sizeof field->hints / sizeof hint ||
      domain == CCPERM_DOMAIN_TRUTH || domain > CCPERM_DOMAIN_POINTER ||
      (domain == CCPERM_DOMAIN_POINTER && hint != CCPERM_NULL_TARGET))
    return;
  if (field->access.type.kind == CCPERM_SCALAR_REAL && !__builtin_isfinite(real_of(hint)))
    return;
  if (domain == CCPERM_DOMAIN_ENUMERATION && !m->program->is_enumerator(field->access.source, hint))
    return;
  for (unsigned i = 0; i < field->hint_count; i++)
    if (field->hints[i] == hint)
      return;
  field->hints[field->hint_count++] = hint;
  m->usage.hints++;
}

/* Whether one scalar can be read in both ways. */
static bool are_alike(const ccperm_access *a, const ccperm_access *b) {
  return a->size == b->size &&
         (a->domain == CCPERM_DOMAIN_RANK) == (b->domain == CCPERM_DOMAIN_RANK) &&
         (a->type.kind == b->type.kind ||
          (a->type.kind <= CCPERM_SCALAR_SIGNED && b->type.kind <= CCPERM_SCALAR_SIGNED));
}

static uint64_t initial_value(const ccperm_field *field, const ccperm_object *object) {
  switch (field->access.domain) {
  case CCPERM_DOMAIN_ENUMERATION:
    return field->access.enumerators[0];
  case CCPERM_DOMAIN_POINTER:
    return object->depth < CCPERM_MAX_POINTER_CHAIN ? CCPERM_OWN_TARGET : CCPERM_NULL_TARGET;
  case CCPERM_DOMAIN_LENGTH:
    /* Long enough for the indices that are tried. */
    return field->is_shared ? 4 : 2;
  default:
    /* A shared real is likely to be a tolerance or a scale, and so positive. */
    return field->is_shared && field->access.type.kind == CCPERM_SCALAR_REAL ? bits_of(0.5) : 0;
  }
}

/* The characters of a string count as one field in sets, whichever of them is read. */
static uint64_t bit_for(machine *m, const ccperm_field *field) {
  for (unsigned i = 1; i < m->inputs.fields.count; i++) {
    const ccperm_field *other = &m->inputs.fields.at[i];
    if (field->access.domain == CCPERM_DOMAIN_CHARACTER && other->shape == field->shape &&
        other->access.domain == CCPERM_DOMAIN_CHARACTER && other->position == field->position - 8)
      return other->bit;
  }
  return (uint64_t)2 << m->field_bits++ % 63;
}

static uint16_t intern_field(machine *m, const ccperm_object *object, const value *address,
                             int64_t position, const ccperm_access *access) {
  bool is_in_table = address->flags & VALUE_INDEXED;
  ccperm_field field = {.shape = is_in_table ? mix(object->shape, 1) : object->shape,
                        .position = is_in_table ? access->member : position,
                        .access = *access,
                        .is_shared = !has_side(address)};
  for (unsigned i = 1; i < m->inputs.fields.count; i++) {
    const ccperm_field *other = &m->inputs.fields.at[i];
    if (other->shape == field.shape && other->position == field.position &&
        are_alike(&other->access, access))
      return i;
  }
  field.initial = initial_value(&field, object);
  field.bit = bit_for(m, &field);
  if (object->is_invented)
    m->usage.invented |= field.bit;
  if (access->domain == CCPERM_DOMAIN_TRUTH)
    m->usage.flags |= field.bit;
  m->usage.starts |= access->is_start ? field.bit : 0;
  m->usage.ends |= access->is_end ? field.bit : 0;
  APPEND(m->inputs.fields, field);
  return m->inputs.fields.count - 1;
}

static bool overlaps(machine *m, const ccperm_cell *cell, int64_t position, uint32_t size) {
  return cell->position < position + size &&
         position < cell->position + m->inputs.fields.at[cell->field].access.size;
}

/* Returns 0 if there are too many cells. */
static uint16_t intern_cell(machine *m, const value *address, int64_t position,
                            const ccperm_access *access) {
  ccperm_inputs *in = &m->inputs;
  ccperm_object *object = ccperm_object_of(m, address->object);
  for (uint16_t i = object->first_cell; i; i = in->cells.at[i].next)
    if (in->cells.at[i].position == position &&
        are_alike(&in->fields.at[in->cells.at[i].field].access, access))
      return i;
  if (in->cells.count >= CCPERM_MAX_INPUT_CELLS)
    return 0;
  ccperm_cell cell = {.object = object - in->objects.at,
                      .field = intern_field(m, object, address, position, access),
                      .next = object->first_cell,
                      .position = position};
  cell.value = in->fields.at[cell.field].initial;
  for (uint16_t i = object->first_cell; i; i = in->cells.at[i].next)
    if (overlaps(m, &in->cells.at[i], position, access->size))
      cell.overlaps = in->cells.at[i].overlaps = true;
  object->first_cell = in->cells.count;
  APPEND(in->cells, cell);
  return object->first_cell;
}

/* Two cells that overlap have unrelated values, so one trial may read only one of them. */
static bool read_cell(machine *m, uint16_t index) {
  ccperm_inputs *in = &m->inputs;
  ccperm_cell *cell = &in->cells.at[index];
  if (cell->trial == in->trial)
    return true;
  if (cell->overlaps)
    for (uint16_t i = in->objects.at[cell->object].first_cell; i; i = in->cells.at[i].next)
      if (in->cells.at[i].trial == in->trial &&
          overlaps(m, &in->cells.at[i], cell->position, in->fields.at[cell->field].access.size))
        return give_up(m, "an input is read in two ways");
  cell->trial = in->trial;
  APPEND(in->reads, index);
  if (m->choose)
    m->choose(m, cell);
  return true;
}

/* The object that the pointer in cell INDEX leads to, unless it is null. 0 if there are too many.
 */
static uint16_t target_of(machine *m, uint16_t index) {
  ccperm_cell *cell = &m->inputs.cells.at[index];
  uint16_t *target = cell->value == CCPERM_COMMON_TARGET ? &m->inputs.fields.at[cell->field].common
                                                         : &cell->target;
  const ccperm_object *holder = &m->inputs.objects.at[cell->object];
  if (!*target)
    *target = add_object(m, (ccperm_object){.kind = CCPERM_OBJECT_TARGET,
                                            .depth = holder->depth + 1,
                                            .is_invented = holder->is_invented,
                                            .is_global = holder->is_global,
                                            .shape = mix(CCPERM_OBJECT_TARGET, cell->field)});
  return *target;
}

/* The cells of a sequence are made together, the end just after the start. */
bool ccperm_declare_sequence(machine *m, const value *local_address, uint32_t stride) {
  unsigned bits = m->program->pointer_bits;
  value address = ccperm_source_of(m, local_address, 2 * bits / 8);
  if (!is_input(address.object))
    return true;
  ccperm_access access = {{CCPERM_SCALAR_POINTER, bits}, CCPERM_DOMAIN_REFERENCE, .size = bits};
  uint16_t start = intern_cell(m, &address, offset_of(&address) * 8, &access);
  access.domain = CCPERM_DOMAIN_LENGTH;
  access.member = 1;
  uint16_t end = intern_cell(m, &address, offset_of(&address) * 8 + bits, &access);
  if (!start || end != start + 1 ||
      m->inputs.fields.at[m->inputs.cells.at[end].field].access.domain != CCPERM_DOMAIN_LENGTH)
    return give_up(m, "an input is read in two ways");
  m->inputs.fields.at[m->inputs.cells.at[start].field].starts_sequence = true;
  uint16_t elements = target_of(m, start);
  if (!elements)
    return stop(m, "there are too many inputs");
  m->inputs.objects.at[elements].length = end;
  m->inputs.objects.at[elements].stride = stride;
  return true;
}

/* Turns the value of the pointer in cell INDEX into an address. */
static bool follow_pointer(machine *m, uint16_t index, ccperm_domain domain, value *result) {
  uint64_t choice = result->bits;
  if (domain == CCPERM_DOMAIN_POINTER && choice == CCPERM_NULL_TARGET) {
    result->bits = 0;
    return true;
  }
  uint16_t target = target_of(m, domain == CCPERM_DOMAIN_LENGTH ? index - 1 : index);
  if (!target)
    return stop(m, "there are too many inputs");
  result->object = FIRST_INPUT + target;
  result->bits = base_address(result->object);
  if (domain == CCPERM_DOMAIN_LENGTH)
    result->bits += choice * m->inputs.objects.at[target].stride;
  return true;
}

bool ccperm_load_input(machine *m, const value *address, int64_t position,
                       const ccperm_access *access, value *result) {
  /* A table that both arguments index may hold any relation between them, consistent or not. */
  if (has_both_sides(address))
    return stop(m, "a table is indexed by both arguments");
  const ccperm_object *object = ccperm_object_of(m, address->object);
  if (object->length &&
      (!read_cell(m, object->length) || position < 0 ||
       (uint64_t)position / 8 >= m->inputs.cells.at[object->length].value * object->stride))
    return stop(m, "an access is out of bounds");
  uint16_t index = intern_cell(m, address, position, access);
  if (!index)
    return stop(m, "there are too many inputs");
  if (!read_cell(m, index))
    return false;

  const ccperm_cell *cell = &m->inputs.cells.at[index];
  const ccperm_field *field = &m->inputs.fields.at[cell->field];
  *result = (value){.bits = cell->value,
                    .left = address->left ? field->bit : 0,
                    .right = address->right ? field->bit : 0,
                    .origin = cell->field,
                    .flags = has_side(address) ? 0 : VALUE_SHARED};
  m->usage.read_left |= result->left;
  m->usage.read_right |= result->right;
  m->run->read_left |= result->left;
  m->run->read_right |= result->right;
  if (!has_side(result) && access->type.kind != CCPERM_SCALAR_POINTER)
    m->run->read_shared |= field->bit;
  if (access->type.kind == CCPERM_SCALAR_POINTER)
    return follow_pointer(m, index, field->access.domain, result);
  if (access->type.kind != CCPERM_SCALAR_REAL)
    result->bits = extend(result->bits, access->type);
  return true;
}
