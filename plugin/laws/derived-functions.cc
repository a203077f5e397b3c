#include "derived-functions.h"

#include "attributes.h"
#include "plugin/support/queries.h"

#include "ccperm-core/groups/tools.h"
#include "ccperm-core/laws/orbits.h"

namespace {

struct position_map {
  uint64_t lost;                       /* positions of the original that no law may involve */
  uint8_t in_clone[CCPERM_MAX_DEGREE]; /* the new positions of the others */
};

} // namespace

bool is_derived_function(tree decl) {
  if (!DECL_NAME(decl) || strchr(IDENTIFIER_POINTER(DECL_NAME(decl)), '.'))
    return true;
  if (DECL_LAMBDA_FUNCTION_P(decl))
    return !id_equal(DECL_NAME(decl), "operator()");
  return DECL_ARTIFICIAL(decl) && !fndecl_built_in_p(decl);
}

/* The function that NODE is a complete copy of, or null. Split parts and SIMD clones have none. */
static tree original_of(cgraph_node *node) {
  if (node->alias)
    return node->analyzed ? node->ultimate_alias_target()->decl : NULL_TREE;
  if (node->thunk || node->simdclone)
    return NULL_TREE;
  while (node->clone_of)
    node = node->clone_of;
  return node->former_clone_of ? node->former_clone_of : node->decl;
}

/* A removed parameter was unused, was the same in every call, or was split into pieces. In each
   case the laws that do not involve it still hold. */
static position_map map_positions(cgraph_node *node, unsigned arity) {
  const clone_info *info = clone_info::get(node);
  const ipa_param_adjustments *adjustments = info ? info->param_adjustments : nullptr;
  position_map map = {adjustments ? ~uint64_t{0} : 0, {}};
  for (unsigned i = 0; i < arity; i++)
    map.in_clone[i] = i;
  for (unsigned i = 0; adjustments && i < vec_safe_length(adjustments->m_adj_params); i++) {
    const ipa_adjusted_param &parameter = (*adjustments->m_adj_params)[i];
    if (parameter.op == IPA_PARAM_OP_COPY && parameter.base_index < arity &&
        i < CCPERM_MAX_DEGREE) {
      map.in_clone[parameter.base_index] = i;
      map.lost &= ~(uint64_t{1} << parameter.base_index);
    }
  }
  return map;
}

/* The pointer parameters that ORIGINAL may read through. A clone may be specialised for what one of
   them points to, so laws about them may not hold of it. */
static uint64_t pointers_read_by(tree original, unsigned arity) {
  uint64_t positions = 0;
  tree parameter = TYPE_ARG_TYPES(TREE_TYPE(original));
  for (unsigned i = 0; i < arity; i++, parameter = TREE_CHAIN(parameter))
    if (POINTER_TYPE_P(TREE_VALUE(parameter)) || TREE_ADDRESSABLE(TREE_VALUE(parameter)))
      positions |= uint64_t{1} << i;
  return declared_purity(original) == ECF_CONST ? 0 : positions;
}

static tree add_moved_generator(const ccperm_permutation &generator, unsigned arity,
                                const position_map &map, tree list) {
  ccperm_permutation moved = ccperm_no_movement();
  for (unsigned i = 0; i < arity; i++)
    if (!(map.lost >> i & 1))
      moved.image[map.in_clone[i]] = map.in_clone[generator.image[i]];
  return add_generator_attribute(moved, CCPERM_MAX_DEGREE, list);
}

static tree attributes_after(const function_laws *laws, const position_map &map) {
  ccperm_group *surviving = laws->group ? ccperm_subgroup_fixing(laws->group, map.lost) : nullptr;
  tree list = add_origin_attribute(laws->origin, NULL_TREE);
  for (size_t g = 0; g < ccperm_generators_in(surviving); g++)
    list = add_moved_generator(*ccperm_group_generator(surviving, g), laws->arity, map, list);
  for (const ccperm_law &law : laws->laws) {
    ccperm_law_orbit places;
    ccperm_find_surviving_places(&law, laws->group, surviving, map.lost, &places);
    for (unsigned i = 0; i < places.count; i++) {
      const ccperm_position_pair place = {map.in_clone[places.pairs[i].left],
                                          map.in_clone[places.pairs[i].right]};
      list = add_attribute_of_law(ccperm_law_at(law, place), laws->constants, list);
    }
  }
  ccperm_group_free(surviving);
  if (laws->approximate)
    list = add_law_attribute(CCPERM_WORD_APPROXIMATE, NULL_TREE, list);
  if (laws->needs_default_rounding)
    list = add_law_attribute(CCPERM_WORD_DEFAULT_ROUNDING, NULL_TREE, list);
  if (laws->needs_quiet_nans)
    list = add_law_attribute(CCPERM_WORD_QUIET_NANS, NULL_TREE, list);
  return add_purity_attribute(laws->stated_purity, list);
}

tree attributes_of_derived_function(tree decl) {
  cgraph_node *node = cgraph_node::get(decl);
  tree original = node ? original_of(node) : NULL_TREE;
  if (!original || is_derived_function(original))
    return NULL_TREE;
  tree list = is_stable_function(original)
                  ? add_law_attribute(CCPERM_WORD_STABLE, NULL_TREE, NULL_TREE)
                  : NULL_TREE;
  const function_laws *laws = laws_ignoring_options(original);
  if (!laws || laws->warnings_only || VOID_TYPE_P(TREE_TYPE(TREE_TYPE(decl))))
    return list;
  position_map map = map_positions(node, laws->arity);
  if (!node->alias)
    map.lost |= pointers_read_by(original, laws->arity);
  return chainon(list, attributes_after(laws, map));
}
