#include "fortran.h"

#include "entries.h"

#include "ccperm-core/laws/fortran-modules.h"
#include "ccperm-core/text/append.h"

const ccperm_law_entry *fortran_entry(const ccperm_law_entry &entry) {
  char *name = xstrdup(entry.name);
  for (char *letter = name; *letter; letter++)
    *letter = TOLOWER(*letter);
  auto *copy = new ccperm_law_entry(entry);
  copy->name = name;
  copy->last_name = name + (entry.last_name - entry.name);
  return copy;
}

namespace {
struct module_procedure {
  const char *module, *binding_label;
};
} // namespace

static void add_procedure(void *context, const char *module, const char *binding_label) {
  static_cast<vec<module_procedure> *>(context)->safe_push(
      {xstrdup(module), xstrdup(binding_label)});
}

/* The procedures called NAME in all the module files that this compile can see. */
static vec<module_procedure> procedures_on_search_path(const char *name) {
  static auto *cache = new hash_map<nofree_string_hash, vec<module_procedure>>;
  if (const vec<module_procedure> *known = cache->get(name))
    return *known;
  vec<module_procedure> found = vNULL;
  ccperm_find_modules_with(name, ".", add_procedure, &found);
  for (unsigned i = 0; i < save_decoded_options_count; i++)
    if (save_decoded_options[i].opt_index == OPT_I || save_decoded_options[i].opt_index == OPT_J)
      ccperm_find_modules_with(name, save_decoded_options[i].arg, add_procedure, &found);
  cache->put(xstrdup(name), found);
  return found;
}

static const char *symbol_of(tree decl) {
  return HAS_DECL_ASSEMBLER_NAME_P(decl) && DECL_ASSEMBLER_NAME_SET_P(decl)
             ? IDENTIFIER_POINTER(DECL_ASSEMBLER_NAME(decl))
             : "";
}

bool uses_fortran_calling_convention(tree decl) {
  const char *symbol = symbol_of(decl);
  const size_t length = IDENTIFIER_LENGTH(DECL_NAME(decl));
  /* An external procedure's symbol is its name and an underscore. */
  const bool is_external = strncmp(symbol, IDENTIFIER_POINTER(DECL_NAME(decl)), length) == 0 &&
                           strcmp(symbol + length, "_") == 0;
  return TREE_CODE(decl) == FUNCTION_DECL && (is_external || strstr(symbol, "_MOD_"));
}

/* The name of the module that DECL belongs to, or null. An imported procedure has no DECL_CONTEXT,
   so the module is read from its symbol: __geo_MOD_gap, or __geo.sub_MOD_gap in a submodule. The
   symbol of a bind(c) procedure is looked up in the module files. */
static tree module_of(tree decl) {
  const char *symbol = symbol_of(decl);
  const char *end = strncmp(symbol, "__", 2) == 0 ? strstr(symbol + 2, "_MOD_") : nullptr;
  if (end)
    return get_identifier_with_length(symbol + 2,
                                      MIN(strcspn(symbol + 2, "."), size_t(end - symbol - 2)));
  tree scope = DECL_CONTEXT(decl);
  if (scope && TREE_CODE(scope) == NAMESPACE_DECL)
    return DECL_NAME(scope);
  if (*symbol && DECL_EXTERNAL(decl) && !uses_fortran_calling_convention(decl))
    for (const module_procedure &found :
         procedures_on_search_path(IDENTIFIER_POINTER(DECL_NAME(decl))))
      if (strcmp(found.binding_label, symbol) == 0)
        return get_identifier(found.module);
  return NULL_TREE;
}

static bool is_procedure_named(tree decl, const char *name) {
  return DECL_NAME(decl) && id_equal(DECL_NAME(decl), name) && !decl_function_context(decl);
}

/* MODULES is a sorted set. */
static void add_module(vec<const char *> &modules, const char *module) {
  unsigned i = 0;
  while (i < modules.length() && strcmp(modules[i], module) < 0)
    i++;
  if (i == modules.length() || strcmp(modules[i], module) != 0)
    modules.safe_insert(i, xstrdup(module));
}

/* The modules that have a procedure called NAME, with "" for an external procedure. A file that
   imports just one of them cannot tell which the law was meant for, so all module files count. */
static const vec<const char *> &modules_with(const char *name) {
  static auto *cache = new hash_map<nofree_string_hash, vec<const char *>>;
  bool is_cached = false;
  vec<const char *> &modules = cache->get_or_insert(name, &is_cached);
  if (is_cached)
    return modules;
  modules = vNULL;
  cgraph_node *node = nullptr;
  FOR_EACH_FUNCTION (node)
    if (is_procedure_named(node->decl, name))
      add_module(modules, module_of(node->decl) ? IDENTIFIER_POINTER(module_of(node->decl)) : "");
  for (const module_procedure &found : procedures_on_search_path(name))
    add_module(modules, found.module);
  return modules;
}

static bool is_bare(const ccperm_law_entry &entry) {
  return entry.name == entry.last_name && !entry.is_global;
}

bool names_fortran_procedure(const ccperm_law_entry &entry, tree decl) {
  tree module = module_of(decl);
  if (!module)
    return has_qualifiers_of(decl, entry);
  if (is_bare(entry))
    return DECL_EXTERNAL(decl) && modules_with(entry.name).length() <= 1;
  const size_t length = IDENTIFIER_LENGTH(module);
  return entry.last_name == entry.name + length + strlen("::") &&
         strncmp(entry.name, IDENTIFIER_POINTER(module), length) == 0;
}

static bool misses_a_module_procedure(const ccperm_law_entry &entry) {
  cgraph_node *node = nullptr;
  FOR_EACH_FUNCTION (node)
    if (is_procedure_named(node->decl, entry.name) && module_of(node->decl) &&
        !names_fortran_procedure(entry, node->decl))
      return true;
  return false;
}

char *explain_bare_fortran_name(const ccperm_law_entry &entry) {
  if (!is_bare(entry) || !misses_a_module_procedure(entry))
    return nullptr;
  const vec<const char *> &modules = modules_with(entry.name);
  char *message = nullptr;
  ccperm_append(&message, "'%s' %s; write ", entry.name,
                modules.length() > 1
                    ? "is ambiguous, so the line is not applied to any module's procedure"
                    : "needs the name of its module in the file that defines it");
  for (unsigned i = 0; i < modules.length(); i++)
    ccperm_append(&message, "%s'%s::%s'", i ? " or " : "", modules[i], entry.name);
  return message;
}
