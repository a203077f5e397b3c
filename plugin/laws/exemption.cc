/* A statement cannot be traced to its function for certain once inlined: scopes are pruned, and
   PRE makes calls that have none. So an exempt function stays out of line. Its clones and OpenMP
   regions get the attribute from GCC. */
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

void keep_exempt_function_apart(tree decl) {
  if (is_marked(decl) && !lookup_attribute("always_inline", DECL_ATTRIBUTES(decl)))
    DECL_UNINLINABLE(decl) = true;
}

/* The function in whose source SCOPE was written, if that is not the one that holds it. */
static tree inlined_function_of(tree scope) {
  tree origin = BLOCK_ABSTRACT_ORIGIN(scope);
  while (origin && TREE_CODE(origin) == BLOCK)
    origin = BLOCK_SUPERCONTEXT(origin);
  return origin && TREE_CODE(origin) == FUNCTION_DECL ? origin : NULL_TREE;
}

bool is_exempt(function *fun, const gimple *statement) {
  /* Before it is marked, a lambda is known by where it stands. */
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
