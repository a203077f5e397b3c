/* To prove (a > b ? a - b : b - a) equal to (b > a ? b - a : a - b), pick an innermost comparison,
   assume each of a < b, a > b and a == b in turn, and normalise both sides again. Where the
   assumption makes two values interchangeable, one is substituted for the other. The first case
   that fails ends the proof, so a false claim is usually cheap.

   Before any case is split, each loop in the goal is compared with the earlier ones by induction
   (induction.h), and its final values are replaced by theirs where they are proved equal. */
#include "case-analysis.h"

#include "induction.h"
#include "order.h"

#include <assert.h>

/* The loops that the enclosing steps of a proof have already tried induction on. */
typedef struct examined_loop {
  ccperm_formula loop;
  const struct examined_loop *earlier;
} examined_loop;

typedef struct {
  ccperm_formulas *store;
  /* For a goal with no right side: the constant that its first case gave. */
  ccperm_formula constant;
  unsigned depth;
  const examined_loop *examined;
} proof;

typedef struct {
  ccperm_formula left, right;
} equation;

typedef struct {
  ccperm_formula from[CCPERM_MAX_LOOP_VARIABLES], to[CCPERM_MAX_LOOP_VARIABLES];
  size_t count;
} substitution;

static bool prove(proof *p, const ccperm_facts *facts, equation goal);

static bool has_operand(ccperm_formula x, ccperm_formula operand) {
  for (size_t i = 0; i < x->count; i++)
    if (x->operands[i] == operand)
      return true;
  return false;
}

/* Returns an innermost condition in X, preferably from a part that OTHER does not share. */
static ccperm_formula find_condition(ccperm_formula x, ccperm_formula other) {
  size_t best = x->count;
  for (size_t i = x->count; i-- > 0;)
    if (x->operands[i]->has_condition &&
        (best == x->count || x->op == CCPERM_OP_SELECT || !has_operand(other, x->operands[i])))
      best = i;
  if (best == x->count)
    return x;
  bool alike = x->op == other->op && x->count == other->count;
  return find_condition(x->operands[best], alike ? other->operands[best] : other);
}

/* Equal values may differ: 0.0 equals -0.0, and a pointer past the end of one object may equal a
   pointer to the next. */
static bool equal_is_interchangeable(const ccperm_formulas *store, ccperm_fact fact) {
  switch (fact.left->sort.kind) {
  case CCPERM_SORT_INTEGER:
    return true;
  case CCPERM_SORT_REAL:
    return store->rules.unsigned_zeros;
  default:
    return ccperm_has_bits(fact.right, 0);
  }
}

/* Turns A == B into a substitution of the right side for the left. An integer equation is solved
   for its last term, since the whole sum may occur nowhere else. */
static equation solve(ccperm_formulas *store, ccperm_formula a, ccperm_formula b) {
  if (a->sort.kind == CCPERM_SORT_INTEGER) {
    ccperm_formula zero = ccperm_formula_difference(store, a, b);
    bool is_sum = zero->op == CCPERM_OP_SUM;
    ccperm_formula last = is_sum ? zero->operands[zero->count - 1] : zero;
    if (last->op != CCPERM_OP_SCALE && !ccperm_is_constant(last))
      return (equation){last, ccperm_formula_difference(store, last, zero)};
    if (last->op == CCPERM_OP_SCALE && last->detail == ccperm_all_ones(last->sort))
      return (equation){last->operands[0],
                        ccperm_formula_binary(store, CCPERM_OP_SUM, 0, last->operands[0], zero)};
  }
  bool keep_b = ccperm_is_constant(b) || (!ccperm_is_constant(a) && b->id < a->id);
  return keep_b ? (equation){a, b} : (equation){b, a};
}

static ccperm_formula replace(ccperm_formulas *store, ccperm_formula x, const substitution *by) {
  return by ? ccperm_substitute(store, x, by->from, by->to, by->count)
            : ccperm_substitute(store, x, NULL, NULL, 0);
}

static bool prove_under(proof *p, const ccperm_facts *facts, equation goal,
                        const substitution *by) {
  p->store->facts = facts;
  goal.left = replace(p->store, goal.left, by);
  goal.right = goal.right ? replace(p->store, goal.right, by) : NULL;
  return prove(p, facts, goal);
}

/* Applies the substitution BY to FACT and adds it to FACTS. Returns false on a contradiction. */
static bool rewrite_fact(ccperm_formulas *store, ccperm_facts *facts, ccperm_fact fact,
                         const substitution *by) {
  store->facts = NULL;
  fact.left = replace(store, fact.left, by);
  fact.right = replace(store, fact.right, by);
  store->facts = facts;
  ccperm_formula holds = ccperm_formula_compare(
      store, fact.relations | (fact.is_signed ? CCPERM_SIGNED : 0), fact.left, fact.right);
  if (holds->op == CCPERM_OP_COMPARE)
    ccperm_assume(facts, (ccperm_fact){holds->operands[0], holds->operands[1],
                                       holds->detail & CCPERM_ANY_RELATION,
                                       holds->detail & CCPERM_SIGNED});
  return !ccperm_has_bits(holds, false);
}

static bool prove_substituting(proof *p, const ccperm_facts *facts, equation goal,
                               const substitution *by) {
  ccperm_facts rewritten;
  rewritten.count = rewritten.vertex_count = 0;
  for (unsigned i = 0; i < facts->count; i++)
    if (!rewrite_fact(p->store, &rewritten, facts->list[i], by))
      return true;
  return prove_under(p, &rewritten, goal, by);
}

static bool prove_replacing(proof *p, const ccperm_facts *facts, equation goal, equation by) {
  return prove_substituting(p, facts, goal, &(substitution){{by.left}, {by.right}, 1});
}

static bool prove_assuming(proof *p, const ccperm_facts *facts, equation goal, ccperm_fact fact) {
  if (facts->count == CCPERM_MAX_FACTS) {
    ccperm_give_up(p->store);
    return false;
  }
  ccperm_facts more = *facts;
  ccperm_assume(&more, fact);
  p->store->facts = &more;
  if (fact.relations == CCPERM_EQUAL && equal_is_interchangeable(p->store, fact))
    return prove_replacing(p, &more, goal, solve(p->store, fact.left, fact.right));
  if (fact.left->sort.kind == CCPERM_SORT_INTEGER) {
    if (!ccperm_relations(p->store, fact.left, fact.right, fact.is_signed))
      return true;
    ccperm_formula x = ccperm_is_constant(fact.left) ? fact.right : fact.left;
    ccperm_formula value = ccperm_only_value(p->store, x, fact.is_signed);
    if (value)
      return prove_replacing(p, &more, goal, solve(p->store, x, value));
  }
  return prove_under(p, &more, goal, NULL);
}

static bool prove_each_outcome(proof *p, const ccperm_facts *facts, equation goal,
                               ccperm_formula condition) {
  ccperm_fact fact = {condition->operands[0], condition->operands[1], 0,
                      condition->detail & CCPERM_SIGNED};
  unsigned possible = ccperm_relations(p->store, fact.left, fact.right, fact.is_signed);
  bool is_equation = condition->op == CCPERM_OP_COMPARE &&
                     !(condition->detail & CCPERM_LESS) == !(condition->detail & CCPERM_GREATER);
  const unsigned outcomes[] = {is_equation ? CCPERM_LESS | CCPERM_GREATER : CCPERM_LESS,
                               is_equation ? 0 : CCPERM_GREATER, CCPERM_EQUAL, CCPERM_UNORDERED};
  for (size_t i = 0; i < ARRAY_SIZE(outcomes); i++) {
    fact.relations = outcomes[i] & possible;
    if (fact.relations && !prove_assuming(p, facts, goal, fact))
      return false;
  }
  return true;
}

static bool prove_without_conditions(proof *p, equation goal) {
  if (goal.left->has_bit_logic || (goal.right && goal.right->has_bit_logic)) {
    goal.left = ccperm_apply_truth_tables(p->store, goal.left);
    goal.right = goal.right ? ccperm_apply_truth_tables(p->store, goal.right) : NULL;
  }
  if (!goal.right && !p->constant && ccperm_is_constant(goal.left))
    p->constant = goal.left;
  if (goal.left == (goal.right ? goal.right : p->constant) && !goal.left->has_unknown)
    return true;
  p->store->unproved[0] = goal.left;
  p->store->unproved[1] = goal.right;
  return false;
}

static bool prove_by_cases(proof *p, const ccperm_facts *facts, equation goal) {
  ccperm_formula other = goal.right ? goal.right : p->store->unknown;
  ccperm_formula condition = goal.left->has_condition ? find_condition(goal.left, other)
                                                      : find_condition(other, goal.left);
  if (condition->op == CCPERM_OP_COMPARE || condition->op == CCPERM_OP_MIN ||
      condition->op == CCPERM_OP_MAX)
    return prove_each_outcome(p, facts, goal, condition);
  for (unsigned truth = 0; truth < 2; truth++)
    if (!prove_replacing(
            p, facts, goal,
            (equation){condition, ccperm_formula_constant(p->store, condition->sort, truth)}))
      return false;
  return true;
}

typedef struct {
  ccperm_formula loops[2 * CCPERM_MAX_LOOPS];
  unsigned count;
} loop_list;

/* Lists the loops in X that do not depend on an enclosing loop, each after those that it uses. */
static void list_loops(ccperm_formulas *store, ccperm_formula x, loop_list *list) {
  if (!x || !x->loops || x->traversal == store->traversals)
    return;
  x->traversal = store->traversals;
  for (size_t i = 0; i < x->count; i++)
    list_loops(store, x->operands[i], list);
  if (x->op == CCPERM_OP_LOOP && !x->free_loops && list->count < ARRAY_SIZE(list->loops))
    list->loops[list->count++] = x;
}

static bool is_examined(const proof *p, ccperm_formula loop) {
  const examined_loop *entry = p->examined;
  while (entry && entry->loop != loop)
    entry = entry->earlier;
  return entry;
}

/* Lists the loops of GOAL, and returns the first that is not yet examined, or null. */
static ccperm_formula find_new_loop(const proof *p, equation goal, loop_list *list) {
  list->count = 0;
  p->store->traversals++;
  list_loops(p->store, goal.left, list);
  list_loops(p->store, goal.right, list);
  for (unsigned i = 0; i < list->count; i++)
    if (!is_examined(p, list->loops[i]))
      return list->loops[i];
  return NULL;
}

static bool prove_lemma(void *context, ccperm_formula a, ccperm_formula b) {
  proof *p = context;
  const ccperm_facts *facts = p->store->facts;
  bool proved = prove(p, facts, (equation){a, b});
  p->store->facts = facts;
  return proved;
}

static bool prove_by_induction(proof *p, const ccperm_facts *facts, equation goal,
                               ccperm_formula loop, const loop_list *list) {
  const ccperm_prover prover = {prove_lemma, p};
  ccperm_formula finals[CCPERM_MAX_LOOP_VARIABLES] = {NULL};
  p->store->facts = facts;
  for (unsigned i = 0; i < list->count; i++)
    if (is_examined(p, list->loops[i]))
      ccperm_relate_loops(p->store, prover, list->loops[i], loop, finals);
  ccperm_relate_loops(p->store, prover, NULL, loop, finals);

  substitution by = {.count = 0};
  for (unsigned i = 0; i < ccperm_loop_variable_count(loop); i++)
    if (finals[i]) {
      by.from[by.count] = ccperm_formula_final(p->store, loop, i);
      by.to[by.count++] = finals[i];
    }
  const examined_loop entry = {loop, p->examined};
  p->examined = &entry;
  bool proved = by.count ? prove_substituting(p, facts, goal, &by) : prove(p, facts, goal);
  p->examined = entry.earlier;
  return proved;
}

static bool prove(proof *p, const ccperm_facts *facts, equation goal) {
  assert(!goal.left->free_loops && !(goal.right && goal.right->free_loops));
  if (!goal.left->has_unknown && goal.left == goal.right)
    return true;
  if (goal.left == p->store->unknown || goal.right == p->store->unknown ||
      !ccperm_formulas_step(p->store))
    return false;
  loop_list list;
  ccperm_formula loop = find_new_loop(p, goal, &list);
  if (!loop && !goal.left->has_condition && !(goal.right && goal.right->has_condition))
    return prove_without_conditions(p, goal);
  if (p->depth == CCPERM_MAX_NESTED_CASES) {
    ccperm_give_up(p->store);
    return false;
  }
  p->depth++;
  bool proved =
      loop ? prove_by_induction(p, facts, goal, loop, &list) : prove_by_cases(p, facts, goal);
  p->depth--;
  return proved;
}

static bool run(proof *p, equation goal) {
  ccperm_formulas *store = p->store;
  assert(!store->facts);
  store->unproved[0] = store->unproved[1] = NULL;
  uint64_t budget = store->budget;
  store->budget = store->steps + (budget - store->steps) / CCPERM_PROOF_BUDGET_DIVISOR;
  ccperm_facts none;
  none.count = none.vertex_count = 0;
  bool proved = prove(p, &none, goal);
  store->facts = NULL;
  store->budget = budget;
  return proved;
}

bool ccperm_prove_equal(ccperm_formulas *store, ccperm_formula a, ccperm_formula b) {
  return run(&(proof){.store = store}, (equation){a, b});
}

ccperm_formula ccperm_prove_constant(ccperm_formulas *store, ccperm_formula formula) {
  proof p = {.store = store};
  return run(&p, (equation){formula, NULL}) ? p.constant : NULL;
}

ccperm_formula ccperm_unproved_side(const ccperm_formulas *store, unsigned side) {
  return store->unproved[side] ? store->unproved[side] : store->unknown;
}
