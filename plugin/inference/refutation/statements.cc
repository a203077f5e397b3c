/* The translator's output, and control flow. */
#include "translator.h"

#include "plugin/support/budgets.h"

namespace refutation {

reg translator::fresh() {
  /* Past the budget, the code is thrown away. */
  return register_count < MAX_TRANSLATED_REGISTERS ? register_count++ : 0;
}

bool translator::is_over_budget() const {
  return register_count >= MAX_TRANSLATED_REGISTERS || depth > MAX_TRANSLATED_DEPTH ||
         program.accesses.count > UINT16_MAX;
}

void translator::emit_to(reg to, ccperm_opcode opcode, reg a, reg b, int64_t k) {
  code.safe_push({(uint8_t)opcode, {}, {}, to, a, b, k});
}

reg translator::emit(ccperm_opcode opcode, reg a, reg b, int64_t k, ccperm_scalar type) {
  emit_to(fresh(), opcode, a, b, k);
  code.last().type = type;
  return code.last().to;
}

reg translator::give_up(const char *reason) {
  return emit(CCPERM_INSN_GIVE_UP, 0, 0, (intptr_t)reason);
}

unsigned translator::jump(ccperm_opcode opcode, reg condition) {
  emit_to(0, opcode, condition);
  return code.length() - 1;
}

void translator::land(unsigned jump) {
  code[jump].k = code.length();
}

void translator::jump_to(tree label, ccperm_opcode opcode, reg condition) {
  label_jumps.safe_push({jump(opcode, condition), label});
}

/* The tests follow the body, which is where the cases are found. */
void translator::execute_switch(tree node) {
  ccperm_scalar type = machine_type(TREE_TYPE(SWITCH_COND(node)));
  reg index = evaluate(SWITCH_COND(node));
  unsigned to_tests = jump(CCPERM_INSN_JUMP);
  auto_vec<tree> own_cases, *outer_cases = cases;
  cases = &own_cases;
  execute(SWITCH_BODY(node));
  cases = outer_cases;
  unsigned to_end = jump(CCPERM_INSN_JUMP);

  land(to_tests);
  tree otherwise = NULL_TREE;
  for (tree label : own_cases) {
    if (!CASE_LOW(label)) {
      otherwise = CASE_LABEL(label);
      continue;
    }
    reg low = constant(machine_bits(CASE_LOW(label)));
    reg matches = compare(CASE_HIGH(label) ? GE_EXPR : EQ_EXPR, index, low, type);
    code.last().k = 1;
    if (CASE_HIGH(label))
      matches = emit(CCPERM_INSN_AND, matches,
                     compare(LE_EXPR, index, constant(machine_bits(CASE_HIGH(label))), type), 0,
                     machine_type(boolean_type_node));
    jump_to(CASE_LABEL(label), CCPERM_INSN_JUMP_IF, matches);
  }
  if (otherwise)
    jump_to(otherwise);
  land(to_end);
}

void translator::execute_return(tree node) {
  tree value = TREE_OPERAND(node, 0), result = DECL_RESULT(decl);
  bool is_scalar = is_machine_scalar(TREE_TYPE(TREE_TYPE(decl)));
  reg returned = 0;
  if (value && is_scalar && (TREE_CODE(value) == MODIFY_EXPR || TREE_CODE(value) == INIT_EXPR) &&
      TREE_OPERAND(value, 0) == result)
    returned = evaluate(TREE_OPERAND(value, 1));
  else {
    execute(value == result ? NULL_TREE : value);
    returned = is_scalar ? evaluate(result) : constant(0);
  }
  emit_to(0, CCPERM_INSN_RETURN, returned, 0, EXPR_LOCATION(node));
}

/* Destructors and other cleanups are left out: they cannot change a result that is already made.
   So are handlers, as a run stops where it would throw. Returns false if NODE is an expression. */
bool translator::execute_statement(tree node) {
  switch (TREE_CODE(node)) {
  case STATEMENT_LIST:
    for (tree_stmt_iterator i = tsi_start(node); !tsi_end_p(i); tsi_next(&i))
      execute(tsi_stmt(i));
    return true;
  case BIND_EXPR:
    execute(BIND_EXPR_BODY(node));
    return true;
  case TRY_FINALLY_EXPR:
  case TRY_CATCH_EXPR:
  case CLEANUP_POINT_EXPR:
  case NOP_EXPR:
  case CONVERT_EXPR:
    execute(TREE_OPERAND(node, 0));
    return true;
  case COMPOUND_EXPR:
    execute(TREE_OPERAND(node, 0));
    execute(TREE_OPERAND(node, 1));
    return true;
  case DECL_EXPR: {
    tree variable = DECL_EXPR_DECL(node);
    if (VAR_P(variable) && !is_global_var(variable) && DECL_INITIAL(variable) &&
        !DECL_HAS_VALUE_EXPR_P(variable))
      initialize(place_of(variable), TREE_TYPE(variable), DECL_INITIAL(variable));
    return true;
  }
  case COND_EXPR: {
    unsigned to_else = jump(CCPERM_INSN_JUMP_UNLESS, evaluate(COND_EXPR_COND(node)));
    execute(COND_EXPR_THEN(node));
    unsigned to_end = jump(CCPERM_INSN_JUMP);
    land(to_else);
    execute(COND_EXPR_ELSE(node));
    land(to_end);
    return true;
  }
  case LOOP_EXPR: {
    auto_vec<unsigned> own_exits, *outer_exits = exits;
    exits = &own_exits;
    unsigned top = code.length();
    execute(LOOP_EXPR_BODY(node));
    emit_to(0, CCPERM_INSN_JUMP, 0, 0, top);
    for (unsigned exit : own_exits)
      land(exit);
    exits = outer_exits;
    return true;
  }
  case EXIT_EXPR:
    if (exits)
      exits->safe_push(jump(CCPERM_INSN_JUMP_IF, evaluate(EXIT_EXPR_COND(node))));
    return exits;
  case SWITCH_EXPR:
    execute_switch(node);
    return true;
  case CASE_LABEL_EXPR:
    labels.put(CASE_LABEL(node), code.length());
    if (cases)
      cases->safe_push(node);
    return true;
  case LABEL_EXPR:
    labels.put(LABEL_EXPR_LABEL(node), code.length());
    return true;
  case GOTO_EXPR:
    jump_to(GOTO_DESTINATION(node));
    return true;
  case RETURN_EXPR:
    execute_return(node);
    return true;
  case DEBUG_BEGIN_STMT:
  case PREDICT_EXPR:
    return true;
  default:
    for (const char *wrapper : {"expr_stmt", "must_not_throw_expr", "eh_spec_block", "try_block"})
      if (has_code_name(node, wrapper)) {
        execute(TREE_OPERAND(node, 0));
        return true;
      }
    return has_code_name(node, "using_stmt");
  }
}

/* A count of comparisons has no bearing on their results. */
static bool only_counts(tree node) {
  tree_code code = TREE_CODE(node);
  return (code == PREINCREMENT_EXPR || code == POSTINCREMENT_EXPR) &&
         VAR_P(TREE_OPERAND(node, 0)) && is_global_var(TREE_OPERAND(node, 0));
}

void translator::execute(tree node) {
  if (!node || DECL_P(node) || CONSTANT_CLASS_P(node) || only_counts(node) || is_over_budget())
    return;
  depth++;
  if (is_call(node))
    evaluate_call(node, nullptr, false);
  else if (TREE_CODE(node) == MODIFY_EXPR || TREE_CODE(node) == INIT_EXPR)
    assign(node);
  else if (!execute_statement(node)) {
    if (TREE_TYPE(node) && !VOID_TYPE_P(TREE_TYPE(node)))
      evaluate(node);
    else
      give_up(get_tree_code_name(TREE_CODE(node)));
  }
  depth -= !is_over_budget();
}

/* A parameter whose address is taken, or that is an aggregate, gets a copy of its argument. */
void translator::declare_parameters(tree decl) {
  if (is_machine_aggregate(TREE_TYPE(TREE_TYPE(decl))))
    places.put(DECL_RESULT(decl), {fresh(), (bool)DECL_BY_REFERENCE(DECL_RESULT(decl)), 0, {}});
  reg argument = register_count;
  register_count += list_length(DECL_ARGUMENTS(decl));
  for (tree parameter = DECL_ARGUMENTS(decl); parameter; parameter = DECL_CHAIN(parameter)) {
    tree type = TREE_TYPE(parameter);
    place where = {argument, true, 0, {}};
    if (TREE_ADDRESSABLE(parameter) || !is_machine_scalar(type)) {
      where = {temporary(type), false, 0, {}};
      store(where, type, argument);
    }
    places.put(parameter, where);
    argument++;
  }
}

void translator::translate_function(uint32_t symbol) {
  decl = definition_of((tree)program.symbols.at[symbol].source);
  unsigned to_prologue = jump(CCPERM_INSN_JUMP);
  declare_parameters(decl);
  execute(DECL_SAVED_TREE(decl));
  if (VOID_TYPE_P(TREE_TYPE(TREE_TYPE(decl))))
    emit_to(0, CCPERM_INSN_RETURN, constant(0));
  unsigned dead_end = code.length();
  give_up("a function ends without a result");
  for (const auto &pending : label_jumps) {
    unsigned *target = labels.get(pending.second);
    code[pending.first].k = target ? *target : dead_end;
  }
  land(to_prologue);
  if (is_over_budget())
    give_up("a function is too large");
  code.safe_splice(prologue);
  emit_to(0, CCPERM_INSN_JUMP, 0, 0, to_prologue + 1);

  ccperm_program_symbol &function = program.symbols.at[symbol];
  function.code = XDUPVEC(ccperm_instruction, code.address(), code.length());
  function.register_count = register_count;
  function.parameter_count =
      list_length(DECL_ARGUMENTS(decl)) + is_machine_aggregate(TREE_TYPE(TREE_TYPE(decl)));
}

} // namespace refutation
