/* GCC's headers, in an order that works, and every test of GCC's version. Include this first. */
#ifndef CCPERM_GCC_COMPAT_H
#define CCPERM_GCC_COMPAT_H

/* These must come before GCC poisons the allocator's names. */
#include "ccperm/proof.h"

// clang-format off
#include "gcc-plugin.h"
#include "plugin-version.h"
#include "backend.h"
#include "target.h"
#include "tree.h"
#include "gimple.h"
#include "cfghooks.h"
#include "tree-pass.h"
#include "context.h"
#include "ssa.h"
#include "cgraph.h"
#include "diagnostic.h"
#include "tree-pretty-print.h"
#include "gimple-pretty-print.h"
#include "alias.h"
#include "alloc-pool.h"
#include "attribs.h"
#include "builtins.h"
#include "calls.h"
#include "cfganal.h"
#include "cfgloop.h"
#include "cpplib.h"
#include "domwalk.h"
#include "fold-const.h"
#include "gimple-iterator.h"
#include "gimple-fold.h"
#include "gimple-walk.h"
#include "gimplify.h"
#include "gimplify-me.h"
#include "internal-fn.h"
#include "ipa-param-manipulation.h"
#include "langhooks.h"
#include "opts.h"
#include "predict.h"
#include "spellcheck.h"
#include "stor-layout.h"
#include "symbol-summary.h"
#include "symtab-clones.h"
#include "toplev.h"
#include "tree-cfg.h"
#include "tree-cfgcleanup.h"
#include "tree-dfa.h"
#include "tree-eh.h"
#include "tree-inline.h"
#include "tree-into-ssa.h"
#include "tree-ssa.h"
#include "tree-ssa-loop-manip.h"
// clang-format on

/* GCC looks these up. Every other symbol is hidden. */
extern "C" {
__attribute__((visibility("default"))) extern int plugin_is_GPL_compatible;
__attribute__((visibility("default"))) int plugin_init(plugin_name_args *, plugin_gcc_version *);
}

/* From ipa-fnsummary.h, which needs other headers before it in each version. */
void compute_fn_summary(cgraph_node *node, bool early);

/* The last statement of BLOCK that is not a debug statement, or null. */
inline gimple *final_statement(basic_block block) {
  return gsi_stmt(gsi_last_nondebug_bb(block));
}

/* GCC 14 removed last_stmt, and GCC 16 the others. Removing them for every version ensures that
   code which builds with an older GCC builds with those too. */
#undef CONST_CAST
#undef CONST_CAST2
#undef CONST_CAST_TREE
#undef TODO_verify_all
#undef TODO_verify_il
#pragma GCC poison last_stmt

/* A hash key for LOCATION and a NUMBER below 65535. Locations have 64 bits from GCC 15 on. */
inline uint64_t key_of_location(location_t location, unsigned number) {
  return (uint64_t)location << 16 ^ number;
}

/* Registers TABLE[0] as SPACE::name. TABLE must last, and its second entry be null. */
inline void register_one_attribute(const char *space, const attribute_spec (&table)[2]) {
#if GCCPLUGIN_VERSION_MAJOR >= 14
  register_scoped_attributes(scoped_attribute_specs{space, {table, 1}});
#else
  register_scoped_attributes(table, space);
#endif
}

inline location_t expansion_point_of(const line_map_macro *map) {
#if GCCPLUGIN_VERSION_MAJOR >= 14
  return map->get_expansion_point_location();
#else
  return MACRO_MAP_EXPANSION_POINT_LOCATION(map);
#endif
}

inline bool is_object_size_builtin(tree decl) {
#if GCCPLUGIN_VERSION_MAJOR >= 12
  if (fndecl_built_in_p(decl, BUILT_IN_DYNAMIC_OBJECT_SIZE))
    return true;
#endif
  return fndecl_built_in_p(decl, BUILT_IN_OBJECT_SIZE);
}

inline bool is_werror_on() {
#if GCCPLUGIN_VERSION_MAJOR >= 14
  return global_dc->warning_as_error_requested_p();
#else
  return global_dc->warning_as_error_requested;
#endif
}

inline void set_werror(bool is_on) {
#if GCCPLUGIN_VERSION_MAJOR >= 14
  global_dc->set_warning_as_error_requested(is_on);
#else
  global_dc->warning_as_error_requested = is_on;
#endif
}

/* The text that a diagnostic with this FORMAT would have. The caller frees it. */
inline char *format_diagnostic(const char *format, va_list *arguments) {
  pretty_printer printer;
#if GCCPLUGIN_VERSION_MAJOR >= 14
  text_info text(format, arguments, 0);
#else
  text_info text = {format, arguments, 0, nullptr, nullptr};
#endif
#if GCCPLUGIN_VERSION_MAJOR >= 15
  pp_show_color(&printer) = pp_show_color(global_dc->get_reference_printer());
#else
  pp_show_color(&printer) = pp_show_color(global_dc->printer);
#endif
  pp_format_verbatim(&printer, &text);
  return xstrdup(pp_formatted_text(&printer));
}

/* While one of these lives, JSON has NAME in a diagnostic's "option" field, and SARIF in its
   "ruleId". From GCC 14 on, the hook is private. */
struct diagnostic_option_name {
#if GCCPLUGIN_VERSION_MAJOR >= 14
  explicit diagnostic_option_name(const char *) {}
#else
  explicit diagnostic_option_name(const char *name) {
    static const char *current;
    current = name;
    /* Text output would print the name a second time. */
    if (!global_dc->show_option_requested)
      global_dc->option_name = [](diagnostic_context *, int, diagnostic_t, diagnostic_t) {
        return xstrdup(current);
      };
  }
  ~diagnostic_option_name() {
    global_dc->option_name = saved;
  }
  decltype(diagnostic_context::option_name) saved = global_dc->option_name;
#endif
};

/* Calls OBSERVER after each diagnostic. From GCC 14 on, that is only for text output. */
inline void observe_diagnostics(void (*observer)(int option, location_t location)) {
#if GCCPLUGIN_VERSION_MAJOR >= 16
  auto &finalizer = diagnostics::text_finalizer(global_dc);
#elif GCCPLUGIN_VERSION_MAJOR == 15
  auto &finalizer = diagnostic_text_finalizer(global_dc);
#else
  auto &finalizer = diagnostic_finalizer(global_dc);
#endif
  static const auto next = finalizer;
  static const auto observe = observer;
#if GCCPLUGIN_VERSION_MAJOR >= 16
  finalizer = [](auto &output, auto diagnostic, auto kind) {
    observe(diagnostic->m_option_id.m_idx, diagnostic->m_richloc->get_loc());
#elif GCCPLUGIN_VERSION_MAJOR == 15
  finalizer = [](auto &output, auto diagnostic, auto kind) {
    observe(diagnostic->option_id.m_idx, diagnostic->richloc->get_loc());
#else
  finalizer = [](auto output, auto diagnostic, auto kind) {
    observe(diagnostic->option_index, diagnostic->richloc->get_loc());
#endif
    next(output, diagnostic, kind);
  };
}

/* Whether -Wno-attributes= was given. */
inline bool ignores_some_attributes() {
#if GCCPLUGIN_VERSION_MAJOR >= 12
  return flag_ignored_attributes;
#else
  return false;
#endif
}

#endif
