/* Finds a function's laws on demand, and caches them. */
#include "function-laws.h"

#include "builder.h"
#include "derived-functions.h"
#include "exemption.h"
#include "files.h"
#include "link-time.h"
#include "packs.h"
#include "plugin/support/queries.h"
#include "theory.h"

namespace {

/* An entry is stale once a redeclaration or type deduction has changed the declaration's type,
   attributes or location. */
struct cached_laws {
  tree type, attributes;
  location_t location;
  const function_laws *laws;
};

} // namespace

/* Indexed by DECL_UID, which is never reused. */
static hash_map<int_hash<unsigned, UINT_MAX>, cached_laws> *cache;

/* A garbage collection root for every tree that the cache refers to. It stays empty until the first
   declaration, so it is empty when a precompiled header replaces the collector's heap. */
static tree cached_trees;

static void protect_from_collector(tree value) {
  cached_trees = tree_cons(NULL_TREE, value, cached_trees);
}

/* Writes to -fdump-ipa-cgraph, where a user can see what a law file or a pack has matched. */
static void dump_laws(FILE *file, tree decl, const function_laws *laws) {
  char *text = spell_laws(laws);
  const char *purity = laws->stated_purity == ECF_CONST ? " [const]" : " [pure]";
  fprintf(file, "ccperm laws of %s: %s%s%s\n", lang_hooks.decl_printable_name(decl, 1), text,
          laws->stated_purity ? purity : "", laws->warnings_only ? " [warnings_only]" : "");
  free(text);
}

static const function_laws *add_to_cache(tree decl, const function_laws *laws) {
  if (laws && symtab->dump_file)
    dump_laws(symtab->dump_file, decl, laws);
  if (!cache)
    cache = new hash_map<int_hash<unsigned, UINT_MAX>, cached_laws>;
  cache->put(DECL_UID(decl),
             {TREE_TYPE(decl), DECL_ATTRIBUTES(decl), DECL_SOURCE_LOCATION(decl), laws});
  protect_from_collector(TREE_TYPE(decl));
  protect_from_collector(DECL_ATTRIBUTES(decl));
  if (laws)
    for (tree constant : laws->constants)
      protect_from_collector(constant);
  return laws;
}

/* False once LTO streaming has stripped the scopes from names. By then the laws from files have
   become attributes. */
static bool names_are_intact = true;

static bool may_be_named_in_a_file(tree decl) {
  return names_are_intact && DECL_NAME(decl) &&
         (some_pack_may_name(decl) || some_file_may_name(decl));
}

/* DECL's attributes, together with those that law files and packs add. The user's laws for a
   function replace a standard pack's, because the pack's may be approximate or for warnings
   only. */
static tree all_attributes(tree decl) {
  tree attributes = DECL_ATTRIBUTES(decl);
  if (!may_be_named_in_a_file(decl))
    return attributes;
  attributes = merge_law_attributes(attributes_from_files(decl), attributes);
  return merge_law_attributes(attributes_from_packs(decl, !has_law_attribute(attributes)),
                              attributes);
}

static const function_laws *find_laws(tree decl) {
  law_builder builder(decl);
  if (!builder.is_ready())
    return nullptr;
  if (names_are_intact)
    drop_inherited_laws(decl);
  bool is_derived = is_derived_function(decl);
  tree attributes = is_derived ? attributes_of_derived_function(decl) : all_attributes(decl);
  ccperm_error error;
  if (builder.add(attributes, &error) && builder.is_consistent(&error))
    return builder.finish(origin_of_attributes(attributes));
  if (!is_derived)
    error_at(DECL_SOURCE_LOCATION(decl), "%s", error.text);
  /* Give the error only once. */
  DECL_ATTRIBUTES(decl) = remove_law_attributes(DECL_ATTRIBUTES(decl));
  return nullptr;
}

static bool is_function(tree decl) {
  return decl && TREE_CODE(decl) == FUNCTION_DECL && FUNC_OR_METHOD_TYPE_P(TREE_TYPE(decl));
}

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
  if (!is_function(decl) ||
      (!has_law_attribute(DECL_ATTRIBUTES(decl)) && !may_be_named_in_a_file(decl)))
    return nullptr;
  if (hides_proved_laws && laws_before_proofs)
    if (const function_laws **stated = laws_before_proofs->get(DECL_UID(decl)))
      return *stated;
  const cached_laws *known = cache ? cache->get(DECL_UID(decl)) : nullptr;
  if (known && known->type == TREE_TYPE(decl) && known->attributes == DECL_ATTRIBUTES(decl) &&
      known->location == DECL_SOURCE_LOCATION(decl))
    return known->laws;
  return add_to_cache(decl, find_laws(decl));
}

/* The flags are those of the current function, which may differ from the command line's. */
const function_laws *laws_of_function(tree decl) {
  const function_laws *laws = stated_laws_of_function(decl);
  if (laws && ((laws->needs_default_rounding && flag_rounding_math) ||
               (laws->needs_quiet_nans && flag_signaling_nans)))
    return laws->for_warnings;
  return laws;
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

static bool relates_result_to_argument(const function_laws *laws) {
  for (const ccperm_law &law : laws->laws)
    if (ccperm_law_returns_argument(law.kind))
      return true;
  return false;
}

static bool argument_fits(tree argument, tree parameter, const function_laws *laws) {
  tree type = TREE_TYPE(argument);
  if (useless_type_conversion_p(parameter, type))
    return true;
  /* An object that cannot be copied is passed by address, and the result cannot equal that
     address. */
  if (TREE_ADDRESSABLE(parameter))
    return POINTER_TYPE_P(type) && !relates_result_to_argument(laws);
  return INTEGRAL_TYPE_P(parameter) && TYPE_PRECISION(parameter) < TYPE_PRECISION(type) &&
         useless_type_conversion_p(integer_type_node, type);
}

/* A call through a cast, or one that precedes the prototype, may pass arguments of any type. */
static bool call_fits(const gcall *call, tree type, const function_laws *laws) {
  unsigned count = gimple_call_num_args(call);
  if (count < laws->arity || (count > laws->arity && prototype_p(type) && !stdarg_p(type)) ||
      gimple_call_va_arg_pack_p(const_cast<gcall *>(call)))
    return false;
  tree result = gimple_call_return_type(call);
  if (!types_compatible_p(result, TREE_TYPE(type)))
    return false;
  tree parameter = TYPE_ARG_TYPES(type);
  for (unsigned i = 0; i < laws->arity; i++, parameter = TREE_CHAIN(parameter))
    if (!argument_fits(gimple_call_arg(call, i), TREE_VALUE(parameter), laws))
      return false;
  return true;
}

const function_laws *laws_of_call(const gcall *call) {
  tree callee = gimple_call_fndecl(call);
  const function_laws *laws = laws_of_function(callee);
  /* A nested function's static chain is an extra argument that the laws do not cover. */
  return laws && !gimple_call_chain(call) && call_fits(call, TREE_TYPE(callee), laws) ? laws
                                                                                      : nullptr;
}

int call_flags_with_laws(const gcall *call) {
  int flags = gimple_call_flags(call);
  const function_laws *laws = laws_of_call(call);
  if (!laws || !laws->stated_purity || laws->warnings_only ||
      (flags & (ECF_NORETURN | ECF_RETURNS_TWICE)))
    return flags;
  int purity = (flags | laws->stated_purity) & ECF_CONST ? ECF_CONST : ECF_PURE;
  return (flags & ~(ECF_CONST | ECF_PURE | ECF_LOOPING_CONST_OR_PURE)) | purity;
}

/* Checks a declaration's laws early, so that errors appear even if it is never called. GCC raises
   neither event for a template, only for its instances. Packs never give errors, so the many
   declarations in system headers need not be looked up in them. */
static void check_declaration(void *data, void *) {
  tree decl = static_cast<tree>(data);
  if (is_function(decl) && DECL_NAME(decl) &&
      (has_law_attribute(DECL_ATTRIBUTES(decl)) || some_file_may_name(decl)))
    laws_of_function(decl);
}

static void finish_definition(void *data, void *) {
  tree decl = static_cast<tree>(data);
  if (is_function(decl))
    inherit_exemption(decl);
}

/* From here on GCC clones and streams declarations, and only attributes survive that. So the laws
   from files and packs become attributes now. */
static void start_ipa(void *, void *) {
  cgraph_node *node = nullptr;
  FOR_EACH_FUNCTION (node) {
    tree decl = node->decl;
    prevent_inlining_if_exempt(decl);
    /* This also drops inherited laws, which needs the front end's data. */
    const function_laws *laws = stated_laws_of_function(decl);
    if (laws && may_be_named_in_a_file(decl) && (!laws->warnings_only || flag_generate_lto))
      DECL_ATTRIBUTES(decl) = all_attributes(decl);
  }
  finish_law_files();
  names_are_intact &= !flag_generate_lto && !flag_generate_offload;
}

bool register_laws(const char *plugin_name) {
  static ggc_root_tab roots[] = {
      {&cached_trees, 1, sizeof(tree), gt_ggc_mx_tree_node, gt_pch_nx_tree_node},
      LAST_GGC_ROOT_TAB};
  register_callback(plugin_name, PLUGIN_REGISTER_GGC_ROOTS, nullptr, roots);
  register_callback(plugin_name, PLUGIN_ATTRIBUTES, register_law_attributes, nullptr);
  if (is_link_time_compiler()) {
    names_are_intact = false;
    register_callback(plugin_name, PLUGIN_START_UNIT, watch_symbol_merging, nullptr);
    return true;
  }
  register_callback(plugin_name, PLUGIN_FINISH_DECL, check_declaration, nullptr);
  register_callback(plugin_name, PLUGIN_PRE_GENERICIZE, check_declaration, nullptr);
  register_callback(plugin_name, PLUGIN_FINISH_PARSE_FUNCTION, finish_definition, nullptr);
  register_callback(plugin_name, PLUGIN_ALL_IPA_PASSES_START, start_ipa, nullptr);
  return load_law_files(plugin_name);
}
