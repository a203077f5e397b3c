#include "listing.h"

#include "plugin/laws/entries.h"
#include "plugin/support/options.h"

static void print_record(const char *event, tree decl, const char *laws) {
  char *name = name_in_law_file(decl);
  const char *file = DECL_SOURCE_FILE(decl);
  if (name)
    fprintf(stderr, "ccperm-function\t%s\t%s\t%s\t%s\t%s\t%s\n", event, name,
            IDENTIFIER_POINTER(DECL_ASSEMBLER_NAME(decl)), TREE_PUBLIC(decl) ? "extern" : "static",
            file ? lbasename(file) : "", laws);
  free(name);
}

static void list_functions(void *, void *) {
  cgraph_node *node = nullptr;
  FOR_EACH_FUNCTION (node)
    print_record(node->definition && !DECL_EXTERNAL(node->decl) ? "defines" : "calls", node->decl,
                 "");
}

void register_function_listing(const char *plugin_name) {
  if (options.scan && options.warn[WARN_SUGGEST_LAW])
    register_callback(plugin_name, PLUGIN_ALL_IPA_PASSES_START, list_functions, nullptr);
}

void list_inferred_laws(tree decl, const char *laws) {
  if (options.scan)
    print_record("proves", decl, laws);
}
