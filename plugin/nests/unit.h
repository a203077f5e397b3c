/* Reuse of symmetric values through scratch memory.

   A unit is a costly computation without side effects in the body of a nest: a call or an inner
   loop, with the costly calls that follow from it. Its inputs are the values that it takes from
   outside, and its outputs are those that the rest of the program takes from it.

     for (i ...) for (j ...)           for (i ...) for (j ...)
       use (f (x[i], x[j]));     =>      a = x[i], b = x[j];
                                         slot = &scratch[the orbit of (i, j)];
                                         tag = i <= j ? (a, b) : (b, a);
                                         if (!slot->is_full) *slot = {true, tag, v = f (a, b)};
                                         else v = slot->tag == tag ? slot->value : f (a, b);
                                         use (v);

   The tag makes the result right whatever the indices are. Only two things need proof: that the
   outputs stay the same when the inputs are exchanged as they are in the tag, and that the memory
   which the unit reads does not change while the scratch memory lives. All else that is found here,
   such as which inputs follow which index, only decides how often a slot hits. */
#ifndef CCPERM_NEST_UNIT_H
#define CCPERM_NEST_UNIT_H

#include "plugin/laws/function-laws.h"
#include "terms.h"

#include "ccperm-core/groups/mirrors.h"

/* How long the scratch memory lives. */
enum scratch_scope {
  ONE_LOOP,       /* one run of the outermost loop of the nest */
  ONE_REGION,     /* one run of the OpenMP region that is the current function */
  LOOP_OF_CALLER, /* one run of a loop around the link */
};

/* Why a unit that looks symmetric is not reused. */
enum unit_obstacle {
  NEEDS_SCRATCH = 1 << 0,
  NEEDS_LAW = 1 << 1,
  NEEDS_PURITY = 1 << 2,
  NEEDS_STABLE = 1 << 3,
  NEEDS_UNSAFE_MATH = 1 << 4,
  NEEDS_STABLE_HOLDER = 1 << 5, /* for the loads of an inner loop */
  NEEDS_NO_FUSION = 1 << 6,
  TOO_CHEAP = 1 << 7,
  UNKNOWN_LENGTH = 1 << 8, /* with TOO_CHEAP: it might not be, if a loop were known to be long */
  UNKNOWN_CALLEE = 1 << 9, /* with TOO_CHEAP: it ends in a call through a pointer */
};

/* The conditions under which a unit is costly enough in a large nest, and in a small one. */
struct payoff {
  tree if_large, if_small;
};

struct unit {
  unit(gimple *seed, class loop *inner, index_analysis &analysis, const caller_link &link)
      : seed(seed), inner(inner), analysis(analysis), link(link) {}

  gimple *seed;             /* a call, a division, a difference, or the exit test of INNER */
  class loop *inner;        /* the loop that the unit starts with, or null */
  index_analysis &analysis; /* not to be used once any unit has been rewritten */
  caller_link link;

  /* From outline_unit. */
  auto_vec<gimple *> members;    /* in order, with the PHIs and conditions of INNER */
  auto_vec<gimple *> bystanders; /* other statements among them, which will move to the end */
  auto_vec<tree> inputs;         /* SSA names, and scalars in memory that the seed is passed */
  auto_vec<tree> outputs;        /* SSA names, or the aggregate that the seed returns */
  auto_vec<tree> parts;          /* the scalars of the seed's arguments, one after another */
  auto_vec<unsigned> part_counts;
  auto_vec<tree> temporaries; /* whose contents stand for their addresses among the arguments */
  auto_vec<tree> targets;     /* the functions that an indirect seed is tested against */
  const function_laws *laws = nullptr; /* of the seed, or of its targets */
  int purity = ECF_CONST;              /* of the seed */
  bool sets_errno = false;
  bool is_sketch = false; /* it has inputs but no members, and serves only for a remark */

  /* From find_unit_symmetry. */
  auto_vec<loop_index> levels; /* the outermost first */
  auto_vec<ccperm_permutation> elements, mirrors;
  /* For each mirror: input I at the image of a tuple is input IMAGE[I] at the tuple. */
  auto_vec<ccperm_permutation> input_maps;
  auto_vec<unsigned> input_levels; /* for each input, a bit for each level that it follows */
  auto_vec<ccperm_permutation> missing_laws; /* of the seed's arguments, with NEEDS_LAW */
  unsigned guesses = 0;                      /* a set of symmetry_guess */
  auto_vec<gimple *> input_readers;          /* the loads and calls that the inputs come from */
  scratch_scope scope = ONE_LOOP;
  bool skips_diagonal = false;

  /* From weigh_unit. */
  unsigned least_cost = 0; /* that repays a slot */
  unsigned least_rows = 0; /* that repay an allocation */
  tree pays_at_entry = boolean_true_node,
       is_large = boolean_true_node;                        /* at the start of the scope */
  payoff pays_now = {boolean_true_node, boolean_true_node}; /* to test before each lookup */
  auto_vec<payoff> target_pays; /* likewise, for each of TARGETS; empty under `check` */
  bool awaits_link = false;

  tree holder = NULL_TREE; /* the function that NEEDS_STABLE_HOLDER is about */

  unsigned obstacles = 0;        /* a set of unit_obstacle */
  const char *refusal = nullptr; /* an obstacle that no flag and no law removes */

  gcall *call() const { return dyn_cast<gcall *>(seed); }
  bool is_threaded() const { return link.is_parallel && scope != ONE_LOOP; }
  /* The loop of the current function in which no memory that the unit reads may change. */
  class loop *scope_here() const {
    return scope == ONE_LOOP ? levels[0].loop : current_loops->tree_root;
  }
};

/* Unlike is_gimple_val, this is false of a variable of aggregate type. */
inline bool is_register_value(tree operand) {
  return TREE_CODE(operand) == SSA_NAME || is_gimple_min_invariant(operand);
}

/* A difference starts a unit such as sin (a - b) * sin (a - b), whose first call is not symmetric.
 */
inline bool is_difference(const gimple *statement) {
  return is_gimple_assign(statement) && gimple_assign_rhs_code(statement) == MINUS_EXPR &&
         SCALAR_FLOAT_TYPE_P(TREE_TYPE(gimple_assign_lhs(statement)));
}

/* The alignment in bytes that calloc gives with glibc and with musl. */
inline unsigned slot_alignment() {
  return 2 * POINTER_SIZE_UNITS;
}

/* outline.cc */
/* The block in the body of the nest in which the unit starts, or after which its loop does. */
basic_block block_of_unit(gimple *seed, const class loop *inner);
/* The one way out of LOOP, if it has one way in too and its statements only compute; or null. */
edge exit_of_computing_loop(const class loop *loop);
/* What might keep LOOP from being a unit though it is symmetric, or null. */
const char *obstacle_in_loop(const class loop *loop);
/* Lists the costly calls that may end a unit that starts at SEED, the furthest first. */
void list_unit_ends(gimple *seed, const class loop *inner, vec<gimple *> &ends);
/* END is one of those, or null for the seed alone. Returns false if there is no such unit. */
bool outline_unit(unit &u, gimple *end);
/* Whether REFERENCE could be errno, which is no part of any other object. */
bool may_be_errno(tree reference);

/* arguments.cc */
/* Fills in the seed's laws, purity, targets and parts. */
void read_seed_call(unit &u);
/* Keeps what that needs to know of the current function, for after its body is released. */
void record_loaded_parameters();

/* exchange.cc */
/* Returns false unless the unit looks symmetric. It may add obstacles. */
bool find_unit_symmetry(unit &u);

/* ranges.cc */
/* Compares the ranges of the levels. Returns false if the nest visits only one tuple of each orbit.
 */
bool visits_both_orders(unit &u);
void weigh_unit(unit &u);
/* For a unit whose outermost loop is in the current function, and the rest in a callee: the test
   before that loop that the nest is large enough. Needs dominators. */
tree has_enough_rows(const unit &u);

/* fusion.cc */
/* Whether the rewriting could keep GCC from fusing a product with a sum, and so change a result. */
bool may_prevent_fusion(const unit &u);
/* GCC fuses only within a block. Before a block is split around the statements from FIRST to LAST,
   this moves to the second part the products that only that part uses. */
void move_products_past(gimple *first, gimple *last);

/* stability.cc */
/* Adds obstacles unless the memory that the unit reads stays as it is throughout its scope. */
void require_stable_memory(unit &u);
/* Whether every function that the call STATEMENT of the unit may reach is `stable`. */
bool has_stable_callee(const unit &u, gimple *statement);
/* Whether the nest plainly changes what the inputs are loaded from, so that it is not symmetric. */
bool changes_own_inputs(unit &u);

/* sharing.cc */
/* Adds obstacles unless the unit gives the same in each row function and in each thread. */
void require_same_in_all_runs(unit &u);

#endif
