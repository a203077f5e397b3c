#include "packs.h"

#include "builder.h"
#include "entries.h"

#include "ccperm-core/laws/pack-table.h"

static vec<const char *> enabled_by_name;
static bool default_packs_enabled = true;

static bool is_standard(const char *pack) {
  return strcmp(pack, "c") == 0 || strcmp(pack, "c++") == 0;
}

static bool is_on_by_default(const char *pack) {
  return is_standard(pack) || strcmp(pack, "sorts") == 0;
}

static bool is_enabled(const char *pack) {
  for (const char *name : enabled_by_name)
    if (strcmp(name, pack) == 0)
      return true;
  return default_packs_enabled && is_on_by_default(pack);
}

bool enable_pack(const char *name) {
  for (size_t i = 0; ccperm_pack_name(i); i++)
    if (strcmp(ccperm_pack_name(i), name) == 0) {
      enabled_by_name.safe_push(name);
      return true;
    }
  return false;
}

void disable_default_packs() {
  default_packs_enabled = false;
  for (unsigned i = enabled_by_name.length(); i-- > 0;)
    if (is_on_by_default(enabled_by_name[i]))
      enabled_by_name.unordered_remove(i);
}

const char *nearest_pack_name(const char *name) {
  auto_vec<const char *> names;
  names.safe_push("none");
  for (size_t i = 0; ccperm_pack_name(i); i++)
    names.safe_push(ccperm_pack_name(i));
  return find_closest_string(name, &names);
}

/* Maps __builtin_strcmp to strcmp, and __builtin___memmove_chk to memmove. */
static const char *library_name(tree decl, char (&buffer)[sizeof ccperm_pack_line::last_name]) {
  const char *name = IDENTIFIER_POINTER(DECL_NAME(decl));
  if (*name != '_' || !fndecl_built_in_p(decl, BUILT_IN_NORMAL))
    return name;
  if (strncmp(name, "__builtin_", strlen("__builtin_")) == 0)
    name += strlen("__builtin_");
  size_t length = strlen(name);
  const size_t marks = strlen("__") + strlen("_chk");
  if (length <= marks || length - marks >= sizeof buffer || strncmp(name, "__", 2) != 0 ||
      strcmp(name + length - strlen("_chk"), "_chk") != 0)
    return name;
  memcpy(buffer, name + 2, length - marks);
  buffer[length - marks] = '\0';
  return buffer;
}

static bool builtin_is_disabled(const char *name) {
  for (unsigned i = 0; i < save_decoded_options_count; i++)
    if (save_decoded_options[i].opt_index == OPT_fbuiltin_ &&
        strcmp(save_decoded_options[i].arg, name) == 0)
      return true;
  return flag_no_builtin;
}

static const ccperm_law_entry &entry_of(const ccperm_pack_line &line) {
  static auto *parsed = new hash_map<const ccperm_pack_line *, const ccperm_law_entry *>;
  const ccperm_law_entry *&entry = parsed->get_or_insert(&line);
  if (!entry) {
    unsigned number = 0;
    ccperm_error error;
    ccperm_law_file *file = ccperm_read_law_file(line.text, strlen(line.text), &number, &error);
    if (!file)
      fatal_error(UNKNOWN_LOCATION, "in the law pack %qs: %s: %s", line.pack, line.text,
                  error.text);
    entry = ccperm_law_entry_at(file, 0);
  }
  return *entry;
}

/* Whether DECL is the library's function that LINE is about, and not another of the same name. */
static bool belongs_to_library(tree decl, const ccperm_pack_line &line) {
  /* GCC has already checked the type of a built-in. The _chk forms have one more parameter. */
  if (is_standard(line.pack) && fndecl_built_in_p(decl, BUILT_IN_NORMAL))
    return (!DECL_INITIAL(decl) || DECL_IN_SYSTEM_HEADER(decl)) &&
           has_qualifiers_of(decl, entry_of(line));
  if (is_standard(line.pack) && !DECL_IN_SYSTEM_HEADER(decl))
    return false;
  /* A template's instance has internal linkage if one of its arguments does. */
  if (!TREE_PUBLIC(decl) && !lang_hooks.get_innermost_generic_args(decl))
    return false;
  return is_declared_in(decl, line.headers) && has_qualifiers_of(decl, entry_of(line)) &&
         has_signature_of(decl, entry_of(line));
}

static tree attributes_from_line(tree decl, const ccperm_pack_line &line) {
  if (!belongs_to_library(decl, line))
    return NULL_TREE;
  tree attributes = attributes_of_entry(entry_of(line));
  ccperm_error error;
  if (!laws_fit(decl, attributes, &error))
    return NULL_TREE;
  if (is_standard(line.pack) && builtin_is_disabled(line.last_name))
    attributes = add_law_attribute(CCPERM_WORD_WARNINGS_ONLY, NULL_TREE, attributes);
  return add_origin_attribute(is_standard(line.pack) ? LAWS_FROM_STANDARD_PACK : LAWS_FROM_FILE,
                              attributes);
}

static const ccperm_pack_line *lines_about(tree decl, size_t *count) {
  char buffer[sizeof ccperm_pack_line::last_name];
  return ccperm_pack_lines_about(library_name(decl, buffer), count);
}

tree attributes_from_packs(tree decl, bool with_standard_packs) {
  size_t count = 0;
  for (const ccperm_pack_line *line = lines_about(decl, &count); count > 0; line++, count--)
    if (is_enabled(line->pack) && (with_standard_packs || !is_standard(line->pack)))
      if (tree attributes = attributes_from_line(decl, *line))
        return attributes;
  return NULL_TREE;
}

bool some_pack_may_name(tree decl) {
  size_t count = 0;
  lines_about(decl, &count);
  return count > 0;
}
