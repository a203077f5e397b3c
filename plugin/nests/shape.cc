/* The loops of a nest, and the branches that decide what runs in it. */
#include "nest.h"

static bool find_header_edges(nest_level &level) {
  basic_block header = level.loop->header;
  if (!header || EDGE_COUNT(header->preds) != 2)
    return false;
  level.entry = EDGE_PRED(header, 0);
  level.back = EDGE_PRED(header, 1);
  if (flow_bb_inside_loop_p(level.loop, level.entry->src))
    std::swap(level.entry, level.back);
  return !flow_bb_inside_loop_p(level.loop, level.entry->src) &&
         flow_bb_inside_loop_p(level.loop, level.back->src) &&
         !((level.entry->flags | level.back->flags) & EDGE_COMPLEX);
}

/* An assertion about the bound, say, which may come before the test that counts. */
static bool ends_in_invariant_test(nest &loops, const nest_level &level, basic_block block) {
  const gcond *test = safe_dyn_cast<gcond *>(final_statement(block));
  return test && is_invariant_in(loops, level, term_of(loops.n, gimple_cond_lhs(test))) &&
         is_invariant_in(loops, level, term_of(loops.n, gimple_cond_rhs(test)));
}

/* To leave the whole nest early does no harm: all tuples up to then have been visited. */
static edge find_exit(nest &loops, const nest_level &level, const class loop *root) {
  const class loop *loop = level.loop;
  edge found = nullptr;
  for (basic_block block : loops.blocks) {
    edge e;
    edge_iterator at;
    FOR_EACH_EDGE (e, at, block->succs) {
      if (!loop_exit_edge_p(loop, e))
        continue;
      if (loop == root && !(e->flags & EDGE_COMPLEX) &&
          !ends_in_invariant_test(loops, level, block))
        return e;
      if (!flow_bb_inside_loop_p(root, e->dest))
        continue;
      if (found || e->dest->loop_father != loop_outer(loop))
        return nullptr;
      found = e;
    }
  }
  return found;
}

/* C++ tests a comparison's result against false. */
static void look_through_boolean(nest_level &level) {
  while (level.code == NE_EXPR && integer_zerop(level.bound) &&
         TREE_CODE(level.counter) == SSA_NAME &&
         TREE_CODE(TREE_TYPE(level.counter)) == BOOLEAN_TYPE) {
    const gassign *definition = dyn_cast<gassign *>(SSA_NAME_DEF_STMT(level.counter));
    if (!definition)
      return;
    const tree_code code = gimple_assign_rhs_code(definition);
    if (TREE_CODE_CLASS(code) == tcc_comparison) {
      level.code = code;
      level.bound = gimple_assign_rhs2(definition);
    } else if (code != SSA_NAME) {
      return;
    }
    level.counter = gimple_assign_rhs1(definition);
  }
}

static bool read_exit_test(nest &loops, nest_level &level) {
  basic_block block = level.exit->src;
  const gcond *test = safe_dyn_cast<gcond *>(final_statement(block));
  if (!test || block->loop_father != level.loop || block == gimple_bb(loops.call) ||
      !dominated_by_p(CDI_DOMINATORS, gimple_bb(loops.call), block) ||
      !dominated_by_p(CDI_DOMINATORS, level.back->src, block))
    return false;
  level.counter = gimple_cond_lhs(test);
  level.bound = gimple_cond_rhs(test);
  level.code = gimple_cond_code(test);
  if (level.exit->flags & EDGE_TRUE_VALUE)
    level.code = invert_tree_comparison(level.code, HONOR_NANS(level.counter));
  if (level.code == ERROR_MARK)
    return false;
  look_through_boolean(level);
  if (is_invariant_in(loops, level, term_of(loops.n, level.counter))) {
    std::swap(level.counter, level.bound);
    level.code = swap_tree_comparison(level.code);
  }
  return true;
}

bool find_levels(nest &loops, class loop *root) {
  for (basic_block block : blocks_in_rpo(loops.n))
    if (flow_bb_inside_loop_p(root, block)) {
      if (bb_has_abnormal_pred(block))
        return false;
      loops.blocks.safe_push(block);
    }
  for (class loop *loop = gimple_bb(loops.call)->loop_father; loop != loop_outer(root);
       loop = loop_outer(loop)) {
    nest_level level = {};
    level.loop = loop;
    level.exit = find_exit(loops, level, root);
    if (!level.exit || !find_header_edges(level) || !read_exit_test(loops, level))
      return false;
    loops.levels.safe_insert(0, level);
  }
  return true;
}

bool is_past_test(const nest_level &level, basic_block block) {
  return flow_bb_inside_loop_p(level.loop, block) && block != level.exit->src &&
         dominated_by_p(CDI_DOMINATORS, block, level.exit->src);
}

bool is_in_body(const nest &loops, basic_block block) {
  return block->loop_father == innermost(loops).loop && is_past_test(innermost(loops), block);
}

static bool leads_to_other_tuple(const nest &loops, const_edge e) {
  for (unsigned i = 0; i < loops.levels.length(); i++) {
    const nest_level &level = loops.levels[i];
    if (e == level.back || e == level.exit)
      return true;
  }
  return e == outermost(loops).entry;
}

static void mark_backwards(const nest &loops, basic_block start, basic_block barrier,
                           bitmap marks) {
  auto_vec<basic_block, 16> pending;
  pending.quick_push(start);
  while (!pending.is_empty()) {
    basic_block block = pending.pop();
    if (block == barrier || !bitmap_set_bit(marks, block->index))
      continue;
    edge e;
    edge_iterator at;
    FOR_EACH_EDGE (e, at, block->preds)
      if (!leads_to_other_tuple(loops, e))
        pending.safe_push(e->src);
  }
}

void mark_blocks_before(const nest &loops, basic_block block, bitmap marks) {
  mark_backwards(loops, block, nullptr, marks);
}

void mark_blocks_that_may_miss(const nest &loops, basic_block block, bitmap marks) {
  for (unsigned i = 0; i < loops.levels.length(); i++)
    mark_backwards(loops, loops.levels[i].back->src, block, marks);
}

bool branches_within(const nest &loops, basic_block block) {
  unsigned ways = 0;
  edge e;
  edge_iterator at;
  FOR_EACH_EDGE (e, at, block->succs)
    ways += flow_bb_inside_loop_p(outermost(loops).loop, e->dest);
  for (unsigned i = 0; i < loops.levels.length(); i++)
    if (block == loops.levels[i].exit->src)
      return false;
  return ways > 1;
}

static control_dependence read_dependence(const nest &loops, gcond *condition, basic_block target,
                                          bitmap before) {
  basic_block block = gimple_bb(condition);
  bool leads_there[2] = {};
  edge e;
  edge_iterator at;
  FOR_EACH_EDGE (e, at, block->succs)
    leads_there[(e->flags & EDGE_TRUE_VALUE) != 0] =
        bitmap_bit_p(before, e->dest->index) && !leads_to_other_tuple(loops, e);
  return {condition,
          leads_there[0] != leads_there[1] && dominated_by_p(CDI_DOMINATORS, target, block),
          leads_there[1]};
}

bool find_control_dependences(const nest &loops, gimple *statement,
                              vec<control_dependence> &controls) {
  basic_block target = gimple_bb(statement);
  auto_bitmap before, may_miss;
  mark_blocks_before(loops, target, before);
  mark_blocks_that_may_miss(loops, target, may_miss);
  for (basic_block block : loops.blocks) {
    if (!bitmap_bit_p(before, block->index) || !bitmap_bit_p(may_miss, block->index) ||
        !branches_within(loops, block))
      continue;
    gcond *condition = dyn_cast<gcond *>(final_statement(block));
    if (!condition)
      return false;
    controls.safe_push(read_dependence(loops, condition, target, before));
  }
  return true;
}

void find_arms(basic_block join, vec<basic_block> &blocks) {
  auto_bitmap seen;
  blocks.safe_push(get_immediate_dominator(CDI_DOMINATORS, join));
  bitmap_set_bit(seen, blocks[0]->index);
  for (unsigned next = 0; next < blocks.length(); next++) {
    edge e;
    edge_iterator at;
    FOR_EACH_EDGE (e, at, (next ? blocks[next] : join)->preds)
      if (bitmap_set_bit(seen, e->src->index))
        blocks.safe_push(e->src);
  }
}
