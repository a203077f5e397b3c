/* Finds the statements that compute one side of a suspicion and not the other. */
#include "plugin/support/budgets.h"
#include "suspicion.h"

#include "ccperm-core/source/source-conditions.h"

namespace {
struct operand_walk {
  suspicion &s;
  unsigned sides;
  gimple *user;
};
} // namespace

bool is_constant_term(numbering &n, ccperm_term term) {
  if (constant_of(n, term))
    return true;
  term = oldest_member(n, term);
  const symbol_info symbol = symbol_of(n, term);
  if (symbol.kind != SYMBOL_RECORD && symbol.kind != SYMBOL_OPERATOR)
    return tree_of_leaf(n, term) && TREE_CODE(tree_of_leaf(n, term)) == STRING_CST;
  if (symbol.kind == SYMBOL_OPERATOR && symbol.number == POINTER_PLUS_EXPR)
    return constant_of(n, argument_of(n, term, 1)) && tree_of_leaf(n, argument_of(n, term, 0)) &&
           is_constant_term(n, argument_of(n, term, 0));
  for (unsigned i = 0; i < symbol.arity; i++)
    if (symbol.kind != SYMBOL_RECORD || !is_constant_term(n, argument_of(n, term, i)))
      return false;
  return true;
}

void add_statement(suspicion &s, unsigned side, gimple *statement) {
  bool existed = false;
  unsigned &sides = s.sides_of.get_or_insert(statement, &existed);
  sides = existed ? sides | side : side;
  if (!existed)
    s.pending.safe_push(statement);
}

static void add_name(suspicion &s, tree decl) {
  if (!DECL_NAME(decl))
    return;
  const char *name = IDENTIFIER_POINTER(DECL_NAME(decl));
  if (!s.names.contains(name))
    s.names.safe_push(name);
}

/* A variable that holds a constant is left out of the names, as it is just a name for that. */
static void add_register(operand_walk &walk, tree name) {
  tree variable = named_variable(name);
  if (variable && is_constant_term(walk.s.n, term_of(walk.s.n, name)))
    return;
  if (variable)
    add_name(walk.s, variable);
  if (!SSA_NAME_IS_DEFAULT_DEF(name))
    add_statement(walk.s, walk.sides, SSA_NAME_DEF_STMT(name));
}

static tree visit_operand(tree *operand, int *, void *context) {
  operand_walk &walk = *static_cast<operand_walk *>(context);
  tree node = *operand;
  if (TREE_CODE(node) == SSA_NAME) {
    add_register(walk, node);
  } else if (TREE_CODE(node) == FIELD_DECL) {
    /* Which members of a union coincide is a matter of its layout. */
    if (TREE_CODE(DECL_CONTEXT(node)) == RECORD_TYPE)
      add_name(walk.s, node);
  } else if (TREE_CODE(node) == FUNCTION_DECL || named_variable(node)) {
    add_name(walk.s, node);
  } else if (gimple *store = VAR_P(node) ? last_store_to(node, walk.user) : nullptr) {
    add_statement(walk.s, walk.sides, store);
  }
  return NULL_TREE;
}

void add_operand(suspicion &s, unsigned side, tree operand, gimple *user) {
  operand_walk walk = {s, side, user};
  walk_tree(&operand, visit_operand, &walk, nullptr);
}

bool add_equality(suspicion &s, ccperm_term a, ccperm_term b) {
  if (a == CCPERM_NO_TERM || b == CCPERM_NO_TERM || !are_equal(s.n, a, b))
    return false;
  collect_proof(s.n, a, b, s.steps);
  return true;
}

/* The latest first, so that by its turn a statement has heard from both sides. */
static gimple *take_latest(suspicion &s) {
  unsigned latest = 0;
  for (unsigned i = 1; i < s.pending.length(); i++)
    if (statement_order(s.n, s.pending[i]) > statement_order(s.n, s.pending[latest]))
      latest = i;
  gimple *statement = s.pending[latest];
  s.pending.unordered_remove(latest);
  return statement;
}

/* With no input, as `next()` or `generate()`, a pure callee is a stub or one template argument. */
static bool is_source_of_values(numbering &n, gcall *call) {
  tree callee = gimple_call_fndecl(call);
  if (callee && DECL_NAME(callee) && id_equal(DECL_NAME(callee), "operator()"))
    return gimple_call_num_args(call) == 1;
  return gimple_call_num_args(call) == 0 && (assumed_call_flags(n, call) & ECF_CONST);
}

static bool expand(suspicion &s, gimple *statement, unsigned sides) {
  s.unshared.safe_push(statement);
  if (gphi *phi = dyn_cast<gphi *>(statement)) {
    if (named_variable(gimple_phi_result(phi)) ||
        gimple_phi_num_args(phi) > MAX_UNSHARED_STATEMENTS)
      return false;
    for (unsigned i = 0; i < gimple_phi_num_args(phi); i++)
      add_operand(s, sides, gimple_phi_arg_def(phi, i), nullptr);
    return true;
  }
  if (gcall *call = dyn_cast<gcall *>(statement)) {
    s.lawful_calls += laws_of_call(call) != nullptr;
    if (is_source_of_values(s.n, call))
      return false;
  }
  const ccperm_term term = term_of_statement(s.n, statement);
  if (gimple_assign_load_p(statement) && term != CCPERM_NO_TERM && constant_of(s.n, term))
    return true;
  for (unsigned i = 0; i < gimple_num_ops(statement); i++) {
    tree operand = gimple_op(statement, i);
    bool is_result = operand == gimple_get_lhs(statement) && operand &&
                     (TREE_CODE(operand) == SSA_NAME || DECL_P(operand));
    if (operand && !is_result)
      add_operand(s, sides, operand, statement);
  }
  return s.unshared.length() <= MAX_UNSHARED_STATEMENTS;
}

static bool follow_step(suspicion &s, const ccperm_step &step) {
  if (applies_function_law(s.n, step))
    return step.kind == CCPERM_STEP_PERMUTATION || step.law.kind == CCPERM_LAW_INVOLUTION ||
           step.law.kind == CCPERM_LAW_PROJECTION;
  if (step.kind != CCPERM_STEP_ASSUMPTION || assumption_of(s.n, step).kind != ASSUMED_BY_STORE)
    return true;
  gimple *store = assumption_of(s.n, step).statement;
  add_statement(s, EITHER_SIDE, store);
  tree object = get_base_address(gimple_get_lhs(store));
  return (DECL_P(object) && !named_variable(object)) || !is_constant_term(s.n, step.left);
}

bool trace_sides(suspicion &s) {
  if (s.steps.length() > MAX_UNSHARED_STATEMENTS)
    return false;
  for (const ccperm_step &step : s.steps)
    if (!follow_step(s, step))
      return false;
  while (!s.pending.is_empty()) {
    gimple *statement = take_latest(s);
    unsigned sides = *s.sides_of.get(statement);
    if ((sides & BOTH_SIDES) != BOTH_SIDES && !expand(s, statement, sides))
      return false;
  }
  return true;
}

/* The outermost call, or failing that the variables, of the expression that STATEMENT ends. */
static gcall *search_expression(gimple *statement, vec<const char *> &variables, unsigned depth) {
  if (!is_a<gassign *>(statement) && !is_a<gcond *>(statement))
    return dyn_cast<gcall *>(statement);
  for (unsigned i = is_a<gassign *>(statement); i < gimple_num_ops(statement) && depth < 6; i++) {
    tree operand = gimple_op(statement, i) ? get_base_address(gimple_op(statement, i)) : NULL_TREE;
    if (operand && TREE_CODE(operand) == MEM_REF)
      operand = TREE_OPERAND(operand, 0);
    if (!operand)
      continue;
    gimple *inner = TREE_CODE(operand) == SSA_NAME ? SSA_NAME_DEF_STMT(operand)
                    : VAR_P(operand)               ? last_store_to(operand, statement)
                                                   : nullptr;
    if (tree variable = named_variable(operand))
      variables.safe_push(IDENTIFIER_POINTER(DECL_NAME(variable)));
    else if (gcall *call = inner ? search_expression(inner, variables, depth + 1) : nullptr)
      return call;
  }
  return nullptr;
}

/* The location of a branch is that of its `if`, or of some && or || near it. */
static const ccperm_token *token_among(const vec<const char *> &variables, gimple *statement) {
  return ccperm_condition_naming(written_token(gimple_location(statement)), variables.address(),
                                 variables.length());
}

const ccperm_token *token_within(gimple *statement) {
  auto_vec<const char *, 4> variables;
  gcall *call = search_expression(statement, variables, 0);
  return call ? written_token(gimple_location(call)) : token_among(variables, statement);
}

const ccperm_token *token_of_operand(tree name, gimple *user) {
  tree variable = named_variable(name);
  if (!variable)
    return token_within(SSA_NAME_DEF_STMT(name));
  auto_vec<const char *, 1> variables;
  variables.quick_push(IDENTIFIER_POINTER(DECL_NAME(variable)));
  return token_among(variables, user);
}
