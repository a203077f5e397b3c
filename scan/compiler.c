#include "compiler.h"

#include <glob.h>
#include <splay-tree.h>
#include <unistd.h>

const char *const GCC_WARNINGS[] = {"tautological-compare", "logical-op", "duplicated-cond",
                                    "duplicated-branches", NULL};

/* No file can be made under /dev/null, so an option that we failed to drop cannot leave one. */
static const char *const NO_OUTPUT[] = {"-S", "-o", "/dev/null", "-dumpdir", "/dev/null/", NULL};

static const char *const ANALYSIS_OPTIONS[] = {
    /* The findings should not depend on whether the project is configured for debugging. */
    "-O2", "-fplugin-arg-ccperm-scan",
    /* One line for each message, and no work for what follows an error. */
    "-fdiagnostics-plain-output", "-fdiagnostics-column-unit=byte", "-fmax-errors=1",
    /* GCC calls this an error where Clang can be told not to. */
    "-Wno-narrowing", NULL};

static const char *gcc;
static word_list plugin_options;
static splay_tree is_refused; /* for each option that has been tried */
static word_list refused;

static void append_all(word_list *words, const char *const *more) {
  while (*more)
    APPEND(*words, *more++);
}

/* Runs the null-terminated ARGUMENTS. Returns whether they succeed. If OUTPUT is given, it is set
   to all that they print, less a final newline. */
static bool run(const char *const *arguments, const char **output) {
  struct pex_obj *process = pex_init(PEX_USE_PIPES, "ccperm-scan", NULL);
  VECTOR(char) text = {0};
  int status = 1, cause = 0;
  if (!pex_run(process, PEX_SEARCH | PEX_STDERR_TO_STDOUT, arguments[0], (char *const *)arguments,
               NULL, NULL, &cause)) {
    FILE *stream = pex_read_output(process, 0);
    for (int byte; stream && (byte = getc(stream)) != EOF;)
      APPEND(text, (char)byte);
    pex_get_status(process, 1, &status);
  }
  pex_free(process);
  text.count -= text.count && LAST(text) == '\n';
  APPEND(text, '\0');
  if (output)
    *output = intern(text.at);
  free(text.at);
  return status == 0;
}

static const char *ask(const char *compiler, const char *question) {
  const char *answer = NULL;
  return run((const char *[]){compiler, question, NULL}, &answer) ? answer : NULL;
}

static bool compiles_nothing_with(const word_list *options, const char *language,
                                  const char **output) {
  word_list words = {0};
  APPEND(words, gcc);
  for (uint32_t i = 0; i < options->count; i++)
    APPEND(words, options->at[i]);
  append_all(&words, NO_OUTPUT);
  append_all(&words, (const char *[]){"-x", language, "/dev/null", NULL});
  APPEND(words, NULL);
  bool succeeded = run(words.at, output);
  free(words.at);
  return succeeded;
}

static const char *own_directory(void) {
  return parent_directory(real_path("/", "/proc/self/exe"));
}

static const char *installed_plugins(void) {
  return join_path(parent_directory(own_directory()), "lib/ccperm");
}

/* The plugin lies beside this program in a build directory, and under the compiler's target and
   version once installed. Null if there is none, or no such compiler. */
static const char *plugin_for(const char *compiler) {
  const char *target = ask(compiler, "-dumpmachine"), *version = ask(compiler, "-dumpversion");
  if (!target || !version)
    return NULL;
  const char *directories[] = {own_directory(),
                               join_path(join_path(installed_plugins(), target), version),
                               ask(compiler, "-print-file-name=plugin")};
  for (size_t i = 0; i < COUNT_OF(directories); i++)
    if (directories[i] && is_regular_file(join_path(directories[i], "ccperm.so")))
      return join_path(directories[i], "ccperm.so");
  return NULL;
}

/* The plugins of several compilers share one installed copy of this program, and the one that it
   was built with may have been removed since. */
static const char *default_compiler(void) {
  if (plugin_for(CCPERM_GCC))
    return CCPERM_GCC;
  const char *found = NULL;
  glob_t versions = {0};
  glob(join_path(installed_plugins(), "*/*"), 0, NULL, &versions);
  for (size_t i = 0; i < versions.gl_pathc && !found; i++) {
    const char *path = versions.gl_pathv[i];
    const char *name =
        intern_and_free(concat(lbasename(parent_directory(path)), "-gcc-", lbasename(path), NULL));
    found = plugin_for(name) ? name : NULL;
  }
  globfree(&versions);
  return found ? found : CCPERM_GCC;
}

static void add_list_option(const char *name, const word_list *items) {
  char *option = concat("-fplugin-arg-ccperm-", name, "=", NULL);
  for (uint32_t i = 0; i < items->count; i++)
    option = reconcat(option, option, i ? "," : "", items->at[i], NULL);
  APPEND(plugin_options, intern_and_free(option));
}

/* Whether ITEMS, read from left to right, leave the warning NAME on. It starts on. */
static bool stays_on(const word_list *items, const char *name) {
  bool is_on = true;
  for (uint32_t i = 0; i < items->count; i++) {
    const char *item = items->at[i];
    if (strcmp(item, "all") == 0 || strcmp(item, name) == 0)
      is_on = true;
    else if (strcmp(item, "none") == 0 || (starts_with(item, "no-") && strcmp(item + 3, name) == 0))
      is_on = false;
  }
  return is_on;
}

static void add_warning_options(const compiler_settings *settings) {
  const word_list *items = &settings->warnings;
  for (const char *const *name = GCC_WARNINGS; *name; name++)
    APPEND(plugin_options,
           intern_and_free(concat(stays_on(items, *name) ? "-W" : "-Wno-", *name, NULL)));
  /* A nest that the plugin does reduce is reported in this way. */
  if (stays_on(items, "symmetric-loop"))
    APPEND(plugin_options, "-fopt-info-loop-optimized");
  word_list ours = {0};
  APPEND(ours, "symmetric-loop");
  for (uint32_t i = 0; i < items->count; i++)
    if (!is_among(items->at[i] + (starts_with(items->at[i], "no-") ? 3 : 0), GCC_WARNINGS))
      APPEND(ours, items->at[i]);
  if (settings->suggests_laws)
    APPEND(ours, "suggest-law");
  add_list_option("warn", &ours);
  free(ours.at);
}

/* Each unit is compiled in its own directory, so a law file needs its whole path. */
static void add_law_options(const word_list *items) {
  word_list absolute = {0};
  for (uint32_t i = 0; i < items->count; i++) {
    const char *item = items->at[i];
    APPEND(absolute, is_regular_file(item) ? join_path(working_directory(), item) : item);
    if (strchr(LAST(absolute), ','))
      fatal("the path of a law file cannot have a comma in it: %s", LAST(absolute));
  }
  if (absolute.count)
    add_list_option("laws", &absolute);
  free(absolute.at);
}

/* Messages must be in English to be read, and two variables would make GCC write files. */
static void set_up_environment(void) {
  setenv("LC_ALL", "C.UTF-8", 1);
  unsetenv("LANGUAGE");
  unsetenv("DEPENDENCIES_OUTPUT");
  unsetenv("SUNPRO_DEPENDENCIES");
  unsetenv("GCC_COMPARE_DEBUG");
}

void set_up_compiler(const compiler_settings *settings) {
  set_up_environment();
  is_refused = splay_tree_new(splay_tree_compare_pointers, NULL, NULL);
  gcc = settings->gcc ? settings->gcc : default_compiler();
  if (strchr(gcc, '/'))
    gcc = join_path(working_directory(), gcc);
  if (!ask(gcc, "-dumpversion"))
    fatal("cannot run the compiler %s; name one with --gcc", gcc);
  const char *plugin =
      settings->plugin ? join_path(working_directory(), settings->plugin) : plugin_for(gcc);
  if (!plugin)
    fatal("found no ccperm.so for %s in %s or under %s; name it with --plugin", gcc,
          own_directory(), installed_plugins());
  APPEND(plugin_options, intern_and_free(concat("-fplugin=", plugin, NULL)));
  append_all(&plugin_options, ANALYSIS_OPTIONS);
  add_warning_options(settings);
  add_law_options(&settings->laws);
  const char *output = NULL;
  if (!compiles_nothing_with(&plugin_options, "c", &output))
    fatal("%s cannot run the plugin with these options:\n%s", gcc, output);
}

static bool is_known_to_be_refused(const compiler_option *option) {
  splay_tree_node node = splay_tree_lookup(is_refused, (splay_tree_key)option->name);
  return node && node->value;
}

word_list command_for(const unit *source) {
  word_list words = {0};
  /* GCC uses a precompiled header only as the first include, and the plugin needs the text. */
  append_all(&words, (const char *[]){gcc, "-include", "/dev/null", NULL});
  for (uint32_t i = 0; i < source->option_count; i++)
    if (!is_known_to_be_refused(&source->options[i]))
      append_all(&words, (const char *[]){source->options[i].name, source->options[i].value, NULL});
  for (uint32_t i = 0; i < plugin_options.count; i++)
    APPEND(words, plugin_options.at[i]);
  append_all(&words, NO_OUTPUT);
  append_all(&words, (const char *[]){"-x", source->language, source->file, NULL});
  APPEND(words, NULL);
  return words;
}

void test_options(const unit *source) {
  for (uint32_t i = 0; i < source->option_count; i++) {
    const char *name = source->options[i].name;
    if (source->options[i].value || splay_tree_lookup(is_refused, (splay_tree_key)name))
      continue;
    bool fails = !compiles_nothing_with(&(word_list){&name, 1, 1}, source->language, NULL);
    splay_tree_insert(is_refused, (splay_tree_key)name, fails);
    if (fails)
      APPEND(refused, name);
  }
}

unsigned count_refused_options(const unit *source) {
  unsigned count = 0;
  for (uint32_t i = 0; i < source->option_count; i++)
    count += is_known_to_be_refused(&source->options[i]);
  return count;
}

const word_list *refused_options(void) {
  return &refused;
}
