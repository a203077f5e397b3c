/* Translates loops to formulas. The PHIs in a loop's header become the variables of a loop formula,
   with an initial value, a value for the next iteration and a condition for continuing.

   Seen from outside the loop, such a PHI has its final value: the one at the start of the iteration
   that leaves the loop. That last iteration is then read as ordinary code without a back edge, so a
   loop may have any number of exits. A statement in a loop thus has one formula for an arbitrary
   iteration and another for the last, and a `scope` says which is meant. */
#include "body.h"

bool is_loop_header(basic_block block) {
  return block->loop_father->header == block && loop_outer(block->loop_father);
}

bool is_back_edge(edge e) {
  return is_loop_header(e->dest) && flow_bb_inside_loop_p(e->dest->loop_father, e->src);
}

scope *scope_of_block(const body_reader &r, basic_block block) {
  scope *s = r.current;
  while (s->loop && !(block && flow_bb_inside_loop_p(s->loop, block)))
    s = s->parent;
  return s;
}

/* Whether POINTER is START plus some offsets, on every path through one iteration. */
static bool is_stepped_from(tree pointer, tree start, hash_set<tree> &visited) {
  if (pointer == start || visited.add(pointer))
    return true;
  gimple *definition = TREE_CODE(pointer) == SSA_NAME ? SSA_NAME_DEF_STMT(pointer) : nullptr;
  if (gphi *phi = safe_dyn_cast<gphi *>(definition)) {
    bool all = !is_loop_header(gimple_bb(phi));
    for (unsigned i = 0; all && i < gimple_phi_num_args(phi); i++)
      all = is_stepped_from(gimple_phi_arg_def(phi, i), start, visited);
    return all;
  }
  gassign *step = safe_dyn_cast<gassign *>(definition);
  tree_code code = step ? gimple_assign_rhs_code(step) : ERROR_MARK;
  return (code == POINTER_PLUS_EXPR || code == SSA_NAME || CONVERT_EXPR_CODE_P(code)) &&
         is_stepped_from(gimple_assign_rhs1(step), start, visited);
}

/* POINTER - START in bytes, where POINTER is stepped from START. */
static ccperm_formula bytes_from(body_reader &r, ccperm_formula pointer, ccperm_formula start) {
  if (ccperm_formula bytes = pointer_difference(r, pointer, start))
    return bytes;
  if (!ccperm_formulas_step(r.store))
    return r.unknown;
  const ccperm_formula *operands = pointer->operands;
  if (pointer->op == CCPERM_OP_OFFSET)
    return ccperm_formula_binary(r.store, CCPERM_OP_SUM, 0, bytes_from(r, operands[0], start),
                                 operands[1]);
  if (pointer->op != CCPERM_OP_SELECT)
    return r.unknown;
  ccperm_formula then = bytes_from(r, operands[1], start);
  return ccperm_formula_select(r.store, operands[0], then, bytes_from(r, operands[2], start));
}

/* Whether PHI is a pointer that each iteration only adds to. Its loop variable is then the distance
   from its initial value, so that `p != start + n` does not depend on which array p walks. */
static bool counts_bytes(body_reader &r, gphi *phi) {
  tree result = gimple_phi_result(phi);
  if (sort_of_type(r, TREE_TYPE(result)).kind != CCPERM_SORT_POINTER)
    return false;
  hash_set<tree> visited;
  for (edge e : *gimple_bb(phi)->preds)
    if (is_back_edge(e) && !is_stepped_from(PHI_ARG_DEF_FROM_EDGE(phi, e), result, visited))
      return false;
  return true;
}

static ccperm_formula value_on_entry(body_reader &r, gphi *phi) {
  return value_at_phi(r, phi, [&](tree argument) { return value_of(r, argument); });
}

static ccperm_formula initial_value(body_reader &r, gphi *phi) {
  return counts_bytes(r, phi) ? ccperm_formula_constant(r.store, sort_of_type(r, sizetype), 0)
                              : value_on_entry(r, phi);
}

namespace {
struct next_values : edge_values {
  next_values(body_reader &r, gphi *phi) : r(r), phi(phi) {}

  ccperm_formula on(edge e) final {
    ccperm_formula value = value_of(r, PHI_ARG_DEF_FROM_EDGE(phi, e));
    return counts_bytes(r, phi) ? bytes_from(r, value, value_on_entry(r, phi)) : value;
  }

  body_reader &r;
  gphi *phi;
};
} // namespace

static void read_loop(body_reader &r, scope &s) {
  auto_vec<ccperm_formula, CCPERM_MAX_LOOP_VARIABLES> next;
  for (gphi_iterator at = gsi_start_phis(s.loop->header); !gsi_end_p(at); gsi_next(&at))
    if (!virtual_operand_p(gimple_phi_result(at.phi())) || r.errno_values) {
      s.phis.safe_push(at.phi());
      s.initial.safe_push(initial_value(r, at.phi()));
    }
  scope_guard inside(r, &s);
  for (gphi *phi : s.phis) {
    next_values incoming(r, phi);
    next.safe_push(value_on_back_edge(r, s.loop, incoming));
  }
  s.formula = ccperm_formula_loop(r.store, s.number, truth_of_continuing(r, s.loop),
                                  s.initial.address(), next.address(), next.length());
}

/* The scope of an arbitrary iteration of LOOP, as it runs in the current scope. */
static const scope &scope_of_loop(body_reader &r, const class loop *loop) {
  for (const scope *s : r.scopes)
    if (s->parent == r.current && s->loop == loop)
      return *s;
  scope *s = new scope(r.current, loop, r.scopes.length() - 1);
  r.scopes.safe_push(s);
  s->formula = r.unknown;
  read_loop(r, *s);
  return *s;
}

static ccperm_formula variable_for(body_reader &r, gphi *phi) {
  const class loop *loop = gimple_bb(phi)->loop_father;
  const bool is_inside = r.current->loop == loop;
  const scope &s = is_inside ? *r.current : scope_of_loop(r, loop);
  for (unsigned i = 0; i < s.phis.length(); i++)
    if (s.phis[i] == phi)
      return is_inside ? ccperm_formula_loop_variable(r.store, s.number, i, s.initial[i]->sort)
                       : ccperm_formula_final(r.store, s.formula, i);
  return r.unknown;
}

ccperm_formula value_of_loop_phi(body_reader &r, gphi *phi) {
  ccperm_formula value = variable_for(r, phi);
  if (counts_bytes(r, phi))
    return ccperm_formula_binary(r.store, CCPERM_OP_OFFSET, 0, value_on_entry(r, phi), value);
  note_loop_product(r, phi, value);
  return value;
}

bool loop_writes_variable(const body_reader &r, const class loop *loop, tree variable) {
  basic_block block;
  FOR_EACH_BB_FN (block, r.fun)
    if (flow_bb_inside_loop_p(loop, block))
      for (auto at = gsi_start_nondebug_bb(block); !gsi_end_p(at); gsi_next_nondebug(&at))
        if (tree target = gimple_get_lhs(gsi_stmt(at)))
          if (get_base_address(target) == variable)
            return true;
  return false;
}
