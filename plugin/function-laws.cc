/* Finds a function's laws on demand, and remembers them. */
#include "function-laws.h"

#include "exemption.h"
#include "law-builder.h"

namespace {

/* Stale once a redeclaration or a deduction has changed the type or the attributes. */
struct remembered_laws {
  tree type, attributes;
  const function_laws *laws;
};

} // namespace

/* By DECL_UID, which is never reused. */
static hash_map<int_hash<unsigned, UINT_MAX>, remembered_laws> *memory;

/* Every tree that MEMORY mentions. It is empty until there is a declaration, and so when a
   precompiled header replaces the collector's heap. */
static tree kept_trees;

static void keep(tree value) {
  kept_trees = tree_cons(NULL_TREE, value, kept_trees);
}

static const function_laws *remember(tree decl, const function_laws *laws) {
  if (!memory)
    memory = new hash_map<int_hash<unsigned, UINT_MAX>, remembered_laws>;
  memory->put(DECL_UID(decl), {TREE_TYPE(decl), DECL_ATTRIBUTES(decl), laws});
  keep(TREE_TYPE(decl));
  keep(DECL_ATTRIBUTES(decl));
  if (laws)
    for (tree constant : laws->constants)
      keep(constant);
  return laws;
}

/* Whether GCC made DECL from another function, whose attributes it then still has. */
static bool is_derived(tree decl) {
  if (!DECL_NAME(decl) || strchr(IDENTIFIER_POINTER(DECL_NAME(decl)), '.'))
    return true;
  if (DECL_LAMBDA_FUNCTION_P(decl))
    return !id_equal(DECL_NAME(decl), "operator()");
  return DECL_ARTIFICIAL(decl) && !fndecl_built_in_p(decl);
}

/* So that an error is given once. The list may be shared, so it is copied. */
static void drop_law_attributes(tree decl) {
  DECL_ATTRIBUTES(decl) = copy_list(DECL_ATTRIBUTES(decl));
  for (tree *link = &DECL_ATTRIBUTES(decl); *link;)
    if (word_of_attribute(*link) != CCPERM_WORD_COUNT)
      *link = TREE_CHAIN(*link);
    else
      link = &TREE_CHAIN(*link);
}

static const function_laws *find_laws(tree decl) {
  if (is_derived(decl))
    return nullptr;
  law_builder builder(decl);
  if (!builder.is_ready())
    return nullptr;
  ccperm_fault fault;
  if (builder.add(DECL_ATTRIBUTES(decl), &fault) && builder.is_consistent(&fault))
    return builder.finish(origin_of_attributes(DECL_ATTRIBUTES(decl)));
  error_at(DECL_SOURCE_LOCATION(decl), "%s", fault.text);
  drop_law_attributes(decl);
  return nullptr;
}

const function_laws *laws_of_function(tree decl) {
  if (!decl || TREE_CODE(decl) != FUNCTION_DECL || !FUNC_OR_METHOD_TYPE_P(TREE_TYPE(decl)))
    return nullptr;
  if (!has_law_attribute(DECL_ATTRIBUTES(decl)))
    return nullptr;
  const remembered_laws *known = memory ? memory->get(DECL_UID(decl)) : nullptr;
  if (known && known->type == TREE_TYPE(decl) && known->attributes == DECL_ATTRIBUTES(decl))
    return known->laws;
  return remember(decl, find_laws(decl));
}

static bool relates_result_to_argument(const function_laws *laws) {
  for (const ccperm_law &law : laws->laws)
    if (law.kind != CCPERM_LAW_NILPOTENT)
      return true;
  return false;
}

static bool argument_fits(tree argument, tree parameter, const function_laws *laws) {
  tree type = TREE_TYPE(argument);
  if (useless_type_conversion_p(parameter, type))
    return true;
  /* An object that cannot be copied goes by its address, which no result equals. */
  if (TREE_ADDRESSABLE(parameter))
    return POINTER_TYPE_P(type) && !relates_result_to_argument(laws);
  return INTEGRAL_TYPE_P(parameter) && TYPE_PRECISION(parameter) < TYPE_PRECISION(type) &&
         useless_type_conversion_p(integer_type_node, type);
}

/* A call through a cast, or from before the prototype, may pass anything. */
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
  /* A nested function's frame is an argument that no law speaks of. */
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

/* Neither event comes for a template, only for its instances. */
static void check_declaration(void *decl, void *) {
  laws_of_function(static_cast<tree>(decl));
}

static void finish_definition(void *data, void *) {
  tree decl = static_cast<tree>(data);
  if (decl && TREE_CODE(decl) == FUNCTION_DECL)
    inherit_exemption(decl);
}

static void start_ipa(void *, void *) {
  cgraph_node *node = nullptr;
  FOR_EACH_DEFINED_FUNCTION (node)
    keep_exempt_function_apart(node->decl);
}

bool register_laws(const char *plugin_name) {
  static ggc_root_tab roots[] = {
      {&kept_trees, 1, sizeof(tree), gt_ggc_mx_tree_node, gt_pch_nx_tree_node}, LAST_GGC_ROOT_TAB};
  register_callback(plugin_name, PLUGIN_REGISTER_GGC_ROOTS, nullptr, roots);
  register_callback(plugin_name, PLUGIN_ATTRIBUTES, register_law_attributes, nullptr);
  register_callback(plugin_name, PLUGIN_FINISH_DECL, check_declaration, nullptr);
  register_callback(plugin_name, PLUGIN_PRE_GENERICIZE, check_declaration, nullptr);
  register_callback(plugin_name, PLUGIN_FINISH_PARSE_FUNCTION, finish_definition, nullptr);
  register_callback(plugin_name, PLUGIN_ALL_IPA_PASSES_START, start_ipa, nullptr);
  return true;
}
