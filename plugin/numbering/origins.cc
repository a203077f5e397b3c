#include "origins.h"
#include "plugin/support/budgets.h"
#include "plugin/support/queries.h"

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
  for (unsigned steps = 0; !pending.is_empty(); steps++) {
    if (steps == MAX_ORIGIN_STEPS)
      return NULL_TREE;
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

tree incoming_value_of(tree value, tree_code kind) {
  if (!value || TREE_CODE(value) != SSA_NAME || !SSA_NAME_IS_DEFAULT_DEF(value))
    return NULL_TREE;
  tree variable = SSA_NAME_VAR(value);
  return variable && TREE_CODE(variable) == kind ? variable : NULL_TREE;
}

/* Whether IS_ALLOWED holds of each use of POINTER, and of each pointer computed from it. */
static bool all_uses(tree pointer, bool (*is_allowed)(gimple *user, tree used)) {
  auto_vec<tree, 16> derived;
  derived.quick_push(pointer);
  unsigned budget = MAX_POINTER_USES;
  for (unsigned i = 0; i < derived.length(); i++) {
    use_operand_p use;
    imm_use_iterator at;
    FOR_EACH_IMM_USE_FAST (use, at, derived[i]) {
      gimple *user = USE_STMT(use);
      if (is_gimple_debug(user))
        continue;
      if (budget-- == 0 || !is_allowed(user, derived[i]))
        return false;
      tree result = is_a<gphi *>(user) ? gimple_phi_result(user) : gimple_get_lhs(user);
      if (result && TREE_CODE(result) == SSA_NAME && POINTER_TYPE_P(TREE_TYPE(result)) &&
          !gimple_assign_load_p(user) && !derived.contains(result))
        derived.safe_push(result);
    }
  }
  return true;
}

/* Whether USER can hand on the value of POINTER only as another pointer in a register. */
static bool keeps_pointer_in_registers(gimple *user, tree pointer) {
  if (is_a<gcond *>(user) || is_a<gphi *>(user))
    return true;
  if (is_gimple_assign(user) && TREE_CODE(gimple_assign_lhs(user)) == SSA_NAME)
    return gimple_assign_load_p(user) || POINTER_TYPE_P(TREE_TYPE(gimple_assign_lhs(user))) ||
           TREE_CODE_CLASS(gimple_assign_rhs_code(user)) == tcc_comparison;
  return is_gimple_assign(user) && gimple_assign_rhs1(user) != pointer;
}

bool is_only_dereferenced(tree pointer) {
  return all_uses(pointer, keeps_pointer_in_registers);
}

/* After `p == q`, GCC may replace q with p. An access through p is then not based on p. */
static bool equates_no_other_pointer(gimple *user, tree pointer) {
  if (!is_a<gcond *>(user) && !is_gimple_assign(user))
    return true;
  if (gimple_expr_code(user) != EQ_EXPR && gimple_expr_code(user) != NE_EXPR)
    return true;
  const unsigned first = is_gimple_assign(user);
  tree other = gimple_op(user, gimple_op(user, first) == pointer ? first + 1 : first);
  return integer_zerop(other) || origin_of_pointer(other) == origin_of_pointer(pointer);
}

/* Fortran has no such qualifier, but its front end puts one on most dummy arguments. */
static bool is_in_language_with_restrict(tree function) {
  const_tree unit = is_link_time_compiler() ? get_ultimate_context(function) : NULL_TREE;
  const char *language = unit ? TRANSLATION_UNIT_LANGUAGE(unit) : lang_hooks.name;
  return language && strncmp(language, "GNU C", strlen("GNU C")) == 0;
}

/* GCC also puts `restrict` on parameters of its own: of OpenMP regions, of clones, and for objects
   that C++ passes by invisible reference. The part that it splits off a function keeps the
   qualifier, but not the statements that may have copied the pointer. */
bool is_restrict_parameter(tree origin) {
  tree parameter = incoming_value_of(origin, PARM_DECL);
  if (!parameter || !TYPE_RESTRICT(TREE_TYPE(parameter)) || DECL_BY_REFERENCE(parameter) ||
      DECL_ARTIFICIAL(parameter))
    return false;
  tree function = DECL_CONTEXT(parameter);
  const cgraph_node *node = cgraph_node::get(function);
  /* The early inliner is the first pass that can bring in a replaced pointer. */
  return node && !node->split_part && !node->clone_of && !node->former_clone_of &&
         !node->parallelized_function && is_in_language_with_restrict(function) &&
         (!cfun->always_inline_functions_inlined || all_uses(origin, equates_no_other_pointer));
}

/* OTHER must be a variable or a parameter, since any other pointer might be a copy of RESTRICTED.
 */
static bool excludes(tree restricted, tree other) {
  return is_restrict_parameter(restricted) && other && other != restricted &&
         (DECL_P(other) || incoming_value_of(other, PARM_DECL));
}

bool are_apart_by_restrict(tree read, tree written) {
  tree a = origin_of(read), b = a ? origin_of(written) : NULL_TREE;
  return excludes(a, b) || excludes(b, a);
}
