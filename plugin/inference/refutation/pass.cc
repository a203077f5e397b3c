/* Refutes laws with counterexamples. It changes no code. For

     static int heavier(const void *p, const void *q) {
       return ((const struct parcel *)p)->weight > ((const struct parcel *)q)->weight;
     }
     ... qsort(parcels, count, sizeof *parcels, heavier);

   it finds that weights 0 and 1 give 0, while 1 and 0 give 1, and warns.

   uses.cc finds what is sorted by. translator.h turns bodies into code for the machine in
   ccperm-core/refutation, which searches and holds the policy. messages.cc words the result.

   This is not a GIMPLE pass. It runs once, when the front end has finished the unit: every template
   has been instantiated by then, every body is still GENERIC, and inline operators that this unit
   never calls are still there. GCC has no plugin event at that point, so this wraps the language
   hook that parses the file. */
#include "plugin/laws/exemption.h"
#include "plugin/support/options.h"
#include "plugin/support/passes.h"
#include "plugin/support/source-names.h"
#include "searches.h"
#include "uses.h"

namespace refutation {

bool is_users_function(tree decl) {
  location_t location = DECL_SOURCE_LOCATION(decl);
  return DECL_SAVED_TREE(decl) && DECL_STRUCT_FUNCTION(decl) &&
         (warn_system_headers || !in_system_header_at(expansion_point_location(location))) &&
         !is_exempt(DECL_STRUCT_FUNCTION(decl));
}

void dump_search(tree decl, const char *what, const ccperm_verdict &verdict) {
  FILE *file = symtab->dump_file;
  if (!file)
    return;
  fprintf(file, "ccperm search of %s for %s: %s after %u runs and %ld steps",
          name_of_function(decl).get(), what, verdict.violation ? "refuted" : "not refuted",
          verdict.runs, verdict.steps);
  if (verdict.excuse)
    fprintf(file, "; this needs %s", verdict.excuse);
  if (verdict.stopped_runs)
    fprintf(file, "; %u runs stopped, the last because of: %s", verdict.stopped_runs,
            verdict.last_stop);
  fputc('\n', file);
}

static void (*parse_file)();

static void parse_and_refute() {
  parse_file();
  if (seen_error() || (inhibit_warnings && !options.report) || BYTES_BIG_ENDIAN)
    return;
  auto_timevar timer(g_timer, TV_PLUGIN_RUN);
  machine_program program;
  auto_vec<tree> functions;
  cgraph_node *node = nullptr;
  FOR_EACH_DEFINED_FUNCTION (node)
    if (is_users_function(node->decl))
      functions.safe_push(node->decl);
  functions.reverse();
  if (options.warn[WARN_COMPARATOR] || options.warn[WARN_COMPARATOR_STRICT])
    check_comparators(program, functions);
  if (options.warn[WARN_FALSE_LAW] || options.report)
    check_declared_laws(program, functions);
}

} // namespace refutation

void register_refutation() {
  if (!lang_GNU_C() && !lang_GNU_CXX())
    return;
  refutation::parse_file = lang_hooks.parse_file;
  lang_hooks.parse_file = refutation::parse_and_refute;
}
