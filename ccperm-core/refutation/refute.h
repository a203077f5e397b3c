/* Searches for small inputs on which a function breaks a law.

   The search is bounded, so finding nothing proves nothing. What it does find is real, provided
   that the inputs can occur: it knows nothing of the invariants of the program's types. The policy
   in severity.c sets aside the counterexamples that such invariants commonly rule out. */
#ifndef CCPERM_REFUTE_H
#define CCPERM_REFUTE_H

#include "ccperm/group.h"
#include "ccperm/law.h"
#include "inputs.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Each argument has an input object. The function is given either that object's address, or the
   scalar in it. */
typedef struct {
  bool is_scalar;
  uint32_t access; /* to that scalar */
} ccperm_parameter;

enum { CCPERM_MAX_RESULT_PARTS = 16 };

typedef struct {
  ccperm_program *program;
  uint32_t function;
  unsigned parameter_count;
  ccperm_parameter parameters[CCPERM_MAX_ARGUMENTS - 1];

  /* The scalars of the result. An aggregate has a size, and goes where a hidden first argument
     points. */
  uint32_t aggregate_size;
  unsigned part_count;
  struct {
    int64_t position;
    uint32_t access;
  } parts[CCPERM_MAX_RESULT_PARTS];
} ccperm_subject;

typedef enum {
  CCPERM_THREE_WAY,    /* negative, zero or positive */
  CCPERM_STRICT_ORDER, /* < or > */
  CCPERM_OR_EQUAL,     /* <= or >= */
  CCPERM_EQUALITY,     /* == */
  CCPERM_INEQUALITY    /* != */
} ccperm_role;

typedef struct {
  ccperm_role role;
  unsigned left, right; /* the positions of the two elements; other parameters are shared state */
  bool is_sorted_by;    /* something needs it to be a weak order, and not just a partial one */
  bool compares_iterators; /* whose != may only ask whether the left one has reached the right */
  bool tries_extremes;     /* also NaNs, and the largest and smallest integers */
} ccperm_comparator;

typedef enum {
  CCPERM_NOT_REFUTED,
  CCPERM_SELF_RELATION, /* a < a, or a != a */
  CCPERM_PAIR_RELATION, /* a < b and b < a, signs that disagree, or a == b but b != a */
  CCPERM_INTRANSITIVE,  /* a < b and b < c, but not a < c */
  CCPERM_BROKEN_TIES,   /* a ties with b and b with c, but a < c */
  CCPERM_FALSE_LAW
} ccperm_violation;

enum { CCPERM_MAX_SHOWN_CALLS = 3 };

/* An argument of a call that is shown: for a comparator an element, and for a law the position of
   a variable or one of these. */
enum { CCPERM_LAW_CONSTANT = -1, CCPERM_EARLIER_RESULT = -2 };

/* The scalars of a result. A pointer has its input object, or 0, and its offset in bytes. */
typedef struct {
  uint64_t bits[CCPERM_MAX_RESULT_PARTS];
  uint16_t objects[CCPERM_MAX_RESULT_PARTS];
} ccperm_shown_value;

typedef struct {
  int arguments[CCPERM_MAX_ARGUMENTS];
  ccperm_shown_value result;
  int64_t return_site;
} ccperm_shown_call;

typedef struct {
  ccperm_violation violation;
  /* Null, or why these inputs may well be ruled out by design. */
  const char *excuse;
  bool cuts_difference; /* the cause is a real difference that is converted to an integer */
  /* The cells that the last trial read are the counterexample. */
  ccperm_inputs inputs;
  uint16_t arguments[CCPERM_MAX_ARGUMENTS]; /* the object for each position */
  uint16_t elements[3];                     /* those that a comparator was given, or 0 */
  unsigned call_count;
  ccperm_shown_call calls[CCPERM_MAX_SHOWN_CALLS];
  bool has_expected; /* the law says what the last call gives, not that two calls agree */
  ccperm_shown_value expected;
  VECTOR(uint32_t) callees; /* the functions that those calls ran */

  /* A function that many runs could not get through, and that could be taken as unknown; or 0. */
  uint32_t obstacle;

  /* For dumps. */
  unsigned runs, stopped_runs;
  long steps;
  const char *last_stop;
} ccperm_verdict;

void ccperm_refute_comparator(const ccperm_subject *subject, const ccperm_comparator *comparator,
                              ccperm_verdict *verdict);

/* An APPROXIMATE law is not refuted by a difference that rounding could explain. */
void ccperm_refute_permutation(const ccperm_subject *subject, const ccperm_permutation *permutation,
                               bool approximate, ccperm_verdict *verdict);
/* CONSTANTS are the symbols that hold the law's constants. */
void ccperm_refute_law(const ccperm_subject *subject, const ccperm_law *law,
                       const uint32_t *constants, bool approximate, ccperm_verdict *verdict);

void ccperm_free_verdict(ccperm_verdict *verdict);

#ifdef __cplusplus
}
#endif
#endif
