/* Runs a program on made-up inputs, and records how each result came about. Private to this folder.

   A run either gives the result that the compiled function would give, or stops without one. It
   stops wherever the code throws, aborts, is undefined or does something that is not modelled.

   A function under test has a left and a right argument. Each value carries the sets of the fields
   that it was computed from on either side, which is how the machine tells a comparison of the two
   arguments from a test of one, and a key of one argument from a relation between both. */
#ifndef CCPERM_MACHINE_H
#define CCPERM_MACHINE_H

#include "inputs.h"

#include <string.h>

enum {
  VALUE_UNDEFINED = 1 << 0,
  VALUE_LITERAL = 1 << 1,    /* a constant as the program has it */
  VALUE_SHARED = 1 << 2,     /* depends on state that belongs to neither argument */
  VALUE_COMPARED = 1 << 3,   /* depends on a comparison of the two arguments */
  VALUE_TIED = 1 << 4,       /* and all such comparisons found equal values */
  VALUE_DIFFERENCE = 1 << 5, /* a field of one argument less that of the other */
  VALUE_SHIFTED = 1 << 6,    /* a field with something added, or scaled */
  VALUE_INDEXED = 1 << 7,    /* an address in a shared table that an argument picked */
  VALUE_IDENTITY = 1 << 8,   /* depends on a comparison of addresses */
  VALUE_MISMATCHED = 1 << 9, /* a test that found two fields of one argument unequal */
  VALUE_POINTER_TEST = 1 << 10,
  VALUE_MISSED_CASE = 1 << 11, /* a test that found a plain number unequal to a constant */
  VALUE_MARGIN = 1 << 12       /* a comparison with some tolerance */
};

typedef struct {
  uint64_t bits;
  uint64_t left, right; /* sets of fields */
  uint16_t object;      /* that it points into, or 0 */
  uint16_t origin;      /* a field that it was computed from, or 0 */
  uint16_t flags;
} value;

/* Stands for the address of an argument in a set of fields. */
enum { ARGUMENT_BIT = 1 };

/* Symbols, inputs and locals are numbered together as objects. */
enum { FIRST_INPUT = CCPERM_MAX_SYMBOLS, FIRST_LOCAL = 2 * CCPERM_MAX_SYMBOLS };

enum {
  SAW_OVERFLOW = 1 << 0,    /* signed arithmetic wrapped */
  SAW_LOST_BITS = 1 << 1,   /* unsigned arithmetic wrapped, or a conversion changed an integer */
  SAW_TRUNCATION = 1 << 2,  /* a real difference was cut to an integer */
  SAW_TOLERANCE = 1 << 3,   /* the arguments were compared with some margin, or by products */
  SAW_INEXACT = 1 << 4,     /* the target may round differently */
  SAW_UNEQUAL = 1 << 5,     /* a comparison of the arguments found different values */
  SAW_ORDERED_TIE = 1 << 6, /* a < or a <= between the arguments found equal values */
  SAW_RANGE = 1 << 7,       /* as in a.start + a.size <= b.start */
  SAW_GEOMETRY = 1 << 8 /* a difference was multiplied by a field, as in a test of orientation */
};

/* What happened in one call of the function under test. */
typedef struct {
  const char *stopped; /* why there is no result, or null */
  bool gave_up;        /* the reason is a limit of the machine */
  uint32_t obstacle;   /* then a callee that could be taken as unknown instead, or 0 */
  value result;
  value decider;        /* the last condition, or the result, that depended on an argument */
  bool ends_in_default; /* the last condition of all missed a case */
  uint64_t path;        /* a hash of the outcomes of all such conditions */
  int64_t return_site;
  unsigned seen;
  uint64_t read_left, read_right, read_shared; /* sets of fields */
  uint64_t crosswise; /* those compared with another field of the other argument */
  uint64_t matched;   /* those found equal to a constant */
  uint64_t equal;     /* those that == or != found equal in both arguments */
} evidence;

/* How all the runs so far have used the fields. */
typedef struct {
  uint64_t read_left, read_right;
  uint64_t compared;     /* with anything of the other argument */
  uint64_t straight;     /* with the same field of the other argument */
  uint64_t crosswise;    /* with another field of it */
  uint64_t ordered;      /* used as a quantity, and not just tested for equality */
  uint64_t tested;       /* against a constant */
  uint64_t starts, ends; /* of ranges */
  uint64_t flags;        /* of type bool */
  uint64_t invented;     /* results of unknown calls */
  unsigned hints;
} usage;

/* A store to a local object. The stores to one object form a list, newest first. No list is ever
   changed, so a copy of an aggregate needs only the head of its source's list. */
typedef struct {
  enum { STORE_SCALAR, STORE_ZEROS, STORE_COPY } kind;
  bool holds_real;
  uint32_t older, source_head;
  int64_t position, size; /* in bits */
  value value;            /* the scalar, or the address that was copied from */
} store;

typedef struct {
  uint32_t newest;
  uint64_t size;
} local_object;

typedef struct machine {
  ccperm_program *program;
  ccperm_inputs inputs;
  usage usage;
  VECTOR(local_object) locals;
  VECTOR(store) stores;
  value *registers;
  unsigned field_bits; /* how many have been given out */

  evidence *run;
  long fuel;      /* steps left to the current run */
  long steps;     /* taken by all runs */
  bool is_replay; /* keep views and callees, for a message */
  VECTOR(uint32_t) callees;
  /* Unless null, this sets each cell as a trial first reads it. */
  void (*choose)(struct machine *m, ccperm_cell *cell);
} machine;

static inline uint64_t mix(uint64_t hash, uint64_t more) {
  hash = (hash + 1) * 0x9e3779b97f4a7c15u + more;
  hash = (hash ^ hash >> 32) * 0xd6e8feb86659fd93u;
  return hash ^ hash >> 32;
}

static inline double real_of(uint64_t bits) {
  double real = 0;
  memcpy(&real, &bits, sizeof real);
  return real;
}

static inline uint64_t bits_of(double real) {
  uint64_t bits = 0;
  memcpy(&bits, &real, sizeof bits);
  return bits;
}

/* The low bits of an integer, extended as TYPE says. */
static inline uint64_t extend(uint64_t bits, ccperm_scalar type) {
  unsigned spare = 64 - type.bits;
  return type.kind == CCPERM_SCALAR_SIGNED ? (uint64_t)((int64_t)(bits << spare) >> spare)
                                           : bits << spare >> spare;
}

static inline bool has_side(const value *v) {
  return v->left | v->right;
}

static inline bool has_both_sides(const value *v) {
  return v->left && v->right;
}

/* Objects get small addresses, so that their differences fit an int. They may be larger than the
   gaps between them, since a value knows its object. */
static inline uint64_t base_address(uint16_t object) {
  return (uint64_t)object << 14;
}

static inline value address_of(uint16_t object) {
  return (value){.bits = base_address(object), .object = object};
}

static inline int64_t offset_of(const value *address) {
  return (int64_t)(address->bits - base_address(address->object));
}

static inline bool is_input(uint16_t object) {
  return object >= FIRST_INPUT && object < FIRST_LOCAL;
}

/* Ends the current run. Returns false, as does every function here after a stop. */
static inline bool stop(machine *m, const char *reason) {
  if (!m->run->stopped)
    m->run->stopped = reason;
  return false;
}

/* The same, where the real function might well go on. */
static inline bool give_up(machine *m, const char *reason) {
  m->run->gave_up |= !m->run->stopped;
  return stop(m, reason);
}

/* machine.c */
void ccperm_start_machine(machine *m, ccperm_program *program);
/* Frees all but the inputs. */
void ccperm_stop_machine(machine *m);
void ccperm_forget_locals(machine *m);
/* Forgets the locals, and which cells were read. */
void ccperm_begin_trial(machine *m);
/* Each of these is part of the run whose evidence was last opened. */
void ccperm_open_run(machine *m, evidence *run);
bool ccperm_run(machine *m, uint32_t function, const value *arguments, unsigned count);

/* arithmetic.c */
bool ccperm_compute_unary(machine *m, const ccperm_instruction *op, value *to, const value *a);
bool ccperm_compute_binary(machine *m, const ccperm_instruction *op, value *to, const value *a,
                           const value *b);

/* observation.c. These add to the evidence, and to the hints of fields. */
/* The dependences of an operation on A and B. */
value ccperm_combine(const value *a, const value *b);
void ccperm_observe_quantity(machine *m, const value *v);
void ccperm_observe_comparison(machine *m, const ccperm_instruction *op, value *result,
                               const value *a, const value *b);
void ccperm_observe_arithmetic(machine *m, const ccperm_instruction *op, value *result,
                               const value *a, const value *b);
void ccperm_observe_truncation(machine *m, const value *real, bool is_exact);

/* memory.c */
bool ccperm_allocate(machine *m, uint64_t size, value *address);
bool ccperm_load(machine *m, const value *address, int64_t position, const ccperm_access *access,
                 value *result);
bool ccperm_store(machine *m, const value *address, int64_t position, store what);
bool ccperm_copy(machine *m, const value *to, const value *from, uint64_t size);
/* Follows copies from SIZE bytes at ADDRESS to where they came from. */
value ccperm_source_of(machine *m, const value *address, uint64_t size);

/* inputs.c */
/* The object with KEY, which is made like MODEL if it is new. 0 if there are too many. */
uint16_t ccperm_intern_object(machine *m, ccperm_object model);
ccperm_object *ccperm_object_of(machine *m, uint16_t object);
bool ccperm_load_input(machine *m, const value *address, int64_t position,
                       const ccperm_access *access, value *result);
bool ccperm_declare_sequence(machine *m, const value *address, uint32_t stride);
void ccperm_add_hint(machine *m, uint16_t index, uint64_t hint);

/* strings.c */
/* Reads S[INDEX] as an unsigned char. */
bool ccperm_read_byte(machine *m, const value *s, uint64_t index, value *byte);
bool ccperm_call_library(machine *m, ccperm_library_function function, const value *arguments,
                         value *result);

/* unknown-calls.c */
/* Makes up the result of a call that depends on one argument at most. CALLEE identifies the
   function. */
bool ccperm_call_unknown(machine *m, uint32_t site, const value *callee, const value *arguments,
                         value *result);

#endif
