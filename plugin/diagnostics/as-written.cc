/* Judges a suspicion by its text. Each variable that one side alone goes through is replaced by its
   value. The sides are then equal as written if GIMPLE accounts for every name in them, or if they
   are the same words. */
#include "plugin/laws/law-spelling.h"
#include "suspicion.h"

const unsigned MAX_WORDS = 512;
const unsigned MAX_NOTES = 3;

typedef auto_vec<const ccperm_token *, 32> words;

static bool is_accounted_for(const suspicion &s, const ccperm_token *token) {
  if (token->kind != CCPERM_TOKEN_NAME || ccperm_token_is(token, "return std this"))
    return true;
  for (unsigned i = 0; i < s.names.length(); i++)
    if (ccperm_token_is(token, s.names[i]))
      return true;
  return false;
}

static const variable_definition *definition_of(const suspicion &s, unsigned side,
                                                const ccperm_token *token) {
  const variable_definition *latest = nullptr;
  if (token->kind != CCPERM_TOKEN_NAME || ccperm_token_is(token - 1, ". ->"))
    return nullptr;
  for (unsigned i = 0; i < s.definitions.length(); i++) {
    const variable_definition &known = s.definitions[i];
    if ((known.sides & (side | EITHER_SIDE)) && known.value.end <= token &&
        ccperm_token_is(token, known.name) && (!latest || known.value.end > latest->value.end))
      latest = &known;
  }
  return latest;
}

static bool spell_out(const suspicion &s, unsigned side, ccperm_span text, words &out) {
  for (const ccperm_token *token = text.first; token != text.end; token++)
    if (const variable_definition *known = definition_of(s, side, token)) {
      if (!spell_out(s, side, known->value, out))
        return false;
    } else if (!ccperm_token_is(token, "( ) ;")) {
      out.safe_push(token);
    }
  return out.length() <= MAX_WORDS;
}

static int compare_words(const void *first, const void *second) {
  const ccperm_token *a = *static_cast<const ccperm_token *const *>(first);
  const ccperm_token *b = *static_cast<const ccperm_token *const *>(second);
  return a->length != b->length ? (int)a->length - (int)b->length
                                : memcmp(a->text, b->text, a->length);
}

static bool uses_permutation(const suspicion &s) {
  for (unsigned i = 0; i < s.steps.length(); i++)
    if (s.steps[i].kind == CCPERM_STEP_PERMUTATION && applies_function_law(s.n, s.steps[i]))
      return true;
  return s.permuted_call;
}

static bool have_same_words(const suspicion &s) {
  words sides[2];
  bool all_accounted_for = true;
  for (unsigned side = 0; side < 2; side++) {
    if (!spell_out(s, FIRST_SIDE << side, s.texts[side], sides[side]))
      return false;
    for (const ccperm_token *token : sides[side])
      all_accounted_for &= is_accounted_for(s, token);
    if (uses_permutation(s))
      sides[side].qsort(compare_words);
  }
  if (all_accounted_for || sides[0].length() != sides[1].length())
    return all_accounted_for;
  for (unsigned i = 0; i < sides[0].length(); i++)
    if (!ccperm_same_token(sides[0][i], sides[1][i]))
      return false;
  return true;
}

static bool is_in_texts(const suspicion &s, const ccperm_token *token) {
  return ccperm_span_holds(s.texts[0], token) || ccperm_span_holds(s.texts[1], token);
}

/* Reads what STATEMENT gives to a variable. A store to any other place cannot be put in that
   place's stead, so it must name nothing that could be a constant. */
static bool read_definition(suspicion &s, gimple *statement, vec<ccperm_span> &spans) {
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
    s.names.safe_push(name);
    s.definitions.safe_push({name, value, *s.sides_of.get(statement), statement});
  } else if (!is_in_texts(s, token)) {
    value = ccperm_span_is_empty(value) ? ccperm_statement_around(token) : value;
    for (const ccperm_token *at = value.first; at != value.end; at++)
      if (!is_accounted_for(s, at))
        return false;
  }
  if (!ccperm_span_is_empty(value))
    spans.safe_push(value);
  return true;
}

static bool has_effect(numbering &n, gimple *statement) {
  tree target = gimple_get_lhs(statement);
  if (gcall *call = dyn_cast<gcall *>(statement))
    if (!(call_flags_under(n.policy, call) & (ECF_CONST | ECF_PURE)))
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

static void index_statements(inspection &in) {
  for (basic_block block : in.n.order)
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

/* Whether code within GAP has left nothing in this configuration, and might change a side in
   another: an #if, an `if` on a constant, an empty macro, a call of an empty function. */
static bool has_vanished_code(inspection &in, ccperm_span gap) {
  for (const ccperm_token *at = gap.first; at < gap.end; at++) {
    if (ccperm_token_is(at, "#") && ccperm_token_is(at + 1, "if ifdef ifndef elif else endif"))
      return true;
    if (at->kind != CCPERM_TOKEN_NAME || !ccperm_token_is(at + 1, "( constexpr") ||
        at[1].partner + 1 >= gap.end)
      continue;
    const bool is_test = ccperm_token_is(at, "if while");
    const ccperm_token *end = at[1].partner + 1;
    const ccperm_token *first = is_test ? at : ccperm_statement_around(at).first;
    if (!is_test && (!ccperm_token_is(end, ";") || at->parent != first->parent))
      continue;
    if (in.effects.is_empty())
      index_statements(in);
    if (!has_any_within(is_test ? in.tests : in.effects, {first, end}))
      return true;
  }
  return false;
}

/* From the end of the first of SPANS to the start of the last. */
static ccperm_span gap_between(const vec<ccperm_span> &spans) {
  const ccperm_token *file = file_of(spans[0].first);
  ccperm_span gap = {spans[0].end, spans[0].first};
  for (unsigned i = 1; i < spans.length(); i++)
    if (file_of(spans[i].first) == file)
      gap = {MIN(gap.first, spans[i].end), MAX(gap.end, spans[i].first)};
  return gap;
}

bool is_as_written(suspicion &s) {
  const ccperm_span *texts = s.texts;
  if (ccperm_span_is_empty(texts[0]) || ccperm_span_is_empty(texts[1]) ||
      ccperm_span_holds(texts[0], texts[1].first) || ccperm_span_holds(texts[1], texts[0].first))
    return false;
  auto_vec<ccperm_span, 8> spans;
  spans.quick_push(texts[1]);
  if (!s.in_else_chain)
    spans.quick_push(texts[0]);
  for (gimple *statement : s.unshared)
    if (!is_a<gphi *>(statement) && !read_definition(s, statement, spans))
      return false;
  return have_same_words(s) && !has_vanished_code(s.in, gap_between(spans));
}

void note_reasons(suspicion &s, location_t fallback) {
  unsigned notes = 0;
  for (unsigned i = s.definitions.length(); i-- > 0 && notes < MAX_NOTES;) {
    const variable_definition &known = s.definitions[i];
    if (is_in_texts(s, known.value.first))
      continue;
    inform(location_of_span(known.value, known.value.first, gimple_location(known.statement)),
           "%qs is %qs", known.name, owned_text(ccperm_spell_span(known.value)).get());
    notes++;
  }
  note_laws(s.n, s.steps, MAX_NOTES, fallback);
  if (const function_laws *laws = s.permuted_call ? laws_of_call(s.permuted_call) : nullptr)
    inform(location_of_laws(laws, fallback), "%qs is %qs",
           name_of_function(gimple_call_fndecl(s.permuted_call)).get(),
           owned_text(spell_group(laws)).get());
}
