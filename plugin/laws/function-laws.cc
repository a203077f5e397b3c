/* Answers questions about one function. */
#include "function-laws.h"

#include "derived-functions.h"
#include "lookup.h"

/* For each function that has gained inferred laws, the laws that it had before, or null. Indexed by
   DECL_UID. */
typedef hash_map<int_hash<unsigned, UINT_MAX>, const function_laws *> laws_by_uid;
static laws_by_uid *laws_before_inference;
static bool hides_inferred_laws;

inferred_laws_hidden::inferred_laws_hidden() {
  hides_inferred_laws = true;
}
inferred_laws_hidden::~inferred_laws_hidden() {
  hides_inferred_laws = false;
}

const function_laws *laws_ignoring_options(tree decl) {
  if (hides_inferred_laws && laws_before_inference && decl && DECL_P(decl))
    if (const function_laws **stated = laws_before_inference->get(DECL_UID(decl)))
      return *stated;
  return look_up_facts(decl).laws;
}

/* The flags are those of the current function, which may differ from the command line's. */
const function_laws *laws_of_function(tree decl) {
  const function_laws *laws = laws_ignoring_options(decl);
  if (laws && ((laws->needs_default_rounding && flag_rounding_math) ||
               (laws->needs_quiet_nans && flag_signaling_nans)))
    return laws->for_warnings;
  return laws;
}

bool is_stable_function(tree decl) {
  return look_up_facts(decl).properties.is_stable;
}

bool is_declared_comparator(tree decl) {
  return look_up_facts(decl).properties.is_comparator;
}

uint64_t comparator_parameters(tree decl) {
  return look_up_facts(decl).properties.comparator_parameters;
}

static tree attributes_with(tree decl, const inferred_laws &inferred) {
  tree list = NULL_TREE;
  for (const ccperm_permutation &generator : inferred.generators)
    list = add_generator_attribute(generator, type_num_arguments(TREE_TYPE(decl)), list);
  for (const ccperm_law &law : inferred.laws)
    list = add_attribute_of_law(law, inferred.constants, list);
  return merge_law_attributes(add_origin_attribute(LAWS_INFERRED, list), DECL_ATTRIBUTES(decl));
}

bool inferred_laws_fit(tree decl, const inferred_laws &inferred) {
  ccperm_error error;
  return laws_fit(decl, attributes_with(decl, inferred), &error);
}

bool add_inferred_laws(tree decl, const inferred_laws &inferred) {
  const function_laws *known = laws_ignoring_options(decl);
  if (is_derived_function(decl) || (known && known->warnings_only) ||
      !inferred_laws_fit(decl, inferred))
    return false;
  if (!laws_before_inference)
    laws_before_inference = new laws_by_uid;
  if (!laws_before_inference->get(DECL_UID(decl)))
    laws_before_inference->put(DECL_UID(decl), known);
  DECL_ATTRIBUTES(decl) = attributes_with(decl, inferred);
  return true;
}
