#include "law-packs.h"

#include "law-builder.h"
#include "law-entries.h"

namespace {

/* Arrays, as pointers would have to be relocated at every start. */
struct pack_line {
  char last_name[32], pack[8], headers[64], text[128];
};

struct pack {
  char name[8];
  bool is_standard, enabled;
};

} // namespace

/* Sorted by LAST_NAME. */
static const pack_line lines[] = {
#include "law-packs.inc"
};

static pack packs[] = {{"c", true, true},      {"c++", true, true},   {"gmp", false, false},
                       {"glib", false, false}, {"gsl", false, false}, {"isa-l", false, false}};

static pack *find_pack(const char *name) {
  for (pack &known : packs)
    if (strcmp(known.name, name) == 0)
      return &known;
  return nullptr;
}

bool enable_pack(const char *name) {
  pack *found = find_pack(name);
  if (found)
    found->enabled = true;
  return found;
}

void disable_standard_packs() {
  for (pack &known : packs)
    known.enabled &= !known.is_standard;
}

const char *nearest_pack_name(const char *name) {
  auto_vec<const char *> names;
  names.safe_push("none");
  for (const pack &known : packs)
    names.safe_push(known.name);
  return find_closest_string(name, &names);
}

static const pack_line *first_line_from(const char *name) {
  const pack_line *first = lines;
  for (size_t count = ARRAY_SIZE(lines); count > 0;) {
    const char *middle = first[count / 2].last_name;
    bool is_before = *middle == *name ? strcmp(middle, name) < 0 : *middle < *name;
    first += is_before ? count / 2 + 1 : 0;
    count = is_before ? (count - 1) / 2 : count / 2;
  }
  return first;
}

/* strcmp for __builtin_strcmp, and memmove for __builtin___memmove_chk. */
static const char *library_name(tree decl, char (&buffer)[sizeof lines->last_name]) {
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

/* As opposed to a function of the user's with the same name. */
static bool belongs_to_library(tree decl, const pack &source, const pack_line &line) {
  if (source.is_standard && fndecl_built_in_p(decl, BUILT_IN_NORMAL))
    return !DECL_INITIAL(decl) || DECL_IN_SYSTEM_HEADER(decl);
  if (source.is_standard && !DECL_IN_SYSTEM_HEADER(decl))
    return false;
  return is_declared_in(decl, line.headers);
}

static bool builtin_is_disabled(const char *name) {
  for (unsigned i = 0; i < save_decoded_options_count; i++)
    if (save_decoded_options[i].opt_index == OPT_fbuiltin_ &&
        strcmp(save_decoded_options[i].arg, name) == 0)
      return true;
  return flag_no_builtin;
}

static const ccperm_law_entry &entry_of(const pack_line &line) {
  static const ccperm_law_entry *parsed[ARRAY_SIZE(lines)];
  const ccperm_law_entry *&entry = parsed[&line - lines];
  if (!entry) {
    unsigned number = 0;
    ccperm_fault fault;
    ccperm_law_file *file = ccperm_read_law_file(line.text, strlen(line.text), &number, &fault);
    if (!file)
      fatal_error(UNKNOWN_LOCATION, "in the law pack %qs: %s: %s", line.pack, line.text,
                  fault.text);
    entry = ccperm_law_entry_at(file, 0);
  }
  return *entry;
}

static tree attributes_from_line(tree decl, const pack &source, const pack_line &line) {
  if (!belongs_to_library(decl, source, line) || !has_qualifiers_of(decl, entry_of(line)))
    return NULL_TREE;
  tree attributes = attributes_of_entry(entry_of(line));
  ccperm_fault fault;
  if (!laws_fit(decl, attributes, &fault))
    return NULL_TREE;
  if (source.is_standard && builtin_is_disabled(line.last_name))
    attributes = add_law_attribute(CCPERM_WORD_WARNINGS_ONLY, NULL_TREE, attributes);
  return add_origin_attribute(source.is_standard ? LAWS_FROM_STANDARD_PACK : LAWS_FROM_FILE,
                              attributes);
}

tree attributes_from_packs(tree decl, bool with_standard_packs) {
  char buffer[sizeof lines->last_name];
  const char *name = library_name(decl, buffer);
  for (const pack_line *line = first_line_from(name);
       line < lines + ARRAY_SIZE(lines) && strcmp(line->last_name, name) == 0; line++) {
    const pack &source = *find_pack(line->pack);
    if (source.enabled && (with_standard_packs || !source.is_standard))
      if (tree attributes = attributes_from_line(decl, source, *line))
        return attributes;
  }
  return NULL_TREE;
}

bool some_pack_may_name(tree decl) {
  char buffer[sizeof lines->last_name];
  const char *name = library_name(decl, buffer);
  const pack_line *line = first_line_from(name);
  return line < lines + ARRAY_SIZE(lines) && strcmp(line->last_name, name) == 0;
}
