/* Searches for a call's value on the edges into the joins and loop headers that dominate it. As in
   PRE, the call's term is PHI-translated over each edge. Unlike PRE, this inserts no computation.
 */
#include "plugin/support/budgets.h"
#include "state.h"

namespace {
struct definition {
  ccperm_term oldest; /* names the class */
  unsigned rpo_index; /* of BLOCK */
  basic_block block;  /* at whose end the value is available */
  available_value value;
};
} // namespace

struct join_search {
  numbering &n;
  source_pool &pool;
  auto_vec<definition> definitions; /* sorted by class, then by RPO index */
  gimple *statement;
  /* The block of STATEMENT, or the latch once the search has gone back to an earlier iteration. */
  basic_block executed;
  unsigned budget;
};

static int compare_definitions(const void *left, const void *right) {
  const auto *a = static_cast<const definition *>(left),
             *b = static_cast<const definition *>(right);
  if (a->oldest != b->oldest)
    return a->oldest < b->oldest ? -1 : 1;
  if (a->rpo_index != b->rpo_index)
    return a->rpo_index < b->rpo_index ? -1 : 1;
  return a->value.age < b->value.age ? -1 : a->value.age > b->value.age;
}

static void add_definition(join_search &search, gimple *statement) {
  available_value value = result_of(search.n, statement);
  basic_block block = block_with_result(statement);
  if (!value.value || !block ||
      (TREE_CODE(value.value) == SSA_NAME && SSA_NAME_OCCURS_IN_ABNORMAL_PHI(value.value)))
    return;
  value.age = search.definitions.length();
  search.definitions.safe_push(
      {class_of(search.n, value.term).oldest, rpo_index(search.n, block), block, value});
}

/* Drops each definition that the previous one of its class dominates. */
static void drop_dominated(vec<definition> &definitions) {
  unsigned kept = 0;
  for (const definition &next : definitions)
    if (kept == 0 || definitions[kept - 1].oldest != next.oldest ||
        !dominated_by_p(CDI_DOMINATORS, next.block, definitions[kept - 1].block))
      definitions[kept++] = next;
  definitions.truncate(kept);
}

join_search *start_join_search(numbering &n, source_pool &pool) {
  return new join_search{n, pool, {}, nullptr, nullptr, 0};
}

void finish_join_search(join_search *search) {
  delete search;
}

/* This runs on first use, so that straight-line code does not pay for it. */
static void index_definitions(join_search &search) {
  for (basic_block block : search.n.order) {
    for (gphi_iterator at = gsi_start_nonvirtual_phis(block); !gsi_end_p(at);
         gsi_next_nonvirtual_phi(&at))
      add_definition(search, at.phi());
    for (gimple_stmt_iterator at = gsi_start_nondebug_bb(block); !gsi_end_p(at);
         gsi_next_nondebug(&at))
      add_definition(search, gsi_stmt(at));
  }
  search.definitions.qsort(compare_definitions);
  drop_dominated(search.definitions);
}

static bool comes_before(const definition &a, const definition &b) {
  return compare_definitions(&a, &b) < 0;
}

/* The index after the last definition of TERM's class whose block has an RPO index up to LAST. */
static unsigned end_of_definitions(join_search &search, ccperm_term term, unsigned last) {
  if (search.definitions.is_empty())
    index_definitions(search);
  const definition past = {class_of(search.n, term).oldest, last + 1, nullptr, {}};
  return search.definitions.lower_bound(past, comes_before);
}

static bool is_computed_elsewhere(join_search &search, ccperm_term term) {
  const unsigned end = end_of_definitions(search, term, search.n.order.length());
  for (unsigned i = end;
       i-- > 0 && search.definitions[i].oldest == class_of(search.n, term).oldest;)
    if (search.definitions[i].value.statement != search.statement)
      return true;
  return false;
}

static available_value value_at_end(join_search &search, ccperm_term term, basic_block block) {
  const class_info info = class_of(search.n, term);
  if (info.leader.value)
    return info.leader;
  const unsigned end = end_of_definitions(search, term, rpo_index(search.n, block));
  for (unsigned tried = 0; tried < MIN(end, MAX_DEFINITIONS_PER_EDGE); tried++) {
    const definition &candidate = search.definitions[end - 1 - tried];
    if (candidate.oldest != info.oldest)
      break;
    if (dominated_by_p(CDI_DOMINATORS, block, candidate.block))
      return candidate.value;
  }
  return {};
}

static value_source *search_from(join_search &search, ccperm_term term, basic_block block,
                                 unsigned floor);

static value_source *search_edge(join_search &search, ccperm_term term, edge e, unsigned floor) {
  numbering &n = search.n;
  ccperm_term wanted = translate_over_edge(n, term, e, search.executed, &search.budget);
  if (wanted == CCPERM_NO_TERM)
    return nullptr;
  const available_value leader = value_at_end(search, wanted, e->src);
  if (fits_result(search.statement, leader)) {
    value_source *source = new_value_source(search.pool, wanted);
    source->leader = leader;
    return source;
  }
  if (!is_retreating(n, e))
    return search_from(search, wanted, e->src, floor);
  basic_block executed = search.executed;
  search.executed = e->src;
  value_source *source = search_from(search, wanted, e->src, rpo_index(n, e->dest));
  search.executed = executed;
  return source;
}

static bool can_search(join_search &search, ccperm_term term, basic_block join) {
  numbering &n = search.n;
  if (EDGE_COUNT(join->preds) < 2 || EDGE_COUNT(join->preds) > search.budget)
    return false;
  edge e;
  edge_iterator at;
  FOR_EACH_EDGE (e, at, join->preds) {
    if (e->flags & EDGE_COMPLEX)
      return false;
    /* Leave a loop-invariant call for GCC to hoist. */
    if (is_retreating(n, e) && (n.terms[term].defining_index < rpo_index(n, join) ||
                                !dominated_by_p(CDI_DOMINATORS, e->src, join)))
      return false;
  }
  return true;
}

/* Searches the edges that have no source in INCOMING yet. Returns whether any edge has one. */
static bool search_edges(join_search &search, ccperm_term term, basic_block join, unsigned floor,
                         vec<value_source *> &incoming) {
  bool found = false;
  for (unsigned i = 0; i < incoming.length(); i++) {
    if (!incoming[i])
      incoming[i] = search_edge(search, term, EDGE_PRED(join, i), floor);
    found |= incoming[i] != nullptr;
  }
  return found;
}

static value_source *search_join(join_search &search, ccperm_term term, basic_block join,
                                 unsigned floor) {
  search.budget -= EDGE_COUNT(join->preds);
  auto_vec<value_source *, 8> incoming;
  incoming.safe_grow_cleared(EDGE_COUNT(join->preds));
  /* Search the arms first. If they have nothing, the caller searches above the fork once, not once
     for each edge. */
  unsigned fork = rpo_index(search.n, get_immediate_dominator(CDI_DOMINATORS, join));
  if (!search_edges(search, term, join, MAX(floor, fork), incoming))
    return nullptr;
  if (floor < fork)
    search_edges(search, term, join, floor, incoming);
  value_source *source = new_value_source(search.pool, term);
  source->join = join;
  source->incoming.safe_splice(incoming);
  for (const value_source *on_edge : incoming)
    source->partial |= !on_edge || on_edge->partial;
  return source;
}

/* Searches at BLOCK and at its dominators whose RPO index is above FLOOR. A source on every path is
   preferred to a nearer one on some paths. */
static value_source *search_from(join_search &search, ccperm_term term, basic_block block,
                                 unsigned floor) {
  numbering &n = search.n;
  value_source *best = nullptr;
  /* Translation changes nothing below the block that defines the last leaf of the term. */
  const unsigned defined_at = n.terms[term].defining_index;
  if (defined_at < rpo_index(n, block) && !is_computed_elsewhere(search, term)) {
    if (defined_at <= floor || !dominated_by_p(CDI_DOMINATORS, block, n.order[defined_at - 1]))
      return nullptr;
    block = n.order[defined_at - 1];
  }
  for (; rpo_index(n, block) > floor && rpo_index(n, block) >= defined_at && search.budget > 0;
       block = get_immediate_dominator(CDI_DOMINATORS, block)) {
    search.budget--;
    value_source *source =
        can_search(search, term, block) ? search_join(search, term, block, floor) : nullptr;
    if (source && !source->partial)
      return source;
    if (!best)
      best = source;
  }
  return best;
}

/* A term cannot be translated above its leaves, such as the store that copied an argument. The
   oldest member of its class may be the same call on the original, which can. */
static ccperm_term earlier_form_of(numbering &n, ccperm_term term) {
  const ccperm_term oldest = class_of(n, term).oldest;
  const bool is_same_call =
      ccperm_term_symbol(n.closure, oldest) == ccperm_term_symbol(n.closure, term);
  return is_same_call && n.terms[oldest].type &&
                 n.terms[oldest].defining_index < n.terms[term].defining_index
             ? oldest
             : term;
}

value_source *search_joins(join_search *search, gimple *statement) {
  if (search->n.contradiction)
    return nullptr;
  search->statement = statement;
  search->executed = gimple_bb(statement);
  search->budget = MAX_JOIN_SEARCH_STEPS;
  const ccperm_term term = term_of_statement(search->n, statement);
  value_source *source = search_from(*search, term, gimple_bb(statement), 0);
  if (!source && earlier_form_of(search->n, term) != term)
    source = search_from(*search, earlier_form_of(search->n, term), gimple_bb(statement), 0);
  if (search->budget == 0 && (!source || source->partial))
    note_budget_spent(search->n, "joins that one call may look past");
  return source;
}
