/* After inlining, a statement cannot reliably be traced to its function: scopes are pruned, and PRE
   creates calls that have none. So an exempt function is never inlined. GCC copies the attribute to
   its clones and OpenMP regions. */
#include "exemption.h"

static bool is_marked(tree decl) {
  return lookup_attribute("no_ccperm", DECL_ATTRIBUTES(decl));
}

static bool is_within_marked(tree decl) {
  for (; decl; decl = decl_function_context(decl))
    if (is_marked(decl))
      return true;
  return false;
}

void inherit_exemption(tree decl) {
  if (!is_marked(decl) && is_within_marked(decl))
    DECL_ATTRIBUTES(decl) =
        tree_cons(get_identifier("no_ccperm"), NULL_TREE, DECL_ATTRIBUTES(decl));
}

void prevent_inlining_if_exempt(tree decl) {
  if (is_marked(decl) && !lookup_attribute("always_inline", DECL_ATTRIBUTES(decl)))
    DECL_UNINLINABLE(decl) = true;
}

/* The inlined function that SCOPE came from, or null. */
static tree inlined_function_of(tree scope) {
  tree origin = BLOCK_ABSTRACT_ORIGIN(scope);
  while (origin && TREE_CODE(origin) == BLOCK)
    origin = BLOCK_SUPERCONTEXT(origin);
  return origin && TREE_CODE(origin) == FUNCTION_DECL ? origin : NULL_TREE;
}

bool is_exempt(function *fun, const gimple *statement) {
  /* During parsing a lambda has not inherited the attribute yet, so look at the enclosing
     functions. */
  if (symtab->state == PARSING ? is_within_marked(fun->decl) : is_marked(fun->decl))
    return true;
  if (!statement || !fun->always_inline_functions_inlined)
    return false;
  for (tree scope = gimple_block(statement); scope && TREE_CODE(scope) == BLOCK;
       scope = BLOCK_SUPERCONTEXT(scope))
    if (tree inlined = inlined_function_of(scope))
      if (is_marked(inlined))
        return true;
  return false;
}
