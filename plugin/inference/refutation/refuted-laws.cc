/* Searches each declared law of each function that has a body here. */
#include "refuted-laws.h"

#include "messages.h"
#include "plugin/laws/theory.h"
#include "searches.h"
#include "uses.h"

namespace refutation {

namespace {
struct refuted_law {
  unsigned function; /* its DECL_UID */
  const char *spelling;
};

/* The search through the laws of one function. */
struct law_checker {
  machine_program &program;
  tree decl;
  const function_laws *laws;
  ccperm_subject subject;
  bool approximate;

  void check_permutation(const ccperm_permutation &generator);
  void check_law(const ccperm_law &law);
  void conclude(ccperm_verdict &verdict, char *spelling, tree constant);
};
} // namespace

static vec<refuted_law> refuted;

bool is_refuted(tree decl, const char *spelling) {
  for (const refuted_law &entry : refuted)
    if (entry.function == DECL_UID(decl) && strcmp(entry.spelling, spelling) == 0)
      return true;
  return false;
}

/* Takes over SPELLING. Both halves of `unit` have the same one, and get one warning. */
void law_checker::conclude(ccperm_verdict &verdict, char *spelling, tree constant) {
  dump_search(decl, spelling, verdict);
  if (verdict.violation && !is_refuted(decl, spelling)) {
    refuted.safe_push({DECL_UID(decl), spelling});
    warn_of_false_law({decl, laws, spelling, constant}, subject, verdict);
  } else
    free(spelling);
  ccperm_free_verdict(&verdict);
}

void law_checker::check_permutation(const ccperm_permutation &generator) {
  ccperm_verdict verdict;
  ccperm_refute_permutation(&subject, &generator, approximate, &verdict);
  if (verdict.violation && ccperm_group_generator_count(laws->group) > 1)
    refuted.safe_push({DECL_UID(decl), ccperm_spell_permutation(&generator, laws->arity)});
  conclude(verdict, ccperm_spell_group(laws->group), NULL_TREE);
}

void law_checker::check_law(const ccperm_law &law) {
  uint32_t constants[CCPERM_MAX_LAW_CONSTANTS] = {};
  for (unsigned i = 0; i < ccperm_law_constant_count(law.kind); i++) {
    constants[i] = program.constant_for(laws->constants[law.constant + i]);
    if (!constants[i])
      return;
  }
  ccperm_verdict verdict;
  ccperm_refute_law(&subject, &law, constants, approximate, &verdict);
  conclude(verdict, spell_law(laws, law), constants[0] ? laws->constants[law.constant] : NULL_TREE);
}

/* A law that is for warnings only is not meant to hold exactly. */
static void check_laws_of(machine_program &program, tree decl) {
  const function_laws *laws = laws_of_function(decl);
  if (!laws || laws->warnings_only || laws->origin == LAWS_FROM_STANDARD_PACK)
    return;
  law_checker checker = {program, decl, laws, {}, laws->approximate};
  checker.approximate |= (bool)opt_for_fn(decl, flag_unsafe_math_optimizations);
  if (!program.describe_subject(decl, checker.subject) ||
      checker.subject.parameter_count != laws->arity)
    return;
  for (size_t i = 0; laws->group && i < ccperm_group_generator_count(laws->group); i++)
    checker.check_permutation(*ccperm_group_generator(laws->group, i));
  for (const ccperm_law &law : laws->laws)
    checker.check_law(law);
}

void check_declared_laws(machine_program &program, const vec<tree> &functions) {
  for (tree decl : functions)
    check_laws_of(program, decl);
}

} // namespace refutation
