/* Memory that nothing else can name while a nest runs: what a `restrict` parameter points to, a new
   allocation or a local array, until a pointer to it leaves the function's own variables. GCC's
   points-to sets ignore `restrict` at calls, and take what escapes later to have escaped already.
 */
#include "accesses.h"
#include "plugin/numbering/origins.h"
#include "plugin/support/budgets.h"

typedef private_objects::object private_object;

/* A variable that is built where the caller wants the result is as local as any, since it need not
   have been. But in a part that GCC has split off, its address may have escaped already. */
static bool is_local(function *fun, tree origin) {
  if (TREE_CODE(origin) == SSA_NAME)
    return incoming_value_of(origin, RESULT_DECL) && !cgraph_node::get(fun->decl)->split_part;
  return VAR_P(origin) && auto_var_in_fn_p(origin, fun->decl) && !DECL_NONLOCAL(origin);
}

static bool is_allocation(tree origin) {
  const gcall *call =
      TREE_CODE(origin) == SSA_NAME ? dyn_cast<gcall *>(SSA_NAME_DEF_STMT(origin)) : nullptr;
  return call && (gimple_call_return_flags(call) & ERF_NOALIAS);
}

static bool starts_private(function *fun, tree origin) {
  return is_local(fun, origin) || is_restrict_parameter(origin) || is_allocation(origin);
}

static tree find_mention(tree *operand, int *, void *context) {
  private_object &object = *static_cast<private_object *>(context);
  const bool found =
      *operand == object.origin || object.containers.contains(*operand) ||
      (TREE_CODE(*operand) == SSA_NAME && bitmap_bit_p(object.derived, SSA_NAME_VERSION(*operand)));
  return found ? *operand : NULL_TREE;
}

static bool mentions(private_object &object, tree operand) {
  return operand && walk_tree(&operand, find_mention, &object, nullptr);
}

static bool is_in_memory(tree operand) {
  return DECL_P(operand) ||
         (REFERENCE_CLASS_P(operand) && TREE_CODE(get_base_address(operand)) != SSA_NAME);
}

/* A load names the object too, but gives a pointer to it only once memory holds one. */
static bool may_hold_pointer(const private_object &object, tree reference) {
  return !object.containers.is_empty() &&
         (AGGREGATE_TYPE_P(TREE_TYPE(reference)) ||
          alias_sets_conflict_p(get_alias_set(reference), get_alias_set(ptr_type_node)));
}

static bool passes_pointer(private_object &object, gimple *statement) {
  if (gphi *phi = dyn_cast<gphi *>(statement)) {
    for (unsigned i = 0; i < gimple_phi_num_args(phi); i++)
      if (mentions(object, gimple_phi_arg_def(phi, i)))
        return true;
    return false;
  }
  const bool has_target = is_gimple_assign(statement) || is_gimple_call(statement);
  for (unsigned i = has_target; i < gimple_num_ops(statement); i++) {
    tree operand = gimple_op(statement, i);
    if (!operand || (is_in_memory(operand) && !may_hold_pointer(object, operand)))
      continue;
    if (mentions(object, operand))
      return true;
  }
  /* A callee may keep the address of the place where it builds its result. */
  gcall *call = dyn_cast<gcall *>(statement);
  return call && gimple_call_return_slot_opt_p(call) &&
         !(call_flags_with_laws(call) & (ECF_CONST | ECF_PURE)) &&
         mentions(object, gimple_call_lhs(call));
}

static bool keeps_no_argument(const private_object &object, const gcall *call) {
  return (call_flags_with_laws(call) & (ECF_CONST | ECF_PURE)) ||
         gimple_call_builtin_p(call, BUILT_IN_MEMSET) ||
         gimple_call_builtin_p(call, BUILT_IN_FREE) ||
         (gimple_call_builtin_p(call, BUILT_IN_MEMCPY) && object.containers.is_empty());
}

/* A pointer stays private in a local variable or a new allocation, until that one's address
   escapes. Returns whether it is a new container.
   Only a pointer that is stored as one is found again. */
static bool store_pointer(private_object &object, tree target) {
  tree container = origin_of(target);
  if (!container || !(is_local(cfun, container) || is_allocation(container)) ||
      !POINTER_TYPE_P(TREE_TYPE(target)) || object.containers.length() == MAX_POINTER_VARIABLES)
    object.is_private = false;
  if (!object.is_private || object.containers.contains(container))
    return false;
  object.containers.safe_push(container);
  return true;
}

/* Follows a pointer to OBJECT through STATEMENT. Returns whether it reaches a new place. */
static bool follow(private_object &object, gimple *statement) {
  if (is_gimple_debug(statement) || is_a<gcond *>(statement) || !passes_pointer(object, statement))
    return false;
  if (is_gimple_assign(statement) &&
      (TREE_CODE_CLASS(gimple_assign_rhs_code(statement)) == tcc_comparison ||
       gimple_assign_rhs_code(statement) == POINTER_DIFF_EXPR))
    return false;
  tree result = result_of_definition(statement);
  const gcall *call = dyn_cast<gcall *>(statement);
  if (call ? !keeps_no_argument(object, call) : !result)
    object.is_private = false;
  if (!object.is_private || !result)
    return false;
  return TREE_CODE(result) == SSA_NAME ? bitmap_set_bit(object.derived, SSA_NAME_VERSION(result))
                                       : store_pointer(object, result);
}

static void mark_blocks_up_to(const class loop *loop, bitmap marks) {
  if (!loop_outer(loop)) {
    bitmap_set_range(marks, 0, last_basic_block_for_fn(cfun));
    return;
  }
  auto_vec<basic_block, 16> pending;
  pending.quick_push(loop->header);
  while (!pending.is_empty()) {
    basic_block block = pending.pop();
    edge e;
    edge_iterator at;
    if (bitmap_set_bit(marks, block->index))
      FOR_EACH_EDGE (e, at, block->preds)
        pending.safe_push(e->src);
  }
}

static void trace(const private_objects &objects, private_object &object) {
  auto_bitmap earlier;
  mark_blocks_up_to(objects.loop, earlier);
  for (bool grew = true; grew && object.is_private;) {
    grew = false;
    for (basic_block block : blocks_in_rpo(objects.n)) {
      if (!bitmap_bit_p(earlier, block->index))
        continue;
      for (gphi_iterator at = gsi_start_phis(block); !gsi_end_p(at); gsi_next(&at))
        grew |= follow(object, at.phi());
      for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at))
        grew |= follow(object, gsi_stmt(at));
    }
  }
}

static private_object &find_object(private_objects &objects, tree origin) {
  for (private_object *known : objects.known)
    if (known->origin == origin)
      return *known;
  private_object *object = new private_object();
  objects.known.safe_push(object);
  object->origin = origin;
  object->is_private = starts_private(function_of(objects.n), origin);
  trace(objects, *object);
  return *object;
}

/* As origin_of_pointer(), but through memory too. The null pointer's origin is itself. */
static tree origin_of_term(numbering &n, ccperm_term term, unsigned *steps) {
  term = oldest_member(n, location_of_pointer(n, term));
  const symbol_info symbol = symbol_of(n, term);
  if (++*steps > MAX_ALLOCATION_STEPS)
    return NULL_TREE;
  if (symbol.kind == SYMBOL_NONE)
    return tree_of_leaf(n, term);
  if (is_operation(n, term, POINTER_PLUS_EXPR))
    return origin_of_term(n, argument_of(n, term, 0), steps);
  if (symbol.kind != SYMBOL_PHI)
    return NULL_TREE;
  tree origin = null_pointer_node;
  for (unsigned i = 0; i < symbol.arity; i++) {
    tree next = origin_of_term(n, argument_of(n, term, i), steps);
    if (!next || (!integer_zerop(origin) && !integer_zerop(next) && next != origin))
      return NULL_TREE;
    origin = integer_zerop(next) ? origin : next;
  }
  return origin;
}

tree origin_through_memory(numbering &n, tree reference) {
  tree origin = origin_of(reference);
  if (!origin || TREE_CODE(origin) != SSA_NAME || !gimple_assign_load_p(SSA_NAME_DEF_STMT(origin)))
    return origin;
  unsigned steps = 0;
  return origin_of_term(n, term_of(n, origin), &steps);
}

bool is_hidden_from(private_objects &objects, tree origin, const memory_access &other) {
  if (!origin)
    return false;
  private_object &object = find_object(objects, origin);
  return object.is_private && !(other.reference ? mentions(object, other.reference)
                                                : passes_pointer(object, other.statement));
}
