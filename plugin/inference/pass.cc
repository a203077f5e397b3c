/* The pass that proves laws from each body. It changes no code. */
#include "findings.h"
#include "plugin/laws/derived-functions.h"
#include "plugin/laws/exemption.h"
#include "plugin/laws/types.h"
#include "plugin/support/options.h"
#include "plugin/support/passes.h"

/* Most functions have no two types that a law could relate, and need not be read. */
static bool types_allow_a_law(tree decl) {
  tree result = TREE_TYPE(TREE_TYPE(decl));
  if (VOID_TYPE_P(result))
    return false;
  for (tree a = DECL_ARGUMENTS(decl); a; a = DECL_CHAIN(a)) {
    if (law_types_agree(result, TREE_TYPE(a)))
      return true;
    for (tree b = DECL_CHAIN(a); b; b = DECL_CHAIN(b))
      if (law_types_agree(TREE_TYPE(a), TREE_TYPE(b)))
        return true;
  }
  return false;
}

/* Whether the source itself lets another body take this one's place: it is weak, or the inline
   stand-in for an external definition or a built-in, or has variants. */
static bool has_rival(tree decl) {
  return (DECL_WEAK(decl) && !DECL_COMDAT(decl)) || DECL_EXTERNAL(decl) ||
         fndecl_built_in_p(decl) || DECL_FUNCTION_VERSIONED(decl) ||
         lookup_attribute("omp declare variant base", DECL_ATTRIBUTES(decl));
}

static bool can_be_replaced(cgraph_node *node) {
  return has_rival(node->decl) || node->get_availability() <= AVAIL_INTERPOSABLE;
}

/* The linker may pick a copy of an inline function that was built with other flags. And `check`
   would take a law that holds by leave of -ffast-math for a false one. */
static arithmetic_view view_of_calls(cgraph_node *node) {
  return node->binds_to_current_def_p() && !options.check ? AS_COMPILED : ANY_BUILD;
}

static void remark(const body_reader &r, const proved_laws &found) {
  tree decl = r.fun->decl;
  bool reports = options.report && !in_system_header_at(DECL_SOURCE_LOCATION(decl));
  if (!dump_enabled_p() && !reports)
    return;
  dump_user_location_t place = dump_user_location_t::from_function_decl(decl);
  const char *name = lang_hooks.decl_printable_name(decl, 1);
  if (dump_enabled_p() && ccperm_formulas_gave_up(r.store))
    dump_printf_loc(MSG_MISSED_OPTIMIZATION, place,
                    "ccperm: may have missed a law of %s: past the budget for proofs\n", name);
  if (found.is_empty())
    return;
  char *laws = spell_proved_laws(r, found);
  if (dump_enabled_p())
    dump_printf_loc(MSG_NOTE, place, "ccperm: proved of %s: %s\n", name, laws);
  if (reports)
    inform(DECL_SOURCE_LOCATION(decl), "proved of %qs: %s", name, laws);
  free(laws);
}

static void infer_laws(function *fun, cgraph_node *node) {
  int flags = flags_from_decl_or_type(fun->decl);
  if (!(flags & (ECF_CONST | ECF_PURE)) || (flags & ECF_LOOPING_CONST_OR_PURE) ||
      can_be_replaced(node) || !types_allow_a_law(fun->decl) || survey_body(fun).obstacle)
    return;
  body_reader r(fun, view_of_calls(node));
  proved_laws found;
  find_new_laws(r, found);
  if (!found.is_empty() && !add_proved_laws(fun->decl, found))
    return;
  remark(r, found);
}

/* An attribute on a template would speak for every instance, and this is only one. */
static bool is_template_instance(tree decl) {
  const char *bracket = strchr(lang_hooks.decl_printable_name(decl, 1), '<');
  return bracket && strchr(bracket, '>');
}

/* Whether GCC may already have rewritten the body's floating point in ways that change it. */
static bool has_loose_arithmetic(function *fun) {
  if (flag_signed_zeros && !flag_finite_math_only && !flag_unsafe_math_optimizations &&
      !flag_reciprocal_math)
    return false;
  for (tree parameter = DECL_ARGUMENTS(fun->decl); parameter; parameter = DECL_CHAIN(parameter))
    if (FLOAT_TYPE_P(TREE_TYPE(parameter)))
      return true;
  unsigned version = 0;
  tree name = NULL_TREE;
  FOR_EACH_SSA_NAME (version, name, fun)
    if (FLOAT_TYPE_P(TREE_TYPE(name)))
      return true;
  return false;
}

/* A header serves every build, so a law is suggested if it holds in all, or as approximate. Like
   -Wsuggest-attribute, this trusts that whatever interposes a function does the same job. */
static void suggest_attribute(function *fun) {
  tree decl = fun->decl;
  if (in_system_header_at(DECL_SOURCE_LOCATION(decl)) || has_rival(decl) || DECL_VIRTUAL_P(decl) ||
      !types_allow_a_law(decl))
    return;
  body_survey survey = survey_body(fun);
  if (survey.obstacle || !(survey.purity || declared_purity(decl)))
    return;
  bool approximate = has_loose_arithmetic(fun);
  const function_laws *declared = laws_of_function(decl);
  if (approximate && declared && !declared->approximate)
    return;
  body_reader r(fun, approximate ? AS_COMPILED : ANY_BUILD);
  proved_laws found;
  find_new_laws(r, found);
  if (!found.is_empty() && !is_template_instance(decl))
    suggest_laws(r, found, TREE_READONLY(decl) ? ECF_CONST : survey.purity,
                 approximate && !declared);
}

static void report_laws(function *fun, cgraph_node *node) {
  const function_laws *declared = laws_of_function(fun->decl);
  if (!declared || declared->origin == LAWS_FROM_STANDARD_PACK || declared->origin == LAWS_INFERRED)
    return;
  const char *obstacle = can_be_replaced(node) ? "another body may take the place of this one"
                                               : survey_body(fun).obstacle;
  report_declared_laws(fun, declared, obstacle, view_of_calls(node));
}

static void examine(function *fun, pipeline_stage) {
  cgraph_node *node = cgraph_node::get(fun->decl);
  if (!node || is_derived_function(fun->decl))
    return;
  if (options.report)
    report_laws(fun, node);
  /* A test of a law must not be proved to pass by that law. */
  if (is_exempt(fun))
    return;
  if (options.warn[WARN_SUGGEST_LAW] && (lang_GNU_C() || lang_GNU_CXX()))
    suggest_attribute(fun);
  if (options.infer)
    infer_laws(fun, node);
}

static bool is_wanted(pipeline_stage stage) {
  return !seen_error() && stage == (optimize ? BEFORE_SPLITTING : AFTER_EARLY_PASSES);
}

void register_inference(const char *plugin_name) {
  if (options.infer || options.report || options.warn[WARN_SUGGEST_LAW])
    add_pass(plugin_name, {"ccperm_infer", OPTGROUP_OTHER, is_wanted, examine},
             {BEFORE_SPLITTING, AFTER_EARLY_PASSES});
}
