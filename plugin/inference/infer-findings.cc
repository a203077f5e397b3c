#include "infer-findings.h"

#include "plugin/laws/law-builder.h"
#include "plugin/laws/law-spelling.h"
#include "plugin/options.h"

#include "ccperm-core/laws/law-words.h"

static tree type_of_constant(tree decl, const ccperm_law &law) {
  if (law.kind != CCPERM_LAW_LEFT_UNIT && law.kind != CCPERM_LAW_RIGHT_UNIT)
    return TREE_TYPE(TREE_TYPE(decl));
  unsigned position = law.kind == CCPERM_LAW_LEFT_UNIT ? law.left : law.right;
  return type_argument_type(TREE_TYPE(decl), position + 1);
}

static unsigned index_of_constant(vec<tree> &constants, tree constant) {
  for (unsigned i = 0; i < constants.length(); i++)
    if (constants[i] == constant ||
        (TREE_CODE(constant) == REAL_CST && operand_equal_p(constants[i], constant, OEP_BITWISE)))
      return i;
  constants.safe_push(constant);
  return constants.length() - 1;
}

/* True laws can still be refused: on a type with two values they may overlap in ways that would
   be a contradiction elsewhere, and the function may have been declared with false ones. */
static bool are_accepted(tree decl, unsigned arity, const proved_laws &found) {
  tree attributes = DECL_ATTRIBUTES(decl);
  for (const ccperm_permutation &generator : found.generators)
    attributes = add_generator_attribute(generator, arity, attributes);
  for (const ccperm_law &law : found.laws)
    attributes = add_attribute_of_law(law, found.constants, attributes);
  ccperm_fault fault;
  return laws_fit(decl, attributes, &fault);
}

void find_new_laws(body_reader &r, proved_laws &found) {
  ccperm_findings findings;
  ccperm_find_laws(&r.body, &findings);
  tree decl = r.fun->decl;
  const function_laws *known = laws_of_function(decl);
  for (size_t i = 0; i < findings.generator_count; i++)
    if (!known || !known->group || !ccperm_group_contains(known->group, &findings.generators[i]))
      found.generators.safe_push(findings.generators[i]);

  ccperm_body as_known = r.body;
  as_known.result = known ? call_known_by(r, known) : r.unknown;
  for (size_t i = 0; i < findings.law_count; i++) {
    ccperm_law law = findings.laws[i];
    ccperm_formula constant =
        ccperm_law_has_constant(law.kind) ? findings.constants[law.constant] : nullptr;
    if (known && ccperm_prove_law(&as_known, law, constant))
      continue;
    if (constant)
      law.constant =
          index_of_constant(found.constants, constant_tree(constant, type_of_constant(decl, law)));
    found.laws.safe_push(law);
  }
  while (!found.is_empty() && !are_accepted(decl, r.body.arity, found))
    if (found.laws.is_empty())
      found.generators.pop();
    else
      found.laws.pop();
}

char *spell_proved_laws(const body_reader &r, const proved_laws &found) {
  ccperm_group *group =
      found.generators.is_empty()
          ? nullptr
          : ccperm_group_new(r.body.arity, found.generators.address(), found.generators.length());
  function_laws laws = {};
  laws.arity = r.body.arity;
  laws.group = group;
  laws.laws.safe_splice(found.laws);
  laws.constants.safe_splice(found.constants);
  char *text = spell_laws(&laws);
  laws.laws.release();
  laws.constants.release();
  if (group)
    ccperm_group_free(group);
  return text;
}

void suggest_laws(const body_reader &r, const proved_laws &found, int purity, bool approximate) {
  tree decl = r.fun->decl;
  bool says_purity = lookup_attribute("const", DECL_ATTRIBUTES(decl)) ||
                     lookup_attribute("pure", DECL_ATTRIBUTES(decl));
  char *laws = spell_proved_laws(r, found);
  const char *purity_word = says_purity ? "" : purity == ECF_CONST ? "const, " : "pure, ";
  if (*laws)
    warning_at(DECL_SOURCE_LOCATION(decl), 0,
               "%qs could be declared with %<__attribute__((%s%s%s))%> [ccperm-%s]",
               lang_hooks.decl_printable_name(decl, 1), purity_word, laws,
               approximate ? ", approximate" : "", warning_kind_name(WARN_SUGGEST_LAW));
  free(laws);
}

namespace {
/* A law or a generator as an attribute, and whether it is proved. */
struct verdict {
  char *text;
  bool proved;
};
} // namespace

/* Each side of a two-sided law has the same text, and both must be proved. */
static void add_verdict(vec<verdict> &verdicts, char *text, bool proved) {
  for (verdict &earlier : verdicts)
    if (strcmp(earlier.text, text) == 0) {
      earlier.proved &= proved;
      free(text);
      return;
    }
  verdicts.safe_push({text, proved});
}

/* The group is listed whole unless only some of its generators are proved. */
static void judge_group(body_reader *r, const function_laws *declared, vec<verdict> &verdicts) {
  auto_vec<bool> proved;
  for (size_t i = 0; i < ccperm_group_generator_count(declared->group); i++)
    proved.safe_push(
        r && ccperm_prove_permutation(&r->body, ccperm_group_generator(declared->group, i)));
  if (!proved.contains(!proved[0])) {
    add_verdict(verdicts, spell_group(declared), proved[0]);
    return;
  }
  for (unsigned i = 0; i < proved.length(); i++)
    add_verdict(verdicts,
                spell_permutation(*ccperm_group_generator(declared->group, i), declared->arity),
                proved[i]);
}

/* R is null for a body that has no formula. */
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
                          arithmetic_view view) {
  auto_vec<verdict> verdicts;
  if (obstacle) {
    judge_laws(nullptr, declared, verdicts);
  } else {
    body_reader r(fun, declared->approximate ? UP_TO_ROUNDING : view);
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
    else
      inform(place, "law %qs of %qs is taken on trust: %s", law.text, name, obstacle);
    free(law.text);
  }
}
