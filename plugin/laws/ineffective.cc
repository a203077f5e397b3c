#include "ineffective.h"

#include "builder.h"
#include "derived-functions.h"
#include "entries.h"
#include "files.h"
#include "plugin/support/id-hash.h"
#include "plugin/support/warnings.h"

#include "ccperm-core/budgets.h"
#include "ccperm-core/text/append.h"
#include "ccperm-core/text/read-file.h"

/* This is only a note, because the identity is a valid permutation that a macro may well produce.
 */
void note_if_identity(const ccperm_statement &statement, location_t location, const char *path,
                      unsigned line) {
  if (!ccperm_is_identity_statement(&statement) || !options.warn[WARN_INEFFECTIVE_LAW] ||
      inhibit_warnings || seen_error() || in_system_header_at(location))
    return;
  static auto *noted = new hash_set<id_hash>;
  if (noted->add(key_of_location(path ? htab_hash_string(path) : location, line % 65521)))
    return;
  char *prefix = path ? xasprintf("%s:%u: ", path, line) : xstrdup("");
  inform(location,
         "%sthis permutation leaves each argument in its place, so it states no law; to swap the "
         "first two, write %qs [ccperm-ineffective-law]",
         prefix, "permutation(\"(1 2)\")");
  free(prefix);
}

/* A name that occurs anywhere in the source, as that of an unused template say, is not misspelt. */
static bool is_misspelling_of(tree decl, const ccperm_law_entry &entry) {
  const size_t length = strlen(entry.last_name);
  const unsigned edits = length < CCPERM_NAME_LENGTH_FOR_TWO_EDITS ? 1 : 2;
  return ccperm_is_within_edits(entry.last_name, length, IDENTIFIER_POINTER(DECL_NAME(decl)),
                                edits) &&
         !maybe_get_identifier(entry.last_name) && !fndecl_built_in_p(decl) &&
         has_qualifiers_of(decl, entry);
}

static bool lacks_only_qualifiers(tree decl, const ccperm_law_entry &entry) {
  return id_equal(DECL_NAME(decl), entry.last_name) && !entry.is_global &&
         !DECL_IN_SYSTEM_HEADER(decl) && !has_qualifiers_of(decl, entry);
}

static bool is_probably_meant(tree decl, const ccperm_law_entry &entry) {
  ccperm_error ignored;
  return DECL_NAME(decl) &&
         (is_misspelling_of(decl, entry) || lacks_only_qualifiers(decl, entry)) &&
         !is_derived_function(decl) && !some_line_is_about(decl) &&
         is_declared_in(decl, entry.headers) && has_signature_of(decl, entry) &&
         laws_fit(decl, attributes_of_entry(entry), &ignored);
}

void suggest_function_for(const ccperm_law_entry &entry, const char *path) {
  if (!options.warn[WARN_INEFFECTIVE_LAW] || inhibit_warnings)
    return;
  cgraph_node *node = nullptr;
  FOR_EACH_FUNCTION (node)
    if (char *name =
            is_probably_meant(node->decl, entry) ? name_in_law_file(node->decl) : nullptr) {
      inform(DECL_SOURCE_LOCATION(node->decl),
             "%s:%u: no function is called %qs; did you mean %qs? [ccperm-%s]", path, entry.line,
             entry.name, name, warning_kind_name(WARN_INEFFECTIVE_LAW));
      free(name);
      return;
    }
}

void check_precompiled_macros() {
  const cpp_token *enabled = only_token_of_macro("CCPERM_ENABLED");
  if (!enabled || enabled->type != CPP_NUMBER || *enabled->val.str.text != '0' ||
      !maybe_get_identifier("CCPERM_H"))
    return;
  if (warn_at({WARN_INEFFECTIVE_LAW, UNKNOWN_LOCATION, IGNORES_WERROR, NULL_TREE},
              "the macros of %<ccperm.h%> state no laws, because a precompiled header includes it "
              "and was built without the plugin"))
    add_note(UNKNOWN_LOCATION, "build the precompiled header with the same %<-fplugin%> option");
}

/* Whether a parenthesis and a digit follow the name NAME at PLACE. */
static bool is_followed_by_positions(const expanded_location &place, const char *name) {
  size_t length = 0;
  char *text =
      place.file ? ccperm_read_file(place.file, CCPERM_MAX_LAW_FILE_BYTES, &length) : nullptr;
  const char *at = text;
  for (int line = 1; at && line < place.line; line++)
    at = strchr(at, '\n') ? strchr(at, '\n') + 1 : nullptr;
  bool found = false;
  if (at && place.column > 0 && strlen(at) >= place.column - 1 + strlen(name)) {
    at += place.column - 1 + strlen(name);
    at += strspn(at, " \t");
    found = *at == '(' && ISDIGIT(at[1 + strspn(at + 1, " \t")]);
  }
  free(text);
  return found;
}

void explain_macro_arguments(void *, void *) {
  for (unsigned i = 0; seen_error() && i < LINEMAPS_MACRO_USED(line_table); i++) {
    const line_map_macro *map = LINEMAPS_MACRO_MAP_AT(line_table, i);
    const char *name = linemap_map_get_macro_name(map);
    if (strcmp(name, "CCPERM_COMMUTATIVE") != 0 && strcmp(name, "CCPERM_IDEMPOTENT") != 0 &&
        strcmp(name, "CCPERM_INVOLUTION") != 0)
      continue;
    const location_t written = linemap_resolve_location(line_table, expansion_point_of(map),
                                                        LRK_SPELLING_LOCATION, nullptr);
    if (is_followed_by_positions(expand_location(written), name))
      inform(written, "%qs takes no arguments; to name positions, use %<%s_IN%>", name, name);
  }
}
