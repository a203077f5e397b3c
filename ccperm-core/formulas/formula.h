/* Symbolic expressions for the result of a function in terms of its parameters. Formulas are
   normalised as they are built, and hash-consed, so that a + b and b + a are the same pointer.
   Where normal forms are not enough, case-analysis.h proves two formulas equal.

   Every operator is total: integers wrap, and division by zero has an unspecified value. A function
   agrees with its formula on every call whose behaviour is defined. A law of the formula therefore
   holds for all such calls, and two laws cannot contradict each other on an undefined call. */
#ifndef CCPERM_FORMULA_H
#define CCPERM_FORMULA_H

#include "budgets.h"
#include "ccperm/group.h"
#include "ccperm/law.h"

#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The width of the widest integer that has arithmetic, which is that of a node's detail. */
#define CCPERM_MAX_WIDTH 64

typedef enum {
  CCPERM_SORT_INTEGER, /* signedness belongs to the operators; a truth value has one bit */
  CCPERM_SORT_POINTER, /* pointers that compare equal may point to different objects */
  CCPERM_SORT_REAL,    /* binary floating point */
  CCPERM_SORT_OTHER
} ccperm_sort_kind;

typedef struct {
  uint16_t kind;
  uint16_t width; /* in bits for an integer or a pointer; otherwise it identifies the type */
} ccperm_sort;

/* The possible outcomes of comparing two values. A comparison operator is a set of these. */
enum {
  CCPERM_LESS = 1,
  CCPERM_EQUAL = 2,
  CCPERM_GREATER = 4,
  CCPERM_UNORDERED = 8,
  CCPERM_ORDERED = CCPERM_LESS | CCPERM_EQUAL | CCPERM_GREATER,
  CCPERM_ANY_RELATION = CCPERM_ORDERED | CCPERM_UNORDERED,
  CCPERM_SIGNED = 16 /* set in the detail of an operator that treats its operands as signed */
};

/* A node has an operator, operands and one number, its detail. */
typedef enum {
  CCPERM_OP_UNKNOWN,   /* a value that has no formula; it is never proved equal, even to itself */
  CCPERM_OP_CONSTANT,  /* the detail holds its bits; a real is held as a double, and is no NaN */
  CCPERM_OP_VARIABLE,  /* the detail is its number */
  CCPERM_OP_OPAQUE,    /* an uninterpreted function, which the detail identifies */
  CCPERM_OP_SYMMETRIC, /* an uninterpreted function whose operands commute */
  CCPERM_OP_CALL,      /* a function with laws; the detail comes from ccperm_formula_callee */
  CCPERM_OP_NO_RETURN, /* whether a call on these operands fails to return */
  CCPERM_OP_SELECT,    /* condition ? then : otherwise */
  CCPERM_OP_COMPARE,   /* the detail is the set of relations that make it true */
  CCPERM_OP_TUPLE,     /* an aggregate, built from all of its scalars */
  CCPERM_OP_FIELD,     /* the scalar of an aggregate whose index is the detail */
  CCPERM_OP_OFFSET,    /* a pointer plus a number of bytes */

  /* Loops. See ccperm_formula_loop. */
  CCPERM_OP_LOOP,          /* a condition, then the initial values, then the next values */
  CCPERM_OP_LOOP_VARIABLE, /* the detail identifies both the loop and the variable */
  CCPERM_OP_FINAL,         /* the last value of the loop's variable whose index is the detail */

  /* Integer operators. Those from SUM to MAX take any number of operands, except SCALE. */
  CCPERM_OP_SUM,   /* the detail is a constant term */
  CCPERM_OP_SCALE, /* the operand times the detail */
  CCPERM_OP_PRODUCT,
  CCPERM_OP_AND,
  CCPERM_OP_OR,
  CCPERM_OP_XOR,
  CCPERM_OP_MIN,
  CCPERM_OP_MAX,
  CCPERM_OP_ABS,      /* the operand is always signed */
  CCPERM_OP_RESIZE,   /* truncates or extends to the width of the node's sort */
  CCPERM_OP_QUOTIENT, /* rounds towards zero */
  CCPERM_OP_REMAINDER,
  CCPERM_OP_SHIFT_LEFT,
  CCPERM_OP_SHIFT_RIGHT,

  /* Floating-point operators. */
  CCPERM_OP_REAL_SUM,
  /* A sum that may be contracted with a product among its two operands. The compiler decides that
     for each statement separately, so the detail identifies the statement. */
  CCPERM_OP_REAL_FUSED_SUM,
  CCPERM_OP_REAL_PRODUCT,
  CCPERM_OP_REAL_QUOTIENT,
  CCPERM_OP_REAL_NEGATE,
  CCPERM_OP_REAL_ABS,
  /* Converts a real, or a signed integer that is never the most negative one of its width. */
  CCPERM_OP_REAL_CONVERT
} ccperm_operator;

/* What a proof may assume about floating point. */
typedef struct {
  bool default_environment; /* rounding is to nearest, and there are no signalling NaNs */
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

  uint32_t id;         /* greater than that of any operand */
  uint32_t hash;       /* of the five fields above the id */
  uint16_t depth;      /* 0 for a leaf */
  bool has_unknown;    /* it is the unknown formula, or a select with that in an arm */
  bool has_condition;  /* it contains something that case analysis can split on */
  bool has_bit_logic;  /* it contains a bitwise operator applied directly to another */
  uint64_t variables;  /* a bit for each variable that occurs, modulo 64 */
  uint32_t loops;      /* a bit for the number of each loop that it contains */
  uint32_t free_loops; /* likewise for each loop whose variables it uses outside that loop */

  /* For a real, computed on demand: the formula equals MAGNITUDE, or its negative if FLIPPED,
     except perhaps for the sign of a zero. Thus a - b and b - a have the same magnitude. */
  ccperm_formula magnitude;
  bool flipped;

  /* Memoises a traversal: IMAGE is valid while TRAVERSAL equals the store's count of them. */
  uint32_t traversal;
  ccperm_formula image;
};

typedef struct ccperm_formulas ccperm_formulas;

/* Creates a store of formulas. After BUDGET steps, every formula that it builds is unknown. */
ccperm_formulas *ccperm_formulas_new(ccperm_real_rules rules, uint64_t budget);
void ccperm_formulas_free(ccperm_formulas *store);
/* Spends one step of the budget. Returns false if none is left. */
bool ccperm_formulas_step(ccperm_formulas *store);
/* Whether a limit on steps or size was reached, so that a proof may have been missed. */
bool ccperm_formulas_gave_up(const ccperm_formulas *store);

ccperm_formula ccperm_formula_make(ccperm_formulas *store, ccperm_operator op, ccperm_sort sort,
                                   uint64_t detail, const ccperm_formula *operands, size_t count);

/* Shorthands for ccperm_formula_make. A result has the sort of its first operand or arm. */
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

/* Declares a function with laws, and returns the detail for its calls. GROUP may be null, and must
   outlive STORE. The constants of LAWS are indices into CONSTANTS. */
uint64_t ccperm_formula_callee(ccperm_formulas *store, unsigned arity, const ccperm_group *group,
                               const ccperm_law *laws, size_t law_count,
                               const ccperm_formula *constants);

/* Whether CALL fails to return. This is false if a law has replaced the call by its value. */
ccperm_formula ccperm_formula_no_return(ccperm_formulas *store, ccperm_formula call);

/* A loop with COUNT variables, which start at INITIAL and become NEXT for as long as CONTINUES
   holds. CONTINUES and NEXT may use the variables. LOOP is a number below CCPERM_MAX_LOOPS that no
   loop within these formulas has. */
ccperm_formula ccperm_formula_loop(ccperm_formulas *store, unsigned loop, ccperm_formula continues,
                                   const ccperm_formula *initial, const ccperm_formula *next,
                                   size_t count);
ccperm_formula ccperm_formula_loop_variable(ccperm_formulas *store, unsigned loop, unsigned index,
                                            ccperm_sort sort);
/* The value of variable INDEX when the condition of LOOP first fails. If it never fails, this is
   the initial value. So a loop is endless exactly if its condition holds of its final values. */
ccperm_formula ccperm_formula_final(ccperm_formulas *store, ccperm_formula loop, unsigned index);

/* Prints the caller's own name for the operator of X and returns true, if it has one. */
typedef bool ccperm_symbol_printer(const void *context, ccperm_formula x);
void ccperm_print_formula(FILE *file, ccperm_formula x, ccperm_symbol_printer *print_symbol,
                          const void *context);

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
