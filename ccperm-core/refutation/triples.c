/* Transitivity. Three elements have too many inputs to enumerate, so each round makes up a small
   pool of elements, compares every pair once, and reads all the triples off that table. In a round,
   up to about three fields vary among three values each, and the others are the same in all
   elements. The choices are pseudo-random and the same in every compile. */
#include "search.h"

#include <assert.h>

enum { POOL_SIZE = 6 };

/* In the table of signs: the two calls disagree, or they have no result. */
enum { VIOLATION = 2, UNKNOWN = 3 };

/* The values of a field that are not negative unless the code asks for that. A negative
   denominator or size would break many a correct ordering. */
static void pick_three(const field_values *values, uint64_t random, uint64_t three[3]) {
  assert(values->ordinary > 0);
  unsigned ordinary = values->ordinary < 3 ? values->ordinary : 3;
  unsigned special = values->count - values->ordinary;
  for (unsigned i = 0; i < 3; i++)
    three[i] = values->at[i < ordinary ? i : (random >> 8) % ordinary];
  if (!special || (ordinary == 3 && random % 3 == 0))
    return;
  unsigned first = (random >> 16) % special;
  three[2] = values->at[values->ordinary + (first + 1) % special];
  if (special > 1 && random % 3 == 1)
    three[1] = values->at[values->ordinary + first];
}

/* How many fields the comparator's result was seen to depend on. */
static unsigned count_keys(const search *s) {
  uint64_t keys = 0;
  for (unsigned i = 1; i < s->m.inputs.fields.count; i++) {
    const ccperm_field *field = &s->m.inputs.fields.at[i];
    if (!field->is_shared && (field->access.type.kind != CCPERM_SCALAR_POINTER ||
                              field->hint_count || (s->m.usage.compared & field->bit)))
      keys |= field->bit;
  }
  return __builtin_popcountll(keys);
}

static void choose_value(machine *m, ccperm_cell *cell) {
  comparator_search *c = (comparator_search *)m;
  ccperm_field *field = &m->inputs.fields.at[cell->field];
  const field_values values = ccperm_values_of(&c->s, cell->field);
  uint64_t random = mix(mix(c->round, 0), cell->field), three[3];
  pick_three(&values, mix(random, 1), three);
  /* A later key matters only among elements whose earlier keys are equal. */
  unsigned twice_varying = c->round % 2 ? 2 : 5;
  bool varies =
      !field->is_shared && mix(mix(c->round, 2), field->bit) % (2 * c->key_count) < twice_varying;
  if (c->solo_field) {
    varies = cell->field == c->solo_field;
    for (unsigned i = 1; i < 3 && varies; i++)
      three[i] = field->hints[c->round + i - 1];
    random = 1;
  }
  /* What is read but never compared may be an index, which leads to the keys. */
  varies |= !field->is_shared && (m->usage.ordered & ~m->usage.compared & field->bit);
  if (!varies) {
    cell->value = random % 4 ? field->initial : three[(random >> 8) % 3];
    return;
  }
  /* Each three cells in a row get the three values in some order. */
  unsigned drawn = field->drawn++;
  uint64_t order = mix(random, drawn / 3);
  cell->value = three[(order % 3 + (1 + (order >> 8) % 2) * drawn) % 3];
}

static void fill_table(comparator_search *c, const uint16_t *pool, int sign[][POOL_SIZE]) {
  machine *m = &c->s.m;
  for (unsigned i = 1; i < m->inputs.fields.count; i++)
    m->inputs.fields.at[i].drawn = 0;
  ccperm_begin_trial(m);
  m->choose = choose_value;
  for (unsigned i = 0; i < POOL_SIZE; i++) {
    sign[i][i] = UNKNOWN;
    for (unsigned j = 0; j < i; j++) {
      demonstration d;
      d.count = 0;
      bool is_ordered = ccperm_order_pair(c, pool[j], pool[i], &d, &sign[j][i]);
      sign[i][j] = -sign[j][i];
      if (!is_ordered)
        sign[i][j] = sign[j][i] = d.count == 2 && !d.runs[1].stopped ? VIOLATION : UNKNOWN;
    }
  }
  m->choose = NULL;
}

static void run_round(comparator_search *c, const uint16_t *pool) {
  int sign[POOL_SIZE][POOL_SIZE] = {{0}};
  fill_table(c, pool, sign);
  unsigned considered = 0;
  for (unsigned i = 0; i < POOL_SIZE; i++)
    for (unsigned j = 0; j < POOL_SIZE; j++) {
      if (sign[i][j] == VIOLATION && j < i && considered++ < CCPERM_MAX_VIOLATIONS_IN_ROUND)
        ccperm_consider(c, CCPERM_PAIR_RELATION, (uint16_t[3]){pool[j], pool[i]});
      for (unsigned k = 0; k < POOL_SIZE && sign[i][j] <= 0; k++) {
        int ab = sign[i][j], ac = sign[i][k];
        if (sign[j][k] != ab || ac >= VIOLATION || (ab < 0 ? ac < 0 : ac >= 0))
          continue;
        c->has_bad_triple = true;
        c->has_cycle |= ac > 0;
        if (considered++ < CCPERM_MAX_VIOLATIONS_IN_ROUND)
          ccperm_consider(c, ab < 0 ? CCPERM_INTRANSITIVE : CCPERM_BROKEN_TIES,
                          (uint16_t[3]){pool[i], pool[j], pool[k]});
      }
    }
  ccperm_reset_cells(&c->s);
}

/* The hints of a real field are the values around a margin, or the fractions that a conversion cuts
   off. Each two of them get a round in which nothing else varies. */
static void run_solo_rounds(comparator_search *c, const uint16_t *pool, long limit) {
  const ccperm_inputs *in = &c->s.m.inputs;
  for (c->solo_field = 1; c->solo_field < in->fields.count; c->solo_field++)
    for (c->round = 0; c->round + 1 < in->fields.at[c->solo_field].hint_count; c->round++)
      if (in->fields.at[c->solo_field].access.type.kind == CCPERM_SCALAR_REAL &&
          !in->fields.at[c->solo_field].is_shared && c->s.m.steps < limit)
        run_round(c, pool);
  c->solo_field = 0;
}

void ccperm_search_triples(comparator_search *c) {
  uint16_t pool[POOL_SIZE];
  for (unsigned i = 0; i < POOL_SIZE; i++) {
    uint16_t object = ccperm_argument(&c->s, 0, i).object;
    if (!object)
      return;
    pool[i] = object - FIRST_INPUT;
  }
  c->key_count = count_keys(&c->s);
  if (!c->key_count)
    return;
  unsigned rounds = 1 + 6 * (c->key_count - 1) + 3 * c->s.m.usage.hints;
  rounds *= c->comparator.tries_extremes ? 8 : 1;
  long limit = c->s.m.steps + CCPERM_MAX_TRIPLE_STEPS;
  run_solo_rounds(c, pool, limit);
  /* Once one triple has failed, others may show whether that is excusable. */
  for (c->round = 0; c->round < (c->has_bad_triple ? 4 * rounds : rounds) && c->s.m.steps < limit;
       c->round++)
    run_round(c, pool);
}
