/* Connects this folder to GCC's plugin events. */
#include "function-laws.h"

#include "exemption.h"
#include "files.h"
#include "ineffective.h"
#include "link-time.h"
#include "lookup.h"
#include "plugin/support/queries.h"

static bool is_function(tree decl) {
  return decl && TREE_CODE(decl) == FUNCTION_DECL && FUNC_OR_METHOD_TYPE_P(TREE_TYPE(decl));
}

/* Checks a declaration's laws early, so that errors appear even if it is never called. GCC raises
   neither event for a template, only for its instances. Packs never give errors, so the many
   declarations in system headers need not be looked up in them. */
static void check_declaration(void *data, void *) {
  tree decl = static_cast<tree>(data);
  if (is_function(decl) && DECL_NAME(decl) &&
      (has_law_or_property(DECL_ATTRIBUTES(decl)) || some_file_may_name(decl)))
    laws_of_function(decl);
}

static void finish_definition(void *data, void *) {
  tree decl = static_cast<tree>(data);
  if (is_function(decl))
    inherit_exemption(decl);
}

static void store_facts_of_pointer(tree operand) {
  if (tree pointer = function_pointer_in(operand))
    store_facts_as_attributes(pointer);
}

static void store_facts_of_pointers_in(function *fun) {
  basic_block block;
  FOR_EACH_BB_FN (block, fun)
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at)) {
      gimple *statement = gsi_stmt(at);
      if (gimple_assign_single_p(statement))
        store_facts_of_pointer(gimple_assign_rhs1(statement));
      else if (is_gimple_call(statement) && gimple_call_fn(statement))
        store_facts_of_pointer(gimple_call_fn(statement));
    }
}

/* This is the last point before GCC starts to clone and stream declarations. Looking up every
   function here also drops inherited laws, which needs the front end's data. */
static void start_ipa(void *, void *) {
  cgraph_node *node = nullptr;
  FOR_EACH_FUNCTION (node) {
    prevent_inlining_if_exempt(node->decl);
    store_facts_as_attributes(node->decl);
    function *body = DECL_STRUCT_FUNCTION(node->decl);
    if (has_law_files() && body && body->cfg)
      store_facts_of_pointers_in(body);
  }
  finish_law_files();
  check_precompiled_macros();
  if (flag_generate_lto || flag_generate_offload)
    stop_matching_names();
}

bool register_laws(const char *plugin_name) {
  register_lookup_roots(plugin_name);
  register_callback(plugin_name, PLUGIN_ATTRIBUTES, register_law_attributes, nullptr);
  if (is_link_time_compiler()) {
    stop_matching_names();
    register_callback(plugin_name, PLUGIN_START_UNIT, watch_symbol_merging, nullptr);
    return true;
  }
  register_callback(plugin_name, PLUGIN_FINISH_DECL, check_declaration, nullptr);
  register_callback(plugin_name, PLUGIN_PRE_GENERICIZE, check_declaration, nullptr);
  register_callback(plugin_name, PLUGIN_FINISH_PARSE_FUNCTION, finish_definition, nullptr);
  register_callback(plugin_name, PLUGIN_ALL_IPA_PASSES_START, start_ipa, nullptr);
  if (!load_law_files(plugin_name))
    return false;
  /* This comes last because GCC raises the event even after it has unloaded a plugin that failed.
   */
  register_callback(plugin_name, PLUGIN_FINISH, explain_macro_arguments, nullptr);
  return true;
}
