/* Represents laws as attributes. Attributes survive redeclarations, precompiled headers and LTO, so
   laws from files and from inference are converted to attributes too. */
#ifndef CCPERM_LAW_ATTRIBUTES_H
#define CCPERM_LAW_ATTRIBUTES_H

#include "function-laws.h"

#include "ccperm-core/laws/words.h"

/* For PLUGIN_ATTRIBUTES. */
void register_law_attributes(void *, void *);

/* Returns CCPERM_NO_WORD for an attribute that is not ours, including GCC's own `const` and
   `pure`. */
ccperm_word word_of_attribute(const_tree attribute);
/* Properties, such as `stable`, do not count as laws. */
bool has_law_attribute(const_tree list);
bool has_law_or_property(const_tree list);

/* Returns LIST with one more attribute at its front. */
tree add_law_attribute(ccperm_word word, tree arguments, tree list);

/* Likewise, starting from a generator, a law or a purity. PURITY is ECF_CONST, ECF_PURE or 0. */
tree add_generator_attribute(const ccperm_permutation &generator, unsigned degree, tree list);
tree add_attribute_of_law(const ccperm_law &law, const vec<tree> &constants, tree list);
tree add_purity_attribute(int purity, tree list);

/* Builds a string constant for use as an attribute's argument. */
tree string_argument(const char *text, size_t length);

/* Converts an attribute's argument, after literal_value, to the core's form. */
ccperm_argument argument_of_literal(tree literal);

/* An internal attribute records where the laws of LIST came from, unless they were written as
   attributes. */
tree add_origin_attribute(law_origin origin, tree list);
law_origin origin_of_attributes(tree list);

/* A copy of LIST without its laws. */
tree remove_law_attributes(tree list);

/* Removes the laws that DECL has only because GCC copied them from a template that it specialises.
 */
void drop_inherited_laws(tree decl);

/* Returns LIST with the laws of SOURCE added, except for those that it already has. */
tree merge_law_attributes(tree source, tree list);

#endif
