/* Computes the backward slice of each side of a candidate, up to the statements that both share. */
#include "argument-pairs.h"
#include "candidate.h"
#include "plugin/support/budgets.h"

#include "ccperm-core/source/conditions.h"

namespace {
struct operand_walk {
  warning_candidate &c;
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

void add_statement(warning_candidate &c, unsigned side, gimple *statement) {
  gcc_assert(side && side <= (BOTH_SIDES | EITHER_SIDE));
  bool existed = false;
  unsigned &sides = c.sides_of.get_or_insert(statement, &existed);
  sides = existed ? sides | side : side;
  if (!existed)
    c.pending.safe_push(statement);
}

static void add_name(warning_candidate &c, tree decl) {
  if (!DECL_NAME(decl))
    return;
  const char *name = IDENTIFIER_POINTER(DECL_NAME(decl));
  if (!c.names.contains(name))
    c.names.safe_push(name);
}

/* A variable that holds a constant counts as a named constant, so it is not a known name. */
static void add_register(operand_walk &walk, tree name) {
  tree variable = named_variable(name);
  if (variable && is_constant_term(walk.c.n, term_of(walk.c.n, name)))
    return;
  if (variable)
    add_name(walk.c, variable);
  if (!SSA_NAME_IS_DEFAULT_DEF(name))
    add_statement(walk.c, walk.sides, SSA_NAME_DEF_STMT(name));
}

static tree visit_operand(tree *operand, int *, void *context) {
  operand_walk &walk = *static_cast<operand_walk *>(context);
  tree node = *operand;
  if (TREE_CODE(node) == SSA_NAME) {
    add_register(walk, node);
  } else if (TREE_CODE(node) == FIELD_DECL) {
    /* Which members of a union coincide is a matter of its layout. */
    if (TREE_CODE(DECL_CONTEXT(node)) == RECORD_TYPE)
      add_name(walk.c, node);
  } else if (TREE_CODE(node) == FUNCTION_DECL || named_variable(node)) {
    add_name(walk.c, node);
  } else if (gimple *store = VAR_P(node) ? last_store_to(node, walk.user) : nullptr) {
    add_statement(walk.c, walk.sides, store);
  }
  return NULL_TREE;
}

void add_operand(warning_candidate &c, unsigned side, tree operand, gimple *user) {
  operand_walk walk = {c, side, user};
  walk_tree(&operand, visit_operand, &walk, nullptr);
}

bool add_equality(warning_candidate &c, ccperm_term a, ccperm_term b) {
  if (a == CCPERM_NO_TERM || b == CCPERM_NO_TERM || !are_equal(c.n, a, b))
    return false;
  collect_proof(c.n, a, b, c.steps);
  return true;
}

/* Visit uses before definitions, so that the sides of a statement are complete when it is taken. */
static gimple *pop_last_in_rpo(warning_candidate &c) {
  unsigned latest = 0;
  for (unsigned i = 1; i < c.pending.length(); i++)
    if (statement_order(c.n, c.pending[i]) > statement_order(c.n, c.pending[latest]))
      latest = i;
  gimple *statement = c.pending[latest];
  c.pending.unordered_remove(latest);
  return statement;
}

/* A call with no input, such as `next()`, is meant to give a new value each time. If it is pure,
   it is a stub, or pure only in this template instance. */
static bool is_generator_call(numbering &n, gcall *call) {
  tree callee = gimple_call_fndecl(call);
  if (callee && DECL_NAME(callee) && id_equal(DECL_NAME(callee), "operator()"))
    return gimple_call_num_args(call) == 1;
  return gimple_call_num_args(call) == 0 && (assumed_call_flags(n, call) & ECF_CONST);
}

static bool expand(warning_candidate &c, gimple *statement, unsigned sides) {
  c.unshared.safe_push(statement);
  if (gphi *phi = dyn_cast<gphi *>(statement)) {
    if (named_variable(gimple_phi_result(phi)) ||
        gimple_phi_num_args(phi) > MAX_UNSHARED_STATEMENTS)
      return false;
    for (unsigned i = 0; i < gimple_phi_num_args(phi); i++)
      add_operand(c, sides, gimple_phi_arg_def(phi, i), nullptr);
    return true;
  }
  if (gcall *call = dyn_cast<gcall *>(statement)) {
    c.calls_with_laws += has_equations(laws_of_call(call));
    if (is_generator_call(c.n, call))
      return false;
  }
  const ccperm_term term = term_of_statement(c.n, statement);
  if (gimple_assign_load_p(statement) && term != CCPERM_NO_TERM && constant_of(c.n, term))
    return true;
  for (unsigned i = 0; i < gimple_num_ops(statement); i++) {
    tree operand = gimple_op(statement, i);
    bool is_result = operand == gimple_get_lhs(statement) && operand &&
                     (TREE_CODE(operand) == SSA_NAME || DECL_P(operand));
    if (operand && !is_result)
      add_operand(c, sides, operand, statement);
  }
  return c.unshared.length() <= MAX_UNSHARED_STATEMENTS;
}

static bool follow_step(warning_candidate &c, const ccperm_step &step) {
  if (applies_function_law(c.n, step))
    return step.kind == CCPERM_STEP_PERMUTATION || ccperm_law_is_self_composition(step.law.kind);
  if (step.kind != CCPERM_STEP_ASSUMPTION || assumption_of(c.n, step).kind != ASSUMED_BY_STORE)
    return true;
  gimple *store = assumption_of(c.n, step).statement;
  add_statement(c, EITHER_SIDE, store);
  tree object = get_base_address(gimple_get_lhs(store));
  return (DECL_P(object) && !named_variable(object)) || !is_constant_term(c.n, step.left);
}

bool trace_sides(warning_candidate &c) {
  if (c.steps.length() > MAX_UNSHARED_STATEMENTS)
    return false;
  for (const ccperm_step &step : c.steps)
    if (!follow_step(c, step))
      return false;
  while (!c.pending.is_empty()) {
    gimple *statement = pop_last_in_rpo(c);
    unsigned sides = *c.sides_of.get(statement);
    if ((sides & BOTH_SIDES) != BOTH_SIDES && !expand(c, statement, sides))
      return false;
  }
  return true;
}

/* Returns the outermost call in the expression that STATEMENT computes. Until it finds one, it
   collects the names of the variables. */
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

/* A GIMPLE condition has the location of its `if`, or of a nearby && or ||, and its variables
   have no location. So the condition is found in the text by their names. */
static const ccperm_token *token_among(const vec<const char *> &variables, gimple *statement) {
  return ccperm_condition_naming(written_token(gimple_location(statement)), variables.address(),
                                 variables.length());
}

const ccperm_token *token_within(gimple *statement) {
  auto_vec<const char *, 4> variables;
  gcall *call = search_expression(statement, variables, 0);
  return call ? written_token(gimple_location(call)) : token_among(variables, statement);
}

const char *first_variable_of(tree operand) {
  if (tree variable = named_variable(operand))
    return IDENTIFIER_POINTER(DECL_NAME(variable));
  auto_vec<const char *, 4> variables;
  search_expression(SSA_NAME_DEF_STMT(operand), variables, 0);
  return variables.is_empty() ? nullptr : variables[0];
}

const ccperm_token *token_of_operand(tree name, gimple *user) {
  tree variable = named_variable(name);
  if (!variable)
    return token_within(SSA_NAME_DEF_STMT(name));
  auto_vec<const char *, 1> variables;
  variables.quick_push(IDENTIFIER_POINTER(DECL_NAME(variable)));
  return token_among(variables, user);
}
