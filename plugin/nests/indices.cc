/* See indices.h. */
#include "indices.h"

#include "cost.h"
#include "plugin/numbering/origins.h"
#include "plugin/support/budgets.h"

const unsigned MAX_INDICES = 30;

bool calls_openmp(const gimple *call, const char *prefix) {
  tree callee = is_gimple_call(call) ? gimple_call_fndecl(call) : NULL_TREE;
  if (!callee || !DECL_NAME(callee))
    return false;
  const char *name = IDENTIFIER_POINTER(DECL_NAME(callee));
  const char built_in[] = "__builtin_";
  name += strncmp(name, built_in, strlen(built_in)) == 0 ? strlen(built_in) : 0;
  return strncmp(name, prefix, strlen(prefix)) == 0;
}

index_analysis::index_analysis(basic_block block, const caller_link &link)
    : block(block), link(link) {
  list_stores(cfun);
  if (link.call)
    list_stores(DECL_STRUCT_FUNCTION(link.caller->decl));
}

void index_analysis::list_stores(function *fun) {
  basic_block each;
  FOR_EACH_BB_FN (each, fun)
    for (gimple_stmt_iterator at = gsi_start_bb(each); !gsi_end_p(at); gsi_next(&at)) {
      gimple *statement = gsi_stmt(at);
      if (calls_openmp(statement, "GOMP_loop"))
        for (unsigned i = 0; i < gimple_call_num_args(statement); i++)
          if (TREE_CODE(gimple_call_arg(statement, i)) == ADDR_EXPR)
            thread_bounds.safe_push(TREE_OPERAND(gimple_call_arg(statement, i), 0));
      if (gimple_assign_single_p(statement) && gimple_store_p(statement) &&
          !gimple_clobber_p(statement) && stores.length() < MAX_INDEXED_STORES) {
        stores.safe_push(statement);
        store_origins.safe_push(origin_of(gimple_assign_lhs(statement)));
      }
    }
}

static bool holds(const class loop *loop, const_basic_block block) {
  const class loop *around = block->loop_father;
  while (around && around != loop)
    around = loop_outer(around);
  return around;
}

bool index_analysis::is_around(const class loop *loop) const {
  return loop_outer(loop) &&
         (holds(loop, block) || (link.call && holds(loop, gimple_bb(link.call))));
}

/* The argument that the link passes for VALUE, if that is a parameter. */
static tree passed_for(const caller_link &link, tree value) {
  tree parameter = link.call ? incoming_value_of(value, PARM_DECL) : NULL_TREE;
  if (!parameter || DECL_CONTEXT(parameter) != current_function_decl)
    return NULL_TREE;
  /* GOMP_parallel takes the region first, and then the region's argument. */
  const unsigned position = list_length(DECL_ARGUMENTS(current_function_decl)) -
                            list_length(parameter) + link.is_parallel;
  return position < gimple_call_num_args(link.call) ? gimple_call_arg(link.call, position)
                                                    : NULL_TREE;
}

tree index_analysis::origin_across_link(tree pointer) {
  tree origin = origin_of_pointer(pointer);
  for (unsigned steps = 0; origin && TREE_CODE(origin) == SSA_NAME && steps < 4; steps++) {
    tree source = source_of(origin);
    if (!source || !POINTER_TYPE_P(TREE_TYPE(source)) ||
        (TREE_CODE(source) != SSA_NAME && TREE_CODE(source) != ADDR_EXPR))
      break;
    origin = origin_of_pointer(source);
  }
  return origin;
}

/* The bits that REFERENCE covers from the start of its origin; false if they are not constant. */
static bool extent_of(tree reference, HOST_WIDE_INT *offset, HOST_WIDE_INT *size) {
  bool is_reversed = false;
  tree base = get_ref_base_and_extent_hwi(reference, offset, size, &is_reversed);
  if (base && TREE_CODE(base) == MEM_REF)
    *offset += BITS_PER_UNIT * TREE_INT_CST_LOW(TREE_OPERAND(base, 1));
  return base && (DECL_P(base) ||
                  (TREE_CODE(base) == MEM_REF && origin_of(reference) == TREE_OPERAND(base, 0)));
}

/* Of the stores to a temporary, the one deepest in the nest is taken to reach each load. */
gimple *index_analysis::find_store(tree reference) {
  tree base = get_base_address(reference);
  if (!base || indices_of_operands(reference))
    return nullptr;
  tree origin = TREE_CODE(base) == MEM_REF ? origin_across_link(TREE_OPERAND(base, 0)) : base;
  if (!origin || (DECL_P(origin) && is_global_var(origin)))
    return nullptr;
  HOST_WIDE_INT offset = 0, size = 0;
  const bool is_fixed = extent_of(reference, &offset, &size);
  gimple *found = nullptr;
  unsigned best = 0;
  for (unsigned i = 0; i < stores.length(); i++) {
    if (store_origins[i] != origin)
      continue;
    HOST_WIDE_INT stored_offset = 0, stored_size = 0;
    tree target = gimple_assign_lhs(stores[i]);
    const class loop *loop = gimple_bb(stores[i])->loop_father;
    const bool reaches =
        is_fixed && extent_of(target, &stored_offset, &stored_size)
            ? ranges_known_overlap_p(offset, size, stored_offset, stored_size)
            : loop_outer(loop) && is_around(loop_outer(loop)) && !indices_of_operands(target);
    const class loop *shared = loop;
    while (loop_outer(shared) && !is_around(shared))
      shared = loop_outer(shared);
    const unsigned rank = loop_depth(shared) << 16 | loop_depth(loop);
    if (reaches && rank >= best) {
      found = stores[i];
      best = rank;
    }
  }
  has_read_temporary_array |= found && !is_fixed;
  return found;
}

gimple *index_analysis::store_read_by(tree reference) {
  if (gimple **found = known_stores.get(reference))
    return *found;
  gimple *store = find_store(reference);
  known_stores.put(reference, store);
  return store;
}

static tree loaded_reference(tree value) {
  if (TREE_CODE(value) != SSA_NAME)
    return DECL_P(value) || REFERENCE_CLASS_P(value) ? value : NULL_TREE;
  gimple *definition = SSA_NAME_DEF_STMT(value);
  return gimple_assign_load_p(definition) ? gimple_assign_rhs1(definition) : NULL_TREE;
}

tree index_analysis::source_of(tree value) {
  if (tree argument = passed_for(link, value))
    return argument;
  tree reference = depth < MAX_INDEX_DEPTH ? loaded_reference(value) : NULL_TREE;
  depth++;
  gimple *store = reference ? store_read_by(reference) : nullptr;
  depth--;
  return store ? gimple_assign_rhs1(store) : NULL_TREE;
}

int index_analysis::number_of(const loop_index &index) {
  for (unsigned i = 0; i < indices.length(); i++)
    if (indices[i].loop == index.loop && indices[i].is_collapsed == index.is_collapsed &&
        (!index.is_collapsed || indices[i].variable == index.variable))
      return i;
  if (indices.length() == MAX_INDICES)
    return -1;
  indices.safe_push(index);
  return indices.length() - 1;
}

/* Whether the next value of PHI comes from no variable of a loop but PHI itself. That holds of a
   counter, of a pointer that walks a list and of an iterator, but not of a sum. */
static bool advances_alone(gphi *phi) {
  const class loop *loop = gimple_bb(phi)->loop_father;
  auto_vec<gimple *, 16> pending;
  hash_set<gimple *> seen;
  pending.quick_push(phi);
  while (!pending.is_empty() && seen.elements() < MAX_INDEX_DEPTH) {
    gimple *statement = pending.pop();
    if (!gimple_bb(statement) || !holds(loop, gimple_bb(statement)) || seen.add(statement))
      continue;
    if (statement != phi && is_a<gphi *>(statement) &&
        gimple_bb(statement) == gimple_bb(statement)->loop_father->header)
      return false;
    use_operand_p use;
    ssa_op_iter at;
    FOR_EACH_PHI_OR_STMT_USE(use, statement, at, SSA_OP_USE)
    if (TREE_CODE(USE_FROM_PTR(use)) == SSA_NAME)
      pending.safe_push(SSA_NAME_DEF_STMT(USE_FROM_PTR(use)));
  }
  return pending.is_empty();
}

/* A start that is constant on some path, as in `half ? i : 0`, may leave the nest square. */
index_set index_analysis::indices_of_start(gphi *phi) {
  index_set set = 0;
  for (unsigned i = 0; i < gimple_phi_num_args(phi); i++) {
    tree start = gimple_phi_arg_def(phi, i);
    if (holds(gimple_bb(phi)->loop_father, gimple_phi_arg_edge(phi, i)->src))
      continue;
    gphi *choice =
        TREE_CODE(start) == SSA_NAME ? dyn_cast<gphi *>(SSA_NAME_DEF_STMT(start)) : nullptr;
    index_set own = indices_of(start);
    if (choice && gimple_bb(choice) != gimple_bb(choice)->loop_father->header)
      for (unsigned arm = 0; arm < gimple_phi_num_args(choice); arm++)
        own &= indices_of(gimple_phi_arg_def(choice, arm)) | DEPENDS_ON_THREAD;
    set |= own;
  }
  return set;
}

/* The same for a counter in memory, which is set in the loop around its own. */
index_set index_analysis::indices_of_start(tree counter, const class loop *loop) {
  index_set set = 0;
  for (gimple *store : stores)
    if (gimple_bb(store)->loop_father == loop_outer(loop) &&
        operand_equal_p(gimple_assign_lhs(store), counter, 0))
      set |= indices_of(gimple_assign_rhs1(store));
  return set & ~DEPENDS_ON_THREAD;
}

int index_analysis::index_of_phi(gphi *phi) {
  class loop *loop = gimple_bb(phi)->loop_father;
  if (loop->header != gimple_bb(phi) || !is_around(loop) || !advances_alone(phi))
    return -1;
  const bool is_shared = indices_of_start(phi) & DEPENDS_ON_THREAD;
  return number_of({loop, gimple_phi_result(phi), !holds(loop, block), is_shared,
                    is_shared && !constant_step(phi)});
}

int index_analysis::index_number(tree value) {
  if (TREE_CODE(value) == SSA_NAME && is_a<gphi *>(SSA_NAME_DEF_STMT(value)))
    return index_of_phi(as_a<gphi *>(SSA_NAME_DEF_STMT(value)));
  /* A counter whose address is passed to a callee, as in Fortran, stays in memory. */
  tree reference = loaded_reference(value);
  gimple *store = reference ? store_read_by(reference) : nullptr;
  if (!store || !is_around(gimple_bb(store)->loop_father))
    return -1;
  HOST_WIDE_INT step = 0;
  tree before = loaded_reference(strip_addend(gimple_assign_rhs1(store), &step));
  class loop *loop = gimple_bb(store)->loop_father;
  return step && before && operand_equal_p(before, gimple_assign_lhs(store), 0)
             ? number_of({loop, NULL_TREE, !holds(loop, block), false, false})
             : -1;
}

index_set index_analysis::indices_of_operands(tree expression) {
  auto_vec<tree, 4> names;
  walk_tree(&expression, list_name, static_cast<vec<tree> *>(&names), nullptr);
  index_set set = 0;
  for (tree name : names)
    set |= indices_of(name);
  return set;
}

index_set index_analysis::indices_of_definition(gimple *definition) {
  index_set set = 0;
  if (gphi *phi = dyn_cast<gphi *>(definition)) {
    const class loop *loop = gimple_bb(phi)->loop_father;
    if (loop->header == gimple_bb(phi) && is_around(loop))
      return DEPENDS_ON_HISTORY;
    for (unsigned i = 0; i < gimple_phi_num_args(phi); i++)
      set |= indices_of(gimple_phi_arg_def(phi, i));
    return set;
  }
  if (calls_openmp(definition, "omp_get_thread_num"))
    return DEPENDS_ON_THREAD;
  if (!is_gimple_assign(definition) && !is_gimple_call(definition))
    return 0;
  for (unsigned i = 1; i < gimple_num_ops(definition); i++) {
    tree operand = gimple_op(definition, i);
    /* A callee reads the temporary whose address it is given. */
    if (operand && is_gimple_call(definition) && TREE_CODE(operand) == ADDR_EXPR &&
        VAR_P(TREE_OPERAND(operand, 0)))
      operand = TREE_OPERAND(operand, 0);
    set |= operand ? indices_of(operand) : 0;
  }
  return set;
}

index_set index_analysis::indices_of(tree value) {
  if (CONSTANT_CLASS_P(value))
    return 0;
  if (const index_set *found = known.get(value))
    return *found;
  if (depth >= MAX_INDEX_DEPTH)
    return DEPENDS_ON_HISTORY;
  /* A cycle through an inner loop adds nothing. */
  known.put(value, 0);
  depth++;
  index_set set = 0;
  const int number = index_number(value);
  if (number >= 0) {
    gphi *phi = TREE_CODE(value) == SSA_NAME ? dyn_cast<gphi *>(SSA_NAME_DEF_STMT(value)) : nullptr;
    const loop_index index = indices[number];
    set = 1U << number;
    if (!index.is_shared)
      set |= phi ? indices_of_start(phi) : indices_of_start(loaded_reference(value), index.loop);
  } else if (thread_bounds.contains(value)) {
    set = DEPENDS_ON_THREAD;
  } else if (tree source = source_of(value)) {
    set = indices_of(source);
  } else {
    set = TREE_CODE(value) == SSA_NAME ? indices_of_definition(SSA_NAME_DEF_STMT(value))
                                       : indices_of_operands(value);
  }
  depth--;
  known.put(value, set);
  return set;
}
