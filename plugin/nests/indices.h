/* Finds the loop indices that a value depends on.

   The answers only guide the search for symmetry and choose slots in scratch memory. A wrong one
   loses a reuse and cannot change a result, so this takes the simple view of memory: a load depends
   on the indices in its address, and a load from a temporary on those of what was stored. */
#ifndef CCPERM_NEST_INDICES_H
#define CCPERM_NEST_INDICES_H

#include "edges.h"

/* The statement in another function that runs the current one: a call, or the start of an OpenMP
   region. The outer loops of a nest may be around it. */
struct caller_link {
  cgraph_node *caller;
  gcall *call; /* null if there is no link */
  bool is_parallel;
};

struct loop_index {
  class loop *loop;
  tree variable; /* the result of a PHI; null for a counter that lives in memory */
  bool is_in_caller;
  bool is_shared;    /* threads divide its values among them */
  bool is_collapsed; /* it is one of several in a loop that OpenMP has collapsed */
};

/* A bit for each entry of index_analysis::indices, and these two. */
typedef uint32_t index_set;
const index_set DEPENDS_ON_HISTORY = 1U << 31; /* on earlier iterations, as a running sum does */
const index_set DEPENDS_ON_THREAD = 1U << 30;

class index_analysis {
public:
  /* The indices are those of the loops around BLOCK, and around LINK's call. */
  index_analysis(basic_block block, const caller_link &link);

  /* VALUE is a GIMPLE value or a memory reference. */
  index_set indices_of(tree value);
  /* The position in INDICES of the one that VALUE is, or -1. */
  int index_number(tree value);
  /* What VALUE is a copy of, through a parameter or a temporary in memory; or null. */
  tree source_of(tree value);
  /* The variable or the pointer that POINTER is derived from, in either function; or null. */
  tree origin_across_link(tree pointer);
  bool is_around(const class loop *loop) const;

  auto_vec<loop_index> indices;
  bool has_read_temporary_array = false; /* a value came through an array that the nest fills */

private:
  gimple *store_read_by(tree reference);
  gimple *find_store(tree reference);
  int number_of(const loop_index &index);
  int index_of_phi(gphi *phi);
  index_set indices_of_operands(tree expression);
  index_set indices_of_definition(gimple *definition);
  index_set indices_of_start(gphi *phi);
  index_set indices_of_start(tree counter, const class loop *loop);
  void list_stores(function *fun);

  basic_block block;
  caller_link link;
  auto_vec<gimple *> stores;
  auto_vec<tree> store_origins, thread_bounds;
  hash_map<tree, index_set> known;
  unsigned depth = 0;
  hash_map<tree, gimple *> known_stores;
};

/* Whether CALL goes to the function of libgomp whose name starts with PREFIX. */
bool calls_openmp(const gimple *call, const char *prefix);

#endif
