/* duplicate-branches for two arms that are written alike, as in `if (wide) f(x); else f(x);`. */
#include "parse-checks.h"

#include "ccperm-core/source/conditions.h"
#include "ccperm-core/source/statements.h"

/* For a message: the text of ARM without its braces and its last semicolon. */
static ccperm_span contents_of(ccperm_span arm) {
  if (ccperm_token_is(arm.first, "{") && arm.first->partner == arm.end - 1)
    arm = {arm.first + 1, arm.end - 1};
  if (!ccperm_span_is_empty(arm) && ccperm_token_is(arm.end - 1, ";"))
    arm.end--;
  return arm;
}

void check_arms(tree conditional) {
  tree condition = TREE_OPERAND(conditional, 0), first = TREE_OPERAND(conditional, 1);
  const location_t location = EXPR_LOCATION(conditional);
  if (!first || !are_same_trees(first, TREE_OPERAND(conditional, 2)) ||
      !end_statement(first, true) || TREE_CONSTANT(condition) || written_macro_name(location))
    return;
  const ccperm_token *caret = written_token(location);
  if (caret && !ccperm_token_is(caret, "? :"))
    caret = ccperm_if_around(caret);
  ccperm_span arms[2];
  /* The last two rows in a table of cases may agree. Different comments show intent too. */
  if (!caret || ccperm_token_is(caret - 1, "else") || !ccperm_arms_of(caret, arms) ||
      ccperm_has_directive({arms[0].first, arms[1].end}))
    return;
  finding found = {{WARN_DUPLICATE_BRANCHES, location},
                   {contents_of(arms[0]), contents_of(arms[1])}};
  if (!ccperm_same_expression(found.texts[0], found.texts[1]) || !ccperm_have_same_comments(arms))
    return;
  const bool is_statement = ccperm_token_is(caret, "if");
  found.site.location = is_statement
                            ? location_of_span({caret, arms[0].first}, caret, location)
                            : location_of_span({arms[0].first, arms[1].end}, arms[0].end, location);
  report(found);
}
