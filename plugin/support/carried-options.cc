/* Builds often pass only -fplugin to the link, which would then fold the calls that `check` or
   `no-fold` kept. GCC does not pass -ffreestanding to it either. So each of these options is
   streamed as a function attribute, whose name has a space so that no source can spell it. */
#include "carried-options.h"

#include "options.h"
#include "queries.h"

static const char freestanding_mark[] = "ccperm freestanding";

static struct {
  const char *mark;
  bool plugin_options::*setting;
  bool is_on_command_line;
} switches[] = {{"ccperm check", &plugin_options::check, false},
                {"ccperm no-fold", &plugin_options::no_fold, false}};

static bool has_mark(tree decl, const char *mark) {
  return lookup_attribute(mark, DECL_ATTRIBUTES(decl));
}

static void add_mark(tree decl, const char *mark) {
  if (!has_mark(decl, mark))
    DECL_ATTRIBUTES(decl) = tree_cons(get_identifier(mark), NULL_TREE, DECL_ATTRIBUTES(decl));
}

static bool is_command_line_hosted() {
  bool hosted = true;
  for (unsigned i = 0; i < save_decoded_options_count; i++) {
    const cl_decoded_option &option = save_decoded_options[i];
    if (option.opt_index == OPT_ffreestanding || option.opt_index == OPT_fhosted)
      hosted = (option.opt_index == OPT_fhosted) == (option.value != 0);
  }
  return hosted;
}

bool is_hosted(function *fun) {
  return is_command_line_hosted() && !has_mark(fun->decl, freestanding_mark);
}

static void mark_functions(void *, void *) {
  if (!flag_generate_lto)
    return;
  const bool checks_freestanding = options.check && !is_command_line_hosted();
  cgraph_node *node = nullptr;
  FOR_EACH_DEFINED_FUNCTION (node) {
    if (checks_freestanding)
      add_mark(node->decl, freestanding_mark);
    for (const auto &option : switches)
      if (option.is_on_command_line)
        add_mark(node->decl, option.mark);
  }
}

/* Inlined statements cannot be told from the caller's own, so the caller takes on the options. */
static void mark_callers(void *, void *) {
  cgraph_node *node = nullptr;
  FOR_EACH_FUNCTION (node)
    for (const auto &option : switches)
      if (node->inlined_to && has_mark(node->decl, option.mark))
        add_mark(node->inlined_to->decl, option.mark);
}

static void take_up_marks(void *, void *) {
  for (const auto &option : switches)
    options.*option.setting = option.is_on_command_line || has_mark(cfun->decl, option.mark);
}

void carry_options_to_link(const char *plugin_name) {
  for (auto &option : switches)
    option.is_on_command_line = options.*option.setting;
  if (is_link_time_compiler()) {
    register_callback(plugin_name, PLUGIN_ALL_IPA_PASSES_END, mark_callers, nullptr);
    register_callback(plugin_name, PLUGIN_ALL_PASSES_START, take_up_marks, nullptr);
  } else if (options.check || options.no_fold) {
    register_callback(plugin_name, PLUGIN_ALL_IPA_PASSES_START, mark_functions, nullptr);
  }
}
