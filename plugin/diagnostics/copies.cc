/* Equalities that need no law, and that the checks on trees miss because they go through variables:

     const struct row *a = left, *b = left;
     return a->key - b->key;

   The numbering finds these. This file has the prefilter that spares most functions from being
   numbered, and the rules that tell such a copy from a deliberate one. */
#include "checks.h"
#include "idioms.h"
#include "plugin/support/budgets.h"

namespace {
/* Compares the definitions of two operands, as if no store came between their loads. */
class definition_comparer {
public:
  /* Whether A and B may be equal, and only by way of a variable that one of them alone uses. */
  bool are_copies(tree a, tree b) { return may_be_equal(a, b) && has_copy; }
  bool are_copies(gcond *a, gcond *b) { return have_equal_operands(a, b, 0) && has_copy; }

private:
  bool may_be_equal(tree a, tree b);
  bool have_equal_operands(gimple *a, gimple *b, unsigned first);
  tree skip_copies(tree operand);

  unsigned steps = 0;
  bool has_copy = false;
};
} // namespace

tree definition_comparer::skip_copies(tree operand) {
  while (TREE_CODE(operand) == SSA_NAME && ++steps < MAX_COPY_STEPS) {
    gimple *definition = SSA_NAME_DEF_STMT(operand);
    if (!gimple_assign_ssa_name_copy_p(definition) && !gimple_assign_cast_p(definition) &&
        !(gimple_assign_single_p(definition) &&
          TREE_CODE(gimple_assign_rhs1(definition)) == ADDR_EXPR))
      break;
    has_copy = has_copy || named_variable(operand);
    operand = gimple_assign_rhs1(definition);
  }
  return operand;
}

bool definition_comparer::have_equal_operands(gimple *a, gimple *b, unsigned first) {
  if (gimple_code(a) != gimple_code(b) || gimple_num_ops(a) != gimple_num_ops(b) ||
      (!is_gimple_call(a) && gimple_expr_code(a) != gimple_expr_code(b)))
    return false;
  for (unsigned i = gimple_num_ops(a); i-- > first;)
    if (!may_be_equal(gimple_op(a, i), gimple_op(b, i)))
      return false;
  return true;
}

bool definition_comparer::may_be_equal(tree a, tree b) {
  if (a == b || !a || !b)
    return a == b;
  a = skip_copies(a);
  b = skip_copies(b);
  if (a == b)
    return true;
  if (TREE_CODE(a) != TREE_CODE(b) || DECL_P(a) || ++steps >= MAX_COPY_STEPS)
    return false;
  if (TREE_CODE(a) == SSA_NAME) {
    gimple *first = SSA_NAME_DEF_STMT(a), *second = SSA_NAME_DEF_STMT(b);
    /* Two values that are assigned to one variable in turn are no copies of each other. */
    if (SSA_NAME_VAR(a) == SSA_NAME_VAR(b) && named_variable(a))
      return false;
    has_copy = has_copy || named_variable(a) || named_variable(b);
    return (is_gimple_assign(first) || is_gimple_call(first)) &&
           have_equal_operands(first, second, 1);
  }
  if (!EXPR_P(a))
    return operand_equal_p(a, b, 0);
  for (int i = TREE_OPERAND_LENGTH(a); i-- > 0;)
    if (!may_be_equal(TREE_OPERAND(a, i), TREE_OPERAND(b, i)))
      return false;
  return true;
}

static bool are_copies(tree a, tree b) {
  return TREE_CODE(a) == SSA_NAME && TREE_CODE(b) == SSA_NAME &&
         definition_comparer().are_copies(a, b);
}

/* Only a test that follows another at once can be part of the same condition or chain. */
static bool repeats_nearby_test(gcond *condition) {
  basic_block block = gimple_bb(condition);
  for (unsigned i = 0; i < MAX_EARLIER_TESTS && single_pred_p(block); i++) {
    block = single_pred(block);
    gcond *earlier =
        block->index >= NUM_FIXED_BLOCKS ? safe_dyn_cast<gcond *>(final_statement(block)) : nullptr;
    if (earlier && definition_comparer().are_copies(earlier, condition))
      return true;
  }
  return false;
}

static bool is_given_copies(gcall *call) {
  tree callee = gimple_call_fndecl(call);
  const unsigned count = callee ? MIN(gimple_call_num_args(call), 3) : 0;
  for (unsigned second = 1; second < count; second++)
    for (unsigned first = 0; first < second; first++)
      if (are_copies(gimple_call_arg(call, first), gimple_call_arg(call, second))) {
        auto_vec<argument_pair, 4> pairs;
        collect_pairs_by_name(callee, pairs);
        return !pairs.is_empty();
      }
  return false;
}

static bool may_use_copies(gimple *statement) {
  if (gcall *call = dyn_cast<gcall *>(statement))
    return is_given_copies(call);
  if (gcond *condition = dyn_cast<gcond *>(statement))
    return are_copies(gimple_cond_lhs(condition), gimple_cond_rhs(condition)) ||
           repeats_nearby_test(condition);
  if (!is_gimple_assign(statement) || gimple_num_ops(statement) != 3)
    return false;
  const tree_code code = gimple_assign_rhs_code(statement);
  return (TREE_CODE_CLASS(code) == tcc_comparison || code == MINUS_EXPR || code == BIT_AND_EXPR ||
          code == BIT_IOR_EXPR) &&
         are_copies(gimple_assign_rhs1(statement), gimple_assign_rhs2(statement));
}

bool may_repeat_through_copies(function *fun) {
  basic_block block;
  FOR_EACH_BB_FN (block, fun)
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at))
      if (may_use_copies(gsi_stmt(at)))
        return true;
  return false;
}

/* A variable that is assigned again is a running value, such as the best so far. */
static bool is_assigned_once(function *fun, tree variable) {
  if (!VAR_P(variable) || is_global_var(variable) || TREE_ADDRESSABLE(variable))
    return false;
  unsigned count = 0;
  basic_block block;
  FOR_EACH_BB_FN (block, fun)
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at)) {
      tree target = gimple_clobber_p(gsi_stmt(at)) ? NULL_TREE : gimple_get_lhs(gsi_stmt(at));
      tree object = target ? get_base_address(target) : NULL_TREE;
      count += object && named_variable(object) == variable;
    }
  return count == 1;
}

/* Whether only the candidate's own statements run between DEFINITION and USER. */
static bool directly_precedes(warning_candidate &c, gimple *definition, gimple *user) {
  if (gimple_bb(definition) != gimple_bb(user))
    return false;
  for (gimple_stmt_iterator at = gsi_for_stmt(definition); gsi_stmt(at) != user;
       gsi_next_nondebug(&at))
    if (gsi_end_p(at) || ((is_gimple_call(gsi_stmt(at)) || gimple_vdef(gsi_stmt(at))) &&
                          !c.unshared.contains(gsi_stmt(at))))
      return false;
  return true;
}

bool is_mistaken_copy(warning_candidate &c, gimple *user) {
  if (c.definitions.is_empty() || is_test_code())
    return false;
  unsigned sides = 0;
  for (unsigned i = 0; i < c.definitions.length(); i++) {
    if (c.definitions[i].sides == BOTH_SIDES ||
        !is_assigned_once(function_of(c.n),
                          named_variable(gimple_get_lhs(c.defining_statements[i]))))
      return false;
    sides |= c.definitions[i].sides;
  }
  if (sides == BOTH_SIDES)
    return true;
  /* A value is often compared with its own copy, to see whether something has changed it. */
  if (!user || is_template_instance() || is_in_assertion(c.texts[0].first))
    return false;
  for (gimple *definition : c.defining_statements)
    if (!directly_precedes(c, definition, user))
      return false;
  return true;
}
