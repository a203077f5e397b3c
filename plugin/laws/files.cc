#include "files.h"

#include "builder.h"
#include "entries.h"
#include "fortran.h"
#include "hidden-arguments.h"
#include "ineffective.h"
#include "packs.h"
#include "plugin/support/options.h"
#include "types.h"

#include "ccperm-core/budgets.h"
#include "ccperm-core/text/read-file.h"

namespace {

struct file_line {
  const char *path;
  const ccperm_law_entry *entry;
  const char *macro_name; /* the name that a macro expands the entry's name to, or null */
  bool is_resolved;       /* it has fitted a declaration, or its error has been reported */
  const char *mismatch;   /* the first reason that it did not fit a declaration, or null */
  location_t mismatch_location;
};

} // namespace

static vec<file_line> lines;
static hash_map<nofree_string_hash, vec<unsigned>> *lines_by_name;

static void index_line(const char *name, unsigned index) {
  if (!lines_by_name)
    lines_by_name = new hash_map<nofree_string_hash, vec<unsigned>>;
  bool existed = false;
  vec<unsigned> &indices = lines_by_name->get_or_insert(name, &existed);
  if (!existed)
    indices = vNULL;
  indices.safe_push(index);
}

static bool load_file(const char *path) {
  size_t length = 0;
  char *bytes = ccperm_read_file(path, CCPERM_MAX_LAW_FILE_BYTES, &length);
  if (!bytes) {
    error_at(UNKNOWN_LOCATION, "cannot read the law file %qs: %m", path);
    if (const char *nearest = nearest_pack_name(path))
      inform(UNKNOWN_LOCATION, "there is no pack of that name either; did you mean %qs?", nearest);
    return false;
  }
  unsigned line = 0;
  ccperm_error error;
  ccperm_law_file *file = ccperm_read_law_file(bytes, length, &line, &error);
  free(bytes);
  if (!file) {
    error_at(UNKNOWN_LOCATION, "%s:%u: %s", path, line, error.text);
    return false;
  }
  for (size_t i = 0; i < ccperm_law_entry_count(file); i++) {
    const ccperm_law_entry *entry = ccperm_law_entry_at(file, i);
    if (lang_GNU_Fortran())
      entry = fortran_entry(*entry);
    index_line(entry->last_name, lines.length());
    lines.safe_push({path, entry, nullptr, false, nullptr, UNKNOWN_LOCATION});
  }
  return true;
}

/* In C and C++, an IDENTIFIER_NODE is also the preprocessor's node for the name. */
const cpp_token *only_token_of_macro(const char *name) {
  tree identifier = lang_GNU_C() || lang_GNU_CXX() ? maybe_get_identifier(name) : NULL_TREE;
  const cpp_hashnode *node = identifier ? CPP_HASHNODE(GCC_IDENT_TO_HT_IDENT(identifier)) : nullptr;
  const cpp_macro *macro = node && cpp_user_macro_p(node) ? node->value.macro : nullptr;
  return macro && macro->kind == cmk_macro && !macro->fun_like && macro->count == 1
             ? &macro->exp.tokens[0]
             : nullptr;
}

/* The identifier that the macro NAME expands to, or null. */
static const char *macro_replacement(const char *name) {
  const cpp_token *token = only_token_of_macro(name);
  return token && token->type == CPP_NAME
             ? reinterpret_cast<const char *>(NODE_NAME(token->val.node.node))
             : nullptr;
}

static const char *name_after_macros(const char *name) {
  for (unsigned i = 0; i < CCPERM_MAX_MACRO_CHAIN && macro_replacement(name); i++)
    name = macro_replacement(name);
  return name;
}

/* Libraries rename their functions: GMP defines mpz_hamdist as __gmpz_hamdist. */
static void follow_macros(void *, void *) {
  for (unsigned i = 0; i < lines.length(); i++) {
    file_line &line = lines[i];
    const char *name = line.macro_name ? nullptr : name_after_macros(line.entry->last_name);
    if (name && strcmp(name, line.entry->last_name) != 0) {
      line.macro_name = xstrdup(name);
      index_line(line.macro_name, i);
    }
  }
}

/* laws= is split at commas, but a path may contain some. If the items from *INDEX on join up to the
   path of a file, returns that path and advances *INDEX to its last item. */
static const char *rejoin_path(unsigned *index) {
  const char *found = options.laws[*index];
  char *path = xstrdup(found);
  for (unsigned last = *index + 1; last < options.laws.length(); last++) {
    path = reconcat(path, path, ",", options.laws[last], nullptr);
    if (access(path, F_OK) == 0) {
      found = xstrdup(path);
      *index = last;
    }
  }
  free(path);
  return found;
}

bool load_law_files(const char *plugin_name) {
  bool loaded = true;
  for (unsigned i = 0; i < options.laws.length(); i++) {
    const char *item = rejoin_path(&i);
    if (strcmp(item, "none") == 0)
      disable_default_packs();
    else if (!enable_pack(item))
      loaded &= load_file(item);
  }
  if (!lines.is_empty())
    register_callback(plugin_name, PLUGIN_START_PARSE_FUNCTION, follow_macros, nullptr);
  return loaded;
}

static const vec<unsigned> *lines_named_as(tree decl) {
  return lines_by_name ? lines_by_name->get(IDENTIFIER_POINTER(DECL_NAME(decl))) : nullptr;
}

bool has_law_files() {
  return !lines.is_empty();
}

bool some_file_may_name(tree decl) {
  return lines_named_as(decl);
}

static bool is_instance_of_template(tree decl) {
  tree scope = DECL_CONTEXT(decl);
  return lang_hooks.get_innermost_generic_args(decl) ||
         (scope && TYPE_P(scope) && lang_hooks.get_innermost_generic_args(scope));
}

static void report_mismatch(file_line &line) {
  if (line.mismatch && !line.is_resolved)
    error_at(line.mismatch_location, "%s:%u: %s", line.path, line.entry->line, line.mismatch);
  line.is_resolved = true;
}

static void note_mismatch(file_line &line, tree decl, const ccperm_error &error) {
  /* A pointer may just share its name with the function that the line was written for. */
  if (TREE_CODE(decl) != FUNCTION_DECL) {
    inform(DECL_SOURCE_LOCATION(decl), "%s:%u: this line is not applied: %s", line.path,
           line.entry->line, error.text);
    return;
  }
  if (line.mismatch || is_instance_of_template(decl))
    return;
  line.mismatch = xstrdup(error.text);
  line.mismatch_location = DECL_SOURCE_LOCATION(decl);
  /* In C++ the line may fit an overload that is declared later. */
  if (!lang_GNU_CXX())
    report_mismatch(line);
}

static bool is_about(const ccperm_law_entry &entry, tree decl) {
  return (lang_GNU_Fortran() ? names_fortran_procedure(entry, decl)
                             : has_qualifiers_of(decl, entry)) &&
         is_declared_in(decl, entry.headers) && has_signature_of(decl, entry);
}

bool some_line_is_about(tree decl) {
  if (const vec<unsigned> *indices = lines_named_as(decl))
    for (unsigned index : *indices)
      if (is_about(*lines[index].entry, decl))
        return true;
  return false;
}

static tree attributes_of_line(const file_line &line, tree decl) {
  if (!lang_GNU_Fortran())
    return attributes_of_entry(*line.entry);
  ccperm_word dropped = CCPERM_NO_WORD;
  tree attributes = attributes_with_hidden_arguments(*line.entry, decl, &dropped);
  if (dropped && !line.is_resolved)
    inform(UNKNOWN_LOCATION,
           "%s:%u: %qs is not applied to %qs, because a parameter that it names may have a hidden "
           "argument, such as a string length or the presence of an optional value",
           line.path, line.entry->line, ccperm_word_name(dropped), line.entry->name);
  return attributes;
}

tree attributes_from_files(tree decl) {
  const vec<unsigned> *indices = lines_named_as(decl);
  /* A later declaration may supply the prototype, so `int f();` is not yet a mismatch. */
  if (!indices || (!prototype_p(function_type_of(decl)) && symtab->state == PARSING))
    return NULL_TREE;
  tree attributes = NULL_TREE;
  for (unsigned index : *indices) {
    file_line &line = lines[index];
    if (!is_about(*line.entry, decl))
      continue;
    tree extended = merge_law_attributes(attributes_of_line(line, decl), attributes);
    ccperm_error error;
    if (laws_fit(decl, merge_law_attributes(extended, DECL_ATTRIBUTES(decl)), &error)) {
      attributes = extended;
      line.is_resolved = true;
    } else {
      note_mismatch(line, decl, error);
    }
  }
  return attributes ? add_origin_attribute(LAWS_FROM_FILE, attributes) : NULL_TREE;
}

static void explain_unmatched_line(const file_line &line) {
  if (options.report)
    inform(UNKNOWN_LOCATION, "%s:%u: this line matches no function in %qs", line.path,
           line.entry->line, main_input_filename);
  suggest_function_for(*line.entry, line.path);
}

void finish_law_files() {
  for (file_line &line : lines) {
    const ccperm_law_entry &entry = *line.entry;
    if (char *message = lang_GNU_Fortran() ? explain_bare_fortran_name(entry) : nullptr) {
      inform(UNKNOWN_LOCATION, "%s:%u: %s", line.path, entry.line, message);
      free(message);
    } else if (!line.is_resolved && !line.mismatch) {
      explain_unmatched_line(line);
    }
    for (size_t i = 0; line.is_resolved && i < entry.statement_count; i++)
      note_if_identity(entry.statements[i], UNKNOWN_LOCATION, line.path, entry.line);
    report_mismatch(line);
  }
}
