/* Law inference. This pass proves laws from the bodies of const and pure functions, so that they
   need not be declared. Given

     unsigned gap (unsigned a, unsigned b) { return a > b ? a - b : b - a; }

   it translates the body to a formula (body.h), substitutes b, a for a, b and proves the two
   formulas equal. It tries each other kind of law likewise, and handles loops by induction
   (loops.cc). It changes no statement, but the declaration becomes

     __attribute__ ((commutative, nilpotent (0), unit (0))) unsigned gap (unsigned, unsigned);

   so that the later passes can reuse gap (x, y) for gap (y, x). GCC optimises callees before their
   callers, so a proof can use the inferred laws of its callees. The same proofs also serve
   warn=suggest-law, which prints the attribute, and `report`, which tests the declared laws. */
#include "dump.h"
#include "findings.h"
#include "listing.h"
#include "plugin/laws/derived-functions.h"
#include "plugin/laws/exemption.h"
#include "plugin/laws/types.h"
#include "plugin/numbering/body-purity.h"
#include "plugin/support/options.h"
#include "plugin/support/passes.h"

#include "ccperm-core/groups/tools.h"

/* Most functions have no two types that a law could relate, so their bodies need not be read. */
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

/* Whether the source allows calls to run another definition: DECL is weak, has versions or
   variants, or is an inline definition of an external or built-in function. */
static bool may_have_other_definition(tree decl) {
  return (DECL_WEAK(decl) && !DECL_COMDAT(decl)) || DECL_EXTERNAL(decl) ||
         fndecl_built_in_p(decl) || DECL_FUNCTION_VERSIONED(decl) ||
         lookup_attribute("omp declare variant base", DECL_ATTRIBUTES(decl));
}

static const char replaceable[] = "another body may take the place of this one";

static bool can_be_replaced(cgraph_node *node) {
  return may_have_other_definition(node->decl) || node->get_availability() <= AVAIL_INTERPOSABLE;
}

/* The linker may pick a copy of an inline function that was built with other flags. Also, `check`
   compares exact results, so it would reject a law that relies on -ffast-math. */
static float_model float_model_of(cgraph_node *node) {
  return node->binds_to_current_def_p() && !options.check ? AS_COMPILED : ANY_BUILD;
}

static void report_inferred_laws(const body_reader &r, const inferred_laws &found) {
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
  char *laws = spell_inferred_laws(r, found);
  if (dump_enabled_p())
    dump_printf_loc(MSG_NOTE, place, "ccperm: proved of %s: %s\n", name, laws);
  if (reports)
    inform(DECL_SOURCE_LOCATION(decl), "proved of %qs: %s", name, laws);
  free(laws);
}

static bool add_laws(const body_reader &r, const inferred_laws &found) {
  if (!found.is_empty() && !add_inferred_laws(r.fun->decl, found)) {
    dump_decision("not adding the laws: the function's laws are for warnings only");
    return false;
  }
  report_inferred_laws(r, found);
  return true;
}

static void infer_for_pure_function(function *fun, cgraph_node *node) {
  const char *obstacle = types_allow_a_law(fun->decl)
                             ? summarise_body(fun).obstacle
                             : "no law fits the types of the parameters and the result";
  if (obstacle) {
    dump_decision("not inferring laws: %s", obstacle);
    return;
  }
  body_reader r(fun, float_model_of(node));
  inferred_laws found;
  find_new_laws(r, found);
  add_laws(r, found);
}

/* Adds the permutations that keep both the result and the effect on errno. Returns false if the
   function was declared with one for which that cannot be proved. */
static bool infer_group_with_errno(function *fun, cgraph_node *node, unsigned errno_values) {
  body_reader r(fun, float_model_of(node), errno_values);
  const function_laws *declared = laws_of_function(fun->decl);
  for (size_t i = 0; declared && i < ccperm_generators_in(declared->group); i++)
    if (!ccperm_prove_permutation(&r.body, ccperm_group_generator(declared->group, i))) {
      dump_decision("not inferring laws: the declared group may change the effect on errno");
      return false;
    }
  inferred_laws found;
  find_new_laws(r, found);
  return add_laws(r, found);
}

static void infer_for_impure_function(function *fun, cgraph_node *node) {
  body_summary summary = summarise_body(fun);
  if (!summary.is_pure_but_for_errno) {
    dump_decision("not inferring laws: the function is neither const nor pure");
    return;
  }
  if (types_allow_a_law(fun->decl) && !infer_group_with_errno(fun, node, summary.errno_values))
    return;
  /* As in ipa-pure-const.cc: another file's copy may keep loads that were optimised out here. */
  if (!node->binds_to_current_def_p())
    summary.effects |= READS_MEMORY;
  dump_decision("the function's only effect is on errno");
  set_pure_but_for_errno(fun->decl, summary.effects, summary.errno_values);
}

static void infer_laws(function *fun, cgraph_node *node) {
  if (can_be_replaced(node))
    dump_decision("not inferring laws: %s", replaceable);
  else if (flags_from_decl_or_type(fun->decl) & (ECF_CONST | ECF_PURE))
    infer_for_pure_function(fun, node);
  else
    infer_for_impure_function(fun, node);
}

/* An attribute on a template would apply to every instance, but the proof covers only one. */
static bool is_template_instance(tree decl) {
  const char *bracket = strchr(lang_hooks.decl_printable_name(decl, 1), '<');
  return bracket && strchr(bracket, '>');
}

static bool uses_floating_point(function *fun) {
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

/* Whether GCC may already have rewritten the body's floating point in inexact ways. */
static bool uses_unsafe_math(function *fun) {
  return (!flag_signed_zeros || flag_finite_math_only || flag_unsafe_math_optimizations ||
          flag_reciprocal_math) &&
         uses_floating_point(fun);
}

/* The first release proved no law through a loop, and fewer laws of floating point. A suggestion
   that may rest on either, even in a callee, must not fail a build that used to pass. */
static werror_policy policy_of_suggestion(const body_reader &r, const body_summary &summary) {
  for (const auto &callee : r.callees) {
    const function_laws *laws = laws_of_function(callee.decl);
    if (laws && laws->origin == LAWS_INFERRED)
      return IGNORES_WERROR;
  }
  return summary.has_loop || uses_floating_point(r.fun) ? IGNORES_WERROR : FOLLOWS_WERROR;
}

/* A header is used by every build, so a law is suggested only if it holds in all of them, or else
   as `approximate`. Like -Wsuggest-attribute, this assumes that a function that interposes this one
   behaves in the same way. */
static void suggest_attribute(function *fun) {
  tree decl = fun->decl;
  if (in_system_header_at(DECL_SOURCE_LOCATION(decl)) || may_have_other_definition(decl) ||
      DECL_VIRTUAL_P(decl) || !types_allow_a_law(decl))
    return;
  body_summary summary = summarise_body(fun);
  const int purity = summary.effects & MAY_NOT_RETURN ? 0 : purity_of_effects(summary.effects);
  if (summary.obstacle || !(purity || declared_purity(decl)))
    return;
  bool approximate = uses_unsafe_math(fun);
  const function_laws *declared = laws_of_function(decl);
  if (approximate && declared && !declared->approximate)
    return;
  body_reader r(fun, approximate ? AS_COMPILED : ANY_BUILD);
  inferred_laws found;
  find_new_laws(r, found);
  if (!found.is_empty() && !is_template_instance(decl))
    suggest_laws(r, found, TREE_READONLY(decl) ? ECF_CONST : purity, approximate && !declared,
                 policy_of_suggestion(r, summary));
}

static void report_laws(function *fun, cgraph_node *node) {
  const function_laws *declared = laws_of_function(fun->decl);
  if (!declared || declared->origin == LAWS_FROM_STANDARD_PACK || declared->origin == LAWS_INFERRED)
    return;
  const char *obstacle = can_be_replaced(node) ? replaceable : summarise_body(fun).obstacle;
  report_declared_laws(fun, declared, obstacle, float_model_of(node));
}

static void run_inference(function *fun, pipeline_stage) {
  cgraph_node *node = cgraph_node::get(fun->decl);
  if (!node || is_derived_function(fun->decl)) {
    dump_decision("skipping a function that the compiler made");
    return;
  }
  if (options.report)
    report_laws(fun, node);
  /* A function that tests a law must not be assumed to pass because of that law. */
  if (is_exempt(fun)) {
    dump_decision("skipping a function that is exempt from ccperm");
    return;
  }
  if (options.warn[WARN_SUGGEST_LAW] && (lang_GNU_C() || lang_GNU_CXX()))
    suggest_attribute(fun);
  if (options.infer)
    infer_laws(fun, node);
}

static bool is_wanted(pipeline_stage stage) {
  return !seen_error() && stage == (optimize ? BEFORE_SPLITTING : AFTER_EARLY_PASSES);
}

void register_inference(const char *plugin_name) {
  register_function_listing(plugin_name);
  if (options.infer || options.report || options.warn[WARN_SUGGEST_LAW])
    add_pass(plugin_name, {"ccperm_infer", OPTGROUP_OTHER, is_wanted, run_inference},
             {BEFORE_SPLITTING, AFTER_EARLY_PASSES});
}
