/* Spells terms with the names from the source, for messages. */
#include "plugin/support/expression-printer.h"
#include "proof-notes.h"

namespace {
class term_printer : public expression_printer {
public:
  term_printer() : expression_printer(nullptr) {}
  void term(numbering &n, ccperm_term term, int context);

private:
  void application(numbering &n, ccperm_term whole, int context);
};
} // namespace

/* The numbering reads a struct field by field, at addresses that the source never spells. */
static bool has_unwritten_load(numbering &n, ccperm_term record) {
  for (unsigned i = 0; i < symbol_of(n, record).arity; i++) {
    const ccperm_term field = argument_of(n, record, i);
    if (symbol_of(n, field).kind == SYMBOL_LOAD && !tree_of_leaf(n, field) &&
        !statement_of_term(n, field))
      return true;
  }
  return false;
}

/* Prints a term that no statement computes, because a law or a normal form made it. */
void term_printer::application(numbering &n, ccperm_term whole, int context) {
  const symbol_info symbol = symbol_of(n, whole);
  if (symbol.kind == SYMBOL_SUBOBJECT)
    return term(n, location_of_pointer(n, whole), context);
  const tree_code code = symbol.kind == SYMBOL_OPERATOR ? (tree_code)symbol.number : ERROR_MARK;
  if (symbol.kind == SYMBOL_LOAD || is_conversion(code)) {
    put_if(symbol.kind == SYMBOL_LOAD, "*");
    return term(n, argument_of(n, whole, 0), symbol.kind == SYMBOL_LOAD ? UNARY : context);
  }
  const bool is_infix = code != ERROR_MARK && symbol.arity == 2 && !function_for(code);
  const bool is_call = symbol.kind == SYMBOL_CALL && symbol.detail;
  if (!is_infix && !is_call && symbol.kind != SYMBOL_RECORD)
    return put("...");
  if (symbol.kind == SYMBOL_RECORD && has_unwritten_load(n, whole))
    return put("{...}");
  const int priority = is_infix ? op_code_prio(code) : LOOSEST;
  if (is_call)
    put(name_of_function(symbol.detail).get());
  put(is_call || (is_infix && priority < context) ? "(" : is_infix ? "" : "{");
  for (unsigned i = 0; i < symbol.arity - (is_call && symbol.number == ECF_PURE); i++) {
    put_if(i && !is_infix, ", ");
    if (i && is_infix)
      put_between(code);
    term(n, argument_of(n, whole, i), priority + i * is_infix);
  }
  put(is_call || (is_infix && priority < context) ? ")" : is_infix ? "" : "}");
}

void term_printer::term(numbering &n, ccperm_term term, int context) {
  if (!can_go_deeper())
    return;
  nesting++;
  tree source = tree_of_leaf(n, term);
  gimple *statement = statement_of_term(n, term);
  tree target = statement ? gimple_get_lhs(statement) : NULL_TREE;
  if (source && (named_variable(source) || !statement)) {
    put_if(DECL_P(source) && TREE_CODE(TREE_TYPE(source)) != ARRAY_TYPE, "&");
    value(source, context);
  } else if (target && named_variable(target) && (nesting > 1 || is_a<gphi *>(statement))) {
    value(target, context);
  } else if (statement && !(source && CONSTANT_CLASS_P(source))) {
    computation(statement, context);
  } else if (source) {
    value(source, context);
  } else {
    application(n, term, context);
  }
  nesting--;
}

owned_text name_of_term(numbering &n, ccperm_term term) {
  term_printer out;
  out.term(n, term, LOOSEST);
  return out.finish();
}
