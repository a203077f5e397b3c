/* Reads the closure's proofs, to learn which laws an equality rests on. */
#include "state.h"

#include "plugin/laws/theory.h"

#include "intl.h"

value_source *new_value_source(source_pool &pool, ccperm_term wanted) {
  value_source *source = new value_source();
  source->wanted = wanted;
  pool.safe_push(source);
  return source;
}

assumption assumption_of(const numbering &n, const ccperm_step &step) {
  gcc_assert(step.kind == CCPERM_STEP_ASSUMPTION);
  return n.assumptions[step.label];
}

bool fits_result(gimple *statement, const available_value &leader) {
  tree target = gimple_get_lhs(statement);
  return leader.value &&
         (!target || useless_type_conversion_p(TREE_TYPE(target), TREE_TYPE(leader.value)));
}

void collect_proof(numbering &n, ccperm_term a, ccperm_term b, vec<ccperm_step> &steps) {
  ccperm_proof proof = ccperm_explain(n.closure, a, b);
  for (size_t i = 0; i < proof.count; i++)
    steps.safe_push(proof.steps[i]);
  ccperm_proof_free(&proof);
}

bool applies_function_law(const numbering &n, const ccperm_step &step) {
  return (step.kind == CCPERM_STEP_PERMUTATION || step.kind == CCPERM_STEP_LAW) &&
         symbol_of(n, step.left).laws;
}

/* Collects the steps that apply a function's law, in the proofs for all edges of SOURCE. */
static void collect_law_steps(numbering &n, const value_source *source, vec<ccperm_step> &steps,
                              uint64_t *length) {
  if (!source)
    return;
  if (source->join) {
    for (unsigned i = 0; i < source->incoming.length(); i++)
      collect_law_steps(n, source->incoming[i], steps, length);
    return;
  }
  auto_vec<ccperm_step, 8> proof;
  collect_proof(n, source->wanted, source->leader.term, proof);
  *length += proof.length();
  for (const ccperm_step &step : proof)
    if (applies_function_law(n, step))
      steps.safe_push(step);
}

bool law_takes_part(numbering &n, const value_source *source, uint64_t *length) {
  auto_vec<ccperm_step, 4> steps;
  collect_law_steps(n, source, steps, length);
  return !steps.is_empty();
}

char *spell_step(numbering &n, const ccperm_step &step) {
  const function_laws *laws = symbol_of(n, step.left).laws;
  if (step.kind == CCPERM_STEP_PERMUTATION)
    return ccperm_spell_group(laws->group);
  /* The step has the positions where the law matched, and its constant as a term. */
  ccperm_law law = step.law;
  for (const ccperm_law &stated : laws->laws)
    if (stated.kind == law.kind && ccperm_law_has_constant(law.kind)) {
      law.constant = stated.constant;
      if (operand_equal_p(laws->constants[law.constant],
                          class_of(n, step.law.constant).leader.value, 0))
        break;
    }
  return spell_law(laws, law);
}

char *describe_laws_used(numbering &n, const value_source *source, message_place shown) {
  auto_vec<ccperm_step, 4> steps;
  uint64_t length = 0;
  collect_law_steps(n, source, steps, &length);
  const char *left = shown == IN_DIAGNOSTIC ? open_quote : "'";
  const char *right = shown == IN_DIAGNOSTIC ? close_quote : "'";
  char *text = nullptr;
  for (const ccperm_step &step : steps) {
    char *law = spell_step(n, step);
    char *item =
        concat(left, law, right, " of ", left,
               lang_hooks.decl_printable_name(symbol_of(n, step.left).detail, 1), right, nullptr);
    if (!text)
      text = xstrdup(item);
    else if (!strstr(text, item))
      text = reconcat(text, text, " or ", item, nullptr);
    free(item);
    free(law);
  }
  return text ? text : concat(left, "const", right, " or ", left, "pure", right, nullptr);
}
