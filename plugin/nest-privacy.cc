/* Memory that nothing else can name while a nest runs: what a `restrict` parameter points to, a new
   allocation or a local array, until a pointer to it leaves the function's registers. GCC's
   points-to sets ignore `restrict` at calls, and take what escapes later to have escaped already.
 */
#include "nest.h"

typedef private_objects::object private_object;

/* The pointer or the variable that VALUE, an address, is computed from in one step. */
static tree strip_address(tree value) {
  if (TREE_CODE(value) != ADDR_EXPR)
    return value;
  tree base = get_base_address(TREE_OPERAND(value, 0));
  return TREE_CODE(base) == MEM_REF ? TREE_OPERAND(base, 0) : base;
}

static bool add_parents(tree pointer, vec<tree> &pending) {
  gimple *definition = SSA_NAME_DEF_STMT(pointer);
  if (gphi *phi = dyn_cast<gphi *>(definition)) {
    for (unsigned i = 0; i < gimple_phi_num_args(phi); i++)
      pending.safe_push(gimple_phi_arg_def(phi, i));
    return true;
  }
  if (!is_gimple_assign(definition))
    return false;
  const tree_code code = gimple_assign_rhs_code(definition);
  if ((code != SSA_NAME && code != ADDR_EXPR && code != POINTER_PLUS_EXPR && code != NOP_EXPR) ||
      !POINTER_TYPE_P(TREE_TYPE(gimple_assign_rhs1(definition))))
    return false;
  pending.safe_push(gimple_assign_rhs1(definition));
  return true;
}

tree origin_of_pointer(tree pointer) {
  auto_vec<tree, 8> pending;
  auto_bitmap seen;
  tree origin = NULL_TREE;
  pending.quick_push(pointer);
  while (!pending.is_empty()) {
    tree next = strip_address(pending.pop());
    if (integer_zerop(next) ||
        (TREE_CODE(next) == SSA_NAME &&
         (!bitmap_set_bit(seen, SSA_NAME_VERSION(next)) || add_parents(next, pending))))
      continue;
    if (origin && origin != next)
      return NULL_TREE;
    origin = next;
  }
  return origin;
}

tree origin_of(tree reference) {
  tree base = get_base_address(reference);
  return base && TREE_CODE(base) == MEM_REF ? origin_of_pointer(TREE_OPERAND(base, 0)) : base;
}

static bool starts_private(function *fun, tree origin) {
  if (TREE_CODE(origin) != SSA_NAME)
    return VAR_P(origin) && auto_var_in_fn_p(origin, fun->decl) && !DECL_NONLOCAL(origin);
  if (SSA_NAME_IS_DEFAULT_DEF(origin))
    return TREE_CODE(SSA_NAME_VAR(origin)) == PARM_DECL &&
           TYPE_RESTRICT(TREE_TYPE(SSA_NAME_VAR(origin)));
  const gcall *call = dyn_cast<gcall *>(SSA_NAME_DEF_STMT(origin));
  return call && (gimple_call_return_flags(call) & ERF_NOALIAS);
}

static tree find_mention(tree *operand, int *, void *context) {
  private_object &object = *static_cast<private_object *>(context);
  return *operand == object.origin || (TREE_CODE(*operand) == SSA_NAME &&
                                       bitmap_bit_p(object.derived, SSA_NAME_VERSION(*operand)))
             ? *operand
             : NULL_TREE;
}

static bool mentions(private_object &object, tree operand) {
  return operand && walk_tree(&operand, find_mention, &object, nullptr);
}

/* A reference names the object too, but its value is what the object holds. */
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
    if (!operand || DECL_P(operand) ||
        (REFERENCE_CLASS_P(operand) && TREE_CODE(get_base_address(operand)) != SSA_NAME))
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

static bool keeps_no_argument(const gcall *call) {
  return (call_flags_with_laws(call) & (ECF_CONST | ECF_PURE)) ||
         gimple_call_builtin_p(call, BUILT_IN_MEMSET) ||
         gimple_call_builtin_p(call, BUILT_IN_MEMCPY) || gimple_call_builtin_p(call, BUILT_IN_FREE);
}

/* Follows a pointer to OBJECT through STATEMENT. Returns whether that derives a new name. */
static bool follow(private_object &object, gimple *statement) {
  if (is_gimple_debug(statement) || is_a<gcond *>(statement) || !passes_pointer(object, statement))
    return false;
  if (is_gimple_assign(statement) &&
      (TREE_CODE_CLASS(gimple_assign_rhs_code(statement)) == tcc_comparison ||
       gimple_assign_rhs_code(statement) == POINTER_DIFF_EXPR))
    return false;
  tree result = result_of_definition(statement);
  const gcall *call = dyn_cast<gcall *>(statement);
  if ((call ? !keeps_no_argument(call) : !result) || (result && TREE_CODE(result) != SSA_NAME)) {
    object.is_private = false;
    return false;
  }
  return result && bitmap_set_bit(object.derived, SSA_NAME_VERSION(result));
}

static void mark_blocks_up_to(const nest &loops, bitmap marks) {
  auto_vec<basic_block, 16> pending;
  pending.quick_push(outermost(loops).loop->header);
  while (!pending.is_empty()) {
    basic_block block = pending.pop();
    edge e;
    edge_iterator at;
    if (bitmap_set_bit(marks, block->index))
      FOR_EACH_EDGE (e, at, block->preds)
        pending.safe_push(e->src);
  }
}

static void trace(const nest &loops, private_object &object) {
  auto_bitmap earlier;
  mark_blocks_up_to(loops, earlier);
  for (bool grew = true; grew && object.is_private;) {
    grew = false;
    for (basic_block block : loops.n.order) {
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
  object->is_private = starts_private(objects.loops.n.fun, origin);
  trace(objects.loops, *object);
  return *object;
}

bool is_hidden_from(private_objects &objects, tree reference, const memory_access &other) {
  tree origin = origin_of(reference);
  if (!origin)
    return false;
  private_object &object = find_object(objects, origin);
  return object.is_private && !(other.reference ? mentions(object, other.reference)
                                                : passes_pointer(object, other.statement));
}
