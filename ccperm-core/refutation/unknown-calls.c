/* A call of an unknown function that depends on one argument of the function under test is a key
   of that argument. Its result is one more input. */
#include "machine.h"

/* All that an unknown call can depend on. Calls with the same key get the same result. */
typedef struct {
  ccperm_object object;
  value sides;
} invention;

static void depend_on(invention *call, const value *v, uint64_t hash) {
  call->object.key = mix(call->object.key, hash);
  call->sides = ccperm_combine(&call->sides, v);
  /* f(a, 1) and f(a, 2) are different fields, but f(a, 1) and f(b, 1) are the same one. */
  if (!has_side(v) && !(v->flags & VALUE_SHARED))
    call->object.shape = mix(call->object.shape, hash);
}

/* Notes what the call is about, for messages: the first operand that has a side. */
static void name_subject(machine *m, invention *call, const value *v) {
  if (!has_side(v) || call->object.has_subject)
    return;
  call->object.has_subject = true;
  call->object.subject =
      is_input(v->object) ? ccperm_object_of(m, v->object) - m->inputs.objects.at : 0;
  call->object.subject_value = call->object.subject ? offset_of(v) : (int64_t)v->bits;
}

static void depend_on_scalar(machine *m, invention *call, const value *v) {
  uint64_t hash = v->bits;
  if (is_input(v->object))
    hash = mix(ccperm_object_of(m, v->object) - m->inputs.objects.at, offset_of(v));
  else
    ccperm_observe_quantity(m, v);
  name_subject(m, call, v);
  depend_on(call, v, hash);
}

static bool depend_on_string(machine *m, invention *call, const value *s) {
  value byte = {.bits = 1};
  name_subject(m, call, s);
  for (uint64_t i = 0; byte.bits; i++) {
    if (!ccperm_read_byte(m, s, i, &byte))
      return false;
    ccperm_observe_quantity(m, &byte);
    depend_on(call, &byte, byte.bits);
  }
  return true;
}

/* A local object must be a copy of an input, since only then does it have a canonical key. */
static bool depend_on_operand(machine *m, invention *call, const ccperm_call_operand *operand,
                              const value *argument) {
  if (operand->passing == CCPERM_PASS_STRING && argument->object)
    return depend_on_string(m, call, argument);
  value source = ccperm_source_of(m, argument, operand->size);
  if (source.object >= FIRST_LOCAL ||
      (operand->passing == CCPERM_PASS_MUTABLE && argument->object >= FIRST_LOCAL) ||
      (source.flags & VALUE_UNDEFINED))
    return give_up(m, "an unknown function is given a local object");
  depend_on_scalar(m, call, &source);
  return true;
}

static bool is_output(machine *m, const ccperm_call_operand *operand, const value *argument) {
  return operand->passing == CCPERM_PASS_RESULT ||
         (operand->passing == CCPERM_PASS_MUTABLE && argument->object >= FIRST_LOCAL &&
          !m->locals.at[argument->object - FIRST_LOCAL].newest);
}

/* The address of the object that holds one output of CALL: that of operand INDEX, or its result. */
static bool invent_output(machine *m, const invention *call, unsigned index, value *address) {
  ccperm_object object = call->object;
  object.key = mix(object.key, index);
  object.shape = mix(object.shape, index);
  *address = address_of(ccperm_intern_object(m, object));
  address->left = call->sides.left;
  address->right = call->sides.right;
  return address->object || stop(m, "there are too many inputs");
}

bool ccperm_call_unknown(machine *m, uint32_t index, const value *callee, const value *arguments,
                         value *result) {
  const ccperm_call_site *site = &m->program->sites.at[index];
  invention call = {.object = {.kind = CCPERM_OBJECT_RESULT, .is_invented = true, .index = index}};
  depend_on_scalar(m, &call, callee);
  unsigned outputs = 0;
  for (unsigned i = 0; i < site->operand_count; i++)
    if (is_output(m, &site->operands[i], &arguments[i]))
      outputs |= 1u << i;
    else if (!depend_on_operand(m, &call, &site->operands[i], &arguments[i]))
      return false;
  if (has_both_sides(&call.sides))
    return give_up(m, "an unknown function depends on both arguments");
  /* It may well report an error, so the path proves nothing. */
  if (!outputs && !site->has_result)
    return give_up(m, "an unknown function is called for its effect");

  value address;
  for (unsigned i = 0; i < site->operand_count; i++)
    if ((outputs >> i & 1) && (!invent_output(m, &call, i, &address) ||
                               !ccperm_copy(m, &arguments[i], &address, site->operands[i].size)))
      return false;
  *result = (value){0};
  return !site->has_result ||
         (invent_output(m, &call, CCPERM_MAX_ARGUMENTS, &address) &&
          ccperm_load(m, &address, 0, &m->program->accesses.at[site->result], result));
}
