/* Writes new code, with branches and loops, onto an edge of the control flow graph. Expressions are
   given as GENERIC trees, and variables need not be in SSA form until finish_emitting(). */
#ifndef CCPERM_NEST_EMITTER_H
#define CCPERM_NEST_EMITTER_H

#include "edges.h"

class emitter {
public:
  /* Dominators must be freed. The code falls through to the destination of E. */
  explicit emitter(edge e);
  ~emitter();
  emitter(const emitter &) = delete;
  emitter &operator=(const emitter &) = delete;

  void add(gimple_seq code);
  /* The value that EXPRESSION has at this point. */
  tree evaluate(tree expression);
  void assign(tree target, tree expression);
  tree new_variable(const char *name, tree initial_value);
  /* Returns the result, or null for a void function. */
  tree call(tree callee, std::initializer_list<tree> arguments);

  /* A label is an empty block. Control falls through into it where it is placed. */
  basic_block new_label();
  void place(basic_block label);
  void jump(basic_block label);
  void jump_if(tree condition, basic_block label, profile_probability probability);
  /* The edge on which code has just been added. Its source has no other successor. */
  edge pause();
  void resume(edge e);

private:
  basic_block block; /* where the next statement goes; null after a jump */
  basic_block end;
};

/* Adds a variable that counts the iterations of LOOP from 0. LOOP must have an entry_edge. */
tree count_iterations_of(const class loop *loop);
/* Whether MIRROR takes the TUPLE of DEPTH counters to one that a nest visits earlier. */
tree image_is_earlier(const tree *tuple, unsigned depth, const ccperm_permutation &mirror);

/* Brings loops and SSA form up to date. */
void finish_emitting();

inline tree compare(tree_code comparison, tree a, tree b) {
  return fold_build2(comparison, boolean_type_node, a, fold_convert(TREE_TYPE(a), b));
}
inline tree both(tree a, tree b) {
  return fold_build2(BIT_AND_EXPR, boolean_type_node, a, b);
}
inline tree either(tree a, tree b) {
  return fold_build2(BIT_IOR_EXPR, boolean_type_node, a, b);
}
inline tree is_zero(tree value) {
  return compare(EQ_EXPR, value, build_zero_cst(TREE_TYPE(value)));
}
inline tree is_nonzero(tree value) {
  return compare(NE_EXPR, value, build_zero_cst(TREE_TYPE(value)));
}

#endif
