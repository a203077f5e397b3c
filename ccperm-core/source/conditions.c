#include "conditions.h"

#include <libiberty.h>

bool ccperm_conditions_around(const ccperm_token *earlier, const ccperm_token *later,
                              ccperm_span texts[2]) {
  if (!earlier || !later)
    return false;
  texts[0] = ccperm_condition_around(earlier);
  texts[1] = ccperm_condition_around(later);
  if (ccperm_span_is_empty(texts[0]) || ccperm_span_is_empty(texts[1]))
    return false;
  return ccperm_span_holds(ccperm_statement_around(texts[0].first), texts[1].first) ||
         (ccperm_is_branched_on(texts[0]) && ccperm_is_branched_on(texts[1]));
}

bool ccperm_continue_one_chain(const ccperm_span texts[2]) {
  const ccperm_token *start = ccperm_statement_around(texts[1].first).first;
  return ccperm_token_is(start, "else") &&
         start->parent == ccperm_statement_around(texts[0].first).first->parent;
}

static unsigned count_of(ccperm_span text, const char *words) {
  unsigned count = 0;
  for (const ccperm_token *at = text.first; at != text.end; at++)
    count += ccperm_token_is(at, words);
  return count;
}

bool ccperm_have_same_sense(const ccperm_span texts[2]) {
  static const char marks[][6] = {"! not", "==", "!=", "<", ">", "<=", ">="};
  for (size_t i = 0; i < ARRAY_SIZE(marks); i++)
    if (count_of(texts[0], marks[i]) != count_of(texts[1], marks[i]))
      return false;
  return true;
}

bool ccperm_have_same_conjunct_count(const ccperm_span texts[2]) {
  return !ccperm_span_is_empty(texts[0]) && !ccperm_span_is_empty(texts[1]) &&
         count_of(texts[0], "&& and") == count_of(texts[1], "&& and") &&
         !count_of(texts[1], "|| or");
}

static bool mentions_all(ccperm_span text, const char *const *names, size_t count) {
  while (count > 0 && count_of(text, names[count - 1]))
    count--;
  return count == 0;
}

const ccperm_token *ccperm_condition_naming(const ccperm_token *near, const char *const *names,
                                            size_t count) {
  if (!near || count == 0)
    return NULL;
  const ccperm_span whole = ccperm_statement_around(near);
  for (const ccperm_token *at = whole.first; at != whole.end; at++)
    if (ccperm_token_is(at, names[0]) && mentions_all(ccperm_condition_around(at), names, count))
      return at;
  return NULL;
}

const ccperm_token *ccperm_if_around(const ccperm_token *token) {
  for (; token && token->parent; token = token->parent) {
    const ccperm_token *word = ccperm_token_is(token, "(") ? token - 1 : token;
    if (ccperm_token_is(word, "if"))
      return word;
  }
  return NULL;
}
