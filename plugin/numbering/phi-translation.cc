/* PHI translation: rewrites a term for the value that it has on one edge into a block. */
#include "state.h"

namespace {
struct translation {
  numbering &n;
  edge e;
  basic_block executed;
  unsigned *budget;
};
} // namespace

ccperm_term rebuild_term(numbering &n, ccperm_term term, const ccperm_term *arguments) {
  const symbol_info symbol = symbol_of(n, term);
  if (symbol.kind == SYMBOL_OPERATOR)
    return operation(n, (tree_code)symbol.number, symbol.type, arguments, symbol.arity);
  if (symbol.kind != SYMBOL_LOAD && symbol.kind != SYMBOL_SUBOBJECT)
    return apply_symbol(n, symbol_id_of(n, term), arguments);
  const ccperm_term located[] = {location_of_pointer(n, arguments[0]), arguments[1]};
  return apply_symbol(n, symbol_id_of(n, term), located);
}

static ccperm_term translate_leaf(translation &over, ccperm_term leaf) {
  tree name = over.n.terms[leaf].source;
  gphi *phi = name ? dyn_cast<gphi *>(SSA_NAME_DEF_STMT(name)) : nullptr;
  return phi ? term_of(over.n, PHI_ARG_DEF_FROM_EDGE(phi, over.e)) : CCPERM_NO_TERM;
}

/* The walk of TERM's reader ended at the join. It may go on along this one edge, provided that the
   reader runs: what alias analysis says of an access that does not run may be false. */
static ccperm_term resume_walk(translation &over, ccperm_term term, ccperm_term memory) {
  numbering &n = over.n;
  const memory_reader reader = n.readers[n.terms[term].reader - 1];
  if (!dominated_by_p(CDI_DOMINATORS, over.executed, gimple_bb(reader.statement)))
    return memory;
  return term_of(n, memory_seen_later(n, reader, n.terms[memory].source));
}

static ccperm_term translate(translation &over, ccperm_term term) {
  numbering &n = over.n;
  const unsigned join = rpo_index(n, over.e->dest);
  if (n.terms[term].defining_index < join)
    return term;
  if (n.terms[term].defining_index > join || *over.budget == 0)
    return CCPERM_NO_TERM;
  --*over.budget;
  const symbol_info symbol = symbol_of(n, term);
  if (symbol.kind == SYMBOL_NONE)
    return translate_leaf(over, term);
  if (symbol.kind == SYMBOL_PHI)
    return argument_of(n, term, over.e->dest_idx);

  auto_vec<ccperm_term, 8> arguments;
  for (unsigned i = 0; i < symbol.arity; i++) {
    arguments.safe_push(translate(over, argument_of(n, term, i)));
    if (arguments[i] == CCPERM_NO_TERM)
      return CCPERM_NO_TERM;
  }
  if (n.terms[term].reader &&
      n.terms[argument_of(n, term, symbol.arity - 1)].defining_index == join)
    arguments.last() = resume_walk(over, term, arguments.last());
  return rebuild_term(n, term, arguments.address());
}

ccperm_term translate_over_edge(numbering &n, ccperm_term term, edge e, basic_block executed,
                                unsigned *budget) {
  gcc_assert(n.scopes.is_empty() && !(e->flags & EDGE_COMPLEX));
  translation over = {n, e, executed, budget};
  n.current_block = e->src;
  return translate(over, term);
}
