/* Loop nests that compute one value at several tuples of indices.

   A tuple counts the iterations of each loop from 0. Where a permutation of the tuple leaves a
   stored value as it is, and the permuted tuple came earlier, the value is loaded from that
   tuple's element of the table. The loops keep their bounds and every store stays.

   The function is numbered as if the nest changed nothing that it reads. memory.cc then proves
   that of each read that matters, or has it tested at run time. Until rewrite_nest(), nothing makes
   a statement, a variable or an SSA name. */
#ifndef CCPERM_NEST_H
#define CCPERM_NEST_H

#include "accesses.h"
#include "plugin/numbering/availability.h"

#include "ccperm-core/groups/mirrors.h"

/* A loop that goes on while COUNTER CODE BOUND holds, tested before its body. */
struct nest_level {
  class loop *loop;
  edge entry, back, exit;
  tree counter;
  tree_code code;
  tree bound;
};

struct nest {
  nest(const loop_numbering &n, gcall *call) : n(n), for_rewriting(&n), call(call) {}
  nest(const speculative_numbering &n, gcall *call) : n(n), for_rewriting(nullptr), call(call) {}

  numbering &n;
  const loop_numbering *for_rewriting; /* N, unless that is speculative */
  gcall *call;                         /* of a function with a group, in the innermost loop */
  auto_vec<nest_level> levels;         /* the outermost first */
  auto_vec<basic_block> blocks;        /* in reverse postorder */
};

/* A branch that decides whether a statement runs for a tuple. */
struct control_dependence {
  gcond *condition;
  bool is_necessary; /* the statement runs only after that OUTCOME */
  bool outcome;
};

/* The permutations of a nest's loops that preserve a value, and whether it is computed. */
struct symmetry {
  unsigned order = 1;
  auto_vec<ccperm_permutation> mirrors; /* see mirrors.h */
  auto_delete_vec<value_source> proofs; /* one for each permutation but the identity */
};

/* START + the sum of STEPS[level] * tuple[level], modulo 2 to the precision of its own type. The
   parts are expressions of 64 bits that the nest does not change. */
struct affine {
  tree base; /* for an address: the pointer or the object that it is relative to */
  tree start;
  tree steps[CCPERM_MAX_COUNTERS];
};

/* A store of a symmetric value to an element for each tuple. */
struct table {
  table(nest &loops, gimple *store) : loops(loops), store(store) {}

  nest &loops;
  gimple *store;
  gimple *producer = nullptr; /* of the value; STORE itself for a call that returns an aggregate */
  gimple *lookup = nullptr;   /* what the load goes before */
  auto_vec<gimple *> skipped; /* where the value is loaded; in order, and without phis */
  auto_vec<gphi *> skipped_phis;
  auto_vec<control_dependence> controls;
  symmetry group;

  tree last[CCPERM_MAX_COUNTERS] = {}; /* the greatest count of each loop */
  auto_vec<affine> operands;           /* of the element, by list_names() */
  auto_vec<tree> conditions;           /* to test at run time, once for each run of the nest */
  bool is_tested_late = false; /* at the first store, as they use values from inside the nest */

  tree pays = boolean_true_node; /* whether computing the value costs more than loading it */
  bool is_cost_sampled = false;  /* PAYS is evaluated at each call, not before the nest */
  bool barely_pays = false;      /* it would not if every load missed the cache */
  bool awaits_link = false;      /* the link must weigh the callee */
};

inline const nest_level &outermost(const nest &loops) {
  return loops.levels[0];
}
inline const nest_level &innermost(const nest &loops) {
  return loops.levels[loops.levels.length() - 1];
}
inline bool is_inside(const nest_level &level, const gimple *statement) {
  return gimple_bb(statement) && flow_bb_inside_loop_p(level.loop, gimple_bb(statement));
}
inline bool is_invariant_in(nest &loops, const nest_level &level, ccperm_term term) {
  return is_loop_invariant(loops.n, term, level.loop);
}

/* shape.cc */
/* Fills LOOPS with ROOT and the loops down to the call. False unless each runs to its bound. */
bool find_levels(nest &loops, class loop *root);
/* Whether BLOCK is in the loop, and does not run once its test has failed. */
bool is_past_test(const nest_level &level, basic_block block);
/* Whether BLOCK runs at most once for each tuple, and for nothing else. */
bool is_in_body(const nest &loops, basic_block block);
/* Marks the blocks that can run before BLOCK does for the same tuple, and BLOCK. */
void mark_blocks_before(const nest &loops, basic_block block, bitmap marks);
/* Marks the blocks from which the nest can go on to another tuple without running BLOCK. */
void mark_blocks_that_may_miss(const nest &loops, basic_block block, bitmap marks);
/* Whether BLOCK has several ways on in the nest, and is not the test of one of its loops. */
bool branches_within(const nest &loops, basic_block block);
/* False if something other than a condition decides whether STATEMENT runs. */
bool find_control_dependences(const nest &loops, gimple *statement,
                              vec<control_dependence> &controls);
/* The blocks between JOIN and its immediate dominator, which comes first. */
void find_arms(basic_block join, vec<basic_block> &blocks);

/* symmetry.cc */
/* Whether an inner loop has the range of the outermost. */
bool has_range_of_outermost_twice(nest &loops);
/* False unless a law makes VALUE symmetric, and the outermost loop takes part. */
bool find_symmetry(nest &loops, ccperm_term value, const vec<control_dependence> &controls,
                   symmetry &group);
/* "'commutative' of 'mix'", say. The caller frees it. */
char *describe_symmetry(nest &loops, const symmetry &group, message_place shown);

/* slice.cc */
/* Adds to the statements in SOURCES those of the nest that their operands depend on. */
void close_over_sources(const nest &loops, vec<gimple *> &sources);
/* Adds the tests that choose the tuples, and CONTROLS. */
void add_control(const nest &loops, const vec<control_dependence> &controls,
                 vec<gimple *> &sources);
/* Finds what serves only to compute the stored value. False unless the nest's call does. */
bool find_skipped(table &t);

/* count.cc: fills in LAST, or returns false. */
bool count_iterations(table &t);

/* affine.cc. Each may add conditions, and returns false where there is no such form. */
bool affine_of(table &t, tree value, affine *form);
bool affine_address(table &t, tree reference, affine *form);
bool is_constant_form(const affine &form);
/* The address as a number. */
tree absolute_start(const affine &form);
/* Where *REFERENCE has SSA names. */
void list_names(tree *reference, vec<tree *> &names);

/* conditions.cc */
tree wide_type();
tree wide_constant(HOST_WIDE_INT value);
tree wide_operation(tree_code code, tree a, tree b);
void require(table &t, tree_code comparison, tree a, tree b);
void require_in_range(table &t, const affine &form, tree type);
/* No two tuples share any of the SIZE bytes at ADDRESS. */
void require_distinct(table &t, const affine &address, HOST_WIDE_INT size);
/* No tuple's bytes at A are any tuple's at B. */
void require_apart(table &t, const affine &a, HOST_WIDE_INT a_size, const affine &b,
                   HOST_WIDE_INT b_size);
/* B - A if that is one constant for all tuples, or null. */
tree constant_distance(const table &t, const affine &a, const affine &b);
bool can_pass_test(const table &t);

/* memory.cc */
/* Null if the elements at ADDRESS and the inputs stay as they are; otherwise why they may not. */
const char *protect_table(table &t, const affine &address);

/* table.cc: reduces the nest for the first of its stores that allows it. Returns whether its
   call needs no further look. */
bool try_tables(nest &loops, bool *changed);

/* rewrite.cc: frees the dominators, and leaves the function in valid SSA form. */
void rewrite_nest(const loop_numbering &n, table &t);

#endif
