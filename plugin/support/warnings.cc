#include "warnings.h"

#include "gcc-warnings.h"
#include "source-locations.h"
#include "source-names.h"

namespace {
struct message {
  location_t location;
  char *text;
};

struct queued_warning {
  warning_site site;
  vec<message> messages; /* the warning, and then its notes */
  unsigned sequence;
};
} // namespace

static vec<queued_warning> queue;
static unsigned latest;
static tree kept_trees;

void keep_for_warning(tree node) {
  kept_trees = tree_cons(NULL_TREE, node, kept_trees);
}

bool wants_warnings(function *fun) {
  /* The name of a test's function may come from a macro in a system header. */
  return !inhibit_warnings &&
         (warn_system_headers ||
          !in_system_header_at(expansion_point_location(DECL_SOURCE_LOCATION(fun->decl))));
}

static bool is_silenced(const warning_site &site) {
  const char *kind = warning_kind_name(site.kind);
  return !options.warn[site.kind] || inhibit_warnings ||
         (!warn_system_headers && in_system_header_at(site.location)) ||
         has_ignore_comment(site.location, kind) ||
         has_ignore_comment(get_start(site.location), kind);
}

/* The slot of SITE in the queue, plus 1, or 0 if it has none yet. */
static unsigned &slot_of(const warning_site &site) {
  static auto *slots = new hash_map<nofree_string_hash, unsigned>;
  /* Two checks may describe one repeated operand by different kinds. */
  const bool is_about_operands = site.kind == WARN_SAME_ARGUMENT || site.kind == WARN_SAME_OPERAND;
  const expanded_location place = expand_location(written_location(site.location));
  char *key = xasprintf("%s:%d:%d %d %u", place.file ? place.file : "", place.line, place.column,
                        is_about_operands ? WARN_TAUTOLOGY : site.kind, site.variant);
  bool existed = false;
  unsigned &slot = slots->get_or_insert(key, &existed);
  if (existed)
    free(key);
  else
    slot = 0;
  return slot;
}

/* A location may refer to a BLOCK, which will be gone by the time that the message is printed. */
static void add_message(location_t location, const char *format, va_list *arguments) {
  queue[latest].messages.safe_push(
      {make_location(location, location, location), format_diagnostic(format, arguments)});
}

bool warn_at(const warning_site &site, const char *format, ...) {
  if (is_silenced(site))
    return false;
  unsigned &slot = slot_of(site);
  if (slot && (queue[slot - 1].site.werror == FOLLOWS_WERROR || site.werror == IGNORES_WERROR))
    return false;
  if (!slot) {
    queue.safe_push({site, vNULL, queue.length()});
    slot = queue.length();
  }
  latest = slot - 1;
  queue[latest].site = site;
  queue[latest].messages.truncate(0);
  keep_for_warning(site.function);
  va_list arguments;
  va_start(arguments, format);
  add_message(site.location, format, &arguments);
  va_end(arguments);
  return true;
}

void add_note(location_t location, const char *format, ...) {
  gcc_assert(latest < queue.length());
  va_list arguments;
  va_start(arguments, format);
  add_message(location, format, &arguments);
  va_end(arguments);
}

/* Ordinary locations increase through the translation unit. */
static int compare_by_location(const void *first, const void *second) {
  const auto *a = static_cast<const queued_warning *>(first);
  const auto *b = static_cast<const queued_warning *>(second);
  const location_t x = written_location(a->messages[0].location);
  const location_t y = written_location(b->messages[0].location);
  if (x != y)
    return x < y ? -1 : 1;
  return (a->sequence > b->sequence) - (a->sequence < b->sequence);
}

static bool print_first_message(const queued_warning &warning) {
  const warning_kind kind = warning.site.kind;
  const message &first = warning.messages[0];
  const owned_text tag(concat("ccperm-", warning_kind_name(kind), nullptr));
  const diagnostic_option_name option_field(tag.get());
  if (options.severity[kind] == ALWAYS_ERROR) {
    error_at(first.location, "%s [%s]", first.text, tag.get());
    return true;
  }
  if (gcc_has_warned(kind, first.location))
    return false;
  const bool werror = is_werror_on();
  set_werror(werror && options.severity[kind] == DEFAULT_SEVERITY &&
             warning.site.werror == FOLLOWS_WERROR);
  const bool shown = warning_at(first.location, 0, "%s [%s]", first.text, tag.get());
  set_werror(werror);
  return shown;
}

static void print_warnings() {
  queue.qsort(compare_by_location);
  tree outer_function = current_function_decl;
  for (const queued_warning &warning : queue) {
    current_function_decl = warning.site.function;
    const auto_diagnostic_group group;
    if (print_first_message(warning))
      for (unsigned i = 1; i < warning.messages.length(); i++)
        inform(warning.messages[i].location, "%s", warning.messages[i].text);
  }
  current_function_decl = outer_function;
}

void register_warnings(const char *plugin_name) {
  static ggc_root_tab roots[] = {
      {&kept_trees, 1, sizeof(tree), gt_ggc_mx_tree_node, gt_pch_nx_tree_node}, LAST_GGC_ROOT_TAB};
  register_callback(plugin_name, PLUGIN_REGISTER_GGC_ROOTS, nullptr, roots);
  /* PLUGIN_FINISH_UNIT does not come after an error or under -fsyntax-only. PLUGIN_FINISH is too
     late, because by then the Fortran front end has freed the names of its source files. */
  static const auto finish_front_end = lang_hooks.finish;
  lang_hooks.finish = [] {
    print_warnings();
    finish_front_end();
  };
  watch_gcc_warnings();
}
