/* A function's result as an expression in its parameters, kept in normal form: two formulas that
   the identities of their operators make equal are mostly the same pointer.

   Every operator is total. Integers wrap, and division by zero has some value. A program agrees
   with its formula wherever it is defined, so a law of the formula holds of every call that is
   made, and no two such laws contradict each other on a call that is not. */
#ifndef CCPERM_FORMULA_H
#define CCPERM_FORMULA_H

#include "ccperm/group.h"
#include "ccperm/law.h"

#ifdef __cplusplus
extern "C" {
#endif

#define CCPERM_MAX_OPERANDS 96
#define CCPERM_MAX_WIDTH 64

typedef enum {
  CCPERM_SORT_INTEGER, /* signedness belongs to the operators; a truth value has one bit */
  CCPERM_SORT_POINTER, /* equal pointers may still differ in what they can reach */
  CCPERM_SORT_REAL,    /* binary floating point */
  CCPERM_SORT_OTHER
} ccperm_sort_kind;

typedef struct {
  uint16_t kind;
  uint16_t width; /* the bits of an integer or a pointer; else any number that tells types apart */
} ccperm_sort;

/* How two values can stand. A comparison is a set of these. */
enum {
  CCPERM_LESS = 1,
  CCPERM_EQUAL = 2,
  CCPERM_GREATER = 4,
  CCPERM_UNORDERED = 8,
  CCPERM_ORDERED = CCPERM_LESS | CCPERM_EQUAL | CCPERM_GREATER,
  CCPERM_ANY_RELATION = CCPERM_ORDERED | CCPERM_UNORDERED,
  CCPERM_SIGNED = 16 /* in the detail of any operator that cares */
};

/* Each comment gives the operands, then the detail. */
typedef enum {
  CCPERM_OP_UNKNOWN,   /* equal to nothing, not even itself */
  CCPERM_OP_CONSTANT,  /* ; the bits, for a real those of a double that is no NaN */
  CCPERM_OP_VARIABLE,  /* ; its number */
  CCPERM_OP_OPAQUE,    /* any; names a function of which nothing is known */
  CCPERM_OP_SYMMETRIC, /* likewise, but the order of the operands does not matter */
  CCPERM_OP_CALL,      /* the arguments; from ccperm_formula_callee */
  CCPERM_OP_STOPS,     /* a call: whether it fails to return */
  CCPERM_OP_SELECT,    /* truth value, then, else */
  CCPERM_OP_COMPARE,   /* two; the relations that make it true, and the sign */
  CCPERM_OP_TUPLE,     /* all the scalars of an aggregate */
  CCPERM_OP_FIELD,     /* aggregate; which scalar */
  CCPERM_OP_OFFSET,    /* pointer, integer */

  CCPERM_OP_SUM,     /* any; a constant to add */
  CCPERM_OP_SCALE,   /* one; a constant factor */
  CCPERM_OP_PRODUCT, /* one or more, as have the next five */
  CCPERM_OP_AND,
  CCPERM_OP_OR,
  CCPERM_OP_XOR,
  CCPERM_OP_MIN,         /* ; the sign */
  CCPERM_OP_MAX,         /* ; the sign */
  CCPERM_OP_ABS,         /* one, taken as signed */
  CCPERM_OP_RESIZE,      /* one; its sign */
  CCPERM_OP_QUOTIENT,    /* two; the sign. Rounds towards zero */
  CCPERM_OP_REMAINDER,   /* two; the sign */
  CCPERM_OP_SHIFT_LEFT,  /* value, count */
  CCPERM_OP_SHIFT_RIGHT, /* value, count; the sign */

  CCPERM_OP_REAL_SUM,
  CCPERM_OP_REAL_FUSED_SUM, /* two, either of which may be a product not yet rounded; which sum */
  CCPERM_OP_REAL_PRODUCT,
  CCPERM_OP_REAL_QUOTIENT,
  CCPERM_OP_REAL_NEGATE,
  CCPERM_OP_REAL_ABS,
  CCPERM_OP_REAL_CONVERT /* a real, or a signed integer that is never the least of its width */
} ccperm_operator;

/* What may be assumed of floating point. */
typedef struct {
  bool default_environment; /* rounding is to nearest, and no NaN signals */
  bool finite;
  bool unsigned_zeros;
  bool associative;
} ccperm_real_rules;

typedef struct ccperm_formula_node ccperm_formula_node;
typedef ccperm_formula_node *ccperm_formula;

struct ccperm_formula_node {
  ccperm_operator op;
  ccperm_sort sort;
  uint64_t detail;
  uint32_t count;
  ccperm_formula *operands;

  uint32_t id;        /* greater than that of any operand */
  uint32_t hash;      /* of the five fields above the id */
  uint16_t depth;     /* 0 for a leaf */
  bool has_unknown;   /* itself, or in an arm of a select */
  bool has_choice;    /* holds something that a case analysis can decide */
  bool has_bit_logic; /* holds one bitwise operator directly within another */
  uint64_t variables; /* a bit for each that occurs, modulo 64 */

  /* Of a real, once asked for: it equals MAGNITUDE, or its negative if FLIPPED, in all but the
     sign of a zero. */
  ccperm_formula magnitude;
  bool flipped;

  /* What the rewriting with this number made of it. */
  uint32_t rewriting;
  ccperm_formula image;
};

typedef struct ccperm_formulas ccperm_formulas;

/* Once BUDGET steps are spent, each new formula is the unknown one. */
ccperm_formulas *ccperm_formulas_new(ccperm_real_rules rules, uint64_t budget);
void ccperm_formulas_free(ccperm_formulas *store);
/* Spends a step. False if none is left. */
bool ccperm_formulas_step(ccperm_formulas *store);
/* Whether any limit on steps or size has been met, so that a proof may have been lost. */
bool ccperm_formulas_gave_up(const ccperm_formulas *store);

ccperm_formula ccperm_formula_make(ccperm_formulas *store, ccperm_operator op, ccperm_sort sort,
                                   uint64_t detail, const ccperm_formula *operands, size_t count);

/* Short ways to call ccperm_formula_make. A result has the sort of its first operand or arm. */
ccperm_formula ccperm_formula_unknown(const ccperm_formulas *store);
ccperm_formula ccperm_formula_constant(ccperm_formulas *store, ccperm_sort sort, uint64_t bits);
ccperm_formula ccperm_formula_real(ccperm_formulas *store, ccperm_sort sort, double value);
ccperm_formula ccperm_formula_unary(ccperm_formulas *store, ccperm_operator op, uint64_t detail,
                                    ccperm_formula a);
ccperm_formula ccperm_formula_binary(ccperm_formulas *store, ccperm_operator op, uint64_t detail,
                                     ccperm_formula a, ccperm_formula b);
ccperm_formula ccperm_formula_difference(ccperm_formulas *store, ccperm_formula a,
                                         ccperm_formula b);
ccperm_formula ccperm_formula_compare(ccperm_formulas *store, unsigned detail, ccperm_formula a,
                                      ccperm_formula b);
ccperm_formula ccperm_formula_select(ccperm_formulas *store, ccperm_formula condition,
                                     ccperm_formula then, ccperm_formula otherwise);

/* A function with laws, for the detail of its calls. GROUP may be null, and must outlive STORE.
   The laws' constants are indices into CONSTANTS. */
uint64_t ccperm_formula_callee(ccperm_formulas *store, unsigned arity, const ccperm_group *group,
                               const ccperm_law *laws, size_t law_count,
                               const ccperm_formula *constants);

static inline ccperm_sort ccperm_integer_sort(unsigned width) {
  ccperm_sort sort = {CCPERM_SORT_INTEGER, (uint16_t)width};
  return sort;
}

static inline bool ccperm_same_sort(ccperm_sort a, ccperm_sort b) {
  return a.kind == b.kind && a.width == b.width;
}

#ifdef __cplusplus
}
#endif
#endif
