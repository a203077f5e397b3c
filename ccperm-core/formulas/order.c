/* Normalises comparisons, minima and maxima, using value ranges and the current assumptions. */
#include "order.h"

#include <assert.h>

static unsigned swapped_relations(unsigned relations) {
  return (relations & ~(unsigned)(CCPERM_LESS | CCPERM_GREATER)) |
         (relations & CCPERM_LESS ? CCPERM_GREATER : 0) |
         (relations & CCPERM_GREATER ? CCPERM_LESS : 0);
}

/* Returns the index of VALUE's vertex, or the number of vertices if it has none. */
static unsigned find_vertex(const ccperm_facts *facts, ccperm_formula value, bool is_signed) {
  unsigned i = 0;
  while (i < facts->vertex_count &&
         (facts->vertices[i].value != value || facts->vertices[i].is_signed != is_signed))
    i++;
  return i;
}

static unsigned add_vertex(ccperm_facts *facts, ccperm_formula value, bool is_signed) {
  unsigned index = find_vertex(facts, value, is_signed);
  assert(index < 2 * CCPERM_MAX_FACTS);
  if (index == facts->vertex_count)
    facts->vertices[facts->vertex_count++] = (ccperm_vertex){value, is_signed, 0, 0};
  return index;
}

static void add_edge(ccperm_facts *facts, unsigned low, unsigned high, bool strict) {
  uint64_t at_most = facts->vertices[high].at_most | UINT64_C(1) << high;
  uint64_t below = facts->vertices[high].below;
  for (unsigned i = 0; i < facts->vertex_count; i++) {
    ccperm_vertex *vertex = &facts->vertices[i];
    if (i != low && !(vertex->at_most >> low & 1))
      continue;
    vertex->below |= strict || (vertex->below >> low & 1) ? at_most : below;
    vertex->at_most |= at_most;
  }
}

void ccperm_assume(ccperm_facts *facts, ccperm_fact fact) {
  assert(facts->count < CCPERM_MAX_FACTS);
  facts->list[facts->count++] = fact;
  if (fact.relations & CCPERM_UNORDERED)
    return;
  unsigned left = add_vertex(facts, fact.left, fact.is_signed);
  unsigned right = add_vertex(facts, fact.right, fact.is_signed);
  if (!(fact.relations & CCPERM_GREATER))
    add_edge(facts, left, right, fact.relations == CCPERM_LESS);
  if (!(fact.relations & CCPERM_LESS))
    add_edge(facts, right, left, fact.relations == CCPERM_GREATER);
}

/* Converts RELATIONS between the signed and the unsigned order, which agree only on equality. */
static unsigned in_other_signedness(unsigned relations) {
  return relations & (CCPERM_LESS | CCPERM_GREATER) ? relations | CCPERM_LESS | CCPERM_GREATER
                                                    : relations;
}

static unsigned relations_by_facts(const ccperm_facts *facts, ccperm_formula a, ccperm_formula b,
                                   bool is_signed) {
  unsigned relations = CCPERM_ANY_RELATION;
  for (const ccperm_fact *fact = facts->list; fact < facts->list + facts->count; fact++) {
    unsigned stated =
        fact->is_signed == is_signed ? fact->relations : in_other_signedness(fact->relations);
    if (fact->left == a && fact->right == b)
      relations &= stated;
    else if (fact->left == b && fact->right == a)
      relations &= swapped_relations(stated);
  }
  unsigned i = find_vertex(facts, a, is_signed);
  unsigned j = find_vertex(facts, b, is_signed);
  if (i == facts->vertex_count || j == facts->vertex_count)
    return relations;
  /* Only values that are known not to be NaNs have vertices. */
  relations &= CCPERM_ORDERED;
  if (facts->vertices[i].at_most >> j & 1)
    relations &= CCPERM_LESS | (facts->vertices[i].below >> j & 1 ? 0 : CCPERM_EQUAL);
  if (facts->vertices[j].at_most >> i & 1)
    relations &= CCPERM_GREATER | (facts->vertices[j].below >> i & 1 ? 0 : CCPERM_EQUAL);
  return relations;
}

/* Signed values have their sign bit flipped, so that all ranges are unsigned. A range is empty if
   LOW > HIGH. */
typedef struct {
  uint64_t low, high;
} range;

static range range_by_form(ccperm_formula x, uint64_t bias) {
  if (ccperm_is_constant(x))
    return (range){x->detail ^ bias, x->detail ^ bias};
  if (ccperm_is_extension(x) && !x->detail)
    return (range){bias, bias + ccperm_all_ones(x->operands[0]->sort)};
  if (ccperm_is_extension(x) && bias) {
    uint64_t half = ccperm_sign_bit(x->operands[0]->sort);
    return (range){bias - half, bias + half - 1};
  }
  return (range){0, ccperm_all_ones(x->sort)};
}

static range range_of(const ccperm_facts *facts, ccperm_formula x, bool is_signed) {
  uint64_t bias = is_signed ? ccperm_sign_bit(x->sort) : 0;
  range known = range_by_form(x, bias);
  unsigned index = facts ? find_vertex(facts, x, is_signed) : 0;
  if (!facts || index == facts->vertex_count)
    return known;
  const ccperm_vertex *vertex = &facts->vertices[index];
  for (unsigned i = 0; i < facts->vertex_count; i++) {
    const ccperm_vertex *other = &facts->vertices[i];
    if (vertex->at_most >> i & 1) {
      uint64_t high = range_by_form(other->value, bias).high;
      if (high <= known.high)
        known.high = high - (high > 0 && (vertex->below >> i & 1));
    }
    if (other->at_most >> index & 1) {
      uint64_t low = range_by_form(other->value, bias).low;
      if (low >= known.low)
        known.low = low + (low < ccperm_all_ones(x->sort) && (other->below >> index & 1));
    }
  }
  return known;
}

static unsigned relations_by_range(const ccperm_facts *facts, ccperm_formula a, ccperm_formula b,
                                   bool is_signed) {
  range x = range_of(facts, a, is_signed);
  range y = range_of(facts, b, is_signed);
  if (x.low > x.high || y.low > y.high)
    return 0;
  return (x.low < y.high ? CCPERM_LESS : 0) | (x.high > y.low ? CCPERM_GREATER : 0) |
         (x.low <= y.high && y.low <= x.high ? CCPERM_EQUAL : 0);
}

ccperm_formula ccperm_only_value(ccperm_formulas *store, ccperm_formula x, bool is_signed) {
  range known = range_of(store->facts, x, is_signed);
  uint64_t bias = is_signed ? ccperm_sign_bit(x->sort) : 0;
  return known.low == known.high ? ccperm_formula_constant(store, x->sort, known.low ^ bias) : NULL;
}

static unsigned relations_of_reals(const ccperm_formulas *store, ccperm_formula a,
                                   ccperm_formula b) {
  if (ccperm_is_constant(a) && ccperm_is_constant(b)) {
    double x = ccperm_real_value(a);
    double y = ccperm_real_value(b);
    return x < y ? CCPERM_LESS : x > y ? CCPERM_GREATER : CCPERM_EQUAL;
  }
  unsigned relations = (a == b ? CCPERM_EQUAL : CCPERM_ORDERED) |
                       (store->rules.finite ? 0 : (unsigned)CCPERM_UNORDERED);
  return store->facts ? relations & relations_by_facts(store->facts, a, b, false) : relations;
}

static unsigned relations_of_numbers(const ccperm_facts *facts, ccperm_formula a, ccperm_formula b,
                                     bool is_signed) {
  unsigned relations = relations_by_range(facts, a, b, is_signed);
  return facts ? relations & relations_by_facts(facts, a, b, is_signed) : relations;
}

unsigned ccperm_relations(ccperm_formulas *store, ccperm_formula a, ccperm_formula b,
                          bool is_signed) {
  if (a->has_unknown || b->has_unknown)
    return CCPERM_ANY_RELATION;
  if (a->sort.kind == CCPERM_SORT_REAL)
    return relations_of_reals(store, a, b);
  if (a == b)
    return CCPERM_EQUAL;
  return relations_of_numbers(store->facts, a, b, is_signed) &
         in_other_signedness(relations_of_numbers(store->facts, a, b, !is_signed));
}

/* Whether X is extended in the same way as LIKE, or is a constant that could have been. */
static bool extends_like(ccperm_formulas *store, ccperm_formula x, ccperm_formula like) {
  ccperm_sort narrow = like->operands[0]->sort;
  if (!ccperm_is_constant(x))
    return x->op == like->op && x->detail == like->detail &&
           ccperm_same_sort(x->operands[0]->sort, narrow);
  ccperm_formula cut = ccperm_formula_constant(store, narrow, x->detail);
  return ccperm_formula_constant(store, x->sort, ccperm_extended(cut, like->detail)) == x;
}

/* Rewrites (long)a < (long)b as a < b, or returns null. Sign extension preserves both the signed
   and the unsigned order. */
static ccperm_formula compare_narrower(ccperm_formulas *store, unsigned detail, ccperm_formula a,
                                       ccperm_formula b) {
  ccperm_formula like = ccperm_is_extension(a) ? a : b;
  if (!ccperm_is_extension(like) || !extends_like(store, a, like) || !extends_like(store, b, like))
    return NULL;
  ccperm_sort narrow = like->operands[0]->sort;
  return ccperm_formula_compare(store, like->detail ? detail : detail & CCPERM_ANY_RELATION,
                                ccperm_formula_make(store, CCPERM_OP_RESIZE, narrow, 0, &a, 1),
                                ccperm_formula_make(store, CCPERM_OP_RESIZE, narrow, 0, &b, 1));
}

/* Simplifies a test of the integers A and B for equality, or returns null. If either is a constant,
   it is B. */
static ccperm_formula simpler_equation(ccperm_formulas *store, unsigned relations, ccperm_formula a,
                                       ccperm_formula b) {
  bool wants_equal = relations == CCPERM_EQUAL;
  if (ccperm_is_truth_value(a) && ccperm_is_constant(b) && b->detail == wants_equal)
    return a;
  if (a->op == CCPERM_OP_XOR && a->count == 2 && ccperm_has_bits(b, 0))
    return ccperm_formula_compare(store, relations, a->operands[0], a->operands[1]);
  if (a->op != CCPERM_OP_SUM && b->op != CCPERM_OP_SUM)
    return NULL;
  ccperm_formula gap = ccperm_formula_difference(store, a, b);
  return ccperm_is_constant(gap)
             ? ccperm_formula_constant(store, ccperm_integer_sort(1), !gap->detail == wants_equal)
             : NULL;
}

/* Replaces both sides by their magnitudes. A comparison ignores the sign of a zero, and -a < -b is
   a > b. */
static void drop_signs(ccperm_formulas *store, ccperm_expression *expr) {
  ccperm_formula *sides = expr->operands;
  ccperm_formula a = ccperm_magnitude(store, sides[0]);
  ccperm_formula b = ccperm_magnitude(store, sides[1]);
  bool first_leads = ccperm_is_constant(b) || (!ccperm_is_constant(a) && a->id <= b->id);
  bool opposite = sides[0]->flipped != sides[1]->flipped;
  if (sides[first_leads ? 0 : 1]->flipped)
    expr->detail = swapped_relations(expr->detail);
  sides[0] = a;
  sides[1] = b;
  ccperm_formula *follower = &sides[first_leads ? 1 : 0];
  if (opposite && !ccperm_has_bits(*follower, 0))
    *follower = ccperm_formula_unary(store, CCPERM_OP_REAL_NEGATE, 0, *follower);
}

ccperm_formula ccperm_normal_comparison(ccperm_formulas *store, ccperm_expression *expr) {
  ccperm_formula *sides = expr->operands;
  bool is_real = sides[0]->sort.kind == CCPERM_SORT_REAL;
  if (is_real)
    drop_signs(store, expr);
  bool constant_first = ccperm_is_constant(sides[0]);
  if (constant_first != ccperm_is_constant(sides[1]) ? constant_first
                                                     : sides[0]->id > sides[1]->id) {
    ccperm_formula first = sides[0];
    sides[0] = sides[1];
    sides[1] = first;
    expr->detail = swapped_relations(expr->detail);
  }
  unsigned relations =
      expr->detail & (is_real && !store->rules.finite ? CCPERM_ANY_RELATION : CCPERM_ORDERED);
  bool is_equation = swapped_relations(relations) == relations;
  bool is_signed = !is_real && !is_equation && (expr->detail & CCPERM_SIGNED);
  expr->detail = relations | (is_signed ? CCPERM_SIGNED : 0);
  unsigned possible = ccperm_relations(store, sides[0], sides[1], is_signed);
  if (!(possible & relations) || !(possible & ~relations))
    return ccperm_formula_constant(store, expr->sort, (possible & relations) != 0);
  if (sides[0]->sort.kind != CCPERM_SORT_INTEGER)
    return ccperm_intern(store, expr);
  ccperm_formula simpler = compare_narrower(store, expr->detail, sides[0], sides[1]);
  if (!simpler && is_equation)
    simpler = simpler_equation(store, relations, sides[0], sides[1]);
  return simpler ? simpler : ccperm_intern(store, expr);
}

/* Rewrites max((long)a, (long)b) as (long)max(a, b), or returns null. */
static ccperm_formula narrower_min_max(ccperm_formulas *store, ccperm_expression *expr) {
  ccperm_formula like = expr->operands[ccperm_is_extension(expr->operands[0]) ? 0 : 1];
  if (!ccperm_is_extension(like))
    return NULL;
  for (size_t i = 0; i < expr->count; i++)
    if (!extends_like(store, expr->operands[i], like))
      return NULL;
  ccperm_sort narrow = like->operands[0]->sort;
  for (ccperm_formula *x = expr->operands; x < expr->operands + expr->count; x++)
    *x = ccperm_formula_make(store, CCPERM_OP_RESIZE, narrow, 0, x, 1);
  ccperm_formula narrow_result = ccperm_formula_make(
      store, expr->op, narrow, like->detail ? expr->detail : 0, expr->operands, expr->count);
  return ccperm_formula_make(store, CCPERM_OP_RESIZE, expr->sort, like->detail, &narrow_result, 1);
}

ccperm_formula ccperm_normal_min_max(ccperm_formulas *store, ccperm_expression *expr) {
  if (!ccperm_flatten(expr))
    return ccperm_give_up(store);
  ccperm_sort_operands(expr);
  unsigned wins = expr->op == CCPERM_OP_MIN ? CCPERM_LESS : CCPERM_GREATER;
  for (size_t i = expr->count; i-- > 0;)
    for (size_t j = 0; j < expr->count && ccperm_formulas_step(store); j++)
      if (j != i &&
          !(ccperm_relations(store, expr->operands[i], expr->operands[j], expr->detail) & wins)) {
        ccperm_drop_operand(expr, i);
        break;
      }
  if (expr->count == 1)
    return expr->operands[0];
  ccperm_formula narrower = narrower_min_max(store, expr);
  return narrower ? narrower : ccperm_intern(store, expr);
}
