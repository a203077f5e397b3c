/* Translates control flow to selects. The value of a PHI is found by a walk from the entry block,
   which needs no dominators. A branch is left out if both of its arms give the same formula, or if
   one of them cannot reach the PHI. A walk follows no back edge: in each loop on its way, it passes
   through the last iteration, as loops.cc explains. */
#include "body.h"

#include "plugin/numbering/body-purity.h"

static ccperm_formula either(body_reader &r, ccperm_formula a, ccperm_formula b) {
  return ccperm_formula_binary(r.store, CCPERM_OP_OR, 0, a, b);
}

static ccperm_formula truth_value(body_reader &r, bool value) {
  return ccperm_formula_constant(r.store, ccperm_integer_sort(1), value);
}

static ccperm_formula case_is_taken(body_reader &r, tree index, tree label) {
  tree low = fold_convert(TREE_TYPE(index), CASE_LOW(label));
  if (!CASE_HIGH(label))
    return truth_of_comparison(r, EQ_EXPR, index, low);
  tree high = fold_convert(TREE_TYPE(index), CASE_HIGH(label));
  ccperm_formula from_low = truth_of_comparison(r, GE_EXPR, index, low);
  return ccperm_formula_binary(r.store, CCPERM_OP_AND, 0, from_low,
                               truth_of_comparison(r, LE_EXPR, index, high));
}

static ccperm_formula value_of_switch(body_reader &r, gswitch *statement, edge_values &outgoing) {
  tree index = gimple_switch_index(statement);
  ccperm_formula value = outgoing.on(gimple_switch_default_edge(r.fun, statement));
  for (unsigned i = gimple_switch_num_labels(statement); --i > 0;) {
    tree label = gimple_switch_label(statement, i);
    if (!int_fits_type_p(CASE_LOW(label), TREE_TYPE(index)) ||
        (CASE_HIGH(label) && !int_fits_type_p(CASE_HIGH(label), TREE_TYPE(index))))
      return r.unknown;
    ccperm_formula then = outgoing.on(gimple_switch_edge(r.fun, statement, i));
    if (then && value && then != value)
      value = ccperm_formula_select(r.store, case_is_taken(r, index, label), then, value);
    else if (then)
      value = then;
  }
  return value;
}

/* Selects the value of the edge by which BLOCK is left. */
static ccperm_formula value_on_leaving(body_reader &r, basic_block block, edge_values &outgoing) {
  if (EDGE_COUNT(block->succs) < 2)
    return single_succ_p(block) ? outgoing.on(single_succ_edge(block)) : nullptr;
  if (gswitch *statement = dyn_cast<gswitch *>(final_statement(block)))
    return value_of_switch(r, statement, outgoing);
  gcond *test = as_a<gcond *>(final_statement(block));
  edge if_true = nullptr;
  edge if_false = nullptr;
  extract_true_false_edges_from_block(block, &if_true, &if_false);
  ccperm_formula then = outgoing.on(if_true);
  ccperm_formula otherwise = outgoing.on(if_false);
  if (!then || !otherwise || then == otherwise)
    return then ? then : otherwise;
  ccperm_formula condition =
      truth_of_comparison(r, gimple_cond_code(test), gimple_cond_lhs(test), gimple_cond_rhs(test));
  return ccperm_formula_select(r.store, condition, then, otherwise);
}

/* The exit of LOOP that is nearest to its header, apart from those to abort and the like; or null.
 */
static edge first_exit(const class loop *loop) {
  auto_vec<basic_block, MAX_INFERENCE_BLOCKS> queue;
  queue.safe_push(loop->header);
  for (unsigned i = 0; i < queue.length(); i++)
    for (edge e : *queue[i]->succs)
      if (flow_bb_inside_loop_p(loop, e->dest)) {
        if (!queue.contains(e->dest))
          queue.safe_push(e->dest);
      } else if (EDGE_COUNT(e->dest->succs) > 0) {
        return e;
      }
  return nullptr;
}

bool has_only_finite_loops(function *fun) {
  const int flags = flags_from_decl_or_type(fun->decl);
  return (flags & (ECF_CONST | ECF_PURE)) && !(flags & ECF_LOOPING_CONST_OR_PURE);
}

namespace {

/* A memoised forward walk, in which the value of an edge is that of its destination. */
class walk : public edge_values {
public:
  explicit walk(body_reader &r) : r(r) { known.safe_grow_cleared(last_basic_block_for_fn(r.fun)); }

  ccperm_formula on(edge e) override {
    /* The last iteration takes no back edge, so any value would be right here. That of the first
       exit keeps the tests for the other exits in the formula, where a proof can rule them out. */
    if (is_back_edge(e)) {
      edge exit = first_exit(e->dest->loop_father);
      return exit ? on(exit) : nullptr;
    }
    block_value &entry = known[e->dest->index];
    if (!entry.visited)
      entry = {true, ccperm_formulas_step(r.store) ? from(e->dest) : r.unknown};
    return entry.value;
  }

  ccperm_formula from_entry() { return on(single_succ_edge(ENTRY_BLOCK_PTR_FOR_FN(r.fun))); }
  virtual ccperm_formula from(basic_block block) { return value_on_leaving(r, block, *this); }

protected:
  body_reader &r;

private:
  struct block_value {
    bool visited;
    ccperm_formula value;
  };
  auto_vec<block_value> known;
};

/* A walk that ends at JOIN, and stays within REGION unless that is null. */
class walk_to_join : public walk {
public:
  walk_to_join(body_reader &r, basic_block join, edge_values &incoming, const class loop *region)
      : walk(r), join(join), incoming(incoming), region(region) {}

  ccperm_formula on(edge e) final {
    if (e->dest == join)
      return incoming.on(e);
    return region && !flow_bb_inside_loop_p(region, e->dest) ? nullptr : walk::on(e);
  }

private:
  basic_block join;
  edge_values &incoming;
  const class loop *region;
};

/* Computes whether the function fails to return: because it aborts, a loop does not end, or a
   callee throws or does not terminate. Given a REGION, it computes whether an iteration of that
   loop fails to reach a back edge, for those reasons or by an exit. */
class walk_to_failure : public walk {
public:
  walk_to_failure(body_reader &r, const class loop *region) : walk(r), region(region) {}

  ccperm_formula on(edge e) final {
    if (region && (e->dest == region->header || !flow_bb_inside_loop_p(region, e->dest)))
      return truth_value(r, e->dest != region->header);
    /* Only an endless loop takes a back edge from its final values. */
    if (is_back_edge(e) && !has_only_finite_loops(r.fun))
      return truth_value(r, true);
    return walk::on(e);
  }

  ccperm_formula from(basic_block block) final {
    if (block == EXIT_BLOCK_PTR_FOR_FN(r.fun))
      return truth_value(r, false);
    if (EDGE_COUNT(block->succs) == 0)
      return gimple_seq_unreachable_p(bb_seq(block)) ? nullptr : truth_value(r, true);
    ccperm_formula fails = walk::from(block);
    for (auto at = gsi_start_nondebug_bb(block); !gsi_end_p(at); gsi_next_nondebug(&at))
      if (gcall *call = dyn_cast<gcall *>(gsi_stmt(at)))
        if (stmt_could_throw_p(r.fun, call) || (effects_of_statement(r.fun, call) & MAY_NOT_RETURN))
          fails = either(r, ccperm_formula_no_return(r.store, value_of_call(r, call)),
                         fails ? fails : truth_value(r, false));
    return fails;
  }

private:
  const class loop *region;
};

struct returned_values : edge_values {
  explicit returned_values(body_reader &r) : r(r) {}

  ccperm_formula on(edge e) final {
    greturn *statement = safe_dyn_cast<greturn *>(final_statement(e->src));
    tree value = statement ? gimple_return_retval(statement) : NULL_TREE;
    if (!value)
      return r.unknown;
    tree memory = gimple_vuse(statement);
    ccperm_formula result = contents_of(r, value, memory);
    return r.errno_values ? with_errno(r, result, TREE_TYPE(value), memory) : result;
  }

  body_reader &r;
};

} // namespace

ccperm_formula value_at_join(body_reader &r, basic_block join, edge_values &incoming) {
  ccperm_formula value = walk_to_join(r, join, incoming, nullptr).from_entry();
  return value ? value : r.unknown;
}

ccperm_formula value_on_back_edge(body_reader &r, const class loop *loop, edge_values &incoming) {
  ccperm_formula value = walk_to_join(r, loop->header, incoming, loop).from(loop->header);
  return value ? value : r.unknown;
}

ccperm_formula truth_of_continuing(body_reader &r, const class loop *loop) {
  ccperm_formula stops = walk_to_failure(r, loop).from(loop->header);
  return stops ? ccperm_formula_select(r.store, stops, truth_value(r, false), truth_value(r, true))
               : r.unknown;
}

/* Failure to return counts as one more possible result. Otherwise a law could equate a call that
   fails with one that returns. */
ccperm_formula value_of_function(body_reader &r) {
  tree type = TREE_TYPE(TREE_TYPE(r.fun->decl));
  returned_values returned(r);
  ccperm_formula value = value_at_join(r, EXIT_BLOCK_PTR_FOR_FN(r.fun), returned);
  ccperm_formula fails = walk_to_failure(r, nullptr).from_entry();
  if (!fails || !ccperm_same_sort(value->sort, sort_of_type(r, type)))
    return r.unknown;
  return ccperm_formula_select(r.store, fails, opaque(r, OPAQUE_NO_RETURN, 0, type, nullptr, 0),
                               value);
}
