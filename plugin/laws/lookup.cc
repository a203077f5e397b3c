#include "lookup.h"

#include "derived-functions.h"
#include "files.h"
#include "packs.h"
#include "theory.h"
#include "types.h"

namespace {

/* An entry is stale once a redeclaration or type deduction has changed the declaration's type,
   attributes or location. */
struct cache_entry {
  tree type, attributes;
  location_t location;
  stated_facts facts;
};

} // namespace

/* Indexed by DECL_UID, which is never reused. */
static hash_map<int_hash<unsigned, UINT_MAX>, cache_entry> *cache;

/* A garbage collection root for every tree that the cache refers to. It stays empty until the first
   declaration, so it is empty when a precompiled header replaces the collector's heap. */
static tree cached_trees;

static void protect_from_collector(tree value) {
  cached_trees = tree_cons(NULL_TREE, value, cached_trees);
}

void register_lookup_roots(const char *plugin_name) {
  static ggc_root_tab roots[] = {
      {&cached_trees, 1, sizeof(tree), gt_ggc_mx_tree_node, gt_pch_nx_tree_node},
      LAST_GGC_ROOT_TAB};
  register_callback(plugin_name, PLUGIN_REGISTER_GGC_ROOTS, nullptr, roots);
}

/* Writes to -fdump-ipa-cgraph, where a user can see what a law file or a pack has matched. */
static void dump_laws(FILE *file, tree decl, const function_laws *laws) {
  char *text = spell_laws(laws);
  const char *purity = laws->stated_purity == ECF_CONST ? " [const]" : " [pure]";
  fprintf(file, "ccperm laws of %s: %s%s%s\n", lang_hooks.decl_printable_name(decl, 1), text,
          laws->stated_purity ? purity : "", laws->warnings_only ? " [warnings_only]" : "");
  free(text);
}

static void dump_properties(FILE *file, tree decl, const function_properties &properties) {
  if (!properties.is_stable && !properties.is_comparator && !properties.comparator_parameters)
    return;
  fprintf(file, "ccperm properties of %s:%s%s", lang_hooks.decl_printable_name(decl, 1),
          properties.is_stable ? " stable" : "", properties.is_comparator ? " comparator" : "");
  for (unsigned i = 0; i < CCPERM_MAX_DEGREE; i++)
    if (properties.comparator_parameters >> i & 1)
      fprintf(file, " sorts_by(%u)", i + 1);
  fputc('\n', file);
}

static void add_to_cache(tree decl, const stated_facts &facts) {
  if (symtab->dump_file) {
    if (facts.laws)
      dump_laws(symtab->dump_file, decl, facts.laws);
    dump_properties(symtab->dump_file, decl, facts.properties);
  }
  if (!cache)
    cache = new hash_map<int_hash<unsigned, UINT_MAX>, cache_entry>;
  cache->put(DECL_UID(decl),
             {TREE_TYPE(decl), DECL_ATTRIBUTES(decl), DECL_SOURCE_LOCATION(decl), facts});
  protect_from_collector(TREE_TYPE(decl));
  protect_from_collector(DECL_ATTRIBUTES(decl));
  if (facts.laws)
    for (tree constant : facts.laws->constants)
      protect_from_collector(constant);
}

static bool names_are_intact = true;

void stop_matching_names() {
  names_are_intact = false;
}

/* Packs are only about functions. */
static bool may_be_named_in_a_file(tree decl) {
  return names_are_intact && DECL_NAME(decl) &&
         ((TREE_CODE(decl) == FUNCTION_DECL && some_pack_may_name(decl)) ||
          some_file_may_name(decl));
}

/* DECL's attributes, together with those that law files and packs add. The user's laws for a
   function replace a standard pack's, because the pack's may be approximate or for warnings
   only. */
static tree all_attributes(tree decl) {
  tree attributes = DECL_ATTRIBUTES(decl);
  if (!may_be_named_in_a_file(decl))
    return attributes;
  attributes = merge_law_attributes(attributes_from_files(decl), attributes);
  if (TREE_CODE(decl) != FUNCTION_DECL)
    return attributes;
  return merge_law_attributes(attributes_from_packs(decl, !has_law_attribute(attributes)),
                              attributes);
}

static stated_facts find_facts(tree decl) {
  law_builder builder(decl);
  if (!builder.is_ready())
    return {};
  const bool is_function = TREE_CODE(decl) == FUNCTION_DECL;
  if (is_function && names_are_intact)
    drop_inherited_laws(decl);
  const bool is_derived = is_function && is_derived_function(decl);
  tree attributes = is_derived ? attributes_of_derived_function(decl) : all_attributes(decl);
  ccperm_error error;
  if (builder.add(attributes, &error) && builder.is_consistent(&error))
    return {builder.finish(origin_of_attributes(attributes)), builder.properties()};
  if (!is_derived)
    error_at(DECL_SOURCE_LOCATION(decl), "%s", error.text);
  /* Give the error only once. */
  DECL_ATTRIBUTES(decl) = remove_law_attributes(DECL_ATTRIBUTES(decl));
  return {};
}

stated_facts look_up_facts(tree decl) {
  if (!function_type_of(decl) ||
      (!has_law_or_property(DECL_ATTRIBUTES(decl)) && !may_be_named_in_a_file(decl)))
    return {};
  const cache_entry *known = cache ? cache->get(DECL_UID(decl)) : nullptr;
  if (known && known->type == TREE_TYPE(decl) && known->attributes == DECL_ATTRIBUTES(decl) &&
      known->location == DECL_SOURCE_LOCATION(decl))
    return known->facts;
  const stated_facts facts = find_facts(decl);
  add_to_cache(decl, facts);
  return facts;
}

/* An attribute can affect GCC's decisions, so none is added without need. */
void store_facts_as_attributes(tree decl) {
  const stated_facts facts = look_up_facts(decl);
  const function_properties &properties = facts.properties;
  const bool is_needed_by_clones =
      TREE_CODE(decl) == FUNCTION_DECL &&
      ((facts.laws && !facts.laws->warnings_only) || properties.is_stable);
  const bool has_facts = facts.laws || properties.is_stable || properties.is_comparator ||
                         properties.comparator_parameters;
  if ((is_needed_by_clones || (has_facts && flag_generate_lto)) && may_be_named_in_a_file(decl))
    DECL_ATTRIBUTES(decl) = all_attributes(decl);
}
