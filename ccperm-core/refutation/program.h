/* Function bodies as code for a small register machine. A compiler translates them one at a time,
   when the machine first calls them. The user's code is never run natively.

   An aggregate is always handled by its address. Memory is little-endian. */
#ifndef CCPERM_PROGRAM_H
#define CCPERM_PROGRAM_H

#include "vector.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
  CCPERM_SCALAR_UNSIGNED,
  CCPERM_SCALAR_SIGNED,
  CCPERM_SCALAR_REAL,
  CCPERM_SCALAR_POINTER
} ccperm_scalar_kind;

/* An integer is held extended to 64 bits, and a real number as the bits of a double. */
typedef struct {
  uint8_t kind, bits;
} ccperm_scalar;

/* TO, A and B are the instruction's registers, and K is its constant. */
typedef enum {
  CCPERM_INSN_CONSTANT, /* to = k */
  CCPERM_INSN_ADDRESS,  /* to = the address of symbol k */
  CCPERM_INSN_MOVE,     /* to = a */
  CCPERM_INSN_UNDEFINE, /* to = a value that must not be used */
  CCPERM_INSN_ALLOCATE, /* to = the address of a new object of k bytes */
  CCPERM_INSN_OFFSET,   /* to = the address a, plus b bytes */
  CCPERM_INSN_MEMBER,   /* to = the address a, plus k bytes */
  CCPERM_INSN_LOAD,     /* to = access b, at k bits past a */
  CCPERM_INSN_STORE,    /* access b, at k bits past a, = to */
  CCPERM_INSN_COPY,     /* k bytes at to = those at a */
  CCPERM_INSN_CLEAR,    /* k bytes at to = 0 */
  CCPERM_INSN_VIEW,     /* a points to the type of access b; this serves only to name inputs */
  CCPERM_INSN_SEQUENCE, /* at a are pointers to the first and past the last of some k-byte elements
                         */
  CCPERM_INSN_BOUND,    /* stop unless 0 <= a <= k */
  CCPERM_INSN_JUMP,     /* go to instruction k */
  CCPERM_INSN_JUMP_IF,  /* likewise if a is not 0 */
  CCPERM_INSN_JUMP_UNLESS,
  CCPERM_INSN_CALL,    /* to = call site k */
  CCPERM_INSN_RETURN,  /* return a; k is for the compiler, to tell one return from another */
  CCPERM_INSN_GIVE_UP, /* the path cannot be followed; k points to the reason */
  CCPERM_INSN_STOP,    /* likewise, as it throws or aborts */

  /* to = op a */
  CCPERM_INSN_CONVERT, /* from the type FROM */
  CCPERM_INSN_NEGATE,
  CCPERM_INSN_ABSOLUTE,
  CCPERM_INSN_COMPLEMENT,
  CCPERM_INSN_NOT,

  /* to = a op b */
  CCPERM_INSN_ADD,
  CCPERM_INSN_SUBTRACT,
  CCPERM_INSN_MULTIPLY,
  CCPERM_INSN_DIVIDE,
  CCPERM_INSN_REMAINDER,
  CCPERM_INSN_SHIFT_LEFT,
  CCPERM_INSN_SHIFT_RIGHT,
  CCPERM_INSN_ROTATE_LEFT,
  CCPERM_INSN_ROTATE_RIGHT,
  CCPERM_INSN_AND,
  CCPERM_INSN_OR,
  CCPERM_INSN_XOR,
  CCPERM_INSN_DISTANCE, /* between two addresses, in bytes */

  /* The type is that of the operands. */
  CCPERM_INSN_EQUAL, /* k is 1 for a case of a switch */
  CCPERM_INSN_NOT_EQUAL,
  CCPERM_INSN_LESS,
  CCPERM_INSN_LESS_EQUAL,
  CCPERM_INSN_UNORDERED
} ccperm_opcode;

typedef uint16_t ccperm_register;

typedef struct {
  uint8_t opcode;
  ccperm_scalar type, from;
  ccperm_register to, a, b;
  int64_t k;
} ccperm_instruction;

/* The values that are tried for an input. */
typedef enum {
  CCPERM_DOMAIN_NUMBER,
  CCPERM_DOMAIN_TRUTH,
  CCPERM_DOMAIN_CHARACTER,
  CCPERM_DOMAIN_ENUMERATION,
  CCPERM_DOMAIN_POINTER,
  CCPERM_DOMAIN_REFERENCE, /* a pointer that is never null */
  CCPERM_DOMAIN_LENGTH,    /* the end of a sequence */
  /* A whole object whose comparison operators are not visible. They are presumed to be correct, so
     its value is just its rank among its kind. */
  CCPERM_DOMAIN_RANK
} ccperm_domain;

enum { CCPERM_TRIED_ENUMERATORS = 3 };

/* A way to read or write one scalar. */
typedef struct {
  ccperm_scalar type;
  uint8_t domain, enumerator_count;
  bool is_start, is_end; /* of a range, to judge by the name of the member */
  uint32_t size;         /* in bits */
  uint32_t member;       /* tells the members of a table's entries apart; may be 0 */
  uint64_t enumerators[CCPERM_TRIED_ENUMERATORS];
  void *source; /* the compiler's type */
} ccperm_access;

/* The library functions that the machine knows. N may be all ones, for no limit. */
typedef enum {
  CCPERM_STRING_LENGTH,          /* (s, n) */
  CCPERM_COMPARE_MEMORY,         /* (s, t, n) */
  CCPERM_COMPARE_STRINGS,        /* (s, t, n) */
  CCPERM_COMPARE_FOLDED_STRINGS, /* (s, t, n) */
  CCPERM_COMPARE_WHOLE_STRINGS,  /* (s, t, n), with the result of std::string::compare */
  CCPERM_FIND_CHARACTER,         /* (s, c) */
  CCPERM_FIND_LAST_CHARACTER,    /* (s, c) */
  CCPERM_FIND_STRING,            /* (s, t) */
  CCPERM_DUPLICATE_STRING,       /* (s, n) */
  CCPERM_CONCATENATE_STRINGS,    /* (s, t), into a new string */
  CCPERM_PARSE_INTEGER,          /* (s, whether it throws if there is no digit) */
  CCPERM_COPY_MEMORY,            /* (to, from, n) */
  CCPERM_ALLOCATE_MEMORY         /* (n) */
} ccperm_library_function;

typedef enum {
  CCPERM_CALL_DIRECT,   /* CALLEE is a symbol */
  CCPERM_CALL_INDIRECT, /* CALLEE is a register; the function may be unknown */
  CCPERM_CALL_LIBRARY,  /* CALLEE is a ccperm_library_function */
  CCPERM_CALL_BUILT_IN, /* CALLEE is for the compiler's fold_call */
  CCPERM_CALL_UNKNOWN   /* CALLEE is the same for all calls of one function */
} ccperm_call_kind;

/* What an unknown function can learn from an argument. */
typedef enum {
  CCPERM_PASS_SCALAR,
  CCPERM_PASS_STRING,  /* the characters at this address */
  CCPERM_PASS_OBJECT,  /* the object at this address */
  CCPERM_PASS_MUTABLE, /* likewise, but it may change the object */
  CCPERM_PASS_RESULT   /* nothing: it fills the object at this address */
} ccperm_passing;

typedef struct {
  ccperm_register from;
  uint8_t passing;
  uint32_t size; /* of the object, in bytes */
} ccperm_call_operand;

enum { CCPERM_MAX_ARGUMENTS = 16 };

typedef struct {
  uint8_t kind, operand_count;
  bool has_result; /* a scalar that is used; an aggregate is returned through the first operand */
  uint32_t callee;
  uint32_t result; /* an access, if the callee may be unknown */
  ccperm_call_operand operands[CCPERM_MAX_ARGUMENTS];
  void *source; /* the compiler's call */
} ccperm_call_site;

/* A scalar in a constant: a number, or an offset in bytes from a symbol. */
typedef struct {
  int64_t position; /* in bits */
  uint32_t size, symbol;
  uint64_t bits;
} ccperm_initializer;

typedef enum {
  CCPERM_SYMBOL_FUNCTION,
  CCPERM_SYMBOL_CONSTANT,
  CCPERM_SYMBOL_VARIABLE /* its contents are an input */
} ccperm_symbol_kind;

/* The arrays are from malloc, and belong to the program. */
typedef struct {
  ccperm_symbol_kind kind;
  void *source; /* the compiler's declaration */

  /* A function takes its arguments in its first registers. CODE is null until it is translated. */
  ccperm_instruction *code;
  unsigned parameter_count, register_count;
  bool has_body;
  bool is_comparison; /* an operator, which may be presumed correct if it cannot be run */

  /* A constant has BYTES, or else INITIALIZERS with zeros between them. */
  uint64_t size;
  unsigned char *bytes;
  ccperm_initializer *initializers;
  unsigned initializer_count;
  const char *hints; /* null, or characters that are worth trying as an index */
} ccperm_program_symbol;

/* Symbols count from 1, and must stay below this. */
enum { CCPERM_MAX_SYMBOLS = 0x4000 };

typedef struct ccperm_program {
  VECTOR(ccperm_program_symbol) symbols;
  VECTOR(ccperm_access) accesses;
  VECTOR(ccperm_call_site) sites;
  unsigned pointer_bits;
  uint32_t character; /* the access to a char */

  /* Gives a function its code. It may add to the vectors above. */
  void (*translate)(struct ccperm_program *program, uint32_t symbol);
  /* Computes a call of kind CCPERM_CALL_BUILT_IN, or returns false. */
  bool (*fold_call)(const ccperm_call_site *site, const uint64_t *arguments, uint64_t *result);
  bool (*is_enumerator)(void *type, uint64_t value);
} ccperm_program;

/* Each returns the index of what it adds. */
uint32_t ccperm_add_program_symbol(ccperm_program *program, ccperm_program_symbol symbol);
uint32_t ccperm_add_access(ccperm_program *program, ccperm_access access);
uint32_t ccperm_add_call_site(ccperm_program *program, const ccperm_call_site *site);
void ccperm_free_program(ccperm_program *program);

#ifdef __cplusplus
}
#endif
#endif
