#include "calls.h"

#include "operands.h"

ccperm_span ccperm_span_through(const ccperm_token *first, const ccperm_token *last) {
  if (!first || !last || first->parent != last->parent || first > last)
    return (ccperm_span){NULL, NULL};
  return (ccperm_span){first, ccperm_token_is(last + 1, "(") ? last[1].partner + 1 : last + 1};
}

ccperm_span ccperm_object_of_call(const ccperm_token *open) {
  static const ccperm_token implicit[] = {
      {"", 0, 1, 0, CCPERM_TOKEN_OPEN, &implicit[2], NULL},
      {"this", sizeof "this" - 1, 1, 1, CCPERM_TOKEN_NAME, &implicit[1], implicit},
      {"", 0, 1, sizeof "this", CCPERM_TOKEN_CLOSE, implicit, NULL}};
  const ccperm_token *first = ccperm_postfix_before(open).first;
  if (first == open)
    return (ccperm_span){NULL, NULL};
  if (open - first > 2 && ccperm_token_is(open - 2, ". ->"))
    return (ccperm_span){first, open - 2};
  return ccperm_token_is(open - 1, ") ]") || open - first != 1
             ? (ccperm_span){first, open}
             : (ccperm_span){implicit + 1, implicit + 2};
}

/* The position of NAME among the PARAMETERS of a macro, or their count. */
static unsigned parameter_index(const ccperm_token *parameters, const ccperm_token *name) {
  unsigned index = 0;
  while (index < ccperm_argument_count(parameters) &&
         !ccperm_same_span(ccperm_argument_at(parameters, index), (ccperm_span){name, name + 1}))
    index++;
  return index;
}

/* Whether TEXTS differ in just one pair of names, which go to NAMES. */
static bool differ_by_names(const ccperm_span texts[2], const ccperm_token *names[2]) {
  names[0] = names[1] = NULL;
  if (texts[0].end - texts[0].first != texts[1].end - texts[1].first)
    return false;
  for (const ccperm_token *a = texts[0].first, *b = texts[1].first; a != texts[0].end; a++, b++) {
    if (ccperm_same_token(a, b))
      continue;
    if (names[0] && !(ccperm_same_token(a, names[0]) && ccperm_same_token(b, names[1])))
      return false;
    names[0] = a;
    names[1] = b;
  }
  return names[0];
}

/* A macro with more parameters than the call, as in MAX3(a, b, b), may be given one twice on
   purpose. */
bool ccperm_trace_to_macro_arguments(const ccperm_token *use, const ccperm_token *open,
                                     ccperm_span texts[2]) {
  const ccperm_token *directive = ccperm_directive_around(open);
  const ccperm_token *names[2];
  if (!directive || !use || !ccperm_token_is(use + 1, "(") || open < directive + 4 ||
      !ccperm_token_is(directive + 3, "(") || !differ_by_names(texts, names))
    return false;
  for (unsigned side = 0; side < 2; side++)
    texts[side] = ccperm_argument_at(use + 1, parameter_index(directive + 3, names[side]));
  return ccperm_argument_count(use + 1) <= ccperm_argument_count(open);
}

/* Braces that initialise a member come before the body. */
const ccperm_token *ccperm_end_of_body(const ccperm_token *name) {
  for (const ccperm_token *at = name;
       at && at->kind != CCPERM_TOKEN_CLOSE && !ccperm_token_is(at, ";"); at = at->partner + 1)
    if (ccperm_token_is(at, "{") && !ccperm_token_is(at->partner + 1, ", {"))
      return at->partner;
  return NULL;
}

/* The closing brace of a lambda or a local class that starts at AT, or null. */
static const ccperm_token *end_of_nested_body(const ccperm_token *at, const ccperm_token *end) {
  if (!ccperm_token_is(at, "[ struct class union"))
    return NULL;
  for (; at < end && at->kind != CCPERM_TOKEN_CLOSE && !ccperm_token_is(at, "; , =");
       at = at->partner + 1)
    if (ccperm_token_is(at, "{"))
      return at->partner;
  return NULL;
}

void ccperm_visit_calls(const ccperm_token *end, const char *names, bool is_cxx,
                        ccperm_call_visitor *visit, void *context) {
  int open_conditionals = 0;
  for (const ccperm_token *at = end->partner; at < end && open_conditionals >= 0; at++) {
    const ccperm_token *close = is_cxx ? end_of_nested_body(at, end) : NULL;
    if (at->kind == CCPERM_TOKEN_OPEN && *at->text == '#') {
      open_conditionals += ccperm_token_is(at + 1, "if ifdef ifndef");
      open_conditionals -= ccperm_token_is(at + 1, "endif");
      at = at->partner;
    } else if (close) {
      at = close;
    } else if (!open_conditionals && at->kind == CCPERM_TOKEN_NAME &&
               at[1].kind == CCPERM_TOKEN_OPEN && *at[1].text == '(' &&
               ccperm_token_is(at, names)) {
      visit(context, at);
    }
  }
}
