/* Makes the closure's symbols and terms, and remembers what each stands for. */
#include "state.h"

#include "ccperm-core/closure/declare.h"

static bool is_compared_by_value(const symbol_info &symbol) {
  return symbol.kind == SYMBOL_CONSTANT || symbol.kind == SYMBOL_ADDRESS;
}

hashval_t symbol_hash::hash(const symbol_info &symbol) {
  inchash::hash state(symbol.kind);
  state.add_ptr(symbol.type);
  state.add_hwi(symbol.number);
  if (is_compared_by_value(symbol))
    inchash::add_expr(symbol.detail, state);
  else
    state.add_ptr(symbol.detail);
  return state.end();
}

bool symbol_hash::equal(const symbol_info &a, const symbol_info &b) {
  if (a.kind != b.kind || a.arity != b.arity || a.type != b.type || a.number != b.number ||
      a.laws != b.laws)
    return false;
  return a.detail == b.detail ||
         (is_compared_by_value(a) && operand_equal_p(a.detail, b.detail, 0));
}

/* GIMPLE converts between compatible types without a statement, so they must share symbols. */
tree representative_type(numbering &n, tree type) {
  if (tree *known = n.representative_types.get(type))
    return *known;
  tree representative = NULL_TREE;
  for (unsigned i = 0; i < n.types.length() && !representative; i++)
    if (types_compatible_p(n.types[i], type))
      representative = n.types[i];
  if (!representative) {
    representative = type;
    n.types.safe_push(type);
  }
  n.representative_types.put(type, representative);
  return representative;
}

static term_info &info_of_new_term(numbering &n, ccperm_term term) {
  gcc_assert(n.scopes.is_empty());
  if (term >= n.terms.length())
    n.terms.safe_grow_cleared(term + 1, false);
  return n.terms[term];
}

ccperm_term new_leaf(numbering &n, tree type, tree source, basic_block block) {
  ccperm_term term = ccperm_constant(n.closure);
  info_of_new_term(n, term) = {representative_type(n, type), source,
                               block ? rpo_index(n, block) : 0, 0};
  return term;
}

static symbol_info constant_key(numbering &n, tree constant) {
  return {SYMBOL_CONSTANT, 0, representative_type(n, TREE_TYPE(constant)), constant, 0, nullptr};
}

ccperm_term known_constant_term(numbering &n, tree constant) {
  const uint32_t *known = n.atoms.get(constant_key(n, constant));
  return known ? *known : CCPERM_NO_TERM;
}

ccperm_term constant_term(numbering &n, tree constant) {
  if (TREE_OVERFLOW_P(constant))
    constant = drop_tree_overflow(constant);
  ccperm_term term = known_constant_term(n, constant);
  if (term != CCPERM_NO_TERM)
    return term;
  term = new_leaf(n, TREE_TYPE(constant), constant, nullptr);
  n.atoms.put(constant_key(n, constant), term);
  offer_leader(n, {constant, nullptr, false, term, 0});
  return term;
}

ccperm_term object_address(numbering &n, tree object) {
  const symbol_info key = {SYMBOL_ADDRESS, 0, NULL_TREE, object, 0, nullptr};
  if (const uint32_t *known = n.atoms.get(key))
    return *known;
  ccperm_term term = new_leaf(n, ptr_type_node, object, nullptr);
  n.atoms.put(key, term);
  return term;
}

ccperm_symbol find_symbol(numbering &n, const symbol_info &key) {
  const uint32_t *known = n.symbol_ids.get(key);
  return known ? *known : CCPERM_NO_SYMBOL;
}

ccperm_symbol declare_symbol(numbering &n, const symbol_info &key, const ccperm_group *group,
                             const vec<ccperm_law> &laws, const ccperm_term *constants) {
  ccperm_symbol symbol = ccperm_declare_with_constants(n.closure, key.arity, group, laws.address(),
                                                       laws.length(), constants);
  gcc_assert(symbol == n.symbols.length());
  n.symbols.safe_push(key);
  n.symbol_ids.put(key, symbol);
  return symbol;
}

ccperm_symbol uninterpreted_symbol(numbering &n, const symbol_info &key) {
  ccperm_symbol symbol = find_symbol(n, key);
  return symbol != CCPERM_NO_SYMBOL ? symbol : declare_symbol(n, key, nullptr, vNULL);
}

ccperm_term apply_symbol(numbering &n, ccperm_symbol symbol, const ccperm_term *arguments) {
  gcc_assert(n.scopes.is_empty());
  const symbol_info &key = n.symbols[symbol];
  unsigned defining_index = key.kind == SYMBOL_PHI ? n.blocks[key.number].rpo_index : 0;
  for (unsigned i = 0; i < key.arity; i++)
    defining_index = MAX(defining_index, n.terms[arguments[i]].defining_index);
  ccperm_term term = ccperm_apply(n.closure, symbol, arguments);
  term_info &info = info_of_new_term(n, term);
  info.type = key.type;
  info.defining_index = defining_index;
  return term;
}

symbol_info symbol_of(const numbering &n, ccperm_term term) {
  ccperm_symbol symbol = ccperm_term_symbol(n.closure, term);
  return symbol == CCPERM_NO_SYMBOL ? symbol_info() : n.symbols[symbol];
}

static ccperm_term term_of_name(numbering &n, tree name) {
  ccperm_term &term = n.name_terms[SSA_NAME_VERSION(name)];
  if (term != CCPERM_NO_TERM)
    return term;
  bool on_entry = SSA_NAME_IS_DEFAULT_DEF(name);
  term =
      new_leaf(n, TREE_TYPE(name), name, on_entry ? nullptr : gimple_bb(SSA_NAME_DEF_STMT(name)));
  if (on_entry && !virtual_operand_p(name))
    offer_leader(n, {name, nullptr, false, term, 0});
  return term;
}

static ccperm_term term_of_expression(numbering &n, tree expression) {
  ccperm_term operands[2];
  unsigned count = UNARY_CLASS_P(expression) ? 1 : 2;
  for (unsigned i = 0; i < count; i++)
    operands[i] = term_of(n, TREE_OPERAND(expression, i));
  return operation(n, TREE_CODE(expression), TREE_TYPE(expression), operands, count);
}

ccperm_term term_of(numbering &n, tree operand) {
  if (TREE_CODE(operand) == SSA_NAME)
    return term_of_name(n, operand);
  if (CONSTANT_CLASS_P(operand))
    return constant_term(n, operand);
  if (UNARY_CLASS_P(operand) || BINARY_CLASS_P(operand) || COMPARISON_CLASS_P(operand))
    return term_of_expression(n, operand);
  ccperm_term term = TREE_CODE(operand) == ADDR_EXPR ? term_of_address(n, TREE_OPERAND(operand, 0))
                                                     : CCPERM_NO_TERM;
  if (term == CCPERM_NO_TERM)
    term = new_leaf(n, TREE_TYPE(operand), NULL_TREE, n.current_block);
  if (is_gimple_min_invariant(operand))
    offer_leader(n, {operand, nullptr, false, term, 0});
  return term;
}
