/* Recognises laws in quantified equations. Nodes under a quantifier are hash-consed, so identical
   subterms have the same id. */
#include "groups/tools.h"
#include "problem.h"

typedef struct {
  function_id function;
  const node_id *arguments;
  uint32_t arity;
  /* The number of positions that hold anything but a new variable, and the last such position. */
  uint32_t special_count, special;
  uint32_t repeats; /* the earlier position that holds the same variable as SPECIAL, or NO_INDEX */
} pattern;

static bool is_variable(const problem *p, node_id id) {
  return p->nodes.at[id].head == OP_VARIABLE;
}

static bool is_ground(const problem *p, node_id id) {
  return !(p->nodes.at[id].flags & NODE_OPEN);
}

static uint32_t position_of(const node_id *arguments, uint32_t count, node_id wanted) {
  for (uint32_t i = 0; i < count; i++)
    if (arguments[i] == wanted)
      return i;
  return NO_INDEX;
}

static bool read_pattern(const problem *p, node_id id, pattern *result) {
  const node *call = &p->nodes.at[id];
  if (call->head < FIRST_DECLARED_FUNCTION || call->count > CCPERM_MAX_ARITY_WITH_LAWS)
    return false;
  *result = (pattern){call->head, operands_of(p, id), call->count, 0, 0, NO_INDEX};
  for (uint32_t i = 0; i < call->count; i++) {
    uint32_t earlier = position_of(result->arguments, i, result->arguments[i]);
    if (earlier == NO_INDEX && is_variable(p, result->arguments[i]))
      continue;
    result->special_count++;
    result->special = i;
    result->repeats = earlier;
  }
  return true;
}

bool recognise_permutation(problem *p, node_id left, node_id right) {
  pattern from;
  pattern to;
  if (!read_pattern(p, left, &from) || !read_pattern(p, right, &to) ||
      from.function != to.function || from.special_count || to.special_count)
    return false;
  ccperm_permutation permutation = ccperm_no_movement();
  for (uint32_t i = 0; i < to.arity; i++) {
    uint32_t source = position_of(from.arguments, from.arity, to.arguments[i]);
    if (source == i)
      continue;
    if (source >= CCPERM_MAX_DEGREE || i >= CCPERM_MAX_DEGREE)
      return false;
    permutation.image[i] = (uint8_t)source;
  }
  add_generator(p, from.function, &permutation);
  return true;
}

/* The patterns that an axiom has at two positions and as its result, and its constants. */
typedef struct {
  uint32_t left, right;
  ccperm_pattern left_pattern, right_pattern, result_pattern;
  node_id constants[CCPERM_MAX_LAW_CONSTANTS];
} axiom_form;

/* Adds the axiom as a law, if the table of kinds has a row with its patterns. */
static bool add_if_known(problem *p, const pattern *call, axiom_form form) {
  ccperm_law law = {.left = (uint8_t)form.left, .right = (uint8_t)form.right};
  if (!ccperm_find_law_kind(form.left_pattern, form.right_pattern, form.result_pattern, &law.kind))
    return false;
  law.constant = form.constants[0];
  return add_law(p, call->function, law, form.result_pattern == CCPERM_C2 ? form.constants[1] : 0);
}

/* g(x, x) = RESULT */
static bool recognise_repeat(problem *p, const pattern *call, node_id result) {
  const bool gives_x = result == call->arguments[call->special];
  return (gives_x || is_ground(p, result)) &&
         add_if_known(p, call,
                      (axiom_form){call->repeats,
                                   call->special,
                                   CCPERM_X,
                                   CCPERM_X,
                                   gives_x ? CCPERM_X : CCPERM_C,
                                   {gives_x ? 0 : result}});
}

/* g(c, x) = RESULT, or g(x, c) = RESULT. If the result is a constant, any variable can be x. */
static bool recognise_constant(problem *p, const pattern *call, node_id result) {
  const uint32_t at = call->special;
  const node_id constant = call->arguments[at];
  const bool gives_x = !is_ground(p, result);
  const uint32_t x = gives_x ? position_of(call->arguments, call->arity, result) : at == 0;
  if (x == NO_INDEX)
    return false;
  const ccperm_pattern gives = gives_x ? CCPERM_X : result == constant ? CCPERM_C : CCPERM_C2;
  const axiom_form on_left = {at, x, CCPERM_C, CCPERM_X, gives, {constant, result}};
  const axiom_form on_right = {x, at, CCPERM_X, CCPERM_C, gives, {constant, result}};
  /* A kind with no mirror image in the table takes its positions in either order. */
  return add_if_known(p, call, at < x ? on_left : on_right) ||
         add_if_known(p, call, at < x ? on_right : on_left);
}

/* f(f(x)) = RESULT */
static bool recognise_nesting(problem *p, const pattern *outer, node_id result) {
  uint32_t at = outer->special;
  pattern inner;
  if (!read_pattern(p, outer->arguments[at], &inner) || inner.function != outer->function ||
      inner.special_count)
    return false;
  for (uint32_t i = 0; i < inner.arity; i++)
    if (i != at && inner.arguments[i] != outer->arguments[i])
      return false;
  const bool gives_x = result == inner.arguments[at];
  return (gives_x || result == outer->arguments[at]) &&
         add_if_known(p, outer,
                      (axiom_form){at,
                                   at,
                                   CCPERM_F_OF_X,
                                   CCPERM_NO_PATTERN,
                                   gives_x ? CCPERM_X : CCPERM_F_OF_X,
                                   {0}});
}

static bool recognise_rule(problem *p, node_id left, node_id result) {
  pattern call;
  if (is_ground(p, left) || !read_pattern(p, left, &call) || call.special_count != 1)
    return false;
  if (call.repeats != NO_INDEX)
    return recognise_repeat(p, &call, result);
  if (is_ground(p, call.arguments[call.special]))
    return recognise_constant(p, &call, result);
  return recognise_nesting(p, &call, result);
}

bool recognise_law(problem *p, node_id left, node_id right) {
  return left == right || recognise_permutation(p, left, right) || recognise_rule(p, left, right) ||
         recognise_rule(p, right, left);
}
