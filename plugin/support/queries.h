/* Small questions to GCC that several parts of the plugin ask. */
#ifndef CCPERM_QUERIES_H
#define CCPERM_QUERIES_H

#include "gcc-compat.h"

/* Unlike in_lto_p, this is known while the plugin loads. */
inline bool is_link_time_compiler() {
  return strcmp(lang_hooks.name, "GNU GIMPLE") == 0;
}

/* Once setjmp has returned a second time, registers may not hold what SSA form says. */
inline bool can_be_reentered(const function *fun) {
  return fun->calls_setjmp || fun->has_nonlocal_label;
}

/* ECF_CONST or ECF_PURE if DECL has that attribute, or else 0. This ignores what GCC has
   discovered, which is true of one definition only. */
inline int declared_purity(tree decl) {
  if (lookup_attribute("const", DECL_ATTRIBUTES(decl)))
    return ECF_CONST;
  return lookup_attribute("pure", DECL_ATTRIBUTES(decl)) ? ECF_PURE : 0;
}

inline bool has_vector_form(tree decl) {
  return lookup_attribute("omp declare simd", DECL_ATTRIBUTES(decl)) != NULL_TREE;
}

/* The body of CALLEE, if this unit has it with an availability of at least LEAST. Otherwise null.
 */
inline function *visible_body(tree callee, availability least = AVAIL_AVAILABLE) {
  cgraph_node *node = callee ? cgraph_node::get(callee) : nullptr;
  availability found = AVAIL_NOT_AVAILABLE;
  node = node ? node->ultimate_alias_target(&found) : nullptr;
  function *body = node && found >= least ? DECL_STRUCT_FUNCTION(node->decl) : nullptr;
  return body && body->cfg ? body : nullptr;
}

/* The first block at whose end the result of STATEMENT is available, or null. A call that can throw
   has a result only on its fallthrough edge. */
inline basic_block block_with_result(gimple *statement) {
  if (!stmt_ends_bb_p(statement))
    return gimple_bb(statement);
  edge e = find_fallthru_edge(gimple_bb(statement)->succs);
  return e && single_pred_p(e->dest) ? e->dest : nullptr;
}

/* __builtin_expect and the like, which return their first argument. */
inline bool is_branch_hint(const gcall *call) {
  return gimple_call_builtin_p(call, BUILT_IN_EXPECT) ||
         gimple_call_builtin_p(call, BUILT_IN_EXPECT_WITH_PROBABILITY) ||
         gimple_call_internal_p(call, IFN_BUILTIN_EXPECT);
}

/* What get_inner_reference gives: SIZE bits, at OFFSET bytes plus POSITION bits into BASE. OFFSET
   may be null. */
struct reference_parts {
  tree base, offset;
  poly_int64 size, position;
  bool is_reversed; /* has reverse storage order */
};

inline reference_parts split_reference(tree reference) {
  reference_parts parts = {};
  machine_mode mode = VOIDmode;
  int is_unsigned = 0, is_reversed = 0, is_volatile = 0;
  parts.base = get_inner_reference(reference, &parts.size, &parts.position, &parts.offset, &mode,
                                   &is_unsigned, &is_reversed, &is_volatile);
  parts.is_reversed = is_reversed;
  return parts;
}

#endif
