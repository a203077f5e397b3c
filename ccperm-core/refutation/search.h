/* What the searches for each kind of law share. Private to this folder. */
#ifndef CCPERM_REFUTATION_SEARCH_H
#define CCPERM_REFUTATION_SEARCH_H

#include "budgets.h"
#include "machine.h"
#include "refute.h"

typedef struct {
  uint16_t cell;
  uint64_t value;
} setting;

/* Inputs on which a law was seen to fail. */
typedef struct {
  ccperm_violation violation;
  uint16_t elements[3];
  unsigned size; /* larger for values that are less simple */
  unsigned count;
  setting settings[CCPERM_MAX_WITNESS_CELLS]; /* every cell that was read */
} witness;

typedef struct search {
  machine m; /* first, so that the machine's callbacks can find the search */
  const ccperm_subject *subject;
  ccperm_verdict *verdict;
  /* Tests the law on the cells as they stand. Returns a hash of the paths that it took. */
  uint64_t (*trial)(struct search *s);
  unsigned obstructed_runs;
  bool is_done;        /* a trial sets this to end the exploration */
  bool skips_mirrors;  /* swapping the two arguments gives the same trial */
  bool tries_extremes; /* as in ccperm_comparator */
  bool tries_rounding; /* reals whose sums are inexact */
  long extra_steps;    /* for inputs that take no new path */
} search;

/* The values for one field. The ordinary ones come first, smallest first. */
typedef struct {
  unsigned count, ordinary;
  uint64_t at[CCPERM_MAX_FIELD_VALUES];
} field_values;

/* search.c */
void ccperm_start_search(search *s, const ccperm_subject *subject, ccperm_verdict *verdict);
/* Hands the inputs over to the verdict. */
void ccperm_finish_search(search *s);
field_values ccperm_values_of(const search *s, uint16_t index);
/* The address of a new or known argument. Those with one SHAPE have the same fields. */
value ccperm_argument(search *s, unsigned shape, unsigned number);
/* Calls the subject with the objects at ADDRESSES, and gives the scalars of its result. HOLDER gets
   the address of an object that holds the result, and may be null. */
bool ccperm_call_subject(search *s, const value *addresses, evidence *run, value *parts,
                         value *holder);
void ccperm_reset_cells(search *s);
/* Records the cells that the current trial has read. False if they are too many. */
bool ccperm_capture(const search *s, witness *w);
void ccperm_restore(search *s, const witness *w);
/* Makes W as small as it can be while FAILS holds of it. That runs a trial with the cells as they
   stand. */
void ccperm_shrink(search *s, witness *w, bool (*fails)(search *s, const witness *w));

/* exploration.c */
void ccperm_explore(search *s);

/* A search for a comparator's counterexample. */
typedef struct {
  search s;
  ccperm_comparator comparator;
  VECTOR(witness) witnesses;
  VECTOR(uint64_t) kinds;    /* a hash for each of those, so that alike ones are kept once */
  uint16_t copy;             /* of the second element */
  unsigned round, key_count; /* of the search for triples */
  uint16_t solo_field;       /* the only one that varies in this round, or 0 */
  bool was_negative, was_positive, has_bad_triple, has_cycle; /* in any trial */
} comparator_search;

/* The calls that show one violation. ORDER[i] is the result of call i, as a sign or as 0 or 1. */
typedef struct {
  unsigned count;
  evidence runs[6];
  int order[6];
  uint16_t sides[6][2];
} demonstration;

/* comparators.c */
/* Adds a call of the comparator to D. False if it has no result. */
bool ccperm_compare(comparator_search *c, uint16_t left, uint16_t right, demonstration *d);
/* Adds both calls to D, and sets SIGN as a three-way comparison would. False if they have no
   results, or disagree. */
bool ccperm_order_pair(comparator_search *c, uint16_t a, uint16_t b, demonstration *d, int *sign);
/* Runs W's calls on the cells as they stand. False if they show no violation. */
bool ccperm_demonstrate(comparator_search *c, const witness *w, demonstration *d);
/* Keeps the cells as they stand as a witness, if ELEMENTS show the violation in a new way. This
   begins a trial. */
void ccperm_consider(comparator_search *c, ccperm_violation violation, const uint16_t elements[3]);

/* triples.c */
void ccperm_search_triples(comparator_search *c);

/* severity.c */
/* Null if D is a plain bug. Otherwise why its inputs may be ruled out by design, or else
   ccperm_no_verdict. The cells must still be those of D. */
const char *ccperm_excuse_for(const comparator_search *c, ccperm_violation violation,
                              const demonstration *d);
extern const char ccperm_no_verdict[];

#endif
