/* The interpreter's loop. */
#include "machine.h"

#include "budgets.h"

#include <libiberty.h>
#include <stdlib.h>

void ccperm_start_machine(machine *m, ccperm_program *program) {
  *m = (machine){.program = program, .registers = XNEWVEC(value, CCPERM_MAX_MACHINE_REGISTERS)};
  APPEND(m->inputs.objects, (ccperm_object){0});
  APPEND(m->inputs.cells, (ccperm_cell){0});
  APPEND(m->inputs.fields, (ccperm_field){0});
  APPEND(m->stores, (store){0});
}

void ccperm_stop_machine(machine *m) {
  free(m->locals.at);
  free(m->stores.at);
  free(m->registers);
  free(m->callees.at);
}

void ccperm_forget_locals(machine *m) {
  m->locals.count = 0;
  m->stores.count = 1;
}

void ccperm_begin_trial(machine *m) {
  m->inputs.trial++;
  m->inputs.reads.count = m->inputs.views.count = m->callees.count = 0;
  ccperm_forget_locals(m);
}

void ccperm_open_run(machine *m, evidence *run) {
  *run = (evidence){0};
  m->run = run;
  m->fuel = CCPERM_MAX_RUN_STEPS;
}

static bool execute(machine *m, uint32_t function, value *r, unsigned depth, value *result);

/* The arguments are in the first COUNT registers of FRAME. */
static bool enter(machine *m, uint32_t function, value *frame, unsigned count, unsigned depth,
                  value *result) {
  ccperm_program *program = m->program;
  if (!program->symbols.at[function].code)
    program->translate(program, function);
  const ccperm_program_symbol *callee = &program->symbols.at[function];
  if (count != callee->parameter_count)
    return stop(m, "a call does not fit its callee");
  if (depth > CCPERM_MAX_CALL_DEPTH ||
      frame - m->registers + callee->register_count + CCPERM_MAX_ARGUMENTS >
          CCPERM_MAX_MACHINE_REGISTERS)
    return give_up(m, "the calls go too deep");
  if (m->is_replay)
    APPEND(m->callees, function);
  bool has_left = false, has_right = false;
  for (unsigned i = 0; i < count; i++) {
    has_left |= frame[i].left != 0;
    has_right |= frame[i].right != 0;
  }
  if (execute(m, function, frame, depth, result))
    return true;
  /* The outermost function of one argument is a key. Failing that, the innermost operator will do.
   */
  if (depth && m->run->gave_up &&
      (has_left != has_right || (program->symbols.at[function].is_comparison && !m->run->obstacle)))
    m->run->obstacle = function;
  return false;
}

static bool call_built_in(machine *m, const ccperm_call_site *site, const value *arguments,
                          value *result) {
  uint64_t bits[CCPERM_MAX_ARGUMENTS];
  value computed = {0};
  for (unsigned i = 0; i < site->operand_count; i++) {
    if (arguments[i].flags & VALUE_UNDEFINED)
      return stop(m, "an undefined value is used");
    bits[i] = arguments[i].bits;
    computed = ccperm_combine(&computed, &arguments[i]);
  }
  ccperm_observe_quantity(m, &computed);
  m->fuel -= CCPERM_BUILT_IN_CALL_STEPS;
  m->run->seen |= SAW_INEXACT;
  *result = computed;
  return m->program->fold_call(site, bits, &result->bits) || stop(m, "a built-in has no result");
}

/* R is the caller's frame, and FRAME is where the callee's starts. */
static bool call(machine *m, uint32_t index, const value *r, value *frame, unsigned depth,
                 value *result) {
  const ccperm_call_site *site = &m->program->sites.at[index];
  for (unsigned i = 0; i < site->operand_count; i++)
    frame[i] = r[site->operands[i].from];
  switch ((ccperm_call_kind)site->kind) {
  case CCPERM_CALL_DIRECT:
    return enter(m, site->callee, frame, site->operand_count, depth + 1, result);
  case CCPERM_CALL_LIBRARY:
    return ccperm_call_library(m, site->callee, frame, result);
  case CCPERM_CALL_BUILT_IN:
    return call_built_in(m, site, frame, result);
  case CCPERM_CALL_UNKNOWN:
    return ccperm_call_unknown(m, index, &(value){.bits = site->callee}, frame, result);
  case CCPERM_CALL_INDIRECT:
    break;
  }
  const value *callee = &r[site->callee];
  if (is_input(callee->object))
    return ccperm_call_unknown(m, index, callee, frame, result);
  if (callee->object >= FIRST_INPUT || !m->program->symbols.at[callee->object].has_body)
    return give_up(m, "a pointer leads to no visible function");
  return enter(m, callee->object, frame, site->operand_count, depth + 1, result);
}

static bool take_address(machine *m, uint32_t symbol, value *result) {
  uint16_t object = symbol;
  if (m->program->symbols.at[symbol].kind == CCPERM_SYMBOL_VARIABLE) {
    uint64_t key = mix(CCPERM_OBJECT_VARIABLE, symbol);
    object = ccperm_intern_object(m, (ccperm_object){.kind = CCPERM_OBJECT_VARIABLE,
                                                     .is_global = true,
                                                     .index = symbol,
                                                     .shape = key,
                                                     .key = key});
  }
  *result = address_of(object);
  return object || stop(m, "there are too many inputs");
}

/* An address within an argument stays on that argument's side. */
static void add_offset(machine *m, value *result, const value *address, const value *offset) {
  value sum = *address;
  sum.bits = extend(address->bits + offset->bits,
                    (ccperm_scalar){CCPERM_SCALAR_POINTER, m->program->pointer_bits});
  sum.flags |= offset->flags & VALUE_UNDEFINED;
  if (has_side(offset) && !has_side(address)) {
    sum.flags |= VALUE_INDEXED;
    sum.origin = address->object < FIRST_INPUT ? offset->origin : sum.origin;
  }
  sum.left |= offset->left;
  sum.right |= offset->right;
  ccperm_observe_quantity(m, offset);
  *result = sum;
}

static void record_view(machine *m, const value *address, const ccperm_access *access) {
  value source = ccperm_source_of(m, address, (access->size + 7) / 8);
  if (is_input(source.object))
    APPEND(m->inputs.views, (ccperm_view){source.object - FIRST_INPUT, offset_of(&source),
                                          access->source, source.left, source.right});
}

/* Whether the run goes on after a branch or a result that depends on CONDITION. */
static bool decide(machine *m, const value *condition) {
  if (has_side(condition))
    m->run->decider = *condition;
  if (has_side(condition) || (condition->flags & VALUE_SHARED))
    m->run->ends_in_default = condition->flags & VALUE_MISSED_CASE;
  return !(condition->flags & VALUE_UNDEFINED) || stop(m, "an undefined value is used");
}

/* Runs an instruction that works on memory. */
static bool access_memory(machine *m, const ccperm_instruction *op, value *r) {
  const ccperm_access *accesses = m->program->accesses.at;
  switch (op->opcode) {
  case CCPERM_INSN_ADDRESS:
    return take_address(m, op->k, &r[op->to]);
  case CCPERM_INSN_ALLOCATE:
    return ccperm_allocate(m, op->k, &r[op->to]);
  case CCPERM_INSN_STORE:
    return ccperm_store(m, &r[op->a], op->k,
                        (store){STORE_SCALAR, accesses[op->b].type.kind == CCPERM_SCALAR_REAL,
                                .size = accesses[op->b].size, .value = r[op->to]});
  case CCPERM_INSN_COPY:
    return ccperm_copy(m, &r[op->to], &r[op->a], op->k);
  case CCPERM_INSN_CLEAR:
    return ccperm_store(m, &r[op->to], 0, (store){STORE_ZEROS, .size = op->k * 8});
  case CCPERM_INSN_SEQUENCE:
    return ccperm_declare_sequence(m, &r[op->a], op->k);
  case CCPERM_INSN_BOUND:
    return r[op->a].bits <= (uint64_t)op->k || stop(m, "an index is out of bounds");
  case CCPERM_INSN_GIVE_UP:
    return give_up(m, (const char *)(intptr_t)op->k);
  default:
    return stop(m, (const char *)(intptr_t)op->k);
  }
}

static bool execute(machine *m, uint32_t function, value *r, unsigned depth, value *result) {
  const ccperm_instruction *code = m->program->symbols.at[function].code;
  value *next_frame = r + m->program->symbols.at[function].register_count;
  for (const ccperm_instruction *next = code; m->fuel-- > 0;) {
    const ccperm_instruction *op = next++;
    bool goes_on = true;
    switch (op->opcode) {
    case CCPERM_INSN_CONSTANT:
      r[op->to] = (value){.bits = op->k, .flags = VALUE_LITERAL};
      break;
    case CCPERM_INSN_MOVE:
      r[op->to] = r[op->a];
      break;
    case CCPERM_INSN_UNDEFINE:
      r[op->to] = (value){.flags = VALUE_UNDEFINED};
      break;
    case CCPERM_INSN_OFFSET:
      add_offset(m, &r[op->to], &r[op->a], &r[op->b]);
      break;
    case CCPERM_INSN_MEMBER:
      r[op->to] = r[op->a];
      r[op->to].bits += op->k;
      break;
    case CCPERM_INSN_LOAD:
      goes_on = ccperm_load(m, &r[op->a], op->k, &m->program->accesses.at[op->b], &r[op->to]);
      break;
    case CCPERM_INSN_VIEW:
      if (m->is_replay)
        record_view(m, &r[op->a], &m->program->accesses.at[op->b]);
      break;
    case CCPERM_INSN_JUMP:
      next = code + op->k;
      break;
    case CCPERM_INSN_JUMP_IF:
    case CCPERM_INSN_JUMP_UNLESS:
      goes_on = decide(m, &r[op->a]);
      if ((r[op->a].bits != 0) == (op->opcode == CCPERM_INSN_JUMP_IF))
        next = code + op->k;
      if (has_side(&r[op->a]) || (r[op->a].flags & VALUE_SHARED))
        m->run->path = mix(m->run->path, next - code);
      break;
    case CCPERM_INSN_CALL:
      goes_on = call(m, op->k, r, next_frame, depth, &r[op->to]);
      break;
    case CCPERM_INSN_RETURN:
      *result = r[op->a];
      m->run->return_site = op->k;
      return true;
    default:
      if (op->opcode >= CCPERM_INSN_ADD)
        goes_on = ccperm_compute_binary(m, op, &r[op->to], &r[op->a], &r[op->b]);
      else if (op->opcode >= CCPERM_INSN_CONVERT)
        goes_on = ccperm_compute_unary(m, op, &r[op->to], &r[op->a]);
      else
        goes_on = access_memory(m, op, r);
    }
    if (!goes_on)
      return false;
  }
  return give_up(m, "a run takes too many steps");
}

bool ccperm_run(machine *m, uint32_t function, const value *arguments, unsigned count) {
  memcpy(m->registers, arguments, count * sizeof *arguments);
  long fuel = m->fuel;
  bool returned = enter(m, function, m->registers, count, 0, &m->run->result);
  m->steps += fuel - m->fuel + CCPERM_RUN_SETUP_STEPS;
  return returned && decide(m, &m->run->result);
}
