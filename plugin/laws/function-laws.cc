/* Answers questions about one function. */
#include "function-laws.h"

#include "derived-functions.h"
#include "lookup.h"

/* For each function that has gained proved laws, the laws that it had before, or null. Indexed by
   DECL_UID. */
typedef hash_map<int_hash<unsigned, UINT_MAX>, const function_laws *> laws_by_uid;
static laws_by_uid *laws_before_proofs;
static bool hides_proved_laws;

proved_laws_hidden::proved_laws_hidden() {
  hides_proved_laws = true;
}
proved_laws_hidden::~proved_laws_hidden() {
  hides_proved_laws = false;
}

const function_laws *stated_laws_of_function(tree decl) {
  if (hides_proved_laws && laws_before_proofs && decl && DECL_P(decl))
    if (const function_laws **stated = laws_before_proofs->get(DECL_UID(decl)))
      return *stated;
  return look_up_facts(decl).laws;
}

/* The flags are those of the current function, which may differ from the command line's. */
const function_laws *laws_of_function(tree decl) {
  const function_laws *laws = stated_laws_of_function(decl);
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

static tree attributes_with(tree decl, const proved_laws &proved) {
  tree list = NULL_TREE;
  for (const ccperm_permutation &generator : proved.generators)
    list = add_generator_attribute(generator, type_num_arguments(TREE_TYPE(decl)), list);
  for (const ccperm_law &law : proved.laws)
    list = add_attribute_of_law(law, proved.constants, list);
  return merge_law_attributes(add_origin_attribute(LAWS_INFERRED, list), DECL_ATTRIBUTES(decl));
}

bool proved_laws_fit(tree decl, const proved_laws &proved) {
  ccperm_error error;
  return laws_fit(decl, attributes_with(decl, proved), &error);
}

bool add_proved_laws(tree decl, const proved_laws &proved) {
  const function_laws *known = stated_laws_of_function(decl);
  if (is_derived_function(decl) || (known && known->warnings_only) ||
      !proved_laws_fit(decl, proved))
    return false;
  if (!laws_before_proofs)
    laws_before_proofs = new laws_by_uid;
  if (!laws_before_proofs->get(DECL_UID(decl)))
    laws_before_proofs->put(DECL_UID(decl), known);
  DECL_ATTRIBUTES(decl) = attributes_with(decl, proved);
  return true;
}
