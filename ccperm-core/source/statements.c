#include "statements.h"

#include "budgets.h"

#include <safe-ctype.h>
#include <string.h>

static const ccperm_token *after_control(const ccperm_token *word) {
  const ccperm_token *open = ccperm_token_is(word + 1, "constexpr") ? word + 2 : word + 1;
  return ccperm_token_is(open, "(") ? open->partner + 1 : NULL;
}

/* The token after the statement that starts at START, or null. */
static const ccperm_token *after_statement(const ccperm_token *start, unsigned depth) {
  if (!start || depth > CCPERM_MAX_STATEMENT_NESTING)
    return NULL;
  if (ccperm_token_is(start, "{"))
    return start->partner + 1;
  if (ccperm_token_is(start, "if for while switch")) {
    const ccperm_token *end = after_statement(after_control(start), depth + 1);
    const bool has_else = end && ccperm_token_is(start, "if") && ccperm_token_is(end, "else");
    return has_else ? after_statement(end + 1, depth + 1) : end;
  }
  const ccperm_token *end = ccperm_find_forwards(start, ";");
  return end->kind == CCPERM_TOKEN_CLOSE ? NULL : end + 1;
}

static bool arms_of_if(const ccperm_token *word, ccperm_span arms[2]) {
  const ccperm_token *start = after_control(word), *middle = after_statement(start, 0);
  if (!middle || !ccperm_token_is(middle, "else"))
    return false;
  arms[0] = (ccperm_span){start, middle};
  arms[1] = (ccperm_span){middle + 1, after_statement(middle + 1, 0)};
  return arms[1].end;
}

bool ccperm_arms_of(const ccperm_token *token, ccperm_span arms[2]) {
  if (ccperm_token_is(token, "if"))
    return arms_of_if(token, arms);
  if (ccperm_token_is(token, "?"))
    token = ccperm_find_forwards(token + 1, ": ? ;");
  return ccperm_token_is(token, ":") && token - 1 != token->parent &&
         token + 1 != token->parent->partner && ccperm_arms_around(token - 1, token + 1, arms) &&
         arms[0].end == token;
}

bool ccperm_is_later_in_chain(const ccperm_token *earlier, const ccperm_token *later) {
  const ccperm_token *at = earlier;
  while (at && at < later && ccperm_token_is(at, "if")) {
    at = after_statement(after_control(at), 0);
    if (at && ccperm_token_is(at, "else"))
      at++;
  }
  return at == later && earlier != later;
}

static const char *skip_space(const char *at, const char *end) {
  while (at < end && ISSPACE(*at))
    at++;
  return at;
}

/* From the token before ARM to the token after it. What follows the second arm on later lines
   belongs to the next statement. */
static void find_bytes(ccperm_span arm, bool stops_at_line_end, const char *bytes[2]) {
  const char *last = arm.end[-1].text + arm.end[-1].length;
  const char *newline = stops_at_line_end ? memchr(last, '\n', arm.end->text - last) : NULL;
  bytes[0] = arm.first[-1].text + arm.first[-1].length;
  bytes[1] = newline ? newline : arm.end->text;
}

bool ccperm_have_same_comments(const ccperm_span arms[2]) {
  const char *a[2], *b[2];
  find_bytes(arms[0], false, a);
  find_bytes(arms[1], true, b);
  for (;; a[0]++, b[0]++) {
    a[0] = skip_space(a[0], a[1]);
    b[0] = skip_space(b[0], b[1]);
    if (a[0] == a[1] || b[0] == b[1] || *a[0] != *b[0])
      return a[0] == a[1] && b[0] == b[1];
  }
}

bool ccperm_has_directive(ccperm_span span) {
  for (const ccperm_token *at = span.first; at < span.end; at++)
    if (at->kind == CCPERM_TOKEN_OPEN && ccperm_token_is(at, "#"))
      return true;
  return false;
}
