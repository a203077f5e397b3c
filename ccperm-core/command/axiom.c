/* Recognises the laws in quantified equations. Nodes under a quantifier are shared, so two that are
   spelled alike are one. */
#include "groups/tools.h"
#include "problem.h"

typedef struct {
  function_id function;
  const node_id *arguments;
  uint32_t arity;
  /* Positions that hold anything but a variable not seen before. */
  uint32_t odd_count, odd;
  uint32_t repeats; /* the earlier position that holds the same variable as ODD, or NO_INDEX */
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
  if (call->head < FIRST_DECLARED_FUNCTION || call->count > CCPERM_MAX_LAWFUL_ARITY)
    return false;
  *result = (pattern){call->head, operands_of(p, id), call->count, 0, 0, NO_INDEX};
  for (uint32_t i = 0; i < call->count; i++) {
    uint32_t earlier = position_of(result->arguments, i, result->arguments[i]);
    if (earlier == NO_INDEX && is_variable(p, result->arguments[i]))
      continue;
    result->odd_count++;
    result->odd = i;
    result->repeats = earlier;
  }
  return true;
}

bool recognise_permutation(problem *p, node_id left, node_id right) {
  pattern from;
  pattern to;
  if (!read_pattern(p, left, &from) || !read_pattern(p, right, &to) ||
      from.function != to.function || from.odd_count || to.odd_count)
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

static bool state(problem *p, const pattern *call, ccperm_law_kind kind, uint32_t left,
                  uint32_t right, node_id constant) {
  return add_law(p, call->function, (ccperm_law){kind, (uint8_t)left, (uint8_t)right, constant});
}

static bool recognise_repeat(problem *p, const pattern *call, node_id result) {
  if (result == call->arguments[call->odd])
    return state(p, call, CCPERM_LAW_IDEMPOTENT, call->repeats, call->odd, 0);
  return is_ground(p, result) &&
         state(p, call, CCPERM_LAW_NILPOTENT, call->repeats, call->odd, result);
}

static bool recognise_constant(problem *p, const pattern *call, node_id result) {
  uint32_t at = call->odd;
  node_id constant = call->arguments[at];
  uint32_t other = position_of(call->arguments, call->arity, result);
  if (other == NO_INDEX)
    return false;
  if (other == at)
    return at == 0 ? state(p, call, CCPERM_LAW_LEFT_ABSORBING, 0, 1, constant)
                   : state(p, call, CCPERM_LAW_RIGHT_ABSORBING, 0, at, constant);
  return at < other ? state(p, call, CCPERM_LAW_LEFT_UNIT, at, other, constant)
                    : state(p, call, CCPERM_LAW_RIGHT_UNIT, other, at, constant);
}

static bool recognise_nesting(problem *p, const pattern *outer, node_id result) {
  uint32_t at = outer->odd;
  pattern inner;
  if (!read_pattern(p, outer->arguments[at], &inner) || inner.function != outer->function ||
      inner.odd_count)
    return false;
  for (uint32_t i = 0; i < inner.arity; i++)
    if (i != at && inner.arguments[i] != outer->arguments[i])
      return false;
  if (result == inner.arguments[at])
    return state(p, outer, CCPERM_LAW_INVOLUTION, at, at, 0);
  return result == outer->arguments[at] && state(p, outer, CCPERM_LAW_PROJECTION, at, at, 0);
}

static bool recognise_rule(problem *p, node_id left, node_id result) {
  pattern call;
  if (is_ground(p, left) || !read_pattern(p, left, &call) || call.odd_count != 1)
    return false;
  if (call.repeats != NO_INDEX)
    return recognise_repeat(p, &call, result);
  if (is_ground(p, call.arguments[call.odd]))
    return recognise_constant(p, &call, result);
  return recognise_nesting(p, &call, result);
}

bool recognise_law(problem *p, node_id left, node_id right) {
  return left == right || recognise_permutation(p, left, right) || recognise_rule(p, left, right) ||
         recognise_rule(p, right, left);
}
