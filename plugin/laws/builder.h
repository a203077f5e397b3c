/* Checks law attributes against a function's type, and builds its function_laws. */
#ifndef CCPERM_LAW_BUILDER_H
#define CCPERM_LAW_BUILDER_H

#include "attributes.h"

/* What the words `stable`, `comparator` and `sorts_by` say. */
struct function_properties {
  bool is_stable, is_comparator;
  uint64_t comparator_parameters;
};

class law_builder {
public:
  /* DECL is a function or a function pointer. */
  explicit law_builder(tree decl);
  ~law_builder() { ccperm_group_free(m_group); }

  /* False while a type has yet to be deduced. Nothing can be added until then. */
  bool is_ready() const { return m_ready; }

  /* Adds the laws among ATTRIBUTES. After an error the builder cannot be used again. */
  bool add(tree attributes, ccperm_error *error);

  /* Call these after the last add(). */
  bool is_consistent(ccperm_error *error);
  /* Returns null if the attributes state no law and no purity. */
  function_laws *finish(law_origin origin);
  function_properties properties() const;

private:
  bool add_one(ccperm_word word, tree list, ccperm_error *error);
  bool add_generator(const ccperm_permutation &generator, ccperm_error *error);
  bool add_law(ccperm_law law, tree arguments, ccperm_error *error);
  bool add_comparators(uint64_t positions, ccperm_error *error);
  bool check_types(const ccperm_law &law, ccperm_error *error) const;
  bool check_parameters(unsigned a, unsigned b, ccperm_error *error) const;
  bool check_result(unsigned position, ccperm_error *error) const;
  const ccperm_group *group();

  tree m_decl, m_result;
  auto_vec<tree> m_parameters;
  bool m_ready;
  auto_vec<ccperm_permutation> m_generators;
  ccperm_group *m_group = nullptr;
  auto_vec<ccperm_law> m_laws;
  auto_vec<tree> m_constants;
  uint64_t m_comparators = 0;
  bool m_stated[CCPERM_FIRST_LAW_WORD] = {};
};

/* Whether the laws among ATTRIBUTES are well typed and consistent on DECL. */
bool laws_fit(tree decl, tree attributes, ccperm_error *error);

#endif
