/* Selects: values that a condition chooses, such as a PHI after an if, a COND_EXPR or a MIN_EXPR.
 */
#include "state.h"

namespace {
struct selection {
  ccperm_term condition; /* CCPERM_NO_TERM if the value is not a select */
  ccperm_term when_true, when_false;
};
} // namespace

/* Whether control reaches INCOMING only by way of OUTCOME. */
static bool follows(edge incoming, edge outcome) {
  return incoming == outcome || (single_pred_p(outcome->dest) &&
                                 dominated_by_p(CDI_DOMINATORS, incoming->src, outcome->dest));
}

static selection selection_at_join(numbering &n, ccperm_term phi, basic_block join) {
  basic_block fork = get_immediate_dominator(CDI_DOMINATORS, join);
  gcond *test = safe_dyn_cast<gcond *>(final_statement(fork));
  if (!test || EDGE_COUNT(join->preds) != 2)
    return {CCPERM_NO_TERM, phi, phi};
  edge yes, no;
  extract_true_false_edges_from_block(fork, &yes, &no);
  for (unsigned i = 0; i < 2; i++)
    if (follows(EDGE_PRED(join, i), yes) && follows(EDGE_PRED(join, 1 - i), no))
      return {term_of_statement(n, test), argument_of(n, phi, i), argument_of(n, phi, 1 - i)};
  return {CCPERM_NO_TERM, phi, phi};
}

/* Gives the minimum and the maximum of two values the same condition, in either order of operands.
 */
static selection min_or_max(numbering &n, ccperm_term a, ccperm_term b, bool is_minimum) {
  ccperm_term pair[] = {a, b};
  if (oldest_member(n, pair[1]) < oldest_member(n, pair[0]))
    std::swap(pair[0], pair[1]);
  return {operation(n, LT_EXPR, boolean_type_node, pair, 2), pair[!is_minimum], pair[is_minimum]};
}

/* Recognises `a < b ? a : b` and the like, which GCC has not yet turned into MIN_EXPR and MAX_EXPR.
 */
static selection canonical_selection(numbering &n, const selection &found) {
  if (found.condition == CCPERM_NO_TERM || !INTEGRAL_TYPE_P(type_of_term(n, found.when_true)) ||
      !(is_operation(n, found.condition, LT_EXPR) || is_operation(n, found.condition, LE_EXPR)))
    return found;
  for (unsigned side = 0; side < 2; side++)
    if (are_equal(n, found.when_true, argument_of(n, found.condition, side)) &&
        are_equal(n, found.when_false, argument_of(n, found.condition, 1 - side)))
      return min_or_max(n, found.when_true, found.when_false, side == 0);
  return found;
}

static selection selection_as_written(numbering &n, ccperm_term term) {
  const symbol_info symbol = symbol_of(n, term);
  if (symbol.kind == SYMBOL_PHI)
    return selection_at_join(n, term, BASIC_BLOCK_FOR_FN(n.fun, symbol.number));
  if (is_operation(n, term, COND_EXPR))
    return {argument_of(n, term, 0), argument_of(n, term, 1), argument_of(n, term, 2)};
  if ((is_operation(n, term, MIN_EXPR) || is_operation(n, term, MAX_EXPR)) &&
      INTEGRAL_TYPE_P(symbol.type))
    return min_or_max(n, argument_of(n, term, 0), argument_of(n, term, 1),
                      symbol.number == MIN_EXPR);
  return {CCPERM_NO_TERM, term, term};
}

/* std::min and std::max select a reference. Treat *(c ? p : q) as c ? *p : *q. */
static selection selection_of_load(numbering &n, ccperm_term load) {
  const selection address = selection_as_written(n, argument_of(n, load, 0));
  if (address.condition == CCPERM_NO_TERM)
    return {CCPERM_NO_TERM, load, load};
  const ccperm_term when_true[] = {address.when_true, argument_of(n, load, 1)},
                    when_false[] = {address.when_false, argument_of(n, load, 1)};
  return {address.condition, rebuild_term(n, load, when_true), rebuild_term(n, load, when_false)};
}

static selection selection_of(numbering &n, ccperm_term term) {
  return canonical_selection(n, symbol_of(n, term).kind == SYMBOL_LOAD
                                    ? selection_of_load(n, term)
                                    : selection_as_written(n, term));
}

static void assume_selection(numbering &n, ccperm_term term, const selection &found,
                             gimple *statement) {
  const ccperm_term operands[] = {found.condition, found.when_true, found.when_false};
  assume_equal(n, term, plain_operation(n, COND_EXPR, n.terms[term].type, operands, 3),
               ASSUMED_BY_JOIN, statement);
}

void learn_select(numbering &n, ccperm_term term, gphi *phi) {
  const selection found = selection_as_written(n, term);
  if (found.condition != CCPERM_NO_TERM)
    assume_selection(n, term, found, phi);
}

void distribute_over_select(numbering &n, ccperm_term term, gcall *call) {
  ccperm_term condition = CCPERM_NO_TERM;
  auto_vec<ccperm_term, 8> when_true, when_false;
  unsigned chosen = 0;
  for (unsigned i = 0; i < symbol_of(n, term).arity; i++) {
    ccperm_term argument = argument_of(n, term, i);
    const selection found = selection_of(n, argument);
    if (condition == CCPERM_NO_TERM)
      condition = found.condition;
    bool is_chosen = found.condition != CCPERM_NO_TERM && are_equal(n, found.condition, condition);
    when_true.safe_push(is_chosen ? found.when_true : argument);
    when_false.safe_push(is_chosen ? found.when_false : argument);
    chosen += is_chosen;
  }
  if (chosen < 2)
    return;
  assume_selection(n, term,
                   {condition, rebuild_term(n, term, when_true.address()),
                    rebuild_term(n, term, when_false.address())},
                   call);
}
