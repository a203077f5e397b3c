/* GCC may fuse a product with the sum that uses it, and then rounds once instead of twice. It
   cannot do that across the edge of a unit, where values are stored and compared. This finds the
   units for which that would change a result. */
#include "plugin/support/budgets.h"
#include "plugin/support/queries.h"
#include "plugin/support/rounding.h"
#include "unit.h"

/* The body that GCC may put in the place of CALL, or null. */
static function *inlinable_body(const gimple *call) {
  function *body = is_gimple_call(call) && symtab->state < EXPANSION
                       ? visible_body(gimple_call_fndecl(call))
                       : nullptr;
  return body && gimple_in_ssa_p(body) && !DECL_UNINLINABLE(body->decl) ? body : nullptr;
}

/* This search and the next say yes when they run out of steps. */
static bool may_be_product(tree value, hash_set<tree> &seen) {
  if (!value || TREE_CODE(value) != SSA_NAME || !FLOAT_TYPE_P(TREE_TYPE(value)) || seen.add(value))
    return false;
  if (seen.elements() > MAX_FUSION_STEPS)
    return true;
  gimple *definition = SSA_NAME_DEF_STMT(value);
  if (is_gimple_assign(definition)) {
    const tree_code code = gimple_assign_rhs_code(definition);
    /* A division by a power of two becomes a product. */
    return code == MULT_EXPR ||
           (code == RDIV_EXPR && CONSTANT_CLASS_P(gimple_assign_rhs2(definition))) ||
           ((code == NEGATE_EXPR || code == SSA_NAME) &&
            may_be_product(gimple_assign_rhs1(definition), seen));
  }
  if (function *body = inlinable_body(definition)) {
    for (edge e : *EXIT_BLOCK_PTR_FOR_FN(body)->preds)
      if (greturn *end = safe_dyn_cast<greturn *>(final_statement(e->src)))
        if (may_be_product(gimple_return_retval(end), seen))
          return true;
  } else if (gphi *phi = dyn_cast<gphi *>(definition)) {
    for (unsigned i = 0; i < gimple_phi_num_args(phi); i++)
      if (may_be_product(gimple_phi_arg_def(phi, i), seen))
        return true;
  }
  /* So does pow (x, 2). */
  return is_gimple_call(definition) && gimple_call_builtin_p(definition, BUILT_IN_NORMAL) &&
         mathfn_built_in(TREE_TYPE(value), BUILT_IN_POW) == gimple_call_fndecl(definition) &&
         CONSTANT_CLASS_P(gimple_call_arg(definition, 1));
}

static bool may_be_added(tree value, hash_set<tree> &seen);

static bool may_add(gimple *user, tree value, hash_set<tree> &seen) {
  if (gphi *phi = dyn_cast<gphi *>(user))
    return may_be_added(gimple_phi_result(phi), seen);
  if (is_gimple_assign(user)) {
    const tree_code code = gimple_assign_rhs_code(user);
    return code == PLUS_EXPR || code == MINUS_EXPR ||
           ((code == NEGATE_EXPR || code == SSA_NAME) &&
            may_be_added(gimple_assign_lhs(user), seen));
  }
  function *body = inlinable_body(user);
  tree parameter = body ? DECL_ARGUMENTS(body->decl) : NULL_TREE;
  for (unsigned i = 0; parameter && i < gimple_call_num_args(user);
       i++, parameter = DECL_CHAIN(parameter))
    if (gimple_call_arg(user, i) == value && may_be_added(ssa_default_def(body, parameter), seen))
      return true;
  return false;
}

static bool may_be_added(tree value, hash_set<tree> &seen) {
  if (!value || TREE_CODE(value) != SSA_NAME || seen.add(value))
    return false;
  use_operand_p use;
  imm_use_iterator at;
  FOR_EACH_IMM_USE_FAST (use, at, value)
    if (seen.elements() > MAX_FUSION_STEPS || may_add(USE_STMT(use), value, seen))
      return true;
  return false;
}

bool may_prevent_fusion(const unit &u) {
  /* With leave to reassociate, the program has given up its last bits already. */
  if (!may_fuse_products_once_inlined() || flag_associative_math)
    return false;
  for (const vec<tree> *values : {&u.inputs, &u.outputs})
    for (unsigned i = 0; i < values->length(); i++) {
      hash_set<tree> definitions, uses;
      if (may_be_product((*values)[i], definitions) && may_be_added((*values)[i], uses))
        return true;
    }
  return false;
}

static bool is_used_only_by(tree value, hash_set<gimple *> &users) {
  use_operand_p use;
  imm_use_iterator at;
  FOR_EACH_IMM_USE_FAST (use, at, value)
    if (!is_gimple_debug(USE_STMT(use)) && !users.contains(USE_STMT(use)))
      return false;
  return true;
}

static void forget_debug_uses(tree value) {
  gimple *user = nullptr;
  imm_use_iterator at;
  FOR_EACH_IMM_USE_STMT (user, at, value)
    if (gimple_debug_bind_p(user)) {
      gimple_debug_bind_reset_value(user);
      update_stmt(user);
    }
}

void move_products_past(gimple *first, gimple *last) {
  if (!may_fuse_products_once_inlined() || stmt_ends_bb_p(last))
    return;
  hash_set<gimple *> later;
  gimple_stmt_iterator at = gsi_for_stmt(last);
  for (gsi_next(&at); !gsi_end_p(at); gsi_next(&at))
    later.add(gsi_stmt(at));
  at = gsi_for_stmt(first);
  for (gsi_prev(&at); !gsi_end_p(at);) {
    gimple_stmt_iterator from = at, to = gsi_for_stmt(last);
    gimple *statement = gsi_stmt(at);
    gsi_prev(&at);
    tree result = is_gimple_assign(statement) ? gimple_assign_lhs(statement) : NULL_TREE;
    hash_set<tree> seen;
    if (!may_be_product(result, seen) || !is_used_only_by(result, later))
      continue;
    forget_debug_uses(result);
    gsi_move_after(&from, &to);
    later.add(statement);
  }
}
