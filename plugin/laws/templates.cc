/* No language hook answers these questions, so this file reads the C++ front end's data. It calls
   none of that front end's functions, which the other compilers lack. */
#include "templates.h"

#include "tree.h"

#include "cp/cp-tree.h"
#include "langhooks.h"

/* The TEMPLATE_DECL that DECL is the pattern of or was instantiated from, or null. */
static tree template_of(tree decl) {
  const struct lang_decl *data = lang_GNU_CXX() ? DECL_LANG_SPECIFIC(decl) : nullptr;
  tree info = data ? data->u.min.template_info : NULL_TREE;
  tree found = info ? reinterpret_cast<tree_template_info *>(info)->tmpl : NULL_TREE;
  /* In a friend declaration it can be a name or an overload set. */
  return found && TREE_CODE(found) == TEMPLATE_DECL ? found : NULL_TREE;
}

static tree pattern_of(tree template_decl) {
  return reinterpret_cast<tree_template_decl *>(template_decl)->result;
}

tree specialised_member_template(tree decl) {
  for (tree from = template_of(decl); from; from = template_of(from))
    if (DECL_LANG_SPECIFIC(from) && DECL_TEMPLATE_SPECIALIZATION(from)) {
      /* A full specialisation of it has a declaration and attributes of its own. */
      bool is_instance = !DECL_TEMPLATE_SPECIALIZATION(decl);
      return is_instance || pattern_of(from) == decl ? pattern_of(from) : NULL_TREE;
    }
  return NULL_TREE;
}
