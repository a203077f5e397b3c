#include "operands.h"

#include <libiberty.h>

#define ENDS_OF_EXPRESSION                                                                         \
  "? : , ; = += -= *= /= %= &= |= ^= <<= >>= return else do case co_return throw"

enum { LOOSEST, DISJUNCTION, CONJUNCTION, NO_OPERATOR = 99 };

static unsigned precedence_of(const ccperm_token *token) {
  static const char *const levels[] = {
      ENDS_OF_EXPRESSION, "|| or",     "&& and", "|",     "^",   "&",
      "== != not_eq",     "< > <= >=", "<=>",    "<< >>", "+ -", "* / %"};
  for (unsigned level = 0; level < ARRAY_SIZE(levels); level++)
    if (ccperm_token_is(token, levels[level]))
      return level;
  return NO_OPERATOR;
}

/* The first binary operator from START on that binds no more tightly than PRECEDENCE, or else the
   end of the group. */
static const ccperm_token *end_of_operand(const ccperm_token *start, unsigned precedence) {
  const ccperm_token *at = start;
  for (bool follows_value = false; at->kind != CCPERM_TOKEN_CLOSE; at = ccperm_next_item(at)) {
    const unsigned own = precedence_of(at);
    if (own <= precedence && (follows_value || own <= CONJUNCTION))
      break;
    follows_value = own == NO_OPERATOR && !ccperm_token_is(at, "! ~");
  }
  return at;
}

static bool can_start_operand(const ccperm_token *token, unsigned precedence) {
  const ccperm_token *before = token - 1;
  return before->kind == CCPERM_TOKEN_OPEN || precedence_of(before) <= precedence ||
         (before->kind == CCPERM_TOKEN_CLOSE &&
          (!ccperm_token_is(before, ") ]") || ccperm_opens_control(before->partner)));
}

ccperm_span ccperm_without_parentheses(ccperm_span span) {
  while (span.end - span.first > 2 && ccperm_token_is(span.first, "(") &&
         span.first->partner == span.end - 1)
    span = (ccperm_span){span.first + 1, span.end - 1};
  return span;
}

bool ccperm_same_expression(ccperm_span a, ccperm_span b) {
  return !ccperm_span_is_empty(a) &&
         ccperm_same_span(ccperm_without_parentheses(a), ccperm_without_parentheses(b));
}

static bool are_mirrored(const ccperm_token *a, const ccperm_token *b) {
  static const char *const pairs[][2] = {{"==", "=="}, {"!=", "!="}, {"<", ">"},
                                         {">", "<"},   {"<=", ">="}, {">=", "<="}};
  for (size_t i = 0; i < ARRAY_SIZE(pairs); i++)
    if (ccperm_token_is(a, pairs[i][0]) && ccperm_token_is(b, pairs[i][1]))
      return true;
  return false;
}

bool ccperm_same_condition(ccperm_span a, ccperm_span b) {
  if (ccperm_span_is_empty(a) || ccperm_span_is_empty(b))
    return false;
  if (ccperm_same_expression(a, b))
    return true;
  a = ccperm_without_parentheses(a);
  b = ccperm_without_parentheses(b);
  const ccperm_token *x = ccperm_find_forwards(a.first, CCPERM_COMPARISONS);
  const ccperm_token *y = ccperm_find_forwards(b.first, CCPERM_COMPARISONS);
  return x < a.end && y < b.end && are_mirrored(x, y) &&
         ccperm_same_expression((ccperm_span){a.first, x}, (ccperm_span){y + 1, b.end}) &&
         ccperm_same_expression((ccperm_span){x + 1, a.end}, (ccperm_span){b.first, y});
}

ccperm_span ccperm_postfix_before(const ccperm_token *end) {
  const ccperm_token *first = end;
  for (;;) {
    const ccperm_token *before = first - 1;
    if (before->kind == CCPERM_TOKEN_CLOSE && !can_start_operand(first, LOOSEST))
      first = before->partner;
    else if (ccperm_token_is(before, ". -> ::") ||
             (before->kind == CCPERM_TOKEN_NAME && precedence_of(before) == NO_OPERATOR))
      first = before;
    else
      return (ccperm_span){first, end};
  }
}

bool ccperm_operands_of(const ccperm_token *token, ccperm_span sides[2]) {
  const unsigned precedence = precedence_of(token);
  if (precedence == NO_OPERATOR)
    return false;
  sides[1] = (ccperm_span){token + 1, end_of_operand(token + 1, precedence)};
  const ptrdiff_t length = sides[1].end - sides[1].first;
  const bool is_repeated = token - token->parent > length &&
                           ccperm_same_span((ccperm_span){token - length, token}, sides[1]) &&
                           can_start_operand(token - length, precedence);
  sides[0] = is_repeated ? (ccperm_span){token - length, token} : ccperm_postfix_before(token);
  return !ccperm_span_is_empty(sides[0]) && length > 0 &&
         can_start_operand(sides[0].first, precedence);
}

ccperm_span ccperm_logical_operand_around(const ccperm_token *token, bool is_disjunction) {
  const unsigned precedence = is_disjunction ? DISJUNCTION : CONJUNCTION;
  for (token = ccperm_start_of_item(token);; token = token->parent) {
    if (!token->parent)
      return (ccperm_span){token, token};
    const ccperm_token *first = token;
    while (!can_start_operand(first, precedence))
      first = ccperm_start_of_item(first - 1);
    const ccperm_span span = {first, end_of_operand(token, precedence)};
    if (precedence_of(first - 1) == precedence || precedence_of(span.end) == precedence ||
        ccperm_token_is(span.end, "?") || !ccperm_token_is(token->parent, "( [") ||
        ccperm_opens_control(token->parent))
      return span;
  }
}

bool ccperm_has_repeated_argument(const ccperm_token *name, ccperm_span texts[2]) {
  if (name->kind != CCPERM_TOKEN_NAME || !ccperm_token_is(name + 1, "("))
    return false;
  texts[0] = ccperm_argument_at(name + 1, 0);
  texts[1] = ccperm_argument_at(name + 1, 1);
  if (texts[1].end - texts[1].first == 1 && ccperm_token_is(texts[1].first, CCPERM_COMPARISONS))
    texts[1] = ccperm_argument_at(name + 1, 2);
  return ccperm_same_expression(texts[0], texts[1]);
}

bool ccperm_span_has_name(ccperm_span text, const char *name) {
  for (const ccperm_token *at = text.first; at != text.end; at++)
    if (ccperm_token_is(at, name))
      return true;
  return false;
}
