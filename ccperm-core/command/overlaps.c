/* Laws can have consequences that no term of the problem exposes. A left unit and a right unit are
   equal, and a function that is both idempotent and nilpotent forces its sort to have one value.

   Such consequences show up in critical pairs, so we add "probes": the most general calls that two
   laws both rewrite, with fresh constants as arguments. Each probe is added a second time with one
   fresh constant replaced by another. If those two constants become equal, then any two terms of
   their sort are equal, and the sort "collapses". The probes remain during the search, since a new
   equation can make two laws overlap. */
#include "budgets.h"
#include "solver.h"

#include <string.h>

/* Requires the argument at POSITION to equal CONSTANT, or the argument at OTHER if there is no
   constant. */
typedef struct {
  uint8_t position, other;
  ccperm_term constant;
} condition;

typedef struct {
  solver *s;
  ccperm_symbol symbol;
  const function *f;
  const sort_id *sorts;
  bool nests;
  bool nests_at[CCPERM_MAX_ARITY_WITH_LAWS];
  ccperm_term first_fresh; /* from here on, two fresh constants for each position */
  uint64_t work_limit;
} prober;

static bool is_fresh(const prober *b, ccperm_term term) {
  return term >= b->first_fresh;
}

/* Lists the conditions under which LAW applies. A self-composition law on the same function implies
   variants of LAW, which apply under further conditions. */
static unsigned list_conditions(const prober *b, const ccperm_law *law, condition found[3]) {
  ccperm_law_kind kind = law->kind;
  unsigned count = 0;
  if (ccperm_law_is_self_composition(kind) || ccperm_law_repeats_argument(kind) ||
      (b->nests && b->sorts[law->left] == b->sorts[law->right]))
    found[count++] = (condition){law->left, law->right, CCPERM_NO_TERM};
  if (!ccperm_law_has_constant(kind))
    return count;
  ccperm_term constant = b->s->term_of_node.at[law->constant];
  const ccperm_law_kind_info *info = ccperm_law_info(kind);
  const bool repeats = ccperm_law_repeats_argument(kind);
  if (info->left == CCPERM_C || (repeats && b->nests_at[law->left]))
    found[count++] = (condition){law->left, law->right, constant};
  if (info->right == CCPERM_C || (repeats && b->nests_at[law->right]))
    found[count++] = (condition){law->right, law->left, constant};
  return count;
}

static void replace(const prober *b, ccperm_term *arguments, ccperm_term old, ccperm_term new) {
  for (uint32_t i = 0; i < b->f->arity; i++)
    if (arguments[i] == old)
      arguments[i] = new;
}

/* Unifies the two sides of WANTED. Two laws' constants are left alone, since the closure will
   notice if they become equal. */
static void impose(const prober *b, ccperm_term *arguments, condition wanted) {
  ccperm_term here = arguments[wanted.position];
  ccperm_term there = wanted.constant != CCPERM_NO_TERM ? wanted.constant : arguments[wanted.other];
  if (is_fresh(b, here))
    replace(b, arguments, here, there);
  else if (is_fresh(b, there))
    replace(b, arguments, there, here);
}

static void add_call(const prober *b, const ccperm_term *arguments) {
  ccperm_term next = ccperm_term_count(b->s->closure);
  ccperm_term call = ccperm_apply(b->s->closure, b->symbol, arguments);
  if (call >= next)
    APPEND(b->s->probes, (sorted_pair){call, call, b->f->sort});
}

static void probe(const prober *b, condition first, condition second) {
  ccperm_term arguments[CCPERM_MAX_ARITY_WITH_LAWS] = {0};
  for (uint32_t i = 0; i < b->f->arity; i++)
    arguments[i] = b->first_fresh + 2 * i;
  impose(b, arguments, first);
  impose(b, arguments, second);
  add_call(b, arguments);
  for (uint32_t i = 0; i < b->f->arity; i++) {
    bool may_be_result = b->nests_at[i] || i == first.position || i == first.other ||
                         i == second.position || i == second.other;
    if (!may_be_result || b->sorts[i] != b->f->sort || !is_fresh(b, arguments[i]))
      continue;
    ccperm_term varied[CCPERM_MAX_ARITY_WITH_LAWS];
    memcpy(varied, arguments, sizeof varied);
    replace(b, varied, arguments[i], arguments[i] + 1);
    add_call(b, varied);
  }
}

static void probe_pair(const prober *b, const ccperm_law *first, const ccperm_law *second) {
  condition of_first[3];
  condition of_second[3];
  unsigned first_count = list_conditions(b, first, of_first);
  unsigned second_count = list_conditions(b, second, of_second);
  if (ccperm_work(b->s->closure) > b->work_limit) {
    b->s->unknown_reason = "comparing the laws of a function with each other ran past its budget";
    return;
  }
  for (unsigned i = 0; i < first_count; i++)
    for (unsigned j = 0; j < second_count; j++)
      probe(b, of_first[i], of_second[j]);
}

static void probe_function(solver *s, function_id id, uint64_t work_limit) {
  const problem *p = s->p;
  const function *f = &p->functions.at[id];
  prober b = {.s = s, .symbol = solver_symbol(s, id), .f = f, .work_limit = work_limit};
  b.sorts = p->parameter_sorts.at + f->first_sort;
  for (uint32_t i = f->last_law; i != NO_INDEX; i = p->laws.at[i].previous)
    if (ccperm_law_has_constant(p->laws.at[i].law.kind))
      solver_term(s, p->laws.at[i].law.constant);
  list_placed_laws(s->p, id, &s->placed_laws);
  const law_vector *placed = &s->placed_laws;
  for (uint32_t i = 0; i < placed->count; i++)
    if (ccperm_law_is_self_composition(placed->at[i].kind))
      b.nests = b.nests_at[placed->at[i].left] = true;
  if (b.nests && f->sort == SORT_BOOL && placed->count > 1)
    s->unknown_reason =
        "a function on Bool has a law about f(f(x)) and further laws, and two values may be "
        "too few to satisfy them";

  b.first_fresh = ccperm_term_count(s->closure);
  for (uint32_t i = 0; i < f->arity; i++) {
    ccperm_term term = solver_constant(s, NO_INDEX);
    APPEND(s->probes, (sorted_pair){term, solver_constant(s, NO_INDEX), b.sorts[i]});
  }
  /* By symmetry it is enough to move the second law. */
  for (uint32_t i = f->last_law; i != NO_INDEX; i = p->laws.at[i].previous)
    for (uint32_t j = 0; j < placed->count; j++)
      probe_pair(&b, &p->laws.at[i].law, &placed->at[j]);
}

void add_probes(solver *s) {
  const problem *p = s->p;
  uint64_t work_limit = ccperm_work(s->closure) + CCPERM_PROBE_BUDGET;
  for (uint32_t i = 0; i < p->laws.count; i++) {
    const asserted_law *stated = &p->laws.at[i];
    const function *f = &p->functions.at[stated->function];
    bool alone = stated->previous == NO_INDEX && f->last_generator == NO_INDEX;
    if (f->last_law == i && !alone)
      probe_function(s, stated->function, work_limit);
  }
}

static bool has_collapsed(const solver *s, sort_id sort) {
  for (uint32_t i = 0; i < s->collapses.count; i++)
    if (s->collapses.at[i].sort == sort)
      return true;
  return false;
}

static void collapse(solver *s, sorted_pair shown) {
  APPEND(s->collapses, shown);
  for (node_id id = 0; id < s->p->nodes.count; id++)
    if (s->p->nodes.at[id].sort == shown.sort && s->term_of_node.at[id] != CCPERM_NO_TERM)
      ccperm_merge(s->closure, s->term_of_node.at[id], shown.term, LABEL_COLLAPSE);
  for (uint32_t i = 0; i < s->probes.count; i++)
    if (s->probes.at[i].sort == shown.sort) {
      ccperm_merge(s->closure, s->probes.at[i].term, shown.term, LABEL_COLLAPSE);
      ccperm_merge(s->closure, s->probes.at[i].other, shown.term, LABEL_COLLAPSE);
    }
}

void collapse_sorts(solver *s) {
  for (bool again = true; again;) {
    again = false;
    for (uint32_t i = 0; i < s->probes.count; i++) {
      sorted_pair pair = s->probes.at[i];
      if (pair.term != pair.other && ccperm_equal(s->closure, pair.term, pair.other) &&
          !has_collapsed(s, pair.sort)) {
        collapse(s, pair);
        again = true;
      }
    }
  }
}
