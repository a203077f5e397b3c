#include "spans.h"

#include "budgets.h"

#include <assert.h>
#include <libiberty.h>
#include <string.h>

#define UPDATES "+= -= *= /= %= &= |= ^= <<= >>="
#define CONTROLS "if while for switch constexpr"
#define STATEMENT_WORDS "return else do case co_return throw"
#define CONDITION_ENDS "&& || and or ? : , ; = { } " UPDATES " " STATEMENT_WORDS

static const ccperm_span nothing = {NULL, NULL};

static bool opens_arguments(const ccperm_token *token) {
  if (!ccperm_token_is(token, "("))
    return false;
  const ccperm_token *before = token - 1;
  return ccperm_token_is(before, "> ]") ||
         (before->kind == CCPERM_TOKEN_NAME &&
          !ccperm_token_is(before, CONTROLS " " STATEMENT_WORDS " and or not"));
}

bool ccperm_opens_control(const ccperm_token *token) {
  return ccperm_token_is(token, "(") && ccperm_token_is(token - 1, CONTROLS);
}

/* The > that closes TOKEN, if that is the < of `name<...>(`, `name<...>::` or `name<...>{`. */
static const ccperm_token *end_of_template_arguments(const ccperm_token *token) {
  if (!ccperm_token_is(token, "<") || token[-1].kind != CCPERM_TOKEN_NAME)
    return NULL;
  int depth = 0;
  for (unsigned i = 0; i < CCPERM_MAX_TEMPLATE_ITEMS; i++, token = token->partner + 1) {
    if (token->kind == CCPERM_TOKEN_CLOSE || ccperm_token_is(token, "&& || ; ?"))
      return NULL;
    if (ccperm_token_is(token, "<"))
      depth++;
    else if (ccperm_token_is(token, "> >>"))
      depth -= token->length;
    if (depth <= 0)
      return ccperm_token_is(token + 1, "( :: {") ? token : NULL;
  }
  return NULL;
}

const ccperm_token *ccperm_next_item(const ccperm_token *token) {
  assert(token->kind != CCPERM_TOKEN_CLOSE);
  const ccperm_token *last = end_of_template_arguments(token);
  return (last ? last : token->partner) + 1;
}

const ccperm_token *ccperm_find_forwards(const ccperm_token *token, const char *ends) {
  while (token->kind != CCPERM_TOKEN_CLOSE && !ccperm_token_is(token, ends))
    token = ccperm_next_item(token);
  return token;
}

const ccperm_token *ccperm_start_of_item(const ccperm_token *token) {
  return token->kind == CCPERM_TOKEN_CLOSE ? token->partner : token;
}

bool ccperm_same_span(ccperm_span a, ccperm_span b) {
  for (; a.first != a.end && b.first != b.end; a.first++, b.first++)
    if (!ccperm_same_token(a.first, b.first))
      return false;
  return a.first == a.end && b.first == b.end;
}

char *ccperm_spell_span(ccperm_span span) {
  char text[CCPERM_MAX_QUOTED_BYTES + sizeof " ..."] = "";
  size_t length = 0;
  for (const ccperm_token *token = span.first; token != span.end; token++) {
    if (length && token[-1].text + token[-1].length != token->text)
      text[length++] = ' ';
    if (length + token->length > CCPERM_MAX_QUOTED_BYTES ||
        memchr(token->text, '\n', token->length))
      return concat(text, "...", NULL);
    memcpy(text + length, token->text, token->length);
    length += token->length;
  }
  return xstrdup(text);
}

unsigned ccperm_argument_count(const ccperm_token *open) {
  unsigned count = 0;
  if (open + 1 != open->partner)
    for (const ccperm_token *at = open; at != open->partner; at = ccperm_find_forwards(at + 1, ","))
      count++;
  return count;
}

ccperm_span ccperm_argument_at(const ccperm_token *open, unsigned index) {
  const ccperm_token *before = open;
  for (; index > 0 && before != open->partner; index--)
    before = ccperm_find_forwards(before + 1, ",");
  return before == open->partner ? nothing
                                 : (ccperm_span){before + 1, ccperm_find_forwards(before + 1, ",")};
}

const ccperm_token *ccperm_invocation_around(const ccperm_token *token) {
  for (const ccperm_token *open = token->parent; open; open = open->parent)
    if (opens_arguments(open))
      return open - 1;
  return NULL;
}

/* The operand of a logical operator around TOKEN, within the group that holds TOKEN. */
static ccperm_span operand_around(const ccperm_token *token) {
  const ccperm_token *first = token = ccperm_start_of_item(token);
  while (first[-1].kind != CCPERM_TOKEN_OPEN && !ccperm_token_is(first - 1, CONDITION_ENDS) &&
         !ccperm_opens_control(ccperm_start_of_item(first - 1)))
    first = ccperm_start_of_item(first - 1);
  return (ccperm_span){first, ccperm_find_forwards(token, CONDITION_ENDS)};
}

static bool is_logical_operand(ccperm_span span) {
  return ccperm_token_is(span.first - 1, "&& || and or") ||
         ccperm_token_is(span.end, "&& || and or ?");
}

ccperm_span ccperm_condition_around(const ccperm_token *token) {
  while (!is_logical_operand(operand_around(token)) && ccperm_token_is(token->parent, "( [") &&
         !ccperm_opens_control(token->parent))
    token = token->parent;
  return operand_around(token);
}

ccperm_span ccperm_control_around(const ccperm_token *token) {
  for (const ccperm_token *open = token->parent; open; open = open->parent)
    if (ccperm_opens_control(open))
      return (ccperm_span){open + 1, open->partner};
  return nothing;
}

bool ccperm_is_branched_on(ccperm_span condition) {
  return !ccperm_span_is_empty(ccperm_control_around(condition.first)) ||
         (is_logical_operand(condition) && !ccperm_invocation_around(condition.first));
}

/* The only one of OPERATORS at the top of SPAN, or null. */
static const ccperm_token *only_operator(ccperm_span span, const char *operators) {
  const ccperm_token *found = ccperm_find_forwards(span.first, operators);
  return found < span.end && ccperm_find_forwards(found + 1, operators) >= span.end ? found : NULL;
}

bool ccperm_comparison_around(const ccperm_token *token, ccperm_span sides[2]) {
  for (;;) {
    const ccperm_span span = operand_around(token);
    const ccperm_token *middle = only_operator(span, "== !=");
    if (!middle)
      middle = only_operator(span, "< > <= >=");
    if (middle) {
      sides[0] = (ccperm_span){span.first, middle};
      sides[1] = (ccperm_span){middle + 1, span.end};
      return true;
    }
    token = token->parent;
    if (!ccperm_token_is(token, "(") || ccperm_opens_control(token))
      return false;
  }
}

/* The item that holds TOKEN in the innermost braces, directive or file. */
static const ccperm_token *item_in_block(const ccperm_token *token) {
  while (ccperm_token_is(token->parent, "( ["))
    token = token->parent;
  return ccperm_start_of_item(token);
}

ccperm_span ccperm_statement_around(const ccperm_token *token) {
  const ccperm_token *first = token = item_in_block(token);
  while (first[-1].kind != CCPERM_TOKEN_OPEN && !ccperm_token_is(first - 1, "; }") &&
         !ccperm_token_is(ccperm_start_of_item(first - 1), "#"))
    first = ccperm_start_of_item(first - 1);
  const ccperm_token *end = ccperm_find_forwards(token, "; {");
  while (ccperm_token_is(end, "{") && !ccperm_token_is(end - 1, ") else do try"))
    end = ccperm_find_forwards(end->partner + 1, "; {");
  return (ccperm_span){first, end};
}

static bool is_within(const ccperm_token *open, const ccperm_token *token) {
  return token > open && token < open->partner;
}

static ccperm_span arm_of_if(const ccperm_token *token, const ccperm_token *other) {
  ccperm_span arm = ccperm_statement_around(token);
  const ccperm_token *block = item_in_block(token)->parent;
  if (!is_within(block, other)) {
    const ccperm_token *last = block->partner - 1;
    return (ccperm_span){block + 1, ccperm_token_is(last, ";") ? last : last + 1};
  }
  for (const ccperm_token *at = arm.first; at < token; at = at->partner + 1)
    if (at->partner < token && (ccperm_opens_control(at) || ccperm_token_is(at, "else")))
      arm.first = at->partner + 1;
  return arm;
}

static bool arms_of_choice(const ccperm_token *first, const ccperm_token *second,
                           ccperm_span arms[2]) {
  while (!is_within(first->parent, second))
    first = first->parent;
  first = ccperm_start_of_item(first);
  const ccperm_token *colon = ccperm_find_forwards(first, ": ;");
  while (first[-1].kind != CCPERM_TOKEN_OPEN && !ccperm_token_is(first - 1, "? ;"))
    first = ccperm_start_of_item(first - 1);
  if (!ccperm_token_is(colon, ":") || !ccperm_token_is(first - 1, "?"))
    return false;
  arms[0] = (ccperm_span){first, colon};
  arms[1] = (ccperm_span){colon + 1, ccperm_find_forwards(colon + 1, ": , ;")};
  /* In `a ? x : b ? y : z`, x and y are not the arms of one choice. */
  return ccperm_span_holds(arms[1], second) && ccperm_find_forwards(colon + 1, "?") >= arms[1].end;
}

bool ccperm_arms_around(const ccperm_token *first, const ccperm_token *second,
                        ccperm_span arms[2]) {
  assert(ccperm_file_around(first) == ccperm_file_around(second));
  if (first >= second)
    return false;
  if (ccperm_span_holds(ccperm_statement_around(first), second))
    return arms_of_choice(first, second, arms);
  arms[0] = arm_of_if(first, second);
  arms[1] = arm_of_if(second, first);
  return arms[0].end <= arms[1].first;
}

static ccperm_span value_given_at(const ccperm_token *name) {
  const ccperm_token *after = name + 1;
  if (ccperm_token_is(name - 1, ". ->"))
    return nothing;
  if (ccperm_token_is(after, "="))
    return (ccperm_span){after + 1, ccperm_find_forwards(after + 1, ", ;")};
  if (ccperm_token_is(after, "( {"))
    return (ccperm_span){after + 1, after->partner};
  if (ccperm_token_is(after, UPDATES))
    return (ccperm_span){name, ccperm_find_forwards(after, ", ;")};
  if (ccperm_token_is(after, "++ --"))
    return (ccperm_span){name, after + 1};
  return ccperm_token_is(name - 1, "++ --") ? (ccperm_span){name - 1, after} : nothing;
}

ccperm_span ccperm_value_given(const ccperm_token *token, const char *name) {
  if (ccperm_token_is(token->parent, "{") && ccperm_token_is(token->parent - 1, name))
    token = token->parent - 1;
  const ccperm_span statement = ccperm_statement_around(token);
  ccperm_span value = nothing;
  for (const ccperm_token *at = statement.first; at < statement.end && at <= token + 1; at++)
    if (ccperm_token_is(at, name) && !ccperm_span_is_empty(value_given_at(at)))
      value = value_given_at(at);
  return value;
}
