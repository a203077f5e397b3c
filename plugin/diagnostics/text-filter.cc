/* Decides from the source text whether a candidate is a mistake or a coincidence of constants,
   types and macros. Each variable that only one side uses is replaced by the text of its value.
   GIMPLE tells which names and statements were compiled. */
#include "candidate.h"
#include "plugin/laws/theory.h"
#include "plugin/support/budgets.h"

static ccperm_known_names known_names_of(const warning_candidate &c) {
  return {c.names.address(), c.names.length(), c.definitions.address(), c.definitions.length()};
}

static bool uses_permutation(const warning_candidate &c) {
  for (unsigned i = 0; i < c.steps.length(); i++)
    if (c.steps[i].kind == CCPERM_STEP_PERMUTATION && applies_function_law(c.n, c.steps[i]))
      return true;
  return c.permuted_call;
}

static bool is_in_texts(const warning_candidate &c, const ccperm_token *token) {
  return ccperm_span_holds(c.texts[0], token) || ccperm_span_holds(c.texts[1], token);
}

/* Records the text that STATEMENT assigns to a variable. A store to any other place cannot be
   substituted, so this returns false if its text has a name that could be a constant. */
static bool read_definition(warning_candidate &c, gimple *statement, vec<ccperm_span> &spans) {
  tree target = gimple_get_lhs(statement);
  tree object = target ? get_base_address(target) : NULL_TREE;
  tree variable = object ? named_variable(object) : NULL_TREE;
  if (!object || (!variable && TREE_CODE(object) != MEM_REF))
    return true;
  const ccperm_token *token = written_token(gimple_location(statement));
  if (!token)
    return false;
  const char *name = variable ? IDENTIFIER_POINTER(DECL_NAME(variable)) : "";
  ccperm_span value = ccperm_value_given(token, name);
  if (variable && target == object && !ccperm_span_is_empty(value)) {
    c.names.safe_push(name);
    const unsigned sides = *c.sides_of.get(statement);
    c.definitions.safe_push({name, value, sides & EITHER_SIDE ? unsigned{BOTH_SIDES} : sides});
    c.defining_statements.safe_push(statement);
  } else if (!is_in_texts(c, token)) {
    value = ccperm_span_is_empty(value) ? ccperm_statement_around(token) : value;
    const ccperm_known_names names = known_names_of(c);
    if (!ccperm_has_only_known_names(&names, value))
      return false;
  }
  if (!ccperm_span_is_empty(value))
    spans.safe_push(value);
  return true;
}

static bool has_effect(numbering &n, gimple *statement) {
  tree target = gimple_get_lhs(statement);
  if (gcall *call = dyn_cast<gcall *>(statement))
    if (!(assumed_call_flags(n, call) & (ECF_CONST | ECF_PURE)))
      return true;
  if (!target)
    return is_ctrl_stmt(statement) || is_a<gasm *>(statement);
  return !gimple_clobber_p(statement) && (gimple_vdef(statement) || named_variable(target));
}

static int compare_addresses(const void *first, const void *second) {
  uintptr_t a = (uintptr_t) * static_cast<const ccperm_token *const *>(first);
  uintptr_t b = (uintptr_t) * static_cast<const ccperm_token *const *>(second);
  return (a > b) - (a < b);
}

static void index_statements(check_context &in) {
  for (basic_block block : blocks_in_rpo(in.n))
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at)) {
      gimple *statement = gsi_stmt(at);
      if (is_gimple_debug(statement) || !has_effect(in.n, statement))
        continue;
      const ccperm_token *token = written_token(gimple_location(statement));
      in.effects.safe_push(token);
      if (is_a<gcond *>(statement))
        in.tests.safe_push(token);
    }
  in.effects.qsort(compare_addresses);
  in.tests.qsort(compare_addresses);
}

static bool has_any_within(const vec<const ccperm_token *> &sorted, ccperm_span span) {
  unsigned index = sorted.lower_bound(
      span.first, [](const ccperm_token *const &a, const ccperm_token *const &b) {
        return (uintptr_t)a < (uintptr_t)b;
      });
  return index < sorted.length() && (uintptr_t)sorted[index] < (uintptr_t)span.end;
}

static bool has_emitted_code(void *context, ccperm_span text, bool is_test) {
  check_context &in = *static_cast<check_context *>(context);
  if (in.effects.is_empty())
    index_statements(in);
  return has_any_within(is_test ? in.tests : in.effects, text);
}

bool is_equal_as_written(warning_candidate &c) {
  const ccperm_span *texts = c.texts;
  if (ccperm_span_is_empty(texts[0]) || ccperm_span_is_empty(texts[1]) ||
      ccperm_span_holds(texts[0], texts[1].first) || ccperm_span_holds(texts[1], texts[0].first))
    return false;
  auto_vec<ccperm_span, 8> spans;
  spans.quick_push(texts[1]);
  if (!c.in_else_chain)
    spans.quick_push(texts[0]);
  for (gimple *statement : c.unshared)
    if (!is_a<gphi *>(statement) && !read_definition(c, statement, spans))
      return false;
  const ccperm_known_names names = known_names_of(c);
  return ccperm_have_same_spelling(&names, texts, uses_permutation(c)) &&
         !ccperm_has_eliminated_code(spans.address(), spans.length(), has_emitted_code, &c.in);
}

void note_reasons(warning_candidate &c, location_t fallback) {
  gcc_assert(c.definitions.length() == c.defining_statements.length());
  unsigned notes = 0;
  for (unsigned i = c.definitions.length(); i-- > 0 && notes < MAX_WARNING_NOTES;) {
    const ccperm_definition &known = c.definitions[i];
    if (is_in_texts(c, known.value.first))
      continue;
    add_note(
        location_of_span(known.value, known.value.first, gimple_location(c.defining_statements[i])),
        "%qs is %qs", known.name, owned_text(ccperm_spell_span(known.value)).get());
    notes++;
  }
  note_laws(c.n, c.steps, MAX_WARNING_NOTES, fallback);
  if (const function_laws *laws = c.permuted_call ? laws_of_call(c.permuted_call) : nullptr)
    add_note(location_of_laws(laws, fallback), "%qs is %qs",
             name_of_function(gimple_call_fndecl(c.permuted_call)).get(),
             owned_text(ccperm_spell_group(laws->group)).get());
}
