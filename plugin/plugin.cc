/* The entry point: checks the compiler, reads the options and registers everything else. */
#include "support/gcc-compat.h"

#include "laws/function-laws.h"
#include "support/carried-options.h"
#include "support/options.h"
#include "support/passes.h"
#include "support/warnings.h"

int plugin_is_GPL_compatible;

/* GCC's data structures can differ if any of these fields does. This prints with stdio, because
   even the diagnostic functions may not match those that the plugin was built for. */
static bool is_our_compiler(const plugin_name_args *plugin, const plugin_gcc_version *running) {
  const struct {
    const char *name, *ours, *theirs;
  } fields[] = {
      {"version", gcc_version.basever, running->basever},
      {"date", gcc_version.datestamp, running->datestamp},
      {"development phase", gcc_version.devphase, running->devphase},
      {"revision", gcc_version.revision, running->revision},
      {"configuration", gcc_version.configuration_arguments, running->configuration_arguments}};
  for (const auto &field : fields)
    if (strcmp(field.ours, field.theirs) != 0) {
      fprintf(stderr,
              "%s was built for another GCC: the %s differs\n"
              "  built for: %s\n"
              "  loaded by: %s\n"
              "Rebuild it with 'make GCC=COMMAND', where COMMAND runs this compiler.\n",
              plugin->full_name, field.name, field.ours, field.theirs);
      return false;
    }
  return true;
}

/* GCC records its command line in the debug information. Removing our switches keeps an object in
   which nothing folds identical to plain GCC's, and keeps the plugin's path out of it. */
static void leave_out_of_recorded_switches(const plugin_name_args *plugin) {
  size_t length = strlen(plugin->base_name);
  for (unsigned i = 0; i < save_decoded_options_count; i++) {
    cl_decoded_option &option = save_decoded_options[i];
    bool names_a_plugin = option.opt_index == OPT_fplugin_ || option.opt_index == OPT_fplugin_arg_;
    const char *name = option.opt_index == OPT_fplugin_ ? lbasename(option.arg) : option.arg;
    if (option.opt_index == OPT_iplugindir_ ||
        (names_a_plugin && strncmp(name, plugin->base_name, length) == 0 && !ISIDNUM(name[length])))
      option.opt_index = OPT_SPECIAL_ignore;
  }
}

int plugin_init(plugin_name_args *plugin, plugin_gcc_version *version) {
  if (!is_our_compiler(plugin, version))
    return 1;
  const char *plugin_name = plugin->base_name;
  static plugin_info info = {CCPERM_VERSION, options_help};
  register_callback(plugin_name, PLUGIN_INFO, nullptr, &info);
  if (!parse_options(plugin))
    return 1;
  leave_out_of_recorded_switches(plugin);
  carry_options_to_link(plugin_name);

  if (!register_laws(plugin_name))
    return 1;
  /* After the last failure: GCC unloads a plugin that fails, but still runs its final callback. */
  register_warnings(plugin_name);
  /* Before the others, so that it runs after them. */
  register_code_skipping(plugin_name);
  /* First, so that the warnings see the code before anything is folded. */
  register_diagnostics(plugin_name);
  register_folding(plugin_name);
  register_nest_reduction(plugin_name);
  register_inference(plugin_name);
  register_refutation();
  return 0;
}
