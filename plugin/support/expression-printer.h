/* Prints GIMPLE as the C expression that it came from. */
#ifndef CCPERM_EXPRESSION_PRINTER_H
#define CCPERM_EXPRESSION_PRINTER_H

#include "source-names.h"

/* Priorities of operators, on the scale of op_code_prio. */
const int LOOSEST = 0, UNARY = 14, POSTFIX = 16;

/* The name of a function that does what CODE does, or null if C has an operator for it. */
const char *function_for(tree_code code);
bool is_conversion(tree_code code);

/* Each method's CONTEXT is the priority below which its text needs parentheses. */
class expression_printer {
public:
  /* USER is the statement whose operands are printed, or null. */
  explicit expression_printer(gimple *user) : user(user) {}
  owned_text finish() { return owned_text(xstrdup(pp_formatted_text(&pp))); }

  void value(tree operand, int context);
  void computation(gimple *statement, int context);

protected:
  void put(const char *text) { pp_string(&pp, text); }
  void put_if(bool wanted, const char *text) { put(wanted ? text : ""); }
  void put_between(tree_code code) {
    put(" ");
    put(code == EXACT_DIV_EXPR ? "/" : op_symbol_code(code));
    put(" ");
  }
  /* Prints "..." and returns false once the expression is too large. */
  bool can_go_deeper();

  unsigned nesting = 0;

private:
  void put_term(const char *sign, HOST_WIDE_INT number) {
    put(sign);
    pp_wide_integer(&pp, number);
  }
  void constant(tree constant);
  void variable(tree decl, int context);
  void expression(tree operand, int context);
  void index(tree offset, HOST_WIDE_INT extra, HOST_WIDE_INT size, int context);
  void pointee(tree pointer, HOST_WIDE_INT offset, int context);
  void member_prefix(tree pointer);
  void component(tree reference);
  void operation(tree_code code, tree type, tree first, tree second, int context);
  void call(gcall *call);

  pretty_printer pp;
  gimple *user;
  unsigned parts = 0;
};

#endif
