/* Reads from proofs which laws a fold rests on. */
#include "plugin/laws/law-spelling.h"
#include "redundancy.h"

#include "ccperm-core/laws/law-words.h"

/* Collects the steps that apply a function's law, in the proofs for all edges of SOURCE. */
static void collect_law_steps(numbering &n, const supply *source, vec<ccperm_step> &steps,
                              uint64_t *length) {
  if (!source)
    return;
  if (source->join) {
    for (unsigned i = 0; i < source->incoming.length(); i++)
      collect_law_steps(n, source->incoming[i], steps, length);
    return;
  }
  ccperm_proof proof = ccperm_explain(n.closure, source->wanted, source->leader.term);
  *length += proof.count;
  for (size_t i = 0; i < proof.count; i++) {
    const ccperm_step &step = proof.steps[i];
    if ((step.kind == CCPERM_STEP_PERMUTATION || step.kind == CCPERM_STEP_LAW) &&
        symbol_of(n, step.left).laws)
      steps.safe_push(step);
  }
  ccperm_proof_free(&proof);
}

bool law_takes_part(numbering &n, const supply *source, uint64_t *length) {
  auto_vec<ccperm_step, 4> steps;
  collect_law_steps(n, source, steps, length);
  return !steps.is_empty();
}

char *spell_step(numbering &n, const ccperm_step &step) {
  const function_laws *laws = symbol_of(n, step.left).laws;
  if (step.kind == CCPERM_STEP_PERMUTATION)
    return spell_group(laws);
  /* The step has the positions where the law matched, and its constant as a term. */
  ccperm_law law = step.law;
  if (ccperm_law_has_constant(law.kind))
    for (law.constant = 0; law.constant + 1 < laws->constants.length(); law.constant++)
      if (operand_equal_p(laws->constants[law.constant],
                          class_of(n, step.law.constant).leader.value, 0))
        break;
  return spell_law(laws, law);
}

char *describe_laws_used(numbering &n, const supply *source) {
  auto_vec<ccperm_step, 4> steps;
  uint64_t length = 0;
  collect_law_steps(n, source, steps, &length);
  char *text = nullptr;
  for (const ccperm_step &step : steps) {
    char *law = spell_step(n, step);
    char *item =
        concat("'", law, "' of '",
               lang_hooks.decl_printable_name(symbol_of(n, step.left).detail, 1), "'", nullptr);
    if (!text)
      text = xstrdup(item);
    else if (!strstr(text, item))
      text = reconcat(text, text, " or ", item, nullptr);
    free(item);
    free(law);
  }
  return text ? text : xstrdup("'const' or 'pure'");
}
