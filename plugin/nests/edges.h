/* Small helpers for walking blocks, loops and operands. */
#ifndef CCPERM_NEST_EDGES_H
#define CCPERM_NEST_EDGES_H

#include "plugin/support/gcc-compat.h"

/* The edges that leave a block, for a range-based loop. A block with none may have no vector. */
struct successors {
  explicit successors(const_basic_block block) : edges(block->succs) {}
  edge *begin() const { return vec_safe_address(edges); }
  edge *end() const { return begin() + vec_safe_length(edges); }

  vec<edge, va_gc> *edges;
};

/* For walk_tree: adds each SSA name to the vec<tree> NAMES. */
inline tree list_name(tree *operand, int *, void *names) {
  if (TREE_CODE(*operand) == SSA_NAME)
    static_cast<vec<tree> *>(names)->safe_push(*operand);
  return NULL_TREE;
}

/* The edge into LOOP from outside, or null if there are several. */
inline edge entry_edge(const class loop *loop) {
  edge found = nullptr;
  for (edge e : *loop->header->preds)
    if (!flow_bb_inside_loop_p(loop, e->src)) {
      if (found || (e->flags & EDGE_COMPLEX))
        return nullptr;
      found = e;
    }
  return found;
}

#endif
