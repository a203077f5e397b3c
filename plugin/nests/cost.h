/* Estimates the work that reusing a value would save.

   The estimate is meant to be low. It adds up GCC's time weights along the cheapest path that GCC
   does not expect to be unlikely, and follows calls into the bodies that are visible. Where the
   length of a loop is known only at run time, it yields a condition to test there. */
#ifndef CCPERM_NEST_COST_H
#define CCPERM_NEST_COST_H

#include "edges.h"

/* In GCC's units of time, which are about an instruction each. docs/internals/nests.md has the
   reasons for them. */

/* A load from across a large table, in the worst case: rows whose size is a power of two. */
const unsigned TABLE_LOAD_COST = 300;
/* Filling and reading a slot of scratch memory of BYTES, in the worst case. The part that grows is
   the slot's share of a fault on a small page, in a virtual machine. */
inline unsigned scratch_cost(unsigned bytes) {
  return 250 + 55 * bytes;
}
/* A call to a mathematical function that stays a call. */
const unsigned LIBRARY_CALL_COST = 300;
/* A call to a function whose body GCC never sees. It is presumed to be worth saving. */
const unsigned OPAQUE_CALL_COST = 1 << 20;

/* Work is estimated for each of these lengths of the loops whose length is known at run time. */
const unsigned TRIAL_LENGTHS[] = {0, 2, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 256, 1024, 4096};
const unsigned TRIAL_COUNT = ARRAY_SIZE(TRIAL_LENGTHS);

struct work {
  tree target = NULL_TREE;   /* given: whom an indirect call among the statements calls */
  bool presumes_law = false; /* given: weigh that call as if its pointer had a law */
  bool is_at_loop = false;   /* given: the lengths are evaluated on entry to the loop after START */
  unsigned cost[TRIAL_COUNT] = {}; /* at most OPAQUE_CALL_COST */
  auto_vec<tree> lengths;          /* signed expressions for those lengths */
  bool has_unknown_loop = false;   /* one whose length had to be guessed */
  bool has_unknown_callee = false; /* a call through a pointer, which counts for little */
  bool awaits_link = false;        /* it counts a callee as opaque that the link may yet see */
};

/* Weighs STATEMENTS, which lie in one iteration of the loop around START, at or after START. The
   lengths can be evaluated just before ANCHOR. Needs dominators. */
void weigh_statements(const vec<gimple *> &statements, basic_block start, gimple *anchor,
                      work &found);
/* Weighs one iteration of LOOP, taking the costly side of each branch that the plugin added. */
void weigh_iteration(class loop *loop, gimple *anchor, work &found);
/* The condition under which FOUND costs at least LEAST. It may be constant. */
tree costs_at_least(const work &found, unsigned least);

/* Whether the result of STATEMENT is used on every likely path through the rest of the iteration.
   If not, GCC can sink it to where it is used, and reusing its value would prevent that. */
bool is_usually_needed(gimple *statement);
const char SELDOM_NEEDED[] = "its result is not always used, so GCC can skip it more often";

/* Keeps the cost of the current function for the passes that run after its body is released, and
   for the link. */
void record_function_cost();

/* trip-counts.cc */

/* A function that is being weighed, and the call that led to it. */
struct call_context {
  const gcall *call; /* null for the function that holds the nest */
  const call_context *caller;
  basic_block start;   /* where control enters */
  gimple *anchor;      /* expressions are evaluated before this; null in a function by itself */
  bool is_sure_to_run; /* whenever the anchor is reached */
};

/* A loop that ends when a variable has gone from START to BOUND. */
struct counted_loop {
  edge exit;
  gphi *variable;
  tree start, bound;
  HOST_WIDE_INT step;
  bool is_inclusive;
  bool may_stop_early; /* every iteration tests something else too */
};

bool find_counted_loop(const class loop *loop, counted_loop *found);
/* VALUE without conversions and without a constant addend, which goes to ADDEND. */
tree strip_addend(tree value, HOST_WIDE_INT *addend);
/* The last statement that is sure to run before LOOP, or null. Needs dominators. */
gimple *statement_before(const class loop *loop);
/* The constant by which PHI advances in each iteration of its loop, or 0. */
HOST_WIDE_INT constant_step(gphi *phi);
/* What the call of CONTEXT passes for PARAMETER, or null. */
tree argument_of(const call_context &context, tree parameter);
/* Whether control goes from CONTEXT's start to STATEMENT without a branch or a call. */
bool is_sure_to_run(const call_context &context, const gimple *statement);
/* Whether VALUE comes only from constants and from what LOOP, in the outermost context, does not
   change. With no LOOP, whether it comes only from constants. */
bool is_invariant_across_calls(const call_context &context, tree value, const class loop *loop);
/* VALUE as an expression that is safe to evaluate at the anchor, or null. It serves for estimates
   only, because the memory that it reads may change before the program reads it. */
tree value_at_anchor(const call_context &context, tree value);
/* The number of iterations as such an expression, of type long long, or null. */
tree trip_count_at_anchor(const call_context &context, const counted_loop &loop);

#endif
