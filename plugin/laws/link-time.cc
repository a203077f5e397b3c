/* LTO keeps one declaration of each symbol, with its attributes, and removes the nodes of the
   others. As each node is removed, we copy its laws to the declarations that remain. */
#include "link-time.h"

#include "attributes.h"
#include "plugin/support/queries.h"

static bool same_signature(tree a, tree b) {
  if (!prototype_p(a) || !prototype_p(b) || !types_compatible_p(TREE_TYPE(a), TREE_TYPE(b)))
    return false;
  for (a = TYPE_ARG_TYPES(a), b = TYPE_ARG_TYPES(b); a && b; a = TREE_CHAIN(a), b = TREE_CHAIN(b))
    if (!types_compatible_p(TREE_VALUE(a), TREE_VALUE(b)))
      return false;
  return a == b;
}

static bool has_standard_laws(tree decl) {
  return origin_of_attributes(DECL_ATTRIBUTES(decl)) == LAWS_FROM_STANDARD_PACK;
}

/* A standard pack's laws are not copied to the program's own function of the same name. They are
   copied between two declarations that both have them, which spreads one file's -fno-builtin to the
   whole program. */
static void copy_laws(tree from, tree to) {
  if (!same_signature(TREE_TYPE(from), TREE_TYPE(to)) ||
      (has_standard_laws(from) && !has_standard_laws(to)))
    return;
  tree attributes = merge_law_attributes(DECL_ATTRIBUTES(from), DECL_ATTRIBUTES(to));
  if (declared_purity(from) != declared_purity(to))
    attributes =
        merge_law_attributes(add_purity_attribute(declared_purity(from), NULL_TREE), attributes);
  DECL_ATTRIBUTES(to) = attributes;
  /* If the files' laws are inconsistent, report that here and not once in each partition. */
  laws_of_function(to);
}

static bool is_public_function(tree decl) {
  return TREE_CODE(decl) == FUNCTION_DECL && TREE_PUBLIC(decl);
}

static void before_removal(cgraph_node *node, void *) {
  tree decl = node->decl;
  if (symtab->state != LTO_STREAMING || !is_public_function(decl))
    return;
  bool has_laws = has_law_or_property(DECL_ATTRIBUTES(decl));
  for (symtab_node *other = symtab_node::get_for_asmname(DECL_ASSEMBLER_NAME(decl)); other;
       other = other->next_sharing_asm_name)
    if (other->decl != decl && is_public_function(other->decl) &&
        (has_laws || has_law_or_property(DECL_ATTRIBUTES(other->decl))))
      copy_laws(decl, other->decl);
}

void watch_symbol_merging(void *, void *) {
  if (!flag_ltrans)
    symtab->add_cgraph_removal_hook(before_removal, nullptr);
}
