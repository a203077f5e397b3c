#include "options.h"

plugin_options options;

const char options_help[] =
    "ccperm's options, each as -fplugin-arg-ccperm-NAME:\n"
    "  report     a note for each provable equality, with its proof\n"
    "  no-fold    analyse and report, change nothing\n"
    "  warn=LIST  kinds, no-KIND, all or none, separated by commas\n"
    "             on:  tautology, duplicate-condition, duplicate-branches, same-argument,\n"
    "                  same-operand, impure, comparator, false-law, ineffective-law\n"
    "             off: comparator-strict, symmetric-loop, suggest-law\n"
    "  error=LIST the same words: which warnings are errors, whatever -Werror says\n"
    "  laws=LIST  adds law files by path, and packs by name: gmp, glib, gsl, isa-l\n"
    "             the packs c, c++ and sorts are on by default; none drops them\n"
    "  infer      prove laws from the bodies of functions, and use them\n"
    "  check      keep each call that would go, and stop the program where its value differs\n"
    "  scratch    a loop nest may allocate up to 256M bytes to remember values; also scratch=SIZE\n"
    "  limit=N    make only the first N changes in a file, to find a wrong one by bisection\n"
    "  help       this table\n";

static const char *const warning_names[WARNING_KIND_COUNT] = {
    "tautology",         "duplicate-condition", "duplicate-branches",
    "same-argument",     "same-operand",        "impure",
    "comparator",        "false-law",           "ineffective-law",
    "comparator-strict", "symmetric-loop",      "suggest-law"};

const char *warning_kind_name(warning_kind kind) {
  return warning_names[kind];
}

static bool refuse_unknown(const char *what, const char *name,
                           const auto_vec<const char *> &known) {
  if (const char *nearest = find_closest_string(name, &known))
    error("unknown ccperm %s %qs; did you mean %qs?", what, name, nearest);
  else
    error("unknown ccperm %s %qs; %qs lists them", what, name, "-fplugin-arg-ccperm-help");
  return false;
}

/* Calls SET for each kind that ITEM of a warn= or error= list names, with false for no-KIND. */
static bool set_kinds(const char *item, void (*set)(unsigned kind, bool value)) {
  if (strcmp(item, "all") == 0 || strcmp(item, "none") == 0) {
    for (unsigned kind = 0; kind < WARNING_KIND_COUNT; kind++)
      set(kind, strcmp(item, "all") == 0);
    return true;
  }
  bool negated = strncmp(item, "no-", strlen("no-")) == 0;
  const char *name = negated ? item + strlen("no-") : item;
  auto_vec<const char *> known;
  for (unsigned kind = 0; kind < WARNING_KIND_COUNT; kind++) {
    if (strcmp(name, warning_names[kind]) == 0) {
      set(kind, !negated);
      return true;
    }
    known.safe_push(warning_names[kind]);
  }
  if (!negated) {
    known.safe_push("all");
    known.safe_push("none");
  }
  return refuse_unknown("warning", name, known);
}

static bool set_warning(const char *item) {
  return set_kinds(item, [](unsigned kind, bool is_on) { options.warn[kind] = is_on; });
}

/* As with -Werror=KIND, naming a kind also turns it on. */
static bool set_error(const char *item) {
  if (strcmp(item, "all") != 0 && strcmp(item, "none") != 0 && strncmp(item, "no-", 3) != 0 &&
      !set_warning(item))
    return false;
  return set_kinds(item, [](unsigned kind, bool is_error) {
    options.severity[kind] = is_error ? ALWAYS_ERROR : NEVER_ERROR;
  });
}

static bool add_laws(const char *item) {
  options.laws.safe_push(item);
  return true;
}

static bool parse_list(const plugin_argument &argument, bool (*take)(const char *item)) {
  for (const char *item = argument.value ? argument.value : "";; item++) {
    size_t length = strcspn(item, ",");
    if (length == 0) {
      error("ccperm option %qs needs a list with no empty item, as in %<%s=none%>", argument.key,
            argument.key);
      return false;
    }
    if (!take(xstrndup(item, length)))
      return false;
    item += length;
    if (!*item)
      return true;
  }
}

static bool parse_limit(const char *value) {
  char *end = nullptr;
  if (value && ISDIGIT(*value))
    options.limit = strtoull(value, &end, 10);
  if (end && !*end)
    return true;
  error("ccperm option %qs needs a number, as in %qs", "limit", "limit=10");
  return false;
}

static bool parse_scratch(const char *value) {
  const char *const units = "KMG";
  value = value ? value : "256M";
  char *end = nullptr;
  const unsigned long long count = ISDIGIT(*value) ? strtoull(value, &end, 10) : 0;
  const char *unit = count && *end ? strchr(units, TOUPPER(*end)) : nullptr;
  const unsigned shift = unit ? 10 * (unit - units + 1) : 0;
  if (count && !end[unit != nullptr] && count <= (HOST_WIDE_INT_1U << 60) >> shift) {
    options.scratch = count << shift;
    return true;
  }
  error("ccperm option %qs needs a size such as %qs or %qs, above 0 and below 2^60, not %qs",
        "scratch", "64M", "1G", value);
  return false;
}

static bool parse_self_test(const char *value) {
  if (value && strcmp(value, "replace") == 0) {
    options.self_test = SELF_TEST_REPLACE;
  } else if (value && strcmp(value, "assert") == 0) {
    options.self_test = SELF_TEST_ASSERT;
    options.check = true;
  } else {
    error("ccperm option %qs must be %qs or %qs", "self-test", "replace", "assert");
    return false;
  }
  return true;
}

static bool parse_option(const plugin_argument &argument, bool *help) {
  if (strcmp(argument.key, "warn") == 0)
    return parse_list(argument, set_warning);
  if (strcmp(argument.key, "error") == 0)
    return parse_list(argument, set_error);
  if (strcmp(argument.key, "laws") == 0)
    return parse_list(argument, add_laws);
  if (strcmp(argument.key, "limit") == 0)
    return parse_limit(argument.value);
  if (strcmp(argument.key, "scratch") == 0)
    return parse_scratch(argument.value);
  if (strcmp(argument.key, "self-test") == 0)
    return parse_self_test(argument.value);
  const struct {
    const char *name;
    bool *setting;
  } switches[] = {{"report", &options.report}, {"no-fold", &options.no_fold},
                  {"infer", &options.infer},   {"check", &options.check},
                  {"scan", &options.scan},     {"help", help}};
  auto_vec<const char *> known;
  known.safe_push("warn");
  known.safe_push("error");
  known.safe_push("laws");
  known.safe_push("limit");
  known.safe_push("scratch");
  for (const auto &option : switches) {
    known.safe_push(option.name);
    if (strcmp(argument.key, option.name) != 0)
      continue;
    if (argument.value)
      error("ccperm option %qs takes no value", option.name);
    *option.setting = true;
    return !argument.value;
  }
  return refuse_unknown("option", argument.key, known);
}

/* GCC drops one character from the end of a value for each '=' in it, as there may be in a path.
   The command line still has all of it. */
static plugin_argument untruncated(const plugin_name_args *plugin, plugin_argument argument) {
  if (!argument.value || !strchr(argument.value, '='))
    return argument;
  char *start = concat(plugin->base_name, "-", argument.key, "=", argument.value, nullptr);
  const size_t before_value = strlen(start) - strlen(argument.value);
  const size_t kept = strlen(argument.value);
  for (unsigned i = 0; i < save_decoded_options_count; i++) {
    const cl_decoded_option &option = save_decoded_options[i];
    if (option.opt_index != OPT_fplugin_arg_ || strncmp(option.arg, start, strlen(start)) != 0)
      continue;
    const char *whole = option.arg + before_value;
    size_t counted = 0;
    for (const char *c = whole; *c; c++)
      counted += *c != '=';
    if (counted == kept)
      argument.value = xstrdup(whole);
  }
  free(start);
  return argument;
}

bool parse_options(const plugin_name_args *plugin) {
  for (unsigned kind = 0; kind < WARNING_KIND_COUNT; kind++)
    options.warn[kind] = kind < WARN_COMPARATOR_STRICT;
  options.limit = HOST_WIDE_INT_M1U;
  bool help = false;
  bool understood = true;
  for (int i = 0; i < plugin->argc; i++)
    understood &= parse_option(untruncated(plugin, plugin->argv[i]), &help);
  /* Not on standard output, which may be the assembler's input. */
  if (help)
    fputs(options_help, stderr);
  return understood;
}
