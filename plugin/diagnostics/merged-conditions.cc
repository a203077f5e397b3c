/* When optimising, the parser merges neighbouring comparisons of one value. C does so everywhere,
   and C++ in the initialiser of a variable:

     p != NULL && p != NULL           becomes   p != NULL
     c == 1 || c == 2 || c == 1       becomes   c - 1u <= 1

   The merged comparison keeps the location of the && or ||, which shows that this has happened and
   that the operands have no side effects. Only the text still has the operands themselves. */
#include "parse-checks.h"

#include "getters.h"
#include "plugin/support/budgets.h"

#include "ccperm-core/source/statements.h"

/* The operands of the chain that has the operator at SYMBOL. */
static void collect_operands(const ccperm_token *symbol, vec<ccperm_span> &operands) {
  const bool is_disjunction = ccperm_token_is(symbol, "||");
  ccperm_span operand = ccperm_logical_operand_around(symbol - 1, is_disjunction);
  for (unsigned i = 0; i < MAX_EARLIER_OPERANDS / 2 && operand.first->parent &&
                       ccperm_same_token(operand.first - 1, symbol);
       i++)
    operand = ccperm_logical_operand_around(operand.first - 2, is_disjunction);
  operands.safe_push(operand);
  while (operands.length() < MAX_EARLIER_OPERANDS && ccperm_same_token(operand.end, symbol)) {
    operand = ccperm_logical_operand_around(operand.end + 1, is_disjunction);
    operands.safe_push(operand);
  }
}

static tree whole_condition(tree node) {
  for (tree parent;
       (parent = parent_of(node)) && (is_logical(parent, true) || is_logical(parent, false));)
    node = parent;
  return node;
}

static void check_pair(body_walk &walk, tree merged, const ccperm_token *symbol,
                       ccperm_span earlier, ccperm_span later) {
  if (!ccperm_same_condition(earlier, later) || ccperm_has_directive({earlier.end, later.first}) ||
      ++walk.examined_operands > MAX_EXAMINED_OPERANDS)
    return;
  const bool are_both_merged = earlier.end == symbol && later.first == symbol + 1;
  auto_vec<tree, 8> callees;
  if (!collect_callees(are_both_merged ? merged : whole_condition(merged), callees))
    return;
  const location_t location = location_of_span(later, later.first, EXPR_LOCATION(merged));
  report_if_getters({{WARN_DUPLICATE_CONDITION, location}, {earlier, later}}, callees, true);
}

void check_merged_comparison(body_walk &walk, tree node) {
  const char byte = optimize ? written_byte(EXPR_LOCATION(node)) : 0;
  const ccperm_token *symbol =
      byte == '&' || byte == '|' ? written_token(EXPR_LOCATION(node)) : nullptr;
  if (!symbol || !ccperm_token_is(symbol, "&& ||"))
    return;
  auto_vec<ccperm_span, 16> operands;
  collect_operands(symbol, operands);
  for (unsigned later = 1; later < operands.length(); later++)
    for (unsigned earlier = later; earlier-- > 0;)
      check_pair(walk, node, symbol, operands[earlier], operands[later]);
}
