/* Loads and stores. Only locals can be written: a function that changes its inputs or a variable is
   not a function of its arguments, and no run of it gives a verdict. */
#include "machine.h"

#include "budgets.h"

static local_object *local_of(machine *m, uint16_t object) {
  return object >= FIRST_LOCAL ? &m->locals.at[object - FIRST_LOCAL] : NULL;
}

static uint32_t newest_store(machine *m, uint16_t object) {
  return object >= FIRST_LOCAL ? local_of(m, object)->newest : 0;
}

static bool is_within(int64_t position, int64_t size, uint64_t bytes) {
  return position >= 0 && (uint64_t)(position + size) <= bytes * 8;
}

/* Whether positions from ADDRESS can be counted in bits. */
static bool is_usable(machine *m, const value *address) {
  if (!address->object || (address->flags & VALUE_UNDEFINED))
    return stop(m, "a null or undefined pointer is followed");
  return (offset_of(address) > -CCPERM_MAX_OBJECT_BYTES &&
          offset_of(address) < CCPERM_MAX_OBJECT_BYTES) ||
         stop(m, "an access is out of bounds");
}

bool ccperm_allocate(machine *m, uint64_t size, value *address) {
  if (m->locals.count >= CCPERM_MAX_LOCAL_OBJECTS || size >= CCPERM_MAX_OBJECT_BYTES)
    return stop(m, "too much memory is allocated");
  *address = address_of(FIRST_LOCAL + m->locals.count);
  APPEND(m->locals, (local_object){0, size});
  return true;
}

bool ccperm_store(machine *m, const value *address, int64_t position, store what) {
  if (!is_usable(m, address))
    return false;
  local_object *object = local_of(m, address->object);
  if (!object)
    return give_up(m, "an input is changed");
  what.position = offset_of(address) * 8 + position;
  if (!is_within(what.position, what.size, object->size))
    return stop(m, "an access is out of bounds");
  what.older = object->newest;
  object->newest = m->stores.count;
  APPEND(m->stores, what);
  return true;
}

bool ccperm_copy(machine *m, const value *to, const value *from, uint64_t size) {
  if (size >= CCPERM_MAX_OBJECT_BYTES)
    return stop(m, "an access is out of bounds");
  return !size || (is_usable(m, from) &&
                   ccperm_store(m, to, 0,
                                (store){STORE_COPY, .source_head = newest_store(m, from->object),
                                        .size = (int64_t)size * 8, .value = *from}));
}

/* The newest store from HEAD on that overlaps the bits, or null. */
static const store *find_store(machine *m, uint32_t head, int64_t position, int64_t size) {
  for (const store *s = &m->stores.at[head]; s != m->stores.at; s = &m->stores.at[s->older]) {
    if (s->position < position + size && position < s->position + s->size)
      return s;
    m->fuel--;
  }
  return NULL;
}

static bool covers(const store *s, int64_t position, int64_t size) {
  return s->position <= position && position + size <= s->position + s->size;
}

/* Bits at POSITION from the start of the object that ADDRESS points into, as they were when HEAD
   was its newest store. */
typedef struct {
  value address;
  uint32_t head;
  int64_t position;
} place;

/* Moves P back through copies of all its SIZE bits. Returns the store that it ends at, or null. */
static const store *follow_copies(machine *m, place *p, int64_t size) {
  for (;;) {
    const store *s = find_store(m, p->head, p->position, size);
    if (!s || s->kind != STORE_COPY || !covers(s, p->position, size))
      return s;
    *p = (place){s->value, s->source_head, offset_of(&s->value) * 8 + p->position - s->position};
  }
}

value ccperm_source_of(machine *m, const value *address, uint64_t size) {
  if (address->object < FIRST_LOCAL || (uint64_t)offset_of(address) >= CCPERM_MAX_OBJECT_BYTES)
    return *address;
  place p = {*address, newest_store(m, address->object), offset_of(address) * 8};
  follow_copies(m, &p, (int64_t)size * 8);
  p.address.bits = base_address(p.address.object) + p.position / 8;
  return p.address;
}

/* Gives RESULT the low bits of RAW, taken as memory holds a scalar of this ACCESS. */
static bool decode(machine *m, uint64_t raw, const ccperm_access *access, value *result) {
  if (access->size > 64 || access->domain == CCPERM_DOMAIN_RANK)
    return give_up(m, "the bytes of a value are not known");
  if (access->type.kind != CCPERM_SCALAR_REAL)
    result->bits = extend(raw, access->type);
  else if (access->size == 32) {
    uint32_t word = raw;
    float real = 0;
    memcpy(&real, &word, sizeof real);
    result->bits = bits_of(real);
  } else
    result->bits = raw;
  return true;
}

static bool load_constant(machine *m, const place *p, const ccperm_access *access, value *result) {
  const ccperm_program_symbol *symbol = &m->program->symbols.at[p->address.object];
  if (symbol->kind != CCPERM_SYMBOL_CONSTANT || !is_within(p->position, access->size, symbol->size))
    return stop(m, "an access is out of bounds");
  *result = (value){.flags = has_side(&p->address) ? 0 : VALUE_LITERAL};
  for (const char *hint = symbol->hints; hint && *hint && p->address.origin; hint++)
    ccperm_add_hint(m, p->address.origin, *hint);
  uint64_t raw = 0;
  if (symbol->bytes) {
    unsigned shift = p->position % 8;
    if (shift + access->size > 64)
      return give_up(m, "the bytes of a value are not known");
    for (unsigned done = 0; done < shift + access->size; done += 8)
      raw |= (uint64_t)symbol->bytes[(p->position + done) / 8] << done;
    return decode(m, raw >> shift, access, result);
  }
  m->fuel -= symbol->initializer_count / 8;
  for (unsigned i = 0; i < symbol->initializer_count; i++) {
    const ccperm_initializer *part = &symbol->initializers[i];
    if (part->position >= p->position + access->size || p->position >= part->position + part->size)
      continue;
    if (part->position != p->position || part->size != access->size ||
        access->domain == CCPERM_DOMAIN_RANK)
      return give_up(m, "the bytes of a value are not known");
    result->bits = base_address(part->symbol) + part->bits;
    result->object = part->symbol;
    return true;
  }
  return decode(m, 0, access, result);
}

static bool load_at(machine *m, place p, const ccperm_access *access, value *result);

/* An integer that several stores have each written some bytes of. */
static bool assemble(machine *m, place p, const ccperm_access *access, value *result) {
  if (access->type.kind > CCPERM_SCALAR_SIGNED || access->size <= 8 || access->size % 8)
    return give_up(m, "the bytes of a value are not known");
  value whole = {0};
  uint64_t raw = 0;
  for (unsigned done = 0; done < access->size && done < 64; done += 8, p.position += 8) {
    value byte = {0};
    if (!load_at(m, p, &m->program->accesses.at[m->program->character], &byte))
      return false;
    whole = ccperm_combine(&whole, &byte);
    raw |= (byte.bits & 0xff) << done;
  }
  *result = whole;
  return decode(m, raw, access, result);
}

static bool load_at(machine *m, place p, const ccperm_access *access, value *result) {
  const store *s = follow_copies(m, &p, access->size);
  *result = (value){0};
  if (is_input(p.address.object))
    return ccperm_load_input(m, &p.address, p.position, access, result);
  if (p.address.object < FIRST_INPUT) {
    if (!load_constant(m, &p, access, result))
      return false;
  } else if (!s)
    *result = (value){.flags = VALUE_UNDEFINED};
  else if (!covers(s, p.position, access->size))
    return assemble(m, p, access, result);
  else {
    bool is_real = access->type.kind == CCPERM_SCALAR_REAL;
    *result = s->value;
    if (s->kind == STORE_ZEROS)
      result->flags = VALUE_LITERAL;
    else if (s->holds_real != is_real || (is_real && s->size != access->size))
      return give_up(m, "the bytes of a value are not known");
    if (!is_real && !decode(m, result->bits >> (p.position - s->position) % 64, access, result))
      return false;
  }
  result->left |= p.address.left;
  result->right |= p.address.right;
  return true;
}

bool ccperm_load(machine *m, const value *address, int64_t position, const ccperm_access *access,
                 value *result) {
  if (!is_usable(m, address))
    return false;
  position += offset_of(address) * 8;
  if (is_input(address->object))
    return ccperm_load_input(m, address, position, access, result);
  const local_object *object = local_of(m, address->object);
  if (object && !is_within(position, access->size, object->size))
    return stop(m, "an access is out of bounds");
  return load_at(m, (place){*address, object ? object->newest : 0, position}, access, result);
}
