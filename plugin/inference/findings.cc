#include "findings.h"

#include "dump.h"
#include "listing.h"
#include "plugin/laws/theory.h"
#include "plugin/laws/types.h"
#include "plugin/support/warnings.h"
#include "refutation/refuted-laws.h"

/* True laws can still be rejected as attributes. On a type with two values they may overlap in ways
   that would be contradictory on a larger type, and the function may have false declared laws. */
static void drop_inconsistent_laws(const body_reader &r, inferred_laws &found) {
  while (!found.is_empty() && !inferred_laws_fit(r.fun->decl, found)) {
    dump_decision("dropping a proved law, because it is inconsistent with the others");
    if (found.laws.is_empty())
      found.generators.pop();
    else
      found.laws.pop();
  }
}

void find_new_laws(body_reader &r, inferred_laws &found) {
  dump_formula_of_body(r);
  ccperm_findings findings;
  ccperm_find_laws(&r.body, &findings);
  tree decl = r.fun->decl;
  const function_laws *known = laws_of_function(decl);
  for (size_t i = 0; i < findings.generator_count; i++)
    if (!known || !known->group || !ccperm_group_contains(known->group, &findings.generators[i]))
      found.generators.safe_push(findings.generators[i]);

  /* Only a permutation can relate the effects of two calls on errno. */
  if (r.errno_values)
    findings.law_count = 0;
  ccperm_body as_known = r.body;
  as_known.result = known ? self_call_with_laws(r, known) : r.unknown;
  for (size_t i = 0; i < findings.law_count; i++) {
    ccperm_law law = findings.laws[i];
    ccperm_formula constant =
        ccperm_law_has_constant(law.kind) ? findings.constants[law.constant] : nullptr;
    if (known && ccperm_prove_law(&as_known, law, constant))
      continue;
    if (constant)
      law.constant = intern_law_constant(found.constants,
                                         constant_tree(constant, type_of_law_constant(decl, law)));
    found.laws.safe_push(law);
  }
  drop_inconsistent_laws(r, found);
  dump_search(r, findings, found);
}

char *spell_inferred_laws(const body_reader &r, const inferred_laws &found) {
  ccperm_group *group =
      ccperm_group_new(r.body.arity, found.generators.address(), found.generators.length());
  const spelled_theory theory(r.body.arity, group, found.laws, found.constants);
  char *text = ccperm_spell_theory(&theory);
  ccperm_group_free(group);
  return text;
}

void suggest_laws(const body_reader &r, const inferred_laws &found, int purity, bool approximate,
                  werror_policy werror) {
  tree decl = r.fun->decl;
  char *laws = spell_inferred_laws(r, found);
  const char *purity_word = declared_purity(decl) ? "" : purity == ECF_CONST ? "const, " : "pure, ";
  char *words = concat(purity_word, laws, approximate ? ", approximate" : "", nullptr);
  if (*laws) {
    const char *name = lang_hooks.decl_printable_name(decl, 1);
    /* Each instance of a template may have other laws. */
    warn_at({WARN_SUGGEST_LAW, DECL_SOURCE_LOCATION(decl), werror, decl, htab_hash_string(name)},
            "%qs could be declared with %<__attribute__((%s))%>", name, words);
    list_inferred_laws(decl, words);
  }
  free(words);
  free(laws);
}

namespace {
/* A law or a generator of the group, spelt as an attribute, and whether it is proved. */
struct verdict {
  char *text;
  bool proved;
};
} // namespace

/* The left and right halves of a law such as `unit` share one text, and both must be proved. */
static void add_verdict(vec<verdict> &verdicts, char *text, bool proved) {
  for (verdict &earlier : verdicts)
    if (strcmp(earlier.text, text) == 0) {
      earlier.proved &= proved;
      free(text);
      return;
    }
  verdicts.safe_push({text, proved});
}

/* Reports the group as a whole, unless only some of its generators are proved. */
static void judge_group(body_reader *r, const function_laws *declared, vec<verdict> &verdicts) {
  auto_vec<bool> proved;
  for (size_t i = 0; i < ccperm_group_generator_count(declared->group); i++)
    proved.safe_push(
        r && ccperm_prove_permutation(&r->body, ccperm_group_generator(declared->group, i)));
  if (!proved.contains(!proved[0])) {
    add_verdict(verdicts, ccperm_spell_group(declared->group), proved[0]);
    return;
  }
  for (unsigned i = 0; i < proved.length(); i++)
    add_verdict(
        verdicts,
        ccperm_spell_permutation(ccperm_group_generator(declared->group, i), declared->arity),
        proved[i]);
}

/* R is null if the body could not be translated. */
static void judge_laws(body_reader *r, const function_laws *declared, vec<verdict> &verdicts) {
  if (declared->group)
    judge_group(r, declared, verdicts);
  for (const ccperm_law &law : declared->laws) {
    ccperm_formula constant = r && ccperm_law_has_constant(law.kind)
                                  ? value_of(*r, declared->constants[law.constant])
                                  : nullptr;
    add_verdict(verdicts, spell_law(declared, law), r && ccperm_prove_law(&r->body, law, constant));
  }
}

void report_declared_laws(function *fun, const function_laws *declared, const char *obstacle,
                          float_model model) {
  auto_vec<verdict> verdicts;
  if (obstacle) {
    judge_laws(nullptr, declared, verdicts);
  } else {
    body_reader r(fun, declared->approximate ? UP_TO_ROUNDING : model);
    judge_laws(&r, declared, verdicts);
    obstacle = ccperm_formulas_gave_up(r.store) ? "the search for a proof ran past its budget"
                                                : "no proof was found";
  }
  location_t place = DECL_SOURCE_LOCATION(fun->decl);
  const char *name = lang_hooks.decl_printable_name(fun->decl, 1);
  for (const verdict &law : verdicts) {
    if (law.proved)
      inform(place, "law %qs of %qs is proved from its body%s", law.text, name,
             declared->approximate ? ", up to rounding" : "");
    else if (refutation::is_refuted(fun->decl, law.text))
      inform(place, "law %qs of %qs is refuted by its body", law.text, name);
    else
      inform(place, "law %qs of %qs is taken on trust: %s", law.text, name, obstacle);
    free(law.text);
  }
}
