/* The hash-consed store of formulas, and the operators that need no arithmetic. */
#include "store.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#define FIRST_TABLE_SIZE 61

static uint64_t mix_hash(uint64_t hash, uint64_t value) {
  hash = (hash ^ value) * UINT64_C(0x9e3779b97f4a7c15);
  return hash ^ hash >> 32;
}

static hashval_t hash_of_expression(const ccperm_expression *expr) {
  uint64_t kind = (uint64_t)expr->op << 32 | (uint64_t)expr->sort.kind << 16 | expr->sort.width;
  uint64_t hash = mix_hash(mix_hash(0, kind), expr->detail);
  for (size_t i = 0; i < expr->count; i++)
    hash = mix_hash(hash, expr->operands[i]->id);
  return (hashval_t)hash;
}

static hashval_t hash_of_node(const void *node) {
  return ((const ccperm_formula_node *)node)->hash;
}

static int node_equals(const void *entry, const void *key) {
  const ccperm_formula_node *node = entry;
  const ccperm_expression *expr = key;
  if (node->op != expr->op || node->detail != expr->detail || node->count != expr->count ||
      !ccperm_same_sort(node->sort, expr->sort))
    return false;
  for (size_t i = 0; i < expr->count; i++)
    if (node->operands[i] != expr->operands[i])
      return false;
  return true;
}

_Static_assert(CCPERM_MAX_LOOPS <= 32, "a set of loops is one word");

static void note_loops(ccperm_formula node) {
  for (size_t i = 0; i < node->count; i++) {
    node->loops |= node->operands[i]->loops;
    node->free_loops |= node->operands[i]->free_loops;
  }
  if (node->op == CCPERM_OP_LOOP_VARIABLE)
    node->free_loops = UINT32_C(1) << node->detail / CCPERM_MAX_LOOP_VARIABLES;
  if (node->op == CCPERM_OP_LOOP) {
    node->loops |= UINT32_C(1) << node->detail;
    node->free_loops &= ~(UINT32_C(1) << node->detail);
    /* A condition in a loop may have a different outcome in each iteration. */
    node->has_condition = false;
  }
}

static ccperm_formula new_node(const ccperm_expression *expr, uint32_t id, hashval_t hash) {
  ccperm_formula node = xmalloc(sizeof *node + expr->count * sizeof(ccperm_formula));
  *node = (ccperm_formula_node){.op = expr->op,
                                .sort = expr->sort,
                                .detail = expr->detail,
                                .count = expr->count,
                                .operands = (ccperm_formula *)(node + 1),
                                .id = id,
                                .hash = hash};
  node->has_unknown = node->op == CCPERM_OP_UNKNOWN;
  node->has_condition = node->op == CCPERM_OP_MIN || node->op == CCPERM_OP_MAX ||
                        (ccperm_is_truth_value(node) && !ccperm_is_constant(node));
  if (node->op == CCPERM_OP_VARIABLE)
    node->variables = UINT64_C(1) << node->detail % CCPERM_MAX_DEGREE;
  for (size_t i = 0; i < expr->count; i++) {
    ccperm_formula operand = node->operands[i] = expr->operands[i];
    assert(operand->id < id);
    node->has_unknown |= operand->has_unknown;
    node->has_condition |= operand->has_condition;
    node->has_bit_logic |=
        operand->has_bit_logic || (ccperm_is_bitwise(node) && ccperm_is_bitwise(operand));
    node->variables |= operand->variables;
    if (node->depth <= operand->depth)
      node->depth = operand->depth + 1;
  }
  note_loops(node);
  return node;
}

ccperm_formula ccperm_intern(ccperm_formulas *store, const ccperm_expression *expr) {
  for (size_t i = 0; i < expr->count; i++) {
    /* Two unknown values share one node, so x - y would cancel if they were allowed here. */
    if (expr->operands[i]->has_unknown && (expr->op != CCPERM_OP_SELECT || i == 0))
      return store->unknown;
    if (expr->operands[i]->depth >= CCPERM_MAX_FORMULA_DEPTH)
      return ccperm_give_up(store);
  }
  hashval_t hash = hash_of_expression(expr);
  uint32_t id = htab_elements(store->nodes);
  void **slot = htab_find_slot_with_hash(store->nodes, expr, hash, INSERT);
  if (!*slot)
    *slot = new_node(expr, id, hash);
  return *slot;
}

ccperm_formulas *ccperm_formulas_new(ccperm_real_rules rules, uint64_t budget) {
  ccperm_formulas *store = XCNEW(ccperm_formulas);
  store->rules = rules;
  store->budget = budget;
  store->nodes = htab_create(FIRST_TABLE_SIZE, hash_of_node, node_equals, free);
  ccperm_expression unknown = {.op = CCPERM_OP_UNKNOWN,
                               .sort = {CCPERM_SORT_OTHER, CCPERM_MAX_WIDTH}};
  store->unknown = ccperm_intern(store, &unknown);
  return store;
}

void ccperm_formulas_free(ccperm_formulas *store) {
  for (size_t i = 0; i < store->callees.count; i++)
    free(store->callees.at[i].laws.at);
  free(store->callees.at);
  htab_delete(store->nodes);
  free(store);
}

bool ccperm_formulas_step(ccperm_formulas *store) {
  if (store->steps >= store->budget) {
    store->gave_up = true;
    return false;
  }
  store->steps++;
  return true;
}

bool ccperm_formulas_gave_up(const ccperm_formulas *store) {
  return store->gave_up;
}

ccperm_formula ccperm_give_up(ccperm_formulas *store) {
  store->gave_up = true;
  return store->unknown;
}

void ccperm_sort_operands(ccperm_expression *expr) {
  for (size_t i = 1; i < expr->count; i++) {
    ccperm_formula moving = expr->operands[i];
    size_t j = i;
    for (; j > 0 && expr->operands[j - 1]->id > moving->id; j--)
      expr->operands[j] = expr->operands[j - 1];
    expr->operands[j] = moving;
  }
}

bool ccperm_flatten(ccperm_expression *expr) {
  for (size_t i = expr->count; i-- > 0;) {
    ccperm_formula inner = expr->operands[i];
    if (inner->op != expr->op || inner->detail != expr->detail)
      continue;
    if (expr->count + inner->count - 1 > CCPERM_MAX_OPERANDS)
      return false;
    expr->operands[i] = inner->operands[0];
    for (size_t j = 1; j < inner->count; j++)
      expr->operands[expr->count++] = inner->operands[j];
  }
  return true;
}

void ccperm_drop_operand(ccperm_expression *expr, size_t index) {
  expr->count--;
  memmove(&expr->operands[index], &expr->operands[index + 1],
          (expr->count - index) * sizeof(ccperm_formula));
}

static ccperm_formula normal_select(ccperm_formulas *store, ccperm_expression *expr) {
  ccperm_formula condition = expr->operands[0];
  ccperm_formula then = expr->operands[1];
  ccperm_formula otherwise = expr->operands[2];
  assert(ccperm_is_truth_value(condition));
  if (ccperm_is_constant(condition))
    return condition->detail ? then : otherwise;
  if (then == otherwise)
    return then;
  if (condition->op == CCPERM_OP_COMPARE && (condition->detail & CCPERM_EQUAL)) {
    expr->operands[0] = ccperm_formula_compare(store, condition->detail ^ CCPERM_ANY_RELATION,
                                               condition->operands[0], condition->operands[1]);
    expr->operands[1] = otherwise;
    expr->operands[2] = then;
    return normal_select(store, expr);
  }
  expr->sort = then == store->unknown ? otherwise->sort : then->sort;
  return ccperm_intern(store, expr);
}

/* An aggregate that is built from all the fields of another, in order, is equal to it. */
static ccperm_formula normal_tuple(ccperm_formulas *store, ccperm_expression *expr) {
  ccperm_formula whole = NULL;
  for (size_t i = 0; i < expr->count; i++) {
    ccperm_formula part = expr->operands[i];
    if (part->op != CCPERM_OP_FIELD || part->detail != i || (whole && part->operands[0] != whole))
      return ccperm_intern(store, expr);
    whole = part->operands[0];
  }
  return whole && ccperm_same_sort(whole->sort, expr->sort) ? whole : ccperm_intern(store, expr);
}

static ccperm_formula normal_field(ccperm_formulas *store, ccperm_expression *expr) {
  ccperm_formula whole = expr->operands[0];
  if (whole->op != CCPERM_OP_TUPLE)
    return ccperm_intern(store, expr);
  ccperm_formula field = expr->detail < whole->count ? whole->operands[expr->detail] : NULL;
  return field && ccperm_same_sort(field->sort, expr->sort) ? field : store->unknown;
}

static ccperm_formula normal_offset(ccperm_formulas *store, ccperm_expression *expr) {
  ccperm_formula *operands = expr->operands;
  if (operands[0]->op == CCPERM_OP_OFFSET) {
    operands[1] =
        ccperm_formula_binary(store, CCPERM_OP_SUM, 0, operands[0]->operands[1], operands[1]);
    operands[0] = operands[0]->operands[0];
  }
  return ccperm_has_bits(operands[1], 0) ? operands[0] : ccperm_intern(store, expr);
}

/* A NO_RETURN node repeats the arguments of its call, and packs the call's callee and sort into its
   detail. If the call itself were an operand, a case that assumes its value would replace it. */
ccperm_formula ccperm_formula_no_return(ccperm_formulas *store, ccperm_formula call) {
  if (call->has_unknown)
    return store->unknown;
  if (call->op != CCPERM_OP_CALL)
    return ccperm_formula_constant(store, ccperm_integer_sort(1), false);
  uint64_t detail = call->detail << 32 | (uint64_t)call->sort.kind << 16 | call->sort.width;
  return ccperm_intern(store, &(ccperm_expression){CCPERM_OP_NO_RETURN, ccperm_integer_sort(1),
                                                   detail, call->operands, call->count});
}

static ccperm_formula normal_no_return(ccperm_formulas *store, const ccperm_expression *expr) {
  const ccperm_sort sort = {(uint16_t)(expr->detail >> 16), (uint16_t)expr->detail};
  return ccperm_formula_no_return(store, ccperm_formula_make(store, CCPERM_OP_CALL, sort,
                                                             expr->detail >> 32, expr->operands,
                                                             expr->count));
}

/* Substitution can put a loop inside a copy of itself, which would confuse their variables. */
static ccperm_formula normal_loop(ccperm_formulas *store, const ccperm_expression *expr) {
  for (size_t i = 0; i < expr->count; i++)
    if (expr->operands[i]->loops >> expr->detail & 1)
      return store->unknown;
  return ccperm_intern(store, expr);
}

static ccperm_formula normalise(ccperm_formulas *store, ccperm_expression *expr) {
  switch (expr->op) {
  case CCPERM_OP_UNKNOWN:
    return store->unknown;
  case CCPERM_OP_CONSTANT:
    return ccperm_formula_constant(store, expr->sort, expr->detail);
  case CCPERM_OP_SYMMETRIC:
    ccperm_sort_operands(expr);
    return ccperm_intern(store, expr);
  case CCPERM_OP_VARIABLE:
  case CCPERM_OP_OPAQUE:
  case CCPERM_OP_LOOP_VARIABLE:
  case CCPERM_OP_FINAL:
    return ccperm_intern(store, expr);
  case CCPERM_OP_LOOP:
    return normal_loop(store, expr);
  case CCPERM_OP_CALL:
    return ccperm_normal_call(store, expr);
  case CCPERM_OP_NO_RETURN:
    return normal_no_return(store, expr);
  case CCPERM_OP_SELECT:
    return normal_select(store, expr);
  case CCPERM_OP_COMPARE:
    return ccperm_normal_comparison(store, expr);
  case CCPERM_OP_TUPLE:
    return normal_tuple(store, expr);
  case CCPERM_OP_FIELD:
    return normal_field(store, expr);
  case CCPERM_OP_OFFSET:
    return normal_offset(store, expr);
  case CCPERM_OP_SUM:
  case CCPERM_OP_SCALE:
  case CCPERM_OP_PRODUCT:
    return ccperm_normal_polynomial(store, expr);
  case CCPERM_OP_AND:
  case CCPERM_OP_OR:
  case CCPERM_OP_XOR:
    return ccperm_normal_bits(store, expr);
  case CCPERM_OP_MIN:
  case CCPERM_OP_MAX:
    return ccperm_normal_min_max(store, expr);
  default:
    return expr->op < CCPERM_OP_REAL_SUM ? ccperm_normal_integer(store, expr)
                                         : ccperm_normal_real(store, expr);
  }
}

ccperm_formula ccperm_formula_make(ccperm_formulas *store, ccperm_operator op, ccperm_sort sort,
                                   uint64_t detail, const ccperm_formula *operands, size_t count) {
  if (count > CCPERM_MAX_OPERANDS || !ccperm_formulas_step(store))
    return ccperm_give_up(store);
  ccperm_formula copy[CCPERM_MAX_OPERANDS];
  for (size_t i = 0; i < count; i++) {
    if (operands[i]->has_unknown && (op != CCPERM_OP_SELECT || i == 0))
      return store->unknown;
    copy[i] = operands[i];
  }
  ccperm_expression expr = {op, sort, detail, copy, count};
  return normalise(store, &expr);
}

ccperm_formula ccperm_formula_unknown(const ccperm_formulas *store) {
  return store->unknown;
}

ccperm_formula ccperm_formula_constant(ccperm_formulas *store, ccperm_sort sort, uint64_t bits) {
  if (sort.kind == CCPERM_SORT_OTHER)
    return store->unknown;
  if (sort.kind != CCPERM_SORT_REAL)
    bits &= ccperm_all_ones(sort);
  else if (store->rules.unsigned_zeros && bits << 1 == 0)
    bits = 0;
  return ccperm_intern(store, &(ccperm_expression){CCPERM_OP_CONSTANT, sort, bits, NULL, 0});
}

ccperm_formula ccperm_formula_unary(ccperm_formulas *store, ccperm_operator op, uint64_t detail,
                                    ccperm_formula a) {
  return ccperm_formula_make(store, op, a->sort, detail, &a, 1);
}

ccperm_formula ccperm_formula_binary(ccperm_formulas *store, ccperm_operator op, uint64_t detail,
                                     ccperm_formula a, ccperm_formula b) {
  return ccperm_formula_make(store, op, a->sort, detail, (ccperm_formula[]){a, b}, 2);
}

ccperm_formula ccperm_formula_difference(ccperm_formulas *store, ccperm_formula a,
                                         ccperm_formula b) {
  return ccperm_formula_binary(store, CCPERM_OP_SUM, 0, a,
                               ccperm_formula_unary(store, CCPERM_OP_SCALE, UINT64_MAX, b));
}

ccperm_formula ccperm_formula_compare(ccperm_formulas *store, unsigned detail, ccperm_formula a,
                                      ccperm_formula b) {
  return ccperm_formula_make(store, CCPERM_OP_COMPARE, ccperm_integer_sort(1), detail,
                             (ccperm_formula[]){a, b}, 2);
}

ccperm_formula ccperm_formula_select(ccperm_formulas *store, ccperm_formula condition,
                                     ccperm_formula then, ccperm_formula otherwise) {
  return ccperm_formula_make(store, CCPERM_OP_SELECT, then->sort, 0,
                             (ccperm_formula[]){condition, then, otherwise}, 3);
}
