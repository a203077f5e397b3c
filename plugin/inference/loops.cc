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

typedef auto_vec<gimple *, 8> store_list;

/* The statements in LOOP that store to memory, which can only be a local variable. */
static void list_stores(const body_reader &r, const class loop *loop, store_list &stores) {
  basic_block block;
  FOR_EACH_BB_FN (block, r.fun)
    if (flow_bb_inside_loop_p(loop, block))
      for (auto at = gsi_start_nondebug_bb(block); !gsi_end_p(at); gsi_next_nondebug(&at))
        if (gimple_store_p(gsi_stmt(at)))
          stores.safe_push(gsi_stmt(at));
}

static bool stores_to(const store_list &stores, tree variable, bool only_clobbers) {
  for (gimple *store : stores)
    if (get_base_address(gimple_get_lhs(store)) == variable &&
        (!only_clobbers || gimple_clobber_p(store)))
      return true;
  return false;
}

/* The index in S of the variable that is like WANTED apart from its initial value, or -1. */
static int find_variable(const scope &s, const loop_variable &wanted) {
  for (unsigned i = 0; i < s.variables.length(); i++) {
    const loop_variable &v = s.variables[i];
    if (v.phi == wanted.phi && v.variable == wanted.variable &&
        (!v.variable ||
         (v.part.position == wanted.part.position && v.part.size == wanted.part.size &&
          types_compatible_p(v.part.type, wanted.part.type))))
      return i;
  }
  return -1;
}

/* Adds the scalars in memory that the loop carries. In m = std::max (m, x), for example, m is still
   in memory at this stage. A temporary is not carried: it has no initial value, or is clobbered. */
static void add_memory_variables(body_reader &r, scope &s, gphi *phi) {
  store_list stores;
  list_stores(r, s.loop, stores);
  for (gimple *store : stores) {
    tree target = gimple_get_lhs(store);
    loop_variable v = {phi, NULL_TREE, {0, 0, TREE_TYPE(target)}, nullptr};
    bool reversed = false;
    v.variable = get_ref_base_and_extent_hwi(target, &v.part.position, &v.part.size, &reversed);
    if (!v.variable || !DECL_P(v.variable) || AGGREGATE_TYPE_P(v.part.type) ||
        !IN_RANGE(v.part.size, 1, MAX_OBJECT_BITS - 1) || find_variable(s, v) >= 0 ||
        stores_to(stores, v.variable, true))
      continue;
    v.initial = value_at_phi(
        r, phi, [&](tree memory) { return read_variable(r, v.variable, v.part, memory); });
    if (!v.initial->has_unknown)
      s.variables.safe_push(v);
  }
}

namespace {
struct next_values : edge_values {
  next_values(body_reader &r, const loop_variable &v) : r(r), v(v) {}

  ccperm_formula on(edge e) final {
    tree argument = PHI_ARG_DEF_FROM_EDGE(v.phi, e);
    if (v.variable)
      return read_variable(r, v.variable, v.part, argument);
    ccperm_formula value = value_of(r, argument);
    return counts_bytes(r, v.phi) ? bytes_from(r, value, value_on_entry(r, v.phi)) : value;
  }

  body_reader &r;
  const loop_variable &v;
};
} // namespace

static void read_loop(body_reader &r, scope &s) {
  for (gphi_iterator at = gsi_start_phis(s.loop->header); !gsi_end_p(at); gsi_next(&at)) {
    const bool is_virtual = virtual_operand_p(gimple_phi_result(at.phi()));
    if (!is_virtual || r.errno_values)
      s.variables.safe_push({at.phi(), NULL_TREE, {}, initial_value(r, at.phi())});
    if (is_virtual)
      add_memory_variables(r, s, at.phi());
  }
  scope_guard inside(r, &s);
  auto_vec<ccperm_formula, CCPERM_MAX_LOOP_VARIABLES> initial, next;
  for (const loop_variable &v : s.variables) {
    next_values incoming(r, v);
    initial.safe_push(v.initial);
    next.safe_push(value_on_back_edge(r, s.loop, incoming));
  }
  s.formula = ccperm_formula_loop(r.store, s.number, truth_of_continuing(r, s.loop),
                                  initial.address(), next.address(), next.length());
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

static ccperm_formula value_of_variable(body_reader &r, const loop_variable &wanted) {
  const class loop *loop = gimple_bb(wanted.phi)->loop_father;
  scope_guard guard(r, scope_of_block(r, loop->header));
  const bool is_inside = r.current->loop == loop;
  const scope &s = is_inside ? *r.current : scope_of_loop(r, loop);
  const int index = find_variable(s, wanted);
  if (index < 0)
    return r.unknown;
  return is_inside ? ccperm_formula_loop_variable(r.store, s.number, index,
                                                  s.variables[index].initial->sort)
                   : ccperm_formula_final(r.store, s.formula, index);
}

ccperm_formula value_of_loop_phi(body_reader &r, gphi *phi) {
  ccperm_formula value = value_of_variable(r, {phi, NULL_TREE, {}, nullptr});
  if (counts_bytes(r, phi))
    return ccperm_formula_binary(r.store, CCPERM_OP_OFFSET, 0, value_on_entry(r, phi), value);
  note_loop_product(r, phi, value);
  return value;
}

ccperm_formula contents_at_loop_phi(body_reader &r, gphi *phi, tree variable, bit_range part) {
  store_list stores;
  list_stores(r, gimple_bb(phi)->loop_father, stores);
  if (!stores_to(stores, variable, false))
    return nullptr;
  ccperm_formula value = value_of_variable(r, {phi, variable, part, nullptr});
  note_loop_product(r, phi, value);
  return value;
}
