/* Translates the GENERIC body of one function for the core's machine. Whatever it does not know
   becomes an instruction that stops the run, so only the paths through it are lost.

   It does not use the gimplifier. That would change the trees and the symbol table, and so the
   object file, for functions that are never emitted. */
#ifndef CCPERM_REFUTATION_TRANSLATOR_H
#define CCPERM_REFUTATION_TRANSLATOR_H

#include "program.h"

#include "tree-iterator.h"

namespace refutation {

typedef ccperm_register reg;

/* What an lvalue stands for: a register, or the bits at POSITION from the address in one. */
struct place {
  reg base;
  bool is_register;
  HOST_WIDE_INT position;
  tree field; /* the member that it is, or null */
};

inline place at_address(reg address) {
  return {address, false, 0, NULL_TREE};
}

/* A call, whichever node stands for it. */
struct call_parts {
  tree node, decl; /* DECL is null if the call is indirect */
  tree type;       /* of the function */
  auto_vec<tree, 8> arguments;
  bool constructs; /* the first argument is RESULT_SLOT, whatever the tree says */
  reg result_slot; /* the address for an aggregate result */
  bool is_used;
};

class translator {
public:
  explicit translator(machine_program &program) : program(program) {}
  void translate_function(uint32_t symbol);

  /* statements.cc */
  reg fresh();
  reg emit(ccperm_opcode opcode, reg a = 0, reg b = 0, int64_t k = 0, ccperm_scalar type = {});
  void emit_to(reg to, ccperm_opcode opcode, reg a = 0, reg b = 0, int64_t k = 0);
  reg constant(uint64_t bits) { return emit(CCPERM_INSN_CONSTANT, 0, 0, bits); }
  reg give_up(const char *reason);
  /* Emits a forward jump, which goes to wherever land() is called with the result. */
  unsigned jump(ccperm_opcode opcode, reg condition = 0);
  void land(unsigned jump);
  /* Evaluates NODE for its effects. */
  void execute(tree node);

  /* expressions.cc */
  /* The value of a scalar, or the address of an aggregate. */
  reg evaluate(tree node);
  reg convert(reg value, ccperm_scalar from, ccperm_scalar to);
  /* The comparison CODE, which is one of the six ordinary ones. */
  reg compare(tree_code code, reg a, reg b, ccperm_scalar type);

  /* places.cc */
  reg temporary(tree type);
  reg address_of(tree node) { return address_of(place_of(node)); }
  reg address_of(const place &where);
  reg load(const place &where, tree type);
  void store(const place &where, tree type, reg value);

  /* calls.cc */
  reg emit_call(const ccperm_call_site &site);
  reg call_library(ccperm_library_function function, std::initializer_list<reg> arguments);
  reg call(const call_parts &call, ccperm_call_kind kind, uint32_t callee);

  machine_program &program;

private:
  /* statements.cc */
  bool execute_statement(tree node);
  void execute_switch(tree node);
  void execute_return(tree node);
  void jump_to(tree label, ccperm_opcode opcode = CCPERM_INSN_JUMP, reg condition = 0);
  void declare_parameters(tree decl);
  bool is_over_budget() const;

  /* expressions.cc */
  reg evaluate_scalar(tree node);
  reg evaluate_operator(tree node);
  reg evaluate_conversion(tree node);
  reg evaluate_comparison(tree node);
  reg evaluate_logical(tree node);
  reg evaluate_choice(tree node);
  reg evaluate_bits(tree node, uint64_t mask);
  reg evaluate_saved(tree node);
  /* Executes what comes before the value in a wrapper or a list, and returns the value. */
  tree skip_to_value(tree node);

  /* places.cc */
  place place_of(tree node);
  place place_of_variable(tree variable);
  place place_of_member(tree node);
  place place_of_element(tree node);
  place place_of_value(tree node);
  place assign(tree node);
  reg increment(tree node, place *where);
  void initialize(const place &where, tree type, tree value);
  void initialize_slot(const place &where, tree node);
  void initialize_members(const place &where, tree constructor);
  static bool is_lvalue(tree node);

  /* calls.cc */
  void find_result_slot(call_parts &call, const reg *wanted);
  reg evaluate_call(tree node, const reg *result_slot, bool is_used);

  /* The prologue makes the locals. It is emitted last, once they are all known. */
  auto_vec<ccperm_instruction, 64> code, prologue;
  unsigned register_count = 0, depth = 0;
  tree decl = NULL_TREE;
  hash_map<tree, place> places; /* of variables, and of nodes that are evaluated only once */
  hash_map<tree, unsigned> labels;
  auto_vec<std::pair<unsigned, tree>> label_jumps;
  auto_vec<tree> *cases = nullptr;     /* of the innermost switch */
  auto_vec<unsigned> *exits = nullptr; /* of the innermost loop */
};

/* Whether NODE has the code called NAME, which only a front end declares. */
inline bool has_code_name(tree node, const char *name) {
  return TREE_CODE(node) > LAST_AND_UNUSED_TREE_CODE &&
         strcmp(get_tree_code_name(TREE_CODE(node)), name) == 0;
}

/* A CALL_EXPR, or the C++ front end's call that initializes an object. Both have the callee as
   operand 1, and the arguments from operand 3 on. */
inline bool is_call(tree node) {
  return TREE_CODE(node) == CALL_EXPR ||
         (VL_EXP_CLASS_P(node) && has_code_name(node, "aggr_init_expr"));
}

/* The function that the call NODE names, or null. */
tree callee_of(tree node);

/* Where element INDEX of CONSTRUCTOR goes. False if that is not one constant position. */
bool locate_element(tree constructor, unsigned index, scalar_part &part);

} // namespace refutation
#endif
