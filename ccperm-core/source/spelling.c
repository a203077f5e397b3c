#include "spelling.h"

#include "budgets.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
  const ccperm_token *at[CCPERM_MAX_COMPARED_TOKENS];
  unsigned count;
} token_list;

static bool is_known_token(const ccperm_known_names *names, const ccperm_token *token) {
  if (token->kind != CCPERM_TOKEN_NAME || ccperm_token_is(token, "return std this"))
    return true;
  for (size_t i = 0; i < names->name_count; i++)
    if (ccperm_token_is(token, names->names[i]))
      return true;
  return false;
}

bool ccperm_has_only_known_names(const ccperm_known_names *names, ccperm_span text) {
  while (text.first != text.end && is_known_token(names, text.first))
    text.first++;
  return text.first == text.end;
}

static const ccperm_definition *definition_of(const ccperm_known_names *names, unsigned side,
                                              const ccperm_token *token) {
  const ccperm_definition *latest = NULL;
  if (token->kind != CCPERM_TOKEN_NAME || ccperm_token_is(token - 1, ". ->"))
    return NULL;
  for (size_t i = 0; i < names->definition_count; i++) {
    const ccperm_definition *known = &names->definitions[i];
    if ((known->sides >> side & 1) && known->value.end <= token &&
        ccperm_token_is(token, known->name) && (!latest || known->value.end > latest->value.end))
      latest = known;
  }
  return latest;
}

static bool substitute_definitions(const ccperm_known_names *names, unsigned side, ccperm_span text,
                                   token_list *out) {
  for (const ccperm_token *token = text.first; token != text.end; token++) {
    const ccperm_definition *known = definition_of(names, side, token);
    if (out->count == CCPERM_MAX_COMPARED_TOKENS ||
        (known && !substitute_definitions(names, side, known->value, out)))
      return false;
    if (!known && !ccperm_token_is(token, "( ) ;"))
      out->at[out->count++] = token;
  }
  return true;
}

static int compare_tokens(const void *first, const void *second) {
  const ccperm_token *a = *(const ccperm_token *const *)first;
  const ccperm_token *b = *(const ccperm_token *const *)second;
  return a->length != b->length ? (int)a->length - (int)b->length
                                : memcmp(a->text, b->text, a->length);
}

bool ccperm_have_same_spelling(const ccperm_known_names *names, const ccperm_span texts[2],
                               bool in_any_order) {
  token_list sides[2];
  bool all_known = true;
  for (unsigned side = 0; side < 2; side++) {
    token_list *found = &sides[side];
    found->count = 0;
    if (!substitute_definitions(names, side, texts[side], found))
      return false;
    for (unsigned i = 0; i < found->count; i++)
      all_known &= is_known_token(names, found->at[i]);
    if (in_any_order)
      qsort(found->at, found->count, sizeof(const ccperm_token *), compare_tokens);
  }
  if (all_known || sides[0].count != sides[1].count)
    return all_known;
  for (unsigned i = 0; i < sides[0].count; i++)
    if (!ccperm_same_token(sides[0].at[i], sides[1].at[i]))
      return false;
  return true;
}

/* From the end of the first of SPANS to the start of the last, in the file of SPANS[0]. */
static ccperm_span gap_between(const ccperm_span *spans, size_t count) {
  const ccperm_token *file = ccperm_file_around(spans[0].first);
  ccperm_span gap = {spans[0].end, spans[0].first};
  for (const ccperm_span *span = spans + 1; span < spans + count; span++)
    if (ccperm_file_around(span->first) == file) {
      gap.first = span->end < gap.first ? span->end : gap.first;
      gap.end = span->first > gap.end ? span->first : gap.end;
    }
  return gap;
}

bool ccperm_has_eliminated_code(const ccperm_span *spans, size_t count,
                                ccperm_code_finder *has_emitted_code, void *context) {
  const ccperm_span gap = gap_between(spans, count);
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
    if (!has_emitted_code(context, (ccperm_span){first, end}, is_test))
      return true;
  }
  return false;
}
