/* Decomposes an assertion. Only conjunctions are followed, and existential variables are replaced
   by constants. So every variable that is reached is universally quantified, and omitting a part
   can only weaken the assertion. */
#include "input-limits.h"
#include "problem.h"

typedef struct {
  problem *p;
  assertion_scratch *scratch;
  location location;
  bool under_universal; /* whether the current part is inside a universal quantifier */
  uint32_t skolem_budget;
} assertion;

static const char NOT_A_LAW[] = "the axiom on '%s' is not a permutation of up to 64 arguments, nor "
                                "another law that ccperm knows";
static const char DISJUNCTION[] = "this use of '%s' is a disjunction";

static uint8_t flags_of(const assertion *a, node_id id) {
  return a->p->nodes.at[id].flags;
}

static void queue_literal(assertion *a, node_id id, bool truth) {
  uint8_t seen = truth ? NODE_SEEN_TRUE : NODE_SEEN_FALSE;
  if (flags_of(a, id) & seen)
    return;
  a->p->nodes.at[id].flags |= seen;
  APPEND(a->scratch->seen, id);
  APPEND(a->scratch->pending, 4 * id + 2 * a->under_universal + truth);
}

/* Finds an interpreted subterm of ID, and notes it as unsupported. */
static void note_unsupported_term(assertion *a, node_id id) {
  problem *p = a->p;
  while (!p->unsupported.format) {
    const node *n = &p->nodes.at[id];
    if (n->head == OP_OF_THEORY)
      note_unsupported(p, a->location, "'%s' belongs to a theory", name_of_node(p, id));
    else if (n->head > OP_OF_THEORY && n->head < FIRST_DECLARED_FUNCTION)
      note_unsupported(p, a->location, "'%s' occurs inside a term", name_of_node(p, id));
    else if (n->sort == SORT_OF_THEORY)
      note_unsupported(p, a->location, "the sort of '%s' is not Bool, Int or from declare-sort",
                       name_of_node(p, id));
    const node_id *operands = operands_of(p, id);
    const node_id outer = id;
    for (uint32_t i = 0; i < n->count; i++)
      if (flags_of(a, operands[i]) & NODE_INTERPRETED)
        id = operands[i];
    if (id == outer)
      note_unsupported(p, a->location, "a parameter of '%s' has the sort of a theory",
                       name_of_node(p, id));
  }
}

static void assert_equal(assertion *a, node_id left, node_id right) {
  problem *p = a->p;
  uint8_t flags = flags_of(a, left) | flags_of(a, right);
  if (flags & NODE_INTERPRETED) {
    note_unsupported_term(a, flags_of(a, left) & NODE_INTERPRETED ? left : right);
  } else if (!(flags & NODE_OPEN)) {
    APPEND(p->equations, (asserted_equation){left, right, a->location.line});
    p->revision = ++p->revisions;
  } else if (!recognise_law(p, left, right)) {
    note_unsupported(p, a->location, NOT_A_LAW,
                     name_of_node(p, p->nodes.at[left].count ? left : right));
  }
}

static void assert_distinct(assertion *a, const node *n) {
  problem *p = a->p;
  for (uint32_t i = 0; i < n->count; i++) {
    node_id operand = p->operands.at[n->first + i];
    if (flags_of(a, operand) & NODE_INTERPRETED)
      note_unsupported_term(a, operand);
    else if (flags_of(a, operand) & NODE_OPEN)
      note_unsupported(p, a->location, NOT_A_LAW, name_of_node(p, operand));
    else
      continue;
    return;
  }
  APPEND(p->distincts, (asserted_distinct){n->first, n->count, a->location.line});
}

static void assert_comparison(assertion *a, node_id id, bool truth) {
  const node copy = a->p->nodes.at[id]; /* Adding a law may move the nodes. */
  const node *n = &copy;
  const node_id *operands = operands_of(a->p, id);
  if (!truth && n->count > 2)
    note_unsupported(a->p, a->location, DISJUNCTION, name_of_node(a->p, id));
  else if ((n->head == OP_EQUAL) != truth)
    assert_distinct(a, n);
  else
    for (uint32_t i = 1; i < n->count; i++)
      assert_equal(a, operands[i - 1], operands[i]);
}

/* A permutation has finite order, so p(x) => p(permuted x) implies its converse. */
static bool is_symmetry(assertion *a, const node *n, const node_id *operands) {
  return n->head == OP_IMPLIES && n->count == 2 &&
         !((flags_of(a, operands[0]) | flags_of(a, operands[1])) & NODE_INTERPRETED) &&
         recognise_permutation(a->p, operands[0], operands[1]);
}

static void assert_junction(assertion *a, node_id id, bool truth) {
  const node *n = &a->p->nodes.at[id];
  const node_id *operands = operands_of(a->p, id);
  if ((n->head == OP_AND) == truth || n->count == 1)
    for (uint32_t i = n->count; i-- > 0;)
      queue_literal(a, operands[i], n->head == OP_IMPLIES ? i + 1 < n->count : truth);
  else if (n->count == 0)
    assert_equal(a, NODE_TRUE, NODE_FALSE);
  else if (!is_symmetry(a, n, operands))
    note_unsupported(a->p, a->location, DISJUNCTION, name_of_node(a->p, id));
}

static void assert_quantifier(assertion *a, node_id id, bool truth) {
  problem *p = a->p;
  node_id body = operands_of(p, id)[0];
  if ((p->nodes.at[id].head == OP_FORALL) == truth)
    a->under_universal = true;
  else
    body = a->under_universal ? NO_INDEX : skolemise(p, a->scratch, id, &a->skolem_budget);
  if (body != NO_INDEX)
    queue_literal(a, body, truth);
  else
    note_unsupported(
        p, a->location,
        "this use of '%s' is existential, and is inside another quantifier or too large",
        name_of_node(p, id));
}

static void assert_part(assertion *a, node_id id, bool truth) {
  function_id head = a->p->nodes.at[id].head;
  switch (head) {
  case OP_EQUAL:
  case OP_DISTINCT:
    assert_comparison(a, id, truth);
    break;
  case OP_NOT:
    queue_literal(a, operands_of(a->p, id)[0], !truth);
    break;
  case OP_AND:
  case OP_OR:
  case OP_IMPLIES:
    assert_junction(a, id, truth);
    break;
  case OP_FORALL:
  case OP_EXISTS:
    assert_quantifier(a, id, truth);
    break;
  case OP_XOR:
  case OP_ITE:
    note_unsupported(a->p, a->location, DISJUNCTION, name_of_node(a->p, id));
    break;
  default:
    assert_equal(a, id, truth ? NODE_TRUE : NODE_FALSE);
  }
}

void assert_formula(problem *p, assertion_scratch *scratch, node_id formula, location where) {
  assertion a = {p, scratch, where, false, MAX_EXPANSION};
  assert_part(&a, formula, true);
  while (scratch->pending.count) {
    uint32_t part = TAKE_LAST(scratch->pending);
    a.under_universal = part / 2 % 2;
    assert_part(&a, part / 4, part % 2);
  }
  while (scratch->seen.count)
    p->nodes.at[TAKE_LAST(scratch->seen)].flags &= ~(NODE_SEEN_TRUE | NODE_SEEN_FALSE);
}
