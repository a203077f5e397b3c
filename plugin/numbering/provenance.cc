/* Finds the integers that may have been made from pointers.

     uintptr_t end = (uintptr_t)(x + 4), start = (uintptr_t)y;
     if (end == start)
       *(int *)start = 1;

   GCC's points-to analysis follows pointers through integers of any width. With `end` in place of
   `start` it would conclude that the store cannot change y, so the two are not interchangeable. */
#include "plugin/support/budgets.h"
#include "state.h"

/* Whether the values that come into the function all have one points-to set. Before inlining, a
   caller or a callee may yet bring in a conversion from a pointer, and -fipa-pta looks into them.
 */
static bool are_inputs_alike() {
  return symtab->state >= EXPANSION && !flag_ipa_pta;
}

/* As find_func_aliases assumes. */
static bool can_hold_provenance(tree type) {
  return !FLOAT_TYPE_P(type) && !(INTEGRAL_TYPE_P(type) && TYPE_PRECISION(type) == 1);
}

namespace {
class provenance_search {
public:
  /* With SKIP_MEMORY, a value from memory counts as having no provenance. */
  provenance_search(numbering &n, bool skip_memory) : n(n), skip_memory(skip_memory) {}
  bool reaches_pointer(ccperm_term term);

private:
  bool from_leaf(tree source);
  bool from_operands(gimple *definition);
  bool from_memory();

  numbering &n;
  bool skip_memory;
  auto_bitmap seen;
  unsigned steps = 0;
};
} // namespace

static bool allocates(gimple *statement) {
  const gcall *call = dyn_cast<gcall *>(statement);
  return call && (gimple_call_return_flags(call) & ERF_NOALIAS);
}

/* A value from memory or from a callee has the points-to set of a parameter, unless the function
   stores a pointer itself, or has an object of its own that may escape. */
static bool memory_has_provenance(numbering &n) {
  for (const auto &escape : n.escapes)
    if (!is_global_var(escape.first))
      return true;
  for (tree parameter = DECL_ARGUMENTS(n.fun->decl); parameter; parameter = DECL_CHAIN(parameter))
    if (TREE_ADDRESSABLE(parameter))
      return true;
  for (basic_block block : n.order)
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at)) {
      gimple *statement = gsi_stmt(at);
      const ccperm_term value = term_of_statement(n, statement);
      if (allocates(statement) || (gimple_store_p(statement) && value != CCPERM_NO_TERM &&
                                   provenance_search(n, true).reaches_pointer(value)))
        return true;
    }
  return false;
}

bool provenance_search::from_memory() {
  if (skip_memory)
    return false;
  if (n.memory_has_provenance < 0)
    n.memory_has_provenance = memory_has_provenance(n);
  return n.memory_has_provenance;
}

bool provenance_search::from_operands(gimple *definition) {
  if (gphi *phi = dyn_cast<gphi *>(definition)) {
    for (unsigned i = 0; i < gimple_phi_num_args(phi); i++)
      if (reaches_pointer(term_of(n, gimple_phi_arg_def(phi, i))))
        return true;
    return false;
  }
  gcall *call = dyn_cast<gcall *>(definition);
  if (!call)
    return !is_gimple_assign(definition) || !are_inputs_alike() || from_memory();
  for (unsigned i = 0; i < gimple_call_num_args(call); i++) {
    tree argument = gimple_call_arg(call, i);
    if (!is_gimple_val(argument) || reaches_pointer(term_of(n, argument)))
      return true;
  }
  return !are_inputs_alike() || from_memory();
}

bool provenance_search::from_leaf(tree source) {
  if (!source || TREE_CODE(source) != SSA_NAME)
    return true;
  if (SSA_NAME_IS_DEFAULT_DEF(source))
    return !are_inputs_alike();
  return from_operands(SSA_NAME_DEF_STMT(source));
}

bool provenance_search::reaches_pointer(ccperm_term term) {
  tree type = type_of_term(n, term);
  if (constant_of(n, term) || !can_hold_provenance(type) || !bitmap_set_bit(seen, term) ||
      is_operation(n, term, POINTER_DIFF_EXPR))
    return false;
  if (POINTER_TYPE_P(type) || ++steps > MAX_PROVENANCE_STEPS)
    return true;
  const symbol_info symbol = symbol_of(n, term);
  if (symbol.kind == SYMBOL_NONE)
    return from_leaf(tree_of_leaf(n, term));
  if (symbol.kind == SYMBOL_OPERATOR && TREE_CODE_CLASS((tree_code)symbol.number) == tcc_comparison)
    return false;
  if ((symbol.kind == SYMBOL_LOAD || symbol.kind == SYMBOL_CALL) && !are_inputs_alike())
    return true;
  /* The last argument of a load or of a pure call is a state of memory. */
  const bool reads_memory =
      symbol.kind == SYMBOL_LOAD || (symbol.kind == SYMBOL_CALL && symbol.number == ECF_PURE);
  if (reads_memory &&
      !SSA_NAME_IS_DEFAULT_DEF(tree_of_leaf(n, argument_of(n, term, symbol.arity - 1))) &&
      from_memory())
    return true;
  for (unsigned i = 0; symbol.kind != SYMBOL_LOAD && i < symbol.arity - reads_memory; i++)
    if (reaches_pointer(argument_of(n, term, i)))
      return true;
  return false;
}

bool may_carry_provenance(numbering &n, ccperm_term term) {
  return optimize && !n.is_speculative && provenance_search(n, false).reaches_pointer(term);
}
