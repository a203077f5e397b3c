/* Random formulas on integers of a few bits, each beside a table of its values on every input. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "formulas/case-analysis.h"
#include "formulas/law-search.h"

#include <stdlib.h>
#include <string.h>

enum { VARIABLES = 3, WIDTH = 3, WIDEST = 5, ROWS = 1 << VARIABLES * WIDTH, POOL = 28 };

static const ccperm_real_rules exact = {true, false, false, false};

typedef struct {
  ccperm_formula formula;
  unsigned width;
  uint8_t table[ROWS];
} sample;

typedef struct {
  ccperm_formulas *store;
  uint64_t random;
  sample samples[POOL];
  unsigned count;
} pool;

static unsigned below(pool *p, unsigned bound) {
  p->random = p->random * UINT64_C(6364136223846793005) + 1;
  return (p->random >> 33) % bound;
}

/* By preference a late one, so that formulas nest. Null if there is none of WIDTH. */
static const sample *pick(pool *p, unsigned width) {
  for (unsigned tries = 0; tries < POOL; tries++) {
    unsigned back = below(p, below(p, 2) && p->count > 4 ? 4 : p->count);
    const sample *s = &p->samples[p->count - 1 - back];
    if (!width || s->width == width)
      return s;
  }
  return NULL;
}

static int number(const sample *s, unsigned row, bool is_signed) {
  int sign = is_signed ? (1 << s->width) / 2 : 0;
  return (s->table[row] ^ sign) - sign;
}

static int evaluate(ccperm_operator op, int detail, int a, int b, int width) {
  switch (op) {
  case CCPERM_OP_COMPARE:
    return (detail & (a < b ? CCPERM_LESS : a > b ? CCPERM_GREATER : CCPERM_EQUAL)) != 0;
  case CCPERM_OP_SUM:
    return a + b + detail;
  case CCPERM_OP_SCALE:
    return a * detail;
  case CCPERM_OP_PRODUCT:
    return a * b;
  case CCPERM_OP_AND:
    return a & b;
  case CCPERM_OP_OR:
    return a | b;
  case CCPERM_OP_XOR:
    return a ^ b;
  case CCPERM_OP_MIN:
    return a < b ? a : b;
  case CCPERM_OP_MAX:
    return a > b ? a : b;
  case CCPERM_OP_ABS:
    return abs(a);
  case CCPERM_OP_QUOTIENT:
    return b ? a / b : a;
  case CCPERM_OP_REMAINDER:
    return b ? a % b : a;
  case CCPERM_OP_SHIFT_LEFT:
    return b < width ? a * (1 << b) : 0;
  case CCPERM_OP_SHIFT_RIGHT:
    return b >= 0 && b < width ? a >> b : 0;
  default:
    return a;
  }
}

static void add_leaf(pool *p, bool is_variable, unsigned width, unsigned detail) {
  sample *s = &p->samples[p->count++];
  s->width = width;
  s->formula = ccperm_formula_make(p->store, is_variable ? CCPERM_OP_VARIABLE : CCPERM_OP_CONSTANT,
                                   ccperm_integer_sort(width), detail, NULL, 0);
  for (unsigned row = 0; row < ROWS; row++)
    s->table[row] = (is_variable ? row >> detail * WIDTH : detail) % (1U << width);
}

static void add_select(pool *p, const sample *condition, const sample *a, const sample *b) {
  sample *s = &p->samples[p->count++];
  s->width = a->width;
  s->formula = ccperm_formula_select(p->store, condition->formula, a->formula, b->formula);
  for (unsigned row = 0; row < ROWS; row++)
    s->table[row] = (condition->table[row] ? a : b)->table[row];
}

static void add_operation(pool *p, const sample *a, const sample *b) {
  static const struct {
    ccperm_operator op;
    unsigned count;
    bool has_sign;
  } kinds[] = {{CCPERM_OP_COMPARE, 2, true},     {CCPERM_OP_COMPARE, 2, true},
               {CCPERM_OP_COMPARE, 2, true},     {CCPERM_OP_SUM, 2, false},
               {CCPERM_OP_SCALE, 1, false},      {CCPERM_OP_PRODUCT, 2, false},
               {CCPERM_OP_AND, 2, false},        {CCPERM_OP_OR, 2, false},
               {CCPERM_OP_XOR, 2, false},        {CCPERM_OP_MIN, 2, true},
               {CCPERM_OP_MAX, 2, true},         {CCPERM_OP_ABS, 1, false},
               {CCPERM_OP_RESIZE, 1, true},      {CCPERM_OP_RESIZE, 1, true},
               {CCPERM_OP_REMAINDER, 2, true},   {CCPERM_OP_QUOTIENT, 2, true},
               {CCPERM_OP_SHIFT_LEFT, 2, false}, {CCPERM_OP_SHIFT_RIGHT, 2, true}};
  unsigned kind = below(p, sizeof kinds / sizeof *kinds);
  ccperm_operator op = kinds[kind].op;
  bool is_signed = kinds[kind].has_sign && below(p, 2);
  int detail = (is_signed ? CCPERM_SIGNED : 0) |
               (op == CCPERM_OP_COMPARE                        ? 1 + (int)below(p, 6)
                : op == CCPERM_OP_SUM || op == CCPERM_OP_SCALE ? (int)below(p, 4) - 1
                                                               : 0);
  sample *s = &p->samples[p->count++];
  s->width = op == CCPERM_OP_COMPARE ? 1 : op == CCPERM_OP_RESIZE ? 1 + below(p, WIDEST) : a->width;
  s->formula = ccperm_formula_make(p->store, op, ccperm_integer_sort(s->width), detail,
                                   (ccperm_formula[]){a->formula, b->formula}, kinds[kind].count);
  for (unsigned row = 0; row < ROWS; row++)
    s->table[row] = evaluate(op, detail, number(a, row, is_signed || op == CCPERM_OP_ABS),
                             number(b, row, is_signed && op != CCPERM_OP_SHIFT_RIGHT), a->width) &
                    ((1 << s->width) - 1);
}

static void fill(pool *p) {
  for (unsigned i = 0; i < VARIABLES; i++)
    add_leaf(p, true, WIDTH, i);
  while (p->count < POOL) {
    const sample *a = pick(p, 0);
    const sample *b = pick(p, a->width);
    const sample *condition = below(p, 3) ? NULL : pick(p, 1);
    if (!b || below(p, 8) == 0)
      add_leaf(p, false, a->width, below(p, 1U << a->width));
    else if (condition)
      add_select(p, condition, a, b);
    else
      add_operation(p, a, b);
  }
}

static unsigned long rounds(void) {
  const char *wanted = getenv("FORMULA_ROUNDS");
  return wanted ? strtoul(wanted, NULL, 10) : 300;
}

typedef struct {
  unsigned equal, proved;
} tally;

static void hold_against_tables(pool *p, const sample *a, const sample *b, tally *counts) {
  bool equal = memcmp(a->table, b->table, ROWS) == 0;
  bool proved = ccperm_prove_equal(p->store, a->formula, b->formula);
  assert_true(equal || !proved);
  counts->equal += equal;
  counts->proved += proved;
}

static void proves_only_what_tables_bear_out(void **state) {
  (void)state;
  tally counts = {0, 0};
  for (unsigned long seed = 0; seed < rounds(); seed++) {
    pool p = {.store = ccperm_formulas_new(exact, UINT32_MAX), .random = seed};
    fill(&p);
    for (const sample *a = p.samples; a < p.samples + POOL; a++) {
      ccperm_formula constant = ccperm_prove_constant(p.store, a->formula);
      for (unsigned row = 0; constant && row < ROWS; row++)
        assert_int_equal(a->table[row], constant->detail);
      for (const sample *b = p.samples; b < a; b++)
        if (a->width == b->width)
          hold_against_tables(&p, a, b, &counts);
    }
    ccperm_formulas_free(p.store);
  }
  assert_true(counts.proved > counts.equal / 2);
}

/* Most false claims fail in their first case. This one, that many comparisons never all hold, may
   fail on a single input, so no possible case may be taken for an impossible one. */
static void notices_a_single_exception(void **state) {
  (void)state;
  for (unsigned long seed = 0; seed < rounds(); seed++) {
    pool p = {.store = ccperm_formulas_new(exact, UINT32_MAX), .random = ~seed};
    fill(&p);
    unsigned row = below(&p, ROWS);
    ccperm_formula no = ccperm_formula_constant(p.store, ccperm_integer_sort(1), false);
    ccperm_formula all_hold = ccperm_formula_constant(p.store, ccperm_integer_sort(1), true);
    for (unsigned i = 0; i < POOL / 2; i++) {
      const sample *a = pick(&p, 0);
      const sample *b = pick(&p, a->width);
      if (!b)
        continue;
      bool is_signed = below(&p, 2);
      int x = number(a, row, is_signed);
      int y = number(b, row, is_signed);
      unsigned relations = below(&p, CCPERM_ORDERED) | (x < y   ? CCPERM_LESS
                                                        : x > y ? CCPERM_GREATER
                                                                : CCPERM_EQUAL);
      ccperm_formula holds = ccperm_formula_compare(
          p.store, relations | (is_signed ? CCPERM_SIGNED : 0), a->formula, b->formula);
      all_hold = ccperm_formula_select(p.store, holds, all_hold, no);
    }
    assert_false(ccperm_prove_equal(p.store, all_hold, no));
    ccperm_formulas_free(p.store);
  }
}

/* The sum over a ring of DEGREE variables of an opaque function of each and the next. */
static ccperm_body ring(unsigned degree, ccperm_operator link, uint64_t budget) {
  ccperm_sort sort = ccperm_integer_sort(CCPERM_MAX_WIDTH);
  ccperm_body body = {.store = ccperm_formulas_new(exact, budget), .arity = degree};
  for (unsigned i = 0; i < degree; i++) {
    body.parameters[i] = ccperm_formula_make(body.store, CCPERM_OP_VARIABLE, sort, i, NULL, 0);
    body.same_type[i] = UINT64_MAX >> (CCPERM_MAX_DEGREE - degree);
  }
  ccperm_formula links[CCPERM_MAX_DEGREE];
  for (unsigned i = 0; i < degree; i++)
    links[i] = ccperm_formula_binary(body.store, link, 0, body.parameters[i],
                                     body.parameters[(i + 1) % degree]);
  body.result = ccperm_formula_make(body.store, CCPERM_OP_SUM, sort, 0, links, degree);
  return body;
}

static void expect_group(ccperm_body body, unsigned order, bool gives_up) {
  ccperm_findings findings;
  ccperm_find_laws(&body, &findings);
  ccperm_group *group = ccperm_group_new(body.arity, findings.generators, findings.generator_count);
  assert_int_equal(ccperm_group_order(group), order);
  assert_int_equal(ccperm_formulas_gave_up(body.store), gives_up);
  ccperm_group_free(group);
  ccperm_formulas_free(body.store);
}

static void finds_groups_among_too_many_orders_to_try(void **state) {
  (void)state;
  expect_group(ring(20, CCPERM_OP_OPAQUE, 300000), 20, false);
  expect_group(ring(20, CCPERM_OP_SYMMETRIC, 300000), 40, false);
}

static void ends_when_the_budget_is_spent(void **state) {
  (void)state;
  expect_group(ring(CCPERM_MAX_DEGREE, CCPERM_OP_OPAQUE, 1000), 1, true);
}

static void an_unknown_equals_nothing(void **state) {
  (void)state;
  ccperm_body body = ring(2, CCPERM_OP_OPAQUE, 1000);
  ccperm_formula x = body.parameters[0];
  ccperm_formula y = body.parameters[1];
  ccperm_formula apart = ccperm_formula_compare(body.store, CCPERM_LESS | CCPERM_GREATER, x, y);
  body.result = ccperm_formula_select(body.store, apart, ccperm_formula_unknown(body.store), x);
  assert_false(ccperm_prove_equal(body.store, body.result, body.result));
  assert_null(ccperm_prove_constant(
      body.store, ccperm_formula_difference(body.store, body.result, body.result)));
  assert_true(ccperm_prove_law(&body, (ccperm_law){CCPERM_LAW_IDEMPOTENT, 0, 1, 0}, NULL));
  ccperm_formulas_free(body.store);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(proves_only_what_tables_bear_out),
      cmocka_unit_test(notices_a_single_exception),
      cmocka_unit_test(finds_groups_among_too_many_orders_to_try),
      cmocka_unit_test(ends_when_the_budget_is_spent),
      cmocka_unit_test(an_unknown_equals_nothing),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
